document: Screw jack catalog, pages E-67 to E-83

family:
  format: 3
  id: screw-jack
  title: JTA and JTB travelling-nut screw jacks
  # Its own subjects are listed to give its findings their order.
  include:
    - screw-jack/loads.yaml
    - screw-jack/drive.yaml
    - screw-jack/life.yaml
  not_covered:
    - Temperature and duty cycle. These pages give no limit for either, and name no maker.
    - Side loads, and the critical speed of the screw.
    - The life of a JTA, and whether it holds its load without a brake.
    - Input shafts that pass torque on to further jacks, unless they are items of an assembly.
  always_work_out: [input_power, input_torque, starting_torque, holding_torque, standard_stroke]
  example_inputs: {load: 10 kN, ratio: H, input_speed: 1000 rpm}

inputs:
  load:
    title: Working load
    kind: force
    class: required
    help: The axial load while moving.
  ratio:
    title: Gear ratio
    kind: choice
    choices: [H, L]
    class: required
    help: H is the faster worm gear and L the slower. Selection tries both when it is absent.
  input_speed:
    title: Input speed
    kind: rotational_speed
    class: required
    excludes: lift_speed
    help: The speed of the worm shaft. Give this or the lift speed.
  lift_speed:
    title: Lift speed
    kind: velocity
    class: required
    help: The speed of the nut. Give this or the input speed.
  load_direction:
    title: Direction of the load
    kind: choice
    choices: [compression, tension]
    default: compression
    help: Whether the load pushes or pulls on the screw.
  jack_type:
    title: Push or lifting type
    kind: choice
    choices: [push, lifting]
    default: push
    help: The push type U is rated in compression, and the lifting type D in tension. By default it is the one that suits the load.
  support_length:
    title: Unsupported length of the screw
    kind: length
    class: conditional
    positive: true
    help: Needed when the screw is in compression. It is at least the stroke.
  support:
    title: End supports
    kind: choice
    choices: [fixed_free, supported_supported, fixed_supported]
    class: conditional
    help: How the screw's ends are held. Needed in compression. The catalog has no figure for two fixed ends.
  nut_restrained:
    title: The nut is kept from turning
    kind: flag
    default: true
    help: Whether a guide takes the screw's torque.
  stroke:
    title: Stroke
    kind: length
    class: optional
    positive: true
    help: The stroke that is ordered. If any will do that is long enough, give lift_height instead.
  lift_height:
    title: Travel that is needed
    kind: length
    class: optional
    positive: true
    help: How far the nut must move. The result names the next standard stroke.
  cycle_rate:
    title: Cycle rate
    kind: frequency
    class: optional
    positive: true
    help: Return trips in a unit of time, for a life in hours. Without it, those are hours of moving.
  static_load:
    title: Load at rest
    kind: force
    class: optional
    help: The largest axial load while not moving.
  reverse_load:
    title: Reverse load
    kind: force
    class: optional
    help: The largest load against the working direction. It is taken to act while moving.
  motor_power:
    title: Motor power
    kind: power
    class: optional
    help: The power available at the input shaft.
  motor_starting_torque:
    title: Motor starting torque
    kind: torque
    class: optional
    help: The starting torque available at the input shaft.
  brake_torque:
    title: Brake torque
    kind: torque
    class: optional
    help: The holding torque of the brake, at the input shaft.
  required_life:
    title: Required life
    kind: [distance, duration]
    class: optional
    help: The distance that the nut of a JTB must travel, or the hours. No life is printed for a JTA.

part_numbers:
  prefixes: [JTA, JTB]
  example: JTB050
  aliases:
    ^(JT[AB])(\d)$: \g<1>00\2
    ^(JT[AB])(\d\d)$: \g<1>0\2
  patterns:
    - match: (?P<row>JT[AB]\d+)
      row: "{row}"
    - match: (?P<row>JT[AB]\d+) .+
      refuse: the page with the order code is missing; write {row}, and give the options as inputs

selection:
  types: [type]
  order: [specs.capacity, specs.mass]
  tries: [ratio]
