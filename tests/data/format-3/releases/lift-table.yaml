# A table of 4 t on two jacks. One motor drives both, through a bevel gearbox and two joint shafts.
# The machine is ours, and the readings are examples.
assembly: lift-table
revision: A
conditions: {temperature: 30 °C, load_direction: tension}
items:
  motor: {element: motor, inputs: {power: 2.2 kW, speed: 1500 rpm, peak_factor: 2, brake_torque: 15 N·m}}
  bevel: {element: gearbox, driven_by: motor, inputs: {ratio: 1.5, efficiency: 0.95}}
  shafts: {part: TBJ16BP600, quantity: 2, driven_by: bevel, inputs: {angle: 3°}, readings: {shaft_speed_limit: 3000 rpm}}
  jacks: {part: JTB050, quantity: 2, driven_by: shafts, inputs: {ratio: H}}
  table: {element: platform, carried_by: [jacks], inputs: {load: 4 t, largest_share: 0.55}}
