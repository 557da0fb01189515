third_point:
  A: 2F/3
  B: F/3
  M: [2F x/3, F a - F x/3]
  C1: 5F a²/9
  C2: 0
  C3: 19F a²/18
  C4: -F a³/6
  w:
    - F (5a² x - x³)/(9EI)
    - F (x³ - 9a x² + 19a² x - 3a³)/(18EI)
  w_C: 4F a³/(9EI)
propped:
  A: q0 l/10
  M_B: -q0 l²/15
  w: q0 l⁴ (4 - 5x/l + (x/l)⁵)/(120EI) - A l³ (2 - 3x/l + (x/l)³)/(6EI)
  phi: q0 l³ (5(x/l)⁴ - 6(x/l)² + 1)/(120EI)
  phi_A: q0 l³/(120EI)
three_supports:
  delta_10: -11 q0 l⁴/(972EI)
  delta_11: 4 l³/(243EI)
  B: 11 q0 l/16
  A: 13 q0 l/48
  C: q0 l/24
  phi_A: 5 q0 l³/(648EI)
sine:
  n: 1
  q: [q0 sin(π x/(2L)), 0, 0]
  conditions:
    - w1(0) = 0
    - w1'(0) = 0
    - w1(2L) = w2(2L)
    - M1(2L) = 0
    - M2(2L) = 0
    - Q1(2L) = Q2(2L)
    - w2(5L/2) = w3(5L/2)
    - w2'(5L/2) = w3'(5L/2)
    - M2(5L/2) = M3(5L/2)
    - Q2(5L/2) = Q3(5L/2) + F
    - w3(3L) = 0
    - M3(3L) = 0
  EIw:
    - q0 (2L/π)⁴ sin(π x/(2L)) + C1 x³/6 + C2 x²/2 + C3 x + C4
    - C5 x³/6 + C6 x²/2 + C7 x + C8
    - C9 x³/6 + C10 x²/2 + C11 x + C12
  A: F/2 + 4 q0 L/π
  M_A: -F L - 4 q0 L²/π
  w_G: (4F L³/3 + 16 q0 L⁴ (1/(3π) - 1/π³))/EI
backwards:
  Q: b
braced:
  delta_10: 5√2 F L³/(12EI)
  delta_11: (1 + 5√2) L³/(3EI)
  S: -5√2 F/(4 (1 + 5√2))
corner:
  P_0: 2F
