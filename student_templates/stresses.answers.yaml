# Stresses
#
# Give exact values, or decimals within 1%: keep at least 3 significant digits.
#
# Put each answer in place of its three dots, as you would write it by hand: 2/3 F a, q0 l^2/8 or
# 11.4 kN. Then hand in this file. The figures are in stresses.html.
#
# Self-check: mechcheck check stresses.selfcheck.json stresses.answers.yaml

# --------------------------------------------------------------------------------------------------
# 1. Four-point bending (3 points)
#
# A simply supported beam of span l carries a force F at the distance a from each end. Find the
# bending moment twice: as M, with x from the left end, and as M_local, with an x that restarts in
# each region. Also give its largest value M_max.
# Given: F, a, l
# Assume 2 a < l.
# Signs: z points to the dashed fibre: downward where x runs to the right, and elsewhere it turns
# with x. N is positive in tension, Q along z on the face that looks along x, and M where it
# stretches that fibre.
four_point:
  # bending moment, x from A to B
  M:
    # 0 < x < a
    - ...
    # a < x < l - a
    - ...
    # l - a < x < l
    - ...
  # bending moment, x from A to B; x restarts in each region
  M_local:
    # 0 < x < a
    - ...
    # 0 < x < l - 2*a
    - ...
    # 0 < x < a
    - ...
  # maximum of M
  M_max: ...

# --------------------------------------------------------------------------------------------------
# 2. Stresses in a T beam (5 points)
#
# The beam of the previous task has a T section: a flange of width b on a web of height c, both of
# thickness t. Find the largest moment M_max, the centroid's distance z_S from the top edge, I_y,
# and the normal stresses at the bottom and the top edge at midspan, tension positive.
# Given: F = 7500 N, a = 500 mm, l = 2000 mm, b = 100 mm, c = 75 mm, t = 12 mm
# Signs: z points to the dashed fibre: downward where x runs to the right, and elsewhere it turns
# with x. N is positive in tension, Q along z on the face that looks along x, and M where it
# stretches that fibre.
tee_beam:
  # in Nm
  M_max: ...
  # z of the centroid, from the top edge, positive downward; in mm
  z_S: ...
  # second moment about the centroid's y axis; in mm⁴
  I_y: ...
  # in N/mm²
  sigma_bottom: ...
  # in N/mm²
  sigma_top: ...

# --------------------------------------------------------------------------------------------------
# 3. Torque about the shear centre (2 points)
#
# A thin-walled channel has a web of height h on the z axis, and flanges of width b towards positive
# y. The force Q acts along z at y = e, and the torque M_0 turns from y towards z. Find the
# coordinate y_M of the shear centre, and the whole torque M_T about it, positive in the sense of
# M_0.
# Given: b = 7.6 cm, h = 15.2 cm, t = 0.8 cm, e = 8 cm, Q = 100 kN, M_0 = 2 kN m
channel:
  # y of the shear centre, from the origin of the axes in the figure; in cm
  y_M: ...
  # in kNm
  M_T: ...

# --------------------------------------------------------------------------------------------------
# 4. A thin-walled box cantilever (19 points)
#
# A cantilever of length 20a is clamped at x = 0. The midline of its box section is a wide (along y)
# and 2a high (along z), and its walls have the thickness t. At the free end act a torque 2Fa about
# x, and a tensile force F at y = -a/2, z = 0. The outer half carries the line load F/50a along z.
# 1. Find the internal forces at the clamp, and the section's A, I_y, I_z and torsion modulus W_T.
# 2. At the point y = a/2, z = -a/2 of the clamped section, find the first moment S_y for a cut
# through both walls, the normal stress σ, the shear stresses τ_Q from Q_z and τ_T from M_T, both
# along z, and their sum τ.
# 3. For that point, find the principal stresses, the largest shear stress, the angle φ_1 of the
# first principal axis from x towards z, and the von Mises stress σ_v.
# Given: F, a, t = a/10
# The section lies at x = 0.
# Signs: On the face that looks along x, positive forces and moments point along the axes. Tensile
# stresses are positive.
box:
  # internal force N
  N: ...
  # internal force Q_z
  Q_z: ...
  # internal force M_y
  M_y: ...
  # internal force M_z
  M_z: ...
  # internal force M_T
  M_T: ...
  # area of the section
  A: ...
  # second moment about the centroid's y axis
  I_y: ...
  # second moment about the centroid's z axis
  I_z: ...
  # torsional section modulus
  W_T: ...
  # first moment of the part beyond z = -a/2, about the centroid; either sign
  S_y: ...
  # normal stress at (y; z) = (a/2; -a/2)
  sigma: ...
  tau_Q: ...
  tau_T: ...
  tau: ...
  # larger principal stress
  sigma_1: ...
  # smaller principal stress
  sigma_2: ...
  # largest shear stress in the plane
  tau_max: ...
  # direction of σ_1, from x towards y; in degrees
  phi_1: ...
  # equivalent stress after von Mises
  sigma_v: ...
