inputs:
  temperature:
    title: Highest temperature
    kind: temperature
    class: required
    help: The highest temperature at which the spline works.
  min_temperature:
    title: Lowest temperature
    kind: temperature
    default: temperature
    help: The lowest temperature at which the spline works.
  bending_moment:
    title: Bending moment on the shaft
    kind: torque
    default: 0 N*m
    help: The largest anywhere on the shaft. A radial load calls for it. If only a nut's moment is given, that is taken.
  torque:
    title: Torque on the shaft
    kind: torque
    default: 0 N*m
    help: The largest anywhere on the shaft, with what the payload's weight and inertia make. If only a nut's torque is given, that of all nuts is taken.
  radial_load:
    title: Radial load on a nut
    symbol: Pmax
    kind: force
    default: 0 N
    help: The largest on one nut, or on one set of nuts in contact.
  nut_moment:
    title: Moment on a nut
    symbol: Mn
    kind: torque
    default: 0 N*m
    help: The largest on one nut, or on one set of nuts in contact. A bent shaft with a lone nut calls for it.
  load_variation:
    title: Variation of the nut's load
    kind: choice
    choices: [constant, monotonic, sinusoidal_a, sinusoidal_b]
    default: constant
    help: Monotonic needs min_radial_load. The sine curves a and b are Figs. 2.2.5 and 2.2.6.
  min_radial_load:
    title: Lowest radial load
    symbol: Pmin
    kind: force
    class: conditional
    help: The lowest radial load of a monotonic variation.
  load_steps:
    title: Load steps
    kind: list
    class: optional
    excludes: [radial_load, nut_moment, load_variation, min_radial_load]
    help: A nut's loads over the parts of a cycle, in place of one load and its variation.
    fields:
      distance: {title: Distance, kind: length, class: required, positive: true}
      radial_load: {title: Radial load, kind: force, default: 0 N}
      nut_moment: {title: Moment, kind: torque, default: 0 N*m}
  nut_torque:
    title: Torque on a nut
    symbol: Tc
    kind: torque
    default: torque / nuts
    help: The largest on one nut. By default the nuts share the shaft's torque evenly.
  nuts_in_contact:
    title: Nuts in contact
    kind: count
    default: 1
    positive: true
    help: How many nuts are mounted against each other, up to five.
  contact_factor:
    title: Contact factor
    kind: number
    class: optional
    positive: true
    help: Your own fc, in place of Table 2.2.1. Above 1 it counts as 1.
  load_factor:
    title: Load factor
    kind: number
    class: conditional
    positive: true
    help: fw of Table 2.2.2, from 1 to 3.5; below the table's for the speed, that counts. The life needs this or the velocity.
  velocity:
    title: Velocity
    kind: velocity
    class: conditional
    help: The highest linear speed. It gives the load factor when that is absent. A lift needs it.
  required_life:
    title: Required life
    kind: [distance, duration]
    class: optional
    help: A distance, or hours together with stroke and cycle_rate.
  stroke:
    title: Stroke
    symbol: ls
    kind: length
    class: conditional
    positive: true
    help: The travel one way. A lift and a life in hours need it.
  cycle_rate:
    title: Cycle rate
    symbol: n1
    kind: frequency
    class: conditional
    positive: true
    help: Return trips in a unit of time, for a life in hours.
  speed:
    title: Speed of rotation
    kind: rotational_speed
    class: optional
    help: The highest at which the shaft turns, for its critical speed and the force of an unbalance.
  span:
    title: Span
    symbol: l
    kind: length
    class: optional
    positive: true
    help: Between the supports of a held shaft, or the longest free length. A sliding shaft needs none.
  support:
    title: End supports
    kind: choice
    choices: [fixed_free, supported_supported, fixed_supported, fixed_fixed]
    class: optional
    help: How the ends of the span are held.
  max_twist:
    title: Allowed twist
    kind: twist
    default: 0.25 deg/m
    help: The twist allowed for each unit of length.
  max_deflection:
    title: Allowed deflection
    kind: length
    class: optional
    help: >-
      Anywhere on a span; of a sliding shaft, at the payload and between the nuts. Needs an arrangement, or
      span, deflection_case and that case's load.
  deflection_case:
    title: Deflection case
    kind: choice
    choices:
      - supported_point
      - fixed_point
      - supported_uniform
      - fixed_uniform
      - cantilever_point
      - cantilever_uniform
      - supported_couple
      - fixed_couple
    class: conditional
    help: A row of Table 2.1.1, by its ends and its load.
  deflection_load:
    title: Point load
    symbol: P
    kind: force
    class: conditional
    help: At mid-span, or at the tip of a cantilever.
  deflection_line_load:
    title: Uniform load
    symbol: p
    kind: line_load
    class: conditional
    help: The load for each unit of the span.
  deflection_moment:
    title: Couple
    symbol: Mo
    kind: torque
    class: conditional
    help: The couple at mid-span.
  end_diameter:
    title: Diameter of a turned end
    kind: length
    class: optional
    positive: true
    help: The diameter to which a shaft end is turned round.
  end_moment:
    title: Bending moment at the turned end
    kind: torque
    default: 0 N*m
    help: An end that is clamped calls for it. An arrangement works it out; give 0 if the turned end carries none.
  max_runout:
    title: Allowed runout
    kind: length
    class: optional
    help: Of the nut's outside against the shaft's supports. Needs the length.
  high_temperature_option:
    title: Heat-resistant seals and retainers
    kind: flag
    default: false
    help: Whether the spline is ordered with upgraded materials.
  environment:
    title: Environment
    kind: choice
    choices: [normal, vacuum, clean_room, coolant, frequent_vibration, low_temperature]
    default: normal
    help: Any but normal needs TBI MOTION's advice.

  # A full part code holds these.
  shaft:
    title: Shaft
    kind: choice
    choices: [solid, hollow]
    default: solid
    help: If the part code does not say.
  nuts:
    title: Nuts on the shaft
    kind: count
    default: nuts_in_contact
    positive: true
    help: If the part code does not say.
  length:
    title: Shaft length
    kind: length
    class: optional
    positive: true
    help: If the part code does not say.
  accuracy:
    title: Accuracy grade
    kind: choice
    choices: [N, H, P]
    default: N
    help: Normal, high or precision, if the part code does not say.
  preload:
    title: Preload
    kind: choice
    choices: [P0, P1, P2]
    class: optional
    help: None, light or medium, if the part code does not say. A selection takes the one that Table 2.4.1 advises.
