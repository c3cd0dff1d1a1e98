document: NTN 5603-V/J

family:
  format: 3
  id: ntn-cvj
  title: NTN industrial constant velocity joints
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
    - ntn-cvj/angles.yaml
    - ntn-cvj/life.yaml
    - ntn-cvj/torque.yaml
    - ntn-cvj/speed.yaml
    - ntn-cvj/travel.yaml
    - ntn-cvj/surroundings.yaml
    - ntn-cvj/fit.yaml
  not_covered:
    - A life other than the catalog's mean of 7,200 hours.
    - The strength of the mating shafts, keys and hubs, and the guard that must cover the joint.
  example_inputs: {torque: 50 N*m, speed: 1800 rpm, angle: 4 deg, hours_per_day: 24 h, temperature: 20 degC}

inputs:
  hours_per_day:
    title: Running hours a day
    kind: duration
    class: required
    positive: true
    help: How long the joint runs each day, up to 24 h.
  static_torque:
    title: Torque at rest
    kind: torque
    class: optional
    help: The largest torque while not turning.
  positions:
    title: Operating positions
    kind: list
    class: optional
    each: position
    varies:
      [span, offset, offset_x, offset_y, angle, speed, torque, power, peak_torque, readings.boot_speed_limit,
       readings.extension_limit, readings.compression_limit, readings.angle_factor, readings.rated_torque]
    help: If the shafts move, each place with its own load. What a position leaves out is as given above. Every one must hold.
  max_backlash:
    title: Allowed backlash
    kind: angle
    class: optional
    help: The play in turning that the machine can take, over both joints.

part_numbers:
  prefixes: [BJ, DOJ, BC]
  makers: [NTN]
  example: BJ125DFP1000H
  aliases:
    ^(BC\d+)(P201|P2100|P601): \1AC\2
  patterns:
    - match: (?:BJ|BC)\d+ (?P<type>DS|DK|CLS|CLK|PK) .*
      refuse: "{type} is a weld-on component, not a whole joint shaft; check the assembly that it goes into"
    - match: (?P<row>BJ\d+D[FH]?[BP] | BC\d+PF?[BP]) (?P<length>\d+(?:\.\d+)?)? (?P<make>H)? (?P<fasteners>Z)?
      row: "{row}{make}"
    - match: (?P<row>BJ\d+CLF?[BPT] | DOJ\d+FS[BP]) (?P<length>\d+(?:\.\d+)?)?
      row: "{row}"
    - match: (?P<body>BC\d+AC) (?P<type>P201|P2100|P601)
      row: "{body}{type}"
      spelling: "{body} {type}"
    - match: (?P<row>DOJ\d+F)
      row: "{row}"
  options:
    length: {unit: mm, mounted_as: span, made_if: is_made_length}
    fasteners: {title: Fasteners, codes: {Z: with standard bolts and washers}}

selection:
  types: [type, form]
  order: [max_torque.TD2, size, high_speed, mass]
