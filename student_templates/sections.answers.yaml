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
  # second moment about the centroid's y axis, section rectangle
  I_rectangle: ...
  # second moment about the centroid's y axis, section circle
  I_circle: ...
  # second moment about the centroid's y axis, section ring
  I_ring: ...

# --------------------------------------------------------------------------------------------------
# 2. Semicircle (3 points)
#
# A semicircle of radius R has its diameter on the y axis and bulges towards positive z. Find z_S,
# and I_y and I_z about the centroid.
# Given: R
semicircle:
  # z of the centroid, from the top edge, positive downward
  z_S: ...
  # second moment about the centroid's y axis
  I_y: ...
  # second moment about the centroid's z axis
  I_z: ...

# --------------------------------------------------------------------------------------------------
# 3. T section (2 points)
#
# A flange of width b lies on a web of height c; both have the thickness t. Find the centroid's
# distance z_S from the top edge, and I_y about the centroid.
# Given: b, c, t
tee:
  # z of the centroid, from the top edge, positive downward
  z_S: ...
  # second moment about the centroid's y axis
  I_y: ...

# --------------------------------------------------------------------------------------------------
# 4. U section (4 points)
#
# A U section is b wide and b + t high, is open at the top, and has walls of thickness t. Find its
# area A, the centroid's distance z_S from the top, and I_y. Then give I_thin, the leading term of
# I_y for t ≪ b.
# Given: b, t
channel:
  # area of the section
  A: ...
  # z of the centroid, from the top edge, positive downward
  z_S: ...
  # second moment about the centroid's y axis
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
  # area of the section; in cm²
  A: ...
  # y of the centroid, from the origin of the axes in the figure; in cm
  y_S: ...
  # z of the centroid, from the origin of the axes in the figure, positive downward; in cm
  z_S: ...
  # second moment about the centroid's y axis; in cm⁴
  I_y: ...
  # second moment about the centroid's z axis; in cm⁴
  I_z: ...
  # product of area about the centroid; in cm⁴
  I_yz: ...
  # second moment about the y axis through (-5 cm; 3 cm); in cm⁴
  I_yP: ...
  # second moment about the z axis through (-5 cm; 3 cm); in cm⁴
  I_zP: ...
  # product of area about (-5 cm; 3 cm); in cm⁴
  I_yzP: ...

# --------------------------------------------------------------------------------------------------
# 6. Principal axes (4 points)
#
# Find the principal second moments I_1 > I_2, and the angles φ_1 and φ_2 of their axes.
# Given: I_y = 2230 cm^4, I_z = 1046 cm^4, I_yz = 55 cm^4
# Signs: Angles count from y towards z.
# I_1, I_2: Give exact values, or decimals within 0.05%: keep at least 4 significant digits.
principal:
  # larger principal moment; in cm⁴
  I_1: ...
  # smaller principal moment; in cm⁴
  I_2: ...
  # angle to the axis of the larger principal moment; in degrees
  phi_1: ...
  # angle to the axis of the smaller principal moment; in degrees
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
