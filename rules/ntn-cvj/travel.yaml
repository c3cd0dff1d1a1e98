# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.extension
    title: Extension
    source: The dimension tables, and Fig. 16
    require: extension <= extension_limit
    otherwise: fail
    advice: The sliding types and CLT travel furthest.
    examples:
      - {part: DOJ150F, extension: 6 mm, angle: 19.9 deg, expect: pass, limit: "between(6 mm, 15 mm)"}
      - {part: DOJ150F, extension: 10 mm, angle: 0.1 deg, expect: unknown}
      - {part: DOJ150F, extension: 15 mm, angle: 0 deg, expect: pass}
      - {part: DOJ150F, extension: 6.1 mm, angle: 20 deg, expect: fail, limit: 6 mm}
      - {part: DOJ350FSB1000, extension: 40 mm, angle: 0 deg, expect: pass}
      - {part: DOJ350FSB1000, extension: 41 mm, expect: fail, limit: "between(0 mm, 40 mm)"}
      - {part: BJ75CLT1000, extension: 80 mm, expect: pass}
      - {part: BJ150CLB500, extension: 15 mm, angle: 15 deg, expect: pass}
      - {part: BJ150CLB500, extension: 15 mm, angle: 15.1 deg, expect: unknown}
      - {part: BC68PB300, extension: 4.1 mm, expect: fail, limit: 4 mm}
      - {part: BJ75DB500, extension: 1 mm, expect: unknown}

  - id: cvj.compression
    title: Compression
    source: The dimension tables, and Fig. 16
    require: compression <= compression_limit
    otherwise: fail
    advice: The sliding types can be pushed in furthest.
    examples:
      - {part: BJ75CLB500, compression: 10 mm, angle: 15 deg, expect: pass}
      - {part: BJ75CLB500, compression: 5.1 mm, angle: 15.1 deg, expect: fail, limit: 5 mm}
      - {part: BJ75CLT1000, compression: 6.1 mm, expect: fail, limit: 6 mm}
      - {part: BC68PB300, compression: 0.01 mm, expect: fail}

  - id: cvj.offset
    title: Offset between the shafts
    source: The dimension tables, and Figs. 17 and 18
    otherwise: fail
    checks:
      - when: is_short_coupling
        require: offset <= offset_limit
        advice: Align the shafts, or choose a long coupling.
      - when: not is_short_coupling
        require: offset_angle <= stated(angle)
        message: The offset bends the joints further than the stated angle.
        advice: State the angle that the offset makes, or choose a longer shaft.
        utilization: false
    examples:
      - {part: BC68AC P201, offset: 3.5 mm, expect: pass}
      - {part: BC100AC P201, offset: 6 mm, expect: unknown}
      - {part: BC100AC P201, offset: 7.1 mm, expect: fail}
      - {part: BJ75CLB480, offset: 27.9 mm, expect: pass, value: 3.9996 deg, limit: 4 deg}
      - {part: BJ75CLB480, offset: 27.9 mm, compression: 1 mm, expect: fail, value: 4.0096 deg}
      - {part: BJ75CLB480, offset: 500 mm, expect: fail, value: 90 deg}
      - {part: DOJ100F, offset: 1 mm, expect: unknown}

values:
  tabled_compression:
    title: Allowable compression, as printed
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "coupling", formula: 0 mm, note: The mounted length may not be below the nominal.}
      - {when: shaft == "spline", formula: cup_travel.spline_compression}
      - {when: not is_steep, formula: cup_travel.to_15_degrees}
      - formula: cup_travel.steep_compression

charts:
  extension_limit:
    title: Allowable extension at this angle
    kind: length
    figures:
      - &fig16
        id: fig16
        source: Fig. 16
        caption: [allowable expansion, 許容伸縮量]
        drawn_as: {title: Reduction 2a, kind: length, subtracted_from: large_sliding.straight, only: true}
        when: form == "large_sliding"
        curves: {size: unrelated}
        presumed: {presumes: fig16-order, drawn_curves: {size: rises}}
        along: {angle: falls}
        within: sliding_range
        note: the 0° figure of the table less the chart's 2a
      - &small
        id: small-sliding
        source: NTN's expansion of the F series
        when: form == "small_sliding"
        curves: {size: unrelated}
        along: {angle: falls}
        within: sliding_range
        note: the catalog gives 0° and 20° only
      - &disc
        source: Dimension table DB and DP
        when: form == "disc"
        curves: {size: unrelated}
        errata: disc-table
        note: the cell is illegible
      - &cup
        source: The dimension table's expansion of cup types
        when: form == "cup"
        curves: {size: unrelated, shaft: unrelated, is_steep: unrelated}
        within: tabled_extension
      - &coupling
        source: The dimension table's expansion of couplings
        curves: {size: unrelated}
        within: tabled_extension
  compression_limit:
    title: Allowable compression at this angle
    kind: length
    figures:
      - *fig16
      - *small
      - *disc
      - {<<: *cup, within: tabled_compression}
      - {<<: *coupling, within: tabled_compression}
