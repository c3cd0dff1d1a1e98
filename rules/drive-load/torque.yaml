values:
  hanging_torque:
    title: Torque of what hangs from the drum
    symbol: Th
    unit: N*m
    source: &train Drive trains
    basis: derived
    cases: [{when: given(hoisted_mass), formula: hoisted_mass * 9.80665 m/s^2 * drum_diameter / 2}, formula: 0 N*m]
  drum_torque:
    title: Torque at the drum
    symbol: Td
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(pull), formula: pull * drum_diameter / 2 + hanging_torque}, formula: hanging_torque]
  has_pull: {title: Something pulls at the drum, source: *train, basis: derived, formula: given(pull) or given(hoisted_mass)}
  stated_torque:
    title: Torque that is stated
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(torque), formula: torque}
      - {when: given(power), formula: power / drive_speed}
      - formula: missing(torque, power)
  own_torque:
    title: Running torque of this load
    symbol: T1
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: not has_pull, formula: stated_torque}
      - {when: not (given(torque) or given(power)), formula: drum_torque}
      - {when: stated_torque >= drum_torque, formula: stated_torque, note: It is taken to include the drum's.}
      - {formula: stated_torque + drum_torque, note: "It is less than the drum's alone, so it comes on top."}
  loads_torque: {title: Running torque with what it drives, symbol: T2, unit: N*m, source: *train, basis: derived, formula: own_torque + onward_torque}
  unloaded_torque: {title: Torque of branches without a load, symbol: To, unit: N*m, source: *train, basis: derived, formula: open_torque}
  whole_start:
    title: Torque to start
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(starting_torque), formula: "max(starting_torque, own_torque) + onward_start"}
      - formula: own_torque + onward_start
  whole_shock:
    title: Peaks above the running torque
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(peak_torque), formula: "max(0 N*m, peak_torque - own_torque) + onward_shock"}
      - formula: onward_shock
  whole_hold: {title: Torque to hold, unit: N*m, source: *train, basis: derived, formula: hanging_torque + onward_hold}
  roughest_machine:
    title: Roughest driven machine
    source: *train
    basis: derived
    cases:
      - when: given(driven_machine) and (not given(onward_machine) or onward_machine == "smooth" or driven_machine == "severe_shock")
        formula: driven_machine
      - formula: not_rated("it passes on what it gets")
  any_reverses:
    title: A load reverses
    source: *train
    basis: derived
    cases:
      - {when: given(hoisted_mass) or (given(reverses) and reverses), formula: true}
      - formula: not_rated("it passes on what it gets")
