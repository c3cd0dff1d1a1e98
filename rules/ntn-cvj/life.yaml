# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.life
    title: Torque for a life of 7,200 hours
    source: Selection 1, Fig. 8
    when: not at_rest
    require: equivalent_torque <= rated_torque
    otherwise: fail
    advice: Choose a larger size or reduce the angle.
    examples:
      - {part: BJ75DB500, expect: pass, value: 78.26 N*m, limit: 94 N*m}
      - {part: BJ125DFP1000H, torque: 362 N*m, speed: 585 rpm, angle: 5 deg, hours_per_day: 20 h, expect: pass, value: 543 N*m, limit: 598 N*m}
      - {part: BJ75DB500, torque: 60.1 N*m, expect: fail}
      - {part: BJ75DB500, load_pattern: fluctuating, min_torque: 40 N*m, peak_torque: 70 N*m, expect: pass, value: 93.91 N*m}
      - {part: BJ75DB500, load_pattern: reversing_short_peak, peak_torque: 60 N*m, expect: pass, value: 86.09 N*m}
      - {part: BJ75DB500, load_pattern: reversing_fluctuating, peak_torque: 70 N*m, expect: pass, value: 87.65 N*m}
      - {part: BJ75DB500, driver: gasoline_engine, cylinders: 3, expect: fail, value: 117.4 N*m}
      - {part: BJ75DB500, driver: gasoline_engine, cylinders: 4, expect: fail, value: 97.83 N*m}
      - {part: BJ75DB500, hours_per_day: 8 h, driven_machine: minor_vibration, expect: pass, value: 81.52 N*m}
      - {part: BJ75DB500, hours_per_day: 7.9 h, expect: pass, value: "between(53.67 N*m, 54.35 N*m)"}
      - {part: BJ75DB500, hours_per_day: 12 h, expect: pass, value: 62.21 N*m}
      - {part: BJ75DB500, hours_per_day: 12 h, readings: {hours_factor: 1.2}, expect: pass, value: 65.22 N*m}
      - {part: BJ75DB500, hours_per_day: 12 h, readings: {hours_factor: 0.99}, expect: pass, value: 54.35 N*m}
      - {part: BJ75DB500, hours_per_day: 7 h, readings: {hours_factor: 0.92}, expect: pass, value: 50 N*m}
      - {part: BJ75DB500, hours_per_day: 8 h, readings: {hours_factor: 0.99}, expect: pass, value: 54.35 N*m}
      - {part: BJ75DB500, load_pattern: reversing_fluctuating, peak_factor: 1.1, expect: pass, value: 78.26 N*m}
      - {part: BJ75DB500, hours_per_day: 8.7 h, expect: pass, value: 55.89 N*m}
      - {part: BJ75DB500, min_torque: 10 N*m, expect: unknown}
      - {part: BJ75DB500, plunger_pump: true, expect: fail, value: "between(117.4 N*m, 234.8 N*m)"}
      - {part: BJ95DB500, torque: 380 N*m, speed: 585 rpm, angle: 5 deg, hours_per_day: 20 h, expect: fail, limit: "between(94 N*m, 544 N*m)"}
      - {part: BJ75DB500, speed: 0 rpm, expect: not_applicable}
      - {part: BJ75DB500, angle: 6 deg, expect: unknown}
      - {part: BJ125DB500, torque: 200 N*m, expect: unknown}
      - {part: BC100PB500, readings: {hours_factor: 1.4, angle_factor: 0.7, rated_torque: 100 N*m}, expect: pass, value: 100 N*m}
      - {part: BJ75DB500, load_pattern: reversing_short_peak, peak_torque: 55 N*m, inertia: 0.085 kg*m^2, stop_time: 0.2 s, expect: fail, value: 140.96 N*m}
      - {part: BJ75DB500, min_speed: 900 rpm, expect: pass, value: 78.26 N*m}
      - {part: BJ75DB500, torque: 40 N*m, min_speed: 900 rpm, constant_power: true, expect: unknown, value: 125.2 N*m}

  - id: cvj.rated_speed
    title: Rated at this speed
    source: Fig. 8, remark 2
    when: not at_rest
    require: not is_on_dashed_curve
    otherwise: consult
    message: NTN must approve a speed at which the curve of Fig. 8 is dashed.
    if_unknown: It is not known whether the curve is solid at this speed.
    advice: Ask NTN, or reduce the speed.
    examples:
      - {part: BJ75DB500, in-strict-mode: true, expect: pass}
      - {part: BJ75DB500, speed: 1790 rpm, expect: pass}
      - {part: BJ75DB500, speed: 1790 rpm, in-strict-mode: true, expect: unknown}
      - {part: BJ75DB500, speed: 1810 rpm, expect: unknown}
      - {part: BJ125DB500, speed: 580 rpm, expect: pass}
      - {part: BJ125DB500, speed: 590 rpm, expect: unknown}
      - {part: BJ150DB500, speed: 580 rpm, expect: unknown}
      - {part: BJ150DB500, readings: {rated_torque: 700 N*m}, expect: pass}
      - {part: BJ150DB500, readings: {rated_torque: dashed}, expect: consult}

