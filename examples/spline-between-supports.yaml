# A nut that travels on a shaft held at both ends. The machine is ours: the catalog has no such example.
id: spline-between-supports
part: SLF025T4NNS-900-P1
inputs:
  arrangement: between_supports
  payload: 30 kg
  span: 800 mm
  support: supported_supported
  stroke: 700 mm
  velocity: 0.5 m/s
  max_deflection: 1 mm
  required_life: 10000 km
  temperature: 20 °C
