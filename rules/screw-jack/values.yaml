tables:
  parts:
    title: Parts
    source: Basic specifications, E-68 and E-76
    columns: {type: "Type: JTA has a trapezoidal screw, JTB a ball screw", size: Size}
  specs:
    title: Basic specifications
    source: Basic specifications, E-68 and E-76
    layout: columns
    keys: {number: part}
    columns:
      capacity: {title: Nominal capacity, symbol: Wn}
      screw_diameter: Screw diameter
      root_diameter: {title: Root diameter, symbol: d}
      pitch: {title: Pitch, symbol: p}
      max_speed: Highest input speed
      screw_torque: Screw torque at the nominal capacity
      no_load_torque: {title: No-load input torque, symbol: T0}
      reverse_load: Allowable reverse load
      static_load: Allowable load at rest
      mass: Mass at a 300 mm stroke, roughly
  gears:
    title: Worm gear
    source: Basic specifications, E-68 and E-76
    keys: {number: part, ratio: ratio}
    columns:
      reduction: {title: Reduction, symbol: i}
      travel: Travel for a turn of the input, as printed
      starting_torque: {title: Starting torque at the nominal capacity, symbol: Ts}
      holding_torque: {title: Holding torque at the nominal capacity, symbol: Th}
  basic_efficiency:
    title: Efficiency
    source: Basic specifications, E-68 and E-76
    layout: grid
    keys: {number: part, ratio: ratio}
    along: {by: worm_speed, between: lower, before_first: first}
    columns: {efficiency: Efficiency at 30 or 1800 rpm}
  capacity_load:
    title: Load at speed
    source: JTB capacity tables, E-77
    layout: grid
    keys: {number: part, ratio: ratio}
    along: {by: worm_speed, between: lower, before_first: first}
    columns: {load: Allowable load at this speed}
  capacity_efficiency:
    title: Efficiency at speed
    source: JTB capacity tables, E-77
    layout: grid
    keys: {number: part, ratio: ratio}
    along: {by: worm_speed, between: lower}
    columns: {efficiency: Efficiency at this speed}
  printed_speeds:
    title: Printed speeds
    source: JTB capacity tables, E-77
    along: {by: slowest_worm_speed, column: up_to, between: next, before_first: first}
    columns: {speed: The next input speed that has a column}
  supports:
    title: End supports
    source: Allowable axial load, E-69 and E-79
    keys: [support]
    columns: {n: {title: Factor of the end supports, symbol: nr}}
  # The drawings are lost, so a letter is named only where the notes or the figures prove it. U, T and V are
  # a shaft with its standard key. X holes O fit on PD between ID and OD, and change with the kind of screw.
  # Y holes Z are clearance holes of standard bolts, and do not.
  jta_small:
    title: Outline
    source: E-71
    layout: columns
    keys: {number: part}
    columns:
      <<: &outline
        A: Dimension A of the catalog's drawing
        AB: Half of dimension A (AB)
        H: Dimension H of the catalog's drawing
        HL: Dimension HL of the catalog's drawing
        J: Dimension J of the catalog's drawing
        K: Dimension K of the catalog's drawing
        L: Dimension L of the catalog's drawing
        D: Dimension D of the catalog's drawing
        P2: Dimension P2 of the catalog's drawing
        CC: Dimension CC of the catalog's drawing
        E: Dimension E of the catalog's drawing
        F1: Dimension F1 of the catalog's drawing
        F2: Dimension F2 of the catalog's drawing
        M: Dimension M of the catalog's drawing
        N: Dimension N of the catalog's drawing
        HS: Dimension HS of the catalog's drawing
        I: Dimension I of the catalog's drawing
        G: Dimension G of the catalog's drawing
        R: Dimension R of the catalog's drawing
        U: Input shaft diameter (U)
        T: Width of the input shaft's key (T)
        V: Input shaft over its key (V)
        Y: Number of mounting holes (Y)
        Z: Mounting hole diameter (Z)
        ID: Body diameter of the travelling nut (ID)
        OD: Flange diameter of the travelling nut (OD)
        PD: Bolt circle of the travelling nut (PD)
        X: Number of holes in the travelling nut (X)
        O: Hole diameter in the travelling nut (O)
      HM: Dimension HM of the catalog's drawing
      d1: Dimension d1 of the catalog's drawing
      L1: Dimension L1 of the catalog's drawing
      P: Dimension P of the catalog's drawing
  jta_large:
    title: Outline
    source: E-72 and E-73
    layout: columns
    keys: {number: part}
    columns:
      <<: *outline
      H1: Dimension H1 of the catalog's drawing
      P1: Dimension P1 of the catalog's drawing
      SD: Screw diameter and pitch (SD)
  jtb_small:
    title: Outline
    source: E-82
    layout: columns
    keys: {number: part}
    columns:
      <<: *outline
      HM: Dimension HM of the catalog's drawing
      d1: Dimension d1 of the catalog's drawing
      L1: Dimension L1 of the catalog's drawing
      P1: Dimension P1 of the catalog's drawing
      B: Dimension B of the travelling nut, in the catalog's drawing
      W: Dimension W of the travelling nut, in the catalog's drawing
  jtb_large:
    title: Outline
    source: E-83
    layout: columns
    keys: {number: part}
    columns:
      <<: *outline
      H1: Dimension H1 of the catalog's drawing
      P1: Dimension P1 of the catalog's drawing
      SD: Screw diameter and pitch (SD)
      B: Dimension B of the travelling nut, in the catalog's drawing
      W: Dimension W of the travelling nut, in the catalog's drawing

