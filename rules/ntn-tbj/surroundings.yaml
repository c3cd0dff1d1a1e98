# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.max_temperature
    title: Highest temperature
    source: "7.5"
    require: temperature <= 100 degC
    otherwise: fail
    advice: Shield or cool the joint, or ask NTN for a special make.
    examples:
      - {part: TBJ16SB, temperature: 212 degF, expect: pass}
      - {part: TBJ16SB, temperature: 100.1 degC, expect: fail}

  - id: tbj.min_temperature
    title: Lowest temperature
    source: "7.5"
    require: min_temperature >= -20 degC
    otherwise: fail
    advice: Keep the joint warmer.
    examples:
      - {part: TBJ16SB, min_temperature: -20 degC, expect: pass}
      - {part: TBJ16SB, temperature: -20.1 degC, expect: fail}

  - id: tbj.atmosphere
    title: Atmosphere around the boot
    source: "7.5"
    require: atmosphere not in ["oil", "solvent", "chemical", "gas"]
    otherwise: consult
    message: The chloroprene boot may not withstand {atmosphere}.
    advice: Ask NTN.
    examples:
      - {part: TBJ16SB, atmosphere: wet, expect: pass}
      - {part: TBJ16SB, atmosphere: oil, expect: consult}
      - {part: TBJ16SB, atmosphere: solvent, expect: consult}
      - {part: TBJ16SB, atmosphere: chemical, expect: consult}
      - {part: TBJ16SB, atmosphere: gas, expect: consult}
