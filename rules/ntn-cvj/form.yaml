# How people choose an industrial joint. Nothing here changes a finding.
form:
  example:
    id: Example 1 of NTN 5603, a pinch roll
    part: BJ125DFP1000H
    inputs:
      {power: 22.2 kW, speed: 585 rpm, angle: 5 deg, hours_per_day: 20 h, temperature: 20 °C,
       load_pattern: short_peak, peak_factor: 2.5}
  groups:
    - {title: Loads, inputs: [power, torque, speed, hours_per_day, load_pattern, peak_factor, peak_torque, min_torque]}
    - {title: Position, inputs: [angle, span, offset, length, shaft_diameter, driven_shaft_diameter]}
    - {title: Machine and surroundings, inputs: [driven_machine, driver, cylinders, temperature]}
    - {title: Starting and stopping, folded: true, inputs: [frequent_starts, gd2, inertia, stop_time, start_time, static_torque]}
    - {title: The driver and a range of speeds, folded: true, inputs: [driver_power, joints_per_driver, driver_peak_factor, min_speed, constant_power]}
    - {title: Shafts that move or are not parallel, folded: true, inputs: [offset_x, offset_y, shaft_angle, positions]}
    - {title: Travel and room, folded: true, inputs: [extension, compression, slides_under_torque, static_angle, vertical, max_outer_diameter, max_backlash]}
    - title: Special conditions
      folded: true
      inputs: [min_temperature, atmosphere, plunger_pump, torsional_natural_speed, torsional_natural_frequency, pulses_per_turn]
  # The drawings are sketches of the kind of part, not of its shape.
  words:
    type:
      DB:
        title: Disc type, solid shaft
        drawing: [&discs M14 6h8v28h-8zM74 6h8v28h-8zM22 11l6 7M22 29l6-7M74 11l-6 7M74 29l-6-7, &solid M28 18H68M28 22H68]
      DP:
        title: Disc type, pipe shaft
        drawing: [*discs, &pipe M28 18h4M28 22h4M64 18h4M64 22h4M32 14h32v12H32z]
      DFB:
        title: Disc type, solid shaft, semi-finished flanges
        drawing: [*discs, *solid, &flanges M10 6h4v28h-4zM82 6h4v28h-4zM2 14h8v12H2zM86 14h8v12h-8z]
      DFP: {title: "Disc type, pipe shaft, semi-finished flanges", drawing: [*discs, *pipe, *flanges]}
      DHB:
        title: Disc type, solid shaft, semi-finished hubs
        drawing: [*discs, *solid, &hubs M2 10h12v20H2zM82 10h12v20H82z]
      DHP: {title: "Disc type, pipe shaft, semi-finished hubs", drawing: [*discs, *pipe, *hubs]}
      CLB:
        title: Cup type, solid shaft
        drawing: [&cups M14 6v28M14 9q14 0 14 11T14 31M82 6v28M82 9q-14 0-14 11t14 11, *solid]
      CLP: {title: "Cup type, pipe shaft", drawing: [*cups, *pipe]}
      CLT:
        title: Cup type, sliding spline shaft
        drawing: [*cups, &spline M28 15h22v10H28zM40 18H68M40 22H68, &slides M40 7h16m-3-3 3 3-3 3M43 4l-3 3 3 3]
      CLFB: {title: "Cup type, solid shaft, semi-finished flanges", drawing: [*cups, *solid, *flanges]}
      CLFP: {title: "Cup type, pipe shaft, semi-finished flanges", drawing: [*cups, *pipe, *flanges]}
      CLFT: {title: "Cup type, sliding spline shaft, semi-finished flanges", drawing: [*cups, *spline, *slides, *flanges]}
      F: {title: "Small sliding joint, alone", drawing: [M32 13v24M32 16h22v18H32M44 23H70M44 27H70, *slides]}
      FSB:
        title: Large sliding type, solid shaft
        drawing: [&barrels M8 6v28M8 9h20v22H8M88 6v28M88 9H68v22h20, *solid, *slides]
      FSP: {title: "Large sliding type, pipe shaft", drawing: [*barrels, *pipe, *slides]}
      P201:
        title: Short coupling
        drawing: &short M30 6h12v28H30zM54 6h12v28H54zM42 18h12M42 22h12
      P2100: {title: Short coupling with bolts, drawing: [*short, M24 10h6M24 30h6M66 10h6M66 30h6]}
      P601: {title: Short coupling with semi-finished hubs, drawing: [*short, M16 12h14v16H16zM66 12h14v16H66z]}
      PB:
        title: Coupling, solid shaft
        drawing: [&couplings M14 6h14v28H14zM68 6h14v28H68z, *solid]
      PP: {title: "Coupling, pipe shaft", drawing: [*couplings, *pipe]}
      PFB: {title: "Coupling, solid shaft, semi-finished hubs", drawing: [*couplings, *solid, *hubs]}
      PFP: {title: "Coupling, pipe shaft, semi-finished hubs", drawing: [*couplings, *pipe, *hubs]}
    form:
      disc: {title: Any disc type}
      cup: {title: Any cup type}
      small_sliding: {title: Any small sliding type}
      large_sliding: {title: Any large sliding type}
      coupling: {title: Any coupling}

choosing:
  strength: [cvj.life, cvj.rated_speed, cvj.peak_torque, cvj.inertia_torque, cvj.start_torque, cvj.static_torque]
  unsuited:
    # A lone joint spans nothing, and takes no offset.
    - form == "small_sliding" and (given(length) or known(longest_need) or (states_offset and offset > 0 mm))
    - known(length) and shaft != "none" and (length < shortest_length or length > longest_length)
  grouped_by: form
  compared: {Bore up to: hub_diameter, Diameter: outer_diameter, Length: [coupling_length, length], Mass: mass}
  same_size: [form, size]
  judgements: [peak_factor, driver_peak_factor, min_torque, cylinders, joints_per_driver, pulses_per_turn, max_backlash]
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

values:
  hub_diameter:
    title: Largest bore of the hubs that come with it
    unit: mm
    source: The table of flanges
    cases:
      - {when: flanged, formula: largest_bore}
      - formula: not_rated("it comes without hubs")
  coupling_length:
    title: Length of a short coupling
    unit: mm
    source: The dimension tables
    cases:
      - {when: is_short_coupling, formula: coupling.short_length}
      - formula: not_rated("it is made to length")
