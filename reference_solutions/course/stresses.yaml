format: 1
title: {en: Stresses, de: Spannungen}
language: en
tasks:
  four_point:
    title: {en: Four-point bending, de: Vierpunktbiegung}
    text:
      en: >-
        A simply supported beam of span $l$ carries a force $F$ at the distance $a$ from each end. Find the bending
        moment twice: as $M$, with $x$ from the left end, and as $M_{local}$, with an $x$ that restarts in each
        region. Also give its largest value $M_{max}$.
      de: >-
        Ein Einfeldträger der Stützweite $l$ trägt im Abstand $a$ von jedem Ende eine Kraft $F$. Geben Sie den
        Verlauf des Biegemoments zweimal an: als $M$ mit $x$ vom linken Ende aus, und als $M_{local}$ mit einem $x$,
        das in jedem Bereich neu beginnt. Bestimmen Sie auch seinen Größtwert $M_{max}$.
    given: {F: force, a: length, l: length}
    assume: [2*a < l]
    structure:
      nodes: {A: [0, 0], C: [a, 0], D: [l - a, 0], B: [l, 0]}
      members:
        - {nodes: [A, C, D, B]}
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: C, direction: down}
        - {force: F, at: D, direction: down}
    ask:
      M: moment(A, B)
      M_local:
        value: moment(A, B)
        coordinate: local
      M_max: maximum(M)

  tee_beam:
    title: {en: Stresses in a T beam, de: Spannungen im T-Träger}
    text:
      en: >-
        The beam of the previous task has a T section: a flange of width $b$ on a web of height $c$, both of
        thickness $t$. Find the largest moment $M_{max}$, the centroid's distance $z_S$ from the top edge, $I_y$,
        and the normal stresses at the bottom and the top edge at midspan, tension positive.
      de: >-
        Der Balken der vorigen Aufgabe hat ein T-Profil: einen Flansch der Breite $b$ auf einem Steg der Höhe $c$,
        beide mit der Dicke $t$. Bestimmen Sie das größte Moment $M_{max}$, den Abstand $z_S$ des Schwerpunkts von
        der Oberkante, $I_y$ und die Normalspannungen am unteren (`sigma_bottom`) und oberen Rand (`sigma_top`) in
        Feldmitte, Zug positiv.
    given: {F: 7500 N, a: 500 mm, l: 2000 mm, b: 100 mm, c: 75 mm, t: 12 mm}
    structure:
      nodes: {A: [0, 0], C: [a, 0], D: [l - a, 0], B: [l, 0]}
      members:
        - {nodes: [A, C, D, B]}
      supports: {A: pin, B: roller}
      loads:
        - {force: F, at: C, direction: down}
        - {force: F, at: D, direction: down}
    section:
      - {rectangle: [b, t], center: [0, t/2]}
      - {rectangle: [t, c], center: [0, t + c/2]}
    ask:
      M_max:
        value: maximum(moment(A, B))
        unit: Nm
      z_S: {value: centroid_z(), unit: mm}
      I_y: {value: inertia_y(), unit: mm^4}
      sigma_bottom: {value: M_max / I_y * (t + c - z_S), unit: N/mm^2}
      sigma_top: {value: -M_max / I_y * z_S, unit: N/mm^2}

  channel:
    title: {en: Torque about the shear centre, de: Torsionsmoment um den Schubmittelpunkt}
    text:
      en: >-
        A thin-walled channel has a web of height $h$ on the $z$ axis, and flanges of width $b$ towards positive
        $y$. The force $Q$ acts along $z$ at $y = e$, and the torque $M_0$ turns from $y$ towards $z$. Find the
        coordinate $y_M$ of the shear centre, and the whole torque $M_T$ about it, positive in the sense of $M_0$.
      de: >-
        Ein dünnwandiges U-Profil hat einen Steg der Höhe $h$ auf der $z$-Achse und Flansche der Breite $b$ in
        positiver $y$-Richtung. Die Kraft $Q$ wirkt bei $y = e$ in $z$-Richtung, und das Moment $M_0$ dreht von $y$
        nach $z$. Bestimmen Sie die Koordinate $y_M$ des Schubmittelpunkts und das gesamte Torsionsmoment $M_T$ um
        ihn, positiv im Drehsinn von $M_0$.
    given: {b: 7.6 cm, h: 15.2 cm, t: 0.8 cm, e: 8 cm, Q: 100 kN, M_0: 2 kNm}
    thin_walled:
      nodes: {A: [b, -h/2], B: [0, -h/2], C: [0, h/2], D: [b, h/2]}
      walls:
        - {nodes: [A, B, C, D], t: t}
    ask:
      y_M: {value: shear_center_y(), unit: cm}
      M_T:
        value: M_0 + eccentric_torque(0, Q, e, 0)
        unit: kNm

  box:
    title: {en: A thin-walled box cantilever, de: Dünnwandiger Kastenträger}
    text:
      en: |-
        A cantilever of length $20a$ is clamped at $x = 0$. The midline of its box section is $a$ wide (along $y$)
        and $2a$ high (along $z$), and its walls have the thickness $t$. At the free end act a torque $2Fa$ about $x$,
        and a tensile force $F$ at $y = -a/2$, $z = 0$. The outer half carries the line load $F/(50a)$ along $z$.

        1. Find the internal forces at the clamp, and the section's $A$, $I_y$, $I_z$ and torsion modulus $W_T$.
        2. At the point $y = a/2$, $z = -a/2$ of the clamped section, find the first moment $S_y$ for a cut through
           both walls, the normal stress $\sigma$, the shear stresses $\tau_Q$ from $Q_z$ and $\tau_T$ from $M_T$,
           both along $z$, and their sum $\tau$.
        3. For that point, find the principal stresses, the largest shear stress, the angle $\varphi_1$ of the first
           principal axis from $x$ towards $z$, and the von Mises stress $\sigma_v$.
      de: |-
        Ein Kragträger der Länge $20a$ ist bei $x = 0$ eingespannt. Die Mittellinie seines Kastenprofils ist $a$
        breit (in $y$) und $2a$ hoch (in $z$), die Wanddicke ist $t$. Am freien Ende wirken ein Moment $2Fa$ um $x$
        und eine Zugkraft $F$ bei $y = -a/2$, $z = 0$. Die äußere Hälfte trägt die Streckenlast $F/(50a)$ in
        $z$-Richtung.

        1. Bestimmen Sie die Schnittgrößen an der Einspannung und die Querschnittswerte $A$, $I_y$, $I_z$ und $W_T$.
        2. Bestimmen Sie im Punkt $y = a/2$, $z = -a/2$ des Einspannquerschnitts das statische Moment $S_y$ für einen
           Schnitt durch beide Wände, die Normalspannung $\sigma$, die Schubspannungen $\tau_Q$ aus $Q_z$ und $\tau_T$
           aus $M_T$, beide in $z$-Richtung, und ihre Summe $\tau$.
        3. Bestimmen Sie für diesen Punkt die Hauptspannungen, die größte Schubspannung, den Winkel $\varphi_1$ der
           ersten Hauptachse von $x$ nach $z$ und die Vergleichsspannung $\sigma_v$ nach von Mises.
    given: {F: force, a: length, t: a/10}
    space_bar:
      length: 20*a
      nodes: {O: 0}
      supports: {O: clamp}
      loads:
        - {moment: 2*F*a, at: 20*a, direction: x}
        - {force: F, at: [20*a, -a/2, 0], direction: x}
        - {line: F/(50*a), over: [10*a, 20*a], direction: z}
    thin_walled:
      nodes: {P1: [a/2, -a], P2: [a/2, a], P3: [-a/2, a], P4: [-a/2, -a]}
      walls:
        - {nodes: [P1, P2, P3, P4, P1], t: t}
    internal_forces: {at: 0}
    ask:
      N: internal_force(N)
      Q_z: internal_force(Q_z)
      M_y: internal_force(M_y)
      M_z: internal_force(M_z)
      M_T: internal_force(M_T)
      A: area()
      I_y: inertia_y()
      I_z: inertia_z()
      W_T: torsion_modulus()
      S_y: first_moment_y(-a/2)
      sigma: normal_stress(a/2, -a/2)
      tau_Q: at(wall_shear_stress(P1, P2), a/2)
      tau_T: at(wall_torsion_stress(P1, P2), a/2)
      tau: tau_Q + tau_T
      sigma_1: sigma_1(sigma, 0, tau)
      sigma_2: sigma_2(sigma, 0, tau)
      tau_max: tau_max(sigma, 0, tau)
      phi_1:
        value: stress_axis_1(sigma, 0, tau)
        unit: deg
      sigma_v: von_mises(sigma, 0, tau)
