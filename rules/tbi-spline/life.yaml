# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: spline.life
    title: Life of the nut
    source: 2-2-2, formulas 7 to 10
    otherwise: fail
    advice: Choose a larger size, or spread the load over more nuts.
    checks:
      - require: life >= required_life.distance
      - require: life_in_hours >= required_life.duration
    examples:
      - &worn {part: SLF025, load_factor: 1.5, required_life: 800 km, radial_load: 1000 N, expect: pass, value: 14098 km, limit: 800 km}
      - {<<: *worn, part: SLF025T4NNS-800-P0-B2, torque: 8829 N*mm, radial_load: 882.9 N, min_radial_load: 441.5 N, load_variation: monotonic, value: 14523 km}
      - {<<: *worn, load_variation: sinusoidal_a, value: 51336 km}
      - {<<: *worn, load_variation: sinusoidal_b, value: 33418 km}
      - {<<: *worn, radial_load: null, torque: 10 N*m, value: 148570 km}
      - {<<: *worn, load_variation: sinusoidal_a, min_radial_load: 500 N, value: 25107 km}
      - {<<: *worn, load_variation: sinusoidal_b, min_radial_load: 500 N, value: 21045 km}
      - {<<: *worn, load_variation: monotonic, value: "between(14098 km, 47581 km)"}
      - {<<: *worn, min_radial_load: 500 N, value: "between(14098 km, 51336 km)"}
      - {<<: *worn, bending_moment: 10 N*m, expect: unknown, value: "between(207.6 km, 14098 km)"}
      - {<<: *worn, bending_moment: 10 N*m, nuts: 2}
      - {<<: *worn, bending_moment: 100 N*m, nut_spacing: 100 mm}
      - {<<: *worn, bending_moment: 102 N*m, nut_spacing: 100 mm, expect: unknown, value: null}
      - {<<: *worn, part: SLF025T4NNS-500-P0-B2, radial_load: 100 N, bending_moment: 51 N*m, expect: unknown, value: null}
      - {<<: *worn, radial_load: null, bending_moment: 10 N*m, load_steps: [{distance: 1 m, radial_load: 1 kN}], expect: unknown, value: "between(207.6 km, 14098 km)"}
      - {<<: *worn, radial_load: null, bending_moment: 10 N*m, load_steps: [{distance: 1 m, radial_load: 1 kN, nut_moment: 0 N*m}]}
      - {<<: *worn, radial_load: null, bending_moment: 10.1 N*m, load_steps: [{distance: 1 m, nut_moment: 10 N*m}], value: 3860 km}
      - {<<: *worn, radial_load: null, bending_moment: 10.2 N*m, load_steps: [{distance: 1 m, nut_moment: 10 N*m}], expect: unknown, value: "between(0 km, 3860 km)"}
      - {<<: *worn, span: 100 mm, deflection_case: supported_point, deflection_load: 1 kN}
      - {<<: *worn, span: 100 mm, deflection_case: fixed_point, deflection_load: 1 kN}
      - {<<: *worn, span: 100 mm, deflection_case: cantilever_point, deflection_load: 1 kN, expect: unknown, value: null}
      - {<<: *worn, radial_load: null, nut_moment: 10 N*m, deflection_case: fixed_couple, deflection_moment: 20.1 N*m, value: 3860 km}
      - {<<: *worn, radial_load: null, nut_moment: 10 N*m, deflection_case: fixed_couple, deflection_moment: 20.4 N*m, expect: unknown, value: null}
      - {<<: *worn, load_factor: null, stroke: 300 mm, cycle_rate: 10 1/min, value: "between(1110 km, 47581 km)"}
      - {<<: &overhung {part: SLF025, arrangement: overhung, payload: 30 kg, overhang: 400 mm, min_overhang: 100 mm, nut_spacing: 200 mm, eccentricity: 30 mm, expect: pass},
         load_factor: 1.5, required_life: 800 km, value: 14538 km}
      - {<<: *overhung, load_factor: 1.5, required_life: 800 km, min_overhang: null, stroke: 300 mm, value: 14538 km}
      - {<<: *overhung, load_factor: 1.5, required_life: 800 km, min_overhang: null, value: "between(9593 km, 16940 km)"}
      - {<<: *overhung, load_factor: 1.5, required_life: 1000 h, cycle_rate: 10 1/min, value: 40383 h}
      - {part: SLF025, arrangement: overhung, payload: 2 kg, overhang: 100 mm, load_factor: 1.5, required_life: 800 km, expect: pass, value: "between(423620 km, 1306540 km)"}
      - {<<: &between {part: SLF025, arrangement: between_supports, payload: 30 kg, span: 800 mm, support: supported_supported, expect: pass},
         load_factor: 1.5, required_life: 800 km, value: 553650 km}
      - {<<: *between, load_factor: 1.5, required_life: 800 km, nuts: 2, value: 553650 km}
      - {<<: *between, load_factor: 1.5, required_life: 800 km, overhang: 400 mm, nut_spacing: 200 mm, value: 20505 km}
      - {<<: *overhung, load_factor: 1.5, required_life: 800 km, nuts: 2, nut_spacing: null, expect: unknown, value: null}
      - {<<: &lift {part: SLF025, arrangement: lift, masses: [{mass: 27 kg, arm: 300 mm}, {mass: 5 kg, arm: 500 mm, carried: up}], drive_offset: 50 mm, stroke: 1000 mm, velocity: 0.25 m/s, acceleration: 0.25 m/s^2, nuts_in_contact: 2, expect: pass},
         load_factor: 1.5, required_life: 800 km, expect: fail, value: 490.8 km}
      - {<<: *lift, load_factor: 1.5, required_life: 800 km, velocity: 1 m/s, acceleration: 5 m/s^2, expect: fail, value: 424.7 km}
      - {<<: *lift, load_factor: 2, required_life: 800 km, velocity: 3 m/s, acceleration: 5 m/s^2, expect: fail, value: 116.4 km}
      - {<<: *lift, load_factor: 1.5, required_life: 800 km, nuts_in_contact: null, nut_spacing: 200 mm, value: 89890 km}
      - {<<: *worn, part: SOT020, torque: 1 N*m, in-strict-mode: true, nuts: 1, nuts_in_contact: 1, nut_torque: 1 N*m, nut_moment: 0 N*m, load_variation: constant, value: "between(2476 km, 2853 km)"}
      - {<<: *worn, nut_moment: 10 N*m, expect: pass, value: 860.3 km}
      - {<<: *worn, radial_load: null, nut_moment: 10 N*m, value: 3860 km}
      - {<<: *worn, nut_moment: 100 N*m, nuts_in_contact: 2, expect: fail, value: 208.5 km}
      - {<<: *worn, load_factor: null, velocity: 1.01 m/s, value: 5948 km}
      - {<<: *worn, part: SOT020, torque: 1 N*m, value: 2718 km}
      - {<<: *worn, radial_load: null, load_steps: [{distance: 1 m, radial_load: 2 kN}, {distance: 7 m}], value: 14098 km}
      - {<<: *worn, load_factor: 0.5, contact_factor: 2, value: 47581 km}
      - {<<: *worn, load_factor: 1, velocity: 3 m/s, value: 5948 km}
      - {<<: *worn, temperature: 100 degC}
      - {<<: *worn, temperature: 101 degC, expect: unknown, value: "between(0 km, 14098 km)"}
      - {<<: *worn, required_life: 50000 h, stroke: 300 mm, cycle_rate: 10 1/min, expect: fail, value: 39161 h, limit: 50000 h}
      - {<<: *worn, required_life: 39000 h, stroke: 300 mm, cycle_rate: 10 1/min, value: 39161 h, limit: 39000 h}
      - {part: SLF025, load_factor: 1.5, required_life: 800 km, bending_moment: 10 N*m, expect: unknown}
      - &scara {part: SLF025T4NNS-500-P1-B2, arrangement: lift_and_turn, payload: 10 kg, eccentricity: 50 mm, overhang: 300 mm, stroke: 200 mm, nut_spacing: 100 mm, velocity: 1 m/s, acceleration: 10 m/s^2, speed: 300 rpm, spin_up_time: 0.1 s, load_factor: 1.5, required_life: 800 km, expect: pass, value: 1580.9 km}
      - {<<: *scara, side_acceleration: 50 m/s^2, expect: fail, value: 275.9 km}
      # At 180 cycles a minute the stroke takes 21.6 m/s², or 38.9 m/s² if it is no faster than 1.08 m/s.
      - &shuttle {part: SLF025, arrangement: overhung, payload: 8 kg, overhang: 200 mm, stroke: 150 mm, eccentricity: 150 mm, load_factor: 2, required_life: 10 km, expect: pass, cycle_rate: 180 1/min, value: 43.79 km}
      - {<<: *shuttle, velocity: 1.08 m/s, value: 43.559 km}
      - {<<: *shuttle, velocity: 1.7 m/s, value: 47.749 km}
      - {<<: *shuttle, velocity: 1.9 m/s, value: 34.62 km}
      - {<<: *shuttle, velocity: 0.905 m/s, expect: unknown, value: null}
      - {<<: *shuttle, acceleration: 30 m/s^2, value: "between(20.79 km, 350.88 km)"}
      - {<<: *overhung, load_factor: 1.5, required_life: 800 km, velocity: 1 m/s, acceleration: 50 m/s^2, eccentricity: 100 mm, value: 3358.7 km}
      - {<<: *between, load_factor: 1.5, required_life: 800 km, nut_spacing: 200 mm, overhang: -100 mm, value: 4429200 km}
      - {<<: *between, load_factor: 1.5, required_life: 800 km, nut_spacing: 200 mm, overhang: -600 mm, value: 20505 km}
      - {<<: *lift, load_factor: 1.5, required_life: 800 km, masses: [{mass: 27 kg, arm: 300 mm}], drive_offset: -300 mm, value: or_more(1e9 km)}
      # Two nuts of 1 kN bend a span of 400 mm by 200 N·m at most.
      - &spanned {<<: *worn, nut_spacing: 100 mm, span: 400 mm, support: supported_supported, bending_moment: 202 N*m}
      - {<<: *spanned, bending_moment: 203 N*m, expect: unknown, value: null}
      - {<<: *shuttle, stroke: null, cycle_rate: null, acceleration: 30 m/s^2, velocity: 1 m/s, overhang: 0 mm, value: "between(23.78 km, 13737 km)"}

