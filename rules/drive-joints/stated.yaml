# A torque that one joint states is on its shaft, so the joints further on carry it too. Past a fork
# any branch may carry it, until that branch states its own.
values:
  own_surplus:
    title: Its part of a torque that is stated further up
    unit: N*m
    source: &train Drive trains
    basis: derived
    cases:
      - {when: not given(drive_surplus), formula: 0 N*m}
      - {when: known(drive_surplus), formula: drive_surplus}
      - {when: states_torque, formula: 0 N*m}
      - formula: between(0 N*m, drive_surplus, torque)
  whole_torque:
    title: Running torque
    symbol: T
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(drive_surplus), formula: "max(running_torque, loads_torque + own_surplus)"}, formula: running_torque]
  onward_surplus:
    title: Stated torque that no load explains
    unit: N*m
    source: *train
    basis: derived
    cases:
      - when: states_torque or given(drive_surplus)
        formula: (loads_torque - onward_torque + own_surplus) * branch_part
      - formula: &unchanged not_rated("it passes on what it gets")

  onward_peak:
    title: Whole peak that it passes on
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: states_peak, formula: stated_peak}, formula: passed_peak]
  onward_overload:
    title: That peak over its loads
    source: *train
    basis: derived
    cases:
      - {when: states_peak and onward_torque + open_torque > 0 N*m, formula: stated_peak / (onward_torque + open_torque)}
      - formula: passed_overload

  whole_rest:
    title: Torque at rest, here or further on
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(static_torque), formula: "max(static_torque, onward_rest)"}, formula: onward_rest]
  torque_at_rest:
    title: Torque at rest
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(drive_rest) and known(drive_rest), formula: whole_rest + drive_rest}
      - {when: given(drive_rest) and not given(static_torque), formula: "whole_rest + between(0 N*m, drive_rest, static_torque)"}
      - {when: known(whole_rest) and whole_rest > 0 N*m, formula: whole_rest}
      - formula: not_rated("none is stated")
  onward_unexplained_rest:
    title: Torque at rest that is not stated further on
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: rated(torque_at_rest) and (given(static_torque) or given(drive_rest)), formula: (torque_at_rest - onward_rest) * branch_part}
      - formula: *unchanged
