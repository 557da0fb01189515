# Stresses
#
# Give exact values, or decimals within 1%: keep at least 3 significant digits.
#
# Put each answer in place of its three dots. Run this file to check your answers, and hand it in.
# Write 2*F*a/3 for a product, a**2 for a power and 2.5 for a decimal. An answer may also be text in
# quotes, as you would write it by hand: "2/3 F a". The figures are in stresses.html.

from sympy import Piecewise, Rational, diff, integrate, simplify, solve, symbols
from sympy import atan, cos, pi, sin, sqrt, tan

try:
    from checker import self_check
except ImportError:
    def self_check(*arguments):
        print("The self-check needs the package mechcheck. You can hand in without it.")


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

F, a, l = symbols("F a l", positive=True)  # given
x, x1, x2, x3 = symbols("x x1 x2 x3", real=True)  # along the member

# Your working and your answers
M = [  # bending moment, x from A to B
    ...,  # 0 < x < a
    ...,  # a < x < l - a
    ...,  # l - a < x < l
]
M_local = [  # bending moment, x from A to B; x restarts in each region
    ...,  # 0 < x < a
    ...,  # 0 < x < l - 2*a
    ...,  # 0 < x < a
]
M_max = ...  # maximum of M

# This is what is marked. Leave it as it is.
four_point = {"M": M, "M_local": M_local, "M_max": M_max}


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

F, a, l, b, c, t = symbols("F a l b c t", positive=True)  # given
N, m, mm = symbols("N m mm", positive=True)  # units

# Your working and your answers
M_max = ...  # in Nm
z_S = ...  # z of the centroid, from the top edge, positive downward; in mm
I_y = ...  # second moment about the centroid's y axis; in mm⁴
sigma_bottom = ...  # in N/mm²
sigma_top = ...  # in N/mm²

# This is what is marked. Leave it as it is.
tee_beam = {"M_max": M_max, "z_S": z_S, "I_y": I_y, "sigma_bottom": sigma_bottom,
    "sigma_top": sigma_top}


# --------------------------------------------------------------------------------------------------
# 3. Torque about the shear centre (2 points)
#
# A thin-walled channel has a web of height h on the z axis, and flanges of width b towards positive
# y. The force Q acts along z at y = e, and the torque M_0 turns from y towards z. Find the
# coordinate y_M of the shear centre, and the whole torque M_T about it, positive in the sense of
# M_0.
# Given: b = 7.6 cm, h = 15.2 cm, t = 0.8 cm, e = 8 cm, Q = 100 kN, M_0 = 2 kN m

b, h, t, e, Q, M_0 = symbols("b h t e Q M_0", positive=True)  # given
cm, kN, m = symbols("cm kN m", positive=True)  # units

# Your working and your answers
y_M = ...  # y of the shear centre, from the origin of the axes in the figure; in cm
M_T = ...  # in kNm

# This is what is marked. Leave it as it is.
channel = {"y_M": y_M, "M_T": M_T}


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

F, a, t = symbols("F a t", positive=True)  # given
deg = symbols("deg", positive=True)  # units

# Your working and your answers
N = ...  # internal force N
Q_z = ...  # internal force Q_z
M_y = ...  # internal force M_y
M_z = ...  # internal force M_z
M_T = ...  # internal force M_T
A = ...  # area of the section
I_y = ...  # second moment about the centroid's y axis
I_z = ...  # second moment about the centroid's z axis
W_T = ...  # torsional section modulus
S_y = ...  # first moment of the part beyond z = -a/2, about the centroid; either sign
sigma = ...  # normal stress at (y; z) = (a/2; -a/2)
tau_Q = ...
tau_T = ...
tau = ...
sigma_1 = ...  # larger principal stress
sigma_2 = ...  # smaller principal stress
tau_max = ...  # largest shear stress in the plane
phi_1 = ...  # direction of σ_1, from x towards y; in degrees
sigma_v = ...  # equivalent stress after von Mises

# This is what is marked. Leave it as it is.
box = {"N": N, "Q_z": Q_z, "M_y": M_y, "M_z": M_z, "M_T": M_T, "A": A, "I_y": I_y, "I_z": I_z,
    "W_T": W_T, "S_y": S_y, "sigma": sigma, "tau_Q": tau_Q, "tau_T": tau_T, "tau": tau,
    "sigma_1": sigma_1, "sigma_2": sigma_2, "tau_max": tau_max, "phi_1": phi_1, "sigma_v": sigma_v}


self_check("stresses.selfcheck.json")
