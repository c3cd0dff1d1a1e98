# The maker and all its figures are invented. The method is the usual one for a rating life.
document: Orbis ball bearings (invented)

family:
  format: 2
  id: orbis-bearing
  title: Orbis ball bearings
  not_covered: [Fits and clearance., Contamination.]
  always_work_out: [life]
  example_inputs:
    required_life: 9000 h
    viscosity: 20 cSt
    duty:
      - {time: 6 min, speed: 1500 rpm, radial: 1.2 kN}
      - {time: 3 min, speed: 900 rpm, radial: 2 kN, axial: 0.8 kN}
      - {time: 1 min, speed: 300 rpm, radial: 3 kN, axial: 0.3 kN}

part_numbers:
  prefixes: [OB]
  example: OB205
  patterns:
    - {match: '(?P<row>OB\d+)', row: "{row}"}

selection:
  order: [dynamic_rating]

kinds:
  viscosity: [mm^2/s, cSt, m^2/s]

inputs:
  duty:
    title: Duty cycle
    kind: list
    class: required
    fields:
      time: {title: Time, kind: duration, unit: min, positive: true}
      speed: {title: Speed, kind: rotational_speed, positive: true}
      radial: {title: Radial load, kind: force, positive: true}
      axial: {title: Axial load, kind: force, default: 0 N}
  required_life: {title: Required life, kind: duration, class: required}
  viscosity: {title: Viscosity when running, symbol: ν, kind: viscosity, class: required}

tables:
  parts:
    title: Ratings
    source: Table 1
    columns:
      dynamic_rating: {title: Dynamic load rating, symbol: C}
      static_rating: {title: Static load rating, symbol: C0}
      geometry_factor: {title: Geometry factor, symbol: f0}
      exponent: {title: Life exponent, symbol: p}
      top_speed: {title: Limiting speed}
  factors:
    title: Load factors
    source: Table 2
    for_each: step in duty
    along: {by: geometry_factor * step.axial / static_rating, column: relative_load, before_first: first}
    columns:
      e: {title: Axial share that is free, symbol: e, between: linear}
      y: {title: Axial factor, symbol: Y, between: linear}
  oil:
    title: Oil film
    source: Table 3
    along: {by: mean_speed, column: speed, between: log_log}
    columns:
      least: {title: Least viscosity, symbol: ν1}

values:
  step_load:
    title: Equivalent load of each step
    symbol: P
    unit: N
    source: Section 2
    for_each: step in duty
    cases:
      - {when: step.axial <= factors.e * step.radial, formula: step.radial}
      - {formula: 0.56 * step.radial + factors.y * step.axial}
  cycle_time:
    title: Time of a cycle
    symbol: T
    unit: min
    source: Section 3
    formula: sum(step.time for step in duty)
  mean_speed:
    title: Mean speed
    symbol: nm
    unit: rpm
    source: Section 3
    formula: sum(step.time * step.speed for step in duty) / cycle_time
  life:
    title: Rating life
    symbol: L10h
    unit: h
    source: Section 3
    formula: >-
      1e6 revolution * cycle_time
      / sum(step.time * step.speed * (step_load / dynamic_rating) ^ exponent for step in duty)

rules:
  - id: orbis.life
    title: Rating life
    source: Section 3
    require: life >= required_life
    otherwise: fail
    examples:
      # Step 2 has f0 × Fa / C0 = 1.436, so e = 0.306, Y = 1.441 and P = 2.273 kN. The others have P = Fr.
      # 10⁶ × 14.8³ / (900 × 1.2³ + 270 × 2.273³ + 30 × 3³) = 585,670 min
      - {part: OB205, expect: pass, value: 9761 h}
      - {part: OB204, expect: fail}

  - id: orbis.speed
    title: Limiting speed
    source: Table 1
    require: max(step.speed for step in duty) <= top_speed
    otherwise: fail
    examples:
      - {part: OB205, expect: pass}
      - {part: OB205, duty: [{time: 1 h, speed: 13000 rpm, radial: 1 kN}], expect: fail}

  - id: orbis.oil
    title: Oil film
    source: Table 3
    require: viscosity >= oil.least
    otherwise: fail
    examples:
      # The mean speed is 1,200 rpm: 18 × (6 / 18) ^ log10(1.2)
      - {part: OB205, expect: pass, limit: 16.5 mm^2/s}
      - {part: OB205, viscosity: 16 mm²/s, expect: fail}
