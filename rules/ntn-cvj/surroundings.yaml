# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.max_temperature
    title: Highest temperature
    source: Handling 2 (1)
    require: temperature <= 60 degC
    otherwise: consult
    advice: Ask NTN.
    examples:
      - {part: BJ75DB500, temperature: 60 degC, expect: pass}
      - {part: BJ75DB500, temperature: 60.1 degC, expect: consult}

  - id: cvj.min_temperature
    title: Lowest temperature
    source: Handling 2 (1)
    require: min_temperature >= -10 degC
    otherwise: consult
    advice: Ask NTN.
    examples:
      - {part: BJ75DB500, min_temperature: -10 degC, expect: pass}
      - {part: BJ75DB500, min_temperature: -10.1 degC, expect: consult}

  - id: cvj.atmosphere
    title: Atmosphere around the seals
    source: Handling 2 (1)
    require: atmosphere not in ["oil", "solvent", "chemical", "gas"]
    otherwise: consult
    message: The chloroprene seals may not withstand {atmosphere}.
    advice: Ask NTN.
    examples:
      - {part: BJ75DB500, atmosphere: wet, expect: pass}
      - {part: BJ75DB500, atmosphere: oil, expect: consult}
      - {part: BJ75DB500, atmosphere: solvent, expect: consult}
      - {part: BJ75DB500, atmosphere: chemical, expect: consult}
      - {part: BJ75DB500, atmosphere: gas, expect: consult}

  - id: cvj.water
    title: A disc type is kept dry
    source: Structure, disc type, remark 3
    when: form == "disc"
    require: atmosphere != "wet"
    otherwise: warn
    message: The disc type is not sealed.
    advice: Choose a cup type or a coupling.
    examples:
      - {part: BJ75DB500, expect: pass}
      - {part: BJ75DB500, atmosphere: wet, expect: warn}
      - {part: BJ75CLB500, atmosphere: wet, expect: not_applicable}

  - id: cvj.slide_under_torque
    title: A fixed type does not slide while turning
    source: Structure, disc and cup types, remarks
    when: is_fixed
    require: not slides_under_torque
    otherwise: fail
    message: Disc and cup types cannot change length while they turn.
    advice: Choose a sliding type.
    examples:
      - {part: BJ75DB500, expect: pass}
      - {part: BJ75CLT1000, slides_under_torque: true, expect: fail}
      - {part: DOJ100F, slides_under_torque: true, expect: not_applicable}

  - id: cvj.vertical
    title: A sliding type or coupling is not upright
    source: Structure, sliding and coupling types, remarks
    when: not is_fixed
    require: not vertical
    otherwise: consult
    message: NTN must approve upright use.
    advice: Ask NTN.
    examples:
      - {part: BC68PB300, expect: pass}
      - {part: BC68PB300, vertical: true, expect: consult}
      - {part: BJ75DB500, vertical: true, expect: not_applicable}

  - id: cvj.sliding_series
    title: Sliding types go through NTN
    source: Structure, sliding type, remark 1
    when: is_sliding
    require: false
    otherwise: consult
    message: NTN must approve every use of a sliding type.
    advice: Ask NTN.
    examples:
      - {part: DOJ100F, expect: consult}
      - {part: DOJ225FSB1000, expect: consult}
      - {part: BC68PB300, expect: not_applicable}
