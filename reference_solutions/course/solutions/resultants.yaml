components:
  F1_h: 6,43 kN
  F1_v: 10 kN · sin 50°
constant_load:
  R: q0 l
  x_R: l/2
rising_load:
  R: q0 l/2
  x_R: 2l/3
parabolic_load:
  q: q0 (1 - x²/l²)
  R: 2 q0 l/3
  x_R: 3l/8
hatch:
  n: 6
  S: 3/4 G
  A_x: G/2
  A_y: G/4
  A_z: G/2
  B_y: 0
  B_z: 0
