# Second moments of area
#
# Give exact values, or decimals within 1%: keep at least 3 significant digits.
#
# Put each answer in place of its three dots, as you would write it by hand: 2/3 F a, q0 l^2/8 or
# 11.4 kN. Then hand in this file. The figures are in sections.html.
#
# Self-check: mechcheck check sections.selfcheck.json sections.answers.yaml

# --------------------------------------------------------------------------------------------------
# 1. Simple shapes (3 points)
#
# Find I_y about the centroid for a rectangle b wide and h high, a circle of radius r, and a ring
# with the radii r_1 > r_2.
# Given: b, h, r, r1, r2
# Assume r_2 < r_1.
shapes:
  I_rectangle: ...
  I_circle: ...
  I_ring: ...

# --------------------------------------------------------------------------------------------------
# 2. Semicircle (3 points)
#
# A semicircle of radius R has its diameter on the y axis and bulges towards positive z. Find z_S,
# and I_y and I_z about the centroid.
# Given: R
semicircle:
  z_S: ...
  I_y: ...
  I_z: ...

# --------------------------------------------------------------------------------------------------
# 3. T section (2 points)
#
# A flange of width b lies on a web of height c; both have the thickness t. Find the centroid's
# distance z_S from the top edge, and I_y about the centroid.
# Given: b, c, t
tee:
  z_S: ...
  I_y: ...

# --------------------------------------------------------------------------------------------------
# 4. U section (4 points)
#
# A U section is b wide and b + t high, is open at the top, and has walls of thickness t. Find its
# area A, the centroid's distance z_S from the top, and I_y. Then give I_thin, the leading term of
# I_y for t ≪ b.
# Given: b, t
channel:
  A: ...
  z_S: ...
  I_y: ...
  I_thin: ...

# --------------------------------------------------------------------------------------------------
# 5. A composite section (9 points)
#
# All measures are in cm, and points are given as (y, z). A square of side 10 has its centre at (−5,
# 5). A semicircle of radius 5 sits on its edge z = 0, and a hole of radius 1.25 lies at (−2.5,
# 7.5). Find the area A, the centroid, and I_y, I_z and I_yz about the centroid. Then find these
# three about parallel axes through the point P at (−5, 3).
# Signs: I_yz = -∫ y z dA.
composite:
  # in cm²
  A: ...
  # in cm
  y_S: ...
  # in cm
  z_S: ...
  # in cm⁴
  I_y: ...
  # in cm⁴
  I_z: ...
  # in cm⁴
  I_yz: ...
  # in cm⁴
  I_yP: ...
  # in cm⁴
  I_zP: ...
  # in cm⁴
  I_yzP: ...

# --------------------------------------------------------------------------------------------------
# 6. Principal axes (4 points)
#
# Find the principal second moments I_1 > I_2, and the angles φ_1 and φ_2 of their axes.
# Given: I_y = 2230 cm^4, I_z = 1046 cm^4, I_yz = 55 cm^4
# Signs: Angles count from y towards z.
# I_1, I_2: Give exact values, or decimals within 0.05%: keep at least 4 significant digits.
principal:
  # in cm⁴
  I_1: ...
  # in cm⁴
  I_2: ...
  # in degrees
  phi_1: ...
  # in degrees
  phi_2: ...

# --------------------------------------------------------------------------------------------------
# 7. Comparing sections (1 point)
#
# Each of the three sections fits a square of side 4a. Section I is a box with walls of thickness a.
# Section II is an H, with two upright legs of width a and a crossbar of height 2a. Section III is
# that H turned by 90°. Order them by I_y.
# Given: a
ranking:
  # I, II, III, the largest first, joined by > and =
  order: ...
