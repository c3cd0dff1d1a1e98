# What the load cases do to the nuts and to the shaft.
tables:
  beam_bending: &beam
    title: Bending under a travelling load
    source: Table 2.1.1, extended to any place on the span
    basis: derived
    layout: grid
    keys: {held_as: held_as, band: spacing_band}
    along: {by: moment_share, between: linear}
    columns: {factor: {title: Largest moment over the beam's load, symbol: kM}}
  beam_end:
    <<: *beam
    title: A clamped end under a travelling load
    columns: {factor: {title: Largest moment at an end over the beam's load, symbol: kE}}
  beam_deflection:
    <<: *beam
    title: Deflection under a travelling load
    columns: {factor: {title: Factor of the largest deflection, symbol: kδ}}

values:
  payload_moment:
    title: Moment of the force about the nearer nut
    unit: N*m
    source: &horizontal 2-3, the horizontal example
    formula: side_force * outer_arm
  machine_moment:
    title: Largest moment that the nuts take between them
    unit: N*m
    source: 2-3
    cases:
      - {when: in_one_plane, formula: payload_moment + peak_couple}
      - {formula: sqrt(payload_moment^2 + peak_couple^2), basis: derived}

  # The nuts
  couple:
    title: Force on each nut from the moment
    unit: N
    source: *horizontal
    cases:
      - {when: spacing > 0 mm, formula: machine_moment / spacing}
      - formula: 0 N
  machine_radial_load:
    title: Radial load on the nearer nut
    unit: N
    source: 2-3
    cases:
      - {when: payload_arm < 0 mm, formula: side_force * (1 + payload_arm / spacing) + couple, basis: derived}
      - formula: side_force + couple
  machine_nut_moment:
    title: Moment on a nut from the machine
    unit: N*m
    source: 2-3
    cases:
      - {when: nut_sets > 1, formula: 0 N*m, note: Nuts that stand apart take it as a couple.}
      - formula: machine_moment
  moment_lever:
    title: Radial load that a unit of moment stands for
    symbol: K
    unit: 1/mm
    source: 2-3
    cases:
      - {when: spacing > 0 mm, formula: 1 / spacing}
      - formula: moment_factor
  mean_arm:
    title: Arm at which the load is its mean over the stroke
    symbol: Lm
    unit: mm
    source: 2-2-3
    formula: payload_arm - min(retraction, payload_arm + spacing) / 3
    note: The load changes steadily with the arm, so this gives (Pmin + 2 Pmax) / 3.
  mean_payload_load:
    title: Mean load on the nearer nut from the force alone
    unit: N
    source: 2-2-3
    formula: mean_side_force * (1 + moment_lever * mean_arm)
  steady_load:
    title: Load on the nearer nut at a steady speed
    unit: N
    source: 2-2-3
    formula: mean_payload_load + moment_lever * steady_couple
  ramp_load:
    title: Load on the nearer nut in starting and stopping
    unit: N
    source: 2-2-3
    cases:
      - {when: in_one_plane, formula: mean_payload_load + moment_lever * ramp_couple}
      - when: spacing > 0 mm
        formula: sqrt(mean_payload_load^2 + (moment_lever * ramp_couple)^2)
        basis: derived
      - formula: mean_side_force + moment_lever * sqrt((mean_side_force * mean_arm)^2 + ramp_couple^2)
        basis: derived
  machine_mean_load:
    title: Mean load on the nearer nut
    unit: N
    source: 2-2-3
    cases:
      - {when: peak_couple == 0 N*m, formula: mean_payload_load}
      - formula: cbrt(steady_load^3 + ramp_share * max(0 N^3, ramp_load^3 - steady_load^3))
        errata: vertical-mean

  # A shaft that slides through its nuts
  enters_between_nuts:
    title: The payload comes between the nuts
    source: 2-3
    basis: derived
    formula: overhang < retraction and spacing > 0 mm
  depth_between_nuts:
    title: Nearest that the payload comes to midway between the nuts, from the nearer
    unit: mm
    source: 2-1-1
    basis: derived
    formula: min(retraction - payload_arm, spacing / 2)
  tip_flexibility:
    title: Deflection of the payload under a unit of force
    unit: mm/N
    source: Table 2.1.1
    basis: derived
    formula: outer_arm^2 * (outer_arm + spacing) / (3 * stiffness)
  inner_flexibility:
    title: Deflection between the nuts under a unit of force there
    unit: mm/N
    source: Table 2.1.1
    cases:
      - {when: enters_between_nuts, formula: spacing^3 / (48 * stiffness)}
      - formula: 0 mm/N
  tip_by_couple:
    title: Deflection of the payload under the couple
    unit: mm
    source: Table 2.1.1
    basis: derived
    formula: peak_couple * outer_arm * (outer_arm / 2 + spacing / 3) / stiffness
  tip_deflection:
    title: Deflection of the payload
    unit: mm
    source: Table 2.1.1
    basis: derived
    cases:
      - {when: in_one_plane, formula: side_force * tip_flexibility + tip_by_couple}
      - formula: sqrt((side_force * tip_flexibility)^2 + tip_by_couple^2)
  inner_deflection:
    title: Deflection between the nuts
    unit: mm
    source: Table 2.1.1
    basis: derived
    formula: side_force * inner_flexibility + machine_moment * spacing^2 / (sqrt(243) * stiffness)

  # A shaft that is held, on which the nuts may stand anywhere
  centre_moment:
    title: Moment about the middle between the nuts
    symbol: Mc
    unit: N*m
    source: 2-1-1
    basis: derived
    formula: machine_moment + side_force * (min(payload_arm, 0 mm) + spacing / 2)
  beam_load:
    title: Load on the beam, as a moment
    symbol: B
    unit: N*m
    source: 2-1-1
    basis: derived
    cases:
      - {when: side_force == 0 N, formula: centre_moment}
      - formula: side_force * span + centre_moment
  moment_share:
    title: Share of the moment in the beam's load
    source: 2-1-1
    basis: derived
    cases:
      - {when: side_force == 0 N, formula: 1}
      - formula: min(1, centre_moment / beam_load)
  spacing_band:
    title: Spacing of the nuts over the span, rounded down
    source: 2-1-1
    basis: derived
    cases:
      - {when: spacing == 0 mm, formula: 0}
      - formula: min(floor(20 * spacing / span) / 20, 0.6)
  span_share:
    title: Largest moment over the beam's load
    symbol: kM
    source: 2-1-1
    basis: derived
    formula: between(beam_bending.factor, beam_bending.factor, support)

  machine_bending:
    title: Bending moment from the machine
    unit: N*m
    source: 2-3
    cases:
      - when: shaft_slides and enters_between_nuts
        formula: max(machine_moment, side_force * depth_between_nuts * (1 - depth_between_nuts / spacing) + peak_couple)
        basis: derived
      - when: shaft_slides or (side_force == 0 N and not (given(span) and given(support)))
        formula: machine_moment
      - {formula: span_share * beam_load, basis: derived}
  machine_end_moment:
    title: Moment at an end of the shaft from the machine
    unit: N*m
    source: 2-1-1
    basis: derived
    cases:
      - {when: shaft_slides, formula: side_force * tool_length + peak_couple, note: The end holds the payload.}
      - {when: given(support), formula: beam_end.factor * beam_load}
      - formula: between(0 N*m, machine_bending, support)
  machine_deflection:
    title: Deflection under the machine's loads
    unit: mm
    source: Table 2.1.1
    basis: derived
    cases:
      - {when: shaft_slides, formula: "max(tip_deflection, inner_deflection)"}
      - formula: between(beam_deflection.factor, beam_deflection.factor, support) * beam_load * span^2 / stiffness
