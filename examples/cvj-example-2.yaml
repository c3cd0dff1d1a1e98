# NTN 5603, example 2: an equivalent torque of 78 N·m against 94.
# The speed charts are missing, so the verdict is UNKNOWN until they are read.
id: cvj-example-2
part: BJ75DB500
inputs:
  torque: 50 N·m
  speed: 1800 rpm
  angle: 4°
  hours_per_day: 24 h
  temperature: 20 °C
