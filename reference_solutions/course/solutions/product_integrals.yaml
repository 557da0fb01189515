straight:
  rectangles: p k s
  like: p k s/3
  opposed: p k s/6
  peaked: p k s (1 + a/s)/6
trapezoids:
  PK: s (p1 (2k1 + k2) + p2 (k1 + 2k2))/6
parabolas:
  with_rectangle: 2/3 p k s
  with_triangle: 1/3 p k s
  with_parabola: 8/15 p k s
  half_with_triangle: 5/12 p k s
