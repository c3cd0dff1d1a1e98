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
      - {part: SLF025, radial_load: 1 kN, deflection_load: 1 kN, expect: unknown}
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
      - {part: SLF025, max_deflection: 0.5 mm, expect: unknown}

  - id: spline.critical_speed
    title: Critical speed
    source: 2-1-6, formula 6
    when: given(speed) or given(support) or (given(span) and not given(max_deflection))
    require: speed <= allowed_speed
    otherwise: fail
    advice: Shorten the span, fix the ends, or choose a larger shaft.
    examples:
      - {part: SLF025, speed: 3000 rpm, span: 1 m, support: supported_supported, expect: fail, limit: 2263 rpm}
      - {part: SLF025, speed: 3000 rpm, span: 1 m, support: fixed_fixed, expect: pass, limit: 5129 rpm}
      - {part: SLF025, speed: 3000 rpm, expect: unknown}
      - {part: SLF025, span: 1 m, expect: unknown}
      - {part: SLF025, span: 1 m, max_deflection: 1 mm, expect: not_applicable}

  - id: spline.life
    title: Life of the nut
    source: 2-2-2, formulas 7 to 10
    otherwise: fail
    advice: Choose a larger size, or spread the load over more nuts.
    checks:
      - require: life >= required_life.distance
      - require: life_in_hours >= required_life.duration
    examples:
      - &worn {part: SLF025, load_factor: 1.5, required_life: 800 km, radial_load: 1000 N, expect: pass, value: 14098 km, limit: 800 km}
      - {<<: *worn, part: SLF025T4NNS-800-P0-B2, torque: 8829 N*mm, radial_load: 882.9 N, min_radial_load: 441.5 N, load_variation: monotonic, value: 14523 km}
      - {<<: *worn, load_variation: sinusoidal_a, value: 51336 km}
      - {<<: *worn, load_variation: sinusoidal_b, value: 33418 km}
      - {<<: *worn, radial_load: null, torque: 10 N*m, value: 148570 km}
      - {<<: *worn, nut_moment: 10 N*m, expect: pass, value: 860.3 km}
      - {<<: *worn, radial_load: null, nut_moment: 10 N*m, value: 3860 km}
      - {<<: *worn, nut_moment: 100 N*m, nuts_in_contact: 2, expect: fail, value: 208.5 km}
      - {<<: *worn, load_factor: null, velocity: 1.01 m/s, value: 5948 km}
      - {<<: *worn, part: SOT020, torque: 1 N*m, value: 2718 km}
      - {<<: *worn, radial_load: null, load_steps: [{distance: 1 m, radial_load: 2 kN}, {distance: 7 m}], value: 14098 km}
      - {<<: *worn, load_factor: 0.5, contact_factor: 2, value: 47581 km}
      - {<<: *worn, temperature: 100 degC}
      - {<<: *worn, temperature: 101 degC, expect: unknown, value: "between(0 km, 14098 km)"}
      - {<<: *worn, required_life: 50000 h, stroke: 300 mm, cycle_rate: 10 1/min, expect: fail, value: 39161 h, limit: 50000 h}
      - {<<: *worn, required_life: 39000 h, stroke: 300 mm, cycle_rate: 10 1/min, value: 39161 h, limit: 39000 h}
      - {part: SLF025, load_factor: 1.5, required_life: 800 km, bending_moment: 10 N*m, expect: unknown}

  - id: spline.static_load
    title: Static radial load
    source: 2-2-2, and the size tables
    require: largest_radial_load <= allowed_static_load
    otherwise: fail
    advice: Choose a larger size.
    examples:
      - {part: SLF030, radial_load: 1960 kgf, expect: pass}
      - {part: SLF030, radial_load: 1600 kgf, nuts_in_contact: 2, expect: fail, limit: 1587.6 kgf}

  - id: spline.shock_load
    title: Static radial load with the load factor
    source: 2-2-2, the load factor
    when: given(load_factor) or given(velocity)
    require: largest_radial_load <= allowed_shock_load
    otherwise: warn
    message: Where shock or vibration is not already in the load, the catalog divides C0 by fw too.
    advice: Make sure that the radial load includes shocks, or choose a larger size.
    utilization: false
    examples:
      - {part: SLF025, radial_load: 1062 kgf, load_factor: 1.5, expect: pass}
      - {part: SLF025, radial_load: 1063 kgf, velocity: 1 m/s, expect: warn, limit: 1062 kgf}

  - id: spline.static_torque
    title: Static torque
    source: 2-2-2, and the size tables
    require: largest_nut_torque <= allowed_static_torque
    otherwise: fail
    advice: Choose a larger size, or share the torque over more nuts.
    examples:
      - {part: SLF025T4NNS-500-P0-B2, torque: 86.02 kgf*m, expect: pass, value: 43.01 kgf*m}
      - {part: SLF025, torque: 43.1 kgf*m, expect: fail, limit: 43.01 kgf*m}

  - id: spline.static_moment
    title: Static moment
    source: 2-2-2, and the size tables
    require: largest_nut_moment <= allowed_static_moment
    otherwise: fail
    advice: Mount two nuts in contact, or choose a larger size.
    examples:
      - {part: SLT040, nut_moment: 246.34 kgf*m, nuts_in_contact: 2, expect: pass, limit: 246.34 kgf*m}
      - {part: SLT040, nut_moment: 36.6 kgf*m, expect: fail, limit: 36.59 kgf*m}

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

  - id: spline.load_factor
    title: The load factor given
    source: Table 2.2.2
    when: given(load_factor)
    require: load_factor >= lowest_load_factor
    otherwise: warn
    message: The factor is more favourable than the table allows.
    advice: Use a factor from the table.
    utilization: false
    examples:
      - {part: SLF025, velocity: 1 m/s, expect: not_applicable}
      - {part: SLF025, load_factor: 1, expect: pass}
      - {part: SLF025, load_factor: 0.99, expect: warn}
      - {part: SLF025, load_factor: 1.2, velocity: 1 m/s, expect: pass}
      - {part: SLF025, load_factor: 1.9, velocity: 3 m/s, expect: warn, limit: 2}

  - id: spline.contact_factor
    title: The contact factor given
    source: Table 2.2.1
    require: contact_factor <= contact_factors.fc
    otherwise: warn
    message: The factor is more favourable than the table allows.
    advice: Leave contact_factor out to use the table.
    utilization: false
    examples:
      - {part: SLF025, contact_factor: 0.81, nuts_in_contact: 2, expect: pass}
      - {part: SLF025, contact_factor: 0.82, nuts_in_contact: 2, expect: warn}

  - id: spline.preload
    title: The preload is made
    source: Table 2.4.2, and the codes of 3-1-1 and 3-2-1
    checks:
      - require: preload != "P2" or size > 13
        otherwise: fail
        message: P2 is not made up to size 13.
        advice: Choose P1, or a larger size.
      - when: series == "SO" and size > 13
        require: preload != "P2"
        otherwise: consult
        message: The SO code lists no P2, although Table 2.4.2 has it.
        advice: Ask TBI MOTION.
    examples:
      - {part: SLF013T2NNS-300-P2, expect: fail}
      - {part: SOT012T2NS-300-P2, expect: fail}
      - {part: SLF013T2NNS-300-P1, expect: pass}
      - {part: SLF016T2NNS-300-P2, expect: pass}
      - {part: SOF015T2DNS-300-P1, expect: pass}
      - {part: SOF015T2DNS-300-P2, expect: consult}

  - id: spline.accuracy
    title: Accuracy at this length
    source: Table 2.5.1
    utilization: false
    checks:
      - require: length <= runout.last
        otherwise: consult
        message: The catalog states no accuracy for this length.
        advice: Ask TBI MOTION.
      - when: given(max_runout) and rated(runout.runout)
        require: runout.runout <= max_runout
        otherwise: fail
        advice: Choose a finer grade, or a shorter shaft.
    examples:
      - {part: SLF025T4NNS-1250-P0, expect: pass}
      - {part: SLF010T2NNS-801-P0, max_runout: 1 um, expect: consult, limit: 800 mm}
      - {part: SLF025T4NHS-500-P0, max_runout: 50 um, expect: pass, value: 50 um}
      - {part: SLF025T4NHS-501-P0, max_runout: 56 um, expect: fail, value: 57 um}
      - {part: SLF025, max_runout: 50 um, expect: unknown}

  - id: spline.environment
    title: Environment
    source: 2-8-1 (6) and (8)
    require: environment == "normal"
    otherwise: consult
    message: TBI MOTION must approve use in {environment}.
    advice: Ask TBI MOTION.
    examples:
      - {part: SLF025, expect: pass}
      - {part: SLF025, environment: vacuum, expect: consult}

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
    examples:
      - {part: SLF025, shaft: hollow, end_diameter: 16 mm, expect: pass, limit: 15 mm}
      - {part: SLF025, shaft: hollow, end_diameter: 14 mm, expect: fail}
      - {part: SOF025, end_diameter: 19.4 mm, expect: pass}
      - {part: SOF025, end_diameter: 19.5 mm, expect: fail}
