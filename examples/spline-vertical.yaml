# TBI MOTION, the vertical example: a life of 922 km. The required life is ours.
# The example takes a contact factor of 1 where the catalog's table gives 0.81, hence the warning.
# Without `contact_factor` the life is 490 km.
id: spline-vertical
part: SLF025T4NNS-1200-P0-B2
inputs:
  bending_moment: 122732 N·mm
  nuts_in_contact: 2
  contact_factor: 1
  load_factor: 1.5
  required_life: 800 km
  temperature: 20 °C
  load_steps:
    - {distance: 125 mm, nut_moment: 90342 N·mm}
    - {distance: 750 mm, nut_moment: 92704.5 N·mm}
    - {distance: 125 mm, nut_moment: 95067 N·mm}
    - {distance: 125 mm, nut_moment: 122732 N·mm}
    - {distance: 750 mm, nut_moment: 119682 N·mm}
    - {distance: 125 mm, nut_moment: 116632 N·mm}
