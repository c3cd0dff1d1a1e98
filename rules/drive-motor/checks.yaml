# Whether the motor and its brake suffice. An example takes its other inputs from family.yaml.
rules:
  - id: motor.power
    title: Motor power
    source: &train Drive trains
    basis: derived
    when: has_loads
    require: needed_power <= power
    otherwise: fail
    advice: Choose a larger motor, or run more slowly.
    examples:
      - {part: drive-motor, onward_torque: 10 N*m, expect: pass, value: 1 kW}
      - {part: drive-motor, onward_torque: 10.1 N*m, expect: fail}
      - {part: drive-motor, onward_torque: 0 N*m, open_torque: 10 N*m, expect: not_applicable}

  - id: motor.starting_torque
    title: Starting torque of the motor
    source: *train
    basis: derived
    when: has_loads
    require: needed_start <= available_start
    otherwise: fail
    advice: Choose a motor that starts with more torque, or a higher ratio.
    examples:
      - {part: drive-motor, onward_start: 10 N*m, expect: pass, limit: "between(10 N*m, 20 N*m)"}
      - {part: drive-motor, onward_start: 11 N*m, expect: unknown}
      - {part: drive-motor, onward_start: 21 N*m, expect: fail}
      - {part: drive-motor, onward_start: 16 N*m, starting_torque: 15 N*m, expect: fail}
      - {part: drive-motor, driver: diesel_engine, expect: unknown}
      - {part: drive-motor, start_time: 2 s, onward_inertia: 0.08 kg*m^2, expect: pass, value: 9 N*m}

  - id: motor.brake
    title: The brake holds the loads
    source: *train
    basis: derived
    when: onward_hold > 0 N*m
    checks:
      - {require: onward_hold <= brake_torque, otherwise: fail, advice: Choose a stronger brake.}
      - when: not given(brake_torque)
        require: false
        otherwise: warn
        message: The loads run back when the motor is off; holding them takes {onward_hold} at its shaft.
        advice: Fit a brake, and give its torque as brake_torque.
    examples:
      - {part: drive-motor, onward_hold: 4 N*m, brake_torque: 4 N*m, expect: pass}
      - {part: drive-motor, onward_hold: 4.01 N*m, brake_torque: 4 N*m, expect: fail}
      - {part: drive-motor, onward_hold: 4 N*m, expect: warn}

  - id: motor.jacks_in_step
    title: Its jacks lift in step
    source: *train
    basis: derived
    when: given(fastest_lift) and (fastest_lift <= slowest_lift or jacks_in_step)
    require: fastest_lift <= slowest_lift
    otherwise: fail
    utilization: false
    advice: Give every jack the same travel for each turn of the motor.
    if_unknown: Its jacks lift at different speeds, which would tilt a load that they share.
    examples:
      - &uneven {part: drive-motor, slowest_lift: 10 mm/s, fastest_lift: 10.01 mm/s, expect: unknown}
      - {<<: *uneven, jacks_in_step: true, expect: fail}
      - {<<: *uneven, jacks_in_step: false, expect: not_applicable}
      - {<<: *uneven, fastest_lift: 10 mm/s, expect: pass}

tables:
  outputs:
    title: Standard outputs of motors
    source: IEC 60072-1
    along: {by: sizing_power, column: up_to, between: next, before_first: first}
    columns: {output: Standard output}

values:
  has_loads:
    title: It drives a known load
    source: *train
    basis: derived
    formula: not known(onward_torque) or onward_torque > 0 N*m
  needed_power:
    title: Power that the loads need
    symbol: PL
    unit: kW
    source: *train
    basis: derived
    cases:
      - {when: has_loads, formula: onward_torque * speed / 1 rad}
      - formula: &none not_rated("no load is known")
  sizing_power:
    title: Rated power that runs and starts the loads
    unit: kW
    source: *train
    basis: derived
    cases:
      - {when: given(starting_torque), formula: needed_power}
      - {formula: "max(needed_power, needed_start * speed / 1 rad)", note: It is known to start only with its rated torque.}
  standard_power:
    title: Standard output that runs and starts them
    unit: kW
    source: IEC 60072-1
    cases: [{when: has_loads, formula: outputs.output}, formula: *none]
  needed_start:
    title: Torque that starts the loads
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: not has_loads, formula: *none}
      - when: rated(stated_start_time)
        formula: max(onward_start, onward_torque + onward_inertia * speed / 1 rad / stated_start_time)
      - formula: onward_start
  needed_brake:
    title: Torque that holds the loads
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: onward_hold > 0 N*m, formula: onward_hold}, formula: not_rated("nothing runs back")]
  available_start:
    title: Starting torque of the motor
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(starting_torque), formula: starting_torque}
      - when: not rated(stated_cylinders) and (not rated(stated_driver) or stated_driver == "electric_motor")
        presumes: motor-starts
        formula: between(rated_torque, highest_torque, starting_torque)
      - formula: between(0 N*m, highest_torque, starting_torque)
