format: 1
title: {en: Deflection of beams, de: Biegelinie}
language: en
tasks:
  third_point:
    title: {en: Force at the third point, de: Kraft im Drittelspunkt}
    text:
      en: >-
        Find the support reactions and the bending moment $M$. Integrate $EI w'' = -M$ twice in each region, power
        by power of $x$, with the constants $C_1 x + C_2$ in the first region and $C_3 x + C_4$ in the second. Give
        the constants, the deflection line $w$, and the deflection $w_C$ under the force.
      de: >-
        Bestimmen Sie die Auflagerreaktionen und das Biegemoment $M$. Integrieren Sie $EI w'' = -M$ in jedem Bereich
        zweimal, gliedweise in Potenzen von $x$, mit den Integrationskonstanten $C_1 x + C_2$ im ersten und
        $C_3 x + C_4$ im zweiten Bereich. Geben Sie die Konstanten, die Biegelinie $w$ und die Durchbiegung $w_C$
        unter der Kraft an.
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
      en: >-
        Find the force $A$ in the prop, the bending moment $M_B$ at the clamp, the deflection line $w$, the slope
        $\varphi = w'$ along the beam, and its value $\varphi_A$ at A.
      de: >-
        Bestimmen Sie die Stützkraft $A$, das Biegemoment $M_B$ an der Einspannung, die Biegelinie $w$, den Verlauf
        der Neigung $\varphi = w'$ und ihren Wert $\varphi_A$ in A.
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
      en: >-
        Use the force method: remove the support B, and take its upward reaction as the redundant $X_1$. Find
        $\delta_{10}$ and $\delta_{11}$, the three vertical reactions, and the rotation $\varphi_A$ at A.
      de: >-
        Verwenden Sie das Kraftgrößenverfahren: Entfernen Sie das Lager B, und wählen Sie seine nach oben gerichtete
        Kraft als statisch Unbestimmte $X_1$. Bestimmen Sie $\delta_{10}$ und $\delta_{11}$, die drei senkrechten
        Auflagerkräfte und die Verdrehung $\varphi_A$ in A.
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
      en: >-
        The line load is half a sine wave with the peak $q_0$. Give the degree of indeterminacy $n$, the load
        $q(x)$, the twelve boundary and transition conditions, and the general solution $EI w$ with free constants.
        Then find the vertical reaction $A$ and the bending moment $M_A$ at the clamp, and the deflection $w_G$ of
        the hinge.
      de: >-
        Die Streckenlast ist eine Sinushalbwelle mit dem Scheitelwert $q_0$. Geben Sie den Grad $n$ der statischen
        Unbestimmtheit, die Last $q(x)$, die zwölf Rand- und Übergangsbedingungen und die allgemeine Lösung $EI w$
        mit freien Konstanten an. Bestimmen Sie dann die senkrechte Auflagerkraft $A$ und das Biegemoment $M_A$ an
        der Einspannung sowie die Absenkung $w_G$ des Gelenks.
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
      en: >-
        A beam has the deflection line $w = A \sin(\pi x / L)$, with $EI w'' = -M$ and $M' = Q$. Which of these is
        its shear force $Q$?
      de: >-
        Ein Balken hat die Biegelinie $w = A \sin(\pi x / L)$; es gilt $EI w'' = -M$ und $M' = Q$. Welche Formel
        beschreibt seine Querkraft $Q$?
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
      en: >-
        For which value $P_0$ of the force $P$ does the corner B not rotate?
      de: >-
        Für welchen Wert $P_0$ der Kraft $P$ verdreht sich die Ecke B nicht?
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
