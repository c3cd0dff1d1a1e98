# House rules that were written for format 2 of this family still load.
since_format_2:
  gained:
    [allowed_own_shaft_speed, best_length, centres_along, clears_firing_order, clears_first_order, constant_power,
     cycle_torque, drawn_out, driven_shaft_diameter, driver_peak, driver_peak_factor, driver_power, end_length,
     firing_speed, fitted_length, fitted_step, highest_below_resonance, hours_per_day, intermediate_bore,
     intermediate_diameter, inward_share, is_made_length, is_mounted_off_length, is_pair, joints_per_driver,
     knows_centres, knows_resonance, least_offset_angle, length_at_position, longest_need, lowest_above_resonance,
     lowest_speed, max_backlash, may_gain_torque, min_speed, misfit, natural_turns, nearest_length, needed_length,
     needs_boring, offset_x, offset_y, own_shaft_diameter, own_shaft_length, positions, pulses_per_turn, pushed_in,
     resonant_speed, service_peak, shaft_angle, shortest_need, span, start_peak, start_time, start_torque,
     states_offset, torque_gain, torsional_natural_frequency, torsional_natural_speed, total_backlash,
     type_with_this_bore, true_misfit]
