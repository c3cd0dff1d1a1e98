# All that acts at the payload: weight, starting, spinning and driving. It comes to one force
# across the shaft, one couple, one force along it and one torque, which every check of a machine reads.
values:
  gravity:
    title: Standard gravity
    symbol: g
    unit: m/s^2
    source: 2-3
    formula: 9.80665 m/s^2
    note: The examples round it to 9.81.
  carried_mass:
    title: Mass that the shaft carries
    symbol: m
    unit: kg
    source: 2-3
    cases:
      - when: not is_arranged
        formula: nut_sets * stated_radial_load / gravity
        basis: derived
        note: The radial load is taken for a weight.
      - {when: arrangement == "lift", formula: sum(item.mass for item in masses)}
      - formula: payload / gravity
  unbalance:
    title: Mass times its distance from the shaft's axis
    symbol: U
    unit: kg*mm
    source: 2-3
    cases:
      - when: arrangement == "lift"
        formula: >-
          max(abs(sum(item.mass * item.arm for item in masses if item.carried != "down")),
          abs(sum(item.mass * item.arm for item in masses if item.carried != "up")))
      - formula: payload * abs(eccentricity) / gravity

  # The force across the shaft
  steady_force:
    title: Force across the shaft that does not turn with it
    symbol: F0
    unit: N
    source: 2-3
    cases:
      - {when: is_level, formula: payload}
      - {when: shaft_slides, formula: carried_mass * side_acceleration, basis: derived}
      - formula: 0 N
  whirls:
    title: An unbalanced mass turns with the shaft
    source: 2-1-6
    basis: derived
    formula: is_arranged and turns and unbalance > 0 kg*mm
  unbalance_force:
    title: Force of the unbalance
    symbol: Fu
    unit: N
    source: 2-1-6
    basis: derived
    formula: unbalance * sqrt((speed / 1 rad)^4 + (spin_acceleration / 1 rad)^2) * magnification
  magnification:
    title: Growth of the unbalance as the shaft bends
    source: 2-1-6
    basis: derived
    formula: 1 / (1 - min(speed / loaded_critical_speed, safety_factor)^2)
  side_force:
    title: Largest force across the shaft
    symbol: F
    unit: N
    source: 2-3
    cases:
      - {when: whirls, formula: steady_force + unbalance_force, basis: derived}
      - formula: steady_force
  mean_side_force:
    title: Force across the shaft, as a mean over a turn
    symbol: Fm
    unit: N
    source: 2-2-3
    cases:
      - when: whirls
        formula: sqrt(sqrt(steady_force^4 + 4 * steady_force^2 * unbalance_force^2 + unbalance_force^4))
        basis: derived
        note: The mean of the fourth power, which is a little above that of the cube.
      - formula: steady_force

  # The couple of a mass that is driven beside its centre of gravity
  rising_unbalance:
    title: Masses times their arms from the drive, going up
    symbol: Uup
    unit: kg*mm
    source: &vertical 2-3, the vertical example
    cases:
      - when: arrangement == "lift"
        formula: abs(sum(item.mass * (item.arm + drive_offset) for item in masses if item.carried != "down"))
      - formula: unbalance
  falling_unbalance:
    title: Masses times their arms from the drive, going down
    symbol: Udown
    unit: kg*mm
    source: *vertical
    cases:
      - when: arrangement == "lift"
        formula: abs(sum(item.mass * (item.arm + drive_offset) for item in masses if item.carried != "up"))
      - formula: unbalance
  down_starting:
    {title: "Moment going down, starting", symbol: Mda, unit: N*m, source: *vertical, formula: falling_unbalance * abs(gravity - acceleration)}
  down_steady:
    {title: "Moment going down, steady", symbol: Mdc, unit: N*m, source: *vertical, formula: falling_unbalance * gravity}
  down_stopping:
    {title: "Moment going down, stopping", symbol: Mdd, unit: N*m, source: *vertical, formula: falling_unbalance * (gravity + acceleration)}
  up_starting:
    {title: "Moment going up, starting", symbol: Maa, unit: N*m, source: *vertical, formula: rising_unbalance * (gravity + acceleration)}
  up_steady:
    {title: "Moment going up, steady", symbol: Mac, unit: N*m, source: *vertical, formula: rising_unbalance * gravity}
  up_stopping:
    {title: "Moment going up, stopping", symbol: Mad, unit: N*m, source: *vertical, formula: rising_unbalance * abs(gravity - acceleration)}
  peak_couple:
    title: Largest couple
    symbol: C
    unit: N*m
    source: *vertical
    cases:
      - {when: is_level and unbalance == 0 kg*mm, formula: 0 N*m}
      - {when: is_level, formula: unbalance * acceleration, basis: derived, note: A payload to one side is started and stopped.}
      - {when: rising_unbalance + falling_unbalance == 0 kg*mm, formula: 0 N*m}
      - formula: max(up_starting, down_stopping)
  ramp_couple:
    title: Mean couple in starting and stopping
    symbol: Ca
    unit: N*m
    source: 2-2-3
    cases:
      - {when: is_level, formula: peak_couple}
      - formula: cbrt((down_starting^3 + down_stopping^3 + up_starting^3 + up_stopping^3) / 4)
  steady_couple:
    title: Mean couple at a steady speed
    symbol: Cc
    unit: N*m
    source: 2-2-3
    cases:
      - {when: is_level, formula: 0 N*m}
      - formula: cbrt((down_steady^3 + up_steady^3) / 2)
  in_one_plane:
    title: The force and the couple can bend the shaft the same way
    source: 2-3
    basis: derived
    formula: not is_level or turns or peak_couple == 0 N*m
    note: Otherwise the weight bends it downwards, and a start sideways.

  # Only an upright shaft that slides carries its payload along its own axis.
  axial_force:
    title: Force along the shaft
    symbol: Fa
    unit: N
    source: *vertical
    cases:
      - {when: is_arranged and arrangement == "lift_and_turn", formula: carried_mass * (gravity + acceleration)}
      - formula: 0 N

  # The torque
  machine_torque:
    title: Torque from the machine
    unit: N*m
    source: 2-3
    cases:
      - {when: not is_arranged, formula: 0 N*m}
      - {when: turns, formula: offset_torque + inertia * spin_acceleration / 1 rad, basis: derived}
      - formula: offset_torque
  offset_torque:
    title: Torque of the force on a payload that lies to one side
    unit: N*m
    source: 2-3, the horizontal example
    cases:
      - {when: arrangement == "lift", formula: 0 N*m}
      - formula: steady_force * abs(eccentricity)