values:
  travel_per_turn:
    title: Travel for a turn of the input
    symbol: s
    unit: mm
    source: Basic specifications, E-68 and E-76
    formula: specs.pitch / gears.reduction
  worm_speed:
    title: Input speed
    symbol: n
    unit: rpm
    source: Basic specifications, E-68 and E-76
    cases:
      - {when: given(input_speed), formula: input_speed}
      - {when: not given(lift_speed), formula: "missing(input_speed, lift_speed)"}
      - when: rated(printed_speeds.speed) and printed_speeds.speed <= (lift_speed + lift_rounding) / travel_per_turn * 1 turn
        formula: printed_speeds.speed
        note: To the digits that the tables print, the lift speed is that of this column.
      - formula: lift_speed / travel_per_turn * 1 turn
  lift_rounding:
    title: Rounding of the printed lift speeds
    unit: m/min
    source: JTB capacity tables, E-77
    formula: 0.0005 m/min
  slowest_worm_speed:
    title: Lowest input speed that rounds to this lift speed
    unit: rpm
    source: JTB capacity tables, E-77
    basis: derived
    formula: (lift_speed - lift_rounding) / travel_per_turn * 1 turn
  moving_load:
    title: Largest load while moving
    symbol: W
    unit: N
    source: Basic specifications, E-68 and E-76
    cases:
      - {when: given(reverse_load), formula: "max(load, reverse_load)", basis: derived}
      - formula: load
  largest_load:
    title: Largest load, moving or at rest
    unit: N
    source: Allowable axial load, E-69 and E-79
    cases:
      - {when: given(static_load), formula: "max(load, static_load)"}
      - formula: load

facts:
  - {group: Part number, show: [type, size]}
  - {group: Ratings, show: [specs, gears]}
  - {group: Dimensions, when: 'type == "JTA" and size in [5, 10]', show: jta_small}
  - {group: Dimensions, when: type == "JTA" and size >= 25, show: jta_large}
  - {group: Dimensions, when: type == "JTB" and size <= 10, show: jtb_small}
  - {group: Dimensions, when: type == "JTB" and size >= 25, show: jtb_large}

errata:
  jta-ratio-cells:
    source: E-68
    problem: The JTA ratio rows have 15 cells for 16 sizes.
    resolution: 7.67 and 23 for sizes 025 to 200, as pitch over travel shows
  jta-speed-cells:
    source: E-68
    problem: The JTA row of highest input speeds has 17 cells for 16 sizes.
    resolution: Aligned to the right, the stricter reading, so 1,200 rpm for 750 and 900 rpm for 1000 and 1250
  jtb-short-rows:
    source: E-76
    problem: The JTB rows of ratio, travel and efficiency have 7 cells for 8 sizes.
    resolution: Size 200 shares the cells of 150, as the capacity tables confirm
  efficiency-labels:
    source: E-68 and E-76
    problem: Both rows of each pair of efficiencies are labelled 1800 rpm.
    resolution: The upper row is at 30 rpm
  pi:
    source: The buckling examples, E-69 and E-79
    problem: The examples take π as 3.14.
    resolution: π itself, which allows 0.1% more
