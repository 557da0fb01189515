four_point:
  M:
    - F x
    - F a
    - F (l - x)
  M_local:
    - F x1
    - F a
    - F (a - x3)
  M_max: F a
tee_beam:
  M_max: 3750 Nm
  z_S: 24,642 mm
  I_y: 1,409·10^6 mm^4
  sigma_bottom: 165,963 N/mm²
  sigma_top: -65,583 N/mm²
channel:
  y_M: -2,85 cm
  M_T: 12.85 kNm
box:
  N: F
  Q_z: F/5
  M_y: -3F a
  M_z: F a/2
  M_T: 2F a
  A: 3a²/5
  I_y: a⁴/3
  I_z: 7a⁴/60
  W_T: 2a³/5
  S_y: 7a³/40
  sigma: 4,02 F/a²
  tau_Q: 21F/(40a²)
  tau_T: 5F/a²
  tau: 5,524 F/a²
  sigma_1: 7.89182 F/a²
  sigma_2: -3.86801 F/a²
  tau_max: 5.87991 F/a²
  phi_1: 35.0°
  sigma_v: 10.3811 F/a²
