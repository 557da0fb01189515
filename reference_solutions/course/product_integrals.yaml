format: 1
title: {en: Product integrals, de: Koppeltafel}
language: en
tasks:
  straight:
    title: {en: Straight diagrams, de: Geradlinige Verläufe}
    text:
      en: >-
        Find $\int P K \, dx$ over the length $s$ for diagrams with the peaks $p$ and $k$: two rectangles; two
        triangles that rise the same way; two that rise opposite ways; and a triangle $P$ with its peak at $x = a$,
        times a rising triangle $K$.
      de: >-
        Bestimmen Sie $\int P K \, dx$ über die Länge $s$ für Verläufe mit den Größtwerten $p$ und $k$: zwei
        Rechtecke; zwei gleichsinnige Dreiecke; zwei gegensinnige Dreiecke; ein Dreieck $P$ mit der Spitze bei $x =
        a$ mal ein steigendes Dreieck $K$.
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
        $P$ is a parabola that is 0 at both ends of the length $s$ and $p$ in the middle. Find $\int P K \, dx$
        where $K$ is a rectangle, a rising triangle, or a like parabola, each with the peak $k$. Last, let $P$ be a
        half parabola that rises from 0 to its vertex $p$, and $K$ the rising triangle.
      de: >-
        $P$ ist eine Parabel, die an beiden Enden der Länge $s$ null ist und in der Mitte $p$. Bestimmen Sie $\int P
        K \, dx$, wenn $K$ ein Rechteck, ein steigendes Dreieck oder eine ebensolche Parabel mit dem Größtwert $k$
        ist. Zuletzt sei $P$ eine Halbparabel, die von 0 zum Scheitel $p$ steigt, und $K$ das steigende Dreieck.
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
