# How people choose a Tri-Ball joint. Nothing here changes a finding.
form:
  example:
    id: Worked example of NTN 5602-IV
    part: TBJ16SB
    inputs: {power: 3.7 kW, speed: 1800 rpm, angle: 5 deg, temperature: 40 °C, load_pattern: short_peak, peak_factor: 2}
  groups:
    - {title: Loads, inputs: [power, torque, speed, load_pattern, peak_factor, peak_torque, min_torque]}
    - {title: Position, inputs: [angle, span, offset, length, shaft_diameter, driven_shaft_diameter]}
    - {title: Machine and surroundings, inputs: [driven_machine, driver, cylinders, temperature]}
    - {title: Starting and stopping, folded: true, inputs: [frequent_starts, gd2, inertia, stop_time, start_time, static_torque]}
    - title: The driver and a range of speeds
      folded: true
      inputs: [driver_power, joints_per_driver, driver_peak_factor, min_speed, constant_power, hours_per_day]
    - {title: Shafts that move or are not parallel, folded: true, inputs: [offset_x, offset_y, shaft_angle, positions]}
    - title: Travel and room
      folded: true
      inputs:
        [extension, compression, slides_under_torque, static_angle, vertical, max_outer_diameter, boot_clearance, max_backlash]
    - {title: Single joints, folded: true, inputs: [joints_in_line, intermediate_diameter, intermediate_bore]}
    - title: Special conditions
      folded: true
      inputs: [min_temperature, atmosphere, plunger_pump, torsional_natural_speed, torsional_natural_frequency, pulses_per_turn]
  # The drawings are sketches of the kind of part, not of its shape.
  words:
    type:
      SB:
        title: Single joint with bosses
        drawing: [&one M38 9h20v22H38zM44 9v22M52 9v22, &one_bosses M24 14h14v12H24zM58 14h14v12H58z]
      SF:
        title: Single joint with a flange
        drawing: [*one, &one_flange M24 14h14v12H24zM58 3h4v34h-4z]
      SFF:
        title: Single joint with a semi-finished flange
        drawing: [*one, *one_flange, M62 3h4v34h-4zM66 13h10v14H66z]
      SBW:
        title: Single joint with a welded boss
        drawing: [*one, *one_bosses, M58 9l5 5M58 31l5-5]
      DB:
        title: Double joint with bosses
        drawing: [&two M28 9h20v22H28zM48 9h20v22H48zM38 9v22M58 9v22, &two_bosses M14 14h14v12H14zM68 14h14v12H68z]
      DF:
        title: Double joint with flanges
        drawing: [*two, &two_flanges M24 3h4v34h-4zM68 3h4v34h-4z]
      DFF:
        title: Double joint with semi-finished flanges
        drawing: [*two, *two_flanges, M20 3h4v34h-4zM72 3h4v34h-4zM10 13h10v14H10zM76 13h10v14H76z]
      DBW:
        title: Double joint with welded bosses
        drawing: [*two, *two_bosses, M68 9l5 5M68 31l5-5M28 9l-5 5M28 31l-5-5]
      BB:
        title: Solid shaft with bosses
        drawing: [&ends M12 10h14v20H12zM70 10h14v20H70z, &bosses M2 15h10v10H2zM84 15h10v10H84z, &solid M26 18H70M26 22H70]
      BP:
        title: Pipe shaft with bosses
        drawing: [*ends, *bosses, &pipe M26 18h6M26 22h6M64 18h6M64 22h6M32 14h32v12H32z]
      BT:
        title: Sliding spline shaft with bosses
        drawing: [*ends, *bosses, &spline M26 15h24v10H26zM40 18H70M40 22H70M40 7h16m-3-3 3 3-3 3M43 4l-3 3 3 3]
      FB:
        title: Solid shaft with flanges
        drawing: [*ends, &flanges M8 4h4v32H8zM84 4h4v32h-4z, *solid]
      FP: {title: Pipe shaft with flanges, drawing: [*ends, *flanges, *pipe]}
      FT: {title: Sliding spline shaft with flanges, drawing: [*ends, *flanges, *spline]}
    form:
      single: {title: Any single joint, example: "Used in pairs, on a shaft of your own."}
      double: {title: Any double joint, example: For a short gap.}
      shaft: {title: Any joint shaft, example: Made to your length.}
    end:
      semi_finished: {title: Semi-finished flange}

choosing:
  strength: [tbj.life, tbj.rated_speed, tbj.peak_torque, tbj.inertia_torque, tbj.start_torque, tbj.static_torque]
  unsuited:
    # A single joint takes no offset by itself, and spans nothing.
    - form == "single" and ((states_offset and offset > 0 mm) or known(longest_need))
    - given(shaft_diameter) and takes_a_hub and shaft_diameter > semi_finished_flange.Xd
  grouped_by: [form, type_with_this_bore]
  compared: {Bore: bore, Diameter: outer_diameter, Length: overall_length, Mass: mass}
  same_size: [form, series, m_variant]
  judgements:
    [peak_factor, driver_peak_factor, min_torque, cylinders, joints_per_driver, pulses_per_turn, max_backlash,
     intermediate_diameter, intermediate_bore]
  plausible:
    driven_machine: [minor_vibration, severe_shock]
    load_pattern: [short_peak, reversing_short_peak]
    peak_factor: 3
    frequent_starts: true
    driver: []
    plunger_pump: []
    vertical: true
    slides_under_torque: true
    atmosphere: [wet]
    extension: 3 mm
    compression: 3 mm
    offset: 5 mm
    shaft_angle: 2 deg
    min_temperature: -15 °C
    joints_in_line: []

values:
  needs_boring:
    title: It does not fit the shaft as it comes
    source: The dimension tables
    formula: given(shaft_diameter) and not (rated(bore) and shaft_diameter == bore)
  type_with_this_bore:
    title: Type, if it fits the shaft as it comes
    source: The dimension tables
    cases:
      - {when: given(shaft_diameter) and not needs_boring, formula: type}
      - formula: '"any"'
  overall_length:
    title: Length
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "shaft", formula: length}
      - formula: own_length
