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
  machine_factor:
    title: Machine factor
    symbol: K1
    source: Selection 1.2, Table 1, note 1
    formula: max(driver_factors.K1, driven_factor)
  hours_factor_range:
    title: What the basis of Fig. 8 says of the hours factor
    source: Fig. 8, remark 1
    basis: derived
    cases:
      - when: hours_per_day >= 8 h
        formula: or_more(1)
        note: 7,200 hours in three years of 25 days a month are 8 h a day.
      - formula: or_more(0)
  fitted_hours_factor:
    title: The law fitted to the hours factor
    source: Selection 5, both examples
    basis: derived
    cases:
      - when: hours_per_day >= 8 h
        formula: cbrt(hours_per_day / 8 h)
        note: It gives 1.357 and 1.442 where the examples read 1.35 and 1.44.
      - formula: between(0, 1)
  highest_allowed_torque:
    title: Highest torque that Table 2 allows
    unit: N*m
    source: Table 2
    cases:
      - {when: form == "large_sliding", formula: max_torque.TD2}
      - formula: max_torque.TD1
  is_on_dashed_curve:
    title: The curve of Fig. 8 is dashed at this speed
    source: Fig. 8, remark 2
    cases:
      - {when: known(dashed(rated_torque)), formula: dashed(rated_torque)}
      - when: form == "disc" and ((size == 125 and speed <= 585 rpm) or (size == 75 and speed <= 1800 rpm))
        presumes: solid-below-examples
        formula: false
      - formula: dashed(rated_torque)
  equivalent_torque:
    title: Equivalent torque
    symbol: Te
    unit: N*m
    source: Selection 1.2
    formula: machine_factor * hours_factor / angle_factor * life_torque
  allowed_peak_torque:
    title: Allowable peak torque
    unit: N*m
    source: Selection 2.2
    cases:
      - {when: starts_or_reverses, formula: max_torque.TD2}
      - formula: highest_allowed_torque
  allowed_angle:
    title: Allowable angle
    unit: deg
    source: The dimension tables
    cases:
      - {when: at_rest, formula: angles.static}
      - formula: angles.dynamic

  allowed_boot_speed:
    title: Allowable speed
    unit: rpm
    source: Selection 3
    cases:
      - {when: form == "large_sliding", formula: large_sliding.speed}
      - {when: form != "coupling", formula: boot_speed_limit}
      - {when: shaft == "none", formula: coupling_speeds.short}
      - {when: shaft == "solid" and high_speed, formula: coupling_speeds.long_high_speed}
      - {when: shaft == "solid", formula: coupling_speeds.long}
      - {when: high_speed, formula: coupling_speeds.long_high_speed, basis: inferred, errata: table-3-pipes}
      - {formula: coupling_speeds.long, basis: inferred, errata: table-3-pipes}
  shaft_diameter:
    title: Outer diameter of the shaft
    symbol: d0
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "disc" and shaft == "pipe", formula: disc.pipe}
      - {when: form == "disc" and high_speed, formula: disc.solid_high_speed}
      - {when: form == "disc", formula: disc.solid}
      - {when: form == "cup" and shaft == "solid", formula: cup.solid}
      - {when: form == "cup", formula: cup.pipe}
      - {when: form == "large_sliding" and shaft == "pipe", formula: large_sliding.pipe}
      - {when: form == "large_sliding", formula: large_sliding.solid}
      - {when: shaft == "pipe", formula: coupling.pipe}
      - {when: high_speed, formula: coupling.solid_high_speed}
      - formula: coupling.solid
  bore_range:
    title: What is known of the shaft's bore
    unit: mm
    source: Handling 3.1, and the dimension tables
    cases:
      - {when: shaft == "solid", formula: 0 mm}
      - when: rated(pipes.weld_bore)
        formula: between(sqrt(2 * pipes.gd2_per_100 / pipes.mass_per_100 - shaft_diameter^2), pipes.weld_bore)
        basis: derived
        note: The bore is printed only where it is turned out for the weld; GD² over mass gives the lower end.
      - {formula: "between(0 mm, shaft_diameter)", basis: derived}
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
  critical_speed:
    title: Critical speed
    symbol: N
    unit: rpm
    source: Handling 2 (5)
    formula: 0.12e9 rpm*mm * sqrt(shaft_diameter^2 + shaft_bore^2) / (joint_centres + extension)^2
  allowed_whirl_speed:
    title: 70% of the critical speed
    unit: rpm
    source: Handling 2 (5)
    formula: 0.7 * critical_speed
  offset_angle:
    title: Angle that the offset makes
    unit: deg
    source: Selection 4, Figs. 17 and 18
    basis: derived
    cases:
      - {when: offset == 0 mm, formula: 0 deg}
      - when: is_short_coupling
        formula: asin(min(1, offset / offset_limit * sin(5 deg)))
        note: The allowable offset makes the allowable angle, 5°.
      - formula: asin(min(1, offset / max(1 mm, joint_centres - compression)))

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
  tabled_compression:
    title: Allowable compression, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "coupling", formula: 0 mm, note: The mounted length may not be below the nominal.}
      - {when: shaft == "spline", formula: cup_travel.spline_compression}
      - {when: not is_steep, formula: cup_travel.to_15_degrees}
      - formula: cup_travel.steep_compression

  tabled_min_length:
    title: Shortest length, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "disc" and shaft == "pipe", formula: disc.min_pipe}
      - {when: form == "disc" and high_speed, formula: disc.min_solid_high_speed}
      - {when: form == "disc", formula: disc.min_solid}
      - {when: shaft == "spline", formula: cup.min_spline}
      - {when: form == "cup" and shaft == "pipe", formula: cup.min_pipe}
      - {when: form == "cup", formula: cup.min_solid}
      - {when: form == "large_sliding" and shaft == "pipe", formula: large_sliding.min_pipe}
      - {when: form == "large_sliding", formula: large_sliding.min_solid}
      - {when: shaft == "pipe", formula: coupling.min_pipe}
      - {when: high_speed, formula: coupling.min_solid_high_speed}
      - formula: coupling.min_solid
  tabled_max_length:
    title: Longest length, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "disc", formula: disc.max_solid}
      - {when: shaft == "spline", formula: cup.max_spline}
      - {when: form == "cup" and shaft == "pipe", formula: cup.max_pipe}
      - {when: form == "cup", formula: cup.max_solid}
      - {when: form == "large_sliding", formula: large_sliding.max_solid}
      - {when: shaft == "pipe", formula: coupling.max_pipe}
      - formula: coupling.max_solid
  tabled_diameter:
    title: Largest diameter, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "disc" and flanged, formula: "max(disc.R, disc_flange.G)"}
      - {when: form == "disc", formula: "max(disc.A, disc.R)"}
      - {when: form == "cup", formula: cup.A}
      - {when: form == "small_sliding", formula: small_sliding.A}
      - {when: form == "large_sliding", formula: large_sliding.A}
      - {when: flanged, formula: coupling.flange}
      - formula: coupling.A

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
  - {group: Mounting, show: [bolts, tightening]}
  - {group: Spare parts, show: boots}
