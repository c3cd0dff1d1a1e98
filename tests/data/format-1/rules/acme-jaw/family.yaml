document: Acme jaw couplings (invented)

family:
  format: 1
  id: acme-jaw
  title: Acme jaw couplings
  not_covered: [The keys and the shafts.]
  example_inputs: {power: 1 kW, speed: 1000 rpm, angle: 1 deg}

part_numbers:
  prefixes: [AJ]
  example: AJ20
  patterns:
    - {match: '(?P<row>AJ\d+)', row: "{row}"}

selection:
  order: [rated_torque]

facts:
  - {group: Ratings, show: [rated_torque]}

inputs:
  power: {title: Power, symbol: P, kind: power, class: required}
  speed: {title: Speed, symbol: n, kind: rotational_speed, class: required, positive: true}
  angle: {title: Misalignment, kind: angle, class: required}
  shocks: {title: Shocks, kind: flag, default: false}

tables:
  parts:
    title: Ratings
    source: Table 1
    columns:
      rated_torque: {title: Rated torque, symbol: Tr}

values:
  service_factor:
    title: Service factor
    symbol: K
    source: Section 2
    cases:
      - {when: shocks, formula: 2}
      - {formula: 1}
  design_torque:
    title: Design torque
    symbol: Td
    formula: service_factor * power / speed
    unit: N*m
    source: Section 2

charts:
  speed_limit:
    title: Allowable speed at this angle
    kind: rotational_speed
    figures:
      - id: fig1
        source: Fig. 1
        curves: {size: falls}
        along: {angle: falls}
        known:
          - {at: {size: 20, angle: 1 deg}, value: 3000 rpm, source: the worked example}

rules:
  - id: acme.torque
    title: Torque
    source: Section 2, Table 1
    require: design_torque <= rated_torque
    otherwise: fail
    advice: Choose a larger size.
    examples:
      - {part: AJ10, expect: pass, value: 9.549 N*m}
      - {part: AJ10, shocks: true, expect: fail, limit: 12 N*m}

  - id: acme.speed
    title: Speed at this angle
    source: Fig. 1
    require: speed <= speed_limit
    otherwise: fail
    examples:
      - {part: AJ20, speed: 3000 rpm, expect: pass}
      - {part: AJ20, speed: 3001 rpm, expect: fail}
      - {part: AJ20, angle: 2 deg, expect: unknown}
