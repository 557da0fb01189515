format: 1
title: Sections and statics that are hard to draw
language: de
tasks:
  i_beam:
    given: {b: length, h: length, t_f: length, t_w: length}
    section:
      - {rectangle: [b, t_f], corner: [-b/2, 0]}
      - {rectangle: [t_w, h], center: [0, t_f + h/2]}
      - {rectangle: [2*b, t_f], center: [0, 3*t_f/2 + h]}
    ask:
      A_2: part_area(2)
      I_eta: inertia_eta(30 deg)
  angle:
    section:
      - {polygon: [[0, 0], [80 mm, 0], [80 mm, 8 mm], [8 mm, 8 mm], [8 mm, 120 mm], [0, 120 mm]]}
    internal_forces: {M_y: 2 kNm}
    ask:
      sigma: normal_stress(80 mm, 0)
  turned:
    given: {a: length}
    section:
      - {rectangle: [4*a, a], rotate: 30 deg}
      - {sector: 2*a, angles: [20 deg, 100 deg], center: [-2*a, 2*a]}
    ask:
      A: area()
  notched:
    given: {a: length}
    section:
      - {triangle: [[0, 0], [6*a, 0], [0, 6*a]]}
      - {sector: 2*a, angles: [0, 90 deg], hole: true}
      - {circle: a/2, center: [3*a, a], hole: true}
    ask:
      y_S: centroid_y()
  slit_tube:
    given: {r: length, t: length, Q: force}
    thin_walled:
      nodes: {A: [r, 0], B: [-r, 0], C: [r, 0]}
      walls:
        - {nodes: [A, B], t: t, center: [0, 0], angle: 180 deg}
        - {nodes: [B, C], t: t, center: [0, 0], angle: 180 deg}
      slits: [[A, C]]
    ask:
      S: wall_moment_y(A, B, C)
  hat:
    thin_walled:
      nodes: {A: [9 cm, 0], B: [5 cm, 0], C: [3 cm, -8 cm], D: [-3 cm, -8 cm], E: [-5 cm, 0], F: [-9 cm, 0]}
      walls:
        - {nodes: [A, B, E, F], t: 8 mm}
        - {nodes: [B, C, D, E], t: 4 mm}
    ask:
      I_T: torsion_constant()
  plane_forces:
    given: {F: force, a: length, M0: force*length, q0: force/length}
    forces:
      nodes: {A: [a, 0], B: [3*a, 2*a]}
      loads:
        - {name: rope, force: 2*F, at: A, direction: 30 deg}
        - {force: [F, -2*F], at: B}
        - {force: F, at: [0, a], towards: B}
        - {moment: M0, at: [-a, 2*a], direction: cw}
        - {line: [0, q0], over: [[2*a, 0], [4*a, 0]], direction: down}
    ask:
      M_A: resultant_moment(A, ccw)
      R_v: resultant(up)
      gamma: resultant_angle()
  space_forces:
    given: {F: force, a: length}
    forces:
      - {force: F, at: [2*a, a, a], direction: [1, 2, -2]}
      - {moment: F*a, at: [0, 2*a, 0], direction: z}
    ask:
      M_y: resultant_moment([0, 0, 0], y)
      R_z: resultant(z)
  tripod:
    given: {G: force, a: length}
    body:
      nodes: {K: [0, 0, 3*a], A: [2*a, 0, 0], B: [-a, 2*a, 0], C: [-a, -2*a, 0]}
      links: {S1: {at: K, anchor: A}, S2: {at: K, anchor: B}, S3: {at: K, anchor: C}}
      loads: [{force: G, at: K, direction: -z}]
    ask:
      S_1: link_force(S1)
  shaft:
    given: {F: force, l: length, r: length, m: force}
    space_bar:
      length: 3*l
      nodes: {A: 0, B: 2*l}
      supports: {A: {holds: [x, y, z], locks: [x]}, B: {holds: [y, z]}}
      loads:
        - {force: F, at: [3*l, r, 0], direction: z}
        - {force: 2*F, at: l, direction: -y}
        - {torque: m, over: [0, l]}
    ask:
      B_z: reaction(B, z)
      M_A: reaction_moment(A, x)
      M_y: moment_y()
  pieces:
    given: {q0: 3 kN/m, a: 2 m}
    line_load:
      - {q: {triangle: q0, peak: 2*a}, over: [a, 3*a]}
      - {q: -q0*x/(10*a), over: [4*a, 5*a]}
    ask:
      R: resultant()
  signed:
    given: {p: force*length, s: length}
    diagrams:
      length: s
      shapes: {P: [-p, 2*p], K: {sine: -p}, L: p*(x/s)^3}
    ask:
      PK: product_integral(P, K)
  element:
    plane_stress: {sigma_x: 80 MPa, sigma_y: -20 MPa, tau_xy: 32.5 MPa}
    ask:
      phi: stress_axis_1()
