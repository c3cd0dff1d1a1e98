document: mechrules

family:
  format: 3
  id: drive-joints
  title: A shaft joint in a drive
  include: [drive/flows.yaml, drive/peak.yaml]

role:
  of: [ntn-tbj, ntn-cvj]
  in_series: true
  gives:
    speed: drive_speed
    torque: whole_torque
    static_torque: torque_at_rest
    peak_torque: highest_torque
    load_pattern: pattern
    driven_machine: harder_machine
    frequent_starts: starts
    driver: motor_kind
    cylinders: motor_cylinders
    stop_time: shortest_stop
    start_time: shortest_start
    inertia: started_inertia
  defaults: {joints_in_line: lone_joint}
  passes:
    onward_torque: loads_torque
    open_torque: unloaded_torque
    onward_start: whole_start
    onward_shock: whole_shock
    onward_inertia: whole_inertia
    onward_machine: roughest_machine
    onward_reverses: own_reversing
    onward_starts: own_starts
    onward_rest: whole_rest
    onward_fluctuates: own_fluctuating
    onward_kind: own_kind
    onward_cylinders: own_cylinders
    onward_stop_time: own_stop
    onward_start_time: own_start
    drive_peak: onward_peak
    drive_overload: onward_overload
    drive_surplus: onward_surplus
    drive_rest: onward_unexplained_rest
    drive_fluctuates: own_fluctuating
    drive_machine: unexplained_machine
    drive_inertia: unexplained_inertia
  shows: {speed: drive_speed, torque: whole_torque, peak_torque: highest_torque}

# As the joint states them.
inputs:
  speed: {title: Speed, kind: rotational_speed, class: conditional}
  torque: {title: Normal torque, kind: torque, class: conditional}
  power: {title: Normal power, kind: power, class: conditional}
  peak_torque: {title: Peak torque, kind: torque, class: conditional}
  peak_factor: {title: Peak factor, kind: number, class: conditional}
  static_torque: {title: Torque at rest, kind: torque, class: conditional}
  min_torque: {title: Lowest torque, kind: torque, class: conditional}
  load_pattern:
    title: Load pattern
    kind: choice
    choices: [constant, short_peak, fluctuating, reversing_short_peak, reversing_fluctuating]
    class: conditional
  driven_machine: {title: Driven machine, kind: choice, choices: [smooth, minor_vibration, severe_shock], class: conditional}
  plunger_pump: {title: Plunger pump, kind: flag, class: conditional}
  frequent_starts: {title: Frequent starts and stops, kind: flag, class: conditional}
  driver: {title: Driver, kind: choice, choices: [electric_motor, turbine, gasoline_engine, diesel_engine], class: conditional}
  cylinders: {title: Cylinders, kind: count, class: conditional}
  stop_time: {title: Time to stop or start, kind: duration, unit: s, class: conditional}
  start_time: {title: Time to start, kind: duration, unit: s, class: conditional}
  inertia: {title: Moment of inertia, kind: inertia, class: conditional}
  gd2: {title: Flywheel effect GD², kind: flywheel_effect, class: conditional}
  constant_power: {title: Full power at the lowest speed, kind: flag, class: conditional}
  driver_power: {title: Rated output of the driver, kind: power, class: conditional}
  driver_peak_factor: {title: Shock over the driver's rated torque, kind: number, class: conditional}

refusals:
  - field: speed
    when: given(speed) and abs(speed - drive_speed) > rounding * drive_speed
    message: "{speed} is not the speed of its drive, {drive_speed}; leave it out"
  - field: torque
    when: given(torque) and torque < (1 - rounding) * onward_torque
    message: "{torque} is less than its loads take, {onward_torque}; leave it out"
  - field: power
    when: given(power) and stated_torque < (1 - rounding) * onward_torque
    message: "gives {stated_torque}, which is less than its loads take, {onward_torque}; leave it out"
  - field: peak_torque
    when: given(peak_torque) and peak_torque < (1 - rounding) * driven_peak
    message: "{peak_torque} is less than the motor's peak gives, {driven_peak}; leave it out"
  - field: peak_factor
    when: given(peak_factor) and stated_peak < (1 - rounding) * driven_peak
    message: "gives {stated_peak}, which is less than the motor's peak gives, {driven_peak}; leave it out"
  - field: inertia
    when: given(inertia) and inertia < (1 - rounding) * onward_inertia
    message: "{inertia} is less than that of its loads, {onward_inertia}; leave it out"
  - field: gd2
    when: given(gd2) and gd2 / 4 < (1 - rounding) * onward_inertia
    message: "is less than that of its loads, whose inertia is {onward_inertia}; leave it out"
  - field: driver
    when: given(driver) and given(drive_kind) and driver != drive_kind
    message: is {driver}, but its drive is {drive_kind}
  - field: cylinders
    when: given(cylinders) and given(drive_cylinders) and cylinders != drive_cylinders
    message: is {cylinders}, but its drive has {drive_cylinders}
  - field: constant_power
    when: given(constant_power) and constant_power
    message: would raise the torque of the whole train; check the lowest speed as an assembly of its own
  - {field: driver_power, when: given(driver_power), message: is the motor's power; give it there}
  - {field: driver_peak_factor, when: given(driver_peak_factor), message: is the motor's peak_factor; give it there}
