# Problems of the usual textbook kinds. Their answers, under answers/, are worked out without the solver.
format: 1
tolerance: 0.05%
tasks:
  clamped_both:
    given: {F: force, a: length, b: length, l: a + b, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [l, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: clamp, B: clamp}
      loads:
        - {force: F, at: C, direction: down}
    ask:
      A: reaction(A, up)
      M_A: reaction(A, ccw)
      f: displacement(C, down)

  propped_uniform:
    given: {q0: force / length, l: length, E: force / length^2, I: length^4}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B], EI: E*I}
      supports: {A: clamp, B: roller}
      loads:
        - {line: q0, over: [A, B], direction: down}
    ask:
      w: deflection(A, B)
      x_m: argmax(w)
      w_max: maximum(w)
      M_F: maximum(moment(A, B))

  spring_prop:
    given: {q: force / length, l: length, EI: force * length^2, c: force / length}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: clamp, B: {springs: {up: c}}}
      loads:
        - {line: q, over: [A, B], direction: down}
    ask:
      B: reaction(B, up)
      f: displacement(B, down)

  torsion_spring:
    given: {F: force, l: length, EI: force * length^2, c_T: force * length}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: {holds: [right, up], springs: {ccw: c_T}}}
      loads:
        - {force: F, at: B, direction: down}
    ask:
      w: deflection(A, B)
      phi: displacement(B, cw)

  settlement:
    given: {E: 210 GPa, I: 8356 cm^4, l: 5 m, d: 10 mm}
    structure:
      nodes: {A: [0, 0], B: [l, 0], C: [2*l, 0]}
      members:
        - {nodes: [A, B, C], EI: E*I}
      supports: {A: pin, B: {holds: [up], moves: {down: d}}, C: roller}
    ask:
      B: {value: "reaction(B, down)", unit: kN}
      M_B: {value: "at(moment(A, C), l)", unit: kNm}
      w: deflection(A, B)

  warm_bar:
    given: {E: 200 GPa, A_1: 400 mm^2, A_2: 200 mm^2, alpha_T: 1.2e-5 / K, Delta_T: 50 K}
    structure:
      nodes: {A: [0, 0], C: [400 mm, 0], B: [1000 mm, 0]}
      members:
        - {nodes: [A, C], EA: E*A_1}
        - {nodes: [C, B], EA: E*A_2}
      supports: {A: clamp, B: clamp}
      loads:
        - {temperature: Delta_T, over: [A, B], alpha: alpha_T}
    ask:
      N: bar_force(A, C)
      sigma: N/A_2
      u: displacement(C, right)

  warm_underside:
    given: {EI: force * length^2, l: length, h: length, alpha: 1/temperature, T: temperature}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: clamp, B: roller}
      loads:
        - {gradient: T/h, over: [A, B], alpha: alpha}
    ask:
      B: reaction(B, up)
      w: deflection(A, B)

  three_bars:
    given: {F: force, h: length, alpha: angle, EA: force}
    assume: [alpha < 90 deg]
    structure:
      nodes:
        K: [0, 0]
        A: [-h*tan(alpha), h]
        B: [0, h]
        C: [h*tan(alpha), h]
      bars:
        - {nodes: [K, A], EA: EA}
        - {nodes: [K, B], EA: EA}
        - {nodes: [K, C], EA: EA}
      supports: {A: pin, B: pin, C: pin}
      loads:
        - {force: F, at: K, direction: down}
    ask:
      S_1: bar_force(K, A)
      S_2: bar_force(K, B)
      v: displacement(K, down)

  rigid_on_rods:
    given: {F: force, a: length, l: length, EA: force}
    structure:
      nodes: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [3*a, 0], P: [a, l], R: [2*a, l]}
      members:
        - {nodes: [A, B, C, D], EI: rigid}
      bars:
        - {nodes: [B, P], EA: EA}
        - {nodes: [C, R], EA: EA}
      supports: {A: pin, P: pin, R: pin}
      loads:
        - {force: F, at: D, direction: down}
    ask:
      S_1: bar_force(B, P)
      S_2: bar_force(C, R)
      f: displacement(D, down)

  portal:
    given: {q: force / length, l: length, h: length, EI_1: force * length^2, EI_2: force * length^2}
    structure:
      nodes: {A: [0, 0], C: [0, h], D: [l, h], B: [l, 0]}
      members:
        - {nodes: [A, C], EI: EI_1}
        - {nodes: [C, D], EI: EI_2}
        - {nodes: [D, B], EI: EI_1}
      supports: {A: pin, B: pin}
      loads:
        - {line: q, over: [C, D], direction: down}
    ask:
      H: reaction(A, right)
      M_F: maximum(moment(C, D))

  closed_frame:
    given: {F: force, a: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], P: [a, 0], B: [2*a, 0], C: [2*a, 2*a], R: [a, 2*a], D: [0, 2*a]}
      members:
        - {nodes: [A, P, B, C, R, D, A], EI: EI}
      supports: {P: clamp}
      loads:
        - {force: F, at: R, direction: down}
    ask:
      n: degree()
      M: moment(D, R)
      f: displacement(R, down)

  angle_frame:
    given: {F: force, a: length, b: length, EI: force * length^2, EA: force}
    structure:
      nodes: {A: [0, 0], B: [0, b], C: [a, b]}
      members:
        - {nodes: [A, B, C], EI: EI, EA: EA}
      supports: {A: clamp}
      loads:
        - {force: F, at: C, direction: down}
    ask:
      v: displacement(C, down)
      u: displacement(C, right)
      w: deflection(B, C)

  stepped_imperial:
    convention: y-up
    given: {E: 29000 ksi, I: 200 in^4, P: 5 kip}
    structure:
      nodes: {A: [0, 0], C: [6 ft, 0], B: [12 ft, 0]}
      members:
        - {nodes: [A, C], EI: 2*E*I}
        - {nodes: [C, B], EI: E*I}
      supports: {A: clamp}
      loads:
        - {force: P, at: B, direction: down}
    ask:
      v: deflection(A, B)
      v_B:
        value: at(v, 12 ft)
        unit: in
      theta_B: displacement(B, ccw)

  hanging_rod:
    given: {n: force / length, l: length, EA: force}
    structure:
      nodes: {A: [0, 0], B: [0, -l]}
      members:
        - {nodes: [A, B], EA: EA}
      supports: {A: clamp}
      loads:
        - {line: n, over: [A, B], direction: down}
    ask:
      N: normal(A, B)
      Delta_l: displacement(B, down)

  tapered:
    given: {F: force, l: length, EI_0: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B], EI: EI_0*(1 + x/l)}
      supports: {B: clamp}
      loads:
        - {force: F, at: A, direction: down}
    ask:
      f: displacement(A, down)

  hinge_kink:
    given: {q: force / length, a: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], G: [a, 0], B: [2*a, 0]}
      members:
        - {nodes: [A, G, B], EI: EI}
      hinges: {G: moment}
      supports: {A: clamp, B: roller}
      loads:
        - {line: q, over: [G, B], direction: down}
    ask:
      w: deflection(A, B)
      kink: displacement(G, cw, A) - displacement(G, cw, B)

  three_spans:
    structure:
      nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0]}
      members:
        - {nodes: [A, B, C, D], EI: 1}
      supports: {A: pin, B: roller, C: roller, D: roller}
      loads:
        - {line: 10, over: [A, D], direction: down}
    ask:
      B: reaction(B, up)
      M_min: minimum(moment(A, D))
      M_max: maximum(moment(A, D))
      w_max: maximum(deflection(A, D))

  sized_beam:
    given: {q: 4 kN/m, l: 4 m, E: 10000 N/mm^2, b: 10 cm, h: 20 cm, I: b*h^3/12}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B], EI: E*I}
      supports: {A: pin, B: roller}
      loads:
        - {line: q, over: [A, B], direction: down}
    section:
      - {rectangle: [b, h]}
    ask:
      sigma: maximum(moment(A, B)) / modulus_y()
      tau: 3/2 * at(shear(A, B), 0) / area()
      f: {value: "maximum(deflection(A, B))", unit: mm}
      phi: {value: "at(slope(A, B), 0)", unit: deg}

  off_centre:
    given: {F: force, a: length, l: length, b: l - a, EI: force * length^2}
    assume: [l/2 < a, a < l]
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [l, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: C, direction: down}
    ask:
      x_m: argmax(deflection(A, B))
      w_m: maximum(deflection(A, B))
      U: integral(moment(A, B)^2/(2*EI))

  inflection:
    given: {q: force / length, l: length}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B]}
      supports: {A: clamp, B: clamp}
      loads:
        - {line: q, over: [A, B], direction: down}
    ask:
      x_0: zeros(moment(A, B))
      x_Q: zeros(shear(A, B))
