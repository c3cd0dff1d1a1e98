values:
  is_loaded:
    title: Some load is given
    source: 1-2
    basis: derived
    formula: >-
      is_arranged or given(bending_moment) or given(torque) or given(radial_load) or given(nut_moment)
      or given(nut_torque) or given(load_steps) or states_deflection_load
  unlisted_radial_load:
    title: Radial load that the steps leave out
    unit: N
    source: 2-2-3
    basis: derived
    cases:
      - when: sum(1 for step in load_steps if given(step.radial_load)) == 0 and bends_without_nut_moment
        formula: radial_load
      - formula: 0 N
  unlisted_nut_moment:
    title: Moment on a nut that the steps leave out
    unit: N*m
    source: 2-2-3
    basis: derived
    cases:
      - when: sum(1 for step in load_steps if given(step.nut_moment)) == 0 and bends_through_a_nut
        formula: nut_moment
      - formula: 0 N*m
  largest_radial_load:
    title: Largest radial load on a nut
    symbol: Pmax
    unit: N
    source: 2-2-3
    cases:
      - {when: is_arranged, formula: machine_radial_load}
      - {when: given(load_steps), formula: stated_radial_load + unlisted_radial_load}
      - {when: is_loaded, formula: radial_load}
      - formula: missing(arrangement, radial_load)
  largest_nut_moment:
    title: Largest moment on a nut
    symbol: Mn
    unit: N*m
    source: 2-2-2
    cases:
      - {when: is_arranged, formula: machine_nut_moment}
      - {when: given(load_steps), formula: stated_nut_moment + unlisted_nut_moment}
      - {when: is_loaded, formula: nut_moment}
      - formula: missing(arrangement, nut_moment)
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
      - {when: is_arranged, formula: machine_bending}
      - when: states_deflection_load and given(bending_moment)
        formula: max(bending_moment, deflection_case_moment)
      - when: states_deflection_load
        formula: between(max(bending_moment, deflection_case_moment), bending_moment + deflection_case_moment, bending_moment)
        basis: derived
        note: The load of the deflection case bends the shaft, and a nut's moment may add to that.
      - {when: is_loaded, formula: bending_moment}
      - formula: missing(arrangement, bending_moment)
  shaft_torque:
    title: Torque on the shaft
    symbol: T
    unit: N*m
    source: 2-1-2
    cases:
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
  stiffness:
    title: Bending stiffness
    symbol: EI
    unit: N*m^2
    source: 2-1-5
    formula: modulus * sections.I
  deflection_ends:
    title: How the deflection case holds the ends
    source: Table 2.1.1
    cases:
      - {when: 'deflection_case in ["cantilever_point", "cantilever_uniform"]', formula: '"fixed_free"'}
      - {when: 'deflection_case in ["fixed_point", "fixed_uniform", "fixed_couple"]', formula: '"fixed_fixed"'}
      - formula: '"supported_supported"'
  deflection_case_moment:
    title: Largest moment in the deflection case
    unit: N*m
    source: Table 2.1.1
    basis: derived
    cases:
      - {when: deflection_case == "supported_point", formula: deflection_load * span / 4}
      - {when: deflection_case == "fixed_point", formula: deflection_load * span / 8}
      - {when: deflection_case == "supported_uniform", formula: deflection_line_load * span^2 / 8}
      - {when: deflection_case == "fixed_uniform", formula: deflection_line_load * span^2 / 12}
      - {when: deflection_case == "cantilever_point", formula: deflection_load * span}
      - {when: deflection_case == "cantilever_uniform", formula: deflection_line_load * span^2 / 2}
      - formula: deflection_moment / 2
  worst_deflection:
    title: Deflection if the largest moment acted over the whole span
    unit: mm
    source: 2-1-5
    basis: derived
    cases:
      - {when: deflection_ends == "fixed_free", formula: bending_moment * span^2 / (2 * stiffness)}
      - formula: bending_moment * span^2 / (8 * stiffness)
  deflection:
    title: Largest deflection
    symbol: δ
    unit: mm
    source: Table 2.1.1
    cases:
      - {when: is_arranged, formula: machine_deflection}
      - when: deflection_case == "supported_point"
        formula: deflection_load * span^3 / (48 * stiffness)
      - when: deflection_case == "fixed_point"
        formula: deflection_load * span^3 / (192 * stiffness)
      - when: deflection_case == "supported_uniform"
        formula: 5 * deflection_line_load * span^4 / (384 * stiffness)
      - when: deflection_case == "fixed_uniform"
        formula: deflection_line_load * span^4 / (384 * stiffness)
      - when: deflection_case == "cantilever_point"
        formula: deflection_load * span^3 / (3 * stiffness)
      - when: deflection_case == "cantilever_uniform"
        formula: deflection_line_load * span^4 / (8 * stiffness)
      - when: deflection_case == "supported_couple"
        formula: sqrt(3) * deflection_moment * span^2 / (216 * stiffness)
      - formula: deflection_moment * span^2 / (216 * stiffness)
        note: Both ends are fixed, under a couple.
  support_factor:
    title: Factor of the end supports
    symbol: λ
    source: 2-1-6
    cases:
      - {when: given(support), formula: supports.factor}
      - {formula: "between(1.875, 4.73, support)", note: It lies between the table's least and greatest.}
  allowed_speed:
    title: Critical speed, with the safety factor of 0.8
    symbol: Nc
    unit: rpm
    source: 2-1-6, formula 6
    formula: support_factor^2 / span^2 * shafts.minor / 4 * sqrt(modulus / 7850 kg/m^3) * 0.8
    note: For a round section √(I / A) is d1 / 4. The product is in rad/s.
    errata: safety-factor
  end_torque:
    title: Equivalent torque at the turned end
    unit: N*m
    source: 2-1-3, formula 4
    formula: sqrt(end_moment^2 + shaft_torque^2)
  allowed_end_torque:
    title: Allowable torque of the turned end
    unit: N*m
    source: 2-1-2, formula 2
    basis: derived
    cases:
      - {when: shaft == "hollow", formula: "49 N/mm^2 * pi * max(0 mm^4, end_diameter^4 - shafts.bore^4) / (16 * end_diameter)"}
      - formula: 49 N/mm^2 * pi * end_diameter^3 / 16
  cold_limit:
    title: Where low temperature begins
    unit: degC
    source: 2-8-1 (8)
    cases:
      - {presumes: cold, formula: 0 degC}
      - {formula: "between(0 K, 0 degC)", basis: derived, note: "Above freezing, the environment that is given counts."}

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
      - {when: given(load_factor), formula: "max(load_factor, lowest_load_factor)"}
      - {when: given(velocity), formula: load_factors.highest}
      - when: states_mean_velocity
        formula: between(load_factors.lowest, 3.5, load_factor, velocity)
        note: The highest speed is at least the mean.
      - formula: missing(load_factor, velocity)
  proved_velocity:
    title: Speed that is certainly reached
    unit: m/s
    source: Table 2.2.2
    cases:
      - {when: given(velocity), formula: velocity}
      - formula: mean_velocity
  states_mean_velocity:
    title: A stroke and its rate are given
    source: 2-2-2
    basis: derived
    formula: given(cycle_rate) and (given(stroke) or given(min_overhang))
  lowest_load_factor:
    title: Lowest load factor of the table
    source: Table 2.2.2
    cases:
      - {when: given(velocity) or states_mean_velocity, formula: load_factors.lowest}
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
    formula: largest_radial_load + moment_factor * largest_nut_moment
  lowest_load:
    title: Lowest radial load with the moment's equivalent
    symbol: Pmin
    unit: N
    source: 2-2-3
    note: The moment is held at its largest.
    cases:
      - {when: is_arranged, formula: machine_min_radial_load + moment_factor * largest_nut_moment}
      - when: given(min_radial_load) or load_variation == "monotonic"
        formula: min_radial_load + moment_factor * largest_nut_moment
      - {formula: 0 N, note: The sine curves start from no load.}
  mean_load:
    title: Mean load
    symbol: Pm
    unit: N
    source: 2-2-3
    cases:
      - {when: is_arranged and arrangement == "lift" and nut_sets > 1, formula: mean_lift_moment / nut_spacing}
      - {when: is_arranged and arrangement == "lift", formula: moment_factor * mean_lift_moment}
      - when: given(load_steps)
        formula: >-
          cbrt(sum((step.radial_load + unlisted_radial_load + moment_factor * (step.nut_moment + unlisted_nut_moment))^3
          * step.distance for step in load_steps) / sum(step.distance for step in load_steps))
        errata: vertical-mean
      - when: is_arranged or (known(load_variation) and load_variation == "monotonic")
        formula: (lowest_load + 2 * peak_load) / 3
      - {when: not known(load_variation), formula: "between(0.65 * peak_load, peak_load, load_variation)"}
      - {when: load_variation == "sinusoidal_a", formula: lowest_load + 0.65 * (peak_load - lowest_load)}
      - {when: load_variation == "sinusoidal_b", formula: lowest_load + 0.75 * (peak_load - lowest_load)}
      - formula: peak_load
  ball_circle:
    title: Ball-centre diameter
    symbol: BCD
    unit: mm
    source: 2-2-2, formula 9
    errata: ball-circle
    cases:
      - {when: series == "SL" and size == 25, formula: 27 mm, source: "2-3, the horizontal example"}
      - {presumes: ball-circle, formula: shafts.minor + shafts.ball}
      - {formula: "between(shafts.minor, shafts.outer + shafts.ball)", basis: derived}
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
      - formula: missing(arrangement, radial_load, nut_moment, torque)
        note: No load on a nut is given.
  life_in_hours:
    title: Rated life in hours
    symbol: Lh
    unit: h
    source: 2-2-2
    cases:
      - {when: given(cycle_rate) or given(required_life.duration), formula: life / (2 * travel * cycle_rate)}
      - formula: not_rated("no cycle rate is given")

  allowed_static_load:
    title: Allowable static load
    unit: N
    source: 2-2-2
    formula: used_contact_factor * ratings.C0
  load_per_moment:
    title: Static radial load that a unit of moment stands for
    unit: 1/mm
    source: 2-2-2
    basis: derived
    formula: allowed_static_load / allowed_static_moment
  static_bending_load:
    title: Static radial load with the moment's equivalent
    unit: N
    source: 2-2-2
    basis: derived
    cases:
      - when: given(load_steps)
        formula: >-
          max(step.radial_load + load_per_moment * step.nut_moment for step in load_steps)
          + unlisted_radial_load + load_per_moment * unlisted_nut_moment
      - formula: largest_radial_load + load_per_moment * largest_nut_moment
  static_equivalent_load:
    title: Equivalent static load
    unit: N
    source: 2-2-2
    basis: derived
    formula: static_bending_load + allowed_static_load * largest_nut_torque / allowed_static_torque
    note: Each load takes its share of the same balls, as formulas 9 and 10 have it for the life.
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
        caption: [temperature factor, 温度係数]
        along: {temperature: falls}
        within: temperature_factor_range
        known:
          - {at: {temperature: 100 degC}, value: 1, source: 2-2-2}
