# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.boot_speed
    title: Speed of the boot
    source: Selection 3, Table 3, Figs. 9 and 12
    when: not at_rest
    require: speed <= allowed_boot_speed
    otherwise: fail
    advice: Reduce the speed or the angle; a coupling is faster with H.
    examples:
      - {part: BC100PB500, expect: fail, limit: 1000 rpm}
      - {part: BC100PB500H, expect: pass, limit: 1800 rpm}
      - {part: BC100PP500, expect: fail, limit: 1000 rpm}
      - {part: BC100PFP500H, expect: pass, limit: 1800 rpm}
      - {part: BC68AC P601, expect: pass, limit: 3000 rpm}
      - {part: DOJ625FSP2000, expect: fail, limit: 800 rpm}
      - {part: DOJ100F, expect: unknown}
      - {part: BJ75DB500, readings: {boot_speed_limit: 1799 rpm}, expect: fail}

  - id: cvj.shaft_speed
    title: Speed at this length
    source: Selection 3, Figs. 10 and 13 to 15
    when: shaft != "none" and not is_sliding and not at_rest
    require: speed <= shaft_speed_limit
    otherwise: fail
    advice: Shorten the shaft, choose a pipe shaft, or reduce the speed.
    examples:
      - {part: BJ75DB500, readings: {shaft_speed_limit: 1800 rpm}, expect: pass}
      - {part: BC75PP1000, readings: {shaft_speed_limit: 1799 rpm}, expect: fail}
      - {part: BJ75CLT1000, expect: unknown}
      - {part: BC68AC P201, expect: not_applicable}

  - id: cvj.critical_speed
    title: 30% below the critical speed
    source: Handling 2 (5)
    when: shaft != "none" and not at_rest
    require: speed <= allowed_whirl_speed
    otherwise: fail
    advice: Shorten the shaft, or choose a thicker one.
    examples:
      - {part: BJ75CLB540, expect: pass, limit: 9924 rpm}
      - {part: BJ75CLB540, extension: 10 mm, expect: pass, limit: 9507 rpm}
      - {part: BJ75CLP2080, expect: fail, limit: "between(1314.5 rpm, 1343.4 rpm)"}
      - {part: BJ75CLP2080, speed: 1330 rpm, readings: {shaft_bore: 41.6 mm}, expect: pass}
      - {part: BJ75DB500, expect: pass, limit: "between(8400 rpm, 11242 rpm)"}
      - {part: BJ75DFB500, expect: pass, limit: "between(8400 rpm, 11539 rpm)"}
      - {part: BJ75DP1000, readings: {shaft_bore: 41.6 mm}, expect: pass, limit: "between(5374 rpm, 6184 rpm)"}
      - {part: BC68PP1000, readings: {shaft_bore: 41.6 mm}, expect: pass, limit: "between(5374 rpm, 6240 rpm)"}
      - {part: DOJ225FSB1000, expect: pass, limit: "between(6132 rpm, 11259 rpm)"}
      - {part: DOJ225FSP1000, readings: {shaft_bore: 87 mm}, expect: pass, limit: "between(11236 rpm, 20630 rpm)"}
      - {part: BC100PB500H, expect: pass, limit: "between(9912 rpm, 16126 rpm)"}

  - id: cvj.resonance
    title: 30% away from torsional resonance
    source: Handling 2 (5), and Selection 1.2, note 2
    when: not at_rest
    advice: Shift the speed, or the drive's stiffness or inertia.
    checks:
      - when: given(torsional_natural_speed) and speed <= torsional_natural_speed
        require: speed <= 0.7 * torsional_natural_speed
        otherwise: fail
      - when: given(torsional_natural_speed) and speed > torsional_natural_speed
        require: speed >= 1.3 * torsional_natural_speed
        otherwise: fail
      - when: not given(torsional_natural_speed) and (has_engine or plunger_pump)
        require: false
        otherwise: warn
        message: A reciprocating engine or a plunger pump can break the joint by torsional resonance.
        advice: Work out the drive's torsional natural speed, and give it.
    examples:
      - {part: BJ75DB500, speed: 1400 rpm, torsional_natural_speed: 2000 rpm, expect: pass}
      - {part: BJ75DB500, speed: 1401 rpm, torsional_natural_speed: 2000 rpm, expect: fail}
      - {part: BJ75DB500, speed: 2599 rpm, torsional_natural_speed: 2000 rpm, expect: fail}
      - {part: BJ75DB500, speed: 2600 rpm, torsional_natural_speed: 2000 rpm, expect: pass}
      - {part: BJ75DB500, plunger_pump: true, expect: warn}
      - {part: BJ75DB500, driver: gasoline_engine, expect: warn}
      - {part: BJ75DB500, expect: not_applicable}

values:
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

charts:
  boot_speed_limit:
    title: Allowable speed at this angle
    kind: rotational_speed
    figures:
      - &fig9
        id: fig9
        source: Fig. 9
        caption: &speed [allowable, speed, 許容回転速度]
        when: form == "disc"
        curves: {size: unrelated}
        presumed: &smaller_is_faster {presumes: boot-speed-order, curves: {size: falls}}
        along: {angle: falls}
      - {<<: *fig9, id: fig12, source: Fig. 12, when: form == "cup"}
      - id: small-sliding
        source: NTN's allowable speed
        when: form == "small_sliding"
        curves: {size: unrelated}
        presumed: *smaller_is_faster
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
        presumed: {presumes: shaft-speed-order, curves: {size: rises}}
        along: {length: falls}
      - {<<: *fig10, id: fig14, source: Fig. 14, when: shaft == "spline", curves: {size: unrelated}}
      - {<<: *fig10, id: fig13, source: Fig. 13, when: form == "cup", curves: {size: unrelated, shaft: unrelated}}
      - {<<: *fig10, id: fig15, source: Fig. 15, when: form == "coupling" and shaft != "none"}
  shaft_bore:
    title: Bore of the shaft
    symbol: d1
    kind: length
    figures:
      - {source: The bore of the pipe, when: shaft != "none", curves: {form: unrelated, size: unrelated, shaft: unrelated, high_speed: unrelated}, within: bore_range}
