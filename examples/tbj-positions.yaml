# A roll that is lifted 20 mm to thread the strip, and turns slowly there. The duty is ours.
# The span and the offsets give the angle, the travel and the length. The readings are examples.
id: tbj-positions
part: TBJ20BT500
inputs:
  power: 1.5 kW
  peak_factor: 2
  speed: 900 rpm
  span: 503 mm
  positions:
    - {offset: 10 mm, boot_speed_limit: 2500 rpm}
    - {offset: 30 mm, speed: 100 rpm, torque: 12 N·m, boot_speed_limit: 2000 rpm}
  shaft_diameter: 20 mm
  hours_per_day: 8 h
  temperature: 30 °C
readings:
  shaft_speed_limit: 3000 rpm
