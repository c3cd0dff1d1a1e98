tables:
  parts:
    title: Parts
    source: 5, and the dimension tables
    columns:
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

  single_boss:
    title: SB
    source: Dimension table SB
    keys: [series, bore]
    columns: {U: Boot diameter U, A: Length A, P: Joint centre P}
  single_flange:
    title: SF
    source: Dimension table SF
    keys: [series, bore]
    columns: {A: Length A}
  single_semi_finished:
    title: SFF
    source: Dimension table SFF
    keys: [series, bore]
    columns: {La: Length La}
  single_welded:
    title: SBW
    source: Dimension table SBW
    keys: [series]
    columns: {U: Boot diameter U, Aw: Length Aw}
  double_boss:
    title: DB
    source: Dimension table DB
    keys: [series, bore]
    columns: {A: Length A, Sc: Allowable offset Sc}
  double_flange:
    title: DF
    source: Dimension table DF
    keys: [series]
    columns: {A: Length A, Sc: Allowable offset Sc}
  double_semi_finished:
    title: DFF
    source: Dimension table DFF
    keys: [series]
    columns: {La: Length La, Sc: Allowable offset Sc}
  double_welded:
    title: DBW
    source: Dimension table DBW
    keys: [series]
    columns: {Aw: Length Aw, Sc: Allowable offset Sc}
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
  semi_finished_flange:
    title: Semi-finished flange
    source: Dimension table of semi-finished flanges
    keys: [series]
    columns: {X: Pilot bore X, Xd: Largest bore Xd}

  bolts:
    title: Flange bolts
    source: Table 8, and the table of bolts
    keys: [series]
    columns: {tightening: Tightening torque}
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
  race_pins:
    title: Pin of the outer race
    source: "8"
    keys: [series, m_variant]
  single_boots:
    title: Boot
    source: "8"
    keys: [series, m_variant]
  double_boots:
    title: Boot of a double joint
    source: "8"
    keys: [series]
