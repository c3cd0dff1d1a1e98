# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: spline.bending
    title: Bending of the shaft
    source: 2-1-1 and 2-1-3
    require: equivalent_moment <= allowed_moment
    otherwise: fail
    advice: Choose a larger or solid shaft, or shorten the overhang.
    examples:
      - {part: SLF025, bending_moment: 117720 N*mm, torque: 8829 N*mm, expect: pass, value: 117.885 N*m, limit: 144.78 N*m}
      - {part: SLF025T4NNH-500-P0, bending_moment: 126 N*m, expect: fail, limit: 125.29 N*m}
      - {part: SLF025, nut_moment: 150 N*m, expect: fail, value: 150 N*m}
      - {part: SLF025, nut_moment: 75 N*m, nuts: 2, expect: fail, value: 150 N*m}
      - {part: SLF025, radial_load: 1 kN, expect: unknown}
      - {part: SLF025, radial_load: 1 kN, deflection_load: 1 kN, expect: unknown}
      - &beam {part: SLF025, span: 500 mm, deflection_case: supported_point, deflection_load: 1 kN, radial_load: 1 kN, expect: pass, value: 125 N*m}
      - {<<: *beam, bending_moment: 124 N*m}
      - {<<: *beam, nut_moment: 10 N*m, value: "between(125 N*m, 135 N*m)"}
      - {<<: *beam, deflection_case: fixed_point, value: 62.5 N*m}
      - {<<: *beam, deflection_case: cantilever_point, expect: fail, value: 500 N*m}
      - &spread {part: SLF025, span: 500 mm, deflection_case: supported_uniform, deflection_line_load: 2 N/mm, expect: pass, value: 62.5 N*m}
      - {<<: *spread, deflection_case: fixed_uniform, value: 41.67 N*m}
      - {<<: *spread, deflection_case: cantilever_uniform, expect: fail, value: 250 N*m}
      - {part: SLF025, deflection_case: fixed_couple, deflection_moment: 100 N*m, expect: pass, value: 50 N*m}
      - &overhung {part: SLF025, arrangement: overhung, payload: 30 kg, overhang: 400 mm, min_overhang: 100 mm, nut_spacing: 200 mm, eccentricity: 30 mm, expect: pass, value: 117.85 N*m}
      - {<<: *overhung, acceleration: 5 m/s^2, value: 122.34 N*m}
      - &between {part: SLF025, arrangement: between_supports, payload: 30 kg, span: 800 mm, support: supported_supported, expect: pass, value: 58.84 N*m}
      - {<<: *between, support: fixed_supported, value: 45.29 N*m}
      - {<<: *between, support: fixed_fixed, value: 34.87 N*m}
      - {<<: *between, support: null, value: "between(34.87 N*m, 58.84 N*m)"}
      - {<<: *between, overhang: 20 mm, value: 64.72 N*m}
      - &lift
        part: SLF025
        arrangement: lift
        masses: [{mass: 27 kg, arm: 300 mm}, {mass: 5 kg, arm: 500 mm, carried: up}]
        drive_offset: 50 mm
        stroke: 1000 mm
        velocity: 0.25 m/s
        acceleration: 0.25 m/s^2
        nuts_in_contact: 2
        expect: pass
        value: 122.69 N*m
      - {<<: *lift, masses: [{mass: 27 kg, arm: 300 mm}, {mass: 5 kg, arm: 500 mm, carried: down}]}
      - {part: SLF025, payload: 30 kg, expect: unknown}
      - {part: SLF025, expect: unknown}

  - id: spline.torsion
    title: Torsion of the shaft
    source: 2-1-2 and 2-1-3
    when: shaft_torque > 0 N*m
    require: equivalent_torque <= allowed_torque
    otherwise: fail
    advice: Choose a larger or solid shaft.
    examples:
      - {part: SLF025, bending_moment: 117720 N*mm, torque: 8829 N*mm, expect: pass, value: 118.051 N*m, limit: 144.78 N*m}
      - {part: SLF020, bending_moment: 76 N*m, torque: 0.001 N*m, expect: fail, limit: 75.15 N*m}
      - {part: SLF020, nut_torque: 38 N*m, nuts: 2, expect: fail, value: 76 N*m}
      - {part: SLF020, bending_moment: 76 N*m, expect: not_applicable}

  - id: spline.twist
    title: Twist of the shaft
    source: 2-1-4
    require: twist <= max_twist
    otherwise: fail
    advice: Choose a larger or solid shaft.
    examples:
      - {part: SLF025, torque: 8829 N*mm, expect: pass, value: 0.17338 deg/m, limit: 0.25 deg/m}
      - {part: SLF025, torque: 12.8 N*m, expect: fail}

  - id: spline.stiffness
    title: Twist that the catalog advises
    source: 2-1-4
    when: given(max_twist)
    require: twist <= 0.25 deg/m
    otherwise: warn
    message: The catalog limits the twist to about this, whatever max_twist allows.
    advice: Choose a larger or solid shaft.
    utilization: false
    examples:
      - {part: SLF025, torque: 12.7 N*m, max_twist: 5 deg/m, expect: pass}
      - {part: SLF025, torque: 12.8 N*m, max_twist: 5 deg/m, expect: warn}

  - id: spline.deflection
    title: Deflection of the shaft
    source: 2-1-5, Table 2.1.1
    require: deflection <= max_deflection
    otherwise: fail
    advice: Choose a larger shaft, or shorten the span.
    examples:
      - &bent {part: SLF025, span: 500 mm, max_deflection: 0.5 mm, deflection_case: supported_point, deflection_load: 1 kN, expect: fail, value: 0.6846 mm, limit: 0.5 mm}
      - {<<: *bent, deflection_case: fixed_point, expect: pass, value: 0.17114 mm}
      - {<<: *bent, deflection_case: cantilever_point, value: 10.953 mm}
      - {<<: *bent, deflection_case: supported_uniform, deflection_line_load: 2 N/mm, expect: pass, value: 0.42786 mm}
      - {<<: *bent, deflection_case: fixed_uniform, deflection_line_load: 2 N/mm, expect: pass, value: 0.085572 mm}
      - {<<: *bent, deflection_case: cantilever_uniform, deflection_line_load: 2 N/mm, value: 4.1075 mm}
      - {<<: *bent, deflection_case: supported_couple, deflection_moment: 100 N*m, expect: pass, value: 0.052699 mm}
      - {<<: *bent, deflection_case: fixed_couple, deflection_moment: 100 N*m, expect: pass, value: 0.030426 mm}
      - {<<: *overhung, max_deflection: 2 mm, expect: fail, value: 2.475 mm}
      - {part: SLF025, arrangement: overhung, payload: 2 kg, overhang: 100 mm, max_deflection: 2 mm, expect: pass, value: 0.0017186 mm}
      - {<<: *between, max_deflection: 2 mm, value: 0.8249 mm}
      - {<<: *between, max_deflection: 2 mm, support: fixed_fixed, value: 0.20624 mm}
      - {<<: *between, max_deflection: 2 mm, overhang: 20 mm, value: 0.8884 mm}
      - {<<: *lift, max_deflection: 3 mm, span: 1150 mm, support: fixed_fixed, value: 0.6889 mm}
      - {<<: *lift, max_deflection: 3 mm, span: 1150 mm, support: fixed_supported, value: 2.736 mm}
      - {<<: *lift, max_deflection: 3 mm, span: 1150 mm, support: fixed_free, expect: fail, value: 21.33 mm}
      - {part: SLF025, max_deflection: 0.5 mm, expect: unknown}

  - id: spline.critical_speed
    title: Critical speed
    source: 2-1-6, formula 6
    when: >-
      (given(speed) and speed > 0 rpm)
      or ((given(support) or given(span)) and not (given(speed) or given(max_deflection) or is_arranged or states_deflection_load))
    require: speed <= allowed_speed
    otherwise: fail
    advice: Shorten the span, fix the ends, or choose a larger shaft.
    if_unknown: The speed of a shaft that does not turn is 0 rpm.
    examples:
      - {part: SLF025, speed: 3000 rpm, span: 1 m, support: supported_supported, expect: fail, limit: 2263 rpm}
      - {part: SLF025, speed: 3000 rpm, span: 1 m, support: fixed_fixed, expect: pass, limit: 5129 rpm}
      - {part: SLF025, speed: 3000 rpm, expect: unknown}
      - {part: SLF025, speed: 800 rpm, span: 1 m, expect: pass, limit: "between(805.9 rpm, 5129 rpm)"}
      - {part: SLF025T4NNS-500-P0, speed: 3000 rpm, support: supported_supported, expect: pass, limit: or_more(9052 rpm)}
      - {<<: *overhung, part: SLF025T4NNS-1200-P1-B2, speed: 500 rpm, support: fixed_free, value: 500 rpm, limit: "between(559.6 rpm, 1172.6 rpm)"}
      - {<<: *overhung, overhang: 150 mm, nut_spacing: 1 m, speed: 900 rpm, support: fixed_free, expect: fail, value: 900 rpm, limit: "between(0 rpm, 805.9 rpm)"}
      - {part: SLF025, speed: 0 rpm, span: 1 m, expect: not_applicable}
      - {part: SLF025, span: 1 m, expect: unknown}
      - {part: SLF025, span: 1 m, max_deflection: 1 mm, expect: not_applicable}

