# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.length
    title: Length within the range made
    source: The dimension tables
    otherwise: consult
    advice: Choose a length within the range, or ask NTN.
    utilization: false
    checks:
      - {when: shaft != "none", require: length >= shortest_length}
      - {when: shaft != "none", require: length <= longest_length}
      - when: given(length) and is_short_coupling
        require: length >= coupling.short_length and length <= coupling.short_length + extension_limit
        otherwise: fail
        message: This coupling has no shaft. It spans {coupling.short_length}, and at most {extension_limit} more.
        advice: Choose a long coupling, or leave the length out.
    examples:
      - {part: BJ75CLB240, expect: pass}
      - {part: BJ75CLB230, expect: consult, limit: 240 mm}
      - {part: BJ75CLB540, expect: pass}
      - {part: BJ75CLP4010, expect: consult, limit: 4000 mm}
      - {part: BJ75CLT450, expect: consult, limit: 460 mm}
      - {part: BC68PB130H, expect: unknown, limit: "between(130 mm, 185 mm)"}
      - {part: BC68PB615, expect: consult, limit: 610 mm}
      - {part: BC68PP2805, expect: consult, limit: 2800 mm}
      - {part: DOJ225FSB1210, expect: consult, limit: 1200 mm}
      - {part: DOJ225FSP540, expect: consult, limit: 550 mm}
      - {part: BJ125DFP1000H, expect: pass, limit: 610 mm}
      - {part: BJ75DB240, expect: consult, limit: 250 mm}
      - {part: BJ75DB500, in-strict-mode: true, expect: pass}
      - {part: BJ75DB510, expect: unknown}
      - {part: BJ75DP4000, expect: pass}
      - {part: BJ75DP4010, expect: consult, limit: 4000 mm}
      - {part: BJ75DP1010, in-strict-mode: true, expect: unknown, limit: or_more(1000 mm)}
      - {part: BJ75DP4010, readings: {longest_length: 5 m}, expect: pass}
      - {part: BC68AC P201, length: 72 mm, expect: pass}
      - {part: BC68AC P201, length: 76 mm, expect: pass}
      - {part: BC68AC P201, length: 71 mm, expect: fail}
      - {part: BC68AC P201, length: 1 m, expect: fail}
      - {part: BJ75CLB, span: 496 mm, expect: pass, value: 500 mm}
      - {part: BJ75CLB, span: 494 mm, expect: pass, value: 490 mm}
      - {part: BJ75CLB, span: 380 mm, offset: 125 mm, angle: null, expect: pass, value: 410 mm}
      - {part: BJ75DB, span: 495 mm, expect: pass, value: 495 mm}
      - {part: BJ75DB, span: 483 mm, expect: pass, value: 480 mm}
      - {part: BC100PB, span: 409 mm, expect: pass, value: 405 mm}
      - {part: BJ75CLT, positions: [{span: 519 mm}, {span: 580 mm, offset: 10 mm}], expect: pass, value: 510 mm}
      - {part: BJ125DB500, expect: pass}
      - {part: BJ125DB510, expect: unknown}
      - {part: BJ95DB320, expect: pass}
      - {part: BJ95DB310, expect: unknown}
      - {part: BJ95DP610, expect: pass}
      - {part: BJ95DP510, expect: unknown}
      - {part: BJ95DP500, expect: consult}
      - {part: BJ95DP600, expect: unknown}
      - {part: BJ75CLB, span: 380 mm, offset: 123.8 mm, angle: null, expect: pass, value: 400 mm}
      - {part: BJ75CLB, span: 494.8 mm, expect: pass, value: 490 mm}
      - {part: BC100PB, span: 414 mm, expect: pass, value: 410 mm}
      - {part: BJ75DB, span: 485 mm, expect: pass, value: 485 mm}
      - {part: BJ75CLB, positions: [{span: 500 mm}, {span: 480 mm, offset_x: 180 mm, offset_y: 240 mm}], expect: pass, value: 540 mm}
      - {part: BJ75CLB, positions: [{span: 500 mm}, {span: 480 mm, offset_x: 300 mm}], expect: pass, value: 540 mm}
      - {part: BJ75CLB, positions: [{span: 500 mm}, {span: 480 mm, offset_y: -300 mm}], expect: pass, value: 540 mm}
      - {part: BJ75CLB, offset_x: 1 mm, offset_y: 1 mm, positions: [{span: 500 mm}, {span: 480 mm, offset: 300 mm}], expect: pass, value: 540 mm}

  - id: cvj.length_step
    title: Length in the steps made
    source: Notes to the dimension tables
    when: shaft != "none"
    advice: Round the length, or give it as the span.
    checks:
      - when: form != "large_sliding"
        require: multiple_of(length, 5 mm)
        otherwise: consult
        message: "{length} is not a multiple of 5 mm."
      - when: form == "large_sliding"
        require: multiple_of(length, 10 mm)
        otherwise: consult
        message: "{length} is not a multiple of 10 mm."
      - when: is_fixed
        require: multiple_of(length, 10 mm)
        otherwise: warn
        message: Steps of 10 mm are standard; 5 mm steps are made on request.
    examples:
      - {part: BJ75DB490, expect: pass}
      - {part: BJ75DB495, expect: warn}
      - {part: BJ75CLB492, expect: consult}
      - {part: BC68PB315Z, expect: pass}
      - {part: DOJ225FSB1010, expect: pass}
      - {part: DOJ225FSB1005, expect: consult}

  - id: cvj.shaft_diameter
    title: Fit on the mating shaft
    source: The table of flanges
    when: given(shaft_diameter) and not is_sliding
    utilization: false
    checks:
      - when: flanged
        require: shaft_diameter >= hubs.pilot
        otherwise: fail
        message: The hub's pilot bore is already larger.
        advice: Choose a smaller size, or the type without hubs and make your own.
      - when: flanged
        require: shaft_diameter <= hubs.outer
        otherwise: fail
        message: The shaft is thicker than the hub.
        advice: Choose a larger size, or the type without hubs and make your own.
      - when: known(shaft_diameter <= largest_bore)
        require: shaft_diameter <= largest_bore
        otherwise: consult
        message: The catalog prints no largest bore, and this one leaves the standard hub little wall.
        advice: Ask NTN, who bore the hubs to order, or choose a larger size.
      - when: not known(shaft_diameter <= largest_bore)
        require: false
        otherwise: consult
        message: The catalog does not say how far this hub can be bored.
        advice: Ask NTN, who bore the hubs to order.
    examples:
      - {part: BJ175DFB500, shaft_diameter: 40 mm, expect: pass, limit: 40 mm}
      - {part: BJ175DFB500, shaft_diameter: 39 mm, expect: fail}
      - {part: BJ175DB500, shaft_diameter: 39 mm, expect: pass, limit: 80 mm}
      - {part: BJ175DFB500, shaft_diameter: 120 mm, expect: consult, limit: 80 mm}
      - {part: BJ175DFB500, shaft_diameter: 121 mm, expect: fail}
      - {part: BJ175DB500, shaft_diameter: 121 mm, expect: consult}
      - {part: BJ175DFB500, shaft_diameter: 60 mm, in-strict-mode: true, expect: consult}
      - {part: BJ175DFB500, shaft_diameter: 60 mm, driven_shaft_diameter: 90 mm, expect: consult, value: 90 mm}
      - {part: DOJ100F, shaft_diameter: 40 mm, expect: not_applicable}

  - id: cvj.backlash
    title: Backlash
    source: Handling 2 (4)
    require: backlash <= max_backlash
    otherwise: consult
    advice: Ask NTN for joints with less play.
    utilization: false
    examples:
      - {part: BJ75DB500, max_backlash: 80 arcmin, expect: pass, value: "between(40 arcmin, 80 arcmin)"}
      - {part: BJ75CLT500, max_backlash: 49 arcmin, expect: consult, value: "between(50 arcmin, 100 arcmin)"}
      - {part: BJ75DB500, max_backlash: 79 arcmin, expect: unknown}

  - id: cvj.outer_diameter
    title: Room for the outer diameter
    source: The dimension tables
    require: outer_diameter <= max_outer_diameter
    otherwise: fail
    advice: The disc type is the slimmest.
    utilization: false
    examples:
      - {part: BJ75DB500, max_outer_diameter: 85 mm, expect: pass}
      - {part: BJ150DFB500, max_outer_diameter: 151 mm, expect: fail, value: 152 mm}
      - {part: BJ75CLB500, max_outer_diameter: 117 mm, expect: fail, value: 118 mm}
      - {part: BC68PFB300, max_outer_diameter: 106 mm, expect: fail, value: 107 mm}
      - {part: BC68PB300, max_outer_diameter: 106 mm, expect: pass, value: 105 mm}

