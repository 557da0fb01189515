# Internal forces
#
# Signs: z points to the dashed fibre: downward where x runs to the right, and elsewhere it turns
# with x. N is positive in tension, Q along z on the face that looks along x, and M where it
# stretches that fibre.
#
# Give exact values, or decimals within 1%: keep at least 3 significant digits.
#
# Put each answer in place of its three dots, as you would write it by hand: 2/3 F a, q0 l^2/8 or
# 11.4 kN. Then hand in this file. The figures are in internal_forces.html.
#
# Self-check: mechcheck check internal_forces.selfcheck.json internal_forces.answers.yaml

# --------------------------------------------------------------------------------------------------
# 1. Oblique force (6 points)
#
# Find the support reactions, and N, Q and M along the beam.
# Given: F1 = 1 kN, F2 = 2.5 kN, alpha = 30 deg
oblique:
  # reaction at A, positive to the right; in kN
  A_h: ...
  # reaction at A, positive upward; in kN
  A_v: ...
  # reaction at B, positive upward; in kN
  B: ...
  # normal force, x from A to B; in kN, x in m
  N:
    # 0 < x < 2 m
    - ...
    # 2 m < x < 6 m
    - ...
    # 6 m < x < 8 m
    - ...
  # shear force, x from A to B; in kN, x in m
  Q:
    # 0 < x < 2 m
    - ...
    # 2 m < x < 6 m
    - ...
    # 6 m < x < 8 m
    - ...
  # bending moment, x from A to B; in kNm, x in m
  M:
    # 0 < x < 2 m
    - ...
    # 2 m < x < 6 m
    - ...
    # 6 m < x < 8 m
    - ...

# --------------------------------------------------------------------------------------------------
# 2. Load on part of the span (4 points)
#
# Find the support reactions, the shear force and the bending moment.
# Given: q0 = 0.75 kN/m
part_load:
  # reaction at A, positive upward; in kN
  A: ...
  # reaction at B, positive upward; in kN
  B: ...
  # shear force, x from A to B; in kN, x in m
  Q:
    # 0 < x < 2 m
    - ...
    # 2 m < x < 6 m
    - ...
    # 6 m < x < 8 m
    - ...
  # bending moment, x from A to B; in kNm, x in m
  M:
    # 0 < x < 2 m
    - ...
    # 2 m < x < 6 m
    - ...
    # 6 m < x < 8 m
    - ...

# --------------------------------------------------------------------------------------------------
# 3. Cantilever by integration (4 points)
#
# Find Q and M by integrating Q' = -q and M' = Q. Also give the constants of integration C_2 = Q(0)
# and C_3 = M(0).
# Given: F, a
cantilever:
  # shear force, x from A to B; 0 < x < 4*a
  Q: ...
  # bending moment, x from A to B; 0 < x < 4*a
  M: ...
  C2: ...
  C3: ...

# --------------------------------------------------------------------------------------------------
# 4. Triangular load on a simple beam (4 points)
#
# Find the shear force, the bending moment, and the position x_max and size M_max of the largest
# moment.
# Given: F, a
ramp:
  # shear force, x from A to B; 0 < x < 4*a
  Q: ...
  # bending moment, x from A to B; 0 < x < 4*a
  M: ...
  # x at the maximum of M
  x_max: ...
  # maximum of M
  M_max: ...

# --------------------------------------------------------------------------------------------------
# 5. Hinged beam (9 points)
#
# Find the support reactions, the force G_v with which the hinge holds up the left part, the shear
# force and the bending moment.
# Given: q0, a, F = q0*a
hinged:
  # reaction at A, positive to the right
  A_h: ...
  # reaction at A, positive upward
  A_v: ...
  # reaction at B, positive upward
  B: ...
  # reaction at C, positive upward
  C: ...
  # force of the hinge G on the member G–A, positive upward
  G_v: ...
  # shear force, x from A to C
  Q:
    # 0 < x < 2*a
    - ...
    # 2*a < x < 3*a
    - ...
    # 3*a < x < 4*a
    - ...
    # 4*a < x < 5*a
    - ...
  # bending moment, x from A to C
  M:
    # 0 < x < 2*a
    - ...
    # 2*a < x < 3*a
    - ...
    # 3*a < x < 4*a
    - ...
    # 4*a < x < 5*a
    - ...

# --------------------------------------------------------------------------------------------------
# 6. Three-hinged frame (10 points)
#
# Find the degree of indeterminacy f, the support reactions, the forces B_h and B_v that the hinge
# exerts on the post AB, and N, Q and M from B to C.
# Given: F, a
frame:
  f: ...
  # reaction at A, positive to the left
  A_h: ...
  # reaction at A, positive upward
  A_v: ...
  # reaction at D, positive to the left
  D_h: ...
  # reaction at D, positive upward
  D_v: ...
  # force of the hinge B on the member B–A, positive to the right
  B_h: ...
  # force of the hinge B on the member B–A, positive upward
  B_v: ...
  # normal force, x from B to C; 0 < x < 5*a
  N: ...
  # shear force, x from B to C; 0 < x < 5*a
  Q: ...
  # bending moment, x from B to C; 0 < x < 5*a
  M: ...
