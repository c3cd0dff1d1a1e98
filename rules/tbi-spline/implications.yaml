# Where a moment or a torque is held against another, 1% is left for rounding.
refusals:
  - field: part
    when: given(shaft) and shaft == "hollow" and not rated(shafts.bore)
    message: "{part} is not made with a hollow shaft; SO shafts are hollow up to size 12"
  - field: arrangement
    when: >-
      is_arranged and not given(arrangement)
      and (given(bending_moment) or given(radial_load) or given(nut_moment) or given(load_steps))
    message: >-
      payload, masses, overhang, eccentricity and drive_offset describe a machine; give its
      arrangement in place of the loads, or leave them out
  - field: cycle_rate
    when: >-
      given(cycle_rate) and given(stroke) and given(velocity) and given(acceleration) and velocity > 0 m/s
      and 0.99 * 2 * stroke_time * cycle_rate > 1
    message: cannot be reached; at this velocity and acceleration one stroke takes {stroke_time}
  - field: nuts_in_contact
    when: given(nuts) and given(nuts_in_contact) and nuts_in_contact > nuts
    message: is {nuts_in_contact}, but the part has {nuts}; a code ends in B2 for two nuts
  - field: nut_spacing
    when: given(nut_spacing) and nut_spacing <= nuts_in_contact * nut_length
    message: "{nut_spacing} leaves no gap between nuts that are {nut_length} long; for nuts that touch, give nuts_in_contact instead"
  - field: min_radial_load
    when: given(min_radial_load) and given(load_variation) and load_variation == "constant" and min_radial_load < stated(radial_load)
    message: is below radial_load, but load_variation is constant
  - field: min_temperature
    when: given(min_temperature) and min_temperature > temperature
    message: "{min_temperature} is above the highest temperature, {temperature}"
  - field: stroke
    when: given(stroke) and given(min_overhang) and stroke != overhang - min_overhang
    message: "{stroke} is not the difference between overhang and min_overhang"
  - field: support
    when: >-
      given(support) and given(arrangement)
      and ((arrangement == "overhung" and support != "fixed_free") or (arrangement == "between_supports" and support == "fixed_free"))
    message: "{support} contradicts the arrangement, {arrangement}"
  # Table 2.1.1 has no row for fixed_supported; the rows for two supported ends are on the safe side.
  - field: deflection_case
    when: >-
      given(support) and given(deflection_case) and deflection_ends != support
      and not (support == "fixed_supported" and deflection_ends == "supported_supported")
    message: "{deflection_case} holds the ends otherwise than support, {support}"
  - field: deflection_case
    when: >-
      given(max_deflection) and given(deflection_case) and given(bending_moment)
      and bending_moment > 1.2 * deflection_case_moment
      and deflection <= max_deflection and worst_deflection > max_deflection
    message: >-
      its load makes a moment of {deflection_case_moment}, but bending_moment is {bending_moment},
      which may deflect the shaft by {worst_deflection}; give the load that bends it most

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
  - default_of: nuts
    when: given(nut_spacing)
    because: nuts stand apart
    instead: 2 * nuts_in_contact
  - default_of: torque
    when: given(nut_torque) and 0.99 * stated(nut_torque) > machine_torque
    because: the shaft takes the torque of all its nuts
    instead: nuts * stated(nut_torque)
  - default_of: torque
    when: is_arranged
    because: the machine may twist the shaft
    instead: machine_torque
  - default_of: bending_moment
    when: stated_nut_moment > 0 N*m
    because: the shaft takes the moment of its nuts
    instead: nut_sets * stated_nut_moment
  - default_of: end_moment
    when: may_bend_an_end
    because: an end that is clamped carries a moment

bounds:
  - {input: min_radial_load, at_most: stated(radial_load), because: that is the largest radial load}
  - input: radial_load
    when: not given(radial_load)
    at_least: stated(min_radial_load)
    because: that is the lowest radial load
  - input: bending_moment
    when: given(nut_moment) or given(load_steps)
    at_least: 0.99 * stated_nut_moment / 2
    because: the shaft takes at least half of a nut's moment to one side of it
  - input: bending_moment
    when: given(bending_moment) and states_deflection_load
    at_least: 0.99 * deflection_case_moment
    because: the load of the deflection case bends the shaft that much
  - input: bending_moment
    when: given(bending_moment) and (given(radial_load) or given(load_steps))
    at_least: stated_radial_load * least_lever / 8
    because: even a shaft that is clamped close to its nut is bent that much by the radial load
  - input: deflection_load
    when: given(deflection_load) and nut_sets == 1 and (given(radial_load) or given(load_steps))
    at_least: 0.99 * stated_radial_load
    because: the only nut puts its radial load on the shaft
  - input: end_moment
    when: given(support) and support == "fixed_fixed" and given(arrangement)
    at_least: machine_bending / 4
    because: both ends are clamped, so each takes a part of the moment
  - input: end_moment
    when: given(deflection_case) and deflection_ends == "fixed_fixed"
    at_least: deflection_case_moment / 2
    because: both ends are clamped, so each takes a part of the moment
  - input: nut_moment
    when: not given(nut_moment)
    at_most: 2 * stated(bending_moment)
    because: the shaft takes at least half of a nut's moment
  - input: end_moment
    at_most: 1.01 * shaft_moment
    because: that is the largest moment on the shaft
  - input: torque
    when: given(torque) and is_arranged
    at_least: 0.99 * machine_torque
    because: the payload twists the shaft that much
  - {input: nut_torque, at_most: stated(torque), because: that is the largest torque on the shaft}
  - input: nut_torque
    when: given(torque) or is_arranged
    at_least: 0.99 * torque / nuts
    because: the nuts take the shaft's torque between them
  - input: nuts
    when: given(nut_spacing)
    at_least: 2 * nuts_in_contact
    because: nuts that stand apart are two, or two sets; a code ends in B2 for two nuts
  - {input: min_overhang, at_most: stated(overhang), because: that is the longest overhang}
  - input: overhang
    when: given(arrangement) and arrangement == "overhung"
    at_least: stated(stroke)
    because: the payload moves out by the stroke
  - input: velocity
    when: given(cycle_rate)
    at_least: 0.99 * mean_velocity
    because: that is the mean speed which the stroke and the cycle rate make
  - {input: span, at_least: stated(stroke), because: the shaft is free over at least its stroke}
  - input: span
    when: given(arrangement) and arrangement == "overhung"
    at_least: max(stated(overhang), free_tail)
    because: the overhang is free, and so is the shaft between and behind the nuts
  - input: span
    when: given(arrangement) and arrangement != "overhung"
    at_least: loaded_length
    because: the nuts travel within the span
  - {input: span, when: not given(span), at_most: stated(length), because: that is the whole shaft}
  - input: length
    at_least: shortest_shaft
    because: the shaft must hold its nuts over the stroke, the overhang and the span

