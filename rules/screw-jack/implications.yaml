refusals:
  - field: input_speed
    when: at_rest and (requires_life or given(cycle_rate) or given(motor_power) or given(motor_starting_torque))
    message: >-
      is 0, but required_life, cycle_rate, motor_power or motor_starting_torque says that the jack moves; give
      its speed, and the load at rest as static_load
  - field: cycle_rate
    when: given(cycle_rate) and not at_rest and mean_speed > 1.01 * nut_speed
    message: takes a mean speed of {mean_speed}, but the nut moves at {nut_speed}

withdrawals:
  - default_of: load_direction
    when: given(jack_type) and stated(jack_type) == "lifting"
    because: a lifting type is made to pull
  - {default_of: jack_type, when: load_direction == "tension", because: the load pulls, instead: lifting}

bounds:
  - {input: stroke, when: given(stroke), at_least: stated(lift_height), because: the nut must move that far}
  - input: support_length
    when: not given(stroke)
    at_least: stated(lift_height)
    because: at the end of its travel the nut is at least that far out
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
    when: not requires_life
    because: no life is required
  - inputs: cycle_rate
    when: not given(required_life.duration)
    because: no life in hours is required
  - inputs: lift_height
    when: given(stroke)
    because: the stroke covers it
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
