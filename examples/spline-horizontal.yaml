# TBI MOTION, the horizontal example: a life of 14,518 km. The required life is ours.
id: spline-horizontal
part: SLF025T4NNS-800-P0-B2
inputs:
  arrangement: overhung
  payload: 30 kg
  overhang: 400 mm
  min_overhang: 100 mm
  nut_spacing: 200 mm
  eccentricity: 30 mm
  load_factor: 1.5
  required_life: 800 km
  temperature: 20 °C
