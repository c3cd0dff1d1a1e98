tables:
  parts:
    title: Parts
    source: The lists of series
    columns:
      ordered_as: Pattern of the number to order
      body: Joint body
      size: Size
      type: Series
      form: Form of joint
      shaft: Intermediate shaft
      flanged: With semi-finished flanges or hubs
      high_speed: High-speed make H
  driver_factors:
    title: Machine factor of the driver
    source: Selection 1.2, Table 1
    keys: [driver, few_cylinders]
    columns: {K1: {title: Factor of the driver, symbol: K1 driver}}
  driven_factors:
    title: Machine factor of the driven machine
    source: Selection 1.2, Table 1
    keys: [driven_machine]
    columns: {K1: {title: Factor of the driven machine, symbol: K1 driven}}
  max_torque:
    title: Allowable torques
    source: Table 2
    keys: [body, form]
    columns:
      TD1: {title: "Allowable peak torque, one direction", symbol: TD1}
      TD2: {title: "Allowable peak torque, with frequent starts or reversals", symbol: TD2}
  angles:
    title: Allowable angles
    source: The dimension tables
    keys: [form, size]
    columns: {dynamic: Allowable running angle, static: Allowable angle at rest}
  coupling_speeds:
    title: Allowable speed
    source: Table 3
    keys: [size]
    columns:
      short: Allowable speed of P201 and P601
      long: Allowable speed of PB and PFB
      long_high_speed: Allowable speed of PB…H and PFB…H

  disc:
    title: Disc type
    source: Dimension table DB and DP
    keys: [size]
    columns:
      <<: &dimensions
        A: Outer diameter A
        B: Bolt circle B
        solid: Diameter of a solid shaft
        pipe: Diameter of a pipe shaft
        min_solid: Shortest length with a solid shaft
        max_solid: Longest length with a solid shaft
        min_pipe: Shortest length with a pipe shaft
      h: Bolt hole diameter (h)
      N: Overall width of one joint (N)
      R: Largest outer diameter (R)
      solid_high_speed: Diameter of a solid shaft, high-speed make
      min_solid_high_speed: Shortest length with a solid shaft, high-speed make
  disc_flange:
    title: Disc type's flange
    source: Dimension tables DFB and DFP, and the table of flanges
    keys: [size]
    columns: {G: Flange diameter G, Ga: Joint centre Ga, Ja: Joint centre Ja}
  cup:
    title: Cup type
    source: Dimension table CLB, CLP and CLT
    keys: [size]
    columns:
      <<: *dimensions
      G: {title: End to joint centre, symbol: G}
      D: Boot diameter D
      h: Bolt hole diameter (h)
      max_pipe: Longest length with a pipe shaft
      min_spline: Shortest length with a sliding spline
      max_spline: Longest length with a sliding spline
  cup_travel:
    title: Cup type's expansion
    source: Dimension table CLB, CLP and CLT
    keys: [size]
    columns:
      to_15_degrees: Expansion either way, up to 15°
      steep_extension: Extension above 15°
      steep_compression: Compression above 15°
      spline_extension: Extension of CLT
      spline_compression: Compression of CLT
  small_sliding:
    title: Small sliding type
    source: Dimension table F
    keys: [size]
    columns:
      A: Outer diameter A
      B: Bolt circle B
      h: Bolt hole diameter (h)
      D: Boot diameter D
      straight: Expansion either way at 0°
      bent: Expansion either way at 20°
  large_sliding:
    title: Large sliding type
    source: Dimension table FSB and FSP
    keys: [size]
    columns:
      <<: *dimensions
      h: Bolt hole diameter (h)
      O: Width O
      straight: Expansion either way at 0°
      speed: Allowable speed
  coupling:
    title: Coupling type
    source: Dimension table PB and PP, and the table of flanges
    keys: [size]
    columns:
      <<: *dimensions
      flange: Diameter of the semi-finished flange
      short_length: Length L′ of P201
      extension: Mounted length may exceed the nominal by
      offset: Allowable offset of P201
      D: Boot diameter D
      solid_high_speed: Diameter of a solid shaft, high-speed make
      min_solid_high_speed: Shortest length with a solid shaft, high-speed make
      max_pipe: Longest length with a pipe shaft
  hubs:
    title: Semi-finished hub
    source: The table of flanges
    keys: [form, size]
    columns: {pilot: Pilot bore E, outer: Outer diameter F}
  pipes:
    title: Pipe
    source: Handling 3.1, and the dimension tables
    keys: {outer: tube_diameter}
    columns:
      weld_bore: Bore at the weld
      gd2_per_100: GD² of 100 mm of pipe
      mass_per_100: Mass of 100 mm of pipe
  weights:
    title: Mass and GD²
    source: The dimension tables
    keys: [type, high_speed, size]
    columns:
      at_length: {title: Length at which mass and GD² are printed, symbol: L0}
      gd2: GD² as printed
      gd2_per_100: GD² of each further 100 mm
      mass: Mass as printed
      mass_per_100: Mass of each further 100 mm
  bolts:
    title: Flange bolts
    source: The bolt holes of the dimension tables
    keys: [form, size]
    columns: {bolt: Bolt that the holes take}
  tightening:
    title: Tightening torque
    source: Handling 1, Table 1
    keys: {bolt: bolts.bolt}
    columns: {torque: "Tightening torque, for strength class 8.8"}
  boots:
    title: Boot
    source: The table of boots
    keys: {form: form, size: size, has_shaft: shaft != "none"}
    columns: {boot: Boot, set: Boot set}
