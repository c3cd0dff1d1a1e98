ordering:
  tables:
    centring:
      title: Centring of the joint on its flange
      source: The dimension tables, and the table of flanges
      keys: [form, size]
      columns:
        diameter: Centring diameter
        joint: Its tolerance on the joint
        flange: Its tolerance on the flange

fitting:
  - title: Tightening torque
    source: Handling 1 (3), Table 1
    when: known(bolts.bolt)
    text: The bolt holes take {bolts.bolt}. Tighten bolts of strength class 8.8 to {tightening.torque}.
  - title: Tightening torque
    source: Handling 1 (3), Table 1
    when: not known(bolts.bolt)
    text: >-
      The size of the bolt holes is not legible in the catalog's text. Take the torque for the bolts that fit,
      of strength class 8.8, from Table 1 on page 50.
  - title: Tightening again
    source: Handling 1 (3)
    text: Tighten the bolts again right after the first run, and after one month.
  - title: Fit of the flange
    source: &fits The dimension tables, and the table of flanges
    when: form == "disc" and rated(centring.diameter)
    text: >-
      The joint is centred on its outer diameter of {centring.diameter}, which may be smaller by up to
      {centring.joint}. The recess in NTN's flange may be larger by up to {centring.flange}.
  - title: Fit of the flange
    source: *fits
    when: form != "disc" and rated(centring.diameter)
    text: The joint's centring diameter is {centring.diameter}, and may be larger by up to {centring.joint}.
  - title: Spigot of the flange
    source: The table of flanges
    when: form != "disc" and known(centring.flange)
    text: On NTN's flange, {centring.diameter} may be smaller by up to {centring.flange}.
  - title: Fit of the flange
    source: *fits
    when: not rated(centring.diameter)
    text: The catalog prints no tolerance for the centring of this size.
  - title: Fit on the mating shaft
    source: The table of flanges
    when: not is_sliding
    text: The catalog prints no tolerance for the hub's bore or its keyway.
  - title: Mounted length
    source: Handling 1 (1)
    when: form != "coupling" or not known(coupling.extension)
    text: Before mounting, check that the span between the flanges suits the joint's length.
  - title: Mounted length
    source: Dimension table PB and PP
    when: form == "coupling" and known(coupling.extension)
    text: The span between the flanges may exceed the joint's length by up to {coupling.extension}, and may not be shorter.
  - title: Grease
    source: Handling 1 (2)
    text: Fill a half to two thirds of the recess in each hub with the grease that comes with the joint.
  - title: Greasing again
    source: Handling 2 (2) and (3)
    text: >-
      The catalog prints no interval for any duty. If grease leaks, refill it, tighten the bolts and renew the
      seals. Use NTN's grease for these joints, and not so much that the boot bulges.
  - title: Mounting
    source: Handling 1 (4)
    when: form == "disc"
    text: Mount the free side first. Seat the gasket undamaged, and keep tools off the boot's metal ring.
  - title: Mounting
    source: Handling 1 (4)
    when: form == "coupling"
    text: Seat the O-ring undamaged.
  - title: Free side
    source: Handling 1 (4)
    when: is_fixed
    text: The free side slides off its shaft easily, so do not let it drop.
  - title: Handling
    source: Handling 1 (4)
    text: >-
      Never bend it beyond {angles.static}, its allowable angle at rest. Do not strike it, or scratch its boot or
      bands. Fit a guard.
  - title: Storage
    source: Handling 5
    text: Keep it dry, covered and lying flat, and do not stack its boxes. Inspect the boot and the grease before use.
