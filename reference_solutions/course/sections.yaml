format: 1
title: {en: Second moments of area, de: Flächenträgheitsmomente}
language: en
tasks:
  shapes:
    title: {en: Simple shapes, de: Einfache Flächen}
    text:
      en: >-
        Find $I_y$ about the centroid for a rectangle $b$ wide and $h$ high, a circle of radius $r$, and a ring with
        the radii $r_1 > r_2$.
      de: >-
        Bestimmen Sie $I_y$ bezüglich des Schwerpunkts für ein Rechteck der Breite $b$ und Höhe $h$, einen Kreis vom
        Radius $r$ und einen Ring mit den Radien $r_1 > r_2$.
    given: {b: length, h: length, r: length, r1: length, r2: length}
    assume: [r2 < r1]
    sections:
      rectangle: [{rectangle: [b, h]}]
      circle: [{circle: r}]
      ring: [{ring: [r1, r2]}]
    ask:
      I_rectangle: inertia_y(rectangle)
      I_circle: inertia_y(circle)
      I_ring: inertia_y(ring)

  semicircle:
    title: {en: Semicircle, de: Halbkreis}
    text:
      en: >-
        A semicircle of radius $R$ has its diameter on the $y$ axis and bulges towards positive $z$. Find $z_S$, and
        $I_y$ and $I_z$ about the centroid.
      de: >-
        Ein Halbkreis vom Radius $R$ hat seinen Durchmesser auf der $y$-Achse und liegt bei positivem $z$. Bestimmen
        Sie $z_S$ sowie $I_y$ und $I_z$ bezüglich des Schwerpunkts.
    given: {R: length}
    section:
      - {semicircle: R, center: [0, 0], towards: z}
    ask:
      z_S: centroid_z()
      I_y: inertia_y()
      I_z: inertia_z()

  tee:
    title: {en: T section, de: T-Profil}
    text:
      en: >-
        A flange of width $b$ lies on a web of height $c$; both have the thickness $t$. Find the centroid's distance
        $z_S$ from the top edge, and $I_y$ about the centroid.
      de: >-
        Ein Flansch der Breite $b$ liegt auf einem Steg der Höhe $c$; beide haben die Dicke $t$. Bestimmen Sie den
        Abstand $z_S$ des Schwerpunkts von der Oberkante und $I_y$ bezüglich des Schwerpunkts.
    given: {b: length, c: length, t: length}
    section:
      - {rectangle: [b, t], center: [0, t/2]}
      - {rectangle: [t, c], center: [0, t + c/2]}
    ask:
      z_S: centroid_z()
      I_y: inertia_y()

  channel:
    title: {en: U section, de: U-Profil}
    text:
      en: >-
        A U section is $b$ wide and $b + t$ high, is open at the top, and has walls of thickness $t$. Find its area
        $A$, the centroid's distance $z_S$ from the top, and $I_y$. Then give $I_{thin}$, the leading term of $I_y$
        for $t \ll b$.
      de: >-
        Ein oben offenes U-Profil ist $b$ breit und $b + t$ hoch und hat die Wanddicke $t$. Bestimmen Sie seine
        Fläche $A$, den Abstand $z_S$ des Schwerpunkts von der Oberkante und $I_y$. Geben Sie dann $I_{thin}$ an,
        das führende Glied von $I_y$ für $t \ll b$.
    given: {b: length, t: length}
    section:
      - {rectangle: [b, b + t], center: [0, (b + t)/2]}
      - {rectangle: [b - 2*t, b], center: [0, b/2], hole: true}
    ask:
      A: area()
      z_S: centroid_z()
      I_y: inertia_y()
      I_thin: {value: inertia_y(), approximate: t << b}

  composite:
    title: {en: A composite section, de: Zusammengesetzter Querschnitt}
    text:
      en: >-
        All measures are in cm, and points are given as $(y, z)$. A square of side 10 has its centre at (−5, 5). A
        semicircle of radius 5 sits on its edge $z = 0$, and a hole of radius 1.25 lies at (−2.5, 7.5). Find the
        area $A$, the centroid, and $I_y$, $I_z$ and $I_{yz}$ about the centroid. Then find these three about
        parallel axes through the point $P$ at (−5, 3).
      de: >-
        Alle Maße sind in cm, Punkte als $(y; z)$ angegeben. Ein Quadrat der Seitenlänge 10 hat seinen Mittelpunkt
        bei (−5; 5). Auf seiner Kante $z = 0$ sitzt ein Halbkreis vom Radius 5, und bei (−2,5; 7,5) liegt ein Loch
        vom Radius 1,25. Bestimmen Sie den Flächeninhalt $A$, den Schwerpunkt sowie $I_y$, $I_z$ und $I_{yz}$
        bezüglich des Schwerpunkts. Bestimmen Sie diese drei dann für parallele Achsen durch den Punkt $P$ bei (−5;
        3).
    section:
      - {rectangle: [10 cm, 10 cm], center: [-5 cm, 5 cm]}
      - {semicircle: 5 cm, center: [-5 cm, 0], towards: -z}
      - {circle: 1.25 cm, center: [-2.5 cm, 7.5 cm], hole: true}
    ask:
      A: {value: area(), unit: cm^2}
      y_S: {value: centroid_y(), unit: cm}
      z_S: {value: centroid_z(), unit: cm}
      I_y: {value: inertia_y(), unit: cm^4}
      I_z: {value: inertia_z(), unit: cm^4}
      I_yz: {value: inertia_yz(), unit: cm^4}
      I_yP: {value: "inertia_y(-5 cm, 3 cm)", unit: cm^4}
      I_zP: {value: "inertia_z(-5 cm, 3 cm)", unit: cm^4}
      I_yzP: {value: "inertia_yz(-5 cm, 3 cm)", unit: cm^4}

  principal:
    title: {en: Principal axes, de: Hauptachsen}
    text:
      en: >-
        Find the principal second moments $I_1 > I_2$, and the angles $\varphi_1$ and $\varphi_2$ of their axes.
      de: >-
        Bestimmen Sie die Hauptträgheitsmomente $I_1 > I_2$ und die Winkel $\varphi_1$ und $\varphi_2$ der
        zugehörigen Hauptachsen.
    given: {I_y: 2230 cm^4, I_z: 1046 cm^4, I_yz: 55 cm^4}
    inertia: {I_y: I_y, I_z: I_z, I_yz: I_yz}
    ask:
      I_1: {value: inertia_1(), unit: cm^4, tolerance: 0.05%}
      I_2: {value: inertia_2(), unit: cm^4, tolerance: 0.05%}
      phi_1: {value: axis_1(), unit: deg}
      phi_2: {value: axis_2(), unit: deg}

  ranking:
    title: {en: Comparing sections, de: Querschnitte im Vergleich}
    text:
      en: >-
        Each of the three sections fits a square of side $4a$. Section I is a box with walls of thickness $a$.
        Section II is an H, with two upright legs of width $a$ and a crossbar of height $2a$. Section III is that H
        turned by 90°. Order them by $I_y$.
      de: >-
        Jeder der drei Querschnitte passt in ein Quadrat der Seitenlänge $4a$. Querschnitt I ist ein Kasten mit der
        Wanddicke $a$. Querschnitt II ist ein H aus zwei senkrechten Schenkeln der Breite $a$ und einem Querriegel
        der Höhe $2a$. Querschnitt III ist dasselbe H, um 90° gedreht. Ordnen Sie die Querschnitte nach $I_y$.
    given: {a: length}
    sections:
      I:
        - {rectangle: [4*a, 4*a]}
        - {rectangle: [2*a, 2*a], hole: true}
      II:
        - {rectangle: [a, 4*a], center: [-3*a/2, 0]}
        - {rectangle: [2*a, 2*a]}
        - {rectangle: [a, 4*a], center: [3*a/2, 0]}
      III:
        - {rectangle: [4*a, a], center: [0, -3*a/2]}
        - {rectangle: [2*a, 2*a]}
        - {rectangle: [4*a, a], center: [0, 3*a/2]}
    ask:
      order:
        rank: {I: inertia_y(I), II: inertia_y(II), III: inertia_y(III)}
