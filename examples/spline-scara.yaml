# The last axis of a SCARA robot: it lifts a gripper and turns it. The duty is ours.
id: spline-scara
part: SLF020T2NNS-400-P1-B2
inputs:
  arrangement: lift_and_turn
  nuts_in_contact: 2
  payload: 3 kg
  overhang: 220 mm
  stroke: 150 mm
  eccentricity: 30 mm
  velocity: 0.8 m/s
  acceleration: 10 m/s²
  side_acceleration: 8 m/s²
  speed: 250 rpm
  spin_up_time: 0.1 s
  inertia: 0.01 kg·m²
  required_life: 3000 km
  temperature: 30 °C
