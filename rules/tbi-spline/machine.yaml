# The machine as its designer states it, and where its payload stands. load-cases.yaml goes on.
inputs:
  arrangement:
    title: Arrangement
    kind: choice
    choices: [overhung, lift, between_supports, lift_and_turn]
    class: conditional
    excludes:
      [bending_moment, radial_load, nut_moment, load_steps, load_variation, min_radial_load,
       deflection_case, deflection_load, deflection_line_load, deflection_moment]
    help: >-
      Works the loads out for you; without it, give them yourself. overhung: a level shaft slides through
      fixed nuts. between_supports: nuts travel on a level shaft. lift: a platform rides on an upright shaft.
      lift_and_turn: an upright shaft slides through its nuts and turns, as in a SCARA robot.
  payload:
    title: Payload
    symbol: W
    kind: force
    class: conditional
    positive: true
    help: The mass or weight that is carried. A lift has masses instead.
  overhang:
    title: Overhang
    symbol: Lmax
    kind: length
    class: conditional
    signed: true
    default: 0 mm
    default_when: not shaft_slides
    help: >-
      Along the shaft, from the middle of the nearer nut to the payload, at the furthest. It is negative
      towards the other nut, so minus half their spacing is midway between them.
  min_overhang:
    title: Shortest overhang
    symbol: Lmin
    kind: length
    class: conditional
    signed: true
    help: The overhang with the shaft drawn in. The stroke can take its place.
  tool_length:
    title: Reach of the tool
    kind: length
    default: unspanned_overhang
    help: How much of the overhang lies beyond the shaft's end. By default, as little as the shaft's length allows.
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
    signed: true
    default: 0 mm
    help: How far the payload's centre of gravity lies to the side of the shaft's axis. It turns with the shaft.
  masses:
    title: Masses of a lift
    kind: list
    class: conditional
    help: The platform and what it carries. An arm is negative on the other side of the shaft.
    fields:
      mass: {title: Mass, kind: mass, class: required, positive: true}
      arm: {title: From the shaft's axis to its centre of gravity, kind: length, class: required, signed: true}
      carried: {title: Carried, kind: choice, choices: [always, up, down], default: always}
  drive_offset:
    title: Offset of the drive
    symbol: X1
    kind: length
    class: conditional
    signed: true
    help: >-
      From the shaft's axis to a lift's drive. It is positive on the side away from the masses, so a
      drive that stands right under a mass has minus that mass's arm.

values:
  is_arranged:
    title: The machine is given, not its loads
    source: 2-3
    basis: derived
    formula: >-
      given(arrangement) or given(payload) or given(masses) or given(overhang) or given(min_overhang)
      or given(eccentricity) or given(drive_offset) or given(tool_length) or given(side_acceleration)
  is_level:
    title: The shaft lies level
    source: 2-3
    formula: arrangement in ["overhung", "between_supports"]
  shaft_slides:
    title: The shaft slides through fixed nuts
    source: 2-3
    formula: is_arranged and arrangement in ["overhung", "lift_and_turn"]
  nut_sets:
    title: Nuts, or sets of nuts in contact, that stand apart
    source: 2-2-2
    basis: derived
    formula: nuts / nuts_in_contact
  spacing:
    title: Distance between the nuts that carry the payload
    symbol: s
    unit: mm
    source: 2-3, the horizontal example
    cases:
      - {when: given(nut_spacing), formula: nut_spacing}
      - {when: nut_sets == 1, formula: 0 mm}
      - when: overhang == 0 mm and peak_couple == 0 N*m
        formula: 0 mm
        note: The payload stands right on one nut.
      - formula: nut_spacing
  retraction:
    title: How far the overhang shortens
    unit: mm
    source: 2-3, the horizontal example
    cases:
      - {when: not shaft_slides, formula: 0 mm}
      - {when: given(min_overhang) or given(stroke), formula: travel}
      - {when: overhang >= 0 mm, formula: "between(0 mm, overhang, stroke)"}
      - formula: missing(stroke)
  payload_arm:
    title: Furthest that the payload stands outside the nuts
    symbol: L
    unit: mm
    source: 2-3, the horizontal example
    cases:
      - {when: overhang >= retraction, formula: overhang}
      - formula: max(overhang, retraction - overhang - spacing)
        basis: derived
        note: The other nut may be the nearer. Below zero, the payload stays between the two.
  outer_arm:
    title: Arm of the payload about the nearer nut
    symbol: L
    unit: mm
    source: 2-3, the horizontal example
    formula: max(payload_arm, 0 mm)
  held_as:
    title: How the free length is held
    source: 2-1-6
    cases:
      - {when: shaft_slides, formula: '"fixed_free"'}
      - {when: given(support), formula: support}
      - {when: given(deflection_case), formula: deflection_ends}
      - {when: is_arranged and is_level, formula: '"both_ends"'}
      - formula: missing(support)
  only_loads_matter:
    title: The machine's loads can be given as one steady or rising figure each
    source: 2-3
    basis: derived
    formula: >-
      not (given(speed) or given(max_deflection) or given(end_diameter) or given(tool_length) or shortest_shaft > runout.last)
      and (not is_level or peak_couple == 0 N*m) and overhang >= retraction

restatements:
  - when: is_level and nut_sets > 1 and only_loads_matter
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
    apart_from: spline.own_weight
  - when: is_level and nut_sets == 1 and only_loads_matter and not shaft_slides
    instead_of: *level
    give: *level_loads
    implied: [bending_moment, nut_moment]
    apart_from: spline.own_weight
  - when: arrangement == "lift" and nut_sets == 1 and steady_run > 0 mm and peak_couple > 0 N*m and only_loads_matter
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
