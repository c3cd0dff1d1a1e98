# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.peak_torque
    title: Peak torque
    source: Selection 2, Table 2
    require: highest_torque <= allowed_peak_torque
    otherwise: fail
    advice: Choose a larger size or limit the peak.
    examples:
      - {part: BJ125DB500, peak_torque: 2750 N*m, expect: pass, limit: 2750 N*m}
      - {part: BJ75DB500, expect: pass, value: 50 N*m, limit: 588 N*m}
      - {part: BJ95DB500, peak_torque: 638 N*m, frequent_starts: true, expect: fail, limit: 637 N*m}
      - {part: DOJ225FSB1000, peak_torque: 7200 N*m, expect: fail, limit: 7160 N*m}

  - id: cvj.inertia_torque
    title: Starting and braking torque
    source: Selection 2, Table 2
    when: checks_starts
    require: inertia_torque <= max_torque.TD2
    otherwise: fail
    advice: Choose a larger size, or start and brake more slowly.
    if_unknown: A peak_torque that includes starting and braking can take the place of the inertia and the time.
    examples:
      - {part: BJ75DB500, gd2: 50 kg*m^2, stop_time: 5 s, expect: fail, value: 471.2 N*m, limit: 392 N*m}
      - {part: BJ95DB500, inertia: 12.5 kg*m^2, stop_time: 5 s, expect: pass, value: 471.2 N*m, limit: 637 N*m}
      - {part: BJ95DB500, frequent_starts: true, expect: unknown}
      - {part: BJ95DB500, frequent_starts: true, peak_factor: 2, expect: not_applicable}
      - {part: BJ95DB500, expect: not_applicable}

values:
  allowed_peak_torque:
    title: Allowable peak torque
    unit: N*m
    source: Selection 2.2
    cases:
      - {when: starts_or_reverses, formula: max_torque.TD2}
      - formula: highest_allowed_torque
