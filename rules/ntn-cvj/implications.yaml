refusals:
  - field: span
    when: given(span) and given(length) and is_short_coupling and span != length
    message: "{span} and length, {length}, both say how long this coupling is when mounted; give one"
  # A slipped digit or a wrong unit in a reading would pass anything.
  - field: readings.boot_speed_limit
    when: given(readings.boot_speed_limit) and stated(readings.boot_speed_limit) > 9000 rpm
    message: is over three times the highest speed that Table 3 allows any joint; read the chart again
  - field: readings.standard_make_speed
    when: given(readings.standard_make_speed) and stated(readings.standard_make_speed) > 9000 rpm
    message: is over three times the highest speed that Table 3 allows any joint; read Fig. 11 again
  - field: readings.extension_limit
    when: given(readings.extension_limit) and form == "disc" and stated(readings.extension_limit) > disc.A
    message: is more than the whole spline, which is shorter than the joint's diameter, {disc.A}
  - field: readings.compression_limit
    when: given(readings.compression_limit) and form == "disc" and stated(readings.compression_limit) > disc.A
    message: is more than the whole spline, which is shorter than the joint's diameter, {disc.A}
  - field: readings.shaft_speed_limit
    when: given(readings.shaft_speed_limit) and shaft != "none" and stated(readings.shaft_speed_limit) > critical_speed
    message: is above the shaft's critical speed, {critical_speed}; read the chart again

irrelevant:
  - inputs: vertical
    when: is_fixed
    because: the catalog limits upright use only for sliding types and couplings
  - inputs: [hours_per_day, readings.standard_make_speed, readings.hours_factor, readings.angle_factor, readings.rated_torque, readings.shaft_bore]
    when: at_rest
    because: at rest nothing wears
  - inputs: readings.standard_make_speed
    when: high_speed
    because: this is the high-speed make
  - inputs: [shaft_diameter, span]
    when: form == "small_sliding"
    because: NTN makes the hubs and the shaft of this type to order
  - inputs: shaft_diameter
    when: is_sliding
    because: the hubs of a sliding type are made to order
  - inputs: readings.joint_centres
    when: at_rest and offset == 0 mm
    because: at rest and in line, nothing depends on it

presumptions:
  hours-cube-root:
    about: hours_factor
    text: The hours factor of Fig. 2 is the cube root of the hours over 8 h, which fits both examples, and at most 1 below 8 h.
  fig8-order:
    about: rated_torque
    text: In Fig. 8 a larger disc type is rated at least as high as a smaller one at the same speed.
  fig8-order-of-others:
    about: rated_torque
    text: In Fig. 8 a larger joint is rated at least as high as a smaller one of its type at the same speed.
  fig16-order:
    about: extension_limit
    text: In Fig. 16 a larger joint loses at least as much of its expansion as a smaller one at the same angle.
  boot-speed-order:
    about: boot_speed_limit
    text: A smaller joint may turn at least as fast as a larger one of its type at the same angle.
  shaft-speed-order:
    about: shaft_speed_limit
    text: A larger joint's shaft may turn at least as fast as a smaller one's of the same kind and length.
  solid-below-examples:
    about: rated_torque
    text: A curve of Fig. 8 is solid below a speed at which one of the examples reads it.
  standard-make:
    about: standard_make_speed
    text: The standard make serves as long as its size times its speed is no more than in example 2, a BJ75 at 1,800 rpm.
  disc-lengths:
    about: longest_length
    text: Every disc type is made 500 mm long, where its mass is printed, and a BJ95 is made as short as a BJ125.
  hub-bore:
    about: largest_bore
    text: A semi-finished hub can be bored to two thirds of its outer diameter, as NTN's Tri-Ball flanges of that size can.
  very-long:
    about: longest_length
    text: A pipe shaft is very long beyond 4,000 mm, the longest that the smallest cup types are made.
