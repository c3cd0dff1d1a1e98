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

  - id: cvj.make
    title: The standard make serves at this speed
    source: Selection 3, Fig. 11
    when: form == "disc" and not high_speed and not at_rest
    advice: Choose the high-speed make H, which is machined all over or balanced.
    utilization: false
    checks:
      - when: known(speed <= standard_make_speed) or speed > 3000 rpm
        require: speed <= standard_make_speed
        otherwise: fail
      # Fig. 11 is a guide, so up to the highest speed that the catalog prints, its absence only warns.
      - when: not known(speed <= standard_make_speed) and speed <= 3000 rpm
        require: false
        otherwise: warn
        message: Fig. 11 may call for the high-speed make. To settle it, give the reading standard_make_speed.
    examples:
      - {part: BJ75DB500, expect: pass, limit: or_more(1800 rpm)}
      - {part: BJ150DB500, speed: 900 rpm, expect: pass}
      - {part: BJ150DB500, speed: 901 rpm, expect: warn}
      - {part: BJ75DP600, speed: 3000 rpm, expect: warn}
      - {part: BJ75DP600, speed: 3001 rpm, expect: unknown}
      - {part: BJ75DP600, readings: {standard_make_speed: 1799 rpm}, expect: fail}
      - {part: BJ75DP600H, speed: 5000 rpm, expect: not_applicable}
      - {part: BJ75DP600, speed: 0 rpm, expect: not_applicable}
      - {part: BJ75CLB500, expect: not_applicable}
      - {part: BJ75DP600, speed: 3001 rpm, readings: {standard_make_speed: 3001 rpm}, expect: pass}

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
      - when: knows_resonance and lowest_speed <= resonant_speed
        require: speed <= highest_below_resonance
        otherwise: fail
        message: The drive resonates at {resonant_speed}.
      - when: knows_resonance and lowest_speed > resonant_speed
        require: lowest_speed >= lowest_above_resonance
        otherwise: fail
        message: The drive resonates at {resonant_speed}.
      - when: given(torsional_natural_frequency) and pulses_per_turn != 1
        require: clears_first_order
        otherwise: fail
        message: The drive resonates with one pulse a turn, at {natural_turns}.
      - when: given(torsional_natural_frequency) and has_engine and plunger_pump
        require: clears_firing_order
        otherwise: fail
        message: The drive resonates with the engine's firing, at {firing_speed}.
      - when: not knows_resonance and (has_engine or plunger_pump)
        require: false
        otherwise: warn
        message: A reciprocating engine or a plunger pump can break the joint by torsional resonance.
        advice: Work out the drive's torsional natural speed or frequency, and give it.
    examples:
      - {part: BJ75DB500, speed: 1400 rpm, torsional_natural_speed: 2000 rpm, expect: pass}
      - {part: BJ75DB500, speed: 1401 rpm, torsional_natural_speed: 2000 rpm, expect: fail}
      - {part: BJ75DB500, speed: 2599 rpm, torsional_natural_speed: 2000 rpm, expect: fail}
      - {part: BJ75DB500, speed: 2600 rpm, torsional_natural_speed: 2000 rpm, expect: pass}
      - {part: BJ75DB500, plunger_pump: true, expect: warn}
      - {part: BJ75DB500, driver: gasoline_engine, expect: warn}
      - {part: BJ75DB500, expect: not_applicable}
      - {part: BJ75DB500, speed: 2600 rpm, min_speed: 1900 rpm, torsional_natural_speed: 2000 rpm, expect: fail}
      # Four cylinders fire twice a turn, so 60 Hz is reached at 1,800 rpm, and with one pulse at 3,600 rpm.
      - &engine {part: BJ75DB500, driver: diesel_engine, cylinders: 4, torsional_natural_speed: 60 Hz, expect: fail, limit: 1260 rpm}
      - {<<: *engine, speed: 2500 rpm, expect: pass, limit: null}
      - {<<: *engine, speed: 2540 rpm, limit: null}
      - {<<: *engine, speed: 4660 rpm, limit: null}
      - {<<: *engine, speed: 4700 rpm, expect: pass, limit: null}
      - {part: BJ75DB500, plunger_pump: true, torsional_natural_frequency: 60 Hz, expect: unknown}
      - &pumping {<<: *engine, plunger_pump: true, pulses_per_turn: 9, speed: 1280 rpm, limit: null}
      - {<<: *pumping, speed: 1250 rpm, expect: pass}
      - {<<: *pumping, speed: 2330 rpm}
      - {<<: *pumping, speed: 2350 rpm, expect: pass}
      - {part: BJ75DB500, torsional_natural_frequency: 30 Hz, expect: fail, limit: 1260 rpm}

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
  tube_diameter:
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
        formula: between(sqrt(2 * pipes.gd2_per_100 / pipes.mass_per_100 - tube_diameter^2), pipes.weld_bore)
        basis: derived
        note: The bore is printed only where it is turned out for the weld; GD² over mass gives the lower end.
      - {formula: "between(0 mm, tube_diameter)", basis: derived}
  critical_speed:
    title: Critical speed
    symbol: N
    unit: rpm
    source: Handling 2 (5)
    formula: 0.12e9 rpm*mm * sqrt(tube_diameter^2 + shaft_bore^2) / (joint_centres + drawn_out)^2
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
  standard_make_speed:
    title: Highest speed of the standard make
    kind: rotational_speed
    figures:
      - source: Fig. 11
        when: form == "disc"
        curves: {size: unrelated}
        note: where the low speeds end for this size
        presumed: {presumes: standard-make, within: or_more(1800 rpm * 75 / size)}
  shaft_bore:
    title: Bore of the shaft
    symbol: d1
    kind: length
    figures:
      - {source: The bore of the pipe, when: shaft != "none", curves: {form: unrelated, size: unrelated, shaft: unrelated, high_speed: unrelated}, within: bore_range}
