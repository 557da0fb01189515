beam:
  A_v: 2/3 F
  B_v: F/3
  M:
    - 2/3 F x
    - F a - F x/3
  w:
    - F (5a² x - x³)/(9EI)
    - F (x³ - 9a x² + 19a² x - 3a³)/(18EI)
  w_C: 4 F a^3 / (9 EI)
tee:
  z_S: 24,64 mm
  I_y: 1,409·10^6 mm^4
  sigma: 165,9 N/mm²
