# House rules that were written for format 2 of this family still load.
since_format_2:
  renamed: {required_life: required_life.distance}
  gained:
    [cycle_rate, input_torque, is_loaded_against_its_type, jack_type, life_in_hours, lift_height, mean_speed,
     needed_stroke, requires_life, standard_stroke]
