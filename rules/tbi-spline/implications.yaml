# The machine's own are in motion.yaml and lengths.yaml, and those of given loads in stated-loads.yaml.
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
  - field: min_temperature
    when: given(min_temperature) and min_temperature > temperature
    message: "{min_temperature} is above the highest temperature, {temperature}"
  - field: support
    when: >-
      given(support) and given(arrangement)
      and ((shaft_slides and support != "fixed_free") or (arrangement == "between_supports" and support == "fixed_free"))
    message: "{support} contradicts the arrangement, {arrangement}"

withdrawals:
  - default_of: nuts
    when: given(nut_spacing)
    because: nuts stand apart
    instead: 2 * nuts_in_contact
  - default_of: torque
    when: given(nut_torque) and rounding * stated(nut_torque) > machine_torque
    because: the shaft takes the torque of all its nuts
    instead: nuts * stated(nut_torque)
  - default_of: torque
    when: is_arranged
    because: the machine may twist the shaft
    instead: machine_torque
  - default_of: end_moment
    when: is_arranged
    because: the machine may bend an end
    instead: machine_end_moment

bounds:
  - input: torque
    when: given(torque) and is_arranged
    at_least: rounding * machine_torque
    because: the payload twists the shaft that much
    if_broken: add
  - {input: nut_torque, at_most: stated(torque), because: that is the largest torque on the shaft}
  - input: nut_torque
    when: given(torque) or is_arranged
    at_least: rounding * torque / nuts
    because: the nuts take the shaft's torque between them

irrelevant:
  - inputs: [load_variation, min_radial_load, min_overhang, velocity, readings.temperature_factor]
    when: not given(required_life.distance) and not given(required_life.duration)
    because: no life is required
  - inputs: [stroke, cycle_rate]
    because: no life in hours is required, and it agrees with the lengths and the velocity
  - inputs: acceleration
    when: not is_arranged or peak_couple == 0 N*m
    because: starting and stopping add nothing to the loads
  - inputs: side_acceleration
    when: side_acceleration == 0 m/s^2
    because: it is zero
  - inputs: [inertia, spin_up_time]
    when: not turns
    because: the shaft does not turn
  - inputs: [span, support, tool_length]
    when: not (given(speed) and turns) and (not given(max_deflection) or given(deflection_case) or shaft_slides)
    because: the shaft does not turn, and it agrees with how the shaft is loaded
  - inputs: free_end
    when: not (given(speed) and turns)
    because: the shaft does not turn
  - inputs: min_overhang
    when: given(stroke)
    because: it agrees with the stroke
  - inputs: support
    when: shaft_slides
    because: the nuts hold a sliding shaft
  - inputs: end_moment
    when: is_arranged and not given(end_diameter)
    because: no end is turned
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
  rounding:
    title: What is left of a figure that was rounded down
    source: 2-3
    basis: derived
    formula: 0.99
    note: One figure that is worked out from another may miss it by 1%.
