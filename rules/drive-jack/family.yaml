document: Screw jack catalog, pages E-67 to E-83

family:
  format: 3
  id: drive-jack
  title: A screw jack in a drive
  include: [drive/flows.yaml, drive/peak.yaml, drive/taker.yaml]
  not_covered:
    - What the motor's peak does to a jack that runs into its end or jams.
    - The inertia of a jack's own worm and screw, which the catalog does not print.
  example_inputs:
    {branches: 1, own_torque: 5 N*m, own_start: 10 N*m, shaft_limit: 21.5 N*m, onward_torque: 5 N*m, open_torque: 0 N*m, onward_start: 10 N*m, onward_shock: 0 N*m, onward_rest: 0 N*m}

role:
  of: [screw-jack]
  reads:
    own_torque: input_torque
    own_start: starting_torque
    own_hold: holding_torque
    own_lift: nut_speed
    own_load: load
    shaft_limit: gears.starting_torque
  gives: {input_speed: driven_speed, load: platform_load, brake_torque: brake_share}
  passes:
    onward_torque: loads_torque
    onward_start: whole_start
    onward_hold: whole_hold
    onward_inertia: whole_inertia
    onward_reverses: reverses
    fastest_lift: fastest
    slowest_lift: slowest
    jacks_load: own_load
    fastest_jack: own_lift
    slowest_jack: own_lift
    drive_surplus: passed_surplus
    drive_rest: passed_rest
    drive_peak: passed_peak
    drive_overload: passed_overload
  shows: {speed: drive_speed, torque: running_torque, peak_torque: driven_peak}

inputs:
  # As the jack states them.
  input_speed: {title: Input speed, kind: rotational_speed, class: conditional}
  lift_speed: {title: Lift speed, kind: velocity, class: conditional}
  load: {title: Working load, kind: force, class: conditional}
  brake_torque: {title: Brake torque, kind: torque, class: conditional}
  # As its own rules work them out.
  own_torque: {title: Running torque of this jack, symbol: T1, kind: torque, class: conditional}
  own_start: {title: Starting torque of this jack, symbol: Ts1, kind: torque, class: conditional}
  own_hold: {title: Holding torque of this jack, symbol: Th1, kind: torque, class: conditional}
  own_lift: {title: Lift speed of this jack, symbol: v, kind: velocity, class: conditional}
  own_load: {title: Load on this jack, symbol: W, kind: force, class: conditional}
  shaft_limit: {title: Starting torque at the nominal capacity, kind: torque, class: conditional}

refusals:
  - field: input_speed
    when: given(input_speed) and abs(input_speed - drive_speed) > rounding * drive_speed
    message: "{input_speed} is not the speed of its drive, {drive_speed}; leave it out"
  - field: lift_speed
    when: given(lift_speed) and given(drive_speed) and abs(lift_speed - own_lift) > rounding * own_lift
    message: "{lift_speed} is not what its drive gives, {own_lift}; leave it out"
  - field: load
    when: given(load) and known(carried_load) and load < (1 - rounding) * carried_load
    message: "{load} is less than its share of the platform, {carried_load}; leave it out"

rules:
  - id: jack.through_torque
    title: Torque passed on through a jack
    source: Basic specifications, E-68 and E-76
    basis: derived
    when: branches > 0
    require: shaft_torque <= shaft_limit
    otherwise: consult
    message: The catalog prints no through-torque. It proves only that the input shaft takes the jack's own starting torque at the nominal capacity.
    advice: Ask the maker, choose a larger jack, or branch the drive before it.
    examples:
      - {part: drive-jack, onward_start: 11.5 N*m, expect: pass, value: 21.5 N*m}
      - {part: drive-jack, onward_start: 11.6 N*m, expect: consult}
      - {part: drive-jack, open_torque: 30 N*m, drive_torque: 30 N*m, expect: consult, value: 30 N*m}
      - {part: drive-jack, onward_rest: 25 N*m, expect: consult, value: 25 N*m}
      - {part: drive-jack, branches: 0, expect: not_applicable}
