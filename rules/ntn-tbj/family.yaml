document: NTN 5602-IV

family:
  format: 2
  id: ntn-tbj
  title: NTN Tri-Ball joints
  # Its own subjects are listed to give its findings their order.
  include:
    - common/joint-duty.yaml
    - ntn-joints/duty.yaml
    - ntn-joints/names.yaml
    - ntn-forms/joints.yaml
    - ntn-tbj/angles.yaml
    - ntn-tbj/life.yaml
    - ntn-tbj/torque.yaml
    - ntn-tbj/speed.yaml
    - ntn-tbj/travel.yaml
    - ntn-tbj/pairing.yaml
    - ntn-tbj/surroundings.yaml
    - ntn-tbj/fit.yaml
  not_covered:
    - A life other than the catalog's 7,200 hours.
    - The mating shafts and the shaft between two single joints, their pins, keys and bolts, and hubs that are made to order.
    - Vibration at a given angle and speed, and where high speed begins for the make C and for pin retention. The catalog gives no figure.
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
  makers: [NTN]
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