values:
  temperature_factor_range:
    title: What is known of the temperature factor
    source: 2-2-2
    cases:
      - {when: temperature <= 100 degC, formula: 1}
      - formula: between(0, 1)
  moment_factor:
    title: Equivalent factor of a moment
    symbol: K
    unit: 1/mm
    source: Table 2.2.3
    cases:
      - {when: nuts_in_contact > 1, formula: moment_factors.several}
      - formula: moment_factors.one
  peak_load:
    title: Radial load with the moment's equivalent
    symbol: Pc
    unit: N
    source: 2-2-2, formula 10
    formula: largest_radial_load + moment_factor * largest_nut_moment
  lowest_load:
    title: Lowest radial load with the moment's equivalent
    symbol: Pmin
    unit: N
    source: 2-2-3
    note: The moment is held at its largest.
    cases:
      - when: given(min_radial_load) or load_variation == "monotonic"
        formula: min_radial_load + moment_factor * largest_nut_moment
      - {formula: 0 N, note: The sine curves start from no load.}
  mean_load:
    title: Mean load
    symbol: Pm
    unit: N
    source: 2-2-3
    cases:
      - {when: is_arranged, formula: machine_mean_load}
      - when: given(load_steps)
        formula: >-
          cbrt(sum((step.radial_load + unlisted_radial_load + moment_factor * (step.nut_moment + unlisted_nut_moment))^3
          * step.distance for step in load_steps) / sum(step.distance for step in load_steps))
        errata: vertical-mean
      - when: known(load_variation) and load_variation == "monotonic"
        formula: (lowest_load + 2 * peak_load) / 3
      - {when: not known(load_variation), formula: "between(0.65 * peak_load, peak_load, load_variation)"}
      - {when: load_variation == "sinusoidal_a", formula: lowest_load + 0.65 * (peak_load - lowest_load)}
      - {when: load_variation == "sinusoidal_b", formula: lowest_load + 0.75 * (peak_load - lowest_load)}
      - formula: peak_load
  ball_circle:
    title: Ball-centre diameter
    symbol: BCD
    unit: mm
    source: 2-2-2, formula 9
    errata: ball-circle
    cases:
      - {when: series == "SL" and size == 25, formula: 27 mm, source: "2-3, the horizontal example"}
      - {presumes: ball-circle, formula: shafts.minor + shafts.ball}
      - {formula: "between(shafts.minor, shafts.outer + shafts.ball)", basis: derived}
  equivalent_load:
    title: Equivalent radial load
    symbol: PE
    unit: N
    source: 2-2-2, formula 9
    cases:
      - when: largest_nut_torque > 0 N*m
        formula: mean_load + 4 * largest_nut_torque / (ball_rows * ball_circle * cos(50 deg))
        errata: contact-angle
      - formula: mean_load
  rating_share:
    title: Share of the ratings that counts
    symbol: f
    source: 2-2-2
    formula: temperature_factor * used_contact_factor / used_load_factor
  life:
    title: Rated life
    symbol: L
    unit: km
    source: 2-2-2, formula 8
    cases:
      - when: is_loaded and (largest_radial_load > 0 N or largest_nut_moment > 0 N*m)
        formula: (rating_share * ratings.C / equivalent_load)^3 * 50 km
      - when: is_loaded and largest_nut_torque > 0 N*m
        formula: (rating_share * ratings.CT / largest_nut_torque)^3 * 50 km
        source: 2-2-2, formula 7
      - {when: is_arranged, formula: or_more(1e9 km), basis: derived, note: The drive takes the whole load.}
      - formula: missing(arrangement, radial_load, nut_moment, torque)
        note: No load on a nut is given.
  life_in_hours:
    title: Rated life in hours
    symbol: Lh
    unit: h
    source: 2-2-2
    cases:
      - {when: given(cycle_rate) or given(required_life.duration), formula: life / (2 * travel * cycle_rate)}
      - formula: not_rated("no cycle rate is given")

charts:
  temperature_factor:
    title: Temperature factor
    symbol: ft
    kind: number
    figures:
      - id: fig2-2-2
        source: Fig. 2.2.2
        caption: [temperature factor, 温度係数]
        along: {temperature: falls}
        within: temperature_factor_range
        known:
          - {at: {temperature: 100 degC}, value: 1, source: 2-2-2}
