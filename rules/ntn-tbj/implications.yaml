refusals:
  - field: angle
    when: states_offset and is_pair and not given(span) and offset > 0 mm and angle == 0 deg
    message: is 0°, but an offset of {offset} bends both joints; give the angle that it makes, or the span
  - field: span
    when: given(span) and given(length) and form != "shaft" and not is_pair and span != length
    message: "{span} and length, {length}, both say how long this joint is when mounted; give one"
  # A slipped digit or a wrong unit in a reading would pass any speed.
  - field: readings.boot_speed_limit
    when: given(readings.boot_speed_limit) and stated(readings.boot_speed_limit) > 7200 rpm
    message: is over twice the highest speed that Table 5 rates for any series; read Fig. 5 again
  - field: readings.shaft_speed_limit
    when: given(readings.shaft_speed_limit) and form == "shaft" and stated(readings.shaft_speed_limit) > whirl_ceiling
    message: is above {whirl_ceiling}, where any steel shaft of this diameter and length whirls

bounds:
  - {input: intermediate_bore, when: given(intermediate_bore), at_most: stated(intermediate_diameter), because: that is the outside of the tube}

irrelevant:
  - inputs: vertical
    when: shaft != "spline"
    because: only a sliding spline is limited when upright
  - inputs: joints_in_line
    when: form != "single"
    because: this part has both its joints
  - inputs: [intermediate_diameter, intermediate_bore]
    when: not is_pair or at_rest
    because: no shaft of your own turns between two joints
  - inputs: hours_per_day
    because: Table 5 is for 7,200 running hours, however they are spread

presumptions:
  parallel-shafts:
    about: own_shaft_length
    text: The shafts are parallel, so that the offset alone makes the angle.
  own-shaft:
    about: own_shaft_diameter
    text: The shaft between two single joints is at least as many millimetres thick as their series number.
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
