charts:
  hours_factor:
    title: Hours factor
    symbol: K2
    kind: number
    favourable: low
    figures:
      - id: fig2
        source: Fig. 2
        caption: &hours [hours factor, time factor, 稼働時間係数]
        when: is_fixed
        along: {hours_per_day: rises}
        within: hours_factor_range
        known:
          - {at: {hours_per_day: 20 h}, value: 1.35, source: example 1}
          - {at: {hours_per_day: 24 h}, value: 1.44, source: example 2}
        presumed: {presumes: hours-cube-root, within: fitted_hours_factor}
      - {id: fig4, source: Fig. 4, caption: *hours, sets_aside: true, when: is_sliding, along: {hours_per_day: rises}, within: hours_factor_range}
      - {id: fig6, source: Fig. 6, caption: *hours, sets_aside: true, along: {hours_per_day: rises}, within: hours_factor_range}
  angle_factor:
    title: Angle factor
    symbol: K3
    kind: number
    figures:
      - id: fig3
        source: Fig. 3
        caption: &angle [angle factor, 角度係数]
        when: is_fixed
        along: {angle: falls}
        within: between(0, 1)
        known:
          - {at: {angle: 4 deg}, value: 0.92, source: example 2}
          - {at: {angle: 5 deg}, value: 0.90, source: example 1}
      - {id: fig5, source: Fig. 5, caption: *angle, when: is_sliding, along: {angle: falls}, within: "between(0, 1)"}
      - {id: fig7, source: Fig. 7, caption: *angle, along: {angle: falls}, within: "between(0, 1)"}
  rated_torque:
    title: Torque for a life of 7,200 hours
    symbol: Tr
    kind: torque
    partly_dashed: true
    figures:
      - &fig8
        id: fig8-disc
        source: Fig. 8 (A), disc type
        caption: [equivalent, torque, disc, 等価常用伝達トルク, ディスク形]
        when: form == "disc"
        sets_aside: true
        drawn_as: {title: Power, kind: power, divided_by_axis: true}
        curves: {size: unrelated}
        along: {speed: falls}
        within: between(0 N*m, highest_allowed_torque)
        note: where the curve is dashed, give the word dashed
        known:
          - {at: {size: 125, speed: 585 rpm}, value: 598 N*m, source: example 1}
          - {at: {size: 75, speed: 1800 rpm}, value: 94 N*m, source: example 2}
          - {at: {size: 95, speed: 585 rpm}, value: "between(0 N*m, 544 N*m)", source: "example 1, which passes over this size"}
          - {at: {size: 75, speed: 585 rpm}, value: "between(0 N*m, 544 N*m)", source: "example 1, which passes over this size"}
        presumed: {presumes: fig8-order, curves: {size: rises}}
      - <<: *fig8
        id: fig8-cup
        source: Fig. 8 (A), cup type
        caption: [equivalent, torque, cup, 等価常用伝達トルク, カップ形]
        when: form == "cup"
        known: []
        presumed: null
      - <<: *fig8
        id: fig8-sliding
        source: Fig. 8 (A), sliding type
        caption: [equivalent, torque, sliding, 等価常用伝達トルク, しゅう動式]
        when: is_sliding
        known: []
        presumed: null
      - <<: *fig8
        id: fig8-coupling
        source: Fig. 8 (A), coupling type
        caption: [equivalent, torque, coupling, 等価常用伝達トルク, カップリング式]
        when: form == "coupling"
        known: []
        presumed: null
  boot_speed_limit:
    title: Allowable speed at this angle
    kind: rotational_speed
    figures:
      - {id: fig9, source: Fig. 9, caption: &speed [allowable, speed, 許容回転速度], when: form == "disc", curves: {size: unrelated}, along: {angle: falls}}
      - {id: fig12, source: Fig. 12, caption: *speed, when: form == "cup", curves: {size: unrelated}, along: {angle: falls}}
      - id: small-sliding
        source: NTN's allowable speed
        when: form == "small_sliding"
        curves: {size: unrelated}
        along: {angle: falls}
        note: the catalog gives none for this type
  shaft_speed_limit:
    title: Allowable speed at this length
    kind: rotational_speed
    figures:
      - &fig10
        id: fig10
        source: Fig. 10
        caption: *speed
        when: form == "disc"
        curves: {size: unrelated, shaft: unrelated, high_speed: unrelated}
        along: {length: falls}
      - {id: fig14, source: Fig. 14, caption: *speed, when: shaft == "spline", curves: {size: unrelated}, along: {length: falls}}
      - {<<: *fig10, id: fig13, source: Fig. 13, when: form == "cup", curves: {size: unrelated, shaft: unrelated}}
      - {<<: *fig10, id: fig15, source: Fig. 15, when: form == "coupling" and shaft != "none"}
  extension_limit:
    title: Allowable extension at this angle
    kind: length
    figures:
      - &fig16
        id: fig16
        source: Fig. 16
        caption: [allowable expansion, 許容伸縮量]
        drawn_as: {title: Reduction 2a, kind: length, subtracted_from: large_sliding.straight, only: true}
        when: form == "large_sliding"
        curves: {size: unrelated}
        along: {angle: falls}
        within: sliding_range
        note: the 0° figure of the table less the chart's 2a
      - &small
        id: small-sliding
        source: NTN's expansion of the F series
        when: form == "small_sliding"
        curves: {size: unrelated}
        along: {angle: falls}
        within: sliding_range
        note: the catalog gives 0° and 20° only
      - &disc
        source: Dimension table DB and DP
        when: form == "disc"
        curves: {size: unrelated}
        errata: disc-table
        note: the cell is illegible
      - &cup
        source: The dimension table's expansion of cup types
        when: form == "cup"
        curves: {size: unrelated, shaft: unrelated, is_steep: unrelated}
        within: tabled_extension
      - &coupling
        source: The dimension table's expansion of couplings
        curves: {size: unrelated}
        within: tabled_extension
  compression_limit:
    title: Allowable compression at this angle
    kind: length
    figures:
      - *fig16
      - *small
      - *disc
      - {<<: *cup, within: tabled_compression}
      - {<<: *coupling, within: tabled_compression}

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
  shortest_length:
    title: Shortest length made
    kind: length
    favourable: low
    figures:
      - source: The dimension table's shortest length
        when: shaft != "none"
        curves: &shafts {form: unrelated, size: unrelated, shaft: unrelated, high_speed: unrelated}
        within: tabled_min_length
  longest_length:
    title: Longest length made
    kind: length
    figures:
      - source: NTN's longest length for this shaft
        when: form in ["disc", "large_sliding"] and shaft == "pipe"
        curves: {form: unrelated, size: unrelated}
        note: none is printed, and NTN must approve a very long shaft
        within: or_more(1000 mm)
        presumed: {presumes: very-long, within: 4000 mm}
      - {source: The dimension table's longest length, when: shaft != "none", curves: *shafts, within: tabled_max_length}
  outer_diameter:
    title: Largest diameter
    kind: length
    favourable: low
    figures:
      - source: The dimension table's largest diameter
        curves: {form: unrelated, size: unrelated, flanged: unrelated}
        within: tabled_diameter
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
  shaft_bore:
    title: Bore of the shaft
    symbol: d1
    kind: length
    figures:
      - {source: The bore of the pipe, when: shaft != "none", curves: *shafts, within: bore_range}
