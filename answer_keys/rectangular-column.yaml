case:
  given: {b: 2 in, h: 1 in, L: 20 in, E: 10.4e6 psi, S_y: 25 ksi, SF: '4'}
  answers: {P_pinned: 8846.6 lbf, P_free: 2424.5 lbf}
draws:
  - seed: 0
    units: si
    given: {E: 73 GPa, S_y: 410 MPa, SF: '4', b: 40 mm, h: 26 mm, L: 850 mm}
    answers: {P_pinned: 14.60574 kN, P_free: 3.3119591 kN}
  - seed: 1
    units: si
    given: {E: 200 GPa, S_y: 345 MPa, SF: '3', b: 50 mm, h: 34 mm, L: 750 mm}
    answers: {P_pinned: 145.6205 kN, P_free: 43.438306 kN}
  - seed: 7
    units: si
    given: {E: 70 GPa, S_y: 240 MPa, SF: '3.5', b: 55 mm, h: 26 mm, L: 650 mm}
    answers: {P_pinned: 37.636091 kN, P_free: 8.5342611 kN}
  - seed: 0
    units: us
    given: {E: 29000 ksi, S_y: 36 ksi, SF: '2.75', b: 2 in, h: 1.375 in, L: 38 in}
    answers: {P_pinned: 25624.947 lbf, P_free: 7081.3508 lbf}
  - seed: 1
    units: us
    given: {E: 10600 ksi, S_y: 60 ksi, SF: '2.5', b: 1.75 in, h: 1.125 in, L: 36 in}
    answers: {P_pinned: 6704.6324 lbf, P_free: 1520.3248 lbf}
  - seed: 7
    units: us
    given: {E: 10100 ksi, S_y: 35 ksi, SF: '1.75', b: 2 in, h: 1 in, L: 31 in}
    answers: {P_pinned: 9878.8964 lbf, P_free: 2240.1126 lbf}
