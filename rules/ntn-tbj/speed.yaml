# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.boot_speed
    title: Speed at this angle
    source: 4.2 (7), Fig. 5
    when: not at_rest
    require: speed <= boot_speed_limit
    otherwise: fail
    advice: Reduce the angle or the speed.
    examples:
      - {part: TBJ16SB, speed: 2800 rpm, expect: pass}
      - {part: TBJ12SB, speed: 2800 rpm, angle: 3 deg, expect: pass}
      - {part: TBJ12SB, speed: 2800 rpm, angle: 3 deg, in-strict-mode: true, expect: unknown}
      - {part: TBJ12SB, speed: 2600 rpm, readings: {boot_speed_limit: 2500 rpm}, expect: fail, limit: 2500 rpm}
      - {part: TBJ16SB, speed: 3000 rpm, expect: unknown, limit: "between(2800 rpm, 3500 rpm)"}
      - {part: TBJ20SB, speed: 3501 rpm, angle: 6 deg, expect: fail}
      - {part: TBJ25SB, expect: unknown}
      - {part: TBJ25SB, readings: {boot_speed_limit: 2000 rpm}, expect: pass, limit: 2000 rpm}

  - id: tbj.shaft_speed
    title: Speed at this length
    source: 4.2 (7), Fig. 6
    when: form == "shaft" and not at_rest
    require: speed <= allowed_shaft_speed
    otherwise: fail
    advice: Shorten the shaft, choose a pipe shaft, or reduce the speed.
    examples:
      - {part: TBJ16BP500, readings: {shaft_speed_limit: 1800 rpm}, expect: pass}
      - {part: TBJ16BT500, readings: {shaft_speed_limit: 3000 rpm}, expect: fail, limit: 1500 rpm}
      - {part: TBJ16BP500, expect: unknown}
      - {part: TBJ16BP500, speed: 0 rpm, expect: not_applicable}

  - id: tbj.own_shaft_speed
    title: Speed of your own shaft between the joints
    source: NTN 5603-V/J, Handling 2 (5)
    basis: derived
    when: form == "single" and (given(span) or given(intermediate_diameter) or offset > 0 mm) and is_pair and not at_rest
    require: speed <= allowed_own_shaft_speed
    otherwise: fail
    advice: Take a stiffer tube, or a shaft series.
    if_unknown: Fig. 6 is for NTN's shafts. Yours is held 30% below its critical speed.
    examples:
      - &pair {part: TBJ16SB, offset: 95 mm, speed: 1100 rpm, expect: pass, limit: or_more(1131.2 rpm)}
      - {<<: *pair, speed: 2800 rpm, expect: unknown}
      - {<<: *pair, speed: 2800 rpm, intermediate_diameter: 30 mm, intermediate_bore: 24 mm, expect: fail, limit: 2716.2 rpm}
      - {part: TBJ16SB, span: 1000 mm, intermediate_diameter: 30 mm, expect: pass, limit: "between(2520 rpm, 3571.4 rpm)"}
      - {part: TBJ16SB, intermediate_diameter: 30 mm, expect: unknown}
      - {part: TBJ16SB, expect: not_applicable}
      - {part: TBJ16SB, offset: 95 mm, speed: 0 rpm, expect: not_applicable}
      - {part: TBJ16SB, offset: 1 mm, joints_in_line: 1, expect: not_applicable}

values:
  own_shaft_length:
    title: Distance between the centres of two single joints
    symbol: l
    unit: mm
    source: "4.4"
    basis: derived
    cases:
      - {when: given(span), formula: sqrt(centres_along^2 + offset^2)}
      - {when: offset == 0 mm, formula: missing(span)}
      - {presumes: parallel-shafts, formula: offset / sin(angle)}
      - formula: or_more(offset / sin(angle), span)
  own_shaft_diameter:
    title: Diameter of a solid shaft that is as stiff for its weight
    symbol: d
    unit: mm
    source: NTN 5603-V/J, Handling 2 (5)
    cases:
      - {when: given(intermediate_diameter), formula: sqrt(intermediate_diameter^2 + intermediate_bore^2)}
      - {presumes: own-shaft, formula: "or_more(series * 1 mm, intermediate_diameter)"}
      - formula: missing(intermediate_diameter)
  allowed_own_shaft_speed:
    title: 70% of the critical speed
    unit: rpm
    source: NTN 5603-V/J, Handling 2 (5)
    formula: 0.7 * 0.12e9 rpm*mm * own_shaft_diameter / own_shaft_length^2
  allowed_shaft_speed:
    title: Allowable speed of the shaft
    unit: rpm
    source: 4.2 (7)
    cases:
      - {when: shaft == "spline", formula: shaft_speed_limit / 2}
      - formula: shaft_speed_limit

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
        presumed: {presumes: fig6-order, curves: {series: rises}}
        along: {length: falls}
        when: form == "shaft"
        note: the chart's own figure, not halved
