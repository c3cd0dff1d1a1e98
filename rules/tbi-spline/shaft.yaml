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
      - {<<: *overhung, acceleration: 50 m/s^2, value: 126.14 N*m}
      - &between {part: SLF025, arrangement: between_supports, payload: 30 kg, span: 800 mm, support: supported_supported, expect: pass, value: 58.84 N*m}
      - {<<: *between, support: fixed_supported, value: 45.29 N*m}
      - {<<: *between, support: fixed_fixed, value: 34.87 N*m}
      - {<<: *between, support: null, value: "between(34.87 N*m, 58.84 N*m)"}
      - {<<: *between, overhang: 20 mm, value: 61.819 N*m}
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
      # The unbalance pulls with 535.05 N, and lifting makes a couple of 9.9033 N·m.
      - &scara {part: SLF025T4NNS-500-P1-B2, arrangement: lift_and_turn, payload: 10 kg, eccentricity: 50 mm, overhang: 300 mm, stroke: 200 mm, nut_spacing: 100 mm, velocity: 1 m/s, acceleration: 10 m/s^2, speed: 300 rpm, spin_up_time: 0.1 s, expect: fail, value: 171.11 N*m}
      - {<<: *scara, side_acceleration: 5 m/s^2, value: 186.17 N*m}
      - {<<: *scara, speed: 0 rpm, spin_up_time: null, expect: pass, value: 10.508 N*m}
      - {<<: *scara, speed: null, spin_up_time: null, expect: unknown, value: null}
      # A load between the nuts comes within 50 mm of the middle, and then passes it.
      - &inside {part: SLF025, arrangement: overhung, payload: 30 kg, nut_spacing: 400 mm, overhang: -50 mm, stroke: 100 mm, expect: pass, value: 27.581 N*m}
      - {<<: *inside, stroke: 300 mm, value: 29.42 N*m}
      - {<<: *inside, stroke: null, expect: unknown, value: null}
      - {<<: *between, nut_spacing: 160 mm, overhang: -80 mm, value: 47.66 N*m}
      - {<<: *lift, nuts_in_contact: null, nut_spacing: 400 mm, span: 2 m, support: supported_supported, value: 98.153 N*m}
      - {<<: *lift, stroke: 100 mm, nuts_in_contact: null, nut_spacing: 600 mm, span: 800 mm, support: supported_supported, value: 49.076 N*m}
      - {<<: *lift, drive_offset: -300 mm, value: 10.057 N*m}
      - {<<: *lift, nuts_in_contact: null, nut_spacing: 490 mm, span: 2 m, support: supported_supported, value: 98.153 N*m}
      - {<<: *between, overhang: 80 m, payload: 0.1 kg, value: 78.45 N*m}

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
      - {part: SLF025T4NNS-500-P1-B2, arrangement: lift_and_turn, payload: 10 kg, eccentricity: 50 mm, overhang: 300 mm, stroke: 200 mm, nut_spacing: 100 mm, velocity: 1 m/s, acceleration: 10 m/s^2, speed: 300 rpm, spin_up_time: 0.1 s, expect: pass, value: 0.15423 deg/m}
      - {part: SLF025, arrangement: overhung, payload: 30 kg, overhang: 100 mm, eccentricity: -30 mm, torque: 2 N*m, expect: pass, value: "between(0.17159 deg/m, 0.21086 deg/m)"}
      - {part: SLF025, arrangement: lift_and_turn, payload: 10 kg, eccentricity: 50 mm, overhang: 300 mm, speed: 300 rpm, expect: unknown}
      - {part: SLF025, arrangement: lift_and_turn, payload: 10 kg, eccentricity: 50 mm, overhang: 300 mm, speed: 300 rpm, torque: 5 N*m, expect: pass, value: 0.098187 deg/m}
      - {part: SLF025, payload: 10 kg, eccentricity: 50 mm, overhang: 300 mm, speed: 300 rpm, arrangement: overhung, expect: pass, value: 0.096289 deg/m}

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
    if_unknown: With an arrangement, every load is in the deflection.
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
      - {<<: *between, max_deflection: 2 mm, overhang: 20 mm, value: 0.82784 mm}
      - {<<: *lift, max_deflection: 3 mm, span: 1150 mm, support: fixed_fixed, value: 0.6889 mm}
      - {<<: *lift, max_deflection: 3 mm, span: 1150 mm, support: fixed_supported, value: 1.5798 mm}
      - {<<: *lift, max_deflection: 3 mm, span: 1150 mm, support: fixed_free, expect: fail, value: 21.33 mm}
      - {part: SLF025, max_deflection: 0.5 mm, expect: unknown}
      - {<<: *scara, max_deflection: 2 mm, expect: pass, value: 1.831 mm}
      - {<<: *overhung, max_deflection: 3 mm, acceleration: 50 m/s^2, value: 2.7779 mm}
      - {<<: *inside, max_deflection: 1 mm, value: 0.10312 mm}
      - {<<: *overhung, overhang: 50 mm, min_overhang: 50 mm, nut_spacing: 600 mm, max_deflection: 1 mm, value: 0.089303 mm}
      # A moment on the nut, and the shaft between two nuts, may add to the case.
      - {<<: *bent, deflection_case: cantilever_point, deflection_load: 10 N, nut_moment: 60 N*m, expect: unknown, value: "between(0.10953 mm, 2.0811 mm)"}
      - {<<: *bent, deflection_case: cantilever_point, deflection_load: 10 N, nut_spacing: 100 mm, expect: pass, value: "between(0.10953 mm, 0.13144 mm)"}
      - {<<: *bent, bending_moment: 200 N*m, value: "between(0.6846 mm, 1.3007 mm)"}
      - {<<: *bent, bending_moment: 125 N*m, radial_load: 1 kN, nut_moment: 0 N*m, nut_spacing: 100 mm, value: "between(0.6846 mm, 0.89539 mm)"}
      - {<<: *bent, deflection_case: fixed_couple, deflection_moment: 100 N*m, bending_moment: 70 N*m, expect: pass, value: "between(0.030426 mm, 0.19472 mm)"}

  - id: spline.critical_speed
    title: Critical speed
    source: 2-1-6, formula 6
    when: >-
      (known(speed) and turns)
      or ((given(support) or given(span)) and not (given(speed) or given(max_deflection) or is_arranged or states_deflection_load))
    otherwise: fail
    advice: Shorten the span, fix the ends, or choose a larger shaft.
    checks:
      - require: speed <= allowed_speed
        if_unknown: The speed of a shaft that does not turn is 0 rpm.
      - when: given(speed) and not shaft_slides and (given(free_end) or (given(span) and given(length))) and free_end > 0 mm
        require: speed <= allowed_end_speed
        advice: Shorten the shaft, or support its end.
    examples:
      - {part: SLF025, speed: 3000 rpm, span: 1 m, support: supported_supported, expect: fail, limit: 2263 rpm}
      - {part: SLF025, speed: 3000 rpm, span: 1 m, support: fixed_fixed, expect: pass, limit: 5129 rpm}
      - {part: SLF025, speed: 3000 rpm, expect: unknown}
      - {part: SLF025, speed: 800 rpm, span: 1 m, expect: pass, limit: "between(805.9 rpm, 5129 rpm)"}
      - {part: SLF025T4NNS-500-P0, speed: 3000 rpm, support: supported_supported, expect: pass, limit: or_more(9052 rpm)}
      - {<<: *overhung, part: SLF025T4NNS-1200-P1-B2, speed: 500 rpm, support: fixed_free, value: 500 rpm, limit: 994.92 rpm}
      - {<<: *overhung, overhang: 150 mm, nut_spacing: 1 m, speed: 2300 rpm, expect: fail, value: 2300 rpm, limit: 2263 rpm}
      - {part: SLF025, speed: 0 rpm, span: 1 m, expect: not_applicable}
      - {part: SLF025, span: 1 m, expect: unknown}
      - {part: SLF025, span: 1 m, max_deflection: 1 mm, expect: not_applicable}
      - {<<: *overhung, speed: 500 rpm, overhang: 310 mm, min_overhang: 10 mm, value: 500 rpm, limit: 7159.6 rpm}
      - {<<: *overhung, speed: 500 rpm, span: 1 m, value: 500 rpm, limit: 805.9 rpm}
      - {<<: *overhung, part: SLF025T4NNS-600-P1-B2, overhang: 500 mm, min_overhang: 400 mm, speed: 500 rpm, value: 500 rpm, limit: 6065.7 rpm}
      - {<<: *between, support: null, speed: 500 rpm, value: 500 rpm, limit: "between(3535.9 rpm, 8013.4 rpm)"}
      - &stub {part: SLF025T4NNS-1200-P0, speed: 3000 rpm, span: 200 mm, support: supported_supported, expect: unknown, limit: "between(713.7 rpm, 56575 rpm)"}
      - {<<: *stub, support: fixed_fixed, free_end: 500 mm, expect: pass, limit: 3224 rpm}
      - {<<: *stub, support: fixed_fixed, free_end: 600 mm, expect: fail, limit: 2239 rpm}
      # Solved as a beam, this one may turn 1,824 rpm.
      - {<<: *stub, span: 700 mm, free_end: 500 mm, expect: fail, limit: 1745.6 rpm}
      - {<<: *stub, span: 700 mm, free_end: 500 mm, support: fixed_supported, expect: fail, limit: 1824.3 rpm}
      - {<<: *stub, span: 700 mm, free_end: 300 mm, speed: 2900 rpm, expect: pass, limit: 2966.6 rpm}
      - {<<: *stub, part: SLF025, span: 700 mm, free_end: 300 mm, expect: fail, limit: 2567 rpm}
      - {<<: *stub, speed: 0 rpm, expect: not_applicable, limit: null}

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
      - formula: between(case_deflection, case_deflection + stray_deflection, arrangement)
  stray_deflection:
    title: Most that the loads outside the deflection case can add
    unit: mm
    source: Table 2.1.1
    basis: derived
    cases:
      - when: deflection_ends == "fixed_free"
        formula: (stray_moment * span^2 / 2 + shaft_moment * span * possible_spacing / 3) / stiffness
        note: The shaft also bends between nuts that stand apart.
      - when: given(deflection_moment)
        formula: stray_moment * span^2 / (8 * stiffness)
      - formula: max(stray_moment / 8, carriage_moment / sqrt(243)) * span^2 / stiffness
  stray_moment:
    title: Bending moment that the deflection case does not make
    unit: N*m
    source: Table 2.1.1
    basis: derived
    formula: max(0 N*m, shaft_moment - deflection_case_moment)
  carriage_moment:
    title: Moment that the nuts put on the span
    unit: N*m
    source: 2-2-2
    basis: derived
    cases:
      - when: given(deflection_load)
        formula: stated_nut_moment + max(0 N, stated_radial_load - deflection_load / 2) * possible_spacing
      - formula: stated_nut_moment
  possible_spacing:
    title: Distance between the nuts
    symbol: s
    unit: mm
    source: 2-3, the horizontal example
    cases:
      - {when: given(nut_spacing), formula: nut_spacing}
      - {when: nut_sets == 1, formula: 0 mm}
      - formula: or_more(0 mm, nut_spacing)
  case_deflection:
    title: Deflection under the load of the case
    unit: mm
    source: Table 2.1.1
    cases:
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
      - {when: known(held_as), formula: "between(supports.factor, supports.factor, support)"}
      - {formula: "between(1.875, 4.73, support)", note: It lies between the table's least and greatest.}
  safety_factor:
    title: Safety factor of the critical speed
    source: 2-1-6, formula 6
    formula: 0.8
    errata: safety-factor
  allowed_speed:
    title: Critical speed, with the safety factor of 0.8
    symbol: Nc
    unit: rpm
    source: 2-1-6, formula 6
    formula: support_factor^2 / free_length^2 * shafts.minor / 4 * sqrt(modulus / density) * safety_factor
    note: For a round section √(I / A) is d1 / 4. The product is in rad/s.
  allowed_end_speed:
    title: Critical speed of a free end, with the safety factor of 0.8
    unit: rpm
    source: 2-1-6, formula 6
    formula: shafts.minor / 4 * sqrt(modulus / density) * safety_factor / end_reach^2
  end_reach:
    title: Length over λ of a free end
    unit: mm
    source: 2-1-6, formula 6
    cases:
      - {when: 'known(support) and support in ["fixed_fixed", "fixed_free"]', formula: free_end / 1.875}
      - formula: >-
          sqrt(sqrt((span / support_factor)^4
          + (free_end^4 + other_end^4) / 1.875^4 + span * (free_end^3 + other_end^3) / 9))
        basis: derived
        note: Beyond a simple support the end tilts with the span. This is Dunkerley's sum, which errs on the safe side.
  other_end:
    title: The other free end, at the most
    unit: mm
    source: 2-1-6
    basis: derived
    cases:
      - {when: 'known(support) and support == "fixed_supported"', formula: 0 mm}
      - {when: given(free_end) and given(span) and given(length), formula: "max(0 mm, min(free_end, length - span - free_end))"}
      - {when: given(span) and given(length), formula: 0 mm, note: All of it at one end is the worst.}
      - formula: free_end
  density:
    title: Density of the steel
    symbol: γ
    unit: kg/m^3
    source: 2-1-6
    formula: 7850 kg/m^3
