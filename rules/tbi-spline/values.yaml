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
      - when: is_arranged and axial_force > 0 N
        formula: machine_bending + axial_force * sections.Z * density / shaft_mass
        basis: derived
        note: The force along the shaft counts as the moment that makes the same stress.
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
  lowest_load_factor:
    title: Lowest load factor of the table
    source: Table 2.2.2
    cases:
      - {when: given(velocity) or states_mean_velocity, formula: load_factors.lowest}
      - formula: 1
  mass:
    title: Mass of the shaft and its nuts
    unit: kg
    source: The size tables of 3-1 and 3-2
    formula: length * shaft_mass + nuts * ratings.nut_mass
  greasing_interval:
    title: Travel between greasings, or six to twelve months
    unit: km
    source: 2-6
    formula: 100 km
