# The duty of a shaft joint, shared by both NTN families. Catalog 5603 draws the same load
# patterns as 5602, but only the English text of 5602 keeps their formulas.
document: NTN 5602-IV

inputs:
  power:
    title: Normal power
    symbol: Q
    kind: power
    class: required
    excludes: torque
    help: The power transmitted in normal running. Give this or the torque.
  torque:
    title: Normal torque
    symbol: T
    kind: torque
    class: required
    help: The torque transmitted in normal running. Give this or the power.
  speed:
    title: Speed
    symbol: n
    kind: rotational_speed
    class: required
    help: The running speed of the joint, or the highest of a range.
  angle:
    title: Running angle
    symbol: α
    kind: angle
    class: required
    help: The angle at which each joint runs, with what any offset adds. With an offset it may be left out.
  temperature:
    title: Highest ambient temperature
    kind: temperature
    class: required
    help: The highest temperature of the air around the joint.
  load_pattern:
    title: Load pattern
    kind: choice
    choices: [constant, short_peak, fluctuating, reversing_short_peak, reversing_fluctuating]
    default: constant
    help: How the torque varies, and whether the drive reverses. All but constant need a peak; fluctuating also needs min_torque.
  peak_torque:
    title: Peak torque
    kind: torque
    class: conditional
    excludes: peak_factor
    help: The highest torque in running. Give this or the peak factor.
  peak_factor:
    title: Peak factor
    kind: number
    class: conditional
    default: 1
    default_when: load_pattern == "constant"
    help: The peak torque over the normal torque. It is 1 for a constant load.
  min_torque:
    title: Lowest torque
    symbol: Tmin
    kind: torque
    class: conditional
    help: The lowest torque of a fluctuating load.
  driver:
    title: Driver
    kind: choice
    choices: [electric_motor, turbine, gasoline_engine, diesel_engine]
    default: electric_motor
    help: The prime mover. An engine also needs its number of cylinders.
  cylinders:
    title: Cylinders
    kind: count
    class: conditional
    positive: true
    help: The number of cylinders of a gasoline or diesel engine.
  driven_machine:
    title: Driven machine
    kind: choice
    choices: [smooth, minor_vibration, severe_shock]
    default: smooth
    help: Pumps and blowers are minor_vibration; crushers and screens are severe_shock.
  frequent_starts:
    title: Frequent starts and stops
    kind: flag
    default: false
    help: Whether the drive starts, stops or reverses often.
  plunger_pump:
    title: Plunger pump
    kind: flag
    default: false
    help: Whether the joint is coupled directly to a plunger pump.
  vertical:
    title: Vertical shaft
    kind: flag
    default: false
    help: Whether the joint is mounted upright.
  slides_under_torque:
    title: Slides under torque
    kind: flag
    default: false
    help: Whether the length changes while torque is transmitted.
  extension:
    title: Extension
    kind: length
    default: 0 mm
    help: How far the joint is drawn out from its nominal length, or from the span if that is given.
  compression:
    title: Compression
    kind: length
    default: 0 mm
    help: How far the joint is pushed in from its nominal length, or from the span if that is given.
  offset:
    title: Offset
    kind: length
    default: 0 mm
    help: The parallel misalignment of the two shafts.
  atmosphere:
    title: Atmosphere
    kind: choice
    choices: [normal, wet, oil, solvent, chemical, gas]
    default: normal
    help: What the boot is exposed to.
  min_temperature:
    title: Lowest ambient temperature
    kind: temperature
    default: temperature
    help: The lowest temperature of the air around the joint.
  length:
    title: Joint length
    symbol: L
    kind: length
    class: conditional
    positive: true
    help: The length to which a part with a shaft is made, if its number does not hold it. It may be left out if the span is given.
  static_angle:
    title: Angle at rest
    kind: angle
    class: optional
    help: The largest angle while not turning, as in mounting.
  max_outer_diameter:
    title: Room for the outer diameter
    kind: length
    class: optional
    positive: true
    help: The largest diameter that fits the machine, after leaving clearance.

refusals:
  - field: speed
    when: given(power) and speed == 0 rpm
    message: a power at standstill gives no torque; give the torque instead
  - field: peak_torque
    when: given(peak_torque) and peak_torque < normal_torque
    message: "{peak_torque} is below the normal torque, {normal_torque}"
  - field: peak_factor
    when: given(peak_factor) and peak_factor < 1
    message: is below 1, so the peak would be below the normal torque
  - field: min_torque
    when: given(min_torque) and (min_torque > normal_torque or min_torque > highest_torque)
    message: "{min_torque} is above the normal or the peak torque"
  - field: min_temperature
    when: given(min_temperature) and min_temperature > temperature
    message: "{min_temperature} is above the highest temperature, {temperature}"

values:
  normal_torque:
    title: Normal torque
    symbol: Tnor
    unit: N*m
    source: 4.2 (4)
    cases:
      - {when: given(torque), formula: torque}
      - when: known(power)
        formula: power / speed
        note: The speed counts in rad/s (1 rpm is 2π/60 rad/s), which gives the catalog's 9550.
      - formula: missing(power, torque)
  highest_torque:
    title: Peak torque
    symbol: Tmax
    unit: N*m
    source: Fig. 4
    cases:
      - {when: given(peak_torque), formula: peak_torque}
      - {when: given(peak_factor) or load_pattern == "constant", formula: peak_factor * normal_torque}
      - {when: known(peak_torque), formula: peak_torque}
      - formula: missing(peak_torque, peak_factor)
  working_torque:
    title: Working torque
    symbol: Ta
    unit: N*m
    source: Fig. 4
    cases:
      - when: load_pattern in ["constant", "short_peak"]
        formula: normal_torque
      - when: load_pattern == "fluctuating"
        formula: (min_torque + 2 * highest_torque) / 3
      - when: load_pattern == "reversing_short_peak"
        formula: (highest_torque + normal_torque) / 2
      - formula: 0.8 * highest_torque
        note: The load fluctuates in both directions.
  starts_or_reverses:
    title: Starts, stops or reverses often
    source: Table 6
    formula: load_pattern in ["reversing_short_peak", "reversing_fluctuating"] or frequent_starts
  has_engine:
    title: Driven by a reciprocating engine
    source: Table 3
    formula: driver in ["gasoline_engine", "diesel_engine"]
  few_cylinders:
    title: An engine of three cylinders or fewer
    source: Table 3
    formula: has_engine and cylinders <= 3
