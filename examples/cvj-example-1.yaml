# NTN 5603, example 1: an equivalent torque of 544 N·m against 598, and a peak of 906 against 2,750.
# The speed charts are missing, so the verdict is UNKNOWN until they are read.
id: cvj-example-1
part: BJ125 DFP 1000 H
inputs:
  power: 22.2 kW
  speed: 585 rpm
  angle: 5°
  hours_per_day: 20 h
  temperature: 20 °C
  load_pattern: short_peak
  peak_factor: 2.5
