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
      - {<<: *worn, load_variation: sinusoidal_a, min_radial_load: 500 N, value: 25107 km}
      - {<<: *worn, load_variation: sinusoidal_b, min_radial_load: 500 N, value: 21045 km}
      - {<<: *worn, load_variation: monotonic, value: "between(14098 km, 47581 km)"}
      - {<<: *worn, min_radial_load: 500 N, value: "between(14098 km, 51336 km)"}
      - {<<: *worn, bending_moment: 10 N*m, expect: unknown, value: "between(207.6 km, 14098 km)"}
      - {<<: *worn, bending_moment: 10 N*m, nuts: 2}
      - {<<: *worn, bending_moment: 100 N*m, nut_spacing: 100 mm}
      - {<<: *worn, bending_moment: 101 N*m, nut_spacing: 100 mm, expect: unknown, value: null}
      - {<<: *worn, part: SLF025T4NNS-500-P0-B2, radial_load: 100 N, bending_moment: 51 N*m, expect: unknown, value: null}
      - {<<: *worn, radial_load: null, bending_moment: 10 N*m, load_steps: [{distance: 1 m, radial_load: 1 kN}], expect: unknown, value: "between(207.6 km, 14098 km)"}
      - {<<: *worn, radial_load: null, bending_moment: 10 N*m, load_steps: [{distance: 1 m, radial_load: 1 kN, nut_moment: 0 N*m}]}
      - {<<: *worn, radial_load: null, bending_moment: 10.1 N*m, load_steps: [{distance: 1 m, nut_moment: 10 N*m}], value: 3860 km}
      - {<<: *worn, radial_load: null, bending_moment: 10.2 N*m, load_steps: [{distance: 1 m, nut_moment: 10 N*m}], expect: unknown, value: "between(0 km, 3860 km)"}
      - {<<: *worn, span: 100 mm, deflection_case: supported_point, deflection_load: 1 kN}
      - {<<: *worn, span: 100 mm, deflection_case: fixed_point, deflection_load: 1 kN}
      - {<<: *worn, span: 100 mm, deflection_case: cantilever_point, deflection_load: 1 kN, expect: unknown, value: null}
      - {<<: *worn, radial_load: null, nut_moment: 10 N*m, deflection_case: fixed_couple, deflection_moment: 20.1 N*m, value: 3860 km}
      - {<<: *worn, radial_load: null, nut_moment: 10 N*m, deflection_case: fixed_couple, deflection_moment: 20.4 N*m, expect: unknown, value: null}
      - {<<: *worn, load_factor: null, stroke: 300 mm, cycle_rate: 10 1/min, value: "between(1110 km, 47581 km)"}
      - {<<: *overhung, load_factor: 1.5, required_life: 800 km, value: 14538 km}
      - {<<: *overhung, load_factor: 1.5, required_life: 800 km, min_overhang: null, stroke: 300 mm, value: 14538 km}
      - {<<: *overhung, load_factor: 1.5, required_life: 800 km, min_overhang: null, value: "between(9593 km, 16940 km)"}
      - {<<: *overhung, load_factor: 1.5, required_life: 1000 h, cycle_rate: 10 1/min, value: 40383 h}
      - {part: SLF025, arrangement: overhung, payload: 2 kg, overhang: 100 mm, load_factor: 1.5, required_life: 800 km, expect: pass, value: 423620 km}
      - {<<: *between, load_factor: 1.5, required_life: 800 km, value: 553650 km}
      - {<<: *between, load_factor: 1.5, required_life: 800 km, nuts: 2, value: 553650 km}
      - {<<: *between, load_factor: 1.5, required_life: 800 km, overhang: 400 mm, nut_spacing: 200 mm, value: 20505 km}
      - {<<: *overhung, load_factor: 1.5, required_life: 800 km, nuts: 2, nut_spacing: null, expect: unknown, value: null}
      - {<<: *lift, load_factor: 1.5, required_life: 800 km, expect: fail, value: 490.8 km}
      - {<<: *lift, load_factor: 1.5, required_life: 800 km, velocity: 1 m/s, acceleration: 5 m/s^2, expect: fail, value: 424.7 km}
      - {<<: *lift, load_factor: 2, required_life: 800 km, velocity: 3 m/s, acceleration: 5 m/s^2, expect: fail, value: 116.4 km}
      - {<<: *lift, load_factor: 1.5, required_life: 800 km, nuts_in_contact: null, nut_spacing: 200 mm, value: 89890 km}
      - {<<: *worn, part: SOT020, torque: 1 N*m, in-strict-mode: true, nuts: 1, nuts_in_contact: 1, nut_torque: 1 N*m, nut_moment: 0 N*m, load_variation: constant, value: "between(2476 km, 2853 km)"}
      - {<<: *worn, nut_moment: 10 N*m, expect: pass, value: 860.3 km}
      - {<<: *worn, radial_load: null, nut_moment: 10 N*m, value: 3860 km}
      - {<<: *worn, nut_moment: 100 N*m, nuts_in_contact: 2, expect: fail, value: 208.5 km}
      - {<<: *worn, load_factor: null, velocity: 1.01 m/s, value: 5948 km}
      - {<<: *worn, part: SOT020, torque: 1 N*m, value: 2718 km}
      - {<<: *worn, radial_load: null, load_steps: [{distance: 1 m, radial_load: 2 kN}, {distance: 7 m}], value: 14098 km}
      - {<<: *worn, load_factor: 0.5, contact_factor: 2, value: 47581 km}
      - {<<: *worn, load_factor: 1, velocity: 3 m/s, value: 5948 km}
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
    title: Static load with the load factor
    source: 2-2-2, the load factor
    when: given(load_factor) or given(velocity)
    require: static_equivalent_load <= allowed_shock_load
    otherwise: warn
    message: Where shock or vibration is not already in the load, the catalog divides C0 by fw too.
    advice: Make sure that the loads include shocks, or choose a larger size.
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

  - id: spline.static_combined
    title: Static loads together
    source: 2-2-2
    basis: derived
    when: >-
      (largest_radial_load > 0 N and (largest_nut_moment > 0 N*m or largest_nut_torque > 0 N*m))
      or (largest_nut_moment > 0 N*m and largest_nut_torque > 0 N*m)
    require: static_equivalent_load <= allowed_static_load
    otherwise: fail
    advice: Mount two nuts in contact, or choose a larger size.
    examples:
      - {part: SLF025, radial_load: 8 kN, nut_moment: 90 N*m, expect: fail, value: 21852 N, limit: 15622 N}
      - {part: SLF025, radial_load: 5 kN, torque: 200 N*m, expect: pass, value: 12408 N}
      - {part: SLF025, nut_moment: 50 N*m, torque: 200 N*m, expect: pass, value: 15103 N}
      - {part: SLF025, load_steps: [{distance: 1 m, radial_load: 4 kN, nut_moment: 50 N*m}, {distance: 1 m, radial_load: 9 kN}], expect: pass, value: 11696 N}
      - {part: SLF025, radial_load: 5 kN, expect: not_applicable}
      - {part: SLF025, nut_moment: 50 N*m, expect: not_applicable}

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
    message: The factor is more favourable than the table allows, so the table's counts.
    advice: Use a factor from the table.
    utilization: false
    examples:
      - {part: SLF025, velocity: 1 m/s, expect: not_applicable}
      - {part: SLF025, load_factor: 1, expect: pass}
      - {part: SLF025, load_factor: 0.99, expect: warn}
      - {part: SLF025, load_factor: 1.2, velocity: 1 m/s, expect: pass}
      - {part: SLF025, load_factor: 1.9, velocity: 3 m/s, expect: warn, limit: 2}
      - {part: SLF025, load_factor: 1, stroke: 1 m, cycle_rate: 61 1/min, expect: warn, limit: 2}
      - {part: SLF025, load_factor: 1.5, stroke: 1 m, cycle_rate: 60 1/min, expect: pass, limit: 1.5}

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
      - when: given(length) or ((is_arranged or given(stroke) or given(span)) and shortest_shaft > runout.last)
        require: length <= runout.last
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
      - {part: SLF025, stroke: 1179 mm, expect: not_applicable}
      - {part: SLF025, stroke: 1180 mm, expect: consult, value: or_more(1251 mm)}
      - {part: SLT020, stroke: 1 m, nuts: 2, expect: consult, value: or_more(1112 mm)}
      - {part: SOF020, stroke: 1 m, expect: consult, value: or_more(1050 mm)}
      - {part: SOT025, span: 1300 mm, expect: consult, value: or_more(1300 mm)}
      - {<<: *overhung, overhang: 1100 mm, expect: consult, value: or_more(1335.5 mm)}
      - {<<: *overhung, overhang: 1100 mm, min_overhang: 0 mm, expect: consult, value: or_more(1371 mm)}

  - id: spline.environment
    title: Environment
    source: 2-8-1 (6) and (8)
    otherwise: consult
    advice: Ask TBI MOTION.
    checks:
      - require: environment == "normal"
        message: TBI MOTION must approve use in {environment}.
      - require: min_temperature >= cold_limit
        message: TBI MOTION must approve use in the cold.
    examples:
      - {part: SLF025, expect: pass}
      - {part: SLF025, environment: vacuum, expect: consult}
      - {part: SLF025, min_temperature: 0 degC, expect: pass}
      - {part: SLF025, temperature: -0.1 degC, expect: consult}
      - {part: SLF025, environment: normal, min_temperature: -5 degC, in-strict-mode: true, expect: unknown}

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
    require: end_torque <= allowed_end_torque
    otherwise: fail
    advice: Leave the end thicker, or choose a larger or solid shaft.
    examples:
      - {part: SLF025, torque: 9.6 N*m, end_diameter: 10 mm, expect: pass, limit: 9.621 N*m}
      - {part: SLF025, torque: 9.7 N*m, end_diameter: 10 mm, expect: fail}
      - {part: SLF025, shaft: hollow, torque: 24 N*m, bending_moment: 50 N*m, end_moment: 18 N*m, end_diameter: 18 mm, expect: fail, value: 30 N*m, limit: 29.05 N*m}
      - {<<: *lift, end_diameter: 20 mm, expect: unknown, value: "between(0 N*m, 123.92 N*m)"}
      - {<<: *between, end_diameter: 20 mm, value: 0 N*m}
      - {<<: *between, support: fixed_fixed, end_diameter: 20 mm, value: "between(8.717 N*m, 35.22 N*m)"}
      - {<<: *overhung, end_diameter: 20 mm, value: 8.826 N*m}
      - {<<: *beam, end_diameter: 20 mm, value: 0 N*m}
      - {<<: *beam, deflection_case: fixed_point, end_diameter: 20 mm, value: "between(31.25 N*m, 63.13 N*m)"}
      - {part: SLF025, nut_moment: 100 N*m, end_diameter: 20 mm, expect: unknown}
      - {part: SLF025, torque: 1 N*m, expect: not_applicable}
