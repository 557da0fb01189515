format: 1
title: {en: Bending, de: Biegung}
tasks:
  beam:
    text:
      en: Find the support reactions, the bending moment, the deflection line and the deflection at C.
      de: Bestimmen Sie die Auflagerreaktionen, das Biegemoment, die Biegelinie und die Durchbiegung in C.
    given:
      F: force
      a: length
      EI: force * length^2
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [3*a, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: C, direction: down}
    ask:
      A_v: reaction(A, up)
      B_v: reaction(B, up)
      M: moment(A, B)
      w:
        value: deflection(A, B)
        points: 3
      w_C: displacement(C, down)

  tee:
    text:
      en: Find the centroid, the second moment of area, and the bending stress in the lowest fibre.
      de: Bestimmen Sie den Schwerpunkt, das Flächenträgheitsmoment und die Biegespannung in der untersten Faser.
    given: {b: 100 mm, c: 75 mm, t: 12 mm, M_max: 3750 Nm}
    section:
      - {rectangle: [b, t], center: [0, t/2]}
      - {rectangle: [t, c], center: [0, t + c/2]}
    ask:
      z_S: {value: centroid_z(), unit: mm}
      I_y: {value: inertia_y(), unit: mm^4}
      sigma: {value: M_max / I_y * (t + c - z_S), unit: N/mm^2}
