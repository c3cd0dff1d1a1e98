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
      - {part: BJ75DB500, expect: unknown}
      - {part: BJ75DP4000, expect: pass}
      - {part: BJ75DP4010, expect: consult, limit: 4000 mm}
      - {part: BJ75DP1010, in-strict-mode: true, expect: unknown, limit: or_more(1000 mm)}
      - {part: BJ75DP4010, readings: {longest_length: 5 m}, expect: pass}
      - {part: BC68AC P201, length: 72 mm, expect: pass}
      - {part: BC68AC P201, length: 76 mm, expect: pass}
      - {part: BC68AC P201, length: 71 mm, expect: fail}
      - {part: BC68AC P201, length: 1 m, expect: fail}

  - id: cvj.length_step
    title: Length in the steps made
    source: Notes to the dimension tables
    when: shaft != "none"
    advice: Round the length, or ask NTN.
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
      - {source: The dimension table's longest length, when: shaft != "none", curves: *shafts, within: tabled_max_length}
  outer_diameter:
    title: Largest diameter
    kind: length
    favourable: low
    figures:
      - source: The dimension table's largest diameter
        curves: {form: unrelated, size: unrelated, flanged: unrelated}
        within: tabled_diameter
