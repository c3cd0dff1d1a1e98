document: Works standard WS-7 (invented)

family:
  format: 2
  id: ws-7
  title: House rules for shaft joints
  extends: [ntn-tbj, ntn-cvj]
  example_inputs: {criticality: ordinary}

inputs:
  criticality:
    title: If it breaks
    help: Critical means that the line stops, or that people are at risk.
    kind: choice
    choices: [ordinary, critical]
    class: required

tables:
  margins:
    title: Margins
    source: Table 1
    keys: [criticality]
    columns:
      share: {title: Share of a rating that may be used, symbol: u}

rules:
  - id: ws7.reserve
    title: Torque in reserve
    source: Section 2, Table 1
    when: not at_rest
    require: equivalent_torque <= margins.share * rated_torque
    otherwise: fail
    examples:
      # 90% and 70% of 26.5 N·m
      - {part: TBJ16SB, torque: 20 N*m, expect: pass, limit: 23.85 N*m}
      - {part: TBJ16SB, torque: 20 N*m, criticality: critical, expect: fail, limit: 18.55 N*m}
