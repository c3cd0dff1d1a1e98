refusals:
  - field: input_speed
    when: at_rest and (given(required_life) or given(motor_power) or given(motor_starting_torque))
    message: >-
      is 0, but required_life, motor_power or motor_starting_torque says that the jack moves; give
      its speed, and the load at rest as static_load

bounds:
  - input: support_length
    at_least: stated(stroke)
    because: at the end of its stroke the nut is at least that far out

irrelevant:
  - inputs: [support, support_length]
    when: load_direction == "tension" and not given(reverse_load)
    because: a screw in tension does not buckle
  - inputs: brake_torque
    when: type == "JTA"
    because: the catalog asks for no brake on a trapezoidal screw, and prints no holding torque for it
  - inputs: ratio
    when: type == "JTA" and at_rest
    because: at rest the load is limited by the screw alone
  - inputs: readings.load_limit
    when: at_rest
    because: the jack is at rest
  - inputs: [readings.travel_life]
    when: not given(required_life)
    because: no life is required
  - inputs: [readings.creep_efficiency]
    when: not given(motor_power)
    because: no motor power is given

presumptions:
  life-order:
    about: travel_life
    text: A larger JTB travels at least as far as a smaller one under the same load.
  starting-torque:
    about: starting_torque
    text: The starting torque rises in a straight line from the no-load torque to its figure at the nominal capacity.
  holding-torque:
    about: holding_torque
    text: The holding torque is in proportion to the load; it is printed for the nominal capacity.

restatements:
  - {instead_of: lift_speed, give: {input_speed: worm_speed}}
