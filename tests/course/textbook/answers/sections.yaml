angle:
  y_S: 15 mm
  z_S: 35 mm
  I_y: 1512500 mm^4
  I_z: 412500 mm^4
  I_yz: 450000 mm^4
  I_1: 1673134 mm^4
  I_2: 251866 mm^4
  phi: 19.645°
triangle:
  I_y: b h^3/36
  I_yz: b^2 h^2/72
  W: b h^2/24
wide_flange:  # S = 8·5.5 + 2.5·2.5 = 50.25 in³
  I: 527 in^4
  sigma: 5.4649 ksi
  tau: 4.7676
bored_plate:
  z_S: -pi a/(24 - pi)
  I_y: (72 - 5 pi/4 - pi^2/(24 - pi)) a^4
zed:
  I_y: 8/3 t a^3
  I_yz: -t a^3
  I_1: (5/3 + sqrt(2)) t a^3
  sigma_C: 6 M/(7 t a^2)
  beta: atan(3/2)
box_torsion:
  I_T: 1523.81 cm^4
  tau: 30 MPa
  theta: 0.0097222 rad
slit_tube:
  y_M: -2r
  I_T: 2/3 pi r t^3
  tau: -2Q/(pi r t)
shaft:
  sigma: 95.493 MPa
  tau: 31.831 MPa
  sigma_v: 110.266 MPa
  sigma_T: 114.768 MPa
sheet_metal:
  s_1: 116.394 MPa
  s_2: -46.394 MPa
  phi: 66.255°
  t_max: 81.394 MPa
  s_xi: 59.4615 MPa
boiler:
  sigma_u: 100
  sigma_v: 86.603 MPa
eyebolt:
  R: 629.10 N
  alpha: 67.891°
diameter:  # the cube root of 32 M/(π σ)
  d_erf: 37.067
