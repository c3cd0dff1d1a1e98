document: TBI MOTION ball spline catalog

family:
  format: 3
  id: tbi-spline
  title: TBI MOTION ball splines
  # Its own subjects are listed to give its findings their order.
  include:
    - tbi-spline/shaft.yaml
    - tbi-spline/life.yaml
    - tbi-spline/static.yaml
    - tbi-spline/surroundings.yaml
    - tbi-spline/factors.yaml
    - tbi-spline/ends.yaml
    - tbi-spline/left-out.yaml
  not_covered:
    - The shaft's own weight in its strength and life, when only loads are given.
    - The bending of a tool or a platform, which counts as stiff as the shaft; the drive along the shaft; and the buckling of a shaft that pushes.
    - Special lubricants, materials and coatings, and locating-pin holes in a flange; ask TBI MOTION.
  always_work_out: [life, life_in_hours]
  example_inputs: {temperature: 20 degC}

part_numbers:
  prefixes: [SLF, SLT, SOF, SOT, SC0, SK0]
  makers: [TBI, TBI MOTION, TBIMOTION, TBI-MOTION]
  example: SLF025T4NNS-500-P0-B2
  aliases:
    ^(S[LO][FT])(\d)(?!\d): \g<1>00\2
    ^(S[LO][FT])(\d\d)(?!\d): \g<1>0\2
  patterns:
    - match: SL[FT]032 .*
      refuse: size 32 has section figures but no ratings in the catalog
    - match: SO[FT]013 .*
      refuse: the catalog's sample code shows size 13, but SO is made in 8, 10, 12, 15, 20 and 25
    - match: S[CK]\d{3} .*
      refuse: this is a shaft alone; give the code of a nut, or of a nut with its shaft
    - match: (?P<row>SL[FT]0(?:25|30|40|50)) T[^4] .*
      refuse: "{row} has four rows of balls, so its code has T4"
    - match: (?P<row>SL[FT]0(?:06|08|10|13|16|20) | SO[FT]\d{3}) T[^2] .*
      refuse: "{row} has two rows of balls, so its code has T2"
    # A nut alone: the short form, or the code of an interchangeable nut.
    - match: >-
        (?P<row>S[LO][FT]\d{3})
        (?: T\d (?:(?<=SLF\d{3}T\d)N | (?<=SOF\d{3}T\d)D)? (?:\+ (?P<nut_finish>S|P|B1|N[1345]))? )?
      row: "{row}"
    - match: >-
        (?P<row>S[LO][FT]\d{3}) T\d
        (?:(?<=SLF\d{3}T\d)N | (?<=SOF\d{3}T\d)D | (?<=S[LO]T\d{3}T\d))
        (?P<accuracy>[NHP]) (?P<shaft>[SH]) -? (?P<length>\d+(?:\.\d+)?) -? (?P<preload>P[012])
        (?:-?B(?P<nuts>\d\d?))?
        (?:\+ (?P<nut_finish>S|P|B1|N[1345]) (?P<shaft_finish>S|P|B1|N[1345])?)?
      row: "{row}"
    - match: S[LO][FT]\d{3} T\d .*
      refuse: >-
        after the ball rows come the flange (N for SLF, D for SOF, none for SLT and SOT), the accuracy
        (N, H or P), the shaft (S or H), the length and the preload, as in SLF025T4NNS-500-P0-B2
  options:
    accuracy: {}
    shaft: {codes: {S: solid, H: hollow}}
    length: {unit: mm}
    preload: {usual: P0}
    nuts: {prefix: -B, omitted: 1}
    nut_finish:
      title: Finish of the nut
      codes: &finishes
        {S: standard, B1: black oxide, N1: hard chrome, P: phosphate, N3: nickel, N4: low-temperature black chrome, N5: black chrome}
    shaft_finish: {title: Finish of the shaft, codes: *finishes}

selection:
  types: [type, series]
  order: [ratings.C, shafts.outer, ratings.nut_mass]
