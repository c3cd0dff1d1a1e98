values:
  is_loaded:
    title: Some load is given
    source: 1-2
    basis: derived
    formula: >-
      given(bending_moment) or given(torque) or given(radial_load) or given(nut_moment)
      or given(nut_torque) or given(load_steps)
  largest_radial_load:
    title: Largest radial load on a nut
    unit: N
    source: 2-2-3
    cases:
      - {when: given(load_steps), formula: max(step.radial_load for step in load_steps)}
      - {when: is_loaded, formula: radial_load}
      - formula: missing(radial_load)
  largest_nut_moment:
    title: Largest moment on a nut
    unit: N*m
    source: 2-2-2
    cases:
      - {when: given(load_steps), formula: max(step.nut_moment for step in load_steps)}
      - {when: is_loaded, formula: nut_moment}
      - formula: missing(nut_moment)
  largest_nut_torque:
    title: Largest torque on a nut
    symbol: Tc
    unit: N*m
    source: 2-3
    cases:
      - {when: is_loaded, formula: nut_torque}
      - formula: missing(torque)
  shaft_moment:
    title: Bending moment on the shaft
    symbol: M
    unit: N*m
    source: 2-1-1
    cases:
      - when: >-
          not given(bending_moment)
          and (given(deflection_load) or given(deflection_line_load) or given(deflection_moment))
        formula: missing(bending_moment)
        note: A load that deflects the shaft also bends it, so no moment is assumed.
      - when: not given(bending_moment) and (given(nut_moment) or given(load_steps))
        formula: max(bending_moment, largest_nut_moment)
        basis: derived
        note: The shaft takes the nut's moment.
      - {when: is_loaded, formula: bending_moment}
      - formula: missing(bending_moment)
  shaft_torque:
    title: Torque on the shaft
    symbol: T
    unit: N*m
    source: 2-1-2
    cases:
      - when: given(nut_torque) and not given(torque)
        formula: nuts * nut_torque
        basis: derived
        note: The shaft takes the torque of all its nuts.
      - {when: is_loaded, formula: torque}
      - formula: missing(torque)

  equivalent_moment:
    title: Equivalent bending moment
    symbol: Me
    unit: N*m
    source: 2-1-3, formula 3
    formula: (shaft_moment + equivalent_torque) / 2
  equivalent_torque:
    title: Equivalent torque
    symbol: Te
    unit: N*m
    source: 2-1-3, formula 4
    formula: sqrt(shaft_moment^2 + shaft_torque^2)
  allowed_moment:
    title: Allowable bending moment
    unit: N*m
    source: 2-1-1, formula 1
    formula: 98 N/mm^2 * sections.Z
  allowed_torque:
    title: Allowable torque
    unit: N*m
    source: 2-1-2, formula 2
    formula: 49 N/mm^2 * sections.Zp
  twist:
    title: Twist
    unit: deg/m
    source: 2-1-4, formula 5
    formula: shaft_torque / (7.9e4 N/mm^2 * sections.Ip)
    note: The quotient is in rad/m; the catalog's 57.3 turns it into degrees.
  modulus:
    title: Young's modulus
    symbol: E
    unit: N/mm^2
    source: 2-1-5
    formula: 2.06e5 N/mm^2
  deflection:
    title: Largest deflection
    symbol: δ
    unit: mm
    source: Table 2.1.1
    cases:
      - when: deflection_case == "supported_point"
        formula: deflection_load * span^3 / (48 * modulus * sections.I)
      - when: deflection_case == "fixed_point"
        formula: deflection_load * span^3 / (192 * modulus * sections.I)
      - when: deflection_case == "supported_uniform"
        formula: 5 * deflection_line_load * span^4 / (384 * modulus * sections.I)
      - when: deflection_case == "fixed_uniform"
        formula: deflection_line_load * span^4 / (384 * modulus * sections.I)
      - when: deflection_case == "cantilever_point"
        formula: deflection_load * span^3 / (3 * modulus * sections.I)
      - when: deflection_case == "cantilever_uniform"
        formula: deflection_line_load * span^4 / (8 * modulus * sections.I)
      - when: deflection_case == "supported_couple"
        formula: sqrt(3) * deflection_moment * span^2 / (216 * modulus * sections.I)
      - formula: deflection_moment * span^2 / (216 * modulus * sections.I)
        note: Both ends are fixed, under a couple.
  allowed_speed:
    title: Critical speed, with the safety factor of 0.8
    symbol: Nc
    unit: rpm
    source: 2-1-6, formula 6
    formula: supports.factor^2 / span^2 * shafts.minor / 4 * sqrt(modulus / 7850 kg/m^3) * 0.8
    note: For a round section √(I / A) is d1 / 4. The product is in rad/s.
    errata: safety-factor

  used_contact_factor:
    title: Contact factor
    symbol: fc
    source: 2-2-2
    cases:
      - {when: given(contact_factor), formula: "min(contact_factor, 1)"}
      - {when: nuts_in_contact > 1, formula: contact_factors.fc, errata: vertical-contact-factor}
      - formula: contact_factors.fc
  used_load_factor:
    title: Load factor
    symbol: fw
    source: 2-2-2
    cases:
      - {when: given(load_factor), formula: "max(load_factor, 1)"}
      - {when: given(velocity), formula: load_factors.highest}
      - formula: missing(load_factor, velocity)
  lowest_load_factor:
    title: Lowest load factor of the table
    source: Table 2.2.2
    cases:
      - {when: given(velocity), formula: load_factors.lowest}
      - formula: 1
  temperature_factor_range:
    title: What is known of the temperature factor
    source: 2-2-2
    cases:
      - {when: temperature <= 100 degC, formula: 1}
      - formula: between(0, 1)
  moment_factor:
    title: Equivalent factor of a moment
    symbol: K
    unit: 1/mm
    source: Table 2.2.3
    cases:
      - {when: nuts_in_contact > 1, formula: moment_factors.several}
      - formula: moment_factors.one
  peak_load:
    title: Radial load with the moment's equivalent
    symbol: Pc
    unit: N
    source: 2-2-2, formula 10
    formula: radial_load + moment_factor * nut_moment
  mean_load:
    title: Mean load
    symbol: Pm
    unit: N
    source: 2-2-3
    cases:
      - when: given(load_steps)
        formula: >-
          cbrt(sum((step.radial_load + moment_factor * step.nut_moment)^3 * step.distance for step in load_steps)
          / sum(step.distance for step in load_steps))
        errata: vertical-mean
      - when: load_variation == "monotonic"
        formula: (min_radial_load + moment_factor * nut_moment + 2 * peak_load) / 3
        note: The moment is held at its largest.
      - {when: load_variation == "sinusoidal_a", formula: 0.65 * peak_load}
      - {when: load_variation == "sinusoidal_b", formula: 0.75 * peak_load}
      - formula: peak_load
  ball_circle:
    title: Ball-centre diameter
    symbol: BCD
    unit: mm
    source: 2-2-2, formula 9
    errata: ball-circle
    cases:
      - {when: series == "SL" and size == 25, formula: 27 mm, source: "2-3, the horizontal example"}
      - {formula: shafts.minor + shafts.ball, basis: derived}
  equivalent_load:
    title: Equivalent radial load
    symbol: PE
    unit: N
    source: 2-2-2, formula 9
    cases:
      - when: largest_nut_torque > 0 N*m
        formula: mean_load + 4 * largest_nut_torque / (ball_rows * ball_circle * cos(50 deg))
        errata: contact-angle
      - formula: mean_load
  rating_share:
    title: Share of the ratings that counts
    symbol: f
    source: 2-2-2
    formula: temperature_factor * used_contact_factor / used_load_factor
  life:
    title: Rated life
    symbol: L
    unit: km
    source: 2-2-2, formula 8
    cases:
      - when: is_loaded and (largest_radial_load > 0 N or largest_nut_moment > 0 N*m)
        formula: (rating_share * ratings.C / equivalent_load)^3 * 50 km
      - when: is_loaded and largest_nut_torque > 0 N*m
        formula: (rating_share * ratings.CT / largest_nut_torque)^3 * 50 km
        source: 2-2-2, formula 7
      - formula: missing(radial_load, nut_moment, torque)
        note: No load on a nut is given.
  life_in_hours:
    title: Rated life in hours
    symbol: Lh
    unit: h
    source: 2-2-2
    formula: life / (2 * stroke * cycle_rate)

  allowed_static_load:
    title: Allowable static load
    unit: N
    source: 2-2-2
    formula: used_contact_factor * ratings.C0
  allowed_shock_load:
    title: Static load rating over the load factor
    unit: N
    source: 2-2-2
    formula: allowed_static_load / used_load_factor
  allowed_static_torque:
    title: Allowable static torque
    unit: N*m
    source: 2-2-2
    formula: used_contact_factor * ratings.C0T
  allowed_static_moment:
    title: Allowable static moment
    unit: N*m
    source: 2-2-2, formula 10
    cases:
      - {when: nuts_in_contact > 1, formula: ratings.MA2}
      - formula: ratings.MA1

  mass:
    title: Mass of the shaft and its nuts
    unit: kg
    source: The size tables of 3-1 and 3-2
    cases:
      - {when: shaft == "hollow", formula: length * shafts.hollow_mass + nuts * ratings.nut_mass}
      - formula: length * shafts.solid_mass + nuts * ratings.nut_mass
  greasing_interval:
    title: Travel between greasings, or six to twelve months
    unit: km
    source: 2-6
    formula: 100 km

charts:
  temperature_factor:
    title: Temperature factor
    symbol: ft
    kind: number
    figures:
      - id: fig2-2-2
        source: Fig. 2.2.2
        along: {temperature: falls}
        within: temperature_factor_range
        known:
          - {at: {temperature: 100 degC}, value: 1, source: 2-2-2}
