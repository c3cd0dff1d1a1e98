# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: spline.end_diameter
    title: Diameter of a turned end
    source: Tables 3.1.1 and 3.2.1
    otherwise: fail
    utilization: false
    checks:
      - require: end_diameter <= shafts.minor
        advice: Turn the end smaller.
      - when: shaft == "hollow"
        require: end_diameter >= shafts.bore
        message: The bore of the hollow shaft is larger than the end.
        advice: Choose a solid shaft.
      - when: shaft == "hollow" and given(end_diameter) and end_diameter == shafts.bore
        require: false
        message: The end would have no wall around the bore.
        advice: Choose a solid shaft.
    examples:
      - {part: SLF025, shaft: hollow, end_diameter: 15 mm, expect: fail}
      - {part: SLF025, shaft: hollow, end_diameter: 16 mm, expect: pass, limit: 15 mm}
      - {part: SLF025, shaft: hollow, end_diameter: 14 mm, expect: fail}
      - {part: SOF025, end_diameter: 19.4 mm, expect: pass}
      - {part: SOF025, end_diameter: 19.5 mm, expect: fail}

  - id: spline.end_strength
    title: Strength of a turned end
    source: 2-1-2 and 2-1-3
    basis: derived
    when: given(end_diameter)
    otherwise: fail
    advice: Leave the end thicker, or choose a larger or solid shaft.
    checks:
      - require: end_torque <= allowed_end_torque
      - when: is_arranged and side_force > allowed_end_shear
        require: false
        message: The payload would shear it off, at more than {allowed_end_shear}.
    examples:
      - {part: SLF025, torque: 9.6 N*m, end_diameter: 10 mm, expect: pass, limit: 9.621 N*m}
      - {part: SLF025, torque: 9.7 N*m, end_diameter: 10 mm, expect: fail}
      - {part: SLF025, shaft: hollow, torque: 24 N*m, bending_moment: 50 N*m, end_moment: 18 N*m, end_diameter: 18 mm, expect: fail, value: 30 N*m, limit: 29.05 N*m}
      - {<<: &lift {part: SLF025, arrangement: lift, masses: [{mass: 27 kg, arm: 300 mm}, {mass: 5 kg, arm: 500 mm, carried: up}], drive_offset: 50 mm, stroke: 1000 mm, velocity: 0.25 m/s, acceleration: 0.25 m/s^2, nuts_in_contact: 2, expect: pass},
         end_diameter: 20 mm, expect: unknown, value: "between(0 N*m, 122.69 N*m)"}
      - {<<: &between {part: SLF025, arrangement: between_supports, payload: 30 kg, span: 800 mm, support: supported_supported, expect: pass},
         end_diameter: 20 mm, value: 0 N*m}
      - {<<: *between, support: fixed_fixed, end_diameter: 20 mm, value: 34.87 N*m}
      - {<<: &overhung {part: SLF025, arrangement: overhung, payload: 30 kg, overhang: 400 mm, min_overhang: 100 mm, nut_spacing: 200 mm, eccentricity: 30 mm, expect: pass},
         end_diameter: 20 mm, value: 8.826 N*m}
      - {<<: &beam {part: SLF025, span: 500 mm, deflection_case: supported_point, deflection_load: 1 kN, radial_load: 1 kN, expect: pass},
         end_diameter: 20 mm, value: 0 N*m}
      - {<<: *beam, deflection_case: fixed_point, end_diameter: 20 mm, value: "between(31.25 N*m, 63.13 N*m)"}
      - {part: SLF025, nut_moment: 100 N*m, end_diameter: 20 mm, expect: unknown}
      - {part: SLF025, torque: 1 N*m, expect: not_applicable}
      - {<<: *between, support: fixed_fixed, end_diameter: 20 mm, end_moment: 0 N*m, value: 34.87 N*m}
      - {<<: *between, support: fixed_supported, end_diameter: 20 mm, end_moment: 0 N*m, value: 0 N*m}
      - {<<: *between, support: fixed_supported, end_diameter: 20 mm, end_moment: 10 N*m, value: 45.29 N*m}
      - {<<: *overhung, end_diameter: 20 mm, tool_length: 50 mm, value: 17.155 N*m}
      - {part: SLF025, bending_moment: 10 N*m, span: 1 m, support: fixed_fixed, end_diameter: 20 mm, expect: pass, value: "between(0 N*m, 10.1 N*m)"}
      - &thin {<<: *between, shaft: hollow, end_diameter: 15.1 mm, payload: 57 N, value: 0 N*m}
      - {<<: *thin, payload: 59 N, expect: fail, value: null}
      - {part: SLF025, shaft: hollow, arrangement: lift_and_turn, payload: 150 kg, overhang: 200 mm, acceleration: 5 m/s^2, speed: 0 rpm, end_diameter: 16 mm, expect: pass, value: 8.3461 N*m}

values:
  turned_end_moment:
    title: Bending moment at the turned end
    unit: N*m
    source: 2-1-1
    basis: derived
    cases:
      - {when: not (is_arranged and given(end_moment)), formula: end_moment}
      - when: end_moment == 0 N*m and not (given(support) and support == "fixed_fixed")
        formula: 0 N*m
        note: The end that is turned is the one that carries no moment.
      - formula: max(end_moment, machine_end_moment)
  end_torque:
    title: Equivalent torque at the turned end
    unit: N*m
    source: 2-1-3, formula 4
    cases:
      - when: axial_force > 0 N
        formula: sqrt((turned_end_moment + axial_force * (end_diameter^2 + end_bore^2) / (8 * end_diameter))^2 + shaft_torque^2)
        basis: derived
        note: The force along the shaft counts as the moment that makes the same stress.
      - formula: sqrt(turned_end_moment^2 + shaft_torque^2)
  end_bore:
    title: Bore of the turned end
    unit: mm
    source: Tables 3.1.2 and 3.2.2
    cases:
      - {when: shaft == "hollow", formula: shafts.bore}
      - formula: 0 mm
  allowed_end_shear:
    title: Allowable force across the turned end
    unit: N
    source: 2-1-2, formula 2
    basis: derived
    formula: 49 N/mm^2 * pi * max(0 mm^2, end_diameter^2 - end_bore^2) / 8
    note: The shear in a thin tube is twice its mean.
  allowed_end_torque:
    title: Allowable torque of the turned end
    unit: N*m
    source: 2-1-2, formula 2
    basis: derived
    formula: 49 N/mm^2 * pi * max(0 mm^4, end_diameter^4 - end_bore^4) / (16 * end_diameter)
