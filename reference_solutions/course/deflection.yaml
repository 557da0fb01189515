format: 1
title: {en: Deflection of beams, de: Biegelinie}
language: en
tasks:
  third_point:
    title: {en: Force at the third point, de: Kraft im Drittelspunkt}
    text:
      en: Find the reactions and the bending moment. Integrate $EI w'' = -M$ twice in each region, so that $EI w$ ends in $C_1 x + C_2$ in the first and in $C_3 x + C_4$ in the second. Give the constants, the deflection line, and the deflection under the force.
      de: Bestimmen Sie die Auflagerreaktionen und das Biegemoment. Integrieren Sie $EI w'' = -M$ in jedem Bereich zweimal, sodass $EI w$ im ersten auf $C_1 x + C_2$ und im zweiten auf $C_3 x + C_4$ endet. Geben Sie die Konstanten, die Biegelinie und die Durchbiegung unter der Kraft an.
    given: {F: force, a: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [3*a, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: C, direction: down}
    ask:
      A: reaction(A, up)
      B: reaction(B, up)
      M: moment(A, B)
      C1: integration_constant(EI*deflection(A, B), 1, 1)
      C2: integration_constant(EI*deflection(A, B), 1, 0)
      C3: integration_constant(EI*deflection(A, B), 2, 1)
      C4: integration_constant(EI*deflection(A, B), 2, 0)
      w: {value: "deflection(A, B)", points: 3}
      w_C: displacement(C, down)

  propped:
    title: {en: Propped cantilever, de: Gestützter Kragträger}
    text:
      en: Find the force in the prop, the bending moment at the clamp, the deflection line, the slope $w'$ along the beam, and the slope at A.
      de: Bestimmen Sie die Stützkraft, das Biegemoment an der Einspannung, die Biegelinie, die Neigung $w'$ entlang des Balkens und die Neigung in A.
    given: {q0: force / length, l: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [l, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: roller, B: clamp}
      loads:
        - {line: [0, q0], over: [A, B], direction: down}
    ask:
      A: reaction(A, up)
      M_B: at(moment(A, B), l)
      w: deflection(A, B)
      phi: slope(A, B)
      phi_A: at(phi, 0)

  three_supports:
    title: {en: Beam on three supports, de: Balken auf drei Lagern}
    text:
      en: Release B, with its upward reaction as the redundant. Find $\delta_{10}$ and $\delta_{11}$, the three reactions, and the slope at A.
      de: Lösen Sie das Lager B aus; die statisch Unbestimmte ist seine nach oben gerichtete Kraft. Bestimmen Sie $\delta_{10}$ und $\delta_{11}$, die drei Auflagerkräfte und die Neigung in A.
    given: {q0: force / length, l: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [2*l/3, 0], C: [l, 0]}
      members:
        - {nodes: [A, B, C], EI: EI}
      supports: {A: pin, B: roller, C: roller}
      loads:
        - {line: q0, over: [A, C], direction: down}
      redundants:
        - {support: B, direction: up}
    ask:
      delta_10: delta(1, 0)
      delta_11: delta(1, 1)
      B: reaction(B, up)
      A: reaction(A, up)
      C: reaction(C, up)
      phi_A: displacement(A, cw)

  sine:
    title: {en: Sine load and a hinge, de: Sinuslast und Gelenk}
    text:
      en: The load is half a sine wave with the peak $q_0$. Give the degree of indeterminacy, $q(x)$, the twelve boundary and transition conditions, and $EI w$ with free constants. Then find the vertical reaction and the bending moment at the clamp, and the deflection of the hinge.
      de: Die Last ist eine Sinushalbwelle mit dem Scheitelwert $q_0$. Geben Sie den Grad der statischen Unbestimmtheit, $q(x)$, die zwölf Rand- und Übergangsbedingungen und $EI w$ mit freien Konstanten an. Bestimmen Sie dann die senkrechte Auflagerkraft und das Biegemoment an der Einspannung und die Absenkung des Gelenks.
    given: {q0: force / length, F: force, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], G: [2*L, 0], C: [5*L/2, 0], B: [3*L, 0]}
      members:
        - {nodes: [A, G, C, B], EI: EI}
      hinges: {G: moment}
      supports: {A: clamp, B: pin}
      loads:
        - {line: q0*sin(pi*x/(2*L)), over: [A, G], direction: down}
        - {force: F, at: C, direction: down}
    ask:
      n: degree()
      q: load(A, B)
      conditions: {value: "conditions(A, B)", points: 3}
      EIw: general_solution(EI*deflection(A, B))
      A: reaction(A, up)
      M_A: at(moment(A, B), 0)
      w_G: displacement(G, down)

  backwards:
    title: {en: From the deflection to the shear force, de: Von der Biegelinie zur Querkraft}
    text:
      en: A beam has the deflection line $w = A \sin(\pi x / L)$. Which is its shear force?
      de: Ein Balken hat die Biegelinie $w = A \sin(\pi x / L)$. Welches ist seine Querkraft?
    given: {A: length, L: length, EI: force * length^2}
    ask:
      Q:
        value: -EI*derivative(A*sin(pi*x/L), 3)
        choices:
          a: -A*EI*(pi/L)^3*cos(pi*x/L)
          b: A*EI*(pi/L)^3*cos(pi*x/L)
          c: A*EI*(pi/L)^3*sin(pi*x/L)

  braced:
    title: {en: Braced frame, de: Abgestrebter Rahmen}
    text:
      en: Column and beam do not stretch. Take the force $S$ in the bar, tension positive, as the redundant. Find $\delta_{10}$, $\delta_{11}$ and $S$.
      de: Stütze und Riegel sind dehnstarr. Die statisch Unbestimmte ist die Stabkraft $S$, Zug positiv. Bestimmen Sie $\delta_{10}$, $\delta_{11}$ und $S$.
    given: {F: force, L: length, EI: force * length^2, EA: 3*EI/(5*L^2)}
    structure:
      nodes: {A: [0, 0], B: [0, L], C: [L, L]}
      members:
        - {nodes: [A, B, C], EI: EI}
      bars:
        - {nodes: [A, C], EA: EA}
      supports: {A: clamp}
      loads:
        - {force: F, at: C, direction: down}
      redundants:
        - {bar: [A, C]}
    ask:
      delta_10: delta(1, 0)
      delta_11: delta(1, 1)
      S: redundant(1)

  corner:
    title: {en: Keeping a corner from turning, de: Eine Ecke ohne Verdrehung}
    text:
      en: Which force $P$ keeps the corner B from turning?
      de: Bei welcher Kraft $P$ verdreht sich die Ecke B nicht?
    given: {F: force, P: force, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [0, L], C: [L, L]}
      members:
        - {nodes: [A, B, C], EI: EI}
      supports: {A: clamp}
      loads:
        - {force: F, at: C, direction: down}
        - {force: P, at: B, direction: left}
    ask:
      P_0: solve_for(P, displacement(B, cw))
