# How the joint is used. Of what it states and what the train implies, the harder counts.
values:
  own_reversing:
    title: It reverses
    source: &train Drive trains
    basis: derived
    cases:
      - {when: 'given(load_pattern) and load_pattern in ["reversing_short_peak", "reversing_fluctuating"]', formula: true}
      - formula: &unchanged not_rated("it passes on what it gets")
  own_fluctuating:
    title: Its torque fluctuates
    source: *train
    basis: derived
    cases:
      - {when: 'given(load_pattern) and load_pattern in ["fluctuating", "reversing_fluctuating"]', formula: true}
      - formula: *unchanged
  fluctuates:
    title: The torque fluctuates, here or along its shaft
    source: *train
    basis: derived
    formula: rated(own_fluctuating) or given(onward_fluctuates) or given(drive_fluctuates)
  pattern:
    title: Load pattern
    source: *train
    basis: derived
    cases:
      - {when: given(min_torque) and not given(load_pattern) and not fluctuates, formula: missing(load_pattern)}
      - {when: fluctuates and drive_reverses, formula: '"reversing_fluctuating"'}
      - {when: fluctuates, formula: '"fluctuating"'}
      - {when: drive_reverses, formula: '"reversing_short_peak"'}
      - {formula: '"short_peak"', note: The motor's peak is a short one.}
  roughest_machine:
    title: Roughest driven machine
    source: *train
    basis: derived
    cases:
      - when: given(driven_machine) and (not given(onward_machine) or onward_machine == "smooth" or driven_machine == "severe_shock")
        formula: driven_machine
      - {when: given(onward_machine), formula: onward_machine}
      - {when: given(plunger_pump) and plunger_pump, formula: missing(driven_machine)}
      - formula: &as_stated not_rated("it is as the joint states it")
  own_starts:
    {title: It starts often, source: *train, cases: [{when: given(frequent_starts) and frequent_starts, formula: true}, formula: *unchanged]}
  starts:
    {title: Frequent starts and stops, source: *train, cases: [{when: given(drive_starts), formula: drive_starts}, formula: *as_stated]}
  motor_kind:
    {title: Driver, source: *train, cases: [{when: given(drive_kind), formula: drive_kind}, formula: *as_stated]}
  motor_cylinders:
    {title: Cylinders, source: *train, cases: [{when: given(drive_cylinders), formula: drive_cylinders}, formula: *as_stated]}
  own_kind:
    {title: Driver that it states, source: *train, cases: [{when: given(driver), formula: driver}, formula: *unchanged]}
  own_cylinders:
    {title: Cylinders that it states, source: *train, cases: [{when: given(cylinders), formula: cylinders}, formula: *unchanged]}
  own_stop:
    title: Time to stop that it states
    unit: s
    source: *train
    basis: derived
    cases:
      - {when: given(stop_time) and given(onward_stop_time), formula: "min(stop_time, onward_stop_time)"}
      - {when: given(stop_time), formula: stop_time}
      - formula: *unchanged
  own_start:
    title: Time to start that it states
    unit: s
    source: *train
    basis: derived
    cases:
      - {when: given(start_time) and given(onward_start_time), formula: "min(start_time, onward_start_time)"}
      - {when: given(start_time), formula: start_time}
      - formula: *unchanged
  shortest_stop:
    title: Time to stop or start
    unit: s
    source: *train
    basis: derived
    cases:
      - {when: given(drive_stop_time), formula: drive_stop_time}
      - {when: given(drive_start_time), formula: drive_start_time}
      - formula: *as_stated
  shortest_start:
    title: Time to start
    unit: s
    source: *train
    basis: derived
    cases:
      - when: given(drive_start_time) and given(drive_stop_time) and not (known(onward_hold) and onward_hold == 0 N*m)
        formula: min(drive_start_time, drive_stop_time)
        note: A load that runs down is stopped against its weight, just as it is started.
      - {when: given(drive_start_time), formula: drive_start_time}
      - formula: *as_stated
  lone_joint:
    title: Joints in line
    source: *train
    basis: derived
    cases: [{when: given(in_line) and in_line == 1, formula: 1}, formula: *as_stated]
  whole_inertia:
    title: Inertia that it starts
    unit: kg*m^2
    source: *train
    basis: derived
    cases:
      - {when: given(inertia), formula: inertia}
      - {when: given(gd2), formula: gd2 / 4}
      - {when: branches == 0 or (known(open_torque) and open_torque > 0 N*m), formula: "or_more(onward_inertia, inertia)"}
      - formula: onward_inertia
  started_inertia:
    title: Moment of inertia
    unit: kg*m^2
    source: *train
    basis: derived
    cases:
      - when: given(drive_stop_time) or given(drive_start_time)
        formula: felt_inertia
      # With no time to stop, the motor's peak and its brake bound what a start can do.
      - formula: *as_stated
