# House rules that were written for format 2 of this family still load.
since_format_2:
  renamed: {shaft_diameter: tube_diameter}
  gained:
    [best_length, centres_along, clears_firing_order, clears_first_order, constant_power, cycle_torque, drawn_out,
     driven_shaft_diameter, driver_peak, driver_peak_factor, driver_power, end_length, firing_speed, fitted_length,
     fitted_step, highest_below_resonance, hub_diameter, hubs, inward_share, is_made_length, is_mounted_off_length,
     joints_per_driver, knows_centres, knows_resonance, largest_bore, least_offset_angle, length_at_position,
     longest_need, lowest_above_resonance, lowest_speed, max_backlash, may_gain_torque, min_speed, misfit,
     natural_turns, nearest_length, needed_length, offset_x, offset_y, positions, presumed_max_length,
     presumed_min_length, pulses_per_turn, pushed_in, resonant_speed, service_peak, shaft_angle, shortest_need,
     slides_in_service, span, standard_make_speed, start_peak, start_time, start_torque, states_offset, static_torque,
     torque_gain, torsional_natural_frequency, tube_diameter, true_misfit]
