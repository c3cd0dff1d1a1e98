# The speeds at which a drive resonates in torsion. Only catalog 5603 prints a margin.
document: NTN 5603-V/J
shared: true

inputs:
  torsional_natural_speed:
    title: Torsional natural speed
    kind: rotational_speed
    class: optional
    positive: true
    excludes: torsional_natural_frequency
    by_unit: {rps: torsional_natural_frequency}
    help: The joint's speed at which the drive resonates in torsion. A figure in Hz counts as the frequency.
  torsional_natural_frequency:
    title: Torsional natural frequency
    kind: frequency
    unit: Hz
    class: optional
    positive: true
    help: The drive's own frequency in torsion. An engine or a pump reaches it with several pulses a turn.
  pulses_per_turn:
    title: Pulses a turn
    kind: number
    default: 1
    positive: true
    help: >-
      Plunger strokes, or else firings, for one turn of the joint. An engine is taken to have four strokes
      and no gears, and always so beside a pump.

withdrawals:
  - {default_of: pulses_per_turn, when: plunger_pump, because: a pump pulses once for each plunger}
  - {default_of: pulses_per_turn, when: has_engine, because: each cylinder fires every other turn, instead: cylinders / 2}

irrelevant:
  - inputs: pulses_per_turn
    when: not given(torsional_natural_frequency)
    because: no natural frequency is given
  - inputs: [torsional_natural_speed, torsional_natural_frequency, pulses_per_turn]
    when: at_rest
    because: at rest nothing resonates

values:
  knows_resonance:
    title: The drive's resonance is given
    source: Handling 2 (5)
    formula: given(torsional_natural_speed) or given(torsional_natural_frequency)
  resonant_speed:
    title: Speed at which the drive resonates
    unit: rpm
    source: Handling 2 (5)
    cases:
      - {when: given(torsional_natural_speed), formula: torsional_natural_speed}
      - {formula: natural_turns / pulses_per_turn, basis: derived}
  natural_turns:
    title: Speed that makes one turn in a natural period
    unit: rpm
    source: Handling 2 (5)
    basis: derived
    formula: torsional_natural_frequency * 1 revolution
  lowest_speed:
    title: Lowest running speed
    unit: rpm
    source: Handling 2 (5)
    cases:
      - {when: given(min_speed), formula: min_speed}
      - formula: speed
  highest_below_resonance:
    title: 30% below the resonance
    unit: rpm
    source: Handling 2 (5)
    formula: 0.7 * resonant_speed
  lowest_above_resonance:
    title: 30% above the resonance
    unit: rpm
    source: Handling 2 (5)
    formula: 1.3 * resonant_speed
  clears_first_order:
    title: One pulse a turn is 30% away from the natural frequency too
    source: Handling 2 (5)
    basis: derived
    formula: speed <= 0.7 * natural_turns or lowest_speed >= 1.3 * natural_turns
  firing_speed:
    title: Speed at which the engine fires at the natural frequency
    unit: rpm
    source: Handling 2 (5)
    basis: derived
    formula: natural_turns / (cylinders / 2)
  clears_firing_order:
    title: The engine's firing is 30% away from the natural frequency too
    source: Handling 2 (5)
    basis: derived
    formula: speed <= 0.7 * firing_speed or lowest_speed >= 1.3 * firing_speed
