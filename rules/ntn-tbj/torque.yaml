# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.peak_torque
    title: Peak torque
    source: 4.2 (6), Table 6
    require: service_peak <= allowed_peak_torque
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
      - {part: TBJ16SB, stop_time: 1 s, peak_torque: 105 N*m, expect: unknown, limit: "between(83.3 N*m, 127 N*m)"}
      - &shocked {part: TBJ16SB, torque: null, driver_power: 7.5398 kW, joints_per_driver: 2, driver_peak_factor: 3, expect: pass, value: "between(60 N*m, 120 N*m)"}
      - {<<: *shocked, peak_factor: 2}
      - {<<: *shocked, peak_factor: 3.5, value: 70 N*m}
      - {part: TBJ16SB, min_speed: 900 rpm, expect: pass, value: 20 N*m}
      - {<<: *shocked, driver_peak_factor: null, value: "between(20 N*m, 40 N*m)"}

  - id: tbj.inertia_torque
    title: Starting and braking torque
    source: 4.5, Table 6
    when: checks_starts
    otherwise: fail
    advice: Choose a larger series, or start and brake more slowly.
    if_unknown: A peak_torque that includes starting and braking can take the place of the inertia and the time.
    checks:
      # Until the starts are known to be rare, a failure is measured against the stricter limit.
      - when: starts_or_reverses or (not given(frequent_starts) and inertia_torque > max_torque.one_way)
        require: inertia_torque <= max_torque.reversing
      - require: inertia_torque <= max_torque.one_way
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
      - &rare {part: TBJ16SB, inertia: 0.55704 kg*m^2, stop_time: 1 s, frequent_starts: false, expect: pass, value: 105 N*m, limit: 127 N*m}
      - {<<: *rare, frequent_starts: null, expect: unknown, limit: null}
      - {part: TBJ16SB, inertia: 0.67906 kg*m^2, stop_time: 1 s, frequent_starts: false, expect: fail, limit: 127 N*m}
      - {part: TBJ16SB, inertia: 0.67906 kg*m^2, stop_time: 1 s, expect: fail, limit: 83.3 N*m}
      - {part: TBJ16SB, inertia: 0.43662 kg*m^2, stop_time: 1 s, expect: pass, limit: 83.3 N*m}

  - id: tbj.start_torque
    title: Starting against the load
    source: 4.5, Table 6
    basis: derived
    when: given(stop_time) or given(start_time)
    otherwise: fail
    advice: Choose a larger series, or start more slowly and give start_time.
    checks:
      - {when: starts_or_reverses, require: start_peak <= max_torque.reversing}
      - require: start_peak <= max_torque.one_way
    examples:
      - &starting {part: TBJ16SB, inertia: 0.34112 kg*m^2, stop_time: 1 s, frequent_starts: true, expect: fail, value: 84.3 N*m, limit: 83.3 N*m}
      - {<<: *starting, start_time: 2 s, expect: pass, value: 52.15 N*m}
      - {<<: *starting, frequent_starts: false, expect: pass, limit: 127 N*m}
      - {part: TBJ16SB, inertia: 0.57296 kg*m^2, stop_time: 1 s, frequent_starts: false, expect: fail}
      - {part: TBJ16SB, expect: not_applicable}
      - {part: TBJ16SB, load_pattern: fluctuating, min_torque: 0 N*m, peak_torque: 60 N*m, inertia: 0.1 kg*m^2, stop_time: 1 s, expect: pass, value: 78.85 N*m}
      - {part: TBJ16SB, min_speed: 900 rpm, constant_power: true, inertia: 0.1 kg*m^2, stop_time: 1 s, expect: pass, value: 58.85 N*m}

  - id: tbj.static_torque
    title: Torque at rest
    source: Table 6
    require: static_torque <= max_torque.static
    otherwise: fail
    advice: Choose a larger series.
    examples:
      - {part: TBJ16SB, static_torque: 274 N*m, expect: pass}
      - {part: TBJ16SB, static_torque: 275 N*m, expect: fail}

values:
  allowed_peak_torque:
    title: Allowable peak torque
    unit: N*m
    source: 4.2 (6)
    cases:
      - when: given(stop_time) and not known(starts_or_reverses)
        formula: between(max_torque.reversing, max_torque.one_way, frequent_starts)
      - {when: starts_or_reverses, formula: max_torque.reversing}
      - {when: at_rest, formula: max_torque.static}
      - formula: max_torque.one_way
