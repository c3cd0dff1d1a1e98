document: mechrules

family:
  format: 3
  id: drive-motor
  title: Motor
  include: [drive/flows.yaml]
  always_work_out: [needed_power, standard_power, needed_start, needed_brake]
  not_covered:
    - The motor's heating and duty type, and the inertia of its own rotor, which a sudden jam can add to its peak.
    - The direction in which each shaft turns.
  example_inputs:
    {power: 1 kW, speed: 100 rad/s, peak_factor: 2, onward_torque: 5 N*m, open_torque: 0 N*m, onward_start: 5 N*m, onward_hold: 0 N*m}

role:
  element: motor
  place: source
  passes:
    drive_speed: speed
    drive_torque: offered_torque
    drive_kind: stated_driver
    drive_cylinders: stated_cylinders
    drive_stop_time: stated_stop_time
    drive_start_time: stated_start_time
    drive_peak: highest_torque
    drive_overload: overload
    drive_braking: stated_brake
    brake_reserve: reserve
    drive_reverses: train_reverses
    drive_starts: train_starts
  shows: {speed: speed, torque: running_torque, peak_torque: highest_torque}
  chooses: {power: standard_power}
  remedies: [power, starting_torque, brake_torque]

inputs:
  power: {title: Rated power, symbol: P, kind: power, class: required, positive: true, help: A selection chooses it if it is left out.}
  speed: {title: Speed, symbol: n, kind: rotational_speed, class: required, positive: true, help: Under load.}
  peak_factor:
    title: Peak factor
    symbol: kp
    kind: number
    class: required
    help: Its highest torque over its rated torque. For an induction motor on the mains, that is the pull-out torque.
  running_share:
    title: Share of its power in running
    symbol: s
    kind: number
    default: 1
    positive: true
    help: What a branch takes that ends without a load.
  starting_torque:
    title: Starting torque
    kind: torque
    class: conditional
    help: Needed only if the loads take more than the rated torque to start.
  brake_torque: {title: Brake torque, kind: torque, class: optional, help: Of a brake on the motor's shaft.}
  reverses: {title: Reverses, kind: flag, default: false, help: Whether it runs both ways. A jack or a hoist makes it do so.}
  frequent_starts: {title: Frequent starts and stops, kind: flag, class: optional}
  driver:
    title: Kind of motor
    kind: choice
    choices: [electric_motor, turbine, gasoline_engine, diesel_engine]
    class: optional
    help: An electric motor, unless it is stated.
  cylinders: {title: Cylinders, kind: count, class: optional, positive: true, help: Of an engine.}
  stop_time:
    {title: Time to stop or start, kind: duration, unit: s, class: optional, positive: true, help: The shortest. Each load then needs its inertia.}
  start_time: {title: Time to start, symbol: t, kind: duration, unit: s, class: optional, positive: true, help: Each load then needs its inertia.}
  jacks_in_step:
    title: Its jacks lift one load
    kind: flag
    class: conditional
    help: Needed only if jacks that carry no platform lift at different speeds.

refusals:
  - field: peak_factor
    when: given(peak_factor) and peak_factor < 1
    message: is below 1, so the peak would be below the rated torque
  - field: running_share
    when: given(running_share) and running_share > 1
    message: is above 1, which would overload the motor
  - field: starting_torque
    when: given(starting_torque) and starting_torque > (1 + rounding) * highest_torque
    message: "{starting_torque} is above the highest torque that peak_factor gives, {highest_torque}"
  - field: cylinders
    when: given(cylinders) and given(driver) and driver in ["electric_motor", "turbine"]
    message: is {cylinders}, but the driver, {driver}, has no cylinders

presumptions:
  motor-starts:
    about: available_start
    text: An electric motor starts with at least its rated torque.

form:
  groups:
    - {title: Rating, inputs: [power, speed, peak_factor, brake_torque]}
    - {title: Running, folded: true, inputs: [running_share, reverses, jacks_in_step, driver, cylinders]}
    - {title: Starting, folded: true, inputs: [starting_torque, frequent_starts, stop_time, start_time]}
