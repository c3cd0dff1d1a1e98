# What `describe` says of a part.
values:
  nominal_bore:
    title: Bore, or the series where there is no boss
    unit: mm
    source: "5"
    cases:
      - {when: rated(bore), formula: bore}
      - formula: series * 1 mm
  mass:
    title: Mass
    unit: kg
    source: The dimension tables
    cases:
      - when: form == "shaft"
        formula: shaft_series.mass + (length - shaft_series.at_length) / 100 mm * shaft_series.mass_per_100
      - {when: type == "SF", formula: single_flange.mass}
      - {when: type == "SFF", formula: single_semi_finished.mass}
      - {when: type == "DB", formula: double_boss.mass}
      - {when: type == "DF", formula: double_flange.mass}
      - {when: type == "DFF", formula: double_semi_finished.mass}
      - {when: type == "SB", formula: single_boss.mass}
      - formula: not_rated("no mass is printed for the welded types")
  own_gd2:
    title: GD²
    unit: kg*m^2
    source: The dimension tables
    cases:
      - when: form == "shaft"
        formula: shaft_series.gd2 + (length - shaft_series.at_length) / 100 mm * shaft_series.gd2_per_100
      - {when: type == "SFF", formula: single_semi_finished.gd2}
      - {when: type == "DFF", formula: double_semi_finished.gd2}
      - formula: not_rated("no GD² is printed for this type")
  own_backlash:
    title: Backlash, as a guide
    unit: deg
    source: "7.4"
    cases:
      - {when: form == "single", formula: backlash.single}
      - formula: 2 * backlash.single
  pin_diameter:
    title: Pin diameter O
    unit: mm
    source: Dimension table SB
    formula: single_boss.O

facts:
  - {group: Part number, show: [type, form, series, bore, m_variant, end, shaft]}
  - {group: Ratings, show: [max_torque, angles, capacity.last, straight_extension, straight_compression]}
  - {group: Ratings, when: form == "double", show: allowed_offset}
  - {group: Mass and inertia, show: [mass, own_gd2]}
  - {group: Dimensions, show: [outer_diameter, own_backlash]}
  - {group: Dimensions, when: type == "SB", show: single_boss}
  - {group: Dimensions, when: type == "SF", show: single_flange}
  - {group: Dimensions, when: type == "SFF", show: single_semi_finished}
  - {group: Dimensions, when: type == "SBW", show: single_welded}
  - {group: Dimensions, when: type == "DB", show: double_boss}
  - {group: Dimensions, when: type == "DF", show: double_flange}
  - {group: Dimensions, when: type == "DFF", show: double_semi_finished}
  - {group: Dimensions, when: type == "DBW", show: double_welded}
  - {group: Dimensions, when: form == "shaft", show: [shaft_series, length_step, joint_centres]}
  - group: Dimensions
    when: form == "shaft" and end == "boss"
    show: [single_boss.J, single_boss.M, single_boss.O, single_boss.D, single_boss.C, single_boss.U]
  - {group: Dimensions, when: 'end in ["flange", "semi_finished"]', show: flange}
  - {group: Dimensions, when: end == "semi_finished", show: semi_finished_flange}
  - {group: Mounting, when: 'end in ["flange", "semi_finished"]', show: bolts}
  - {group: Mounting, when: rated(bore), show: pin_holes}
  - {group: Spare parts, when: form != "double", show: [single_boots, tube_pins]}
  - {group: Spare parts, when: form == "double", show: double_boots}
  - {group: Spare parts, when: end == "boss" and type != "SBW", show: race_pins}
