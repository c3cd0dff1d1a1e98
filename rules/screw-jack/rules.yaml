# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: jack.capacity
    title: Nominal capacity
    source: Basic specifications, E-68 and E-76
    require: load <= allowed_working_load
    otherwise: fail
    advice: Choose a larger jack.
    examples:
      - {part: JTA010, expect: pass}
      - {part: JTB010, load: 10.1 kN, expect: fail, limit: 10 kN}
      - {part: JTB010, load: 15 kN, input_speed: 0 rpm, expect: pass, limit: 15 kN}
      - {part: JTB010, load: 15 kN, input_speed: null, lift_speed: 0 m/s, expect: pass, limit: 15 kN}

  - id: jack.buckling
    title: Buckling of the screw
    source: Allowable axial load, E-69 and E-79
    otherwise: fail
    advice: Shorten the screw, support its end, or choose a larger jack.
    checks:
      - when: load_direction == "compression"
        require: largest_load <= buckling_load
      - when: given(reverse_load) and load_direction == "tension"
        require: reverse_load <= buckling_load
        message: The reverse load puts the screw in compression.
    examples:
      - {part: JTA050, support_length: 1000 mm, support: fixed_free, expect: fail, value: 10 kN, limit: 6141 N}
      - {part: JTB150, support_length: 1200 mm, support: fixed_supported, expect: pass, limit: 107831 N}
      - {part: JTB150, support_length: 300 mm, support: supported_supported, static_load: 160 kN, expect: fail, limit: 150 kN}
      - {part: JTA050, stroke: 1 m, support: fixed_free, expect: fail, limit: "between(0 N, 6141 N)"}
      - {part: JTA050, stroke: 500 mm, support: fixed_free, expect: unknown}
      - {part: JTA050, support_length: 1000 mm, expect: unknown, limit: "between(6141 N, 49130 N)"}
      - {part: JTB150, expect: unknown}
      - {part: JTB150, load_direction: tension, expect: not_applicable}
      - {part: JTA050, load_direction: tension, reverse_load: 6 kN, support_length: 1 m, support: fixed_free, expect: pass, limit: 6141 N}
      - {part: JTA050, load_direction: tension, reverse_load: 7 kN, support_length: 1 m, support: fixed_free, expect: fail}

  - id: jack.input_speed
    title: Input speed
    source: Basic specifications, E-68 and E-76
    require: worm_speed <= specs.max_speed
    otherwise: fail
    advice: Lift more slowly, or use ratio H.
    examples:
      - {part: JTA500, input_speed: 1800 rpm, expect: pass}
      - {part: JTA750, input_speed: 1201 rpm, expect: fail, limit: 1200 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 2.5 m/min, expect: fail, value: 1917.5 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 2.347 m/min, expect: pass, value: 1800 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 2.348 m/min, expect: fail, value: 1800.9 rpm}
      # 50 rpm makes 0.0652 m/min here.
      - {part: JTB050, input_speed: null, lift_speed: 0.06567 m/min, expect: pass, value: 50 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 0.06571 m/min, expect: pass, value: 50.40 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 0.06471 m/min, expect: pass, value: 50 rpm}
      - {part: JTB050, input_speed: null, lift_speed: 0.06467 m/min, expect: pass, value: 49.60 rpm}

  - id: jack.load_at_speed
    title: Load at this speed
    source: Capacity tables, E-77 for JTB and E-15 to E-18 for JTA
    when: not at_rest
    require: moving_load <= allowed_load
    otherwise: fail
    advice: Lift more slowly, or choose a larger jack.
    examples:
      - {part: JTB150, load: 144.4 kN, expect: pass}
      - {part: JTB150, load: 120 kN, input_speed: 1750 rpm, expect: fail, limit: 114.7 kN}
      - {part: JTB150, reverse_load: 145 kN, expect: fail, value: 145 kN}
      - {part: JTA050, expect: unknown}
      - {part: JTA050, load: 51 kN, expect: fail}
      - {part: JTA050, load: 51 kN, input_speed: 0 rpm, expect: not_applicable}
      - {part: JTA050, readings: {load_limit: 12 kN}, expect: pass}

  - id: jack.static_load
    title: Load at rest
    source: Basic specifications, E-68 and E-76
    require: static_load <= specs.static_load
    otherwise: fail
    advice: Choose a larger jack.
    examples:
      - {part: JTB100, static_load: 140 kN, expect: pass}
      - {part: JTB100, static_load: 141 kN, expect: fail}

  - id: jack.reverse_load
    title: Reverse load
    source: Basic specifications, E-68 and E-76
    require: reverse_load <= specs.reverse_load
    otherwise: fail
    advice: Choose a larger jack.
    examples:
      - {part: JTA400, reverse_load: 250 kN, expect: pass}
      - {part: JTA400, reverse_load: 251 kN, expect: fail}

  - id: jack.stroke
    title: A standard stroke
    source: Basic specifications, E-68 and E-76
    require: >-
      (stroke <= 500 mm and multiple_of(stroke, 50 mm))
      or (stroke <= 1000 mm and multiple_of(stroke, 100 mm))
    otherwise: consult
    message: "{stroke} is not standard: strokes go by 50 mm to 500 mm, then by 100 mm to 1,000 mm."
    advice: Choose a standard stroke, or ask the maker.
    examples:
      - {part: JTB050, stroke: 450 mm, expect: pass}
      - {part: JTB050, stroke: 350 mm, expect: pass}
      - {part: JTB050, stroke: 1000 mm, expect: pass}
      - {part: JTB050, stroke: 475 mm, expect: consult}
      - {part: JTB050, stroke: 550 mm, expect: consult}
      - {part: JTB050, stroke: 1100 mm, expect: consult}

  - id: jack.motor_power
    title: Motor power
    source: JTB capacity tables, E-77
    when: given(motor_power)
    require: input_power <= motor_power
    otherwise: fail
    advice: Use a stronger motor, or lift more slowly.
    examples:
      - {part: JTB050, load: 50 kN, input_speed: 1800 rpm, motor_power: 2.2 kW, expect: fail, value: 2.886 kW}
      - {part: JTB050, load: 50 kN, input_speed: 50 rpm, motor_power: 0.1 kW, expect: pass, value: 0.09900 kW, limit: 0.1 kW}
      - {part: JTB050, load: 50 kN, input_speed: 49 rpm, motor_power: 0.1 kW, expect: pass, value: 0.09751 kW}
      - {part: JTB050, load: 50 kN, input_speed: 30 rpm, motor_power: 0.1 kW, expect: pass, value: 0.05970 kW}
      - {part: JTB050, load: 50 kN, input_speed: 29 rpm, motor_power: 0.1 kW, expect: unknown}
      - {part: JTA050, motor_power: 1 kW, expect: pass, value: 0.9116 kW}

  - id: jack.starting_torque
    title: Motor starting torque
    source: Basic specifications, E-68 and E-76
    require: starting_torque <= motor_starting_torque
    otherwise: fail
    advice: Use a motor that starts with more torque, or ratio L.
    examples:
      - {part: JTA050, motor_starting_torque: 9.76 N*m, expect: pass, value: 9.76 N*m}
      - {part: JTA050, motor_starting_torque: 9.7 N*m, expect: fail}
      - {part: JTA050, motor_starting_torque: 45.6 N*m, in-strict-mode: true, expect: pass, value: "between(0.8 N*m, 45.6 N*m)"}
      - {part: JTA050, load: 50 kN, motor_starting_torque: 45.6 N*m, in-strict-mode: true, expect: pass, value: 45.6 N*m}

  - id: jack.holding
    title: A brake holds the load
    source: JTB basic specifications, E-76
    when: type == "JTB"
    checks:
      - require: holding_torque <= brake_torque
        otherwise: fail
        advice: Use a stronger brake.
      - when: not given(brake_torque)
        require: false
        otherwise: warn
        message: A ball screw runs back under load; holding it takes {holding_torque} at the input.
        advice: Fit a brake, and give its torque as brake_torque.
    examples:
      - {part: JTB150, load: 150 kN, brake_torque: 23.8 N*m, expect: pass}
      - {part: JTB150, load: 150 kN, brake_torque: 23.7 N*m, in-strict-mode: true, expect: fail, value: 23.8 N*m}
      - {part: JTB150, load: 20 kN, brake_torque: 15 N*m, expect: pass, value: 3.173 N*m}
      - {part: JTB150, load: 20 kN, brake_torque: 15 N*m, in-strict-mode: true, expect: unknown, value: "between(0 N*m, 23.8 N*m)"}
      - {part: JTB150, reverse_load: 100 kN, brake_torque: 15 N*m, expect: fail, value: 15.87 N*m}
      - {part: JTB150, brake_torque: 25 N*m, static_load: 165 kN, expect: fail, value: 26.18 N*m}
      - {part: JTB150, expect: warn}
      - {part: JTA150, expect: not_applicable}

  - id: jack.nut_rotation
    title: The nut is kept from turning
    source: Structure, E-67 and E-75
    require: nut_restrained
    otherwise: fail
    message: A free nut turns with the screw and does not travel.
    note: The guide must take {specs.screw_torque} at the nominal capacity.
    advice: Guide the nut.
    examples:
      - {part: JTA050, expect: pass}
      - {part: JTA050, nut_restrained: false, expect: fail}

  - id: jack.life
    title: Travel life
    source: The travel-life chart, E-81
    when: type == "JTB"
    require: travel_life >= required_life
    otherwise: fail
    advice: Choose a larger jack.
    examples:
      - {part: JTB050, required_life: 50 km, readings: {travel_life: 50 km}, expect: pass}
      - {part: JTB050, required_life: 50 km, readings: {travel_life: 49 km}, expect: fail}
      - {part: JTB050, required_life: 50 km, expect: unknown}
      - {part: JTA050, required_life: 50 km, expect: not_applicable}
