document: mechrules

values:
  driven_speed:
    title: Input speed
    unit: rpm
    source: &train Drive trains
    basis: derived
    cases: [{when: given(drive_speed), formula: drive_speed}, formula: &as_stated not_rated("it is as the jack states it")]
  platform_load:
    title: Working load
    unit: N
    source: *train
    basis: derived
    cases:
      - {when: not given(carried_load), formula: *as_stated}
      - {when: not given(load), formula: carried_load}
      - {when: known(carried_load), formula: "max(load, carried_load)"}
      - formula: *as_stated
  needs_the_brake:
    title: The motor's brake must hold it
    source: *train
    basis: derived
    formula: not given(brake_torque) and rated(own_hold)
  brake_share:
    title: Its share of the motor's brake
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(brake_reserve) and needs_the_brake, formula: brake_reserve * own_hold}, formula: *as_stated]

  loads_torque: {title: Running torque with what it drives, symbol: T2, unit: N*m, source: *train, basis: derived, formula: own_torque + onward_torque}
  unloaded_torque: {title: Torque of branches without a load, symbol: To, unit: N*m, source: *train, basis: derived, formula: open_torque}
  whole_start: {title: Starting torque with what it drives, unit: N*m, source: *train, basis: derived, formula: own_start + onward_start}
  shaft_torque:
    {title: Torque on its input shaft, unit: N*m, source: *train, basis: derived, formula: "max(whole_start, running_torque + onward_shock, onward_rest)"}
  whole_hold:
    title: Holding torque with what it drives
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: needs_the_brake, formula: own_hold + onward_hold}, formula: onward_hold]
  whole_inertia:
    title: Inertia of its load, with what it drives
    unit: kg*m^2
    source: *train
    basis: derived
    cases:
      - when: given(drive_speed)
        formula: own_load / 9.80665 m/s^2 * (own_lift / drive_speed * 1 rad)^2 + onward_inertia
      - formula: onward_inertia
  reverses: {title: It runs both ways, source: *train, basis: derived, formula: true}
  fastest:
    title: Lift speed of the fastest jack
    unit: m/s
    source: *train
    basis: derived
    cases:
      - {when: given(carried_load), formula: &on_a_platform not_rated("its platform keeps it in step")}
      - {when: given(fastest_lift), formula: "max(own_lift, fastest_lift)"}
      - formula: own_lift
  slowest:
    title: Lift speed of the slowest jack
    unit: m/s
    source: *train
    basis: derived
    cases:
      - {when: given(carried_load), formula: *on_a_platform}
      - {when: given(slowest_lift), formula: "min(own_lift, slowest_lift)"}
      - formula: own_lift
