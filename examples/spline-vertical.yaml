# TBI MOTION, the vertical example: a life of 922 km. The required life is ours.
# The example takes a contact factor of 1 where the catalog's table gives 0.81, hence the warning.
# Without `contact_factor` the life is 490 km.
id: spline-vertical
part: SLF025T4NNS-1200-P0-B2
inputs:
  arrangement: lift
  masses:
    - {mass: 27 kg, arm: 300 mm}
    - {mass: 5 kg, arm: 500 mm, carried: up}
  drive_offset: 50 mm
  stroke: 1000 mm
  velocity: 0.25 m/s
  acceleration: 0.25 m/s²
  nuts_in_contact: 2
  contact_factor: 1
  load_factor: 1.5
  required_life: 800 km
  temperature: 20 °C
