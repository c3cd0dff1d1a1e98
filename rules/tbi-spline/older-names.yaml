# House rules that were written for format 2 of this family still load.
since_format_2:
  gained:
    [advised_preload, allowed_end_shear, allowed_end_speed, allowed_loaded_speed, axial_force, bare_critical_speed,
     beam_bending, beam_deflection, beam_end, beam_load, carriage_moment, carried_mass, case_deflection, centre_moment,
     cycle_acceleration, density, depth_between_nuts, end_bore, end_reach, enters_between_nuts, flexibility, free_end,
     free_length, gentlest_acceleration, held_as, in_one_plane, inertia, inner_deflection, inner_flexibility, is_level,
     length_to_payload, life_left, loaded_critical_speed, longest_cantilever, machine_end_moment, machine_mean_load,
     magnification, mean_arm, mean_payload_load, mean_side_force, moment_lever, moment_share, offset_torque, other_end,
     outer_arm, peak_couple, point_inertia, possible_spacing, ramp_couple, ramp_load, ramp_share, rounding,
     safety_factor, sag, shaft_mass, shaft_slides, shaft_weight, side_acceleration, side_force, spacing, spacing_band,
     spin_acceleration, spin_up_time, states_travel, static_weight_load, steady_couple, steady_force, steady_load,
     stray_deflection, stray_moment, tip_by_couple, tip_deflection, tip_flexibility, tool_length, turned_end_moment,
     turns, unbalance, unbalance_force, unspanned_overhang, weight_moment, whirls]

# No rule of the family reads these, but such house rules may.
values:
  machine_min_radial_load:
    title: Radial load on the nearer nut, drawn in
    unit: N
    source: 2-3, the horizontal example
    cases:
      - {when: spacing > 0 mm, formula: machine_radial_load - side_force * retraction / spacing}
      - formula: side_force
  mean_lift_moment:
    title: Mean moment of the six phases
    unit: N*m
    source: 2-2-3
    formula: cbrt(ramp_share * ramp_couple^3 + (1 - ramp_share) * steady_couple^3)
  travelling_couple_deflection:
    title: Deflection under the moment, wherever it acts
    unit: mm
    source: Table 2.1.1
    basis: derived
    cases:
      - {when: support == "fixed_fixed", formula: machine_moment * span^2 / (61.9 * stiffness)}
      - formula: machine_moment * span^2 / (sqrt(243) * stiffness)
  worst_deflection:
    title: Deflection if the largest moment acted over the whole span
    unit: mm
    source: 2-1-5
    basis: derived
    cases:
      - {when: deflection_ends == "fixed_free", formula: bending_moment * span^2 / (2 * stiffness)}
      - formula: bending_moment * span^2 / (8 * stiffness)
