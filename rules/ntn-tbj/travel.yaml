# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.extension
    title: Extension
    source: 4.3, Figs. 7 to 9
    require: drawn_out <= allowed_extension
    otherwise: fail
    advice: BT and FT travel furthest, but beyond their figure the spline comes apart.
    examples:
      - {part: TBJ16SB, angle: 0 deg, extension: 3.5 mm, expect: pass, limit: 3.5 mm}
      - {part: TBJ16SB, extension: 2 mm, expect: unknown, limit: "between(0 mm, 3.5 mm)"}
      - {part: TBJ16BB300, angle: 0 deg, offset: 1 mm, extension: 7 mm, expect: unknown}
      - {part: TBJ16SB, slides_under_torque: true, expect: unknown}
      - {part: TBJ16SB, length: 84 mm, expect: fail, value: 4 mm}
      - {part: TBJ16DF, extension: 6.1 mm, expect: fail}
      - {part: TBJ42FT1000, extension: 71 mm, expect: fail, limit: 70 mm}
      - {part: TBJ42FT1000F, extension: 75 mm, expect: pass}
      - {part: TBJ16DB, angle: 0 deg, length: 102 mm, expect: pass, value: 2 mm}
      - {part: TBJ16DB, angle: 0 deg, length: 102 mm, extension: 3 mm, expect: pass, value: 3 mm}
      - {part: TBJ16DB, angle: 0 deg, span: 102 mm, extension: 3 mm, expect: pass, value: 5 mm}
      - {part: TBJ16BT500, length: 503 mm, expect: pass, value: 3 mm}
      - {part: TBJ16BT500, span: 472 mm, offset: 300 mm, expect: fail, value: 72 mm}
      # Of 8 mm between the positions, 7 go outwards, and each of two single joints takes half.
      - {part: TBJ16SB, angle: 0 deg, positions: [{span: 500 mm}, {span: 508 mm}], expect: pass, value: 3.5 mm}

  - id: tbj.compression
    title: Compression
    source: 4.3, Figs. 7 to 9
    require: pushed_in <= allowed_compression
    otherwise: fail
    advice: The double types, BT and FT can be pushed in further.
    examples:
      - {part: TBJ16SB, angle: 0 deg, compression: 0.6 mm, expect: fail, limit: 0.5 mm}
      - {part: TBJ16BB300, angle: 0 deg, compression: 1 mm, expect: pass}
      - {part: TBJ16BT500, compression: 35 mm, expect: pass}
      - {part: TBJ16DB, angle: 0 deg, length: 98 mm, expect: pass, value: 2 mm}
      - {part: TBJ16DB, angle: 0 deg, length: 98 mm, compression: 3 mm, expect: pass, value: 3 mm}
      - {part: TBJ16BT500, span: 490 mm, compression: 30 mm, expect: fail, value: 40 mm}

  - id: tbj.travel_at_rest
    title: Travel at the angle at rest
    source: 4.3, Figs. 7 to 9
    when: given(static_angle) and shaft != "spline" and static_angle > angle
    require: drawn_out + pushed_in <= 0 mm
    otherwise: warn
    message: The travel is proved for the running angle, and less is allowed at the angle at rest.
    advice: If it travels there too, add that as a position with a speed of 0 rpm.
    utilization: false
    examples:
      - {part: TBJ16SB, static_angle: 15 deg, expect: pass}
      - {part: TBJ16SB, static_angle: 15 deg, extension: 1 mm, expect: warn}
      - {part: TBJ16SB, static_angle: 5 deg, extension: 1 mm, expect: not_applicable}
      - {part: TBJ16BT500, static_angle: 15 deg, extension: 1 mm, expect: not_applicable}

  - id: tbj.offset
    title: Offset between the shafts
    source: 4.4, 7.2
    otherwise: fail
    checks:
      - when: form == "double"
        require: offset <= allowed_offset
        advice: Align the shafts, or choose a shaft series.
      - when: form == "shaft" and states_offset
        require: offset_angle <= allowed_angle
        message: The offset bends the joints too far.
        advice: Choose a longer shaft.
        utilization: false
    examples:
      - {part: TBJ16DB, offset: 2 mm, expect: pass}
      - {part: TBJ16DB, offset: 2.1 mm, expect: fail, limit: 2 mm}
      - {part: TBJ16BB272, offset: 17.4 mm, expect: pass, value: 4.991 deg, limit: 18 deg}
      - {part: TBJ16FB236, offset: 17.5 mm, expect: pass, value: 5.020 deg}
      - {part: TBJ16BB272, offset: 201 mm, expect: fail, value: 90 deg}
      - {part: TBJ16BT372, offset: 24 mm, compression: 30 mm, expect: pass, value: 5.100 deg}
      - {part: TBJ16SB, offset: 1 mm, expect: not_applicable}

values:
  share_of_expansion:
    title: Share of the 0° expansion that is left at this angle
    source: "4.3"
    cases:
      - {when: known(angle) and angle == 0 deg, formula: 1}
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

charts:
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
