# A torque that one joint states is on its shaft, so the joints further on carry it too. Past a fork
# any branch may carry it, until the branches' own figures add up to it.
values:
  own_surplus:
    title: Its part of a torque that is stated further up
    unit: N*m
    source: &train Drive trains
    basis: derived
    cases:
      - {when: not given(drive_surplus), formula: 0 N*m}
      - {when: known(drive_surplus), formula: drive_surplus}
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
      - {when: given(drive_rest), formula: "whole_rest + between(0 N*m, drive_rest, static_torque)"}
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

  harder_machine:
    title: Roughest driven machine, here or along its shaft
    source: *train
    basis: derived
    cases:
      - {when: not given(drive_machine), formula: roughest_machine}
      - {when: rated(roughest_machine) and known(roughest_machine) and roughest_machine == "severe_shock", formula: roughest_machine}
      - formula: drive_machine
  unexplained_machine:
    title: Driven machine that no load states
    source: *train
    basis: derived
    cases:
      - when: given(driven_machine) and driven_machine != "smooth" and not (given(onward_machine) and onward_machine == driven_machine)
        formula: harder_machine
      - {when: given(plunger_pump) and plunger_pump and not (given(driven_machine) or given(onward_machine)), formula: harder_machine}
      - formula: *unchanged

  felt_inertia:
    title: Inertia that it may start
    unit: kg*m^2
    source: *train
    basis: derived
    cases:
      - when: given(drive_inertia) and not (given(inertia) or given(gd2))
        formula: whole_inertia + between(0 kg*m^2, drive_inertia, inertia)
        note: A joint further up states more inertia than the loads have.
      - formula: whole_inertia
  unexplained_inertia:
    title: Stated inertia that no load explains
    unit: kg*m^2
    source: *train
    basis: derived
    cases:
      - {when: (given(inertia) or given(gd2)) and known(onward_inertia), formula: "max(0 kg*m^2, whole_inertia - onward_inertia)"}
      - formula: *unchanged
