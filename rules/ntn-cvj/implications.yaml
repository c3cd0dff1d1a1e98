refusals:
  - field: hours_per_day
    when: given(hours_per_day) and hours_per_day > 24 h
    message: "{hours_per_day} is more than a day"
  - field: readings.shaft_speed_limit
    when: given(readings.shaft_speed_limit) and shaft != "none" and stated(readings.shaft_speed_limit) > critical_speed
    message: is above the shaft's critical speed, {critical_speed}; read the chart again

bounds:
  # With a shaft, cvj.offset holds a stated angle against the offset.
  - input: angle
    when: given(offset) and (is_short_coupling or not given(angle))
    at_least: offset_angle
    because: the offset bends the joints that far
    if_broken: ask
  - input: extension
    when: given(length) and is_short_coupling
    at_least: length - coupling.short_length
    because: the length given is that much more than the coupling's own
    if_broken: ask
  - input: compression
    when: given(length) and is_short_coupling
    at_least: coupling.short_length - length
    because: the length given is that much less than the coupling's own
    if_broken: ask

irrelevant:
  - inputs: vertical
    when: is_fixed
    because: disc and cup types may be mounted upright
  - inputs: [hours_per_day, torsional_natural_speed, readings.hours_factor, readings.angle_factor, readings.rated_torque, readings.shaft_bore]
    when: at_rest
    because: at rest nothing wears or resonates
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
  very-long:
    about: longest_length
    text: A pipe shaft is very long beyond 4,000 mm, the longest that the smallest cup types are made.
