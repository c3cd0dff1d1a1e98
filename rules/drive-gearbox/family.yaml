document: mechrules

family:
  format: 3
  id: drive-gearbox
  title: Gearbox
  include: [drive/flows.yaml, drive/peak.yaml]
  not_covered: [The strength and the heating of a gearbox.]

role:
  element: gearbox
  passes:
    drive_speed: output_speed
    drive_torque: output_torque
    onward_torque: loads_torque
    open_torque: unloaded_torque
    onward_start: input_start
    onward_shock: input_shock
    onward_hold: input_hold
    onward_inertia: input_inertia
    onward_rest: input_rest
    drive_surplus: output_surplus
    drive_rest: output_rest
    drive_inertia: output_inertia
    drive_peak: output_peak
    drive_overload: passed_overload
    drive_braking: output_braking
  shows: {speed: drive_speed, torque: running_torque, peak_torque: driven_peak}
  remedies: [ratio]

inputs:
  ratio:
    {title: Ratio, symbol: i, kind: number, class: required, positive: true, help: "The input speed over the output speed, so above 1 for a reducer. A belt or a chain is a gearbox too."}
  efficiency: {title: Efficiency, symbol: η, kind: number, class: required, positive: true, help: Such as 0.95.}

refusals:
  - {field: efficiency, when: given(efficiency) and efficiency > 1, message: "is above 1; write 95% as 0.95"}

values:
  output_speed: {title: Output speed, symbol: n2, unit: rpm, source: &train Drive trains, basis: derived, formula: drive_speed / ratio}
  gain: {title: Output torque over input torque, symbol: g, source: *train, basis: derived, formula: ratio * efficiency}
  output_torque: {title: Running torque that it offers, unit: N*m, source: *train, basis: derived, formula: drive_torque * gain}
  loads_torque: {title: Input torque for its loads, symbol: T1, unit: N*m, source: *train, basis: derived, formula: onward_torque / gain}
  unloaded_torque:
    title: Input torque for branches without a load
    symbol: To1
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: branches == 0, formula: drive_torque}, formula: open_torque / gain]
  input_start: {title: Input torque to start, unit: N*m, source: *train, basis: derived, formula: onward_start / gain}
  input_shock: {title: Peaks of its loads at the input, unit: N*m, source: *train, basis: derived, formula: onward_shock / gain}
  input_hold:
    title: Input torque to hold
    unit: N*m
    source: *train
    basis: derived
    formula: onward_hold / ratio
    note: Friction would help, and is not counted on.
  input_inertia:
    title: Inertia at the input
    unit: kg*m^2
    source: *train
    basis: derived
    cases:
      - {when: branches == 0, formula: or_more(0 kg*m^2)}
      - {formula: onward_inertia / ratio / gain, note: "Its own is left out, and its losses count."}
  input_rest: {title: Input torque at rest, unit: N*m, source: *train, basis: derived, formula: onward_rest / ratio}
  output_surplus:
    title: Stated torque beyond the loads, at the output
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(drive_surplus), formula: drive_surplus * gain * branch_part}, formula: &none not_rated("none is stated")]
  output_rest:
    title: Stated torque at rest, at the output
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(drive_rest), formula: drive_rest * ratio * branch_part}, formula: *none]
  output_inertia:
    title: Stated inertia beyond the loads, at the output
    unit: kg*m^2
    source: *train
    basis: derived
    cases: [{when: given(drive_inertia), formula: drive_inertia * ratio * gain}, formula: *none]
  output_peak:
    title: Whole peak at the output
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(peak_share), formula: passed_peak * gain}, formula: drive_peak * gain]
  output_braking:
    title: Braking torque at the output
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(drive_braking), formula: drive_braking * ratio / efficiency, note: "In braking, its losses add to the brake."}
      - formula: not_rated("there is no brake")
