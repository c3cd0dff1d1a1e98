charts:
  # These are cells and drawings that did not survive whole. A reading settles them like a chart.
  offset_limit:
    title: Allowable offset
    kind: length
    figures:
      - source: Dimension table PB and PP
        when: form == "coupling"
        curves: {size: unrelated}
        within: coupling.offset
        note: column O
  joint_centres:
    title: Distance between the joint centres
    symbol: l
    kind: length
    favourable: neither
    figures:
      - {source: The distance between the joint centres of your shaft, when: form == "small_sliding"}
      - source: The drawing's distance between the joint centres
        when: shaft != "none"
        curves: {type: unrelated, size: unrelated}
        drawn_as: {title: Length outside the joint centres, kind: length, subtracted_from: length}
        within: centres_range
      - {source: The drawing's joint centres of a short coupling, curves: {type: unrelated, size: unrelated}, within: centres_range}
