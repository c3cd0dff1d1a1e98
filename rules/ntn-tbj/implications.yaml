refusals:
  - field: angle
    when: given(offset) and form == "single" and joints_in_line >= 2 and offset > 0 mm and angle == 0 deg
    message: is 0°, but an offset of {offset} bends both joints; give the angle that it makes
  # A slipped digit or a wrong unit in a reading would pass any speed.
  - field: readings.boot_speed_limit
    when: given(readings.boot_speed_limit) and stated(readings.boot_speed_limit) > 7200 rpm
    message: is over twice the highest speed that Table 5 rates for any series; read Fig. 5 again
  - field: readings.shaft_speed_limit
    when: given(readings.shaft_speed_limit) and form == "shaft" and stated(readings.shaft_speed_limit) > whirl_ceiling
    message: is above {whirl_ceiling}, where any steel shaft of this diameter and length whirls

bounds:
  # On a shaft series, tbj.offset holds a stated angle against the offset.
  - input: angle
    when: given(offset) and (form == "double" or (form == "shaft" and not given(angle)))
    at_least: offset_angle
    because: the offset bends the joints that far
    if_broken: ask
  - input: extension
    when: given(length) and form != "shaft"
    at_least: length - own_length
    because: the length given is that much more than the part's own
    if_broken: ask
  - input: compression
    when: given(length) and form != "shaft"
    at_least: own_length - length
    because: the length given is that much less than the part's own
    if_broken: ask

irrelevant:
  - inputs: vertical
    when: shaft != "spline"
    because: only a sliding spline is limited when upright
  - inputs: joints_in_line
    when: form != "single"
    because: this part has both its joints

presumptions:
  fig5-order:
    about: boot_speed_limit
    text: In Fig. 5 a smaller series may turn at least as fast as a larger one at the same angle.
  fig6-order:
    about: shaft_speed_limit
    text: In Fig. 6 a larger series may turn at least as fast as a smaller one of the same type and length.

values:
  whirl_ceiling:
    title: Highest critical speed that the shaft could have
    unit: rpm
    source: NTN 5603-V/J, Handling 2 (5)
    basis: derived
    formula: 0.12e9 rpm*mm * sqrt(2) * shaft_series.diameter / max(1 mm, joint_centres)^2
    note: A tube with no wall is the stiffest for its weight.
