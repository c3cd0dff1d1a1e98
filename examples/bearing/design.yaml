# mechrules check examples/bearing/design.yaml --rules examples/bearing --explain
part: OB205
inputs:
  required_life: 9000 h
  viscosity: 20 cSt
  duty:
    - {time: 6 min, speed: 1500 rpm, radial: 1.2 kN}
    - {time: 3 min, speed: 900 rpm, radial: 2 kN, axial: 0.8 kN}
    - {time: 1 min, speed: 300 rpm, radial: 3 kN, axial: 0.3 kN}
