document: NTN 5602-IV

family:
  format: 3
  id: ntn-tbj
  title: NTN Tri-Ball joints
  # Its own subjects are listed to give its findings their order.
  include:
    - common/joint-duty.yaml
    - ntn-joints/positions.yaml
    - ntn-joints/duty.yaml
    - ntn-joints/load-cases.yaml
    - ntn-joints/resonance.yaml
    - ntn-joints/names.yaml
    - ntn-joints/enquiry-names.yaml
    - ntn-forms/joints.yaml
    - ntn-forms/enquiry.yaml
    - ntn-forms/japanese-titles.yaml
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
    - The strength of the mating shafts and of the shaft between two single joints, their pins, keys and bolts, and hubs that are made to order.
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
  hours_per_day:
    title: Running hours a day
    kind: duration
    class: optional
    positive: true
    help: It changes no limit, since Table 5 is for 7,200 running hours.
  intermediate_diameter:
    title: Diameter of your own shaft
    kind: length
    class: conditional
    positive: true
    help: Of the shaft or tube between two single joints, for its critical speed.
  intermediate_bore:
    title: Bore of your own shaft
    kind: length
    default: 0 mm
    help: If it is a tube.
  positions:
    title: Operating positions
    kind: list
    class: optional
    each: position
    varies:
      [span, offset, offset_x, offset_y, angle, speed, torque, power, peak_torque, readings.boot_speed_limit,
       readings.extension_limit, readings.compression_limit]
    help: If the shafts move, each place with its own load. What a position leaves out is as given above. Every one must hold.
  max_backlash:
    title: Allowed backlash
    kind: angle
    class: optional
    help: The play in turning that the machine can take, over both joints.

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
    length: {unit: mm, mounted_as: span, made_if: is_made_length}
    make: {title: Make, codes: {C: high speed}, omitted: general}
    fasteners: {title: Fasteners, codes: {Z: "with bolts, nuts and washers"}}

selection:
  types: [type, form]
  alike: [type, end]
  order: [series, needs_boring, m_variant, nominal_bore, mass]