values:
  largest_bore:
    title: Largest bore of the standard hub
    unit: mm
    source: The table of flanges
    cases:
      - {presumes: hub-bore, formula: hubs.outer * 2 / 3}
      - formula: between(0 mm, hubs.outer)
  tabled_min_length:
    title: Shortest length, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "disc" and shaft == "pipe", formula: disc.min_pipe}
      - {when: form == "disc" and high_speed, formula: disc.min_solid_high_speed}
      - {when: form == "disc", formula: disc.min_solid}
      - {when: shaft == "spline", formula: cup.min_spline}
      - {when: form == "cup" and shaft == "pipe", formula: cup.min_pipe}
      - {when: form == "cup", formula: cup.min_solid}
      - {when: form == "large_sliding" and shaft == "pipe", formula: large_sliding.min_pipe}
      - {when: form == "large_sliding", formula: large_sliding.min_solid}
      - {when: shaft == "pipe", formula: coupling.min_pipe}
      - {when: high_speed, formula: coupling.min_solid_high_speed}
      - formula: coupling.min_solid
  tabled_max_length:
    title: Longest length, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "disc", formula: disc.max_solid}
      - {when: shaft == "spline", formula: cup.max_spline}
      - {when: form == "cup" and shaft == "pipe", formula: cup.max_pipe}
      - {when: form == "cup", formula: cup.max_solid}
      - {when: form == "large_sliding", formula: large_sliding.max_solid}
      - {when: shaft == "pipe", formula: coupling.max_pipe}
      - formula: coupling.max_solid
  presumed_min_length:
    title: What is presumed of the shortest length
    unit: mm
    source: Dimension table DB and DP
    basis: derived
    cases:
      - {when: form == "disc" and shaft == "pipe" and size == 95, formula: "between(510 mm, 610 mm)"}
      - {when: form == "disc" and size == 95, formula: "between(0 mm, 320 mm)"}
      - formula: or_more(0 mm)
  presumed_max_length:
    title: What is presumed of the longest length
    unit: mm
    source: Dimension table DB and DP
    basis: derived
    cases:
      - {when: form == "disc", formula: or_more(500 mm)}
      - formula: or_more(0 mm)
  tabled_diameter:
    title: Largest diameter, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "disc" and flanged, formula: "max(disc.R, disc_flange.G)"}
      - {when: form == "disc", formula: "max(disc.A, disc.R)"}
      - {when: form == "cup", formula: cup.A}
      - {when: form == "small_sliding", formula: small_sliding.A}
      - {when: form == "large_sliding", formula: large_sliding.A}
      - {when: flanged, formula: coupling.flange}
      - formula: coupling.A

charts:
  shortest_length:
    title: Shortest length made
    kind: length
    favourable: low
    figures:
      - source: The dimension table's shortest length
        when: shaft != "none"
        presumed: {presumes: disc-lengths, within: presumed_min_length}
        curves: &shafts {form: unrelated, size: unrelated, shaft: unrelated, high_speed: unrelated}
        within: tabled_min_length
  longest_length:
    title: Longest length made
    kind: length
    figures:
      - source: NTN's longest length for this shaft
        when: form in ["disc", "large_sliding"] and shaft == "pipe"
        curves: {form: unrelated, size: unrelated}
        note: none is printed, and NTN must approve a very long shaft
        within: or_more(1000 mm)
        presumed: {presumes: very-long, within: 4000 mm}
      - source: The dimension table's longest length
        when: shaft != "none"
        curves: *shafts
        within: tabled_max_length
        presumed: {presumes: disc-lengths, within: presumed_max_length}
  outer_diameter:
    title: Largest diameter
    kind: length
    favourable: low
    figures:
      - source: The dimension table's largest diameter
        curves: {form: unrelated, size: unrelated, flanged: unrelated}
        within: tabled_diameter
