# What the motor sends down the train.
values:
  rated_torque:
    title: Rated torque
    symbol: Tr
    unit: N*m
    source: &train Drive trains
    basis: derived
    formula: power / speed
  offered_torque:
    {title: Running torque that it offers, symbol: Tm, unit: N*m, source: *train, basis: derived, formula: running_share * rated_torque}
  running_torque:
    title: Running torque
    symbol: T
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: open_torque > 0 N*m, formula: "max(onward_torque, offered_torque)"}
      - formula: onward_torque
  highest_torque:
    title: Peak torque
    symbol: Tp
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(peak_factor), formula: peak_factor * rated_torque}
      - formula: or_more(rated_torque, peak_factor)
  overload:
    title: Peak over all its loads
    symbol: k
    source: *train
    basis: derived
    cases:
      - {when: onward_torque + open_torque > 0 N*m, formula: highest_torque / (onward_torque + open_torque)}
      - formula: 1
  reserve:
    title: Brake torque over all that it holds
    symbol: kb
    source: *train
    basis: derived
    cases:
      - {when: given(brake_torque) and onward_hold > 0 N*m, formula: brake_torque / onward_hold}
      - formula: &absent not_rated("it is not stated")
  train_reverses:
    title: The drive reverses
    source: *train
    basis: derived
    formula: (given(onward_reverses) and onward_reverses) or reverses
  train_starts:
    title: The drive starts often
    source: *train
    basis: derived
    cases:
      - {when: given(onward_starts) and onward_starts, formula: true}
      - {when: given(frequent_starts), formula: frequent_starts}
      - formula: *absent

  # What is not stated is left for each joint to assume, and to list.
  stated_brake:
    {title: Brake torque, unit: N*m, source: *train, cases: [{when: given(brake_torque), formula: brake_torque}, formula: *absent]}
  # What one joint says of the motor, or of starting and stopping, holds for the whole train.
  stated_driver:
    title: Kind of motor
    source: *train
    cases: [{when: given(driver), formula: driver}, {when: given(onward_kind), formula: onward_kind}, formula: *absent]
  stated_cylinders:
    title: Cylinders
    source: *train
    cases: [{when: given(cylinders), formula: cylinders}, {when: given(onward_cylinders), formula: onward_cylinders}, formula: *absent]
  stated_stop_time:
    title: Time to stop
    unit: s
    source: *train
    cases:
      - {when: given(stop_time) and given(onward_stop_time), formula: "min(stop_time, onward_stop_time)"}
      - {when: given(stop_time), formula: stop_time}
      - {when: given(onward_stop_time), formula: onward_stop_time}
      - formula: *absent
  stated_start_time:
    title: Time to start
    unit: s
    source: *train
    cases:
      - {when: given(start_time) and given(onward_start_time), formula: "min(start_time, onward_start_time)"}
      - {when: given(start_time), formula: start_time}
      - {when: given(onward_start_time), formula: onward_start_time}
      - formula: *absent
