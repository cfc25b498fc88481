case:
  given: {a: 250 mm, b: 375 mm, L: 200 mm, w: 24 mm, t: 6 mm, E: 200 GPa, delta_max: 0.25 mm}
  answers: {P: 4.2353 kN}
draws:
  - seed: 0
    units: si
    given: {a: 400 mm, b: 500 mm, L: 250 mm, w: 26 mm, t: 6 mm, E: 200 GPa, S_y: 690 MPa, delta_max: 0.35 mm}
    answers: {P: 6.5932075 kN}
  - seed: 1
    units: si
    given: {a: 325 mm, b: 475 mm, L: 150 mm, w: 24 mm, t: 10 mm, E: 105 GPa, S_y: 410 MPa, delta_max: 0.35 mm}
    answers: {P: 7.1748736 kN}
  - seed: 7
    units: si
    given: {a: 400 mm, b: 250 mm, L: 200 mm, w: 36 mm, t: 4 mm, E: 105 GPa, S_y: 410 MPa, delta_max: 0.35 mm}
    answers: {P: 8.7290722 kN}
  - seed: 0
    units: us
    given: {a: 16 in, b: 20 in, L: 9.5 in, w: 1.125 in, t: 0.25 in, E: 29000 ksi, S_y: 100 ksi, delta_max: 0.026 in}
    answers: {P: 3.3694141 kip}
  - seed: 1
    units: us
    given: {a: 16 in, b: 9 in, L: 11.5 in, w: 0.875 in, t: 0.2 in, E: 29000 ksi, S_y: 100 ksi, delta_max: 0.024 in}
    answers: {P: 3.840473 kip}
  - seed: 7
    units: us
    given: {a: 16 in, b: 10 in, L: 10 in, w: 1.25 in, t: 0.3 in, E: 15000 ksi, S_y: 60 ksi, delta_max: 0.01 in}
    answers: {P: 1.8556701 kip}
