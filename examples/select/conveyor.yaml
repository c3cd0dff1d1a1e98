# A belt conveyor whose joint and motor are yet to be chosen. The machine is ours.
assembly: conveyor
conditions: {temperature: 30 °C}
items:
  motor:
    element: motor
    inputs: {speed: 1450 rpm, peak_factor: 2.5}  # on the mains
  reducer: {element: gearbox, driven_by: motor, inputs: {ratio: 15, efficiency: 0.9}}
  joint:
    family: ntn-tbj
    types: [DB]
    driven_by: reducer
    inputs: {angle: 2°}
  drum:
    element: load
    driven_by: joint
    inputs: {drum_diameter: 200 mm, pull: 600 N, driven_machine: minor_vibration}
