# What the catalog's method leaves out. Its own figure stands, and these say where the other matters.
rules:
  - id: spline.own_weight
    title: With the shaft's own weight
    source: Table 2.1.1, and the masses of the size tables
    basis: derived
    when: (is_arranged and is_level) or given(deflection_case)
    otherwise: warn
    message: The catalog leaves out the weight of a level shaft. With it, this limit is broken.
    advice: Choose a larger or hollow shaft, or shorten it.
    utilization: false
    checks:
      - when: is_arranged and equivalent_moment <= allowed_moment
        require: equivalent_moment + weight_moment <= allowed_moment
      - when: is_arranged and shaft_torque > 0 N*m and equivalent_torque <= allowed_torque
        require: equivalent_torque + weight_moment <= allowed_torque
      - when: given(max_deflection) and deflection <= max_deflection
        require: deflection + sag <= max_deflection
      - when: given(end_diameter) and is_arranged and not shaft_slides and turned_end_moment > 0 N*m and end_torque <= allowed_end_torque
        require: end_torque + weight_moment <= allowed_end_torque
      - when: given(required_life.distance) and shaft_slides and life >= required_life.distance
        require: life * life_left >= required_life.distance
      - when: given(required_life.duration) and shaft_slides and life_in_hours >= required_life.duration
        require: life_in_hours * life_left >= required_life.duration
      - when: is_arranged and shaft_slides and static_equivalent_load <= allowed_static_load
        require: static_equivalent_load + static_weight_load <= allowed_static_load
    examples:
      - &beam {part: SLF025, arrangement: between_supports, payload: 1 kg, span: 1200 mm, support: supported_supported, max_deflection: 1 mm, expect: pass, value: 0.3573 mm}
      - {<<: *beam, max_deflection: 0.1 mm, expect: warn, limit: 0.1 mm}
      - {<<: *beam, max_deflection: 0.09 mm, expect: pass, value: 9.6497 N*m}
      - {<<: *beam, payload: 48 kg, max_deflection: null, expect: warn, limit: 144.78 N*m, value: 147.92 N*m}
      - {<<: *beam, payload: 50 kg, max_deflection: null, expect: not_applicable, value: null}
      - {<<: *beam, payload: 30 kg, max_deflection: null, torque: 100 N*m, value: 140.09 N*m}
      - {<<: *beam, payload: 30 kg, max_deflection: null, torque: 110 N*m, expect: warn, limit: 144.78 N*m, value: 147.74 N*m}
      - &clamped {<<: *beam, max_deflection: null, support: fixed_fixed, end_diameter: 10 mm, value: 6.2152 N*m}
      - {<<: *clamped, end_diameter: 8 mm, expect: warn, limit: 4.926 N*m}
      - &arm {part: SLF025, arrangement: overhung, payload: 30 kg, overhang: 400 mm, stroke: 300 mm, nut_spacing: 200 mm, load_factor: 1.5, required_life: 20000 km, expect: pass}
      - {<<: *arm, required_life: 35000 km, expect: warn, limit: 35000 km, value: 29115 km}
      - &hours {<<: *arm, cycle_rate: 10 1/min, required_life: 60000 h}
      - {<<: *hours, required_life: 90000 h, expect: warn, limit: 90000 h, value: 80874 h}
      - {part: SLF025, arrangement: overhung, payload: 30 kg, overhang: 400 mm, stroke: 300 mm, nut_spacing: 200 mm, max_deflection: 2.6 mm, expect: pass, value: 2.5271 mm}
      - {part: SLF025, span: 1200 mm, deflection_case: supported_point, deflection_load: 10 N, max_deflection: 0.1 mm, expect: warn, value: 0.35913 mm}
      - {part: SLF025T4NNS-500-P1-B2, arrangement: lift_and_turn, payload: 10 kg, eccentricity: 50 mm, overhang: 300 mm, stroke: 200 mm, nut_spacing: 100 mm, velocity: 1 m/s, acceleration: 10 m/s^2, speed: 300 rpm, spin_up_time: 0.1 s, expect: not_applicable}
      - &light {part: SLF025, arrangement: overhung, payload: 0.01 kg, overhang: 400 mm, stroke: 300 mm, nut_spacing: 200 mm, max_deflection: 0.01 mm, expect: warn, value: 0.053071 mm}
      - &lone {part: SLF025T4NNS-500-P0, arrangement: overhung, payload: 247 N, overhang: 400 mm, min_overhang: 400 mm, expect: warn, value: 15931 N}
      - {<<: *lone, payload: 242 N, expect: pass, value: 15618 N}
      # Between the nuts, under the tail and under its own weight.
      - {<<: *light, overhang: 0 mm, stroke: null, nut_spacing: 400 mm, length: 1200 mm, value: 0.032359 mm}
      - {<<: *light, overhang: 0 mm, stroke: null, nut_spacing: 800 mm, length: 1000 mm, value: 0.052796 mm}

  - id: spline.loaded_speed
    title: Critical speed with the payload
    source: 2-1-6
    basis: derived
    when: given(speed) and turns and carried_mass > 0 kg and speed <= allowed_speed
    advice: Turn more slowly, shorten the free length, or choose a larger shaft.
    utilization: false
    checks:
      - require: speed <= allowed_loaded_speed
        otherwise: warn
        message: Formula 6 is for a bare shaft. The mass that it carries makes it whirl sooner.
      - when: whirls
        require: speed <= allowed_loaded_speed
        otherwise: consult
        message: So near to whirling, the force of the unbalance is not known.
    examples:
      - &whirling {part: SLF025, arrangement: between_supports, payload: 30 kg, span: 800 mm, support: supported_supported, speed: 800 rpm, expect: pass, limit: 812.89 rpm}
      - {<<: *whirling, speed: 1040 rpm, expect: warn}
      - {<<: *whirling, eccentricity: 0.1 mm}
      - {<<: *whirling, eccentricity: 0.1 mm, speed: 1040 rpm, expect: consult}
      - {<<: *whirling, speed: 3600 rpm, expect: not_applicable, limit: null}
      - {<<: *whirling, overhang: 100 mm, nut_spacing: 200 mm, speed: 400 rpm, limit: 413.89 rpm}
      - {part: SLF025, radial_load: 294.2 N, span: 800 mm, support: supported_supported, speed: 1040 rpm, expect: warn, limit: 812.89 rpm}
      - {part: SLF025, torque: 1 N*m, span: 800 mm, support: supported_supported, speed: 1040 rpm, expect: not_applicable}
      - {part: SLF025T4NNS-500-P1-B2, arrangement: lift_and_turn, payload: 10 kg, eccentricity: 50 mm, overhang: 300 mm, stroke: 200 mm, nut_spacing: 100 mm, velocity: 1 m/s, acceleration: 10 m/s^2, speed: 300 rpm, spin_up_time: 0.1 s, expect: pass, limit: 1339.5 rpm}
      - {part: SLF025, arrangement: overhung, payload: 0.01 kg, overhang: 400 mm, stroke: 300 mm, nut_spacing: 200 mm, speed: 100 rpm, expect: pass, limit: 3968.9 rpm}

