oblique:
  A_h: 5√3/4 kN
  A_v: 17/16 kN
  B: 19/16 kN
  N: [-5√3/4, -5√3/4, 0]
  Q: [17/16, 1/16, -19/16]
  M: [17x/16, x/16 + 2, 19/2 - 19x/16]
part_load:
  A: 3/2 kN
  B: 3/2 kN
  Q: [3/2, 3 - 3x/4, -3/2]
  M: [3x/2, -3x²/8 + 3x - 3/2, 12 - 3x/2]
cantilever:
  Q: 2F - F x²/(8a²)
  M: -F x³/(24a²) + 2F x - 16F a/3
  C2: 2F
  C3: -16F a/3
ramp:
  Q: 2F/3 - F x²/(8a²)
  M: 2F x/3 - F x³/(24a²)
  x_max: 4a/√3
  M_max: 16√3 F a/27
hinged:
  A_h: 0
  A_v: F/3
  B: 3F/2
  C: F/6
  G_v: 2F/3
  Q: [F/3 - F x²/(4a²), -2F/3, 5F/6, -F/6]
  M: [F x/3 - F x³/(12a²), 4F a/3 - 2F x/3, 5F x/6 - 19F a/6, 5F a/6 - F x/6]
frame:
  f: 0
  A_h: F/2
  A_v: 29F/18
  D_h: 2F
  D_v: 7F/18
  B_h: -F/2
  B_v: -29F/18
  N: -41F/30
  Q: 89F/90 - F x²/(10a²)
  M: 89F x/90 - F x³/(30a²)
