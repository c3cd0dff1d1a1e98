# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.peak_torque
    title: Peak torque
    source: Selection 2, Table 2
    require: service_peak <= allowed_peak_torque
    otherwise: fail
    advice: Choose a larger size or limit the peak.
    examples:
      - {part: BJ125DB500, peak_torque: 2750 N*m, expect: pass, limit: 2750 N*m}
      - {part: BJ75DB500, expect: pass, value: 50 N*m, limit: 588 N*m}
      - {part: BJ95DB500, peak_torque: 638 N*m, frequent_starts: true, expect: fail, limit: 637 N*m}
      - {part: DOJ225FSB1000, peak_torque: 7200 N*m, expect: fail, limit: 7160 N*m}
      - {part: BJ75DB500, stop_time: 1 s, peak_torque: 490 N*m, expect: unknown, limit: "between(392 N*m, 588 N*m)"}
      - &shocked {part: BJ75DB500, torque: null, driver_power: 18.85 kW, joints_per_driver: 2, driver_peak_factor: 3, expect: pass, value: "between(150 N*m, 300 N*m)"}
      - {<<: *shocked, peak_factor: 2}
      - {<<: *shocked, peak_factor: 3.5, value: 175 N*m}
      - {part: BJ75DB500, min_speed: 900 rpm, expect: pass, value: 50 N*m}
      - {<<: *shocked, driver_peak_factor: null, value: "between(50 N*m, 100 N*m)"}

  - id: cvj.inertia_torque
    title: Starting and braking torque
    source: Selection 2, Table 2
    when: checks_starts
    otherwise: fail
    advice: Choose a larger size, or start and brake more slowly.
    if_unknown: A peak_torque that includes starting and braking can take the place of the inertia and the time.
    checks:
      # Until the starts are known to be rare, a failure is measured against the stricter limit.
      - when: starts_or_reverses or (not given(frequent_starts) and inertia_torque > highest_allowed_torque)
        require: inertia_torque <= max_torque.TD2
      - require: inertia_torque <= highest_allowed_torque
    examples:
      - {part: BJ75DB500, gd2: 50 kg*m^2, stop_time: 5 s, frequent_starts: true, expect: fail, value: 471.2 N*m, limit: 392 N*m}
      - {part: BJ95DB500, inertia: 12.5 kg*m^2, stop_time: 5 s, expect: pass, value: 471.2 N*m, limit: 637 N*m}
      - {part: BJ95DB500, frequent_starts: true, expect: unknown}
      - {part: BJ95DB500, frequent_starts: true, peak_factor: 2, expect: not_applicable}
      - {part: BJ95DB500, expect: not_applicable}
      - &rare {part: BJ75DB500, inertia: 2.5995 kg*m^2, stop_time: 1 s, frequent_starts: false, expect: pass, value: 490 N*m, limit: 588 N*m}
      - {<<: *rare, frequent_starts: null, expect: unknown, limit: null}
      - {part: BJ75DB500, inertia: 3.1247 kg*m^2, stop_time: 1 s, frequent_starts: false, expect: fail, limit: 588 N*m}
      - {part: BJ75DB500, inertia: 3.1247 kg*m^2, stop_time: 1 s, expect: fail, limit: 392 N*m}
      - {part: BJ75DB500, inertia: 2.0743 kg*m^2, stop_time: 1 s, expect: pass, limit: 392 N*m}

  - id: cvj.static_torque
    title: Torque at rest
    source: Selection 2, Table 2
    basis: derived
    require: static_torque <= highest_allowed_torque
    otherwise: consult
    message: The catalog prints no torque at rest. It proves only the highest torque in running.
    advice: Choose a larger size, or ask NTN.
    examples:
      - {part: BJ75DB500, static_torque: 588 N*m, expect: pass}
      - {part: BJ75DB500, static_torque: 589 N*m, expect: consult}

  - id: cvj.start_torque
    title: Starting against the load
    source: Selection 2, Table 2
    basis: derived
    when: given(stop_time) or given(start_time)
    otherwise: fail
    advice: Choose a larger size, or start more slowly and give start_time.
    checks:
      - {when: starts_or_reverses, require: start_peak <= max_torque.TD2}
      - require: start_peak <= highest_allowed_torque
    examples:
      - &starting {part: BJ75DB500, inertia: 1.8197 kg*m^2, stop_time: 1 s, frequent_starts: true, expect: fail, value: 393 N*m, limit: 392 N*m}
      - {<<: *starting, start_time: 2 s, expect: pass, value: 221.5 N*m}
      - {<<: *starting, frequent_starts: false, expect: pass, limit: 588 N*m}
      - {part: BJ75DB500, inertia: 2.8595 kg*m^2, stop_time: 1 s, frequent_starts: false, expect: fail}
      - {part: BJ75DB500, expect: not_applicable}
      - {part: BJ75DB500, load_pattern: fluctuating, min_torque: 0 N*m, peak_torque: 150 N*m, inertia: 0.1 kg*m^2, stop_time: 1 s, expect: pass, value: 168.85 N*m}
      - {part: BJ75DB500, min_speed: 900 rpm, constant_power: true, inertia: 0.1 kg*m^2, stop_time: 1 s, expect: pass, value: 118.85 N*m}

values:
  allowed_peak_torque:
    title: Allowable peak torque
    unit: N*m
    source: Selection 2.2
    cases:
      - when: given(stop_time) and not known(starts_or_reverses)
        formula: between(max_torque.TD2, highest_allowed_torque, frequent_starts)
      - {when: starts_or_reverses, formula: max_torque.TD2}
      - formula: highest_allowed_torque
