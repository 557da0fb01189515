format: 1
title: {en: A table of deflection lines, de: Eine Biegelinientafel}
text:
  en: Here the deflection $v$ is positive upward, so that $EI v'' = M$ and $\theta = v'$. For each beam, find $v(x)$ and the values that are asked. $v_{max}$ is the deflection of largest size, with its sign, and $x_{max}$ is where it occurs.
  de: Hier zählt die Durchbiegung $v$ nach oben positiv, sodass $EI v'' = M$ und $\theta = v'$ gilt. Bestimmen Sie für jeden Balken $v(x)$ und die gefragten Werte. $v_{max}$ ist die betragsgrößte Durchbiegung mit ihrem Vorzeichen, $x_{max}$ ihr Ort.
language: en
convention: y-up
tasks:
  simple_middle:
    title: {en: "Simple beam: force at midspan", de: "Einfeldträger: Kraft in Feldmitte"}
    given: {P: force, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], C: [L/2, 0], B: [L, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {force: P, at: C, direction: down}
    ask:
      v: deflection(A, B)
      theta_A: displacement(A, ccw)
      v_max: extreme(v)

  simple_force:
    title: {en: "Simple beam: force at any point", de: "Einfeldträger: Kraft an beliebiger Stelle"}
    given: {P: force, L: length, a: length, b: L - a, EI: force * length^2}
    assume: [a < L]
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [L, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {force: P, at: C, direction: down}
    ask:
      v: deflection(A, B)
      theta_A: displacement(A, ccw)
      theta_B: displacement(B, ccw)

  simple_moment:
    title: {en: "Simple beam: moment at one end", de: "Einfeldträger: Moment am Ende"}
    given: {M0: force * length, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {moment: M0, at: B, direction: ccw}
    ask:
      v: deflection(A, B)
      theta_A: displacement(A, ccw)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)
      x_max: argextreme(v)

  simple_uniform:
    title: {en: "Simple beam: uniform load", de: "Einfeldträger: Gleichlast"}
    given: {q0: force / length, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {line: q0, over: [A, B], direction: down}
    ask:
      v: deflection(A, B)
      theta_A: displacement(A, ccw)
      v_max: extreme(v)

  simple_half:
    title: {en: "Simple beam: load on the left half", de: "Einfeldträger: Last auf der linken Hälfte"}
    given: {q0: force / length, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], C: [L/2, 0], B: [L, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {line: q0, over: [A, C], direction: down}
    ask:
      v: deflection(A, B)
      theta_A: displacement(A, ccw)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)
      x_max: argextreme(v)

  simple_rising:
    title: {en: "Simple beam: rising load", de: "Einfeldträger: Steigende Dreieckslast"}
    given: {q0: force / length, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: pin, B: roller}
      loads:
        - {line: [0, q0], over: [A, B], direction: down}
    ask:
      v: deflection(A, B)
      theta_A: displacement(A, ccw)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)
      x_max: argextreme(v)

  clamp_tip:
    title: {en: "Cantilever: force at the tip", de: "Kragträger: Kraft am freien Ende"}
    given: {P: force, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: clamp}
      loads:
        - {force: P, at: B, direction: down}
    ask:
      v: deflection(A, B)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)

  clamp_middle:
    title: {en: "Cantilever: force at midspan", de: "Kragträger: Kraft in der Mitte"}
    given: {P: force, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], C: [L/2, 0], B: [L, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: clamp}
      loads:
        - {force: P, at: C, direction: down}
    ask:
      v: deflection(A, B)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)

  clamp_uniform:
    title: {en: "Cantilever: uniform load", de: "Kragträger: Gleichlast"}
    given: {q0: force / length, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: clamp}
      loads:
        - {line: q0, over: [A, B], direction: down}
    ask:
      v: deflection(A, B)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)

  clamp_moment:
    title: {en: "Cantilever: moment at the tip", de: "Kragträger: Moment am freien Ende"}
    given: {M0: force * length, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: clamp}
      loads:
        - {moment: M0, at: B, direction: ccw}
    ask:
      v: deflection(A, B)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)

  clamp_half:
    title: {en: "Cantilever: load on the clamped half", de: "Kragträger: Last auf der Hälfte an der Einspannung"}
    given: {q0: force / length, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], C: [L/2, 0], B: [L, 0]}
      members:
        - {nodes: [A, C, B], EI: EI}
      supports: {A: clamp}
      loads:
        - {line: q0, over: [A, C], direction: down}
    ask:
      v: deflection(A, B)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)

  clamp_falling:
    title: {en: "Cantilever: falling load", de: "Kragträger: Fallende Dreieckslast"}
    given: {q0: force / length, L: length, EI: force * length^2}
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members:
        - {nodes: [A, B], EI: EI}
      supports: {A: clamp}
      loads:
        - {line: [q0, 0], over: [A, B], direction: down}
    ask:
      v: deflection(A, B)
      theta_B: displacement(B, ccw)
      v_max: extreme(v)
