# How people choose a jack. Nothing here changes a finding.
form:
  example:
    id: The catalog's buckling example, with a load of ours
    part: JTB150
    inputs: {load: 100 kN, ratio: H, input_speed: 1000 rpm, support_length: 1200 mm, support: fixed_supported}
  # These pages of the catalog do not name their maker.
  enquiry:
    at_the_source: {motor_power: power, brake_torque: brake_torque}
    rows:
      - {title: Loads, inputs: [load, load_direction, jack_type], if_stated: [static_load, reverse_load]}
      - {title: Speed, inputs: [lift_speed, input_speed, ratio]}
      - {title: Screw, inputs: [stroke, support_length, support], if_stated: [lift_height]}
      - {title: "Motor, brake and life", inputs: [motor_power, brake_torque, cycle_rate, required_life], if_stated: [motor_starting_torque]}
  groups:
    - {title: Loads, inputs: [load, load_direction, jack_type, static_load, reverse_load]}
    - {title: Speed, inputs: [lift_speed, input_speed, ratio]}
    - {title: Screw, inputs: [lift_height, stroke, support_length, support]}
    - {title: "Motor, brake and life", folded: true, inputs: [motor_power, motor_starting_torque, brake_torque, required_life, cycle_rate, nut_restrained]}
  words:
    type:
      JTA:
        title: Trapezoidal screw
        drawing: [&body M34 26h28v12H34zM22 32h12M62 32h12M45 2v24M51 2v24, M45 6l6 2M45 11l6 2M45 16l6 2M45 21l6 2]
      JTB:
        title: Ball screw
        example: It needs a brake.
        drawing: [*body, M39 8h18v12H39zM42 12v.1M42 16v.1M54 12v.1M54 16v.1]
    ratio:
      H: {title: "H, the faster"}
      L: {title: "L, the slower"}
    load_direction:
      compression: {title: Pushes on the screw, phrase: in compression}
      tension: {title: Pulls on the screw, phrase: in tension}
    jack_type:
      push: {title: "U, the push type", phrase: as a push type}
      lifting: {title: "D, the lifting type", phrase: as a lifting type}
    nut_restrained:
      "true": {title: "Yes", phrase: with the nut kept from turning}
      "false": {title: "No", phrase: if the nut can turn}
    support:
      fixed_free:
        title: Fixed and free
        example: Nothing guides the far end.
        drawing: [&screw M12 18H84, &fixed M12 6v24M12 8l-6 5M12 16l-6 5M12 24l-6 5]
      supported_supported:
        title: Supported at both ends
        example: Both ends may tilt.
        drawing: [*screw, M12 18l-6 11h12z, &far M84 18l-6 11h12z]
      fixed_supported:
        title: Fixed and supported
        example: The far end is guided, and may tilt.
        drawing: [*screw, *fixed, *far]

choosing:
  strength: [jack.capacity, jack.buckling, jack.load_at_speed, jack.static_load, jack.reverse_load]
  grouped_by: type
  compared: {Rating: specs.capacity, Screw: specs.screw_diameter, Input torque: input_torque, Mass: specs.mass}
  same_size: size
  alternatives: [ratio, support, jack_type]
  judgements: [required_life]
  plausible: {load_direction: [compression, tension], jack_type: [push, lifting], nut_restrained: false}
