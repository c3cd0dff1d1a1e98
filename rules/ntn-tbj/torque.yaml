# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.peak_torque
    title: Peak torque
    source: 4.2 (6), Table 6
    require: highest_torque <= allowed_peak_torque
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

  - id: tbj.inertia_torque
    title: Starting and braking torque
    source: 4.5, Table 6
    when: checks_starts
    require: inertia_torque <= max_torque.reversing
    otherwise: fail
    advice: Choose a larger series, or start and brake more slowly.
    if_unknown: A peak_torque that includes starting and braking can take the place of the inertia and the time.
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
      - {when: starts_or_reverses, formula: max_torque.reversing}
      - {when: at_rest, formula: max_torque.static}
      - formula: max_torque.one_way
