# What loads that are given by themselves imply for each other.
refusals:
  - field: min_radial_load
    when: given(min_radial_load) and given(load_variation) and load_variation == "constant" and min_radial_load < stated(radial_load)
    message: is below radial_load, but load_variation is constant
  # Table 2.1.1 has no row for fixed_supported; the rows for two supported ends are on the safe side.
  - field: deflection_case
    when: >-
      given(support) and given(deflection_case) and deflection_ends != support
      and not (support == "fixed_supported" and deflection_ends == "supported_supported")
    message: "{deflection_case} holds the ends otherwise than support, {support}"

withdrawals:
  - default_of: bending_moment
    when: stated_radial_load > 0 N and not (given(deflection_load) and deflection_load >= nut_sets * stated_radial_load)
    because: a radial load bends the shaft
  - default_of: radial_load
    when: bends_without_nut_moment
    because: what bends the shaft also loads its nuts
  - default_of: nut_moment
    when: bends_through_a_nut
    because: a nut may be carrying the shaft's moment; give 0 if the shaft is held at both ends
  - default_of: load_variation
    when: given(min_radial_load) and min_radial_load < radial_load
    because: a lowest load is given, so the load is not constant
  - default_of: bending_moment
    when: stated_nut_moment > 0 N*m
    because: the shaft takes the moment of its nuts
    instead: nut_sets * stated_nut_moment
  - default_of: end_moment
    when: not is_arranged and may_bend_an_end
    because: an end that is clamped carries a moment

bounds:
  - {input: min_radial_load, at_most: stated(radial_load), because: that is the largest radial load}
  - input: radial_load
    when: not given(radial_load)
    at_least: stated(min_radial_load)
    because: that is the lowest radial load
  - input: bending_moment
    when: given(nut_moment) or given(load_steps)
    at_least: rounding * stated_nut_moment / 2
    because: the shaft takes at least half of a nut's moment to one side of it
  - input: bending_moment
    when: given(bending_moment) and states_deflection_load
    at_least: rounding * deflection_case_moment
    because: the load of the deflection case bends the shaft that much
  - input: bending_moment
    when: given(bending_moment) and (given(radial_load) or given(load_steps))
    at_least: stated_radial_load * least_lever / 8
    because: even a shaft that is clamped close to its nut is bent that much by the radial load
  - input: deflection_load
    when: given(deflection_load) and nut_sets == 1 and (given(radial_load) or given(load_steps))
    at_least: rounding * stated_radial_load
    because: the only nut puts its radial load on the shaft
  - input: end_moment
    when: given(deflection_case) and deflection_ends == "fixed_fixed"
    at_least: deflection_case_moment / 2
    because: both ends are clamped, so each takes a part of the moment
  - input: nut_moment
    when: not given(nut_moment)
    at_most: 2 * stated(bending_moment)
    because: the shaft takes at least half of a nut's moment
  - input: end_moment
    when: not is_arranged
    at_most: shaft_moment / rounding
    because: that is the largest moment on the shaft

values:
  states_deflection_load:
    title: A load for the deflection is given
    source: Table 2.1.1
    basis: derived
    formula: given(deflection_load) or given(deflection_line_load) or given(deflection_moment)
  stated_radial_load:
    title: Largest radial load that is given
    unit: N
    source: 2-2-3
    cases:
      - {when: given(load_steps), formula: max(step.radial_load for step in load_steps)}
      - {when: given(radial_load), formula: stated(radial_load)}
      - formula: 0 N
  stated_nut_moment:
    title: Largest moment on a nut that is given
    unit: N*m
    source: 2-2-2
    cases:
      - {when: given(load_steps), formula: max(step.nut_moment for step in load_steps)}
      - {when: given(nut_moment), formula: stated(nut_moment)}
      - formula: 0 N*m
  bends_without_nut_moment:
    title: The shaft is bent by more than its nuts' moments
    source: 2-1-1
    basis: derived
    formula: >-
      (given(bending_moment) and rounding * stated(bending_moment) > nut_sets * stated_nut_moment)
      or (states_deflection_load and rounding * deflection_case_moment > nut_sets * stated_nut_moment)
  bends_through_a_nut:
    title: The shaft's moment may pass through a nut
    source: 2-1-1
    basis: derived
    cases:
      - {when: given(deflection_moment), formula: true}
      - when: nut_sets == 1
        formula: >-
          (given(bending_moment) and stated(bending_moment) > 0 N*m)
          or (states_deflection_load and deflection_ends == "fixed_free")
      - {when: not (given(bending_moment) and (given(radial_load) or given(load_steps))), formula: false}
      - when: given(span) and given(support) and support != "fixed_free"
        formula: rounding * stated(bending_moment) > stated_radial_load * stated(span) / 2
        note: Two nuts bend a span most when they stand in its middle.
      - when: given(nut_spacing)
        formula: rounding * stated(bending_moment) > stated_radial_load * nut_spacing
        note: Nuts that stand apart take a moment as a couple, if their radial load is enough for it.
      - {when: given(length), formula: stated(bending_moment) > stated_radial_load * stated(length)}
      - formula: false
  may_bend_an_end:
    title: An end of the shaft may be clamped
    source: 2-1-6
    basis: derived
    cases:
      - {when: given(support), formula: support != "supported_supported"}
      - {when: given(deflection_case), formula: deflection_ends != "supported_supported"}
      - formula: stated_nut_moment > 0 N*m
  least_lever:
    title: Shortest stretch over which a radial load bends the shaft
    unit: mm
    source: 2-1-1
    basis: derived
    cases:
      - when: >-
          nut_sets == 1 and given(span) and given(stroke)
          and not (given(load_steps) or given(min_radial_load) or given(load_variation))
        formula: max(stroke, nut_length)
      - formula: nut_length
