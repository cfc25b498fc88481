case:
  given: {P: 5 kN, a: 200 mm, b: 440 mm, L: 360 mm, A: 125 mm^2, E: 75 GPa}
  answers: {F_AB: 3.4375 kN, F_CD: 1.5625 kN, delta_E: 0.1095 mm}
draws:
  - seed: 0
    units: si
    given: {P: 7 kN, a: 220 mm, b: 480 mm, L: 300 mm, A: 250 mm^2, E: 105 GPa, S_y: 410 MPa}
    answers: {F_AB: 4.8 kN, F_CD: 2.2 kN, delta_E: 0.045518367 mm}
  - seed: 1
    units: si
    given: {P: 7 kN, a: 180 mm, b: 420 mm, L: 340 mm, A: 75 mm^2, E: 70 GPa, S_y: 240 MPa}
    answers: {F_AB: 4.9 kN, F_CD: 2.1 kN, delta_E: 0.26293333 mm}
  - seed: 7
    units: si
    given: {P: 9 kN, a: 160 mm, b: 320 mm, L: 300 mm, A: 125 mm^2, E: 105 GPa, S_y: 410 MPa}
    answers: {F_AB: 6 kN, F_CD: 3 kN, delta_E: 0.11428571 mm}
  - seed: 0
    units: us
    given: {P: 0.8 kip, a: 8 in, b: 15 in, L: 20 in, A: 0.35 in^2, E: 15000 ksi, S_y: 60 ksi}
    answers: {F_AB: 0.52173913 kip, F_CD: 0.27826087 kip, delta_E: 0.0016649563 in}
  - seed: 1
    units: us
    given: {P: 2.2 kip, a: 10 in, b: 18 in, L: 18 in, A: 0.1 in^2, E: 10100 ksi, S_y: 35 ksi}
    answers: {F_AB: 1.4142857 kip, F_CD: 0.78571429 kip, delta_E: 0.021204284 in}
  - seed: 7
    units: us
    given: {P: 4.4 kip, a: 8 in, b: 13 in, L: 14 in, A: 0.1 in^2, E: 15000 ksi, S_y: 60 ksi}
    answers: {F_AB: 2.7238095 kip, F_CD: 1.6761905 kip, delta_E: 0.021697354 in}
