# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: jack.capacity
    title: Nominal capacity
    source: Basic specifications, E-68 and E-76
    require: load <= allowed_working_load
    otherwise: fail
    advice: Choose a larger jack.
    examples:
      - {part: JTA010, expect: pass}
      - {part: JTB010, load: 10.1 kN, expect: fail, limit: 10 kN}
      - {part: JTB010, load: 15 kN, input_speed: 0 rpm, expect: pass, limit: 15 kN}
      - {part: JTB010, load: 15 kN, input_speed: null, lift_speed: 0 m/s, expect: pass, limit: 15 kN}

  - id: jack.buckling
    title: Buckling of the screw
    source: Allowable axial load, E-69 and E-79
    otherwise: fail
    advice: Shorten the screw, support its end, or choose a larger jack.
    checks:
      - when: load_direction == "compression"
        require: largest_load <= buckling_load
      - when: given(reverse_load) and load_direction == "tension"
        require: reverse_load <= buckling_load
        message: The reverse load puts the screw in compression.
    examples:
      - {part: JTA050, support_length: 1000 mm, support: fixed_free, expect: fail, value: 10 kN, limit: 6141 N}
      - {part: JTB150, support_length: 1200 mm, support: fixed_supported, expect: pass, limit: 107831 N}
      - {part: JTB150, support_length: 300 mm, support: supported_supported, static_load: 160 kN, expect: fail, limit: 150 kN}
      - {part: JTA050, stroke: 1 m, support: fixed_free, expect: fail, limit: "between(0 N, 6141 N)"}
      - {part: JTA050, stroke: 500 mm, support: fixed_free, expect: unknown}
      - {part: JTA050, support_length: 1000 mm, expect: unknown, limit: "between(6141 N, 49130 N)"}
      - {part: JTB150, expect: unknown}
      - {part: JTB150, load_direction: tension, expect: not_applicable}
      - {part: JTA050, load_direction: tension, reverse_load: 6 kN, support_length: 1 m, support: fixed_free, expect: pass, limit: 6141 N}
      - {part: JTA050, load_direction: tension, reverse_load: 7 kN, support_length: 1 m, support: fixed_free, expect: fail}

  - id: jack.input_speed
    title: Input speed
    source: Basic specifications, E-68 and E-76
    require: worm_speed <= specs.max_speed
    otherwise: fail
    advice: Lift more slowly, or use ratio H.
    examples:
      - {part: JTA500, input_speed: 1800 rpm, expect: pass}
      - {part: JTA750, input_speed: 1201 rpm, expect: fail, limit: 1200 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 2.5 m/min, expect: fail, value: 1917.5 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 2.347 m/min, expect: pass, value: 1800 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 2.348 m/min, expect: fail, value: 1800.9 rpm}
      # 50 rpm makes 0.0652 m/min here.
      - {part: JTB050, input_speed: null, lift_speed: 0.06567 m/min, expect: pass, value: 50 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 0.06571 m/min, expect: pass, value: 50.40 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 0.06471 m/min, expect: pass, value: 50 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 0.06467 m/min, expect: pass, value: 49.60 rpm}

  - id: jack.load_at_speed
    title: Load at this speed
    source: Capacity tables, E-77 for JTB and E-15 to E-18 for JTA
    when: not at_rest
    require: moving_load <= allowed_load
    otherwise: fail
    advice: Lift more slowly, or choose a larger jack.
    examples:
      - {part: JTB150, load: 144.4 kN, expect: pass}
      - {part: JTB150, load: 120 kN, input_speed: 1750 rpm, expect: fail, limit: 114.7 kN}
      - {part: JTB150, reverse_load: 145 kN, expect: fail, value: 145 kN}
      - {part: JTA050, expect: unknown}
      - {part: JTA050, load: 51 kN, expect: fail}
      - {part: JTA050, load: 51 kN, input_speed: 0 rpm, expect: not_applicable}
      - {part: JTA050, readings: {load_limit: 12 kN}, expect: pass}

  - id: jack.static_load
    title: Load at rest
    source: Basic specifications, E-68 and E-76
    require: static_load <= specs.static_load
    otherwise: fail
    advice: Choose a larger jack.
    examples:
      - {part: JTB100, static_load: 140 kN, expect: pass}
      - {part: JTB100, static_load: 141 kN, expect: fail}

  - id: jack.reverse_load
    title: Reverse load
    source: Basic specifications, E-68 and E-76
    otherwise: fail
    advice: Choose a larger jack.
    checks:
      - {when: given(reverse_load) and not is_loaded_against_its_type, require: reverse_load <= specs.reverse_load}
      - when: is_loaded_against_its_type
        require: largest_load <= specs.reverse_load
        message: For a {jack_type} type, a load in {load_direction} is a reverse load.
        advice: Order the other type, or a larger jack.
      - {when: given(reverse_load) and is_loaded_against_its_type, require: reverse_load <= specs.capacity}
    examples:
      - {part: JTA400, reverse_load: 250 kN, expect: pass}
      - {part: JTA400, reverse_load: 251 kN, expect: fail}
      - &against {part: JTA400, jack_type: push, load_direction: tension, load: 250 kN, expect: pass, limit: 250 kN}
      - {<<: *against, static_load: 251 kN, expect: fail}
      - {<<: *against, jack_type: lifting, load_direction: compression, load: 251 kN, expect: fail}
      - {<<: *against, load: 10 kN, reverse_load: 400 kN, limit: 400 kN}
      - {<<: *against, reverse_load: 401 kN, expect: fail, limit: 400 kN}
      - {<<: *against, jack_type: null, expect: not_applicable, limit: null}

  - id: jack.stroke
    title: A standard stroke
    source: Basic specifications, E-68 and E-76
    otherwise: consult
    utilization: false
    checks:
      - when: given(stroke) and stroke <= 1000 mm
        require: stroke == standard_stroke
        message: "Strokes go by 50 mm to 500 mm, then by 100 mm. The next is {standard_stroke}."
        advice: Order the next standard stroke, or ask the maker.
      - when: given(stroke) or given(lift_height)
        require: needed_stroke <= 1000 mm
        message: No longer stroke is standard.
        advice: Ask the maker.
    examples:
      - {part: JTB050, stroke: 450 mm, expect: pass}
      - {part: JTB050, stroke: 350 mm, expect: pass}
      - {part: JTB050, stroke: 1000 mm, expect: pass}
      - {part: JTB050, stroke: 475 mm, expect: consult}
      - {part: JTB050, stroke: 550 mm, expect: consult}
      - {part: JTB050, stroke: 1100 mm, expect: consult}
      - {part: JTB050, stroke: 510 mm, expect: consult, limit: 600 mm}
      - {part: JTB050, stroke: 410 mm, expect: consult, limit: 450 mm}
      - {part: JTB050, stroke: 910 mm, expect: consult, limit: 1000 mm}
      - {part: JTB050, lift_height: 650 mm, expect: pass}
      - {part: JTB050, lift_height: 1001 mm, expect: consult}

