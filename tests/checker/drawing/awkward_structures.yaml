format: 1
title: Structures that are hard to draw
tasks:
  springs:
    given: {F: force, l: length, EI: force*length^2, c: force/length, k_T: force*length, d: length}
    structure:
      nodes: {A: [0, 0], B: [l, 0], C: [2*l, 0], D: [3*l, 0]}
      members: [{nodes: [A, B], EI: 2*EI}, {nodes: [B, C, D], EI: EI}]
      supports:
        A: {holds: pin, springs: {ccw: k_T}}
        B: {springs: {up: c}}
        D: {holds: roller, moves: {down: d}}
      loads: [{force: F, at: C, direction: down}, {force: 2*F, at: C, direction: right}]
    ask:
      B: reaction(B, up)
      M_A: reaction(A, ccw)
      A_h: reaction(A, right)
      A_v: reaction(A, up)
      w_B: displacement(B, down)
  inclined_roller:
    given: {F: force, l: length, alpha: angle, M0: force*length}
    assume: [alpha < 60 deg]
    structure:
      nodes: {A: [0, 0], C: [l, 0], D: [2*l, 0], B: [3*l, 0]}
      members: [{nodes: [A, C, D, B]}]
      supports: {A: pin, B: {holds: [90 deg + alpha]}}
      loads: [{force: F, at: C, direction: [3, -4]}, {moment: M0, at: D, direction: cw}]
    ask:
      B: reaction(B, 90 deg + alpha)
      A_v: -reaction(A, up)
      M: moment(B, A)
  gable:
    given: {s: force/length, g: force/length, w: force/length, a: length, h: length}
    structure:
      nodes: {A: [0, 0], B: [0, h], G: [2*a, h + a], C: [4*a, h], D: [4*a, 0]}
      members: [{nodes: [A, B, G, C, D]}]
      hinges: {G: moment}
      supports: {A: pin, D: pin}
      loads:
        - {line: g, over: [B, C], direction: down}
        - {line: s, over: [B, C], direction: down, per: projection}
        - {line: w, over: [A, B], direction: right}
        - {line: w/2, over: [C, D], direction: right}
    ask:
      A_h: reaction(A, right)
      A_v: reaction(A, up)
      M: moment(A, D)
  stacked:
    given: {q1: 2 kN/m, q2: 5 kN/m, n: 1 kN/m, F: 4 kN}
    structure:
      nodes: {A: [0, 0], C: [1.5 m, 0], D: [1.55 m, 0], B: [4 m, 0], E: [5.25 m, 0]}
      members: [{nodes: [A, C, D, B, E]}]
      supports: {A: pin, B: roller}
      loads:
        - {line: q1, over: [A, E], direction: down}
        - {line: [q2, q1], over: [D, B], direction: down}
        - {line: n, over: [A, C], direction: axial}
        - {force: F, at: C, direction: down}
        - {force: F, at: E, direction: up}
        - {force: 3 kN, at: B, direction: down}
    ask:
      B: reaction(B, up)
      N: normal(A, E)
  changing_sign:
    given: {q0: force/length, l: length}
    structure:
      nodes: {A: [0, 0], B: [l, 0], C: [2*l, 0], D: [3*l, 0]}
      members: [{nodes: [A, B, C, D]}]
      supports: {D: clamp}
      loads:
        - {line: [-q0, 2*q0], over: [A, B], direction: down}
        - {line: q0*(x/l)^2, over: [C, B], direction: up}
        - {line: q0, over: [C, D], direction: -60 deg}
    ask:
      D_v: reaction(D, up)
      D_h: reaction(D, left)
      M_D: reaction(D, cw)
      M: moment(A, D)
      M_back: moment(D, A)
  heated:
    given: {l: length, h: length, EI: force*length^2, EA: force, alpha_T: 1/temperature, T0: temperature, DeltaT: temperature}
    structure:
      nodes: {A: [0, 0], B: [0, l], C: [2*l, l], D: [2*l, 0]}
      members: [{nodes: [A, B, C], EI: EI, EA: EA}]
      bars: [{nodes: [C, D], EA: EA}]
      supports: {A: clamp, D: pin}
      loads:
        - {gradient: DeltaT/h, over: [B, C], alpha: alpha_T}
        - {temperature: T0, over: [C, D], alpha: alpha_T}
      redundants: [{hinge: B}]
    ask:
      X: redundant(1)
      u_C: displacement(C, right)
      S: bar_force(C, D)
  warren:
    given: {F: force, a: length, EA: force}
    structure:
      nodes: {1: [0, 0], 2: [2*a, 0], 3: [4*a, 0], 4: [6*a, 0], 5: [8*a, 0], 6: [a, a], 7: [3*a, 3*a/2], 8: [5*a, 3*a/2], 9: [7*a, a]}
      bars: [[1, 2], [2, 3], [3, 4], [4, 5], [6, 7], [7, 8], [8, 9], [1, 6], [6, 2], [2, 7], [7, 3], [3, 8], [8, 4], [4, 9], [9, 5]]
      supports: {1: pin, 5: roller}
      loads:
        - {force: F, at: 2, direction: down}
        - {force: 2*F, at: 7, direction: down}
        - {force: F, at: 9, direction: 200 deg}
    ask:
      U2: bar_force(2, 3)
      D3: bar_force(2, 7)
      D4: bar_force(7, 3)
      O2: bar_force(7, 8)
      A_h: reaction(1, right)
  hanging:
    given: {G: force, l: length, alpha: 35 deg}
    structure:
      nodes: {A: [-l*sin(alpha), l*cos(alpha)], B: [l, l*cos(alpha)], K: [0, 0]}
      bars: [[A, K], [B, K]]
      supports: {A: pin, B: pin}
      loads: [{force: G, at: K, direction: down}]
    ask:
      S1: bar_force(A, K)
      A_v: reaction(A, up)
      R: reaction(B, 20 deg)
  hinge_sides:
    given: {M0: force*length, F: force, l: length, EI: force*length^2}
    structure:
      nodes: {A: [0, 0], G: [l, 0], B: [2*l, 0], H: [3*l, 0], C: [4*l, 0]}
      members: [{nodes: [A, G, B, H, C], EI: EI}]
      hinges: {G: moment, H: shear}
      supports: {A: clamp, B: roller, C: clamp}
      loads:
        - {moment: M0, at: G, direction: ccw, side: A}
        - {force: F, at: H, direction: down, side: C}
    ask:
      phi_r: displacement(G, cw, B)
      G_v: hinge_force(G, B, down)
      M_H: hinge_force(H, C, ccw)
  column:
    convention: y-up
    given: {q0: force/length, g: force/length, F: force, h: length, EI0: force*length^2}
    structure:
      nodes: {A: [0, 0], B: [0, h], C: [0, 2*h]}
      members: [{nodes: [A, B, C], EI: EI0}]
      supports: {A: clamp, B: {holds: [right]}}
      loads:
        - {line: [q0, 0], over: [A, C], direction: right}
        - {line: g, over: [A, C], direction: down}
        - {force: F, at: C, direction: down}
    ask:
      v: deflection(A, C)
      B: reaction(B, left)
      M_A: reaction(A, ccw)
      A_v: reaction(A, up)
  released:
    given: {F: force, a: length, q: force/length}
    structure:
      nodes: {A: [0, 0], B: [2*a, 0], C: [4*a, 0], D: [2*a, -2*a], E: [5*a, a]}
      members: [{nodes: [A, B, C, E]}, {nodes: [B, D], release: {B: moment}}]
      supports: {A: guide, D: pin}
      loads: [{line: q, over: [E, C], direction: normal}, {force: F, at: B, direction: down}]
    ask:
      sums:
        value: equilibrium()
        unknowns: {A_h: "reaction(A, right)", M_A: "reaction(A, ccw)", D_v: "reaction(D, up)", D_h: "reaction(D, right)"}
      M_1: moment(A, B)
      M_2: moment(D, B)
      M_3: moment(E, B)
  sloping:
    given: {l: length, beta: angle, F: force, c: force/length, EI: force*length^2}
    assume: [beta < 80 deg]
    structure:
      nodes: {A: [0, 0], B: [l*cos(beta), l*sin(beta)], C: [2*l*cos(beta), 2*l*sin(beta)]}
      members: [{nodes: [A, B, C], EI: EI}]
      supports: {A: clamp, C: {springs: {90 deg + beta: c}}}
      loads: [{force: F, at: B, direction: beta - 90 deg}]
    ask:
      n: degree()
  plain_numbers:
    structure:
      nodes: {Links: [0, 0], Mitte: [2.5, 0], Rechts: [10, 0], "<b>&": [12, 0]}
      members: [{nodes: [Links, Mitte, Rechts, "<b>&"], EI: 1000}]
      supports: {Links: sleeve, Mitte: clamp, Rechts: {holds: [ccw]}, "<b>&": {holds: [right]}}
      loads: [{force: -2.5, at: Rechts, direction: down}]
    ask:
      f: degree()
