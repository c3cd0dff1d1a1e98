# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: jack.life
    title: Travel life
    source: The travel-life chart, E-81
    when: type == "JTB"
    require: travel_life >= required_life
    otherwise: fail
    advice: Choose a larger jack.
    examples:
      - {part: JTB050, required_life: 50 km, readings: {travel_life: 50 km}, expect: pass}
      - {part: JTB050, required_life: 50 km, readings: {travel_life: 49 km}, expect: fail}
      - {part: JTB050, required_life: 50 km, expect: unknown}
      - {part: JTA050, required_life: 50 km, expect: not_applicable}

charts:
  travel_life:
    title: Travel life of a JTB at this load
    kind: distance
    figures:
      - id: life
        source: The travel-life chart, E-81
        caption: [travel life, 走行寿命距離線図]
        when: type == "JTB"
        curves: {size: unrelated}
        presumed: {presumes: life-order, curves: {size: rises}}
        along: {moving_load: falls}
