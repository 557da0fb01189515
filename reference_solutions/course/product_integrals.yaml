format: 1
title: {en: Product integrals, de: Koppeltafel}
language: en
tasks:
  straight:
    title: {en: Straight diagrams, de: Geradlinige Verläufe}
    text:
      en: >-
        The diagrams $P$ and $K$ have the length $s$ and the peaks $p$ and $k$. Find $\int P K \, dx$ for two
        rectangles (`rectangles`), for two rising triangles (`like`), for a rising and a falling triangle
        (`opposed`), and for a triangle $P$ with its peak at $x = a$ and a rising triangle $K$ (`peaked`).
      de: >-
        Die Verläufe $P$ und $K$ haben die Länge $s$ und die Größtwerte $p$ und $k$. Bestimmen Sie $\int P K \, dx$
        für zwei Rechtecke (`rectangles`), für zwei steigende Dreiecke (`like`), für ein steigendes und ein
        fallendes Dreieck (`opposed`) sowie für ein Dreieck $P$ mit der Spitze bei $x = a$ und ein steigendes
        Dreieck $K$ (`peaked`).
    given: {p: force * length, k: length, s: length, a: length}
    assume: [a < s]
    diagrams:
      length: s
      shapes:
        P_constant: p
        P_rising: [0, p]
        P_peaked: {triangle: p, peak: a}
        K_constant: k
        K_rising: [0, k]
        K_falling: [k, 0]
    ask:
      rectangles: product_integral(P_constant, K_constant)
      like: product_integral(P_rising, K_rising)
      opposed: product_integral(P_rising, K_falling)
      peaked: product_integral(P_peaked, K_rising)

  trapezoids:
    title: {en: Two trapezoids, de: Zwei Trapeze}
    text:
      en: >-
        Over the length $s$, $P$ runs linearly from $p_1$ to $p_2$, and $K$ from $k_1$ to $k_2$. Find $\int P K \,
        dx$.
      de: >-
        Über die Länge $s$ verläuft $P$ linear von $p_1$ nach $p_2$ und $K$ von $k_1$ nach $k_2$. Bestimmen Sie
        $\int P K \, dx$.
    given: {p1: force * length, p2: force * length, k1: length, k2: length, s: length}
    diagrams:
      length: s
      shapes: {P: [p1, p2], K: [k1, k2]}
    ask:
      PK: product_integral(P, K)

  parabolas:
    title: {en: Parabolas, de: Parabeln}
    text:
      en: >-
        The parabola $P$ is 0 at both ends of the length $s$, and $p$ in the middle. Find $\int P K \, dx$ where $K$
        is a rectangle, a rising triangle, or a parabola of the same shape, each with the peak $k$. Then find it for
        a half parabola $P$ that rises from 0 to its vertex $p$, with the rising triangle as $K$.
      de: >-
        Die Parabel $P$ ist an beiden Enden der Länge $s$ null und hat in der Mitte den Wert $p$. Bestimmen Sie
        $\int P K \, dx$, wenn $K$ ein Rechteck, ein steigendes Dreieck oder eine Parabel derselben Form ist,
        jeweils mit dem Größtwert $k$. Bestimmen Sie das Integral dann für eine Halbparabel $P$, die von null zum
        Scheitel $p$ steigt, und das steigende Dreieck $K$.
    given: {p: force * length, k: length, s: length}
    diagrams:
      length: s
      shapes:
        P: {parabola: p}
        P_half: {parabola: p, vertex: end}
        K_constant: k
        K_rising: [0, k]
        K_parabola: {parabola: k}
    ask:
      with_rectangle: product_integral(P, K_constant)
      with_triangle: product_integral(P, K_rising)
      with_parabola: product_integral(P, K_parabola)
      half_with_triangle: product_integral(P_half, K_rising)
