# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.pairing
    title: Single joints work in pairs
    source: Table 1, and the notes to the dimension tables
    when: form == "single"
    utilization: false
    checks:
      - require: joints_in_line >= 2
        otherwise: consult
        message: NTN must approve one joint on its own.
        advice: Use two joints or a double type, or ask NTN.
      - when: joints_in_line < 2
        require: offset <= 0 mm
        otherwise: fail
        message: One single joint cannot take an offset.
        advice: Use two joints or a double type.
      - when: offset > 0 mm and not given(span)
        require: offset <= longest_shafts.length * sin(angle)
        otherwise: consult
        message: At this angle the joints would stand further apart than in NTN's longest shaft of this series.
        advice: State the angle that the offset makes, or the span.
    examples:
      - {part: TBJ16SB, offset: 104.5 mm, expect: pass}
      - {part: TBJ16SB, offset: 104.7 mm, expect: consult, limit: 104.59 mm}
      - {part: TBJ16SB, joints_in_line: 1, expect: consult, limit: 2}
      - {part: TBJ16SF, joints_in_line: 1, offset: 0.01 mm, expect: fail, limit: 0 mm}
      - {part: TBJ16DB, joints_in_line: 1, expect: not_applicable}

  - id: tbj.m_variant
    title: The bore matches the series
    source: Notes to the dimension tables
    require: not m_variant
    otherwise: warn
    message: This M part has a {bore} bore, but series {series} carries the load.
    advice: Check the torque with care; the findings here use the true series.
    examples:
      - {part: TBJ20SB, expect: pass}
      - {part: TBJ20SBM, expect: warn}
