# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.rated_speed
    title: Rated at this speed
    source: Table 5
    require: speed <= capacity.last
    otherwise: fail
    advice: Smaller series are rated to higher speeds.
    utilization: false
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
      - {part: TBJ16DB, torque: 26 N*m, angle: 0 deg, offset: 2 mm, expect: fail, value: 31.71 N*m}
      - {part: TBJ16SB, speed: 0 rpm, expect: not_applicable}
      - {part: TBJ60SB, speed: 1500 rpm, expect: fail}
      # 2 kW is 10.61 N·m at 1,800 rpm, and 63.66 N·m at 300 rpm.
      - &ranging {part: TBJ16SB, torque: null, power: 2 kW, min_speed: 300 rpm, constant_power: true, expect: fail, value: 67.01 N*m, limit: 40.2 N*m}
      - {<<: *ranging, constant_power: false, expect: pass, value: 11.17 N*m, limit: 26.5 N*m}
      - {<<: *ranging, power: null, driver_power: 2 kW, constant_power: null, expect: unknown, value: "between(11.17 N*m, 67.01 N*m)"}
      - {part: TBJ16SB, torque: null, driver_power: 7.4 kW, joints_per_driver: 2, expect: pass, value: 20.66 N*m}
      # A reversal takes 20 + 80.1 N·m.
      - &reversing {part: TBJ16SB, load_pattern: reversing_short_peak, peak_torque: 25 N*m, inertia: 0.085 kg*m^2, stop_time: 0.2 s, expect: fail, value: 63.22 N*m}
      - {<<: *reversing, peak_torque: null}

values:
  machine_factor:
    title: Machine factor
    symbol: K1
    source: Table 3, note 1
    formula: max(driver_factors.K1, driven_factor)
  angle_factor:
    title: Angle factor
    symbol: K2
    source: 4.2 (3)
    formula: angle_factors.K2
  equivalent_torque:
    title: Equivalent torque
    symbol: Te
    unit: N*m
    source: 4.2 (4)
    formula: machine_factor / angle_factor * cycle_torque
  rated_torque:
    title: Rated torque
    symbol: Tr
    unit: N*m
    source: 4.2 (5)
    formula: capacity.torque
