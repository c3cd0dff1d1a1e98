# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.angle
    title: Running angle
    source: Table 1 of the types, and the dimension tables
    require: angle <= allowed_angle
    otherwise: fail
    advice: Reduce the angle; the cup type allows the most.
    examples:
      - {part: BJ95DB500, angle: 14 deg, expect: pass}
      - {part: BJ125CLFT1000, angle: 25.1 deg, expect: fail, limit: 25 deg}
      - {part: DOJ625FSP2000, angle: 8.1 deg, expect: fail, limit: 8 deg}
      - {part: BC68AC P201, angle: 5.1 deg, expect: fail, limit: 5 deg}
      - {part: BJ125CLFT1000, speed: 0 rpm, angle: 38 deg, expect: pass, limit: 38 deg}
      - {part: BC68AC P201, offset: 2.8 mm, angle: 0 deg, expect: pass, value: 3.998 deg}
      - {part: BC68AC P201, offset: 50 mm, expect: fail, value: "between(90 deg, 94 deg)"}
      - {part: BJ75CLB480, span: 485 mm, offset: 50 mm, angle: null, expect: pass, value: 7.0379 deg}

  - id: cvj.static_angle
    title: Angle at rest
    source: The dimension tables
    require: static_angle <= angles.static
    otherwise: fail
    advice: Limit the angle in mounting and at rest.
    examples:
      - {part: BJ250DB500, static_angle: 20 deg, expect: pass}
      - {part: BJ125CLB500, static_angle: 38.1 deg, expect: fail, limit: 38 deg}

values:
  allowed_angle:
    title: Allowable angle
    unit: deg
    source: The dimension tables
    cases:
      - {when: at_rest, formula: angles.static}
      - formula: angles.dynamic
