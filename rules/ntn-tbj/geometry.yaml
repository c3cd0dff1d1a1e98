# What ntn-joints/positions.yaml needs to know of a Tri-Ball joint.
values:
  is_pair:
    title: Two single joints, on a shaft of your own
    source: Table 1
    formula: form == "single" and joints_in_line >= 2
  knows_centres:
    title: The distance between the joint centres is known
    source: "4.4"
    basis: derived
    formula: form != "single" or (given(span) and is_pair)
  end_length:
    title: Length outside the joint centres
    unit: mm
    source: "4.4"
    cases:
      - {when: form == "shaft", formula: 2 * shaft_series.centre}
      - {formula: own_length, basis: derived, note: Each centre is near the middle of its joint.}
  joint_centres:
    title: Distance between the joint centres
    symbol: A
    unit: mm
    source: "4.4"
    formula: length - end_length
  centres_along:
    title: Distance between the joint centres, along the shafts
    unit: mm
    source: "4.4"
    basis: derived
    cases:
      - {when: form == "shaft", formula: span - end_length}
      - formula: max(0 mm, span - between(0 mm, 2 * own_length, angle))
        note: Either end of a single joint may face the mating shaft.
  offset_angle:
    title: Angle that the offset makes
    unit: deg
    source: "4.4"
    basis: derived
    cases:
      - {when: offset == 0 mm, formula: 0 deg}
      - when: form == "double"
        formula: asin(min(1, offset / allowed_offset * sin(8 deg)))
        source: "7.2"
        note: The allowable offset makes 8°.
      - {when: given(span), formula: "atan(offset / max(1 mm, centres_along - compression))"}
      - formula: asin(min(1, offset / max(1 mm, joint_centres - compression)))
  least_offset_angle:
    title: Least angle that the offset makes
    unit: deg
    source: "4.4"
    basis: derived
    cases:
      - {when: form == "single", formula: atan(offset / span)}
      - formula: offset_angle
  inward_share:
    title: Share of the travel that goes inwards
    source: The dimension tables
    basis: derived
    formula: straight_compression / (straight_compression + straight_extension)
  fitted_step:
    title: Step of the lengths to choose from
    unit: mm
    source: Notes to the dimension tables
    formula: length_step
  fitted_length:
    title: Nearest length that is made
    unit: mm
    source: The dimension tables
    basis: derived
    formula: min(max(nearest_length, shaft_series.min_length), shaft_series.max_length)
  misfit:
    title: How much longer than nominal it is mounted
    unit: mm
    source: "4.4"
    basis: derived
    cases:
      - {when: form == "shaft", formula: needed_length - length}
      - {when: not given(span), formula: length - own_length}
      - {when: not is_pair, formula: span - own_length}
      - formula: (needed_length - shortest_need - (longest_need - shortest_need) * inward_share) / 2
        note: Your own shaft is taken to be cut to suit, and each joint takes half of the travel.
