document: mechrules

family:
  format: 3
  id: drive-load
  title: Load
  include: [drive/flows.yaml, drive/peak.yaml, drive/taker.yaml]

role:
  element: load
  passes:
    onward_torque: loads_torque
    onward_start: whole_start
    onward_shock: whole_shock
    onward_hold: whole_hold
    onward_inertia: whole_inertia
    onward_machine: roughest_machine
    onward_reverses: any_reverses
    drive_surplus: passed_surplus
    drive_rest: passed_rest
    drive_peak: passed_peak
    drive_overload: passed_overload
  shows: {speed: drive_speed, torque: running_torque, peak_torque: driven_peak}

inputs:
  torque: {title: Torque, symbol: Tl, kind: torque, class: required, excludes: power, help: "In running. Give this, the power, or a drum with its pull."}
  power: {title: Power, symbol: P, kind: power, class: required, help: In running.}
  driven_machine:
    title: Driven machine
    kind: choice
    choices: [smooth, minor_vibration, severe_shock]
    class: optional
    help: Pumps and blowers are minor_vibration; crushers and screens are severe_shock. It holds for every joint above it.
  reverses: {title: Reverses, kind: flag, class: optional, help: Whether it runs both ways.}
  starting_torque: {title: Torque to break it away, kind: torque, class: optional, help: If that is more than in running.}
  peak_torque: {title: Peak torque, kind: torque, class: optional, help: If its shocks can exceed the motor's peak.}
  inertia: {title: Moment of inertia, symbol: J, kind: inertia, class: conditional, excludes: gd2, help: Needed with the motor's stop_time or start_time. A drum's comes on top.}
  gd2: {title: Flywheel effect GD², symbol: GD², kind: flywheel_effect, class: conditional}
  drum_diameter: {title: Diameter of the drum, symbol: D, kind: length, class: conditional, positive: true, help: Where the belt or the rope runs.}
  pull: {title: Pull at the drum, symbol: F, kind: force, class: optional, help: "Of a belt or a rope, in running."}
  hoisted_mass: {title: Mass that hangs from the drum, symbol: mh, kind: mass, class: optional, help: "It makes a torque, needs a brake, and makes the drive reverse."}
  moved_mass: {title: Mass that the drum moves on the level, symbol: mm, kind: mass, class: optional, help: It adds inertia alone.}
  drum_mass: {title: Mass of the drum, symbol: md, kind: mass, class: conditional, excludes: drum_length, help: Or give the length of a steel drum.}
  drum_length: {title: Length of the drum, symbol: L, kind: length, class: conditional}
  drum_bore: {title: Bore of the drum, symbol: d, kind: length, class: conditional, help: 0 for a solid one.}

refusals:
  - field: peak_torque
    when: given(peak_torque) and peak_torque < (1 - rounding) * own_torque
    message: "{peak_torque} is below the running torque, {own_torque}"
  - field: drum_bore
    when: given(drum_bore) and drum_bore >= drum_diameter
    message: is not below the drum's diameter, {drum_diameter}
  - field: reverses
    when: given(reverses) and not reverses and given(hoisted_mass)
    message: is false, but what is hoisted is also lowered

form:
  groups:
    - {title: Load, inputs: [torque, power, driven_machine, reverses]}
    - {title: Drum or winch, folded: true, inputs: [drum_diameter, pull, hoisted_mass, moved_mass, drum_mass, drum_length, drum_bore]}
    - {title: Starts and peaks, folded: true, inputs: [inertia, gd2, starting_torque, peak_torque, peak_share]}
