# NTN 5602-IV, section 4.5: braking this drum takes 471.2 N·m, which series 25 cannot.
# The catalog gives only the drum; the part and the rest of the duty are ours.
id: tbj-braking
part: TBJ25SB
inputs:
  gd2: 50 kg·m²
  speed: 1800 rpm
  stop_time: 5 s
  power: 3.7 kW
  angle: 5°
  temperature: 40 °C
