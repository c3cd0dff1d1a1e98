# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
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

values:
  nut_speed:
    title: Lift speed
    symbol: v
    unit: m/s
    source: Basic specifications, E-68 and E-76
    cases:
      - {when: given(lift_speed), formula: lift_speed}
      - formula: worm_speed / 1 turn * travel_per_turn
  efficiency:
    title: Efficiency
    symbol: η
    source: Basic specifications and capacity tables
    cases:
      - {when: worm_speed < 30 rpm, formula: creep_efficiency}
      - {when: type == "JTB" and worm_speed >= 50 rpm, formula: capacity_efficiency.efficiency}
      - formula: basic_efficiency.efficiency
  input_power:
    title: Power needed at the input
    unit: kW
    source: JTB capacity tables, E-77
    basis: derived
    formula: moving_load * nut_speed / efficiency + specs.no_load_torque * worm_speed / 1 rad
    note: This gives every power cell of the JTB tables.
  input_torque:
    title: Running torque at the input
    unit: N*m
    source: JTB capacity tables, E-77
    basis: derived
    cases:
      - {when: at_rest, formula: not_rated("the jack does not move")}
      - formula: input_power / worm_speed
  starting_torque:
    title: Starting torque at this load
    unit: N*m
    source: Basic specifications, note 3
    cases:
      - {when: moving_load == specs.capacity, formula: gears.starting_torque}
      - presumes: starting-torque
        formula: specs.no_load_torque + (gears.starting_torque - specs.no_load_torque) * moving_load / specs.capacity
      - {when: moving_load < specs.capacity, formula: "between(specs.no_load_torque, gears.starting_torque)"}
      - formula: or_more(gears.starting_torque)
  held_load:
    title: Largest load to hold, either way
    unit: N
    source: Basic specifications, note 3
    basis: derived
    formula: max(largest_load, moving_load)
  holding_torque:
    title: Holding torque at this load
    unit: N*m
    source: Basic specifications, note 3
    cases:
      - {when: type == "JTA", formula: not_rated("none is printed for a trapezoidal screw")}
      - {when: held_load == specs.capacity, formula: gears.holding_torque}
      - {presumes: holding-torque, formula: gears.holding_torque * held_load / specs.capacity}
      - {when: held_load < specs.capacity, formula: "between(0 N*m, gears.holding_torque)"}
      - formula: or_more(gears.holding_torque)

charts:
  creep_efficiency:
    title: Efficiency below 30 rpm
    kind: number
    figures:
      - source: The maker's efficiency below 30 rpm
        curves: {type: unrelated, size: unrelated, ratio: unrelated, worm_speed: rises}
        within: between(0, basic_efficiency.efficiency)
        note: the catalog starts at 30 rpm
