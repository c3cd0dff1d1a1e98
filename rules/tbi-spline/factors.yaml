# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: spline.load_factor
    title: The load factor given
    source: Table 2.2.2
    when: given(load_factor)
    require: load_factor >= lowest_load_factor
    otherwise: warn
    message: The factor is more favourable than the table allows, so the table's counts.
    advice: Use a factor from the table.
    utilization: false
    examples:
      - {part: SLF025, velocity: 1 m/s, expect: not_applicable}
      - {part: SLF025, load_factor: 1, expect: pass}
      - {part: SLF025, load_factor: 0.99, expect: warn}
      - {part: SLF025, load_factor: 1.2, velocity: 1 m/s, expect: pass}
      - {part: SLF025, load_factor: 1.9, velocity: 3 m/s, expect: warn, limit: 2}
      - {part: SLF025, load_factor: 1, stroke: 1 m, cycle_rate: 61 1/min, expect: warn, limit: 2}
      - {part: SLF025, load_factor: 1.5, stroke: 1 m, cycle_rate: 60 1/min, expect: pass, limit: 1.5}
      # To make 0.8 m/s over a metre, it must reach 1 m/s if it starts at 4 m/s².
      - {part: SLF025, load_factor: 1.2, stroke: 1 m, cycle_rate: 24 1/min, acceleration: 4.1 m/s^2, expect: pass}
      - {part: SLF025, load_factor: 1.2, stroke: 1 m, cycle_rate: 24 1/min, acceleration: 3.9 m/s^2, expect: warn}

  - id: spline.contact_factor
    title: The contact factor given
    source: Table 2.2.1
    require: contact_factor <= contact_factors.fc
    otherwise: warn
    message: The factor is more favourable than the table allows.
    advice: Leave contact_factor out to use the table.
    utilization: false
    examples:
      - {part: SLF025, contact_factor: 0.81, nuts_in_contact: 2, expect: pass}
      - {part: SLF025, contact_factor: 0.82, nuts_in_contact: 2, expect: warn}

  - id: spline.preload
    title: The preload is made
    source: Table 2.4.2, and the codes of 3-1-1 and 3-2-1
    note: Table 2.4.1 advises {advised_preload} for this duty.
    checks:
      - require: preload != "P2" or size > 13
        otherwise: fail
        message: P2 is not made up to size 13.
        advice: Choose P1, or a larger size.
      - when: series == "SO" and size > 13
        require: preload != "P2"
        otherwise: consult
        message: The SO code lists no P2, although Table 2.4.2 has it.
        advice: Ask TBI MOTION.
    examples:
      - {part: SLF013T2NNS-300-P2, expect: fail}
      - {part: SOT012T2NS-300-P2, expect: fail}
      - {part: SLF013T2NNS-300-P1, expect: pass}
      - {part: SLF016T2NNS-300-P2, expect: pass}
      - {part: SOF015T2DNS-300-P1, expect: pass}
      - {part: SOF015T2DNS-300-P2, expect: consult}

  - id: spline.accuracy
    title: Accuracy at this length
    source: Table 2.5.1
    utilization: false
    checks:
      - when: given(length) or ((is_arranged or given(stroke) or given(span)) and shortest_shaft > runout.last)
        require: length <= runout.last
        otherwise: consult
        message: The catalog states no accuracy for this length.
        advice: Ask TBI MOTION.
      - when: given(max_runout) and rated(runout.runout)
        require: runout.runout <= max_runout
        otherwise: fail
        advice: Choose a finer grade, or a shorter shaft.
    examples:
      - {part: SLF025T4NNS-1250-P0, expect: pass}
      - {part: SLF010T2NNS-801-P0, max_runout: 1 um, expect: consult, limit: 800 mm}
      - {part: SLF025T4NHS-500-P0, max_runout: 50 um, expect: pass, value: 50 um}
      - {part: SLF025T4NHS-501-P0, max_runout: 56 um, expect: fail, value: 57 um}
      - {part: SLF025, max_runout: 50 um, expect: unknown}
      - {part: SLF025, stroke: 1179 mm, expect: not_applicable}
      - {part: SLF025, stroke: 1180 mm, expect: consult, value: or_more(1251 mm)}
      - {part: SLT020, stroke: 1 m, nuts: 2, expect: consult, value: or_more(1112 mm)}
      - {part: SOF020, stroke: 1 m, expect: consult, value: or_more(1050 mm)}
      - {part: SOT025, span: 1300 mm, expect: consult, value: or_more(1300 mm)}
      - {<<: &overhung {part: SLF025, arrangement: overhung, payload: 30 kg, overhang: 400 mm, min_overhang: 100 mm, nut_spacing: 200 mm, eccentricity: 30 mm, expect: pass},
         overhang: 1100 mm, expect: consult, value: or_more(1335.5 mm)}
      - {<<: *overhung, overhang: 1100 mm, min_overhang: 0 mm, expect: consult, value: or_more(1371 mm)}

  - id: spline.environment
    title: Environment
    source: 2-8-1 (6) and (8)
    otherwise: consult
    advice: Ask TBI MOTION.
    checks:
      - require: environment == "normal"
        message: TBI MOTION must approve use in {environment}.
      - require: min_temperature >= cold_limit
        message: TBI MOTION must approve use in the cold.
    examples:
      - {part: SLF025, expect: pass}
      - {part: SLF025, environment: vacuum, expect: consult}
      - {part: SLF025, min_temperature: 0 degC, expect: pass}
      - {part: SLF025, temperature: -0.1 degC, expect: consult}
      - {part: SLF025, environment: normal, min_temperature: -5 degC, in-strict-mode: true, expect: unknown}

withdrawals:
  - {default_of: preload, when: is_loaded, because: Table 2.4.1 advises it, instead: advised_preload}

values:
  advised_preload:
    title: Preload that the catalog advises
    source: Table 2.4.1
    cases:
      - when: >-
          series == "SL" and size > 13 and ((nuts == 1 and largest_nut_moment > 0 N*m)
          or (given(load_factor) and load_factor > 1.5) or (given(velocity) and velocity > 1 m/s))
        formula: '"P2"'
        note: For a moment on a single nut, or for shocks, which Table 2.2.2 counts from 1 m/s.
      - when: largest_nut_moment > 0 N*m or shaft_slides or (is_arranged and machine_moment > 0 N*m) or given(spin_up_time)
        formula: '"P1"'
        note: For an overhang, a moment, or a torque that turns round.
      - {formula: '"P0"', note: For a smooth motion with little force.}
  cold_limit:
    title: Where low temperature begins
    unit: degC
    source: 2-8-1 (8)
    cases:
      - {presumes: cold, formula: 0 degC}
      - {formula: "between(0 K, 0 degC)", basis: derived, note: "Above freezing, the environment that is given counts."}
