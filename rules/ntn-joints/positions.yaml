# Where the two shafts stand, and the angle, the travel and the length that follow from that.
# Each family says what is its own: offset_angle, misfit, end_length, inward_share and fitted_step.
document: NTN 5602-IV
shared: true

inputs:
  span:
    title: Span
    symbol: Ls
    kind: length
    class: optional
    positive: true
    help: >-
      Along the shafts, between the two places where the joint ends when it is mounted. With the offset
      it gives the angle, the travel and the nearest length that is made.
  offset_x:
    title: Offset sideways
    symbol: X
    kind: length
    signed: true
    default: 0 mm
    excludes: offset
    help: With offset_y, in place of the offset.
  offset_y:
    title: Offset upwards
    symbol: Y
    kind: length
    signed: true
    default: 0 mm
    excludes: offset
    help: With offset_x, in place of the offset.
  shaft_angle:
    title: Angle between the shafts
    symbol: β
    kind: angle
    default: 0 deg
    excludes: angle
    help: If the shafts are not parallel. It is added to the angle that the offset makes.
  shaft_diameter:
    title: Mating shaft diameter
    kind: length
    class: optional
    positive: true
    help: Of the driving shaft, or of both if they are alike.
  driven_shaft_diameter:
    title: Driven shaft diameter
    kind: length
    class: optional
    positive: true
    help: If it differs from the driving shaft's.

further_points:
  - title: the driven shaft
    made_by: driven_shaft_diameter
    when: given(driven_shaft_diameter)
    give: {shaft_diameter: driven_shaft_diameter}

withdrawals:
  - default_of: offset
    when: given(offset_x) or given(offset_y)
    because: its two parts are given
    instead: sqrt(offset_x^2 + offset_y^2)
  - default_of: [extension, compression]
    when: given(positions) and known(longest_need)
    because: the positions hold the travel
    instead: 0 mm
  - default_of: angle
    when: >-
      (given(shaft_angle) or (states_offset and (offset > 0 mm or given(span) or given(positions))))
      and (offset == 0 mm or knows_centres)
    because: the offset bends the joints
    instead: offset_angle + shaft_angle
  - default_of: length
    when: shaft != "none" and known(longest_need) and known(fitted_length)
    because: the span is given
    instead: fitted_length

irrelevant:
  - inputs: slides_under_torque
    when: given(positions)
    because: this type slides between the positions, each of which is checked

bounds:
  - {input: offset, when: not given(offset), at_least: abs(stated(offset_x)), because: that is one part of it}
  - {input: offset, when: not given(offset), at_least: abs(stated(offset_y)), because: that is one part of it}
  - input: angle
    when: states_offset and knows_centres
    at_least: least_offset_angle
    because: the offset bends the joints that far
    if_broken: add

values:
  states_offset:
    title: An offset is given
    source: "4.4"
    formula: given(offset) or given(offset_x) or given(offset_y)
  needed_length:
    title: Length that fits the span and the offset
    unit: mm
    source: "4.4"
    basis: derived
    formula: end_length + sqrt((span - end_length)^2 + offset^2)
  length_at_position:
    title: Length that fits each position
    unit: mm
    source: "4.4"
    basis: derived
    for_each: position in positions
    cases:
      - when: known(position.offset_x) and known(position.offset_y) and not given(position.offset)
        formula: end_length + sqrt((position.span - end_length)^2 + position.offset_x^2 + position.offset_y^2)
      - when: known(position.offset_x) and not given(position.offset)
        formula: end_length + sqrt((position.span - end_length)^2 + position.offset_x^2)
      - when: known(position.offset_y) and not given(position.offset)
        formula: end_length + sqrt((position.span - end_length)^2 + position.offset_y^2)
      - when: known(position.offset)
        formula: end_length + sqrt((position.span - end_length)^2 + position.offset^2)
      - formula: position.span
  shortest_need:
    title: Shortest length that is needed
    unit: mm
    source: "4.4"
    basis: derived
    cases:
      - {when: given(positions), formula: min(length_at_position for position in positions)}
      - formula: needed_length
  longest_need:
    title: Longest length that is needed
    unit: mm
    source: "4.4"
    basis: derived
    cases:
      - {when: given(positions), formula: max(length_at_position for position in positions)}
      - {when: given(span), formula: needed_length}
      - formula: missing(span)
  best_length:
    title: Length that shares out the travel best
    unit: mm
    source: "4.4"
    basis: derived
    formula: (shortest_need - compression) * (1 - inward_share) + (longest_need + extension) * inward_share
  nearest_length:
    title: Nearest length in the steps that are made
    unit: mm
    source: "4.4"
    basis: derived
    formula: fitted_step * floor(best_length / fitted_step + inward_share)
  is_mounted_off_length:
    title: A joint without a shaft is mounted at the length given
    source: "7.2"
    basis: derived
    formula: given(length) and shaft == "none" and not given(span)
  true_misfit:
    title: How much longer than nominal it is mounted, without rounding errors
    unit: mm
    source: "4.3"
    basis: derived
    # A span in inches may differ from the same length in millimetres in its 16th digit.
    cases: [{when: known(misfit) and abs(misfit) < 0.000001 mm, formula: 0 mm}, formula: misfit]
  drawn_out:
    title: Extension from the nominal length
    unit: mm
    source: "4.3"
    cases:
      - {when: given(span), formula: "max(0 mm, extension + true_misfit)", basis: derived}
      - when: is_mounted_off_length and not (known(extension) and extension >= true_misfit)
        formula: max(0 mm, extension + true_misfit)
        basis: derived
      - formula: extension
  pushed_in:
    title: Compression from the nominal length
    unit: mm
    source: "4.3"
    cases:
      - {when: given(span), formula: "max(0 mm, compression - true_misfit)", basis: derived}
      - when: is_mounted_off_length and not (known(compression) and compression + true_misfit >= 0 mm)
        formula: max(0 mm, compression - true_misfit)
        basis: derived
      - formula: compression
