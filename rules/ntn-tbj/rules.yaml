# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.angle
    title: Running angle
    source: Table 1, and the dimension tables
    require: angle <= allowed_angle
    otherwise: fail
    advice: Reduce the angle, for instance with a longer shaft.
    examples:
      - {part: TBJ35SB, angle: 18 deg, expect: pass}
      - {part: TBJ42SB, angle: 16.1 deg, expect: fail, limit: 16 deg}
      - {part: TBJ16DB, angle: 8.1 deg, expect: fail, limit: 8 deg}
      - {part: TBJ16SB, speed: 0 rpm, angle: 20 deg, expect: pass, limit: 20 deg}
      - {part: TBJ16DB, offset: 1 mm, angle: 4 deg, expect: pass, value: 4 deg}
      - {part: TBJ16DB, offset: 1 mm, angle: 3.9 deg, expect: unknown, value: or_more(3.990 deg)}
      - {part: TBJ16DB, offset: 20 mm, expect: fail, value: or_more(90 deg)}
      - {part: TBJ16BB272, offset: 62 mm, angle: null, expect: fail, value: or_more(18.06 deg)}

  - id: tbj.static_angle
    title: Angle at rest
    source: The dimension tables
    require: static_angle <= angles.static
    otherwise: fail
    advice: Limit the angle in mounting and at rest.
    examples:
      - {part: TBJ35SB, static_angle: 20 deg, expect: pass}
      - {part: TBJ42SB, static_angle: 18.1 deg, expect: fail, limit: 18 deg}
      - {part: TBJ16DBW, static_angle: 10.1 deg, expect: fail, limit: 10 deg}
      - {part: TBJ16SB, expect: not_applicable}

  - id: tbj.rated_speed
    title: Rated at this speed
    source: Table 5
    require: speed <= capacity.last
    otherwise: fail
    advice: Smaller series are rated to higher speeds.
    examples:
      - {part: TBJ50SB, speed: 1800 rpm, expect: pass}
      - {part: TBJ60SB, speed: 1201 rpm, expect: fail, limit: 1200 rpm}

  - id: tbj.life
    title: Torque for a life of 7,200 hours
    source: 4.2 (5), Table 5
    when: not at_rest
    require: equivalent_torque <= rated_torque
    otherwise: fail
    advice: Choose a larger series or reduce the angle.
    examples:
      - {part: TBJ16SB, torque: null, power: 3.7 kW, expect: pass, value: 20.66 N*m, limit: 26.5 N*m}
      - {part: TBJ12SB, torque: null, power: 3.7 kW, expect: fail, limit: 11.1 N*m}
      - {part: TBJ16SB, speed: 1750 rpm, angle: 7 deg, expect: pass, value: 24.39 N*m, limit: 26.5 N*m}
      - {part: TBJ16SB, speed: 2 rpm, angle: 1 deg, expect: pass, value: 20 N*m, limit: 76.5 N*m}
      - {part: TBJ16SB, driver: gasoline_engine, cylinders: 3, expect: fail, value: 31.58 N*m}
      - {part: TBJ16SB, driver: gasoline_engine, cylinders: 4, expect: pass, value: 26.32 N*m}
      - {part: TBJ16SB, driver: diesel_engine, cylinders: 6, driven_machine: minor_vibration, expect: fail, value: 42.11 N*m}
      - {part: TBJ16SB, driver: diesel_engine, expect: unknown}
      - {part: TBJ16SB, load_pattern: fluctuating, min_torque: 6 N*m, peak_torque: 30 N*m, expect: pass, value: 23.16 N*m}
      - {part: TBJ16SB, load_pattern: reversing_short_peak, peak_factor: 2, expect: fail, value: 31.58 N*m}
      - {part: TBJ16SB, load_pattern: reversing_fluctuating, peak_torque: 50 N*m, expect: fail, value: 42.11 N*m}
      - {part: TBJ16SB, load_pattern: fluctuating, min_torque: 0 N*m, peak_torque: 21 N*m, expect: pass, value: 21.05 N*m}
      - {part: TBJ16SB, load_pattern: fluctuating, peak_torque: 27 N*m, expect: pass, value: "between(21.05 N*m, 25.96 N*m)"}
      - {part: TBJ16SB, load_pattern: reversing_fluctuating, peak_factor: 1.1, expect: pass, value: 21.05 N*m}
      - {part: TBJ16SB, peak_torque: 60 N*m, expect: pass, value: 21.05 N*m}
      - {part: TBJ16SB, min_torque: 10 N*m, peak_torque: 60 N*m, expect: unknown}
      - {part: TBJ16SB, cylinders: 2, expect: unknown}
      - {part: TBJ16SB, plunger_pump: true, expect: fail, value: "between(31.58 N*m, 63.16 N*m)"}
      - {part: TBJ16DB, torque: 26 N*m, angle: 0 deg, offset: 2 mm, expect: fail, value: or_more(31.71 N*m)}
      - {part: TBJ16SB, speed: 0 rpm, expect: not_applicable}
      - {part: TBJ60SB, speed: 1500 rpm, expect: fail}

  - id: tbj.peak_torque
    title: Peak torque
    source: 4.2 (6), Table 6
    require: highest_torque <= allowed_peak_torque
    otherwise: fail
    advice: Choose a larger series or limit the peak.
    examples:
      - {part: TBJ16SB, load_pattern: short_peak, peak_torque: 127 N*m, expect: pass}
      - {part: TBJ16SB, peak_torque: 84 N*m, frequent_starts: true, expect: fail, limit: 83.3 N*m}
      - {part: TBJ16SB, load_pattern: reversing_short_peak, peak_factor: 2, expect: pass, value: 40 N*m, limit: 83.3 N*m}
      - {part: TBJ8SB, expect: fail, value: 20 N*m, limit: 14.7 N*m}
      - {part: TBJ16SB, load_pattern: short_peak, expect: unknown}
      - {part: TBJ16SB, peak_torque: 127 N*m, expect: pass, limit: 127 N*m}
      - {part: TBJ16SB, speed: 0 rpm, torque: 274 N*m, expect: pass, limit: 274 N*m}
      - {part: TBJ16SB, speed: 0 rpm, load_pattern: reversing_short_peak, peak_torque: 84 N*m, expect: fail}

  - id: tbj.inertia_torque
    title: Starting and braking torque
    source: 4.5, Table 6
    when: checks_starts
    require: inertia_torque <= max_torque.reversing
    otherwise: fail
    advice: Choose a larger series, or start and brake more slowly.
    if_unknown: A peak_torque that includes starting and braking can take the place of the inertia and the time.
    examples:
      - {part: TBJ25SB, gd2: 50 kg*m^2, stop_time: 5 s, expect: fail, value: 471.2 N*m, limit: 274 N*m}
      - {part: TBJ35SB, inertia: 12.5 kg*m^2, stop_time: 5 s, expect: pass, value: 471.2 N*m, limit: 765 N*m}
      - {part: TBJ35SB, gd2: 50 kg*m^2, expect: unknown}
      - {part: TBJ35SB, stop_time: 5 s, expect: unknown}
      - {part: TBJ35SB, frequent_starts: true, expect: unknown}
      - {part: TBJ35SB, frequent_starts: true, peak_factor: 1, expect: unknown}
      - {part: TBJ35SB, frequent_starts: true, peak_torque: 80 N*m, expect: not_applicable}
      - {part: TBJ35SB, frequent_starts: true, peak_torque: 80 N*m, in-strict-mode: true, expect: unknown}
      - {part: TBJ35SB, expect: not_applicable}

  - id: tbj.static_torque
    title: Torque at rest
    source: Table 6
    require: static_torque <= max_torque.static
    otherwise: fail
    advice: Choose a larger series.
    examples:
      - {part: TBJ16SB, static_torque: 274 N*m, expect: pass}
      - {part: TBJ16SB, static_torque: 275 N*m, expect: fail}

  - id: tbj.boot_speed
    title: Speed at this angle
    source: 4.2 (7), Fig. 5
    when: not at_rest
    require: speed <= boot_speed_limit
    otherwise: fail
    advice: Reduce the angle or the speed.
    examples:
      - {part: TBJ16SB, speed: 2800 rpm, expect: pass}
      - {part: TBJ12SB, speed: 2800 rpm, angle: 3 deg, expect: pass}
      - {part: TBJ12SB, speed: 2800 rpm, angle: 3 deg, in-strict-mode: true, expect: unknown}
      - {part: TBJ12SB, speed: 2600 rpm, readings: {boot_speed_limit: 2500 rpm}, expect: fail, limit: 2500 rpm}
      - {part: TBJ16SB, speed: 3000 rpm, expect: unknown, limit: "between(2800 rpm, 3500 rpm)"}
      - {part: TBJ20SB, speed: 3501 rpm, angle: 6 deg, expect: fail}
      - {part: TBJ25SB, expect: unknown}
      - {part: TBJ25SB, readings: {boot_speed_limit: 2000 rpm}, expect: pass, limit: 2000 rpm}

  - id: tbj.shaft_speed
    title: Speed at this length
    source: 4.2 (7), Fig. 6
    when: form == "shaft" and not at_rest
    require: speed <= allowed_shaft_speed
    otherwise: fail
    advice: Shorten the shaft, choose a pipe shaft, or reduce the speed.
    examples:
      - {part: TBJ16BP500, readings: {shaft_speed_limit: 1800 rpm}, expect: pass}
      - {part: TBJ16BT500, readings: {shaft_speed_limit: 3000 rpm}, expect: fail, limit: 1500 rpm}
      - {part: TBJ16BP500, expect: unknown}
      - {part: TBJ16BP500, speed: 0 rpm, expect: not_applicable}

  - id: tbj.extension
    title: Extension
    source: 4.3, Figs. 7 to 9
    require: extension <= allowed_extension
    otherwise: fail
    advice: BT and FT travel furthest, but beyond their figure the spline comes apart.
    examples:
      - {part: TBJ16SB, angle: 0 deg, extension: 3.5 mm, expect: pass, limit: 3.5 mm}
      - {part: TBJ16SB, extension: 2 mm, expect: unknown, limit: "between(0 mm, 3.5 mm)"}
      - {part: TBJ16BB300, angle: 0 deg, offset: 1 mm, extension: 7 mm, expect: unknown}
      - {part: TBJ16SB, slides_under_torque: true, expect: unknown}
      - {part: TBJ16SB, length: 84 mm, expect: fail, value: or_more(4 mm)}
      - {part: TBJ16DF, extension: 6.1 mm, expect: fail}
      - {part: TBJ42FT1000, extension: 71 mm, expect: fail, limit: 70 mm}
      - {part: TBJ42FT1000F, extension: 75 mm, expect: pass}

  - id: tbj.compression
    title: Compression
    source: 4.3, Figs. 7 to 9
    require: compression <= allowed_compression
    otherwise: fail
    advice: The double types, BT and FT can be pushed in further.
    examples:
      - {part: TBJ16SB, angle: 0 deg, compression: 0.6 mm, expect: fail, limit: 0.5 mm}
      - {part: TBJ16BB300, angle: 0 deg, compression: 1 mm, expect: pass}
      - {part: TBJ16BT500, compression: 35 mm, expect: pass}

  - id: tbj.offset
    title: Offset between the shafts
    source: 4.4, 7.2
    otherwise: fail
    checks:
      - when: form == "double"
        require: offset <= allowed_offset
        advice: Align the shafts, or choose a shaft series.
      - when: form == "shaft"
        require: offset_angle <= stated(angle)
        message: The offset bends the joints further than the stated angle.
        advice: State the angle that the offset makes, or choose a longer shaft.
        utilization: false
    examples:
      - {part: TBJ16DB, offset: 2 mm, expect: pass}
      - {part: TBJ16DB, offset: 2.1 mm, expect: fail, limit: 2 mm}
      - {part: TBJ16BB272, offset: 17.4 mm, expect: pass, value: 4.991 deg, limit: 5 deg}
      - {part: TBJ16FB236, offset: 17.5 mm, expect: fail, value: 5.020 deg}
      - {part: TBJ16BB272, offset: 201 mm, expect: fail, value: 90 deg}
      - {part: TBJ16BT372, offset: 24 mm, compression: 30 mm, expect: fail, value: 5.100 deg}
      - {part: TBJ16SB, offset: 1 mm, expect: not_applicable}

  - id: tbj.pairing
    title: Single joints work in pairs
    source: Table 1, and the notes to the dimension tables
    when: form == "single"
    utilization: false
    checks:
      - require: joints_in_line >= 2
        otherwise: consult
        message: NTN must approve one joint on its own.
        advice: Use two joints or a double type, or ask NTN.
      - when: joints_in_line < 2
        require: offset <= 0 mm
        otherwise: fail
        message: One single joint cannot take an offset.
        advice: Use two joints or a double type.
      - when: offset > 0 mm
        require: offset <= longest_shafts.length * sin(angle)
        otherwise: consult
        message: At this angle the joints would stand further apart than in NTN's longest shaft of this series.
        advice: State the angle that the offset makes, or ask NTN.
    examples:
      - {part: TBJ16SB, offset: 104.5 mm, expect: pass}
      - {part: TBJ16SB, offset: 104.7 mm, expect: consult, limit: 104.59 mm}
      - {part: TBJ16SB, joints_in_line: 1, expect: consult, limit: 2}
      - {part: TBJ16SF, joints_in_line: 1, offset: 0.01 mm, expect: fail, limit: 0 mm}
      - {part: TBJ16DB, joints_in_line: 1, expect: not_applicable}

  - id: tbj.m_variant
    title: The bore matches the series
    source: Notes to the dimension tables
    require: not m_variant
    otherwise: warn
    message: This M part has a {bore} bore, but series {series} carries the load.
    advice: Check the torque with care; the findings here use the true series.
    examples:
      - {part: TBJ20SB, expect: pass}
      - {part: TBJ20SBM, expect: warn}

  - id: tbj.max_temperature
    title: Highest temperature
    source: "7.5"
    require: temperature <= 100 degC
    otherwise: fail
    advice: Shield or cool the joint, or ask NTN for a special make.
    examples:
      - {part: TBJ16SB, temperature: 212 degF, expect: pass}
      - {part: TBJ16SB, temperature: 100.1 degC, expect: fail}

  - id: tbj.min_temperature
    title: Lowest temperature
    source: "7.5"
    require: min_temperature >= -20 degC
    otherwise: fail
    advice: Keep the joint warmer.
    examples:
      - {part: TBJ16SB, min_temperature: -20 degC, expect: pass}
      - {part: TBJ16SB, temperature: -20.1 degC, expect: fail}

  - id: tbj.atmosphere
    title: Atmosphere around the boot
    source: "7.5"
    require: atmosphere not in ["oil", "solvent", "chemical", "gas"]
    otherwise: consult
    message: The chloroprene boot may not withstand {atmosphere}.
    advice: Ask NTN.
    examples:
      - {part: TBJ16SB, atmosphere: wet, expect: pass}
      - {part: TBJ16SB, atmosphere: oil, expect: consult}
      - {part: TBJ16SB, atmosphere: solvent, expect: consult}
      - {part: TBJ16SB, atmosphere: chemical, expect: consult}
      - {part: TBJ16SB, atmosphere: gas, expect: consult}

  - id: tbj.length
    title: Length within the range made
    source: The dimension tables
    otherwise: fail
    utilization: false
    checks:
      - when: form == "shaft"
        require: length >= shaft_series.min_length
        advice: Solid shafts are made shortest; shorter still are the double types.
      - when: form == "shaft"
        require: length <= shaft_series.max_length
        advice: Pipe shafts are made longest.
      - when: &fixed_length given(length) and form != "shaft"
        require: length >= own_length - straight_compression
        message: This part is made in one length, {own_length}.
        advice: Choose a shorter part, or leave the length out.
      - when: *fixed_length
        require: length <= own_length + straight_extension
        message: This part has no shaft, and is made in one length, {own_length}.
        advice: Choose a shaft series, or leave the length out.
    examples:
      - {part: TBJ20FP175, expect: pass}
      - {part: TBJ20FP174, expect: fail, limit: 175 mm}
      - {part: TBJ20FP, length: 1.5 m, expect: pass}
      - {part: TBJ20FP1501FC, expect: fail, limit: 1500 mm}
      - {part: TBJ20FP, expect: unknown}
      - {part: TBJ16SB, length: 80 mm, expect: pass, limit: 79.5 mm}
      - {part: TBJ16SB, length: 500 mm, expect: fail, limit: 83.5 mm}
      - {part: TBJ16SF, length: 61 mm, expect: fail, limit: 61.5 mm}
      - {part: TBJ16SFF, length: 500 mm, expect: fail, limit: 108 mm}
      - {part: TBJ16SBW, length: 500 mm, expect: fail, limit: 72.5 mm}
      - {part: TBJ16DB, length: 500 mm, expect: fail, limit: 106 mm}
      - {part: TBJ16DF, length: 500 mm, expect: fail, limit: 70 mm}
      - {part: TBJ16DFF, length: 500 mm, expect: fail, limit: 155 mm}
      - {part: TBJ16DBW, length: 500 mm, expect: fail, limit: 84 mm}
      - {part: TBJ16SB, expect: not_applicable}

  - id: tbj.length_step
    title: Length in the steps made
    source: Notes to the dimension tables
    when: form == "shaft"
    require: multiple_of(length, length_step)
    otherwise: fail
    message: "{length} is not a multiple of {length_step}."
    advice: Round the length.
    examples:
      - {part: TBJ16BP501, expect: pass}
      - {part: TBJ16BP, length: 500.5 mm, expect: fail}
      - {part: TBJ16BT505, expect: pass}
      - {part: TBJ16BT502, expect: fail}

  - id: tbj.vertical
    title: A sliding spline is not upright
    source: Notes to the dimension tables BT and FT
    when: shaft == "spline"
    require: not vertical
    otherwise: consult
    message: NTN must approve an upright BT or FT.
    advice: Ask NTN.
    examples:
      - {part: TBJ16BT500, expect: pass}
      - {part: TBJ16FT500, vertical: true, expect: consult}
      - {part: TBJ16FP500, vertical: true, expect: not_applicable}

  - id: tbj.slide_under_torque
    title: A sliding spline does not slide under torque
    source: Table 2, note 5
    when: shaft == "spline"
    require: not slides_under_torque
    otherwise: fail
    message: The spline of BT and FT cannot slide while it carries torque.
    advice: Use a sliding joint from NTN's industrial range.
    examples:
      - {part: TBJ16BT500, expect: pass}
      - {part: TBJ16BT500, slides_under_torque: true, expect: fail}

  - id: tbj.resonance
    title: Torsional resonance
    source: Table 3, note 2
    when: not at_rest
    require: not (has_engine or plunger_pump)
    otherwise: warn
    message: A reciprocating engine or a plunger pump can break the joint by torsional resonance.
    advice: Check the drive's torsional natural speeds.
    examples:
      - {part: TBJ16SB, driver: turbine, expect: pass}
      - {part: TBJ16SB, driver: diesel_engine, expect: warn}
      - {part: TBJ16SB, plunger_pump: true, expect: warn}

  - id: tbj.pin_retention
    title: Retention of the shaft pins
    source: Table 2, note 4
    when: form == "shaft"
    require: driven_machine != "severe_shock"
    otherwise: warn
    message: Under violent vibration the standard rings may not hold the shaft pins.
    advice: Ask NTN for its special pin retention.
    examples:
      - {part: TBJ35BP500, driven_machine: minor_vibration, expect: pass}
      - {part: TBJ35BP500, driven_machine: severe_shock, expect: warn}

  - id: tbj.boot_clearance
    title: Clearance around the boot
    source: Notes to the dimension tables
    require: boot_clearance >= 5 mm
    otherwise: fail
    utilization: false
    advice: Leave more room; the boot swells as it turns.
    examples:
      - {part: TBJ16SB, boot_clearance: 5 mm, expect: pass}
      - {part: TBJ16SB, boot_clearance: 4.9 mm, expect: fail}

  - id: tbj.shaft_diameter
    title: Fit on the mating shaft
    source: Table 1, and the dimension tables
    when: given(shaft_diameter)
    otherwise: fail
    utilization: false
    advice: Choose a part with this bore, or one with a semi-finished flange.
    checks:
      # SFF has a boss at one end and a semi-finished flange at the other; either may take it.
      - when: rated(bore) and ((end == "boss" and type != "SBW") or shaft_diameter == bore)
        require: shaft_diameter == bore
      - when: &bored end == "semi_finished" and not (rated(bore) and shaft_diameter == bore)
        require: shaft_diameter <= semi_finished_flange.Xd
      - when: *bored
        require: shaft_diameter >= semi_finished_flange.X
        message: The flange's pilot bore is already larger.
      # The semi-finished flange shows what a hub on this series takes. Table 1 allows more.
      - when: takes_a_hub
        require: shaft_diameter <= semi_finished_flange.Xd
        otherwise: consult
        message: A thicker shaft needs a larger flange or hub than the standard one.
        advice: Ask NTN, or choose a larger series.
      - when: takes_a_hub and shaft_diameter > max(80 mm, semi_finished_flange.Xd)
        require: false
        message: No flange or welded hub is made for a shaft above 80 mm.
    examples:
      - {part: TBJ18SB, shaft_diameter: 18 mm, expect: pass}
      - {part: TBJ18SB, shaft_diameter: 17.9 mm, expect: fail, limit: 18 mm}
      - {part: TBJ12SFMF, shaft_diameter: 12 mm, expect: pass, limit: 12 mm}
      - {part: TBJ16SFF, shaft_diameter: 22 mm, expect: pass, limit: 22 mm}
      - {part: TBJ16SFF, shaft_diameter: 9.9 mm, expect: fail, limit: 10 mm}
      - {part: TBJ16DFF, shaft_diameter: 22.1 mm, expect: fail, limit: 22 mm}
      - {part: TBJ16FB300F, shaft_diameter: 10 mm, expect: pass, limit: 10 mm}
      - {part: TBJ16FB300F, shaft_diameter: 9.9 mm, expect: fail, limit: 10 mm}
      - {part: TBJ16SF, shaft_diameter: 22 mm, expect: pass, limit: 22 mm}
      - {part: TBJ20SFM, shaft_diameter: 20 mm, expect: pass, limit: 20 mm}
      - {part: TBJ12SFM, shaft_diameter: 12 mm, expect: pass, limit: 12 mm}
      - {part: TBJ16SBW, shaft_diameter: 20 mm, expect: pass, limit: 22 mm}
      - {part: TBJ16FB300, shaft_diameter: 23 mm, expect: consult}
      - {part: TBJ8DF, shaft_diameter: 80 mm, expect: consult, limit: 10 mm}
      - {part: TBJ50DBW, shaft_diameter: 81 mm, expect: fail}
      - {part: TBJ60DF, shaft_diameter: 90 mm, expect: pass}

  - id: tbj.outer_diameter
    title: Room for the outer diameter
    source: The dimension tables
    require: outer_diameter <= max_outer_diameter
    otherwise: fail
    utilization: false
    advice: Boss types are slimmer than flange types.
    examples:
      - {part: TBJ16SB, max_outer_diameter: 45 mm, expect: pass}
      - {part: TBJ18BP500, max_outer_diameter: 44 mm, expect: fail, value: 45 mm}
      - {part: TBJ16DB, max_outer_diameter: 49 mm, expect: fail, value: 50 mm}
      - {part: TBJ16SF, max_outer_diameter: 69 mm, expect: fail, value: 70 mm}
