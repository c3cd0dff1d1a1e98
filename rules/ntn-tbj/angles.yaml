# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.angle
    title: Running angle
    source: Table 1, and the dimension tables
    require: angle <= allowed_angle
    otherwise: fail
    advice: Reduce the angle, for instance with a longer shaft.
    examples:
      - {part: TBJ35SB, angle: 18 deg, expect: pass}
      - {part: TBJ42SB, angle: 16.1 deg, expect: fail, limit: 16 deg}
      - {part: TBJ16DB, angle: 8.1 deg, expect: fail, limit: 8 deg}
      - {part: TBJ16SB, speed: 0 rpm, angle: 20 deg, expect: pass, limit: 20 deg}
      - {part: TBJ16DB, offset: 1 mm, angle: 4 deg, expect: pass, value: 4 deg}
      - {part: TBJ16DB, offset: 1 mm, angle: 3.9 deg, expect: pass, value: "between(3.990 deg, 7.890 deg)"}
      - {part: TBJ16DB, offset: 20 mm, expect: fail, value: "between(90 deg, 95 deg)"}
      - {part: TBJ16BB272, offset: 62 mm, angle: null, expect: fail, value: 18.06 deg}
      - {part: TBJ16BP500, span: 500 mm, offset: 50 mm, angle: null, expect: pass, value: 6.6632 deg}
      - {part: TBJ16BP500, span: 500 mm, offset: 50 mm, angle: null, shaft_angle: 2 deg, expect: pass, value: 8.6632 deg}
      - {part: TBJ16SB, span: 500 mm, offset: 50 mm, angle: null, expect: pass, value: "between(5.7106 deg, 8.3659 deg)"}
      - {part: TBJ16SB, span: 500 mm, offset: 50 mm, angle: 0 deg, expect: pass, value: 5.7106 deg}
      - {part: TBJ16SB, offset: 50 mm, angle: null, expect: unknown}
      - {part: TBJ16BT500, angle: null, positions: [{span: 500 mm, offset: 0 mm}, {span: 472 mm, offset: 140 mm}], expect: fail, value: 19.29 deg}
      - {part: TBJ16BP500, span: 500 mm, offset_x: -30 mm, offset_y: 40 mm, angle: null, expect: pass, value: 6.6632 deg}

  - id: tbj.static_angle
    title: Angle at rest
    source: The dimension tables
    require: static_angle <= angles.static
    otherwise: fail
    advice: Limit the angle in mounting and at rest.
    examples:
      - {part: TBJ35SB, static_angle: 20 deg, expect: pass}
      - {part: TBJ42SB, static_angle: 18.1 deg, expect: fail, limit: 18 deg}
      - {part: TBJ16DBW, static_angle: 10.1 deg, expect: fail, limit: 10 deg}
      - {part: TBJ16SB, expect: not_applicable}

values:
  allowed_angle:
    title: Allowable angle
    unit: deg
    source: The dimension tables
    cases:
      - {when: at_rest, formula: angles.static}
      - formula: angles.dynamic
