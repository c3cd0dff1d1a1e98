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

values:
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
