# The JTA buckling example: this screw may carry 6,135 N. The load, ratio and speed are ours.
id: jack-jta-buckling
part: JTA050
inputs:
  load: 10 kN
  ratio: H
  input_speed: 1000 rpm
  support_length: 1000 mm
  support: fixed_free
