format: 1
title: {en: Forces and resultants, de: Kräfte und Resultierende}
language: en
tasks:
  components:
    title: {en: Resolving a force, de: Zerlegung einer Kraft}
    text:
      en: >-
        The force $F_1$ points right and down, at the angle $\alpha$ to a horizontal beam. Find its components, to
        the right and downward.
      de: >-
        Die Kraft $F_1$ zeigt unter dem Winkel $\alpha$ zu einem waagerechten Balken nach rechts unten. Bestimmen
        Sie ihre Komponenten nach rechts und nach unten.
    given: {F1: 10 kN, alpha: 50 deg}
    forces:
      - {name: F1, force: F1, direction: -alpha}
    ask:
      F1_h:
        value: component(F1, right)
        unit: kN
      F1_v:
        value: component(F1, down)
        unit: kN

  constant_load:
    title: {en: A constant line load, de: Konstante Streckenlast}
    text:
      en: >-
        The load $q_0$ acts from $x = 0$ to $x = l$. Find the size $R$ and the position $x_R$ of its resultant.
      de: >-
        Die Last $q_0$ wirkt von $x = 0$ bis $x = l$. Bestimmen Sie Größe $R$ und Lage $x_R$ ihrer Resultierenden.
    given: {q0: force / length, l: length}
    line_load: {q: q0, over: [0, l]}
    ask:
      R: resultant()
      x_R: resultant_position()

  rising_load:
    title: {en: A triangular load, de: Dreieckslast}
    text:
      en: >-
        A load rises linearly from 0 at $x = 0$ to $q_0$ at $x = l$. Find the size $R$ and the position $x_R$ of its
        resultant.
      de: >-
        Eine Last steigt linear von 0 bei $x = 0$ auf $q_0$ bei $x = l$. Bestimmen Sie Größe $R$ und Lage $x_R$
        ihrer Resultierenden.
    given: {q0: force / length, l: length}
    line_load: {q: [0, q0], over: [0, l]}
    ask:
      R: resultant()
      x_R: resultant_position()

  parabolic_load:
    title: {en: A parabolic load, de: Parabelförmige Last}
    text:
      en: >-
        A parabolic load has its vertex $q_0$ at $x = 0$ and falls to 0 at $x = l$. Find $q(x)$, and the size $R$
        and the position $x_R$ of its resultant.
      de: >-
        Eine parabelförmige Last hat ihren Scheitel $q_0$ bei $x = 0$ und fällt bis $x = l$ auf 0. Bestimmen Sie
        $q(x)$ sowie Größe $R$ und Lage $x_R$ ihrer Resultierenden.
    given: {q0: force / length, l: length}
    line_load: {q: {parabola: q0, vertex: start}, over: [0, l]}
    ask:
      q: intensity()
      R: resultant()
      x_R: resultant_position()

  hatch:
    title: {en: A body in space, de: Körper im Raum}
    text:
      en: >-
        A horizontal hatch of size $2a \times a$ has a ball joint at $A(0, 0, 0)$ and a bearing at $B(2a, 0, 0)$ that holds
        along $y$ and $z$. A rope runs from its corner $C(2a, a, 0)$ to $P(0, 0, 2a)$. The $z$ axis points up, and
        the weight $G$ acts at the centre. Give the number $n$ of conditions of equilibrium, the force $S$ in the
        rope, and the reactions along the axes.
      de: >-
        Eine waagerechte Klappe der Größe $2a \times a$ hat in $A(0, 0, 0)$ ein Kugelgelenk und in $B(2a, 0, 0)$ ein Lager,
        das in $y$- und $z$-Richtung hält. Ein Seil führt von ihrer Ecke $C(2a, a, 0)$ nach $P(0, 0, 2a)$. Die $z$-Achse zeigt
        nach oben, das Gewicht $G$ greift in der Mitte an. Geben Sie die Zahl $n$ der Gleichgewichtsbedingungen, die
        Seilkraft $S$ und die Lagerreaktionen in Achsrichtung an.
    given: {G: force, a: length}
    body:
      nodes: {A: [0, 0, 0], B: [2*a, 0, 0], C: [2*a, a, 0], P: [0, 0, 2*a]}
      supports: {A: ball, B: {holds: [y, z]}}
      links:
        rope: {at: C, anchor: P}
      loads:
        - {force: G, at: [a, a/2, 0], direction: -z}
    ask:
      n: degrees_of_freedom()
      S: link_force(rope)
      A_x: reaction(A, x)
      A_y: reaction(A, y)
      A_z: reaction(A, z)
      B_y: reaction(B, y)
      B_z: reaction(B, z)
