values:
  machine_factor:
    title: Machine factor
    symbol: K1
    source: Table 3, note 1
    formula: max(driver_factors.K1, driven_factor)
  angle_factor:
    title: Angle factor
    symbol: K2
    source: 4.2 (3)
    formula: angle_factors.K2
  equivalent_torque:
    title: Equivalent torque
    symbol: Te
    unit: N*m
    source: 4.2 (4)
    formula: machine_factor / angle_factor * life_torque
  rated_torque:
    title: Rated torque
    symbol: Tr
    unit: N*m
    source: 4.2 (5)
    formula: capacity.torque
  allowed_peak_torque:
    title: Allowable peak torque
    unit: N*m
    source: 4.2 (6)
    cases:
      - {when: starts_or_reverses, formula: max_torque.reversing}
      - {when: at_rest, formula: max_torque.static}
      - formula: max_torque.one_way
  allowed_angle:
    title: Allowable angle
    unit: deg
    source: The dimension tables
    cases:
      - {when: at_rest, formula: angles.static}
      - formula: angles.dynamic

  allowed_shaft_speed:
    title: Allowable speed of the shaft
    unit: rpm
    source: 4.2 (7)
    cases:
      - {when: shaft == "spline", formula: shaft_speed_limit / 2}
      - formula: shaft_speed_limit

  straight_extension:
    title: Allowable extension at 0°
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "shaft", formula: shaft_series.extension}
      - {when: type == "SB", formula: single_boss.extension}
      - {when: type == "SF", formula: single_flange.extension}
      - {when: type == "SFF", formula: single_semi_finished.extension}
      - {when: type == "SBW", formula: single_welded.extension}
      - formula: double_expansion
  straight_compression:
    title: Allowable compression at 0°
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "shaft", formula: shaft_series.compression}
      - {when: type == "SB", formula: single_boss.compression}
      - {when: type == "SF", formula: single_flange.compression}
      - {when: type == "SFF", formula: single_semi_finished.compression}
      - {when: type == "SBW", formula: single_welded.compression}
      - formula: double_expansion
  double_expansion:
    title: Allowable expansion either way at 0°
    unit: mm
    source: The dimension tables
    cases:
      - {when: type == "DB", formula: double_boss.expansion}
      - {when: type == "DF", formula: double_flange.expansion}
      - {when: type == "DFF", formula: double_semi_finished.expansion}
      - formula: double_welded.expansion
  share_of_expansion:
    title: Share of the 0° expansion that is left at this angle
    source: "4.3"
    cases:
      - {when: known(angle) and angle == 0 deg and not (given(offset) and offset > 0 mm), formula: 1}
      - {formula: "between(0, 1)", note: It falls as the angle rises.}
  allowed_extension:
    title: Allowable extension
    unit: mm
    source: "4.3"
    cases:
      - {when: shaft == "spline", formula: shaft_series.extension}
      - formula: extension_limit
  allowed_compression:
    title: Allowable compression
    unit: mm
    source: "4.3"
    cases:
      - {when: shaft == "spline", formula: shaft_series.compression}
      - formula: compression_limit

  allowed_offset:
    title: Allowable offset
    symbol: Sc
    unit: mm
    source: "7.2"
    cases:
      - {when: type == "DB", formula: double_boss.Sc}
      - {when: type == "DF", formula: double_flange.Sc}
      - {when: type == "DFF", formula: double_semi_finished.Sc}
      - formula: double_welded.Sc
  joint_centres:
    title: Distance between the joint centres
    symbol: A
    unit: mm
    source: "4.4"
    formula: length - 2 * shaft_series.centre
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
      - formula: asin(min(1, offset / max(1 mm, joint_centres - compression)))
  own_length:
    title: Length of the part
    unit: mm
    source: The dimension tables
    cases:
      - {when: type == "SB", formula: single_boss.A}
      - {when: type == "SF", formula: single_flange.A}
      - {when: type == "SFF", formula: single_semi_finished.La}
      - {when: type == "SBW", formula: single_welded.Aw}
      - {when: type == "DB", formula: double_boss.A}
      - {when: type == "DF", formula: double_flange.A}
      - {when: type == "DFF", formula: double_semi_finished.La}
      - formula: double_welded.Aw
  takes_a_hub:
    title: The shaft goes into a hub that is made for it
    source: Table 1
    formula: (end in ["flange", "welded"] or type == "SBW") and not (rated(bore) and shaft_diameter == bore)
  length_step:
    title: Step in which lengths are made
    unit: mm
    source: Notes to the dimension tables
    cases:
      - {when: shaft == "spline", formula: 5 mm}
      - formula: 1 mm
  outer_diameter:
    title: Largest diameter
    unit: mm
    source: The dimension tables
    cases:
      - when: end in ["flange", "semi_finished"]
        formula: flange.B
      - {when: type == "DB", formula: "max(double_boss.U, double_boss.W)", errata: double-boot}
      - {when: type == "DBW", formula: "max(double_welded.U, double_welded.W)", errata: double-boot}
      - {when: type == "SBW", formula: single_welded.U}
      - formula: single_boss.U

charts:
  boot_speed_limit:
    title: Allowable speed at this angle
    kind: rotational_speed
    figures:
      - id: fig5
        source: Fig. 5
        caption: [allowable rotating speed, 作動角と許容回転数]
        curves: {series: unrelated}
        presumed: {presumes: fig5-order, curves: {series: falls}}
        along: {angle: falls}
        known:
          - at: {series: 16, angle: 5 deg}
            value: between(2800 rpm, 3500 rpm)
            source: the worked example, in Japanese and in English
            errata: boot-speed-editions
  shaft_speed_limit:
    title: Allowable speed at this length, before halving
    kind: rotational_speed
    figures:
      - id: fig6
        source: Fig. 6
        caption: [allowable rotating speed, 許容回転数]
        curves: {type: unrelated, series: unrelated}
        along: {length: falls}
        when: form == "shaft"
        note: the chart's own figure, not halved
  extension_limit:
    title: Allowable extension at this angle
    kind: length
    figures:
      - &fig7
        id: fig7
        source: Fig. 7
        caption: [allowable expansion, 許容伸縮量]
        when: form == "single"
        curves: {series: unrelated}
        along: {angle: falls}
        within: share_of_expansion * straight_extension
      - &fig8 {<<: *fig7, id: fig8, source: Fig. 8, when: form == "double"}
      - &fig9 {<<: *fig7, id: fig9, source: Fig. 9, when: 'shaft in ["solid", "pipe"]'}
  compression_limit:
    title: Allowable compression at this angle
    kind: length
    figures:
      - {<<: *fig7, within: share_of_expansion * straight_compression}
      - {<<: *fig8, within: share_of_expansion * straight_compression}
      - {<<: *fig9, within: share_of_expansion * straight_compression}
