# NTN 5602-IV, the worked example: Te = 20.7 N·m against 26.5, and a peak of 39.2 N·m against 127.
id: tbj-selection
part: TBJ16SB
inputs:
  power: 3.7 kW
  speed: 1800 min⁻¹
  angle: 5°
  temperature: 40 °C
  load_pattern: short_peak
  peak_factor: 200%
