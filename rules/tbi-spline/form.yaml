# How people choose a ball spline. Nothing here changes a finding.
form:
  example:
    id: The catalog's vertical example, with its table's contact factor
    part: SLF025T4NNS-1200-P0-B2
    inputs:
      arrangement: lift
      masses: [{mass: 27 kg, arm: 300 mm}, {mass: 5 kg, arm: 500 mm, carried: up}]
      drive_offset: 50 mm
      stroke: 1000 mm
      velocity: 0.25 m/s
      acceleration: 0.25 m/s²
      nuts_in_contact: 2
      load_factor: 1.5
      required_life: 400 km
      temperature: 20 °C
  enquiry:
    maker: TBI MOTION
    rows:
      - title: Loads
        inputs: [torque]
        if_stated:
          [arrangement, masses, drive_offset, payload, overhang, min_overhang, tool_length, eccentricity, radial_load,
           nut_moment, bending_moment, load_variation, min_radial_load, load_steps]
      - title: Motion and life
        inputs: [stroke, velocity, cycle_rate, required_life]
        if_stated: [acceleration, side_acceleration, load_factor]
      - {title: Shaft and nuts, inputs: [length, support], if_stated: [span, nuts, nuts_in_contact, nut_spacing, accuracy, preload, shaft]}
      - {title: Rotation, inputs: [speed], if_stated: [spin_up_time, inertia, free_end]}
      - {title: Surroundings, inputs: [temperature, environment], if_stated: [min_temperature, high_temperature_option], blanks: [Lubricant]}
  groups:
    - title: Loads
      inputs:
        [arrangement, masses, drive_offset, payload, overhang, min_overhang, tool_length, eccentricity, radial_load,
         nut_moment, bending_moment, torque, load_variation, min_radial_load, load_steps]
    - {title: Motion and life, inputs: [stroke, velocity, acceleration, side_acceleration, required_life, cycle_rate, load_factor, temperature]}
    - {title: Shaft and nuts, inputs: [length, nuts_in_contact, nut_spacing, span, support]}
    - {title: Rotation, inputs: [speed, spin_up_time, inertia, free_end]}
    - title: Stiffness
      folded: true
      inputs: [max_twist, max_deflection, deflection_case, deflection_load, deflection_line_load, deflection_moment]
    - {title: Make and accuracy, folded: true, inputs: [accuracy, max_runout, preload, shaft, nuts, nut_torque, contact_factor]}
    - {title: Turned ends and surroundings, folded: true, inputs: [end_diameter, end_moment, min_temperature, environment, high_temperature_option]}
  shown_for:
    masses: &lift {arrangement: [lift]}
    drive_offset: *lift
    acceleration: &arranged {arrangement: [overhung, between_supports, lift, lift_and_turn]}
    spin_up_time: *arranged
    inertia: *arranged
    payload: &one_mass {arrangement: [overhung, between_supports, lift_and_turn]}
    overhang: *one_mass
    eccentricity: *one_mass
    min_overhang: &sliding {arrangement: [overhung, lift_and_turn]}
    tool_length: *sliding
    side_acceleration: {arrangement: [lift_and_turn]}
    radial_load: &stated {arrangement: [""]}
    nut_moment: *stated
    bending_moment: *stated
    load_variation: *stated
    load_steps: *stated
    deflection_case: *stated
    min_radial_load: {load_variation: [monotonic, sinusoidal_a, sinusoidal_b]}
    deflection_load: {deflection_case: [supported_point, fixed_point, cantilever_point]}
    deflection_line_load: {deflection_case: [supported_uniform, fixed_uniform, cantilever_uniform]}
    deflection_moment: {deflection_case: [supported_couple, fixed_couple]}
  words:
    type:
      SLF:
        title: SL nut with a flange
        drawing: [&nut M4 17H32M4 23H32M64 17H92M64 23H92M32 11h32v18H32z, &flange M32 3h5v34h-5z]
      SLT: {title: SL nut with a key, drawing: [*nut, &key M42 11V7h12v4]}
      SOF: {title: SO nut with a flange, drawing: [*nut, *flange]}
      SOT: {title: SO nut with a key, drawing: [*nut, *key]}
    series:
      SL: {title: Any SL nut}
      SO: {title: Any SO nut}
    arrangement:
      overhung:
        title: Overhung
        example: A level shaft slides through fixed nuts, with the payload at its end.
        drawing: M4 14H84M12 9h12v10H12zM34 9h12v10H34zM8 24H50M18 19v5M40 19v5M84 14v20m-4-6 4 6 4-6
      lift:
        title: Lift
        example: A platform rides up and down the shaft.
        drawing: M30 1v38M25 12h10v16H25zM35 22H78M58 12h14v10H58zM14 10v20m-3-17 3-3 3 3m-6 14 3 3 3-3
      between_supports:
        title: Between supports
        example: The payload travels on a level shaft that is held at both ends.
        drawing: [&span M12 18H84, &near M12 18l-6 11h12z, &far M84 18l-6 11h12z, M42 13h12v10H42zM48 23v15m-4-5 4 5 4-5]
      lift_and_turn:
        title: Lift and turn
        example: An upright shaft slides through its nuts and turns, as in a SCARA robot.
        drawing: M48 1v33M43 6h10v12H43zM48 34H64M60 30h9v8h-9zM30 10v20m-3-17 3-3 3 3m-6 14 3 3 3-3M38 23a10 3 0 1 0 20 0
    support:
      fixed_free:
        title: Fixed and free
        drawing: [*span, &fixed M12 6v24M12 8l-6 5M12 16l-6 5M12 24l-6 5]
      supported_supported: {title: Supported at both ends, drawing: [*span, *near, *far]}
      fixed_supported: {title: Fixed and supported, drawing: [*span, *fixed, *far]}
      fixed_fixed:
        title: Fixed at both ends
        drawing: [*span, *fixed, &far_fixed M84 6v24M84 8l6 5M84 16l6 5M84 24l6 5]
    deflection_case:
      supported_point: {title: "Supported, point load", drawing: [*span, *near, *far, &point M48 2v15m-4-5 4 5 4-5]}
      fixed_point: {title: "Fixed, point load", drawing: [*span, *fixed, *far_fixed, *point]}
      supported_uniform: {title: "Supported, uniform load", drawing: [*span, *near, *far, &spread M20 8H76M20 8v10M34 8v10M48 8v10M62 8v10M76 8v10]}
      fixed_uniform: {title: "Fixed, uniform load", drawing: [*span, *fixed, *far_fixed, *spread]}
      cantilever_point: {title: "Cantilever, point load", drawing: [*span, *fixed, M84 2v15m-4-5 4 5 4-5]}
      cantilever_uniform: {title: "Cantilever, uniform load", drawing: [*span, *fixed, *spread]}
      supported_couple: {title: "Supported, couple", drawing: [*span, *near, *far, &couple M41 26a10 10 0 1 1 14 0m0-6v6h6]}
      fixed_couple: {title: "Fixed, couple", drawing: [*span, *fixed, *far_fixed, *couple]}
    load_variation:
      constant: {title: Constant, phrase: under a constant load, drawing: [&travel M4 36H92M4 2V36, M4 12H92]}
      monotonic: {title: Rising steadily, phrase: under a rising load, drawing: [*travel, M4 28L92 6]}
      # The two curves are not in the catalog's text, so they are not drawn.
      sinusoidal_a: {title: Sine curve a, phrase: under sine curve a, example: Fig. 2.2.5. The mean is 65% of the peak.}
      sinusoidal_b: {title: Sine curve b, phrase: under sine curve b, example: Fig. 2.2.6. The mean is 75% of the peak.}
    masses.carried:
      always: {title: Both ways}
      up: {title: Up only}
      down: {title: Down only}
    accuracy:
      N: {title: "N, normal", phrase: in grade N}
      H: {title: "H, high", phrase: in grade H}
      P: {title: "P, precision", phrase: in grade P}
    preload:
      P0: {title: "P0, none"}
      P1: {title: "P1, light"}
      P2: {title: "P2, medium"}
    shaft:
      solid: {title: Solid, phrase: with a solid shaft}
      hollow: {title: Hollow, phrase: with a hollow shaft}
    environment:
      normal: {title: Normal, phrase: in normal surroundings}
      vacuum: {title: Vacuum, phrase: "in a vacuum, or other special surroundings"}

choosing:
  strength:
    [spline.bending, spline.torsion, spline.life, spline.static_load, spline.static_torque, spline.static_moment,
     spline.static_combined, spline.end_strength]
  grouped_by: series
  compared: {Shaft: shafts.outer, Diameter: [slf.D, slt.D, sof.D, sot.D], Length: length, Mass: mass}
  same_size: size
  options: [accuracy, shaft, high_temperature_option, nuts_in_contact]
  alternatives: [support]
  impractical: [given(acceleration) and states_travel and given(velocity) and acceleration < velocity^2 / travel]
  described: [nuts, preload]
  # Given loads all follow from one machine, so none of them can be changed by itself.
  judgements:
    [load_factor, contact_factor, max_twist, required_life, stroke, max_deflection, max_runout, bending_moment,
     radial_load, min_radial_load, nut_moment, nut_torque, end_moment, deflection_load, deflection_line_load,
     deflection_moment]
  plausible:
    acceleration: 20 m/s^2
    side_acceleration: 10 m/s^2
    eccentricity: 50 mm
    overhang: 100 mm
    speed: 500 rpm
    torque: 10 N*m
    min_temperature: -10 °C
    environment: []
    high_temperature_option: []
    shaft: []
    max_twist: []