irrelevant:
  - inputs: [load_variation, min_radial_load, min_overhang, velocity, readings.temperature_factor]
    when: not given(required_life.distance) and not given(required_life.duration)
    because: no life is required
  - inputs: min_overhang
    when: arrangement == "overhung" and nut_sets == 1
    because: the moment on a lone nut is held at its largest
  - inputs: [stroke, cycle_rate]
    because: no life in hours is required, and it agrees with the lengths and the velocity
  - inputs: acceleration
    when: not is_arranged
    because: the loads that are given are the largest, with starting and stopping in them
  - inputs: [span, support]
    when: not given(max_deflection) and not (given(speed) and speed > 0 rpm)
    because: the shaft does not turn, and no deflection is limited
  - inputs: [span, support]
    when: not (given(speed) and speed > 0 rpm) and (given(deflection_case) or arrangement == "overhung")
    because: the shaft does not turn, and it agrees with how the shaft is loaded
  - inputs: eccentricity
    when: given(torque)
    because: the torque that is given includes what it makes
  - inputs: nut_spacing
    when: not is_arranged
    because: the loads are given for each nut, and it agrees with the lengths
  - inputs: accuracy
    when: not given(max_runout)
    because: no runout is limited
  - inputs: nuts
    because: the loads are given for each nut

presumptions:
  ball-circle:
    about: ball_circle
    text: The ball-centre diameter is the minor diameter plus a ball's, which fits the one that is printed.
  cold:
    about: cold_limit
    text: Low temperature, for which TBI MOTION must be asked, begins below 0 °C.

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
      (given(bending_moment) and 0.99 * stated(bending_moment) > nut_sets * stated_nut_moment)
      or (states_deflection_load and 0.99 * deflection_case_moment > nut_sets * stated_nut_moment)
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
      - when: given(length)
        formula: stated(bending_moment) > stated_radial_load * stated(length)
        note: Nuts that stand apart take a moment as a couple, if their radial load is enough for it.
      - {when: given(nut_spacing), formula: stated(bending_moment) > stated_radial_load * nut_spacing}
      - formula: false
  may_bend_an_end:
    title: An end of the shaft may be clamped
    source: 2-1-6
    basis: derived
    cases:
      - {when: is_arranged and arrangement == "overhung", formula: false}
      - {when: given(support), formula: support != "supported_supported"}
      - {when: given(deflection_case), formula: deflection_ends != "supported_supported"}
      - formula: is_arranged or stated_nut_moment > 0 N*m
  mean_velocity:
    title: Mean speed
    unit: m/s
    source: 2-2-2
    basis: derived
    formula: 2 * travel * cycle_rate
  stroke_time:
    title: Time for one stroke
    unit: s
    source: 2-3, the vertical example
    basis: derived
    formula: (steady_run + 4 * ramp) / min(velocity, sqrt(acceleration * stroke))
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
  free_tail:
    title: Longest stretch between or behind the nuts of an overhung shaft
    unit: mm
    source: 2-1-6
    basis: derived
    cases:
      - when: given(length) and given(nut_spacing)
        formula: max(nut_spacing, stated(length) - nuts_length - overhang + retraction)
      - {when: given(length), formula: stated(length) - nuts_length - overhang + retraction}
      - {when: given(nut_spacing), formula: nut_spacing}
      - formula: 0 mm
  nut_length:
    title: Length of a nut
    unit: mm
    source: The size tables of 3-1 and 3-2
    cases:
      - {when: type == "SLF", formula: slf.L}
      - {when: type == "SLT", formula: slt.L}
      - {when: type == "SOF", formula: sof.L}
      - formula: sot.L
  nuts_length:
    title: Length that the nuts take up
    unit: mm
    source: The size tables of 3-1 and 3-2
    basis: derived
    cases:
      - {when: given(nut_spacing), formula: nut_spacing + nuts_in_contact * nut_length}
      - formula: nuts * nut_length
  loaded_length:
    title: Length that the nuts and their travel take up
    unit: mm
    source: 1-2
    basis: derived
    cases:
      - when: given(overhang) and given(arrangement) and arrangement == "overhung"
        formula: max(overhang - nuts_in_contact * nut_length / 2, retraction) + nuts_length
      - {when: given(stroke), formula: stroke + nuts_length}
      - formula: nuts_length
  shortest_shaft:
    title: Shortest shaft that serves
    unit: mm
    source: 1-2
    basis: derived
    cases:
      - {when: given(span), formula: "max(stated(span), loaded_length)"}
      - formula: loaded_length
