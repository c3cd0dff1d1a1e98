tables:
  parts:
    title: Parts
    source: 3-1 and 3-2
    columns:
      ordered_as: Pattern of the number to order
      type: Type of nut
      series: Series
      size: Nominal diameter
      ball_rows: {title: Rows of balls, symbol: i}
  ratings:
    title: Ratings
    source: The size tables of 3-1 and 3-2
    keys: {number: part}
    columns:
      C: {title: Dynamic load rating, symbol: C}
      C0: {title: Static load rating, symbol: C0}
      CT: {title: Dynamic torque rating, symbol: CT}
      C0T: {title: Static torque rating, symbol: C0T}
      MA1: {title: Static moment of one nut, symbol: MA1}
      MA2: {title: Static moment of two nuts in contact, symbol: MA2}
      nut_mass: Mass of a nut
  sections:
    title: Section of the shaft
    source: Tables 2.1.2 and 2.1.3
    keys: [series, size, shaft]
    columns:
      I: {title: Second moment of area, symbol: I}
      Ip: {title: Polar second moment of area, symbol: Ip}
      Z: {title: Section modulus, symbol: Z}
      Zp: {title: Polar section modulus, symbol: Zp}
  shafts:
    title: Shaft
    source: Tables 3.1.1, 3.1.2, 3.2.1, 3.2.2 and 2.9.3
    keys: [series, size]
    columns:
      minor: {title: Minor diameter, symbol: d1}
      outer: Outer diameter
      undersize: Outer diameter may be smaller by
      ball: Ball diameter
      solid_mass: Mass of a solid shaft
      bore: Bore of a hollow shaft
      hollow_mass: Mass of a hollow shaft
      jig: Diameter of the mounting jig
  moment_factors:
    title: Equivalent factor
    source: Table 2.2.3
    keys: [series, size]
    columns: {one: K for one nut, several: K for nuts in contact}
  contact_factors:
    title: Contact factor
    source: Table 2.2.1
    keys: {nuts: nuts_in_contact}
    columns: {fc: Contact factor of the table}
  load_factors:
    title: Load factor
    source: Table 2.2.2
    along: {by: proved_velocity, column: velocity, between: next, before_first: first}
    columns: {lowest: Lowest load factor of the band, highest: Highest load factor of the band}
  supports:
    title: End supports
    source: 2-1-6
    keys: {support: held_as}
    columns:
      factor: {title: Factor of the end supports, symbol: λ}
      by_force: Factor of the deflection under a force
      by_moment: Factor of the turn under a moment
      sag: Factor of the deflection under a uniform load
      weight_moment: Factor of the moment under a uniform load
  runout:
    title: Runout
    source: Table 2.5.1
    layout: grid
    keys: [size, accuracy]
    along: {by: length, between: next, before_first: first}
    columns: {runout: Largest runout of the nut}
  end_squareness:
    title: Squareness of the shaft end by grade
    source: Table 2.5.2
    keys: [size]
    columns:
      N: Squareness of the shaft end, grade N
      H: Squareness of the shaft end, grade H
      P: Squareness of the shaft end, grade P
  concentricity:
    title: Concentricity of the mounting seat by grade
    source: Table 2.5.3
    keys: [size]
    columns:
      N: Concentricity of the mounting seat, grade N
      H: Concentricity of the mounting seat, grade H
      P: Concentricity of the mounting seat, grade P
  flange_squareness:
    title: Squareness of the flange by grade
    source: Table 2.5.4
    keys: [size]
    columns:
      N: Squareness of the flange, grade N
      H: Squareness of the flange, grade H
      P: Squareness of the flange, grade P
  clearance:
    title: Rotational clearance by preload
    source: Table 2.4.2
    keys: [size]
    columns:
      P0: Rotational clearance, preload P0
      P1: Rotational clearance, preload P1
      P2: Rotational clearance, preload P2
  # The drawings are lost, so a letter is named only where its heading or the figures prove it:
  # the holes X lie on W, between D and A, and only flanged nuts have A.
  slf:
    title: Nut
    source: Size table SLF
    keys: {number: part}
    columns:
      D: Outer diameter of the nut (D)
      L: Length of the nut (L)
      A: Flange diameter (A)
      B: Dimension B of the catalog's drawing
      F: Dimension F of the catalog's drawing
      Q: Oil hole (Q)
      W: Bolt circle (W)
      X: Mounting hole diameter (X)
      Y: Dimension Y of the mounting holes, in the catalog's drawing
      Z: Dimension Z of the mounting holes, in the catalog's drawing
  slt:
    title: Nut
    source: Size table SLT
    keys: {number: part}
    columns:
      D: Outer diameter of the nut (D)
      L: Length of the nut (L)
      S: Dimension S of the catalog's drawing
      L1: Dimension L1 of the catalog's drawing
      Q: Oil hole (Q)
      b: Width of the keyway (b)
      t: Depth of the keyway (t)
  sof:
    title: Nut
    source: Size table SOF
    keys: {number: part}
    columns:
      D: Outer diameter of the nut (D)
      L: Length of the nut (L)
      A: Flange diameter (A)
      B: Dimension B of the catalog's drawing
      E: Dimension E of the catalog's drawing
      H: Dimension H of the catalog's drawing
      W: Bolt circle (W)
      X: Mounting hole diameter (X)
  sot:
    title: Nut
    source: Size table SOT
    keys: {number: part}
    columns:
      D: Outer diameter of the nut (D)
      L: Length of the nut (L)
      S: Dimension S of the catalog's drawing
      L1: Dimension L1 of the catalog's drawing
      b: Width of the keyway (b)
      t: Depth of the keyway (t)

facts:
  - {group: Part number, show: [type, series, size, ball_rows, shaft, nuts]}
  - {group: Ratings, show: [ratings, moment_factors, sections]}
  - {group: Mass and inertia, show: mass}
  - {group: Dimensions, show: shafts}
  - {group: Dimensions, when: type == "SLF", show: slf}
  - {group: Dimensions, when: type == "SLT", show: slt}
  - {group: Dimensions, when: type == "SOF", show: sof}
  - {group: Dimensions, when: type == "SOT", show: sot}
  - {group: Accuracy, show: [runout.runout, clearance, end_squareness, concentricity]}
  - {group: Accuracy, when: 'type in ["SLF", "SOF"]', show: flange_squareness}
  - {group: Mounting, show: greasing_interval}
