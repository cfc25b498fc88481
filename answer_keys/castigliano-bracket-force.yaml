case:
  given: {F: 400 N, a: 300 mm, b: 200 mm, d: 20 mm, E: 207 GPa, G: 79 GPa}
  answers: {delta: 6.7385 mm}
  formulas: {delta_formula: F*b^3/(3*E*I) + F*a^3/(3*E*I) + F*b^2*a/(G*J)}
draws:
  - seed: 0
    units: si
    given: {a: 300 mm, b: 270 mm, d: 24 mm, E: 115 GPa, G: 44 GPa, S_y: 830 MPa, F: 660 N}
    answers: {delta: 15.555161 mm}
  - seed: 1
    units: si
    given: {a: 370 mm, b: 190 mm, d: 25 mm, E: 73 GPa, G: 27 GPa, S_y: 410 MPa, F: 420 N}
    answers: {delta: 11.170141 mm}
  - seed: 7
    units: si
    given: {a: 330 mm, b: 230 mm, d: 21 mm, E: 200 GPa, G: 77 GPa, S_y: 690 MPa, F: 820 N}
    answers: {delta: 16.623258 mm}
  - seed: 0
    units: us
    given: {a: 8 in, b: 10 in, d: 1.25 in, E: 28000 ksi, G: 10800 ksi, S_y: 75 ksi, F: 115 lbf}
    answers: {delta: 0.052813255 in}
  - seed: 1
    units: us
    given: {a: 16 in, b: 6.5 in, d: 1 in, E: 10600 ksi, G: 3900 ksi, S_y: 60 ksi, F: 90 lbf}
    answers: {delta: 0.41089362 in}
  - seed: 7
    units: us
    given: {a: 14 in, b: 11.5 in, d: 1.25 in, E: 29000 ksi, G: 11200 ksi, S_y: 100 ksi, F: 70 lbf}
    answers: {delta: 0.07691316 in}
