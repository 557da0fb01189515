# Supports and equilibrium
#
# Give exact values, or decimals within 1%: keep at least 3 significant digits.
#
# Put each answer in place of its three dots, as you would write it by hand: 2/3 F a, q0 l^2/8 or
# 11.4 kN. Then hand in this file. The figures are in reactions.html.
#
# Self-check: mechcheck check reactions.selfcheck.json reactions.answers.yaml

# --------------------------------------------------------------------------------------------------
# 1. Beam with a post (4 points)
#
# A beam carries the oblique force F_1, and the horizontal force F_2 on top of a rigid post. Find
# the support reactions, and state the equilibrium equations that give them (sums).
# Given: F1 = 10 kN, F2 = 5 kN, alpha = 50 deg
post:
  # reaction at A, positive upward; in kN
  A: ...
  # reaction at B, positive upward; in kN
  B_v: ...
  # reaction at B, positive to the left; in kN
  B_h: ...
  # equations in A, B_v, B_h, one on each line
  sums:
    - ...

# --------------------------------------------------------------------------------------------------
# 2. The counting formula (5 points)
#
# Count the support reactions a, the joint reactions z and the bodies n, and find f = a + z - 3n. Is
# the structure movable, statically determinate or indeterminate (kind)?
# Given: l
counting:
  a: ...
  z: ...
  n: ...
  f: ...
  # choose one
  # movable: movable
  # determinate: statically determinate
  # indeterminate: statically indeterminate
  kind: ...

# --------------------------------------------------------------------------------------------------
# 3. Three rollers (5 points)
#
# Find a, z, n and f as before, and classify the beam. Take care: counting alone may not settle it.
# Given: l
rollers:
  a: ...
  z: ...
  n: ...
  f: ...
  # choose one
  # movable: movable
  # determinate: statically determinate
  # indeterminate: statically indeterminate
  kind: ...

# --------------------------------------------------------------------------------------------------
# 4. Clamp and roller (5 points)
#
# Find a, z, n and f for this beam too, and classify it.
# Given: l
surplus:
  a: ...
  z: ...
  n: ...
  f: ...
  # choose one
  # movable: movable
  # determinate: statically determinate
  # indeterminate: statically indeterminate
  kind: ...

# --------------------------------------------------------------------------------------------------
# 5. Body on three links (5 points)
#
# A rigid body is held by three links. Find their forces, tension positive. Give the determinant of
# the equilibrium equations (det), and every value h_crit of h at which the body can move.
# Given: F, l, h
links:
  # force in bar P–A, tension positive
  S1: ...
  # force in bar R–B, tension positive
  S2: ...
  # force in bar O–C, tension positive
  S3: ...
  # a formula; any multiple is as good
  det:
    - ...
  # a list of all values, or none
  h_crit:
    - ...

# --------------------------------------------------------------------------------------------------
# 6. What supports and joints pass on (9 points)
#
# For each point that is asked, say which of N, Q and M are zero there whatever the load. If none of
# them is, write none.
# Given: l
joints:
  # any of N, Q, M, or none
  at_A: ...
  # any of N, Q, M, or none
  at_B: ...
  # any of N, Q, M, or none
  at_C: ...
  # any of N, Q, M, or none
  at_D: ...
  # any of N, Q, M, or none
  at_E: ...
  # any of N, Q, M, or none
  at_T: ...
  # any of N, Q, M, or none
  at_G: ...
  # any of N, Q, M, or none
  at_H: ...
  # any of N, Q, M, or none
  at_K: ...

# --------------------------------------------------------------------------------------------------
# 7. A small truss (6 points)
#
# Find the vertical support reactions and the marked bar forces, tension positive. Which of N, Q and
# M are zero in the bars that meet at D, whatever the loads on the joints?
# Given: F, a
truss:
  # reaction at A, positive upward
  A_v: ...
  # reaction at B, positive upward
  B_v: ...
  # force in bar A–D, tension positive
  S_AD: ...
  # force in bar D–B, tension positive
  S_DB: ...
  # force in bar A–C, tension positive
  S_AC: ...
  # any of N, Q, M, or none
  at_D: ...