values:
  equivalent_moment:
    title: Equivalent bending moment
    symbol: Me
    unit: N*m
    source: 2-1-3, formula 3
    formula: (shaft_moment + equivalent_torque) / 2
  equivalent_torque:
    title: Equivalent torque
    symbol: Te
    unit: N*m
    source: 2-1-3, formula 4
    formula: sqrt(shaft_moment^2 + shaft_torque^2)
  allowed_moment:
    title: Allowable bending moment
    unit: N*m
    source: 2-1-1, formula 1
    formula: 98 N/mm^2 * sections.Z
  allowed_torque:
    title: Allowable torque
    unit: N*m
    source: 2-1-2, formula 2
    formula: 49 N/mm^2 * sections.Zp
  twist:
    title: Twist
    unit: deg/m
    source: 2-1-4, formula 5
    formula: shaft_torque / (7.9e4 N/mm^2 * sections.Ip)
    note: The quotient is in rad/m; the catalog's 57.3 turns it into degrees.
  modulus:
    title: Young's modulus
    symbol: E
    unit: N/mm^2
    source: 2-1-5
    formula: 2.06e5 N/mm^2
  stiffness:
    title: Bending stiffness
    symbol: EI
    unit: N*m^2
    source: 2-1-5
    formula: modulus * sections.I
  deflection:
    title: Largest deflection
    symbol: δ
    unit: mm
    source: Table 2.1.1
    cases:
      - {when: is_arranged, formula: machine_deflection}
      - when: deflection_case == "supported_point"
        formula: deflection_load * span^3 / (48 * stiffness)
      - when: deflection_case == "fixed_point"
        formula: deflection_load * span^3 / (192 * stiffness)
      - when: deflection_case == "supported_uniform"
        formula: 5 * deflection_line_load * span^4 / (384 * stiffness)
      - when: deflection_case == "fixed_uniform"
        formula: deflection_line_load * span^4 / (384 * stiffness)
      - when: deflection_case == "cantilever_point"
        formula: deflection_load * span^3 / (3 * stiffness)
      - when: deflection_case == "cantilever_uniform"
        formula: deflection_line_load * span^4 / (8 * stiffness)
      - when: deflection_case == "supported_couple"
        formula: sqrt(3) * deflection_moment * span^2 / (216 * stiffness)
      - formula: deflection_moment * span^2 / (216 * stiffness)
        note: Both ends are fixed, under a couple.
  support_factor:
    title: Factor of the end supports
    symbol: λ
    source: 2-1-6
    cases:
      - {when: given(support), formula: supports.factor}
      - {formula: "between(1.875, 4.73, support)", note: It lies between the table's least and greatest.}
  allowed_speed:
    title: Critical speed, with the safety factor of 0.8
    symbol: Nc
    unit: rpm
    source: 2-1-6, formula 6
    formula: support_factor^2 / span^2 * shafts.minor / 4 * sqrt(modulus / 7850 kg/m^3) * 0.8
    note: For a round section √(I / A) is d1 / 4. The product is in rad/s.
    errata: safety-factor
