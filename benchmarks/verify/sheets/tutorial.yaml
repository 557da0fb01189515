format: 1
language: en
tasks:
  aufgabe_112:
    given: {q0: force / length, l: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members: [{nodes: [A, B], EI: EI}]
      supports: {A: roller, B: clamp}
      loads: [{line: [0, q0], over: [A, B], direction: down}]
    ask:
      A_z: reaction(A, up)
      w: deflection(A, B)
      phi_A: displacement(A, cw)
  aufgabe_124:
    given: {F: 7.5 kN, a: 0.5 m, l: 1.7 m, b: 100 mm, c: 75 mm, t: 12 mm}
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [l - a, 0], D: [l, 0]}
      members: [{nodes: [A, B, C, D]}]
      supports: {A: pin, D: roller}
      loads: [{force: F, at: B, direction: down}, {force: F, at: C, direction: down}]
    section:
      - {rectangle: [b, t], center: [0, t/2]}
      - {rectangle: [t, c], center: [0, t + c/2]}
    ask:
      Q: shear(A, D)
      M: moment(A, D)
      M_max: maximum(M)
      y_S: centroid_y()
      z_S: {value: centroid_z(), unit: mm}
      I_y: {value: inertia_y(), unit: mm^4}
      sigma_maxZug: M_max / I_y * (t + c - z_S)
      sigma_maxDruck: -M_max / I_y * z_S
  aufgabe_113:
    given: {q0: force / length, l: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [2*l/3, 0], C: [l, 0]}
      members: [{nodes: [A, B, C], EI: EI}]
      supports: {A: pin, B: roller, C: roller}
      loads: [{line: q0, over: [A, C], direction: down}]
    ask:
      B_z: reaction(B, up)
      w: deflection(A, C)
      phi_A: displacement(A, cw)
  aufgabe_127:
    given: {F: force, a: length, l: length, b: length, t: length}
    assume: [2*a < l, 2*t < b]
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [l - a, 0], D: [l, 0]}
      members: [{nodes: [A, B, C, D]}]
      supports: {A: pin, D: roller}
      loads: [{force: F, at: B, direction: down}, {force: F, at: C, direction: down}]
    section:
      - {rectangle: [b, b + t], center: [0, (b + t)/2]}
      - {rectangle: [b - 2*t, b], center: [0, b/2], hole: true}
    ask:
      A_h: reaction(A, right)
      A_v: reaction(A, up)
      D: reaction(D, up)
      M: {value: "moment(A, D)", coordinate: local}
      M_max: maximum(M)
      y_S: centroid_y()
      z_S: centroid_z()
      I_y: inertia_y()
      sigma_maxZug: M_max / I_y * (b + t - z_S)
      sigma_maxDruck: -M_max / I_y * z_S
