ordering:
  pieces: joints_to_order
  number_says: {with_bolts: Z, is_high_speed: C}

  values:
    joints_to_order:
      title: Joints to order
      source: Notes to the dimension tables
      cases:
        - {when: form == "single", formula: joints_in_line}
        - formula: 1
    flanges:
      title: Flanges on one joint
      source: The dimension tables
      cases:
        - {when: form == "single", formula: 1}
        - formula: 2
    is_welded:
      title: NTN welds a flange or a hub to it
      source: Table 1
      formula: type in ["SBW", "DBW"]

  lines:
    - kind: part
      title: Tri-Ball joint
      source: 5, and the dimension tables
      remarks:
        - when: is_pair
          text: Single joints work in pairs. The shaft between them is your own.
        - when: not (is_high_speed or is_welded)
          text: This is the general make. The high-speed make ends in C, and the catalog prints no speed from which it is needed.
        - when: with_bolts
          text: Z includes the bolts, nuts and washers.
        - when: end == "semi_finished"
          text: The number includes each semi-finished flange, not bored to size. If NTN is to bore it or cut a keyway, the number changes.
        - when: end == "semi_finished"
          text: The catalog does not say whether bolts come with a semi-finished flange, so have NTN confirm it.
        - when: end == "boss"
          text: The catalog does not say whether the pins for the bores come with the joint.
        - when: is_welded
          text: The dimensions of the flange or hub that NTN is to weld on.
          open: true
        - when: form == "shaft" and given(driven_machine) and driven_machine == "severe_shock"
          text: Whether NTN is to fit its special pin retention, for violent vibration.
          open: true

    - kind: accessory
      title: Semi-finished flange
      source: Dimension table of semi-finished flanges
      when: end == "flange"
      number: "{semi_finished_flange.number}"
      quantity: flanges
      remarks:
        - text: One for each flange of the joint. Leave it out if you make your own hub.
    - &fastener
      kind: accessory
      title: Hexagon bolt
      source: The table of bolts
      when: end == "flange" and not with_bolts
      number: "{bolts.bolt}"
      quantity: flanges * flange.N
      specify: bolts.size
      remarks:
        - text: One for each bolt hole. Bolts, washers and nuts also come as the set {bolts.set}, but the catalog does not say how many it holds.
        - when: form == "shaft"
          text: With Z after its length, the joint comes with bolts, nuts and washers.
    - {<<: *fastener, title: Spring washer, number: "{bolts.washer}", specify: [], remarks: []}
    - {<<: *fastener, title: Hexagon nut, number: "{bolts.nut}", specify: [], remarks: []}

    - kind: spare
      title: Boot set
      source: "8"
      when: form != "double"
      number: "{single_boots.set}"
      remarks:
        - text: One boot, with its large and its small band.
        - &welded {when: is_welded, text: "The table does not name the welded types, so have NTN confirm it."}
    - kind: spare
      title: Boot set
      source: "8"
      when: form == "double"
      number: "{double_boots.set}"
      remarks: [text: One boot and two bands., *welded]
    - kind: spare
      title: Pin and snap ring of the torque tube, as a set
      source: "8"
      when: form != "double"
      number: "{tube_pins.set}"
    - kind: spare
      title: Pin and snap ring of the outer race, as a set
      source: "8"
      when: end == "boss" and not is_welded
      number: "{race_pins.set}"
    - kind: spare
      title: Set of bolts, washers and nuts
      source: The table of bolts
      when: end == "semi_finished" or with_bolts
      number: "{bolts.set}"
      remarks:
        - text: The catalog does not say how many it holds.
