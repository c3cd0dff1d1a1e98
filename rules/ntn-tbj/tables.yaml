tables:
  parts:
    title: Parts
    source: 5, and the dimension tables
    columns:
      ordered_as: Pattern of the number to order
      type: Type
      form: Single joint, double joint or shaft series
      series: Series, which carries the load
      bore: {title: Bore of the boss, symbol: K}
      m_variant: M variant
      end: Mounting end
      shaft: Intermediate shaft
  driver_factors:
    title: Machine factor of the driver
    source: Table 3
    keys: [driver, few_cylinders]
    columns: {K1: {title: Factor of the driver, symbol: K1 driver}}
  driven_factors:
    title: Machine factor of the driven machine
    source: Table 3
    keys: [driven_machine]
    columns: {K1: {title: Factor of the driven machine, symbol: K1 driven}}
  angle_factors:
    title: Angle factor
    source: Table 4
    along: {by: angle, column: angle, between: lower, before_first: first}
    columns: {K2: {title: Angle factor, symbol: K2}}
  capacity:
    title: Torque for a life of 7,200 hours
    source: Table 5
    layout: grid
    keys: [series]
    along: {by: speed, between: lower, before_first: first}
    columns: {torque: {title: Torque for 7200 hours at this speed, symbol: T5}}
  max_torque:
    title: Allowable torques
    source: Table 6
    keys: [series]
    columns:
      static: Allowable torque at rest
      one_way: Allowable peak torque, one direction
      reversing: Allowable peak torque, with frequent starts or reversals
  angles:
    title: Allowable angles
    source: Table 1, and the dimension tables
    keys: [type, series]
    columns: {dynamic: Allowable running angle, static: Allowable angle at rest}

  # The drawings are lost, so a letter is named only where the notes or the figures prove it:
  # A = P + Q = R + Q, La = A + Y, Y = S + Ga, Fa = F, and O runs through the pins of Table 7.
  single_boss:
    title: SB
    source: Dimension table SB
    keys: [series, bore]
    columns:
      <<: &bored
        J: Dimension J of the bored end, in the catalog's drawing
        M: Dimension M of the bored end, in the catalog's drawing
        O: Pin hole diameter (O)
      V: &V Dimension V of the catalog's drawing
      U: Boot diameter U
      A: Length A
      P: Joint centre P
      Q: &Q Joint centre to the end of the torque tube (Q)
      D: Dimension D of the catalog's drawing
      C: Dimension C of the catalog's drawing
      extension: &extension Allowable extension at 0°
      compression: &compression Allowable compression at 0°
      mass: &mass Mass of one joint
  single_flange:
    title: SF
    source: Dimension table SF
    keys: [series, bore]
    columns: {<<: *bored, A: Length A, Q: *Q, V: *V, extension: *extension, compression: *compression, mass: *mass}
  single_semi_finished:
    title: SFF
    source: Dimension table SFF
    keys: [series, bore]
    columns:
      <<: *bored
      La: Length La
      Q: *Q
      V: *V
      extension: *extension
      compression: *compression
      gd2: &gd2 GD² of one joint
      mass: *mass
  single_welded:
    title: SBW
    source: Dimension table SBW
    keys: [series]
    columns:
      <<: *bored
      U: Boot diameter U
      Aw: Length Aw
      Cw: Dimension Cw of the catalog's drawing
      V: *V
      extension: *extension
      compression: *compression
  double_boss:
    title: DB
    source: Dimension table DB
    keys: [series, bore]
    columns:
      <<: *bored
      A: Length A
      Sc: Allowable offset Sc
      C: Dimension C of the catalog's drawing
      D: Dimension D of the catalog's drawing
      U: Dimension U of the catalog's drawing
      W: Boot size (W)
      expansion: &expansion Expansion either way at 0°
      mass: *mass
  double_flange:
    title: DF
    source: Dimension table DF
    keys: [series]
    columns: {A: Length A, Sc: Allowable offset Sc, expansion: *expansion, mass: *mass}
  double_semi_finished:
    title: DFF
    source: Dimension table DFF
    keys: [series]
    columns:
      La: Length La
      Sc: Allowable offset Sc
      A: Length without the semi-finished flanges (A)
      expansion: *expansion
      gd2: *gd2
      mass: *mass
  double_welded:
    title: DBW
    source: Dimension table DBW
    keys: [series]
    columns:
      Aw: Length Aw
      Sc: Allowable offset Sc
      Cw: Dimension Cw of the catalog's drawing
      U: Dimension U of the catalog's drawing
      W: Boot size (W)
      expansion: *expansion
  shaft_series:
    title: Shaft series
    source: Dimension tables BB to FT…F
    keys: {number: part}
    columns:
      diameter: Shaft diameter H or I
      centre: {title: End to joint centre, symbol: P}
      min_length: Shortest length made
      max_length: Longest length made
      extension: Allowable extension
      compression: Allowable compression
      at_length: {title: Length at which mass and GD² are printed, symbol: L0}
      gd2: GD² at the printed length
      gd2_per_100: GD² of each further 100 mm
      mass: Mass at the printed length
      mass_per_100: Mass of each further 100 mm
  longest_shafts:
    title: Longest shaft series
    source: Dimension tables BP and FP
    keys: [series]
    columns: {length: Longest joint shaft made in this series}
  flange:
    title: Flange
    source: Dimension tables SF, DF, FB, FP and FT
    keys: [series]
    columns:
      B: Flange diameter B
      D: Bolt circle D
      N: Number of bolt holes
      E: Bolt hole diameter E
      F: Spigot diameter F
      R: Joint centre R
      G: Height of the spigot (G)
      C: Dimension C of the catalog's drawing
  semi_finished_flange:
    title: Semi-finished flange
    source: Dimension table of semi-finished flanges
    keys: [series]
    columns:
      X: Pilot bore X
      Xd: Largest bore Xd
      number: Semi-finished flange, part number
      B: Diameter of the semi-finished flange (B)
      Fa: Diameter of its recess for the spigot (Fa)
      Ga: Depth of its recess (Ga)
      Y: Length of the semi-finished flange (Y)
      S: Its length without the recess (S)
      Z: Outer diameter of its hub (Z)
      T: Dimension T of the semi-finished flange, in the catalog's drawing
      Ra: Dimension Ra of the semi-finished flange, in the catalog's drawing
      mass: Mass of one semi-finished flange

  bolts:
    title: Flange bolts
    source: Table 8, and the table of bolts
    keys: [series]
    columns:
      tightening: Tightening torque
      size: Size of the flange bolts
      bolt: Hexagon bolt
      washer: Spring washer
      nut: Hexagon nut
      set: Set of bolts, washers and nuts
  backlash:
    title: Backlash
    source: Table 9
    keys: [series]
    columns: {single: Backlash of one joint}
  pin_holes:
    title: Pin hole
    source: Table 7
    keys: {pin: pin_diameter}
    columns: {oversize: Pin hole may be larger by, off_centre: Pin hole may be off centre by}
  tube_pins:
    title: Pin of the torque tube
    source: "8"
    keys: [series, m_variant]
    columns:
      pin: Parallel pin of the torque tube
      ring: Snap ring for the pin of the torque tube
      set: Pin and snap ring of the torque tube, as a set
  race_pins:
    title: Pin of the outer race
    source: "8"
    keys: [series, m_variant]
    columns:
      pin: Parallel pin of the outer race
      ring: Snap ring for the pin of the outer race
      set: Pin and snap ring of the outer race, as a set
  single_boots:
    title: Boot
    source: "8"
    keys: [series, m_variant]
    columns:
      boot: Boot
      large_band: Large boot band
      small_band: Small boot band
      set: Boot set
  double_boots:
    title: Boot of a double joint
    source: "8"
    keys: [series]
    columns: {boot: Boot, band: Boot band, set: Boot set}