values:
  shaft_mass:
    title: Mass of the shaft for its length
    symbol: μ
    unit: kg/m
    source: Tables 3.1.1, 3.1.2, 3.2.1 and 3.2.2
    cases:
      - {when: shaft == "hollow", formula: shafts.hollow_mass}
      - formula: shafts.solid_mass
  weight_moment:
    title: Moment of the shaft's own weight
    unit: N*m
    source: Table 2.1.1
    basis: derived
    formula: supports.weight_moment * shaft_mass * gravity * free_length^2
  sag:
    title: Deflection under the shaft's own weight
    unit: mm
    source: Table 2.1.1
    basis: derived
    cases:
      - when: shaft_slides
        formula: >-
          shaft_mass * gravity / stiffness
          * max(outer_arm^3 * (outer_arm / 8 + spacing / 6), spacing^2 * max(free_tail^2 / 31, spacing^2 / 76))
        note: At the payload, or between the nuts.
      - formula: between(supports.sag, supports.sag, support) * shaft_mass * gravity * span^4 / stiffness
  static_weight_load:
    title: Static load that the shaft's weight puts on a nut
    unit: N
    source: 2-2-2
    basis: derived
    cases:
      - {when: spacing > 0 mm, formula: shaft_weight + weight_moment / spacing}
      - formula: shaft_weight + weight_moment * load_per_moment
  shaft_weight:
    title: Weight of a sliding shaft
    unit: N
    source: Table 2.1.1
    basis: derived
    formula: shaft_mass * gravity * (outer_arm + spacing + free_tail)
  life_left:
    title: Share of the life that the shaft's weight leaves
    source: 2-2-2, formula 8
    basis: derived
    formula: >-
      (equivalent_load / (equivalent_load + shaft_weight + moment_lever * weight_moment))^3
  flexibility:
    title: Deflection of the payload under a unit of force, at the worst place
    symbol: c
    unit: mm/N
    source: Table 2.1.1
    basis: derived
    cases:
      - {when: shaft_slides, formula: "max(tip_flexibility, inner_flexibility)"}
      - {when: not is_arranged, formula: supports.by_force * span^3 / stiffness}
      - formula: (sqrt(supports.by_force) * span + sqrt(supports.by_moment) * (payload_arm + spacing / 2))^2 * span / stiffness
  bare_critical_speed:
    title: Critical speed of the shaft alone
    unit: rpm
    source: 2-1-6, formula 6
    cases:
      - when: shaft_slides
        formula: support_factor^2 / free_length^2 * sqrt(stiffness / shaft_mass / (1 + 1.5 * spacing / free_length))
        basis: derived
        note: Nuts that stand apart hold the shaft less firmly than a clamp.
      - formula: support_factor^2 / free_length^2 * sqrt(stiffness / shaft_mass)
  loaded_critical_speed:
    title: Critical speed with the payload
    symbol: Nw
    unit: rpm
    source: 2-1-6
    basis: derived
    formula: 1 / sqrt(carried_mass * flexibility + (1 rad / bare_critical_speed)^2)
    note: Dunkerley's sum, which errs on the low side.
  allowed_loaded_speed:
    title: Critical speed with the payload and the safety factor
    unit: rpm
    source: 2-1-6
    basis: derived
    formula: safety_factor * loaded_critical_speed
