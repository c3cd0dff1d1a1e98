document: NTN 5602-IV

values:
  mass_of_drum:
    title: Mass of the drum
    symbol: md
    unit: kg
    source: &equations 4.5, equations for GD²
    cases:
      - {when: given(drum_mass), formula: drum_mass}
      - {formula: 7850 kg/m^3 * pi / 4 * (drum_diameter^2 - drum_bore^2) * drum_length, basis: derived, note: It is of steel.}
  drum_inertia:
    title: Inertia of the drum
    symbol: Jd
    unit: kg*m^2
    source: *equations
    cases:
      - {when: not (given(drum_mass) or given(drum_length)), formula: 0 kg*m^2}
      - {when: given(drum_bore), formula: mass_of_drum * (drum_diameter^2 + drum_bore^2) / 8}
      - {when: given(drum_mass), formula: "between(1, 2, drum_bore) * drum_mass * drum_diameter^2 / 8", note: From a solid drum to a thin tube.}
      - formula: missing(drum_bore)
  carried_inertia:
    title: Inertia of what the drum moves
    symbol: Jm
    unit: kg*m^2
    source: *equations
    cases:
      - {when: given(hoisted_mass) and given(moved_mass), formula: (hoisted_mass + moved_mass) * drum_diameter^2 / 4}
      - {when: given(hoisted_mass), formula: hoisted_mass * drum_diameter^2 / 4}
      - {when: given(moved_mass), formula: moved_mass * drum_diameter^2 / 4}
      - formula: 0 kg*m^2
  own_inertia:
    title: Inertia of this load
    symbol: J1
    unit: kg*m^2
    source: *equations
    cases:
      - {when: given(inertia), formula: inertia + drum_inertia + carried_inertia}
      - {when: given(gd2), formula: gd2 / 4 + drum_inertia + carried_inertia}
      - {when: given(drum_mass) or given(drum_length), formula: drum_inertia + carried_inertia}
      - {when: given(drum_diameter), formula: "or_more(carried_inertia, drum_mass)"}
      - formula: or_more(0 kg*m^2, inertia)
  whole_inertia: {title: Inertia with what it drives, unit: kg*m^2, source: *equations, basis: derived, formula: own_inertia + onward_inertia}