values:
  machine_factor:
    title: Machine factor
    symbol: K1
    source: Selection 1.2, Table 1, note 1
    formula: max(driver_factors.K1, driven_factor)
  hours_factor_range:
    title: What the basis of Fig. 8 says of the hours factor
    source: Fig. 8, remark 1
    basis: derived
    cases:
      - when: hours_per_day >= 8 h
        formula: or_more(1)
        note: 7,200 hours in three years of 25 days a month are 8 h a day.
      - formula: or_more(hours_per_day / 8 h)
        note: No life falls more slowly than in proportion to the torque.
  fitted_hours_factor:
    title: The law fitted to the hours factor
    source: Selection 5, both examples
    basis: derived
    cases:
      - when: hours_per_day >= 8 h
        formula: cbrt(hours_per_day / 8 h)
        note: It gives 1.357 and 1.442 where the examples read 1.35 and 1.44.
      - formula: between(0, 1)
  is_on_dashed_curve:
    title: The curve of Fig. 8 is dashed at this speed
    source: Fig. 8, remark 2
    cases:
      - {when: known(dashed(rated_torque)), formula: dashed(rated_torque)}
      - when: form == "disc" and ((size == 125 and speed <= 585 rpm) or (size == 75 and speed <= 1800 rpm))
        presumes: solid-below-examples
        formula: false
      - formula: dashed(rated_torque)
  equivalent_torque:
    title: Equivalent torque
    symbol: Te
    unit: N*m
    source: Selection 1.2
    formula: machine_factor * hours_factor / angle_factor * cycle_torque

charts:
  hours_factor:
    title: Hours factor
    symbol: K2
    kind: number
    favourable: low
    figures:
      - id: fig2
        source: Fig. 2
        caption: &hours [hours factor, time factor, 稼働時間係数]
        when: is_fixed
        sets_aside: true
        along: {hours_per_day: rises}
        within: hours_factor_range
        known:
          - {at: {hours_per_day: 20 h}, value: 1.35, source: example 1}
          - {at: {hours_per_day: 24 h}, value: 1.44, source: example 2}
        presumed: {presumes: hours-cube-root, within: fitted_hours_factor}
      - {id: fig4, source: Fig. 4, caption: *hours, sets_aside: true, when: is_sliding, along: {hours_per_day: rises}, within: hours_factor_range}
      - {id: fig6, source: Fig. 6, caption: *hours, sets_aside: true, along: {hours_per_day: rises}, within: hours_factor_range}
  angle_factor:
    title: Angle factor
    symbol: K3
    kind: number
    figures:
      - id: fig3
        source: Fig. 3
        caption: &angle [angle factor, 角度係数]
        when: is_fixed
        along: {angle: falls}
        within: between(0, 1)
        known:
          - {at: {angle: 4 deg}, value: 0.92, source: example 2}
          - {at: {angle: 5 deg}, value: 0.90, source: example 1}
      - {id: fig5, source: Fig. 5, caption: *angle, when: is_sliding, along: {angle: falls}, within: "between(0, 1)"}
      - {id: fig7, source: Fig. 7, caption: *angle, along: {angle: falls}, within: "between(0, 1)"}
  rated_torque:
    title: Torque for a life of 7,200 hours
    symbol: Tr
    kind: torque
    partly_dashed: true
    figures:
      - &fig8
        id: fig8-disc
        source: Fig. 8 (A), disc type
        caption: [equivalent, torque, disc, 等価常用伝達トルク, ディスク形]
        when: form == "disc"
        sets_aside: true
        drawn_as: {title: Power, kind: power, divided_by_axis: true}
        curves: {size: unrelated}
        along: {speed: falls}
        within: between(0 N*m, highest_allowed_torque)
        note: where the curve is dashed, give the word dashed
        known:
          - {at: {size: 125, speed: 585 rpm}, value: 598 N*m, source: example 1}
          - {at: {size: 75, speed: 1800 rpm}, value: 94 N*m, source: example 2}
          - {at: {size: 95, speed: 585 rpm}, value: "between(0 N*m, 544 N*m)", source: "example 1, which passes over this size"}
          - {at: {size: 75, speed: 585 rpm}, value: "between(0 N*m, 544 N*m)", source: "example 1, which passes over this size"}
        presumed: {presumes: fig8-order, curves: {size: rises}}
      - <<: *fig8
        id: fig8-cup
        source: Fig. 8 (A), cup type
        caption: [equivalent, torque, cup, 等価常用伝達トルク, カップ形]
        when: form == "cup"
        known: []
        presumed: {presumes: fig8-order-of-others, curves: {size: rises}}
      - <<: *fig8
        id: fig8-sliding
        source: Fig. 8 (A), sliding type
        caption: [equivalent, torque, sliding, 等価常用伝達トルク, しゅう動式]
        when: is_sliding
        known: []
        # Size 200 of the F series has a higher allowable torque than size 225 of the large types.
        presumed: null
      - <<: *fig8
        id: fig8-coupling
        source: Fig. 8 (A), coupling type
        caption: [equivalent, torque, coupling, 等価常用伝達トルク, カップリング式]
        when: form == "coupling"
        known: []
        presumed: {presumes: fig8-order-of-others, curves: {size: rises}}
