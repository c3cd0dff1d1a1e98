# The JTB buckling example: this screw may carry 107.8 kN. The load, ratio and speed are ours.
id: jack-jtb-buckling
part: JTB150
inputs:
  load: 100 kN
  ratio: H
  input_speed: 1000 rpm
  support_length: 1200 mm
  support: fixed_supported
