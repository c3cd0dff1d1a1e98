# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.angle
    title: Running angle
    source: Table 1 of the types, and the dimension tables
    require: angle <= allowed_angle
    otherwise: fail
    advice: Reduce the angle; the cup type allows the most.
    examples:
      - {part: BJ95DB500, angle: 14 deg, expect: pass}
      - {part: BJ125CLFT1000, angle: 25.1 deg, expect: fail, limit: 25 deg}
      - {part: DOJ625FSP2000, angle: 8.1 deg, expect: fail, limit: 8 deg}
      - {part: BC68AC P201, angle: 5.1 deg, expect: fail, limit: 5 deg}
      - {part: BJ125CLFT1000, speed: 0 rpm, angle: 38 deg, expect: pass, limit: 38 deg}
      - {part: BC68AC P201, offset: 2.8 mm, angle: 0 deg, expect: unknown, value: or_more(3.998 deg)}
      - {part: BC68AC P201, offset: 50 mm, expect: fail, value: or_more(90 deg)}

  - id: cvj.static_angle
    title: Angle at rest
    source: The dimension tables
    require: static_angle <= angles.static
    otherwise: fail
    advice: Limit the angle in mounting and at rest.
    examples:
      - {part: BJ250DB500, static_angle: 20 deg, expect: pass}
      - {part: BJ125CLB500, static_angle: 38.1 deg, expect: fail, limit: 38 deg}

  - id: cvj.life
    title: Torque for a life of 7,200 hours
    source: Selection 1, Fig. 8
    when: not at_rest
    require: equivalent_torque <= rated_torque
    otherwise: fail
    advice: Choose a larger size or reduce the angle.
    examples:
      - {part: BJ75DB500, expect: pass, value: 78.26 N*m, limit: 94 N*m}
      - {part: BJ125DFP1000H, torque: 362 N*m, speed: 585 rpm, angle: 5 deg, hours_per_day: 20 h, expect: pass, value: 543 N*m, limit: 598 N*m}
      - {part: BJ75DB500, torque: 60.1 N*m, expect: fail}
      - {part: BJ75DB500, load_pattern: fluctuating, min_torque: 40 N*m, peak_torque: 70 N*m, expect: pass, value: 93.91 N*m}
      - {part: BJ75DB500, load_pattern: reversing_short_peak, peak_torque: 60 N*m, expect: pass, value: 86.09 N*m}
      - {part: BJ75DB500, load_pattern: reversing_fluctuating, peak_torque: 70 N*m, expect: pass, value: 87.65 N*m}
      - {part: BJ75DB500, driver: gasoline_engine, cylinders: 3, expect: fail, value: 117.4 N*m}
      - {part: BJ75DB500, driver: gasoline_engine, cylinders: 4, expect: fail, value: 97.83 N*m}
      - {part: BJ75DB500, hours_per_day: 8 h, driven_machine: minor_vibration, expect: pass, value: 81.52 N*m}
      - {part: BJ75DB500, hours_per_day: 7.9 h, expect: pass, value: "between(0 N*m, 54.35 N*m)"}
      - {part: BJ75DB500, hours_per_day: 12 h, expect: pass, value: 62.21 N*m}
      - {part: BJ75DB500, hours_per_day: 12 h, readings: {hours_factor: 1.2}, expect: pass, value: 65.22 N*m}
      - {part: BJ75DB500, hours_per_day: 12 h, readings: {hours_factor: 0.99}, expect: pass, value: 54.35 N*m}
      - {part: BJ75DB500, hours_per_day: 7.9 h, readings: {hours_factor: 0.92}, expect: pass, value: 50 N*m}
      - {part: BJ75DB500, hours_per_day: 8 h, readings: {hours_factor: 0.99}, expect: pass, value: 54.35 N*m}
      - {part: BJ75DB500, load_pattern: reversing_fluctuating, peak_factor: 1.1, expect: pass, value: 78.26 N*m}
      - {part: BJ75DB500, hours_per_day: 8.7 h, expect: pass, value: 55.89 N*m}
      - {part: BJ75DB500, min_torque: 10 N*m, expect: unknown}
      - {part: BJ75DB500, plunger_pump: true, expect: fail, value: "between(117.4 N*m, 234.8 N*m)"}
      - {part: BJ95DB500, torque: 380 N*m, speed: 585 rpm, angle: 5 deg, hours_per_day: 20 h, expect: fail, limit: "between(94 N*m, 544 N*m)"}
      - {part: BJ75DB500, speed: 0 rpm, expect: not_applicable}
      - {part: BJ75DB500, angle: 6 deg, expect: unknown}
      - {part: BJ125DB500, torque: 200 N*m, expect: unknown}
      - {part: BC100PB500, readings: {hours_factor: 1.4, angle_factor: 0.7, rated_torque: 100 N*m}, expect: pass, value: 100 N*m}

  - id: cvj.rated_speed
    title: Rated at this speed
    source: Fig. 8, remark 2
    when: not at_rest
    require: not is_on_dashed_curve
    otherwise: consult
    message: NTN must approve a speed at which the curve of Fig. 8 is dashed.
    if_unknown: It is not known whether the curve is solid at this speed.
    advice: Ask NTN, or reduce the speed.
    examples:
      - {part: BJ75DB500, in-strict-mode: true, expect: pass}
      - {part: BJ75DB500, speed: 1790 rpm, expect: pass}
      - {part: BJ75DB500, speed: 1790 rpm, in-strict-mode: true, expect: unknown}
      - {part: BJ75DB500, speed: 1810 rpm, expect: unknown}
      - {part: BJ125DB500, speed: 580 rpm, expect: pass}
      - {part: BJ125DB500, speed: 590 rpm, expect: unknown}
      - {part: BJ150DB500, speed: 580 rpm, expect: unknown}
      - {part: BJ150DB500, readings: {rated_torque: 700 N*m}, expect: pass}
      - {part: BJ150DB500, readings: {rated_torque: dashed}, expect: consult}

  - id: cvj.peak_torque
    title: Peak torque
    source: Selection 2, Table 2
    require: highest_torque <= allowed_peak_torque
    otherwise: fail
    advice: Choose a larger size or limit the peak.
    examples:
      - {part: BJ125DB500, peak_torque: 2750 N*m, expect: pass, limit: 2750 N*m}
      - {part: BJ75DB500, expect: pass, value: 50 N*m, limit: 588 N*m}
      - {part: BJ95DB500, peak_torque: 638 N*m, frequent_starts: true, expect: fail, limit: 637 N*m}
      - {part: DOJ225FSB1000, peak_torque: 7200 N*m, expect: fail, limit: 7160 N*m}

  - id: cvj.inertia_torque
    title: Starting and braking torque
    source: Selection 2, Table 2
    when: checks_starts
    require: inertia_torque <= max_torque.TD2
    otherwise: fail
    advice: Choose a larger size, or start and brake more slowly.
    if_unknown: A peak_torque that includes starting and braking can take the place of the inertia and the time.
    examples:
      - {part: BJ75DB500, gd2: 50 kg*m^2, stop_time: 5 s, expect: fail, value: 471.2 N*m, limit: 392 N*m}
      - {part: BJ95DB500, inertia: 12.5 kg*m^2, stop_time: 5 s, expect: pass, value: 471.2 N*m, limit: 637 N*m}
      - {part: BJ95DB500, frequent_starts: true, expect: unknown}
      - {part: BJ95DB500, frequent_starts: true, peak_factor: 2, expect: not_applicable}
      - {part: BJ95DB500, expect: not_applicable}

  - id: cvj.boot_speed
    title: Speed of the boot
    source: Selection 3, Table 3, Figs. 9 and 12
    when: not at_rest
    require: speed <= allowed_boot_speed
    otherwise: fail
    advice: Reduce the speed or the angle; a coupling is faster with H.
    examples:
      - {part: BC100PB500, expect: fail, limit: 1000 rpm}
      - {part: BC100PB500H, expect: pass, limit: 1800 rpm}
      - {part: BC100PP500, expect: fail, limit: 1000 rpm}
      - {part: BC100PFP500H, expect: pass, limit: 1800 rpm}
      - {part: BC68AC P601, expect: pass, limit: 3000 rpm}
      - {part: DOJ625FSP2000, expect: fail, limit: 800 rpm}
      - {part: DOJ100F, expect: unknown}
      - {part: BJ75DB500, readings: {boot_speed_limit: 1799 rpm}, expect: fail}

  - id: cvj.shaft_speed
    title: Speed at this length
    source: Selection 3, Figs. 10 and 13 to 15
    when: shaft != "none" and not is_sliding and not at_rest
    require: speed <= shaft_speed_limit
    otherwise: fail
    advice: Shorten the shaft, choose a pipe shaft, or reduce the speed.
    examples:
      - {part: BJ75DB500, readings: {shaft_speed_limit: 1800 rpm}, expect: pass}
      - {part: BC75PP1000, readings: {shaft_speed_limit: 1799 rpm}, expect: fail}
      - {part: BJ75CLT1000, expect: unknown}
      - {part: BC68AC P201, expect: not_applicable}

  - id: cvj.critical_speed
    title: 30% below the critical speed
    source: Handling 2 (5)
    when: shaft != "none" and not at_rest
    require: speed <= allowed_whirl_speed
    otherwise: fail
    advice: Shorten the shaft, or choose a thicker one.
    examples:
      - {part: BJ75CLB540, expect: pass, limit: 9924 rpm}
      - {part: BJ75CLB540, extension: 10 mm, expect: pass, limit: 9507 rpm}
      - {part: BJ75CLP2080, expect: fail, limit: "between(1314.5 rpm, 1343.4 rpm)"}
      - {part: BJ75CLP2080, speed: 1330 rpm, readings: {shaft_bore: 41.6 mm}, expect: pass}
      - {part: BJ75DB500, expect: pass, limit: "between(8400 rpm, 11242 rpm)"}
      - {part: BJ75DFB500, expect: pass, limit: "between(8400 rpm, 11539 rpm)"}
      - {part: BJ75DP1000, readings: {shaft_bore: 41.6 mm}, expect: pass, limit: "between(5374 rpm, 6184 rpm)"}
      - {part: BC68PP1000, readings: {shaft_bore: 41.6 mm}, expect: pass, limit: "between(5374 rpm, 6240 rpm)"}
      - {part: DOJ225FSB1000, expect: pass, limit: "between(6132 rpm, 11259 rpm)"}
      - {part: DOJ225FSP1000, readings: {shaft_bore: 87 mm}, expect: pass, limit: "between(11236 rpm, 20630 rpm)"}
      - {part: BC100PB500H, expect: pass, limit: "between(9912 rpm, 16126 rpm)"}

  - id: cvj.resonance
    title: 30% away from torsional resonance
    source: Handling 2 (5), and Selection 1.2, note 2
    when: not at_rest
    advice: Shift the speed, or the drive's stiffness or inertia.
    checks:
      - when: given(torsional_natural_speed) and speed <= torsional_natural_speed
        require: speed <= 0.7 * torsional_natural_speed
        otherwise: fail
      - when: given(torsional_natural_speed) and speed > torsional_natural_speed
        require: speed >= 1.3 * torsional_natural_speed
        otherwise: fail
      - when: not given(torsional_natural_speed) and (has_engine or plunger_pump)
        require: false
        otherwise: warn
        message: A reciprocating engine or a plunger pump can break the joint by torsional resonance.
        advice: Work out the drive's torsional natural speed, and give it.
    examples:
      - {part: BJ75DB500, speed: 1400 rpm, torsional_natural_speed: 2000 rpm, expect: pass}
      - {part: BJ75DB500, speed: 1401 rpm, torsional_natural_speed: 2000 rpm, expect: fail}
      - {part: BJ75DB500, speed: 2599 rpm, torsional_natural_speed: 2000 rpm, expect: fail}
      - {part: BJ75DB500, speed: 2600 rpm, torsional_natural_speed: 2000 rpm, expect: pass}
      - {part: BJ75DB500, plunger_pump: true, expect: warn}
      - {part: BJ75DB500, driver: gasoline_engine, expect: warn}
      - {part: BJ75DB500, expect: not_applicable}

  - id: cvj.extension
    title: Extension
    source: The dimension tables, and Fig. 16
    require: extension <= extension_limit
    otherwise: fail
    advice: The sliding types and CLT travel furthest.
    examples:
      - {part: DOJ150F, extension: 6 mm, angle: 19.9 deg, expect: pass, limit: "between(6 mm, 15 mm)"}
      - {part: DOJ150F, extension: 10 mm, angle: 0.1 deg, expect: unknown}
      - {part: DOJ150F, extension: 15 mm, angle: 0 deg, expect: pass}
      - {part: DOJ150F, extension: 6.1 mm, angle: 20 deg, expect: fail, limit: 6 mm}
      - {part: DOJ350FSB1000, extension: 40 mm, angle: 0 deg, expect: pass}
      - {part: DOJ350FSB1000, extension: 41 mm, expect: fail, limit: "between(0 mm, 40 mm)"}
      - {part: BJ75CLT1000, extension: 80 mm, expect: pass}
      - {part: BJ150CLB500, extension: 15 mm, angle: 15 deg, expect: pass}
      - {part: BJ150CLB500, extension: 15 mm, angle: 15.1 deg, expect: unknown}
      - {part: BC68PB300, extension: 4.1 mm, expect: fail, limit: 4 mm}
      - {part: BJ75DB500, extension: 1 mm, expect: unknown}

  - id: cvj.compression
    title: Compression
    source: The dimension tables, and Fig. 16
    require: compression <= compression_limit
    otherwise: fail
    advice: The sliding types can be pushed in furthest.
    examples:
      - {part: BJ75CLB500, compression: 10 mm, angle: 15 deg, expect: pass}
      - {part: BJ75CLB500, compression: 5.1 mm, angle: 15.1 deg, expect: fail, limit: 5 mm}
      - {part: BJ75CLT1000, compression: 6.1 mm, expect: fail, limit: 6 mm}
      - {part: BC68PB300, compression: 0.01 mm, expect: fail}

  - id: cvj.offset
    title: Offset between the shafts
    source: The dimension tables, and Figs. 17 and 18
    otherwise: fail
    checks:
      - when: is_short_coupling
        require: offset <= offset_limit
        advice: Align the shafts, or choose a long coupling.
      - when: not is_short_coupling
        require: offset_angle <= stated(angle)
        message: The offset bends the joints further than the stated angle.
        advice: State the angle that the offset makes, or choose a longer shaft.
        utilization: false
    examples:
      - {part: BC68AC P201, offset: 3.5 mm, expect: pass}
      - {part: BC100AC P201, offset: 6 mm, expect: unknown}
      - {part: BC100AC P201, offset: 7.1 mm, expect: fail}
      - {part: BJ75CLB480, offset: 27.9 mm, expect: pass, value: 3.9996 deg, limit: 4 deg}
      - {part: BJ75CLB480, offset: 27.9 mm, compression: 1 mm, expect: fail, value: 4.0096 deg}
      - {part: BJ75CLB480, offset: 500 mm, expect: fail, value: 90 deg}
      - {part: DOJ100F, offset: 1 mm, expect: unknown}

  - id: cvj.max_temperature
    title: Highest temperature
    source: Handling 2 (1)
    require: temperature <= 60 degC
    otherwise: consult
    advice: Ask NTN.
    examples:
      - {part: BJ75DB500, temperature: 60 degC, expect: pass}
      - {part: BJ75DB500, temperature: 60.1 degC, expect: consult}

  - id: cvj.min_temperature
    title: Lowest temperature
    source: Handling 2 (1)
    require: min_temperature >= -10 degC
    otherwise: consult
    advice: Ask NTN.
    examples:
      - {part: BJ75DB500, min_temperature: -10 degC, expect: pass}
      - {part: BJ75DB500, min_temperature: -10.1 degC, expect: consult}

  - id: cvj.atmosphere
    title: Atmosphere around the seals
    source: Handling 2 (1)
    require: atmosphere not in ["oil", "solvent", "chemical", "gas"]
    otherwise: consult
    message: The chloroprene seals may not withstand {atmosphere}.
    advice: Ask NTN.
    examples:
      - {part: BJ75DB500, atmosphere: wet, expect: pass}
      - {part: BJ75DB500, atmosphere: oil, expect: consult}
      - {part: BJ75DB500, atmosphere: solvent, expect: consult}
      - {part: BJ75DB500, atmosphere: chemical, expect: consult}
      - {part: BJ75DB500, atmosphere: gas, expect: consult}

  - id: cvj.water
    title: A disc type is kept dry
    source: Structure, disc type, remark 3
    when: form == "disc"
    require: atmosphere != "wet"
    otherwise: warn
    message: The disc type is not sealed.
    advice: Choose a cup type or a coupling.
    examples:
      - {part: BJ75DB500, expect: pass}
      - {part: BJ75DB500, atmosphere: wet, expect: warn}
      - {part: BJ75CLB500, atmosphere: wet, expect: not_applicable}

  - id: cvj.slide_under_torque
    title: A fixed type does not slide while turning
    source: Structure, disc and cup types, remarks
    when: is_fixed
    require: not slides_under_torque
    otherwise: fail
    message: Disc and cup types cannot change length while they turn.
    advice: Choose a sliding type.
    examples:
      - {part: BJ75DB500, expect: pass}
      - {part: BJ75CLT1000, slides_under_torque: true, expect: fail}
      - {part: DOJ100F, slides_under_torque: true, expect: not_applicable}

  - id: cvj.vertical
    title: A sliding type or coupling is not upright
    source: Structure, sliding and coupling types, remarks
    when: not is_fixed
    require: not vertical
    otherwise: consult
    message: NTN must approve upright use.
    advice: Ask NTN.
    examples:
      - {part: BC68PB300, expect: pass}
      - {part: BC68PB300, vertical: true, expect: consult}
      - {part: BJ75DB500, vertical: true, expect: not_applicable}

  - id: cvj.sliding_series
    title: Sliding types go through NTN
    source: Structure, sliding type, remark 1
    when: is_sliding
    require: false
    otherwise: consult
    message: NTN must approve every use of a sliding type.
    advice: Ask NTN.
    examples:
      - {part: DOJ100F, expect: consult}
      - {part: DOJ225FSB1000, expect: consult}
      - {part: BC68PB300, expect: not_applicable}

  - id: cvj.length
    title: Length within the range made
    source: The dimension tables
    otherwise: consult
    advice: Choose a length within the range, or ask NTN.
    utilization: false
    checks:
      - {when: shaft != "none", require: length >= shortest_length}
      - {when: shaft != "none", require: length <= longest_length}
      - when: given(length) and is_short_coupling
        require: length >= coupling.short_length and length <= coupling.short_length + extension_limit
        otherwise: fail
        message: This coupling has no shaft. It spans {coupling.short_length}, and at most {extension_limit} more.
        advice: Choose a long coupling, or leave the length out.
    examples:
      - {part: BJ75CLB240, expect: pass}
      - {part: BJ75CLB230, expect: consult, limit: 240 mm}
      - {part: BJ75CLB540, expect: pass}
      - {part: BJ75CLP4010, expect: consult, limit: 4000 mm}
      - {part: BJ75CLT450, expect: consult, limit: 460 mm}
      - {part: BC68PB130H, expect: unknown, limit: "between(130 mm, 185 mm)"}
      - {part: BC68PB615, expect: consult, limit: 610 mm}
      - {part: BC68PP2805, expect: consult, limit: 2800 mm}
      - {part: DOJ225FSB1210, expect: consult, limit: 1200 mm}
      - {part: DOJ225FSP540, expect: consult, limit: 550 mm}
      - {part: BJ125DFP1000H, expect: pass, limit: 610 mm}
      - {part: BJ75DB240, expect: consult, limit: 250 mm}
      - {part: BJ75DB500, expect: unknown}
      - {part: BJ75DP4000, expect: pass}
      - {part: BJ75DP4010, expect: consult, limit: 4000 mm}
      - {part: BJ75DP1010, in-strict-mode: true, expect: unknown, limit: or_more(1000 mm)}
      - {part: BJ75DP4010, readings: {longest_length: 5 m}, expect: pass}
      - {part: BC68AC P201, length: 72 mm, expect: pass}
      - {part: BC68AC P201, length: 76 mm, expect: pass}
      - {part: BC68AC P201, length: 71 mm, expect: fail}
      - {part: BC68AC P201, length: 1 m, expect: fail}

  - id: cvj.length_step
    title: Length in the steps made
    source: Notes to the dimension tables
    when: shaft != "none"
    advice: Round the length, or ask NTN.
    checks:
      - when: form != "large_sliding"
        require: multiple_of(length, 5 mm)
        otherwise: consult
        message: "{length} is not a multiple of 5 mm."
      - when: form == "large_sliding"
        require: multiple_of(length, 10 mm)
        otherwise: consult
        message: "{length} is not a multiple of 10 mm."
      - when: is_fixed
        require: multiple_of(length, 10 mm)
        otherwise: warn
        message: Steps of 10 mm are standard; 5 mm steps are made on request.
    examples:
      - {part: BJ75DB490, expect: pass}
      - {part: BJ75DB495, expect: warn}
      - {part: BJ75CLB492, expect: consult}
      - {part: BC68PB315Z, expect: pass}
      - {part: DOJ225FSB1010, expect: pass}
      - {part: DOJ225FSB1005, expect: consult}

  - id: cvj.outer_diameter
    title: Room for the outer diameter
    source: The dimension tables
    require: outer_diameter <= max_outer_diameter
    otherwise: fail
    advice: The disc type is the slimmest.
    utilization: false
    examples:
      - {part: BJ75DB500, max_outer_diameter: 85 mm, expect: pass}
      - {part: BJ150DFB500, max_outer_diameter: 151 mm, expect: fail, value: 152 mm}
      - {part: BJ75CLB500, max_outer_diameter: 117 mm, expect: fail, value: 118 mm}
      - {part: BC68PFB300, max_outer_diameter: 106 mm, expect: fail, value: 107 mm}
      - {part: BC68PB300, max_outer_diameter: 106 mm, expect: pass, value: 105 mm}
