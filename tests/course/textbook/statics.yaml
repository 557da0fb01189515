# Problems of the usual textbook kinds. Their answers, under answers/, are worked out without the solver.
format: 1
tolerance: 0.05%
tasks:
  overhang_imperial:
    structure:
      nodes: {A: [0, 0], C: [8 ft, 0], B: [12 ft, 0], D: [16 ft, 0]}
      members:
        - {nodes: [A, C, B, D]}
      supports: {A: pin, B: roller}
      loads:
        - {line: 200 lb/ft, over: [A, C], direction: down}
        - {force: 600 lb, at: D, direction: down}
        - {moment: 1.2 kip ft, at: C, direction: cw}
    ask:
      A_y:
        value: reaction(A, up)
        unit: lb
      B_y: reaction(B, up)
      V: shear(A, D)
      M:
        value: moment(A, D)
        unit: lb*ft
        x_unit: ft
      M_max: maximum(M)
      x_0: argmax(M)
      M_C: at(M, 8 ft, after)

  inclined_roller:
    given: {F: force, a: length, alpha: angle}
    assume: [alpha < 90 deg]
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [3*a, 0]}
      members:
        - {nodes: [A, C, B]}
      supports: {A: pin, B: {holds: [90 deg + alpha]}}
      loads:
        - {force: F, at: C, direction: down}
    ask:
      B: reaction(B, 90 deg + alpha)
      A_H: reaction(A, right)
      A_V: reaction(A, up)
      N: normal(A, B)

  ladder:
    given: {G: force, l: length, alpha: angle}
    assume: [alpha < 90 deg]
    structure:
      nodes:
        A: [0, 0]
        B: [l*cos(alpha), l*sin(alpha)]
      members:
        - {nodes: [A, B]}
      supports: {A: pin, B: {holds: [left]}}
      loads:
        - {line: G/l, over: [A, B], direction: down}
    ask:
      B: reaction(B, left)
      N: normal(A, B)
      M: moment(A, B)
      M_max: maximum(M)

  gable:
    given: {q: force / length, a: length, h: length, f: length}
    structure:
      nodes: {A: [0, 0], C: [0, h], G: [a, h + f], D: [2*a, h], B: [2*a, 0]}
      members:
        - {nodes: [A, C, G, D, B]}
      hinges: {G: moment}
      supports: {A: pin, B: pin}
      loads:
        - {line: q, over: [C, D], direction: down, per: projection}
    ask:
      H: reaction(A, right)
      V: reaction(B, up)
      G_H: hinge_force(G, C, left)
      M_C: at(moment(A, G), h)
      M: moment(C, G)

  uneven_arch:
    given:
      F: 12 kN
      q: 2,5 kN/m
    structure:
      nodes: {A: [0, 0], C: [0, 4 m], G: [3 m, 4 m], D: [6 m, 4 m], B: [6 m, 1 m]}
      members:
        - {nodes: [A, C, G]}
        - {nodes: [G, D, B]}
      hinges: {G: moment}
      supports: {A: pin, B: pin}
      loads:
        - {force: F, at: C, direction: right}
        - {line: q, over: [C, D], direction: down}
    ask:
      A_H: reaction(A, left)
      A_V: reaction(A, up)
      B_H: reaction(B, left)
      B_V: reaction(B, up)
      M_min: minimum(moment(A, B))

  gerber_plain:
    structure:
      nodes: {A: [0, 0], B: [6, 0], G: [8, 0], E: [10, 0], H: [12, 0], C: [14, 0], D: [20, 0]}
      members:
        - {nodes: [A, B, G, E, H, C, D]}
      hinges: {G: moment, H: moment}
      supports: {A: pin, B: roller, C: roller, D: roller}
      loads:
        - {line: 3, over: [A, D], direction: down}
        - {force: 8, at: E, direction: down}
    ask:
      A: reaction(A, up)
      B: reaction(B, up)
      G: hinge_force(G, E, up)
      M_B: at(moment(A, D), 6)
      M_ext: extreme(moment(A, D))
      M_max: maximum(moment(A, D))

  shear_hinge:
    given: {q0: force / length, a: length}
    structure:
      nodes: {A: [0, 0], G: [a, 0], B: [3*a, 0]}
      members:
        - {nodes: [A, G, B]}
      hinges: {G: shear}
      supports: {A: clamp, B: roller}
      loads:
        - {line: q0, over: [A, B], direction: down}
    ask:
      B: reaction(B, up)
      M_A: reaction(A, ccw)
      M: moment(A, B)

  warren:
    given: {F: 10 kN, a: 2 m}
    structure:
      nodes:
        1: [0, 0]
        2: [a, 0]
        3: [2*a, 0]
        4: [a/2, a*sqrt(3)/2]
        5: [3*a/2, a*sin(60 deg)]
      bars:
        - {nodes: [1, 2], EA: 42 MN}
        - {nodes: [2, 3], EA: 42 MN}
        - {nodes: [1, 4], EA: 42 MN}
        - {nodes: [4, 2], EA: 42 MN}
        - {nodes: [2, 5], EA: 42 MN}
        - {nodes: [5, 3], EA: 42 MN}
        - {nodes: [4, 5], EA: 42 MN}
      supports: {1: pin, 3: roller}
      loads:
        - {force: F, at: 2, direction: down}
    ask:
      S_1: bar_force(1, 4)
      S_2: bar_force(1, 2)
      S_3: bar_force(4, 5)
      v:
        value: displacement(2, down)
        unit: mm

  crane:
    given: {m: 200 kg, g: 9.81 m/s^2}
    structure:
      nodes: {A: [0, 0], C: [2 m, 0], B: [3 m, 0], D: [0, 1.5 m]}
      members:
        - {nodes: [A, C, B]}
      bars:
        - {nodes: [C, D]}
      supports: {A: pin, D: pin}
      loads:
        - {force: m*g, at: B, direction: down}
    ask:
      S:
        value: bar_force(C, D)
        unit: kN
      A_x: reaction(A, right)
      A_y: reaction(A, up)
      A: sqrt(A_x^2 + A_y^2)
      N: normal(A, B)

  tied_frame:
    given: {F: force, a: length}
    structure:
      nodes: {A: [0, 0], D: [a, a], G: [2*a, 2*a], E: [3*a, a], B: [4*a, 0]}
      members:
        - {nodes: [A, D, G], release: {G: moment}}
        - {nodes: [G, E, B]}
      bars:
        - {nodes: [D, E]}
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: G, direction: [0, -1]}
    ask:
      S: bar_force(D, E)
      G_v: hinge_force(G, A, down)
      M: moment(A, G)

  moving_force:
    given: {F: force, l: length, xi: number}
    assume: [xi < 1]
    structure:
      nodes: {A: [0, 0], C: [xi*l, 0], B: [l, 0]}
      members:
        - {nodes: [A, C, B]}
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: C, direction: down}
    ask:
      M_max: maximum(moment(A, B))
      Q: shear(B, A)

  best_overhang:
    given: {q: force / length, l: length, a: length}
    assume: [4*a < l]
    structure:
      nodes: {C: [0, 0], A: [a, 0], B: [l - a, 0], D: [l, 0]}
      members:
        - {nodes: [C, A, B, D]}
      supports: {A: pin, B: roller}
      loads:
        - {line: q, over: [C, D], direction: down}
    ask:
      M_F: maximum(moment(C, D))
      M_S: minimum(moment(C, D))
      a_0: solve_for(a, M_F + M_S)

  trapezoid:
    given: {q1: 2 kN/m, q2: 5 kN/m, l: 6 m}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B]}
      supports: {A: pin, B: roller}
      loads:
        - {line: [q1, q2], over: [A, B], direction: down}
    ask:
      R: load_resultant(A, B)
      x_R: load_position(A, B)
      Q: shear(A, B)
      x_0: argmax(moment(A, B))
      M_max: maximum(moment(A, B))

  pulley:
    given: {F: force, a: length}
    structure:
      nodes: {A: [0, 0], C: [0, 2*a], D: [-a, 2*a], E: [2*a, 2*a]}
      members:
        - {nodes: [A, C]}
        - {nodes: [D, C, E]}
      supports: {A: clamp}
      loads:
        - {force: F, at: D, direction: -120 deg}
        - {line: F/a*(1 - (x/(2*a))^2), over: [C, E], direction: down}
        - {line: F/a, over: [A, C], direction: axial}
    ask:
      M_A: reaction(A, ccw)
      N: normal(A, C)
      M: moment(A, C)
      M_2: moment(E, C)

  scissors:
    given: {F: force, a: length}
    structure:
      nodes: {A: [0, 0], B: [2*a, 0], C: [a, a], D: [0, 2*a], E: [2*a, 2*a]}
      members:
        - {nodes: [A, C, E]}
        - {nodes: [B, C, D], release: {C: moment}}
      bars: [{nodes: [D, E]}]
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: D, direction: down}
    ask:
      f: counting_formula()
      n: bodies()
      S: bar_force(D, E)
      C_v: hinge_force(C, D, up)
      C_h: hinge_force(C, A, right)
      M: moment(B, D)

  a_frame:
    given: {F: force, a: length}
    structure:
      nodes: {A: [0, 0], B: [4*a, 0], C: [2*a, 2*a], D: [a, a], E: [3*a, a], P: [5*a, a]}
      members:
        - {nodes: [A, D, C]}
        - {nodes: [C, E, B], release: {C: moment}}
        - {nodes: [D, E, P], release: {D: moment, E: moment}}
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: P, direction: down}
    ask:
      E_v: hinge_force(E, P, up)
      D_v: hinge_force(D, A, up)
      D_h: hinge_force(D, C, right)
      M: moment(D, P)

  rafters:
    given: {g: 1.2 kN/m, alpha: 35 deg, l: 4.2 m}
    structure:
      nodes:
        A: [0, 0]
        B: [l, l*tan(alpha)]
        C: [2*l, 0]
      members:
        - {nodes: [A, B, C]}
      hinges: {B: moment}
      supports: {A: pin, C: pin}
      loads:
        - {line: g, over: [A, C], direction: down}
    ask:
      H: reaction(A, right)
      M_max: maximum(moment(A, B))
