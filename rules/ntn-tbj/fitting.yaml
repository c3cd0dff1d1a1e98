ordering:
  tables:
    flange_fits:
      title: Tolerances of the semi-finished flange
      source: Dimension table of semi-finished flanges
      keys: [series]
      columns: {recess: The recess may be larger by, circle: Tolerance of the bolt circle}

fitting:
  - title: Tightening torque
    source: 7.3, Table 8
    when: &flanged end in ["flange", "semi_finished"]
    text: >-
      Tighten the {flange.N} bolts {bolts.size} of each flange to {bolts.tightening}. Tighten them again after the
      trial run and at each regular inspection.
  - title: Fit of the flange
    source: The dimension tables
    when: *flanged
    text: >-
      The spigot is {flange.F} h9. The recess for it in NTN's flange may be larger than that by up to
      {flange_fits.recess}. The bolt circle is {flange.D} ± {flange_fits.circle}.
  - title: Boring the semi-finished flange
    source: Dimension table of semi-finished flanges
    when: *flanged
    text: >-
      Bore it to at most {semi_finished_flange.Xd}, concentric with the hub's outer diameter of
      {semi_finished_flange.Z} within a diameter of 0.1 mm.
  - title: Fit of the bore
    source: Notes to the dimension tables
    when: rated(bore)
    text: The bore is {bore} H7. The catalog prints no tolerance for the shaft in it.
  - title: Pin hole
    source: 7.1, Table 7
    when: rated(bore)
    text: >-
      Drill a pin hole of {pin_diameter}, larger by at most {pin_holes.oversize} and off centre by at most
      {pin_holes.off_centre}.
  - title: Grease
    source: 1 and 7.6
    text: >-
      The joint comes filled and sealed, and the catalog prints no interval for greasing at any duty. If you open
      or refill it, use the grease that NTN recommends for it.
  - title: Clearance around the boot
    source: Notes to the dimension tables
    text: Leave at least 5 mm between the boot and any cover or frame.
  - title: Alignment
    source: "7.2"
    when: form == "double"
    text: Mount it with an offset of at most {allowed_offset}.
  - title: Sliding spline
    source: Table 2, note 3
    when: shaft == "spline"
    text: Do not draw it out by more than {shaft_series.extension}, or the splined shaft may come out.
  - title: Handling
    source: "7.1"
    text: >-
      Never bend it beyond {angles.static}, its allowable angle at rest. Do not strike it, stand on it or scratch its boot.
      Fit a guard.
  - title: Storage
    source: "7.7"
    text: Keep it dry, covered and lying flat, and do not stack its boxes. Inspect the boot and the grease before use.
