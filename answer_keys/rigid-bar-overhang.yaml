case:
  given: {P: 24 kN, a: 400 mm, b: 250 mm, L: 300 mm, w: 40 mm, t: 10 mm, E: 70 GPa}
  answers: {delta_E: -0.080357 mm, delta_F: 0.20893 mm, delta_G: 0.38973 mm}
draws:
  - seed: 0
    units: si
    given: {P: 10 kN, a: 325 mm, b: 250 mm, L: 425 mm, w: 35 mm, t: 12 mm, E: 70 GPa, S_y: 240 MPa}
    answers: {delta_E: -0.055599163 mm, delta_F: 0.12787807 mm, delta_G: 0.26901441 mm}
  - seed: 1
    units: si
    given: {P: 24 kN, a: 400 mm, b: 150 mm, L: 225 mm, w: 30 mm, t: 8 mm, E: 70 GPa, S_y: 240 MPa}
    answers: {delta_E: -0.060267857 mm, delta_F: 0.22098214 mm, delta_G: 0.32645089 mm}
  - seed: 7
    units: si
    given: {P: 38 kN, a: 425 mm, b: 375 mm, L: 350 mm, w: 45 mm, t: 8 mm, E: 105 GPa, S_y: 410 MPa}
    answers: {delta_E: -0.15522876 mm, delta_F: 0.33115468 mm, delta_G: 0.76031654 mm}
  - seed: 0
    units: us
    given: {P: 2.5 kip, a: 13 in, b: 10 in, L: 17 in, w: 1.5 in, t: 0.45 in, E: 10100 ksi, S_y: 35 ksi}
    answers: {delta_E: -0.0023976757 in, delta_F: 0.005514654 in, delta_G: 0.011601061 in}
  - seed: 1
    units: us
    given: {P: 9.5 kip, a: 16 in, b: 6 in, L: 9 in, w: 1.75 in, t: 0.4 in, E: 10100 ksi, S_y: 35 ksi}
    answers: {delta_E: -0.0022675035 in, delta_F: 0.0083141796 in, delta_G: 0.012282311 in}
  - seed: 7
    units: us
    given: {P: 7.5 kip, a: 17 in, b: 15 in, L: 14 in, w: 1.25 in, t: 0.45 in, E: 15000 ksi, S_y: 60 ksi}
    answers: {delta_E: -0.0054901961 in, delta_F: 0.011712418 in, delta_G: 0.026891196 in}