values:
  at_rest:
    title: The jack does not move
    source: Basic specifications, E-68 and E-76
    formula: (given(input_speed) and input_speed == 0 rpm) or (given(lift_speed) and lift_speed == 0 m/s)
  is_loaded_against_its_type:
    title: The load acts against the direction that the type is made for
    source: The outline drawings, U and D
    basis: inferred
    formula: (jack_type == "push" and load_direction == "tension") or (jack_type == "lifting" and load_direction == "compression")
  needed_stroke:
    title: Stroke that is asked for
    unit: mm
    source: Basic specifications, E-68 and E-76
    cases:
      - {when: given(stroke), formula: stroke}
      - formula: lift_height
  standard_stroke:
    title: Next standard stroke
    unit: mm
    source: Basic specifications, E-68 and E-76
    cases:
      - {when: not (given(stroke) or given(lift_height)), formula: not_rated("no stroke is given")}
      - {when: needed_stroke <= 500 mm, formula: 50 mm * ceil(needed_stroke / 50 mm)}
      - {when: needed_stroke <= 1000 mm, formula: 100 mm * ceil(needed_stroke / 100 mm)}
      - formula: not_rated("no stroke above 1,000 mm is standard")
  allowed_working_load:
    title: Allowable load
    unit: N
    source: Basic specifications, E-68 and E-76
    cases:
      - {when: at_rest, formula: specs.static_load}
      - formula: specs.capacity
  support_factor:
    title: Factor of the end supports
    symbol: nr
    source: Allowable axial load, E-69 and E-79
    cases:
      - {when: given(support), formula: supports.n}
      - {formula: "between(0.25, 2, support)", note: It lies between the table's least and greatest.}
  second_moment:
    title: Second moment of the screw's root
    symbol: I
    unit: mm^4
    source: Allowable axial load, E-69 and E-79
    formula: pi * specs.root_diameter^4 / 64
  euler_load:
    title: Euler's load with the safety factor of 0.25
    unit: N
    source: Allowable axial load, E-69 and E-79
    formula: support_factor * pi^2 * 2.06e5 N/mm^2 * second_moment * 0.25 / support_length^2
    errata: pi
  buckling_load:
    title: Allowable axial load
    unit: N
    source: Allowable axial load, E-69 and E-79
    formula: min(euler_load, specs.capacity)
  allowed_load:
    title: Allowable load at this speed
    unit: N
    source: Capacity tables
    cases:
      - {when: type == "JTB", formula: capacity_load.load}
      - formula: load_limit

charts:
  load_limit:
    title: Allowable load of a JTA at this speed
    kind: force
    figures:
      - id: capacity
        source: The JA capacity tables, E-15 to E-18
        caption: [capacity table, JA能力表]
        when: type == "JTA"
        curves: {size: unrelated, ratio: unrelated}
        along: {worm_speed: falls}
        within: between(0 N, specs.capacity)
