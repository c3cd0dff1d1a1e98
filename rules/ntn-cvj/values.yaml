values:
  is_fixed:
    title: A disc or cup type
    source: Table 1 of the types
    formula: form in ["disc", "cup"]
  is_sliding:
    title: A sliding type
    source: Table 1 of the types
    formula: form in ["small_sliding", "large_sliding"]
  is_short_coupling:
    title: A coupling with no shaft
    source: Table 1 of the types
    formula: form == "coupling" and shaft == "none"
  highest_allowed_torque:
    title: Highest torque that Table 2 allows
    unit: N*m
    source: Table 2
    cases:
      - {when: form == "large_sliding", formula: max_torque.TD2}
      - formula: max_torque.TD1
  centres_range:
    title: What is known of the distance between the joint centres
    unit: mm
    source: The dimension tables
    basis: derived
    note: The drawing is lost, so each centre is only known to lie within its joint.
    cases:
      - {when: form == "cup", formula: "max(1 mm, length - 2 * cup.G)", basis: inferred, note: G is printed.}
      - when: form == "disc" and flanged
        formula: max(1 mm, length - 2 * between(0 mm, max(disc.N, disc_flange.Ga)))
      - when: form == "disc"
        formula: max(1 mm, length - 2 * between(0 mm, disc.N))
      - when: form == "large_sliding"
        formula: max(1 mm, length - 2 * between(0 mm, large_sliding.O))
      - formula: max(1 mm, length - between(0 mm, coupling.short_length))
  sliding_range:
    title: What is known of a sliding type's expansion
    unit: mm
    source: Dimension tables F, FSB and FSP
    cases:
      - {when: form == "large_sliding" and angle == 0 deg, formula: large_sliding.straight}
      - {when: form == "large_sliding", formula: "between(0 mm, large_sliding.straight)"}
      - {when: angle == 0 deg, formula: small_sliding.straight}
      - {when: angle < 20 deg, formula: "between(small_sliding.bent, small_sliding.straight)"}
      - {when: angle == 20 deg, formula: small_sliding.bent}
      - formula: between(0 mm, small_sliding.bent)
  is_steep:
    title: The angle is above 15°
    source: The dimension tables
    formula: shaft != "spline" and angle > 15 deg
  tabled_extension:
    title: Allowable extension, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "coupling", formula: coupling.extension}
      - {when: shaft == "spline", formula: cup_travel.spline_extension}
      - {when: not is_steep, formula: cup_travel.to_15_degrees}
      - formula: cup_travel.steep_extension
  mass:
    title: Mass
    unit: kg
    source: The dimension tables
    cases:
      - {when: shaft == "none", formula: weights.mass}
      - formula: weights.mass + (length - weights.at_length) / 100 mm * weights.mass_per_100
  own_gd2:
    title: GD²
    unit: kg*m^2
    source: The dimension tables
    cases:
      - {when: shaft == "none", formula: weights.gd2}
      - formula: weights.gd2 + (length - weights.at_length) / 100 mm * weights.gd2_per_100
  backlash:
    title: Backlash
    unit: deg
    source: Handling 2 (4)
    cases:
      - {when: shaft == "spline", formula: "between(50 arcmin, 100 arcmin)"}
      - formula: between(40 arcmin, 80 arcmin)

facts:
  - {group: Part number, show: [body, type, form, shaft, flanged, high_speed]}
  - {group: Ratings, show: [max_torque, angles]}
  - {group: Ratings, when: 'form in ["coupling", "large_sliding"]', show: allowed_boot_speed}
  - {group: Ratings, when: form == "cup", show: cup_travel}
  - {group: Mass and inertia, show: [mass, own_gd2]}
  - {group: Dimensions, show: [tabled_diameter, backlash]}
  - {group: Dimensions, when: form == "disc", show: disc}
  - {group: Dimensions, when: form == "disc" and flanged, show: disc_flange}
  - {group: Dimensions, when: form == "cup", show: cup}
  - {group: Dimensions, when: form == "small_sliding", show: small_sliding}
  - {group: Dimensions, when: form == "large_sliding", show: large_sliding}
  - {group: Dimensions, when: form == "coupling", show: coupling}
  - {group: Mounting, when: not is_sliding, show: hubs}
  - {group: Mounting, show: [bolts, tightening]}
  - {group: Spare parts, show: boots}
