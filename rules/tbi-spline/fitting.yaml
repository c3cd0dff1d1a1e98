ordering:
  values:
    nut_diameter:
      title: Outer diameter of the nut
      unit: mm
      source: &sizes The size tables of 3-1 and 3-2
      cases:
        - {when: type == "SLF", formula: slf.D}
        - {when: type == "SLT", formula: slt.D}
        - {when: type == "SOF", formula: sof.D}
        - formula: sot.D
    keyway_width:
      title: Width of the keyway
      unit: mm
      source: *sizes
      cases: [{when: type == "SLT", formula: slt.b}, formula: sot.b]
    keyway_depth:
      title: Depth of the keyway
      unit: mm
      source: *sizes
      cases: [{when: type == "SLT", formula: slt.t}, formula: sot.t]
    hole_diameter:
      title: Diameter of the mounting holes
      unit: mm
      source: *sizes
      cases: [{when: type == "SLF", formula: slf.X}, formula: sof.X]
    trips_between_greasings:
      title: Return trips between greasings
      source: 2-6
      basis: derived
      formula: floor(greasing_interval / (2 * travel))
    hours_between_greasings:
      title: Running hours between greasings
      unit: h
      source: 2-6
      basis: derived
      formula: greasing_interval / mean_velocity

fitting:
  - title: Greasing interval
    source: 2-6
    text: >-
      Refill or renew the grease after {greasing_interval} of travel, for which the catalog reckons six to twelve
      months. Put it into the nut or on the shaft's grooves.
  - title: Greasing interval for this duty
    source: 2-6
    when: states_mean_velocity
    text: With this stroke and cycle rate, {greasing_interval} takes {hours_between_greasings} of running.
  - title: Greasing interval for this duty
    source: 2-6
    when: states_travel and not states_mean_velocity
    text: With this stroke, {greasing_interval} takes {trips_between_greasings} return trips. Give cycle_rate to have it in hours.
  - title: Greasing interval for this duty
    source: 2-6
    when: not states_travel
    text: Give stroke and cycle_rate to have it in hours.
  - title: Grease
    source: 2-8-1 (7) and 2-8-2
    text: >-
      Clean off the rust-preventive oil and lubricate before the first run, and clear away chips before each
      greasing. Do not mix lubricants. The catalog names no grease and no amount.
  - title: Special lubricant
    source: 2-8-2 (3)
    when: >-
      (given(environment) and environment not in ["normal", "coolant"]) or (given(temperature) and temperature > 80 degC)
      or (known(min_temperature) and min_temperature < 0 degC)
    basis: inferred
    text: A usual lubricant may not serve in these surroundings, so ask TBI MOTION which to use, and how often.
  - title: Fit of the nut
    source: 2-9-1, Table 2.9.1
    text: >-
      Bore the housing to {nut_diameter} H7 for general use. The table's other fit is J6, and its misprinted
      condition seems to mean precise work.
  - title: Keyway
    source: *sizes
    when: type in ["SLT", "SOT"]
    text: The nut's keyway is {keyway_width} H8 wide and {keyway_depth} deep, or up to 0.05 mm deeper.
  - title: Tightening torque
    source: *sizes
    when: type in ["SLF", "SOF"]
    text: The flange's holes are {hole_diameter}. The catalog prints no bolts and no torque for them.
  - title: Shaft
    source: Tables 3.1.1 and 3.2.1
    text: The shaft is {shafts.outer} h7. An end that is turned round may be at most {shafts.minor}.
  - title: Mounting the nut
    source: 2-9-2, 2-9-3 and Table 2.9.3
    text: >-
      Push the nut in slowly with a jig whose diameter di is {shafts.jig}, clear of its side plates and seals.
      Secure it along the shaft.
  - title: Handling
    source: 2-8-1
    text: Do not take it apart, drop it or strike it. When it is tilted, the nut or the shaft may slide off.
  - title: Storage
    source: 2-8-3
    text: Keep it level in its wrapping, away from heat, cold and damp.
