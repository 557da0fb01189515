"""Tasks whose results are in every textbook."""

THIRD_POINT = """
given: {F: force, a: length, EI: force * length^2}
structure:
  nodes: {A: [0, 0], C: [a, 0], B: [3*a, 0]}
  members: [{nodes: [A, C, B], EI: EI}]
  supports: {A: pin, B: roller}
  loads: [{force: F, at: C, direction: down}]
ask:
  A_v: reaction(A, up)
  B_v: reaction(B, up)
  Q: shear(A, B)
  M: moment(A, B)
  w: deflection(A, B)
  w_C: displacement(C, down)
  M_max: maximum(M)
"""

RAMP_CANTILEVER = """
given: {F: force, a: length}
structure:
  nodes: {A: [0, 0], B: [4*a, 0]}
  members: [{nodes: [A, B]}]
  supports: {A: clamp}
  loads: [{line: [0, F/a], over: [A, B], direction: down}]
ask:
  Q: shear(A, B)
  M: moment(A, B)
"""

PART_LOAD = """
structure:
  nodes: {A: [0, 0], C: [2 m, 0], D: [6 m, 0], B: [8 m, 0]}
  members: [{nodes: [A, C, D, B]}]
  supports: {A: pin, B: roller}
  loads: [{line: 0.75 kN/m, over: [C, D], direction: down}]
ask:
  Q: shear(A, B)
  M: moment(A, B)
"""

HINGED = """
given: {F: force, a: length}
structure:
  nodes: {A: [0, 0], G: [2*a, 0], C: [3*a, 0], B: [4*a, 0]}
  members: [{nodes: [A, G, C, B]}]
  hinges: {G: moment}
  supports: {A: clamp, B: roller}
  loads: [{force: F, at: C, direction: down}]
ask:
  A_h: reaction(A, right)
  A_v: reaction(A, up)
  M_A: reaction(A, ccw)
  B: reaction(B, up)
  G: hinge_force(G, B, up)
  M: moment(A, B)
"""

PROPPED = """
given: {q: force / length, l: length, EI: force * length^2}
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: [{nodes: [A, B], EI: EI}]
  supports: {A: clamp, B: roller}
  loads: [{line: q, over: [A, B], direction: down}]
ask:
  A_h: reaction(A, right)
  A_v: reaction(A, up)
  M_A: reaction(A, ccw)
  B: reaction(B, up)
  M: moment(A, B)
  EIw: EI * deflection(A, B)
"""

CORNER = """
given: {F: force, a: length, h: length, EI: force * length^2}
structure:
  nodes: {A: [0, 0], C: [0, h], B: [a, h]}
  members: [{nodes: [A, C, B], EI: EI}]
  supports: {A: clamp}
  loads: [{force: F, at: B, direction: down}]
ask:
  A_v: reaction(A, up)
  M_A: reaction(A, ccw)
  N: normal(A, C)
  M1: moment(A, C)
  M2: moment(C, B)
  w2: deflection(C, B)
  v: displacement(B, down)
  u: displacement(B, right)
"""

TRUSS = """
given: {F: force, a: length, EA: force}
structure:
  nodes: {A: [0, 0], B: [8*a, 0], C: [4*a, 3*a]}
  bars: [{nodes: [A, C], EA: EA}, {nodes: [C, B], EA: EA}, {nodes: [A, B], EA: EA}]
  supports: {A: pin, B: roller}
  loads: [{force: F, at: C, direction: down}]
ask:
  A_v: reaction(A, up)
  S1: bar_force(A, C)
  S3: bar_force(A, B)
  u: displacement(B, right)
"""

TEE = """
given: {b: 100 mm, c: 75 mm, t: 12 mm, M_max: 3750 Nm}
section:
  - {rectangle: [b, t], center: [0, t/2]}
  - {rectangle: [t, c], center: [0, t + c/2]}
internal_forces: {M_y: M_max}
ask:
  z_S: {value: centroid_z(), unit: mm}
  I_y: {value: inertia_y(), unit: mm^4}
  sigma: M_max / I_y * (t + c - z_S)
  largest: max_normal_stress()
  W: modulus_y()
"""
