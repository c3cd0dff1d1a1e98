# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: spline.seal_temperature
    title: Temperature of the seals and retainers
    source: 2-2-2 and 2-8-1 (5)
    checks:
      - when: not high_temperature_option
        require: temperature <= 80 degC
        otherwise: fail
        advice: Ask TBI MOTION for heat-resistant seals and retainers.
      - when: high_temperature_option
        require: temperature <= 80 degC
        otherwise: consult
        advice: Have TBI MOTION confirm the upgraded materials for this temperature.
    examples:
      - {part: SLF025, temperature: 176 degF, expect: pass}
      - {part: SLF025, temperature: 80.1 degC, expect: fail}
      - {part: SLF025, temperature: 80 degC, high_temperature_option: true, expect: pass}
      - {part: SLF025, temperature: 80.1 degC, high_temperature_option: true, expect: consult}

  - id: spline.life_temperature
    title: Temperature of the steel
    source: 2-2-2
    require: temperature <= 100 degC
    otherwise: consult
    message: The temperature factor applies, and the whole spline must be heat resistant.
    advice: Ask TBI MOTION.
    examples:
      - {part: SLF025, temperature: 100 degC, expect: pass}
      - {part: SLF025, temperature: 100.1 degC, expect: consult}
