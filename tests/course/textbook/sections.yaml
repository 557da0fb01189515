# Problems of the usual textbook kinds. Their answers, under answers/, are worked out without the solver.
format: 1
tolerance: 0.05%
tasks:
  angle:
    section:
      - {rectangle: [10 mm, 100 mm], center: [5 mm, 50 mm]}
      - {rectangle: [50 mm, 10 mm], center: [35 mm, 5 mm]}
    ask:
      y_S: centroid_y()
      z_S: centroid_z()
      I_y: inertia_y()
      I_z: inertia_z()
      I_yz: inertia_yz()
      I_1: inertia_1()
      I_2: inertia_2()
      phi: axis_1()

  triangle:
    given: {b: length, h: length}
    section:
      - {polygon: [[0, 0], [b, 0], [0, h]]}
    ask:
      I_y: inertia_y()
      I_yz: inertia_yz()
      W: modulus_y()

  wide_flange:
    given: {M: 40 kip ft, V: 25 kip}
    section:
      - {rectangle: [8 in, 12 in], center: [0, 0]}
      - {rectangle: [3.75 in, 10 in], center: [2.125 in, 0], hole: true}
      - {rectangle: [3.75 in, 10 in], center: [-2.125 in, 0], hole: true}
    internal_forces: {M_y: M, Q_z: V}
    ask:
      I: inertia_y()
      sigma: max_normal_stress()
      tau: {value: shear_stress_at_z(), unit: ksi}

  bored_plate:
    given: {a: length}
    section:
      - {rectangle: [4*a, 6*a], center: [0, 0]}
      - {circle: a, center: [0, a], hole: true}
    ask:
      z_S: centroid_z()
      I_y: inertia_y()

  zed:
    given: {a: length, t: length, M: force * length}
    thin_walled:
      nodes: {A: [-a, -a], B: [0, -a], C: [0, a], D: [a, a]}
      walls:
        - {nodes: [A, B, C, D], t: t}
    internal_forces: {M_y: M}
    ask:
      I_y: inertia_y()
      I_yz: inertia_yz()
      I_1: inertia_1()
      sigma_C: normal_stress(0, a)
      beta: neutral_axis_angle()

  box_torsion:
    given: {M_T: 6 kNm, l: 2 m, G: 81000 N/mm^2}
    thin_walled:
      nodes: {A: [0, 0], B: [100 mm, 0], C: [100 mm, 200 mm], D: [0, 200 mm]}
      walls:
        - {nodes: [A, B], t: 8 mm}
        - {nodes: [B, C], t: 5 mm}
        - {nodes: [C, D], t: 8 mm}
        - {nodes: [D, A], t: 5 mm}
    internal_forces: {M_T: M_T}
    ask:
      I_T: torsion_constant()
      tau: torsion_stress()
      theta: twist(M_T, l, G)

  slit_tube:
    given: {r: length, t: length, Q: force}
    thin_walled:
      nodes: {A: [r, 0], B: [r, 0]}
      walls:
        - {nodes: [A, B], t: t, center: [0, 0], angle: 360 deg}
      slits: [[A, B]]
    internal_forces: {Q_z: Q}
    ask:
      y_M: shear_center_y()
      I_T: torsion_constant()
      tau: extreme(wall_shear_stress(A, B))

  shaft:
    given: {d: 40 mm, F: 2 kN}
    space_bar:
      length: 300 mm
      nodes: {A: 0}
      supports: {A: clamp}
      loads:
        - {force: F, at: [300 mm, 200 mm, 0], direction: z}
    section:
      - {circle: d/2}
    internal_forces: {at: 0}
    ask:
      sigma: max_normal_stress()
      tau: torsion_stress()
      sigma_v: von_mises(sigma, 0, tau)
      sigma_T: tresca(sigma, 0, tau)

  sheet_metal:
    plane_stress: {sigma_x: -20 MPa, sigma_y: 90 MPa, tau_xy: 60 MPa}
    ask:
      s_1: sigma_1()
      s_2: sigma_2()
      phi: stress_axis_1()
      t_max: tau_max()
      s_xi: sigma_xi(30 deg)

  boiler:
    given: {p: 12 bar, r: 0.5 m, t: 6 mm}
    ask:
      sigma_u: {value: p*r/t, unit: MPa}
      sigma_v: von_mises(sigma_u/2, sigma_u, 0)

  eyebolt:
    forces:
      - {force: 600 N, direction: 30 deg}
      - {force: 400 N, direction: 135 deg}
    ask:
      R: resultant()
      alpha: resultant_angle()

  diameter:
    given: {M: 800 Nm, d: length, sigma_zul: 160 MPa}
    section:
      - {circle: d/2, center: [0, 0]}
    ask:
      d_erf: {value: "solve_for(d, M/modulus_y() - sigma_zul)", unit: mm}
