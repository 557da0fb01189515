# Second moments of area
#
# Give exact values, or decimals within 1%: keep at least 3 significant digits.
#
# Put each answer in place of its three dots. Run this file to check your answers, and hand it in.
# Write 2*F*a/3 for a product, a**2 for a power and 2.5 for a decimal. An answer may also be text in
# quotes, as you would write it by hand: "2/3 F a". The figures are in sections.html.

from sympy import Piecewise, Rational, diff, integrate, simplify, solve, symbols
from sympy import atan, cos, pi, sin, sqrt, tan

try:
    from checker import self_check
except ImportError:
    def self_check(*arguments):
        print("The self-check needs the package mechcheck. You can hand in without it.")


# --------------------------------------------------------------------------------------------------
# 1. Simple shapes (3 points)
#
# Find I_y about the centroid for a rectangle b wide and h high, a circle of radius r, and a ring
# with the radii r_1 > r_2.
# Given: b, h, r, r1, r2
# Assume r_2 < r_1.

b, h, r, r1, r2 = symbols("b h r r1 r2", positive=True)  # given

# Your working and your answers
I_rectangle = ...  # second moment about the centroid's y axis, section rectangle
I_circle = ...  # second moment about the centroid's y axis, section circle
I_ring = ...  # second moment about the centroid's y axis, section ring

# This is what is marked. Leave it as it is.
shapes = {"I_rectangle": I_rectangle, "I_circle": I_circle, "I_ring": I_ring}


# --------------------------------------------------------------------------------------------------
# 2. Semicircle (3 points)
#
# A semicircle of radius R has its diameter on the y axis and bulges towards positive z. Find z_S,
# and I_y and I_z about the centroid.
# Given: R

R = symbols("R", positive=True)  # given

# Your working and your answers
z_S = ...  # z of the centroid, from the top edge, positive downward
I_y = ...  # second moment about the centroid's y axis
I_z = ...  # second moment about the centroid's z axis

# This is what is marked. Leave it as it is.
semicircle = {"z_S": z_S, "I_y": I_y, "I_z": I_z}


# --------------------------------------------------------------------------------------------------
# 3. T section (2 points)
#
# A flange of width b lies on a web of height c; both have the thickness t. Find the centroid's
# distance z_S from the top edge, and I_y about the centroid.
# Given: b, c, t

b, c, t = symbols("b c t", positive=True)  # given

# Your working and your answers
z_S = ...  # z of the centroid, from the top edge, positive downward
I_y = ...  # second moment about the centroid's y axis

# This is what is marked. Leave it as it is.
tee = {"z_S": z_S, "I_y": I_y}


# --------------------------------------------------------------------------------------------------
# 4. U section (4 points)
#
# A U section is b wide and b + t high, is open at the top, and has walls of thickness t. Find its
# area A, the centroid's distance z_S from the top, and I_y. Then give I_thin, the leading term of
# I_y for t ≪ b.
# Given: b, t

b, t = symbols("b t", positive=True)  # given

# Your working and your answers
A = ...  # area of the section
z_S = ...  # z of the centroid, from the top edge, positive downward
I_y = ...  # second moment about the centroid's y axis
I_thin = ...

# This is what is marked. Leave it as it is.
channel = {"A": A, "z_S": z_S, "I_y": I_y, "I_thin": I_thin}


# --------------------------------------------------------------------------------------------------
# 5. A composite section (9 points)
#
# All measures are in cm, and points are given as (y, z). A square of side 10 has its centre at (−5,
# 5). A semicircle of radius 5 sits on its edge z = 0, and a hole of radius 1.25 lies at (−2.5,
# 7.5). Find the area A, the centroid, and I_y, I_z and I_yz about the centroid. Then find these
# three about parallel axes through the point P at (−5, 3).
# Signs: I_yz = -∫ y z dA.

cm = symbols("cm", positive=True)  # units

# Your working and your answers
A = ...  # area of the section; in cm²
y_S = ...  # y of the centroid, from the origin of the axes in the figure; in cm
z_S = ...  # z of the centroid, from the origin of the axes in the figure, positive downward; in cm
I_y = ...  # second moment about the centroid's y axis; in cm⁴
I_z = ...  # second moment about the centroid's z axis; in cm⁴
I_yz = ...  # product of area about the centroid; in cm⁴
I_yP = ...  # second moment about the y axis through (-5 cm; 3 cm); in cm⁴
I_zP = ...  # second moment about the z axis through (-5 cm; 3 cm); in cm⁴
I_yzP = ...  # product of area about (-5 cm; 3 cm); in cm⁴

# This is what is marked. Leave it as it is.
composite = {"A": A, "y_S": y_S, "z_S": z_S, "I_y": I_y, "I_z": I_z, "I_yz": I_yz, "I_yP": I_yP,
    "I_zP": I_zP, "I_yzP": I_yzP}


# --------------------------------------------------------------------------------------------------
# 6. Principal axes (4 points)
#
# Find the principal second moments I_1 > I_2, and the angles φ_1 and φ_2 of their axes.
# Given: I_y = 2230 cm^4, I_z = 1046 cm^4, I_yz = 55 cm^4
# Signs: Angles count from y towards z.
# I_1, I_2: Give exact values, or decimals within 0.05%: keep at least 4 significant digits.

I_y, I_z, I_yz = symbols("I_y I_z I_yz", positive=True)  # given
cm, deg = symbols("cm deg", positive=True)  # units

# Your working and your answers
I_1 = ...  # larger principal moment; in cm⁴
I_2 = ...  # smaller principal moment; in cm⁴
phi_1 = ...  # angle to the axis of the larger principal moment; in degrees
phi_2 = ...  # angle to the axis of the smaller principal moment; in degrees

# This is what is marked. Leave it as it is.
principal = {"I_1": I_1, "I_2": I_2, "phi_1": phi_1, "phi_2": phi_2}


# --------------------------------------------------------------------------------------------------
# 7. Comparing sections (1 point)
#
# Each of the three sections fits a square of side 4a. Section I is a box with walls of thickness a.
# Section II is an H, with two upright legs of width a and a crossbar of height 2a. Section III is
# that H turned by 90°. Order them by I_y.
# Given: a

a = symbols("a", positive=True)  # given

# Your working and your answers
order = "..."  # I, II, III, the largest first, joined by > and =

# This is what is marked. Leave it as it is.
ranking = {"order": order}


self_check("sections.selfcheck.json")
