overhang_imperial:  # 12 B = 1600·4 + 600·16 + 1200
  A_y: 2300/3
  B_y: 4300/3 lb
  V: [2300/3 lb - 200 lb/ft x, -2500/3 lb, 600 lb]
  M: [2300 x/3 - 100 x^2, 7600 - 2500 x/3, 600 (x - 16)]
  M_max: 1469.44 lb ft
  x_0: 3.8333 ft
  M_C: 933.33 lb ft
inclined_roller:
  B: F/(3 cos(alpha))
  A_H: F tan(alpha)/3
  A_V: 2F/3
  N: -F tan(alpha)/3
ladder:
  B: G/(2 tan(alpha))
  N: -G cos(alpha)^2/(2 sin(alpha)) - G sin(alpha) (1 - x/l)
  M: G cos(alpha) x (l - x)/(2l)
  M_max: G l cos(alpha)/8
gable:
  H: q a^2/(2 (h + f))
  V: q a
  G_H: q a^2/(2 (h + f))
  M_C: -q a^2 h/(2 (h + f))
  M: q a^2 x/sqrt(a^2 + f^2) - q a^2 x^2/(2 (a^2 + f^2)) - q a^2 (h + f x/sqrt(a^2 + f^2))/(2 (h + f))
uneven_arch:  # 6 B_V + B_H = 93 about A, and 3 B_V - 3 B_H = 11.25 about G
  A_H: 27/14 kN
  A_V: 33/28 kN
  B_H: 141/14 kN
  B_V: 387/28 kN
  M_min: -423/14 kNm
gerber_plain:  # the middle part hangs on the hinges with 10 each
  A: 14/3
  B: 88/3
  G: 10
  M_B: -26
  M_ext: -26
  M_max: 14
shear_hinge:
  B: 2 q0 a
  M_A: -3/2 q0 a^2
  M: 2 q0 a^2 - q0 (x - a)^2/2
warren:  # v = (5/3 + 2/12) F a/EA
  S_1: -5.7735 kN
  S_2: 2.8868 kN
  S_3: -5.7735 kN
  v: 0.87302
crane:
  S: 4.905
  A_x: 3924 N
  A_y: -981 N
  A: 4044.8 N
  N: [-3924 N, 0]
tied_frame:
  S: F
  G_v: F/2
  M: [F x/(2 sqrt(2)), F a - F x/(2 sqrt(2))]
moving_force:
  M_max: F l xi (1 - xi)
  Q: [-F xi, F (1 - xi)]
best_overhang:
  M_F: q l (l - 4a)/8
  M_S: -q a^2/2
  a_0: (sqrt(2) - 1) l/2
trapezoid:
  R: 21 kN
  x_R: 24/7 m
  Q: 9 kN - 2 kN/m x - 0.25 kN/m^2 x^2
  x_0: 3.2111 m
  M_max: 15.8296 kNm
pulley:
  M_A: -sqrt(3)/2 F a
  N: F (2 - x/a) - sqrt(3)/2 F - 4/3 F
  M: sqrt(3)/2 F a - F x/2
  M_2: F x^3/(6 a^2) - F x^4/(48 a^3)
scissors:  # A takes all of F, and the moments of B-C-D about C give S
  f: 0
  n: 3
  S: F
  C_v: F
  C_h: F
  M: [0, 0]
a_frame:  # A = -F/4, and the moments of A-D-C about C give D_h
  E_v: 2F
  D_v: F
  D_h: F/2
  M: [-F x, -F (4a - x)]
rafters:  # g l/(2 sin α) and g l²/(8 cos α)
  H: 4.3935 kN
  M_max: 3.23017 kNm
