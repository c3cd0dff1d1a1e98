# TBI MOTION, the horizontal example: a life of 14,518 km. The required life is ours.
id: spline-horizontal
part: SLF025T4NNS-800-P0-B2
inputs:
  bending_moment: 117720 N·mm
  torque: 8829 N·mm
  radial_load: 882.9 N
  min_radial_load: 441.5 N
  load_variation: monotonic
  load_factor: 1.5
  required_life: 800 km
  temperature: 20 °C
