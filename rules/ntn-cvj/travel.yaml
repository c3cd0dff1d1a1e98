# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: cvj.extension
    title: Extension
    source: The dimension tables, and Fig. 16
    advice: The sliding types and CLT travel furthest.
    checks:
      - {when: not slides_in_service, require: drawn_out <= extension_limit, otherwise: fail}
      - when: slides_in_service and not given(positions) and (given(span) or is_mounted_off_length)
        require: true_misfit <= extension_limit
        otherwise: fail
      - when: slides_in_service
        require: drawn_out <= extension_limit
        otherwise: consult
        message: That is the tolerance at mounting. A coupling slides in service, but the catalog does not say how far.
        advice: Mount it so that it stays within the tolerance, and give that span. Or ask NTN.
      - when: form == "cup" and shaft != "spline" and angle > 25 deg
        require: drawn_out <= 0 mm
        otherwise: consult
        message: The expansion is printed up to 25° only.
        advice: Ask NTN.
        utilization: false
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
      - &sliding {part: BC100PB400, slides_under_torque: true, extension: 9 mm, expect: consult, limit: 8 mm}
      - {<<: *sliding, span: 400 mm, extension: 8 mm, expect: pass}
      - {<<: *sliding, span: 409 mm, expect: fail}
      - {<<: *sliding, extension: null, positions: [{span: 409 mm}]}
      - {part: BJ75CLB500, speed: 0 rpm, angle: 25 deg, extension: 1 mm, expect: pass}
      - {part: BJ75CLB500, speed: 0 rpm, angle: 25.1 deg, extension: 1 mm, expect: consult}
      - {part: BJ75CLB500, speed: 0 rpm, angle: 30 deg, expect: pass}
      - {part: BJ75CLT500, speed: 0 rpm, angle: 30 deg, extension: 1 mm, expect: pass}
      - {part: BC68AC P201, length: 74 mm, expect: pass, value: 2 mm}
      - {part: BC68AC P201, span: 74 mm, extension: 1 mm, expect: pass, value: 3 mm}
      - {part: BC68AC P201, length: 74 mm, extension: 3 mm, expect: pass, value: 3 mm}
      - {part: BJ75CLB480, span: 480 mm, offset: 90 mm, angle: null, expect: pass, value: 10 mm}
      - {part: BJ75CLB480, span: 483 mm, expect: pass, value: 3 mm}
      - {part: DOJ100F, span: 500 mm, expect: pass, value: 0 mm}

  - id: cvj.compression
    title: Compression
    source: The dimension tables, and Fig. 16
    advice: The sliding types can be pushed in furthest.
    checks:
      - {when: not slides_in_service, require: pushed_in <= compression_limit, otherwise: fail}
      - when: slides_in_service and not given(positions) and (given(span) or is_mounted_off_length)
        require: 0 mm - true_misfit <= compression_limit
        otherwise: fail
      - when: slides_in_service
        require: pushed_in <= compression_limit
        otherwise: consult
        message: That is the tolerance at mounting. A coupling slides in service, but the catalog does not say how far.
        advice: Mount it so that it stays within the tolerance, and give that span. Or ask NTN.
      - when: form == "cup" and shaft != "spline" and angle > 25 deg
        require: pushed_in <= 0 mm
        otherwise: consult
        message: The expansion is printed up to 25° only.
        advice: Ask NTN.
        utilization: false
    examples:
      - {part: BJ75CLB500, compression: 10 mm, angle: 15 deg, expect: pass}
      - {part: BJ75CLB500, compression: 5.1 mm, angle: 15.1 deg, expect: fail, limit: 5 mm}
      - {part: BJ75CLT1000, compression: 6.1 mm, expect: fail, limit: 6 mm}
      - {part: BC68PB300, compression: 0.01 mm, expect: fail}
      - &sliding {part: BC100PB400, slides_under_torque: true, compression: 1 mm, expect: consult, limit: 0 mm}
      - {<<: *sliding, span: 403 mm, compression: 3 mm, expect: pass}
      - {<<: *sliding, span: 399 mm, expect: fail}
      - {<<: *sliding, compression: null, positions: [{span: 399 mm}]}
      - {part: BJ75CLB500, speed: 0 rpm, angle: 25 deg, compression: 1 mm, expect: pass}
      - {part: BJ75CLB500, speed: 0 rpm, angle: 25.1 deg, compression: 1 mm, expect: consult}
      - {part: BJ75CLB500, speed: 0 rpm, angle: 30 deg, expect: pass}
      - {part: BJ75CLT500, speed: 0 rpm, angle: 30 deg, compression: 1 mm, expect: pass}
      - {part: BC68AC P201, length: 71 mm, expect: fail, value: 1 mm}

  - id: cvj.travel_at_rest
    title: Travel at the angle at rest
    source: The dimension tables, and Fig. 16
    when: given(static_angle) and static_angle > angle
    otherwise: warn
    message: The travel is proved for the running angle, and less is allowed at the angle at rest.
    advice: If it travels there too, add that as a position with a speed of 0 rpm.
    utilization: false
    checks:
      # These are the least that any size allows above 15°.
      - when: form == "cup" and shaft != "spline" and static_angle > 15 deg and angle <= 15 deg
        require: drawn_out <= 10 mm and pushed_in <= 5 mm
      - when: is_sliding or (form == "cup" and shaft != "spline" and static_angle > 25 deg)
        require: drawn_out + pushed_in <= 0 mm
    examples:
      - &steep {part: BJ75CLB500, static_angle: 24 deg, extension: 10 mm, compression: 5 mm, expect: pass}
      - {<<: *steep, compression: 5.1 mm, expect: warn}
      - {<<: *steep, extension: 10.1 mm, expect: warn}
      - {<<: *steep, static_angle: 15 deg, compression: 10 mm, expect: not_applicable}
      - {<<: *steep, static_angle: 15.1 deg, angle: 15 deg}
      - {<<: *steep, angle: 15.1 deg, expect: not_applicable}
      - {<<: *steep, static_angle: 25.1 deg, expect: warn}
      - {<<: *steep, part: BJ75CLT500, static_angle: 30 deg, expect: not_applicable}
      - {part: DOJ100F, static_angle: 10 deg, expect: pass}
      - {part: DOJ100F, static_angle: 10 deg, extension: 1 mm, expect: warn}

  - id: cvj.offset
    title: Offset between the shafts
    source: The dimension tables, and Figs. 17 and 18
    otherwise: fail
    checks:
      - when: is_short_coupling
        require: offset <= offset_limit
        advice: Align the shafts, or choose a long coupling.
      - when: not is_short_coupling and states_offset
        require: offset_angle <= allowed_angle
        message: The offset bends the joints too far.
        advice: Choose a longer shaft.
        utilization: false
    examples:
      - {part: BC68AC P201, offset: 3.5 mm, expect: pass}
      - {part: BC100AC P201, offset: 6 mm, expect: unknown}
      - {part: BC100AC P201, offset: 7.1 mm, expect: fail}
      - {part: BJ75CLB480, offset: 27.9 mm, expect: pass, value: 3.9996 deg, limit: 25 deg}
      - {part: BJ75CLB480, offset: 27.9 mm, compression: 1 mm, expect: pass, value: 4.0096 deg}
      - {part: BJ75CLB480, offset: 500 mm, expect: fail, value: 90 deg}
      - {part: DOJ100F, offset: 1 mm, expect: unknown}

values:
  slides_in_service:
    title: A coupling that slides while it turns
    source: Structure, coupling type
    formula: form == "coupling" and slides_under_torque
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
