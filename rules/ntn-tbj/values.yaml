values:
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
