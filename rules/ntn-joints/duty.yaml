# What the inputs of common/joint-duty.yaml imply for each other, in both NTN families. That file
# stays in format 1, because users' own families include it.
document: NTN 5602-IV
shared: true

inputs:
  gd2:
    title: Flywheel effect GD²
    symbol: GD²
    kind: flywheel_effect
    class: optional
    excludes: inertia
    help: Of all that the joint starts or brakes; four times its inertia. Needs stop_time.
  inertia:
    title: Moment of inertia
    kind: inertia
    class: optional
    help: Of all that the joint starts or brakes. Give this or GD². Needs stop_time.
  stop_time:
    title: Time to stop or start
    symbol: t
    kind: duration
    unit: s
    class: optional
    positive: true
    help: The shortest time between rest and the running speed.

refusals:
  - field: cylinders
    when: given(cylinders) and given(driver) and not has_engine
    message: is {cylinders}, but the driver, {driver}, has no cylinders
  - field: driven_machine
    when: given(driven_machine) and driven_machine == "smooth" and plunger_pump
    message: is smooth, but plunger_pump says that it is a pump, which is minor_vibration or worse
  - field: min_torque
    when: given(min_torque) and given(load_pattern) and load_pattern == "constant" and min_torque < normal_torque
    message: "{min_torque} is below the normal torque, {normal_torque}, but load_pattern is constant"
  - field: speed
    when: at_rest and (frequent_starts or given(stop_time))
    message: is 0, but frequent_starts or stop_time says that the joint runs; give its running speed
  - field: slides_under_torque
    when: >-
      given(extension) and given(compression) and slides_under_torque
      and stated(extension) + stated(compression) == 0 mm
    message: is true, but extension and compression are both 0; give how far it slides

withdrawals:
  - default_of: driver
    when: given(cylinders)
    because: cylinders are given, and an electric motor has none
  - default_of: driven_machine
    when: given(plunger_pump) and plunger_pump
    because: a plunger pump does not run smoothly
  - default_of: load_pattern
    when: given(min_torque) and stated(min_torque) < normal_torque
    because: the torque falls below the normal one, so it is not constant
  - default_of: load_pattern
    when: (given(peak_torque) and peak_torque > normal_torque) or (given(peak_factor) and stated(peak_factor) > 1)
    because: a peak is given
    # The worked example states a peak and no pattern, and takes it so.
    instead: short_peak
  - default_of: [extension, compression]
    when: given(slides_under_torque) and not (given(extension) or given(compression)) and slides_under_torque
    because: the joint slides under torque

bounds:
  - input: min_torque
    when: not given(min_torque)
    at_most: normal_torque
    because: that is the normal torque

irrelevant:
  - inputs: frequent_starts
    when: starts_or_reverses
    because: a load that reverses has the same limits
  - inputs: min_torque
    when: given(load_pattern) or min_torque == normal_torque
    because: the catalog uses it only for a load that fluctuates in one direction
  - inputs: [power, torque, driver, cylinders, driven_machine, plunger_pump, min_torque, readings.boot_speed_limit, readings.shaft_speed_limit]
    when: at_rest
    because: at rest only the peak torque counts, and nothing wears
  - inputs: slides_under_torque
    when: given(extension) or given(compression)
    because: this type slides within the travel that is checked

presumptions:
  peak-covers-starts:
    about: highest_torque
    text: The peak torque that was given includes starting and braking.

restatements:
  - {instead_of: power, give: {torque: normal_torque}}
  - {instead_of: peak_factor, give: {peak_torque: highest_torque}}
  - {instead_of: gd2, give: {inertia: driven_inertia}}

values:
  at_rest:
    title: The joint does not turn
    source: Table 6
    formula: given(speed) and speed == 0 rpm
  life_torque:
    title: Torque that counts for the life
    symbol: Ta
    unit: N*m
    source: Fig. 4
    cases:
      - when: load_pattern in ["fluctuating", "reversing_fluctuating"] and (given(torque) or known(power))
        formula: max(working_torque, normal_torque)
        note: The pattern's formula does not count below the normal torque that was given.
      - formula: working_torque
  driven_factor:
    title: Factor of the driven machine
    symbol: K1 driven
    source: Table 3
    cases:
      - when: given(plunger_pump) and plunger_pump and not known(driven_machine)
        formula: between(1.5, 3, driven_machine)
        note: A pump has minor vibration or worse.
      - formula: driven_factors.K1

  driven_inertia:
    title: Inertia to start or brake
    symbol: J
    unit: kg*m^2
    source: "4.5"
    cases:
      - {when: given(inertia), formula: inertia}
      - {when: given(gd2), formula: gd2 / 4}
      - formula: missing(gd2, inertia)
  inertia_torque:
    title: Starting or braking torque
    unit: N*m
    source: "4.5"
    formula: driven_inertia * speed / stop_time
    note: The speed counts in rad/s; with GD² = 4 J this gives the catalog's 38.2.
  checks_starts:
    title: The starting and braking torque must be worked out
    source: "4.5"
    cases:
      - {when: given(gd2) or given(inertia) or given(stop_time), formula: true}
      - {when: at_rest or not starts_or_reverses, formula: false}
      - when: given(peak_torque) or given(peak_factor)
        presumes: peak-covers-starts
        formula: highest_torque <= normal_torque
        note: A peak no higher than the normal torque has no start in it.
      - formula: true
