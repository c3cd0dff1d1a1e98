document: NTN 5602-IV

family:
  format: 1
  id: ntn-tbj
  title: NTN Tri-Ball joints
  include: common/joint-duty.yaml
  not_covered:
    - A life other than the catalog's 7,200 hours.
    - Starting and braking torque, unless GD² or the inertia is given. Frequent starts call for it.
    - The angle that an offset makes in single and double types; include it in the angle.
    - The mating shafts, their pins, keys and bolts, and hubs that are made to order.
    - Vibration at a given angle and speed, and the retention of pins at high speed.
  example_inputs: {torque: 20 N*m, speed: 1800 rpm, angle: 5 deg, temperature: 20 degC}

inputs:
  joints_in_line:
    title: Joints in line
    kind: count
    default: 2
    positive: true
    help: How many single joints work together between the two shafts.
  static_torque:
    title: Torque at rest
    kind: torque
    class: optional
    help: The largest torque while not turning.
  gd2:
    title: Flywheel effect GD²
    symbol: GD²
    kind: flywheel_effect
    class: optional
    excludes: inertia
    help: Of all that the joint starts or brakes; four times its inertia. Needs stop_time.
  inertia:
    title: Moment of inertia
    kind: inertia
    class: optional
    help: Of all that the joint starts or brakes. Give this or GD². Needs stop_time.
  stop_time:
    title: Time to stop or start
    symbol: t
    kind: duration
    unit: s
    class: optional
    positive: true
    help: The shortest time between rest and the running speed.
  boot_clearance:
    title: Clearance around the boot
    kind: length
    class: optional
    help: The gap between the boot and the nearest cover or frame.
  shaft_diameter:
    title: Mating shaft diameter
    kind: length
    class: optional
    positive: true
    help: The diameter of the shaft that the joint is fitted to.

part_numbers:
  prefixes: [TBJ]
  example: TBJ20FP500FC
  aliases:
    ^TBJ60SFMF$: TBJ60SFF
  patterns:
    # C is the high-speed make; Z adds bolts to a plain flange. Neither changes a limit.
    - match: (?P<row>TBJ\d+(?:SBM?|SFM?F?|DBM?|DFF?)) (?P<make>C)?
      row: "{row}"
    - match: (?P<row>TBJ\d+[SD]BW)
      row: "{row}"
    - match: (?P<row>TBJ\d+B[BPT]) (?P<length>\d+(?:\.\d+)?)? (?P<make>C)?
      row: "{row}"
    - match: (?P<row>TBJ\d+F[BPT]) (?P<length>\d+(?:\.\d+)?)? F (?P<make>C)?
      row: "{row}F"
    - match: (?P<row>TBJ\d+F[BPT]) (?P<length>\d+(?:\.\d+)?)? (?P<make>C)? (?P<fasteners>Z)?
      row: "{row}"
    - match: (?P<row>TBJ\d+F[BPT]) (?P<length>\d+(?:\.\d+)?)? (?P<fasteners>Z) (?P<make>C)
      row: "{row}"
    - match: TBJ\d+F[BPT] [\d.]* F C? Z C?
      refuse: Z adds bolts to a plain flange; it is not made with the semi-finished flange F
    - match: (?P<body>TBJ\d+(?:[SD][BF][MFW]*)) \d+ [CFZ]*
      refuse: "{body} has no shaft, so its number holds no length"
  options:
    length: {unit: mm}
    make: {title: Make, codes: {C: high speed}, omitted: general}
    fasteners: {title: Fasteners, codes: {Z: "with bolts, nuts and washers"}}

selection:
  types: [type, form]
  alike: [type, end]
  order: [series, m_variant, nominal_bore, mass]
