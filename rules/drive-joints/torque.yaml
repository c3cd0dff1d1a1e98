# The torques of a joint. Of what it states and what its drive gives, the higher counts.
values:
  states_torque: {title: It states its own load, source: &train Drive trains, basis: derived, formula: given(torque) or given(power)}
  stated_torque:
    title: Torque that it states
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(torque), formula: torque}, formula: power / drive_speed]
  loads_torque:
    title: Running torque of its loads
    symbol: T1
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: states_torque, formula: "max(stated_torque, onward_torque)"}, formula: onward_torque]
  unloaded_torque:
    title: Torque of branches without a load
    symbol: To1
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: branches > 0, formula: open_torque}
      - {when: states_torque, formula: 0 N*m}
      - formula: drive_torque
  whole_start:
    title: Torque to start
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: states_torque, formula: "max(stated_torque, onward_start)"}, formula: onward_start]
  states_peak: {title: It states its own peak, source: *train, basis: derived, formula: given(peak_torque) or given(peak_factor)}
  stated_peak:
    title: Peak that it states
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(peak_torque), formula: peak_torque}, formula: peak_factor * running_torque]
  whole_shock:
    title: Peaks above the running torque
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: states_peak, formula: "max(stated_peak - running_torque, onward_shock)"}, formula: onward_shock]
  highest_torque:
    title: Peak torque
    symbol: Tmax
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: states_peak, formula: "max(stated_peak, whole_torque + onward_shock, onward_start)"}
      - when: given(drive_braking)
        formula: max(driven_peak, whole_torque + onward_shock, onward_start, between(0 N*m, drive_braking, peak_torque))
        note: How much of the brake's torque reaches it depends on the inertias.
      - formula: max(driven_peak, whole_torque + onward_shock, onward_start)
