clamped_both:
  A: F b^2 (3a + b)/l^3
  M_A: F a b^2/l^2
  f: F a^3 b^3/(3 EI l^3)
propped_uniform:
  w: q0 x^2 (3 l^2 - 5 l x + 2 x^2)/(48 E I)
  x_m: (15 - sqrt(33)) l/16
  w_max: (39 + 55 sqrt(33)) q0 l^4/(65536 E I)
  M_F: 9 q0 l^2/128
spring_prop:
  B: 3 q l/(8 (1 + 3 EI/(c l^3)))
  f: B/c
torsion_spring:
  w: F l x/c_T + F x^2 (3l - x)/(6 EI)
  phi: F l/c_T + F l^2/(2 EI)
settlement:  # B = 6 EI d/l³
  B: 8.42285
  M_B: 21.0571
  w: d x (3 l^2 - x^2)/(2 l^3)
warm_bar:  # 0.6 mm = -N (400/80e6 + 600/40e6) mm/N
  N: -30 kN
  sigma: -150 MPa
  u: 0.09 mm
warm_underside:
  B: -3 EI alpha T/(2 h l)
  w: alpha T x^2 (l - x)/(4 h l)
three_bars:
  S_1: F cos(alpha)^2/(1 + 2 cos(alpha)^3)
  S_2: F/(1 + 2 cos(alpha)^3)
  v: F h/(EA (1 + 2 cos(alpha)^3))
rigid_on_rods:
  S_1: 3F/5
  S_2: 6F/5
  f: 9 F l/(5 EA)
portal:
  H: q l^2/(4 h (2 EI_2 h/(EI_1 l) + 3))
  M_F: q l^2/8 - H h
closed_frame:  # a square frame of side L, pinched: F L/16 at the corners, and 5 F L³/(192 EI)
  n: 3
  M: F x/2 - F a/8
  f: 5 F a^3/(24 EI)
angle_frame:
  v: F a^3/(3 EI) + F a^2 b/EI + F b/EA
  u: F a b^2/(2 EI)
  w: F b/EA + F a b x/EI + F x^2 (3a - x)/(6 EI)
stepped_imperial:  # 3 P L³/(16 EI) and 5 P L²/(16 EI)
  v:
    - -P x^2 (36 ft - x)/(12 E I)
    - -P (x^2 (36 ft - x)/6 - 27 ft^2 x + 72 ft^3)/(E I)
  v_B: -0.482648
  theta_B: -0.0055862
hanging_rod:
  N: n (l - x)
  Delta_l: n l^2/(2 EA)
tapered:
  f: F l^3 (ln(2) - 1/2)/EI_0
hinge_kink:
  w:
    - q a x^2 (3a - x)/(12 EI)
    - q a^3 (2a - x)/(6 EI) + q (x - a) (a^3 - 2 a (x - a)^2 + (x - a)^3)/(24 EI)
  kink: 3 q a^3/(8 EI)
three_spans:  # 1.1 q l, -q l²/10, 0.08 q l² and 0.00688 q l⁴/EI
  B: 44
  M_min: -16
  M_max: 12.8
  w_max: 17.62
sized_beam:
  sigma: 12 MPa
  tau: 0.6 MPa
  f: 20
  phi: 0.91673
off_centre:
  x_m: sqrt((l^2 - b^2)/3)
  w_m: F b (l^2 - b^2)^(3/2)/(9 sqrt(3) l EI)
  U: F^2 a^2 b^2/(6 EI l)
inflection:
  x_0: [l/2 + l/sqrt(12), l/2 - l/sqrt(12)]
  x_Q: l/2
