# The loads on the shaft and the nuts, worked out from the machine as in the examples of 2-3.
inputs:
  arrangement:
    title: Arrangement
    kind: choice
    choices: [overhung, lift, between_supports]
    class: conditional
    excludes:
      [bending_moment, radial_load, nut_moment, load_steps, load_variation, min_radial_load,
       deflection_case, deflection_load, deflection_line_load, deflection_moment]
    help: Works the loads out for you. Without it, give the loads yourself.
  payload:
    title: Payload
    symbol: W
    kind: force
    class: conditional
    positive: true
    help: The mass or weight that an overhung shaft, or a nut between supports, carries.
  overhang:
    title: Overhang
    symbol: Lmax
    kind: length
    class: conditional
    default: 0 mm
    default_when: arrangement == "between_supports"
    help: Along the shaft, from the middle of the nearer nut to the payload, at the furthest.
  min_overhang:
    title: Shortest overhang
    symbol: Lmin
    kind: length
    class: conditional
    help: The overhang with the shaft drawn in. The stroke can take its place.
  nut_spacing:
    title: Spacing of the nuts
    symbol: s
    kind: length
    class: conditional
    positive: true
    help: Between the middles of nuts that are mounted apart. For nuts that touch, give nuts_in_contact.
  eccentricity:
    title: Eccentricity
    symbol: e
    kind: length
    default: 0 mm
    help: How far the payload lies to the side of the shaft's axis, which twists the shaft.
  masses:
    title: Masses of a lift
    kind: list
    class: conditional
    help: The platform and what it carries.
    fields:
      mass: {title: Mass, kind: mass, class: required, positive: true}
      arm: {title: From the shaft's axis to its centre of gravity, kind: length, class: required}
      carried: {title: Carried, kind: choice, choices: [always, up, down], default: always}
  drive_offset:
    title: Offset of the drive
    symbol: X1
    kind: length
    class: conditional
    help: From the shaft's axis to a lift's drive, which is taken to lie on the side away from the masses.
  acceleration:
    title: Acceleration
    symbol: a
    kind: acceleration
    class: conditional
    positive: true
    help: In starting and in stopping. A lift needs it.

values:
  is_arranged:
    title: The machine is given, not its loads
    source: 2-3
    basis: derived
    formula: >-
      given(arrangement) or given(payload) or given(masses) or given(overhang) or given(min_overhang)
      or given(eccentricity) or given(drive_offset)
  gravity:
    title: Standard gravity
    symbol: g
    unit: m/s^2
    source: 2-3
    formula: 9.80665 m/s^2
    note: The examples round it to 9.81.
  nut_sets:
    title: Nuts, or sets of nuts in contact, that stand apart
    source: 2-2-2
    basis: derived
    formula: nuts / nuts_in_contact
  travel:
    title: Stroke
    symbol: ls
    unit: mm
    source: 2-3, the horizontal example
    cases:
      - {when: given(min_overhang) and not given(stroke), formula: overhang - min_overhang}
      - formula: stroke

  payload_arm:
    title: Arm of the payload about the nearer nut
    unit: mm
    source: 2-3, the horizontal example
    cases:
      - when: given(acceleration)
        formula: overhang + eccentricity * acceleration / gravity
        basis: derived
        note: Starting a payload that lies to one side adds a moment.
      - formula: overhang
  payload_moment:
    title: Moment of the payload about the nearer nut
    unit: N*m
    source: 2-3, the horizontal example
    formula: payload * payload_arm
  retraction:
    title: How far the overhang shortens
    unit: mm
    source: 2-3, the horizontal example
    cases:
      - {when: arrangement == "between_supports", formula: 0 mm}
      - {when: given(min_overhang) or given(stroke), formula: travel}
      - formula: between(0 mm, overhang, min_overhang)
  span_share:
    title: Largest moment under a travelling load, over load × span
    source: 2-1-1
    basis: derived
    cases:
      - {when: not given(support), formula: "between(4 / 27, 1 / 4, support)"}
      - {when: support == "supported_supported", formula: 1 / 4}
      - {when: support == "fixed_supported", formula: 1 / sqrt(27)}
      - formula: 4 / 27

  rising_unbalance:
    title: Masses times their arms from the drive, going up
    symbol: Uup
    unit: kg*mm
    source: 2-3, the vertical example
    formula: sum(item.mass * (item.arm + drive_offset) for item in masses if item.carried != "down")
  falling_unbalance:
    title: Masses times their arms from the drive, going down
    symbol: Udown
    unit: kg*mm
    source: 2-3, the vertical example
    formula: sum(item.mass * (item.arm + drive_offset) for item in masses if item.carried != "up")
  down_starting:
    {title: "Moment going down, starting", symbol: Mda, unit: N*m, source: &vertical "2-3, the vertical example", formula: falling_unbalance * abs(gravity - acceleration)}
  down_steady:
    {title: "Moment going down, steady", symbol: Mdc, unit: N*m, source: *vertical, formula: falling_unbalance * gravity}
  down_stopping:
    {title: "Moment going down, stopping", symbol: Mdd, unit: N*m, source: *vertical, formula: falling_unbalance * (gravity + acceleration)}
  up_starting:
    {title: "Moment going up, starting", symbol: Maa, unit: N*m, source: *vertical, formula: rising_unbalance * (gravity + acceleration)}
  up_steady:
    {title: "Moment going up, steady", symbol: Mac, unit: N*m, source: *vertical, formula: rising_unbalance * gravity}
  up_stopping:
    {title: "Moment going up, stopping", symbol: Mad, unit: N*m, source: *vertical, formula: rising_unbalance * abs(gravity - acceleration)}
  ramp:
    title: Distance to start or to stop
    symbol: la
    unit: mm
    source: *vertical
    formula: min(velocity^2 / (2 * acceleration), stroke / 2)
  steady_run:
    title: Distance at a steady speed
    symbol: lc
    unit: mm
    source: *vertical
    formula: stroke - 2 * ramp
  mean_lift_moment:
    title: Mean moment of the six phases
    symbol: Mm
    unit: N*m
    source: 2-2-3
    errata: vertical-mean
    formula: >-
      cbrt(((down_starting^3 + down_stopping^3 + up_starting^3 + up_stopping^3) * ramp
      + (down_steady^3 + up_steady^3) * steady_run) / (2 * stroke))

  machine_moment:
    title: Largest moment that the nuts take between them
    unit: N*m
    source: 2-3
    cases:
      - {when: arrangement == "lift", formula: "max(up_starting, down_stopping)"}
      - formula: payload_moment
  machine_bending:
    title: Bending moment from the machine
    unit: N*m
    source: 2-3
    cases:
      - {when: arrangement == "between_supports", formula: span_share * payload * span + machine_moment, basis: derived}
      - formula: machine_moment
  machine_torque:
    title: Torque from the machine
    unit: N*m
    source: 2-3
    cases:
      - {when: not is_arranged or arrangement == "lift", formula: 0 N*m}
      - formula: payload * eccentricity
  couple:
    title: Force on each nut from the moment
    unit: N
    source: 2-3, the horizontal example
    cases:
      - {when: nut_sets > 1 and (given(nut_spacing) or machine_moment > 0 N*m), formula: machine_moment / nut_spacing}
      - formula: 0 N
  machine_radial_load:
    title: Radial load on the nearer nut
    unit: N
    source: 2-3
    cases:
      - {when: arrangement == "lift", formula: couple}
      - formula: payload + couple
  machine_min_radial_load:
    title: Radial load on the nearer nut, drawn in
    unit: N
    source: 2-3, the horizontal example
    cases:
      - {when: couple > 0 N, formula: machine_radial_load - payload * retraction / nut_spacing}
      - formula: payload
  machine_nut_moment:
    title: Moment on a nut from the machine
    unit: N*m
    source: 2-3
    cases:
      - {when: nut_sets > 1, formula: 0 N*m, note: Nuts that stand apart take it as a couple.}
      - formula: machine_moment
  machine_deflection:
    title: Deflection under the machine's loads
    unit: mm
    source: Table 2.1.1
    basis: derived
    cases:
      - when: arrangement == "overhung" and nut_sets > 1
        formula: payload * overhang^2 * (overhang + nut_spacing) / (3 * stiffness)
      - {when: arrangement == "overhung", formula: payload * overhang^3 / (3 * stiffness)}
      - {when: arrangement == "lift" and support == "fixed_free", formula: machine_moment * span^2 / (2 * stiffness)}
      - {when: arrangement == "lift", formula: travelling_couple_deflection}
      - when: support == "fixed_fixed"
        formula: payload * span^3 / (192 * stiffness) + travelling_couple_deflection
      - formula: payload * span^3 / (48 * stiffness) + travelling_couple_deflection
  travelling_couple_deflection:
    title: Deflection under the moment, wherever it acts
    unit: mm
    source: Table 2.1.1
    basis: derived
    cases:
      - {when: support == "fixed_fixed", formula: machine_moment * span^2 / (61.9 * stiffness), note: At its worst place.}
      - formula: machine_moment * span^2 / (sqrt(243) * stiffness)
        note: The worst place is the end of a simply supported span.
  only_loads_matter:
    title: No check needs the machine's shape beyond its loads
    source: 2-3
    basis: derived
    formula: not (given(speed) or given(max_deflection) or given(end_diameter) or shortest_shaft > runout.last)

restatements:
  - when: arrangement != "lift" and nut_sets > 1 and only_loads_matter
    instead_of: &level [arrangement, payload, overhang, min_overhang, eccentricity, span, support]
    give: &level_loads
      nuts: nuts
      stroke: travel
      bending_moment: shaft_moment
      torque: torque
      radial_load: largest_radial_load
      nut_moment: largest_nut_moment
      min_radial_load: machine_min_radial_load
      load_variation: '"monotonic"'
    implied: [bending_moment, radial_load]
  - when: arrangement != "lift" and nut_sets == 1 and only_loads_matter
    instead_of: *level
    give: *level_loads
    implied: [bending_moment, nut_moment]
  - when: arrangement == "lift" and nut_sets == 1 and steady_run > 0 mm and only_loads_matter
    instead_of: [arrangement, masses, drive_offset, span, support]
    give:
      bending_moment: shaft_moment
      load_steps:
        - {distance: ramp, nut_moment: down_starting}
        - {distance: steady_run, nut_moment: down_steady}
        - {distance: ramp, nut_moment: down_stopping}
        - {distance: ramp, nut_moment: up_starting}
        - {distance: steady_run, nut_moment: up_steady}
        - {distance: ramp, nut_moment: up_stopping}
    implied: [bending_moment, load_steps]
