# How the machine moves: along the shaft, and about it.
inputs:
  acceleration:
    title: Acceleration
    symbol: a
    kind: acceleration
    class: conditional
    positive: true
    help: Along the shaft, in starting and in stopping. An upright shaft with a load to one side needs it; otherwise the least that makes the motion is assumed.
  spin_up_time:
    title: Time to reach the speed of rotation
    symbol: t
    kind: duration
    unit: s
    class: conditional
    positive: true
    help: The shortest, in starting or in stopping. With the inertia it gives a torque.
  inertia:
    title: Moment of inertia
    symbol: J
    kind: inertia
    default: point_inertia
    help: Of all that the shaft turns, about the shaft's axis. By default the payload is a point.
  side_acceleration:
    title: Acceleration across the shaft
    kind: acceleration
    default: 0 m/s^2
    help: Of an upright shaft that is moved sideways as a whole, as by a robot's arm.

withdrawals:
  - default_of: acceleration
    when: is_arranged and (is_level or (shaft_slides and eccentricity == 0 mm))
    because: no harder start is known of
    instead: gentlest_acceleration
  - default_of: speed
    when: >-
      not (given(spin_up_time) or given(inertia) or (given(arrangement) and arrangement == "lift_and_turn"))
      and (is_arranged or given(max_deflection) or states_deflection_load or not (given(span) or given(support)))
    because: nothing says that the shaft turns
    instead: 0 rpm

bounds:
  - input: velocity
    when: given(cycle_rate)
    at_least: rounding * mean_velocity
    because: that is the mean speed which the stroke and the cycle rate make
  - input: acceleration
    when: states_mean_velocity
    at_least: rounding * cycle_acceleration
    because: with less, no stroke is over in the time that the cycle rate leaves
  - input: inertia
    when: given(inertia) and is_arranged
    at_least: rounding * point_inertia
    because: the masses alone have that much about the shaft's axis
    if_broken: add

refusals:
  - field: cycle_rate
    when: >-
      states_mean_velocity and given(velocity) and given(acceleration) and velocity > 0 m/s
      and rounding * 2 * stroke_time * cycle_rate > 1
    message: cannot be reached; at this velocity and acceleration one stroke takes {stroke_time}
  - field: stroke
    when: given(stroke) and given(min_overhang) and stroke != overhang - min_overhang
    message: "{stroke} is not the difference between overhang and min_overhang"
  - field: min_overhang
    when: given(min_overhang) and given(cycle_rate) and min_overhang == overhang
    message: equals overhang, so nothing travels, but cycle_rate says that it does

presumptions:
  gentle-spin-up:
    about: spin_up_time
    text: The shaft comes up to speed so slowly that its inertia adds no load.

values:
  travel:
    title: Stroke
    symbol: ls
    unit: mm
    source: 2-3, the horizontal example
    cases:
      - {when: given(min_overhang) and not given(stroke), formula: overhang - min_overhang}
      - formula: stroke
  states_travel:
    title: A stroke is given
    source: 2-2-2
    basis: derived
    formula: given(stroke) or (given(min_overhang) and travel > 0 mm)
  states_mean_velocity:
    title: A stroke and its rate are given
    source: 2-2-2
    basis: derived
    formula: given(cycle_rate) and states_travel
  mean_velocity:
    title: Mean speed
    unit: m/s
    source: 2-2-2
    basis: derived
    formula: 2 * travel * cycle_rate
  cycle_acceleration:
    title: Least acceleration that makes the cycle
    unit: m/s^2
    source: 2-3, the vertical example
    basis: derived
    formula: 4 * mean_velocity^2 / travel
    note: It speeds up for half the stroke, and slows down for the rest.
  gentlest_acceleration:
    title: Least acceleration that makes the motion
    unit: m/s^2
    source: 2-3, the vertical example
    basis: derived
    cases:
      - when: states_mean_velocity and given(velocity) and rounding * velocity <= mean_velocity
        formula: or_more(cycle_acceleration, acceleration)
        note: The velocity leaves no time to start.
      - when: states_mean_velocity and given(velocity) and velocity < 2 * mean_velocity
        formula: velocity^2 / (travel * (velocity / mean_velocity - 1))
      - {when: states_travel and given(velocity), formula: velocity^2 / travel}
      - {when: states_mean_velocity, formula: cycle_acceleration}
      - {formula: 0 m/s^2, note: The load factor stands for starts that are not known.}
  ramp:
    title: Distance to start or to stop
    symbol: la
    unit: mm
    source: &vertical 2-3, the vertical example
    formula: min(velocity^2 / (2 * acceleration), travel / 2)
  steady_run:
    title: Distance at a steady speed
    symbol: lc
    unit: mm
    source: *vertical
    formula: travel - 2 * ramp
  ramp_share:
    title: Share of the stroke spent starting and stopping
    source: *vertical
    cases:
      - {when: not states_travel, formula: "between(0, 1, stroke)"}
      - {when: given(velocity), formula: 2 * ramp / travel}
      - {when: is_level and not given(acceleration), formula: 1, note: The gentlest start takes half the stroke.}
      - formula: between(0, 1, velocity)
  stroke_time:
    title: Time for one stroke
    unit: s
    source: *vertical
    basis: derived
    formula: (steady_run + 4 * ramp) / min(velocity, sqrt(acceleration * travel))
  proved_velocity:
    title: Speed that is certainly reached
    unit: m/s
    source: Table 2.2.2
    cases:
      - {when: given(velocity), formula: velocity}
      - when: given(acceleration) and acceleration > cycle_acceleration
        formula: 2 * mean_velocity / (1 + sqrt(1 - cycle_acceleration / acceleration))
        basis: derived
        note: With less, the stroke would not be over in time.
      - formula: mean_velocity

  turns:
    title: The shaft turns
    source: 2-1-6
    formula: speed > 0 rpm
  spin_acceleration:
    title: Angular acceleration
    symbol: α
    unit: rad/s^2
    source: 2-1-2
    basis: derived
    cases:
      - when: given(spin_up_time) or given(inertia) or (arrangement == "lift_and_turn" and not given(torque))
        formula: speed / spin_up_time
      - {presumes: gentle-spin-up, formula: 0 rad/s^2}
      - formula: speed / spin_up_time
  point_inertia:
    title: Inertia of the masses as points
    unit: kg*m^2
    source: 2-1-2
    basis: derived
    cases:
      - {when: arrangement == "lift", formula: sum(item.mass * item.arm^2 for item in masses)}
      - formula: carried_mass * eccentricity^2
