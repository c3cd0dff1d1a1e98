# The figures that travel through a machine. A role that says nothing of one passes it on as it came.
document: mechrules
shared: true

flows:
  drive_speed: {goes: down}
  drive_torque: {goes: down}

  onward_torque: {goes: up}
  open_torque: {goes: up}
  onward_start: {goes: up}
  onward_shock: {goes: up}
  onward_hold: {goes: up}
  onward_inertia: {goes: up}
  onward_rest: {goes: up}
  onward_fluctuates: {goes: up, joined_by: max}
  onward_kind: {goes: up, joined_by: max}
  onward_cylinders: {goes: up, joined_by: min}
  onward_stop_time: {goes: up, joined_by: min}
  onward_start_time: {goes: up, joined_by: min}
  onward_machine: {goes: up, joined_by: max}
  onward_reverses: {goes: up, joined_by: max}
  onward_starts: {goes: up, joined_by: max}
  fastest_lift: {goes: up, joined_by: max}
  slowest_lift: {goes: up, joined_by: min}

  drive_peak: {goes: down_again}
  drive_overload: {goes: down_again}
  drive_braking: {goes: down_again}
  brake_reserve: {goes: down_again}
  drive_reverses: {goes: down_again}
  drive_starts: {goes: down_again}
  drive_kind: {goes: down_again}
  drive_cylinders: {goes: down_again}
  drive_stop_time: {goes: down_again}
  drive_start_time: {goes: down_again}
  drive_surplus: {goes: down_again}
  drive_rest: {goes: down_again}
  drive_fluctuates: {goes: down_again}
  drive_machine: {goes: down_again}
  drive_inertia: {goes: down_again}

  carried_load: {goes: down, along: platform}
  jacks_load: {goes: up, along: platform}
  fastest_jack: {goes: up, joined_by: max, along: platform}
  slowest_jack: {goes: up, joined_by: min, along: platform}

inputs:
  drive_speed: {title: Speed of the drive, symbol: n, kind: rotational_speed, class: conditional}
  drive_torque: {title: Running torque that the motor offers, symbol: Tm, kind: torque, class: conditional}
  drive_kind:
    {title: Kind of motor, kind: choice, class: conditional, choices: [electric_motor, turbine, gasoline_engine, diesel_engine]}
  drive_cylinders: {title: Cylinders of the motor, kind: count, class: conditional}
  drive_stop_time: {title: Time in which the drive stops, kind: duration, unit: s, class: conditional}
  drive_start_time: {title: Time in which the drive starts, kind: duration, unit: s, class: conditional}

  onward_torque: {title: Running torque of the loads, symbol: TL, kind: torque, class: conditional}
  open_torque: {title: Torque of the branches that end without a load, symbol: To, kind: torque, class: conditional}
  onward_start: {title: Torque that starts the loads, symbol: TS, kind: torque, class: conditional}
  onward_shock: {title: Peaks of the loads above their running torque, symbol: ΔT, kind: torque, class: conditional}
  onward_hold: {title: Torque that holds the loads, symbol: TH, kind: torque, class: conditional}
  onward_inertia: {title: Inertia of the loads, symbol: JL, kind: inertia, class: conditional}
  onward_rest: {title: Torque at rest that is stated further on, kind: torque, class: conditional}
  onward_fluctuates: {title: The torque fluctuates further on, kind: flag, class: conditional}
  onward_kind:
    {title: Kind of motor that a joint states, kind: choice, class: conditional, choices: [electric_motor, turbine, gasoline_engine, diesel_engine]}
  onward_cylinders: {title: Cylinders that a joint states, kind: count, class: conditional}
  onward_stop_time: {title: Time to stop that a joint states, kind: duration, unit: s, class: conditional}
  onward_start_time: {title: Time to start that a joint states, kind: duration, unit: s, class: conditional}
  onward_machine:
    {title: Roughest driven machine, kind: choice, class: conditional, choices: [smooth, minor_vibration, severe_shock]}
  onward_reverses: {title: A load reverses, kind: flag, class: conditional}
  onward_starts: {title: A load starts often, kind: flag, class: conditional}
  fastest_lift: {title: Lift speed of the fastest jack, kind: velocity, class: conditional}
  slowest_lift: {title: Lift speed of the slowest jack, kind: velocity, class: conditional}

  drive_peak: {title: Whole peak torque of the drive, symbol: Tp, kind: torque, class: conditional}
  drive_overload: {title: Peak of the drive over all its loads, symbol: k, kind: number, class: conditional}
  drive_braking: {title: Torque of the brake, symbol: Tb, kind: torque, class: conditional}
  brake_reserve: {title: Brake torque over all that it holds, symbol: kb, kind: number, class: conditional}
  drive_reverses: {title: The drive reverses, kind: flag, class: conditional}
  drive_starts: {title: The drive starts often, kind: flag, class: conditional}
  drive_surplus: {title: Torque that is stated further up and that no load explains, kind: torque, class: conditional}
  drive_rest: {title: Torque at rest that is stated further up and not further on, kind: torque, class: conditional}
  drive_machine:
    {title: Driven machine that is stated further up, kind: choice, class: conditional, choices: [smooth, minor_vibration, severe_shock]}
  drive_inertia: {title: Inertia that is stated further up and that no load explains, kind: inertia, class: conditional}
  drive_fluctuates: {title: The torque fluctuates further up, kind: flag, class: conditional}

  carried_load: {title: Load from the platform, kind: force, class: conditional}
  jacks_load: {title: Loads of the jacks together, kind: force, class: conditional}
  fastest_jack: {title: Lift speed of its fastest jack, kind: velocity, class: conditional}
  slowest_jack: {title: Lift speed of its slowest jack, kind: velocity, class: conditional}

  branches: {title: Items that it drives or stands on, kind: count, class: conditional}
  in_line: {title: Parts of its kind that are known to stand in line, kind: count, class: conditional}
  drives: {title: Separate drives of the items that it stands on, kind: count, class: conditional}

values:
  rounding:
    title: Share within which two statements of one figure agree
    source: Drive trains
    basis: derived
    formula: 0.02
