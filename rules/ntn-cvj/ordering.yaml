ordering:
  number_says: {with_bolts: Z | P2100}

  tables:
    flange_numbers:
      title: Part numbers of the flanges
      source: The table of flanges
      keys: [form, size]
      columns:
        flange: Semi-finished flange
        free_flange: Semi-finished flange, free side
        hub: Semi-finished hub, fixed side
        free_hub: Semi-finished hub, free side
    bolt_sets:
      title: Sets of bolts
      source: The table of bolts
      keys: [form, size]
      columns: {set: Number of the bolt set, bolts: Bolts in a set}

  values:
    needs_flanges:
      title: The number includes no flanges, and NTN lists some
      source: The lists of series
      formula: not (flanged or is_sliding)
    bolt_set_count:
      title: Sets of bolts for both flanges
      source: The table of bolts
      cases:
        - {when: form == "disc", formula: not_rated("the number of bolt holes is not legible")}
        - formula: 1

  lines:
    - kind: part
      title: Constant velocity joint
      source: The examples of part numbers
      remarks:
        - when: flanged
          text: The number includes both semi-finished flanges or hubs, not bored to size. NTN bores them and cuts keyways on request.
        - when: flanged and not with_bolts
          text: The catalog does not say whether bolts come with semi-finished flanges, so have NTN confirm it.
        - when: with_bolts
          text: The number includes the standard bolts.
        - when: is_sliding
          text: The catalog lists no flanges, bolts or spare parts for the sliding types.
        - when: form == "small_sliding"
          text: The shaft and the second joint, to be agreed with NTN. Series F is not standard, and no number to order is printed for it.
          open: true

    - kind: accessory
      title: Semi-finished flange, fixed side
      source: The table of flanges
      when: needs_flanges and form == "disc"
      number: "{flange_numbers.flange}"
      quantity: 1
      remarks:
        - &own {text: Leave it out if you make your own hub.}
        - when: rated(flange_numbers.hub)
          text: The semi-finished hub {flange_numbers.hub} may take its place.
    - kind: accessory
      title: Semi-finished flange, free side
      source: The table of flanges
      when: needs_flanges and form == "disc"
      number: "{flange_numbers.free_flange}"
      quantity: 1
      remarks:
        - *own
        - when: rated(flange_numbers.free_hub)
          text: The semi-finished hub {flange_numbers.free_hub} may take its place.
    - kind: accessory
      title: Semi-finished flange
      source: The table of flanges
      when: needs_flanges and form != "disc"
      number: "{flange_numbers.flange}"
      quantity: 2
      remarks: [*own]
    - kind: accessory
      title: Bolt set
      source: The table of bolts
      when: needs_flanges and not with_bolts
      number: "{bolt_sets.set}"
      quantity: bolt_set_count
      remarks:
        - &disc_set {when: form == "disc", text: "A set has {bolt_sets.bolts} bolts with spring washers."}
        - &other_set {when: form != "disc", text: "A set has {bolt_sets.bolts} bolts with spring washers and nuts."}
        - when: form == "disc"
          text: The number of bolt holes is lost from the catalog's text, so count them in its drawing.
        - when: form == "cup"
          text: That is one for each hole of both flanges.
        - when: form == "coupling"
          text: The number of bolt holes is lost from the catalog's text. One set is taken to serve both flanges, as it does for the cup type.
        - &illegible
          when: not known(bolt_sets.set)
          text: The set's number is illegible in the catalog's text, so read it on page 47.
        - when: form != "cup" and not is_short_coupling
          text: With Z at the end of its number, the joint comes with its bolts.
        - when: is_short_coupling
          text: As P2100, the coupling comes with its bolts.

    - kind: spare
      title: Boot set
      source: The table of boots
      when: not is_sliding
      number: "{boots.set}"
      remarks:
        - {when: form == "disc", text: "One boot, with its plate and two grease nipples."}
        - {when: is_short_coupling, text: "One boot, with its support ring and two bands."}
        - {when: form != "disc" and not is_short_coupling, text: "One boot, with its large and its small band."}
    - kind: spare
      title: Tool for the boot bands
      source: Handling 4.6
      when: form in ["cup", "coupling"]
      number: 98-1#BJ150
    - kind: spare
      title: Bolt set
      source: The table of bolts
      when: flanged or with_bolts
      number: "{bolt_sets.set}"
      remarks: [*disc_set, *other_set, *illegible]
