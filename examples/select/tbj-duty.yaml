# The duty of NTN's worked example, for `mechrules select`.
family: ntn-tbj
types: [SB]
inputs:
  power: 3.7 kW
  speed: 1800 rpm
  angle: 5°
  temperature: 40 °C
  load_pattern: short_peak
  peak_factor: 2
