# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: jack.life
    title: Travel life
    source: The travel-life chart, E-81
    when: type == "JTB"
    otherwise: fail
    advice: Choose a larger jack.
    checks:
      - require: travel_life >= required_life.distance
      - require: life_in_hours >= required_life.duration
    examples:
      - {part: JTB050, required_life: 50 km, readings: {travel_life: 50 km}, expect: pass}
      - {part: JTB050, required_life: 50 km, readings: {travel_life: 49 km}, expect: fail}
      - {part: JTB050, required_life: 50 km, expect: unknown}
      - {part: JTA050, required_life: 50 km, expect: not_applicable}
      # At 1,000 rpm the nut makes 1.304 m/min; 400 mm twice a minute is 0.8 m/min.
      - &hours {part: JTB050, required_life: 600 h, readings: {travel_life: 50 km}, expect: pass, value: 639.2 h}
      - {<<: *hours, required_life: 640 h, expect: fail}
      - {<<: *hours, stroke: 400 mm, cycle_rate: 1 1/min, value: 1041.7 h}
      - {<<: *hours, stroke: 400 mm, lift_height: 200 mm, cycle_rate: 1 1/min, value: 2083 h}
      - {<<: *hours, limit: 600 h}

values:
  requires_life:
    title: A life is required
    source: The travel-life chart, E-81
    formula: given(required_life.distance) or given(required_life.duration)
  mean_speed:
    title: Mean speed of the nut over the hours that count
    unit: m/s
    source: The travel-life chart, E-81
    basis: derived
    cases:
      - {when: given(cycle_rate) and given(lift_height), formula: 2 * lift_height * cycle_rate}
      - {when: given(cycle_rate), formula: 2 * stroke * cycle_rate}
      - {formula: nut_speed, note: "Without a cycle rate, they are hours of moving."}
  life_in_hours:
    title: Life in hours
    symbol: Lh
    unit: h
    source: The travel-life chart, E-81
    basis: derived
    formula: travel_life / mean_speed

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
