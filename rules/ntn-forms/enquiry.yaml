# The order is that of the sheet of service conditions at the end of both of NTN's catalogs.
shared: true

form:
  enquiry:
    maker: NTN
    at_the_source: {driver_power: power, driver_peak_factor: peak_factor}
    rows:
      - {title: What drives it, inputs: [driver, driver_power], if_stated: [cylinders]}
      - {title: Joints on one driver, inputs: [joints_per_driver]}
      - {title: Speed of the joint, inputs: [speed, min_speed], if_stated: [constant_power]}
      - {title: Direction of turning, blanks: [One way or both ways]}
      - title: Torque to transmit
        inputs: [load_pattern, torque, power, peak_torque, peak_factor, min_torque]
        if_stated: [static_torque]
      - title: Shocks
        inputs: [driven_machine, driver_peak_factor]
        if_stated: [frequent_starts, plunger_pump, gd2, inertia, stop_time, start_time]
      - {title: Hours of use, inputs: [hours_per_day]}
      - title: Mounting and position
        inputs: [angle, span, offset, extension, compression, shaft_diameter, driven_shaft_diameter]
        if_stated: [length, offset_x, offset_y, shaft_angle, static_angle, positions]
        blanks: [Keyway on the driving side (width × depth), Keyway on the driven side (width × depth), Drawing that is attached]
      - {title: Upright or level, inputs: [vertical]}
      - {title: Sliding under torque, inputs: [slides_under_torque]}
      - {title: Limit on the diameter, inputs: [max_outer_diameter]}
      - {title: Place and surroundings, inputs: [temperature, atmosphere], if_stated: [min_temperature], blanks: [Indoors or outdoors]}
      - {title: The joint in use now, blanks: ["Its type and number, if any"]}
