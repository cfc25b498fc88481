case:
  given: {T: 120 N*m, a: 300 mm, b: 200 mm, d: 20 mm, E: 207 GPa, G: 79 GPa}
  answers: {delta: 3.3215 mm}
  formulas: {delta_formula: 'T*a^2/(2*E*I)'}
draws:
  - seed: 0
    units: si
    given: {a: 290 mm, b: 240 mm, d: 28 mm, E: 190 GPa, G: 75 GPa, S_y: 520 MPa, T: 70 N*m}
    answers: {delta: 0.51346213 mm}
  - seed: 1
    units: si
    given: {a: 240 mm, b: 290 mm, d: 32 mm, E: 115 GPa, G: 44 GPa, S_y: 830 MPa, T: 400 N*m}
    answers: {delta: 1.9461882 mm}
  - seed: 7
    units: si
    given: {a: 240 mm, b: 310 mm, d: 27 mm, E: 200 GPa, G: 77 GPa, S_y: 690 MPa, T: 240 N*m}
    answers: {delta: 1.3247953 mm}
  - seed: 0
    units: us
    given: {a: 9.5 in, b: 10 in, d: 0.75 in, E: 28000 ksi, G: 10800 ksi, S_y: 75 ksi, T: 1300 lbf*in}
    answers: {delta: 0.13489243 in}
  - seed: 1
    units: us
    given: {a: 16 in, b: 10.5 in, d: 1.125 in, E: 16500 ksi, G: 6400 ksi, S_y: 120 ksi, T: 800 lbf*in}
    answers: {delta: 0.078928895 in}
  - seed: 7
    units: us
    given: {a: 15 in, b: 13.5 in, d: 0.9375 in, E: 16500 ksi, G: 6400 ksi, S_y: 120 ksi, T: 1700 lbf*in}
    answers: {delta: 0.30567681 in}
