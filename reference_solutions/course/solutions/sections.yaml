shapes:
  I_rectangle: b h³/12
  I_circle: π r⁴/4
  I_ring: π (r1⁴ - r2⁴)/4
semicircle:
  z_S: 4R/(3π)
  I_y: R⁴ (9π² - 64)/(72π)
  I_z: π R⁴/8
tee:
  z_S: (b t + 2c t + c²)/(2 (b + c))
  I_y: t ((b t² + c³)/3 + b c (c + t)²/(b + c))/4
channel:
  A: 3b t
  z_S: (4b + t)/6
  I_y: b³t/3 + b²t²/3 + b t³/4
  I_thin: b³t/3
composite:
  A: 134.3612
  y_S: -5,09 cm
  z_S: 2,83 cm
  I_y: 2226.863
  I_z: 1045.052
  I_yz: 57.3452 cm⁴
  I_yP: 2230,88
  I_zP: 1046,17
  I_yzP: 55,22 cm^4
principal:
  I_1: 2232,55
  I_2: 1043,45 cm^4
  phi_1: 2,65°
  phi_2: 92,65°
ranking:
  order: I = III > II
