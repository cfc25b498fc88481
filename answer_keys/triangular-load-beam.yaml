case:
  given: {w_0: 12 kN/m, L: 4.5 m}
  answers: {R_A: 9 kN, R_B: 18 kN, x_max: 2.5981 m, M_max: 15.588 kN*m}
  formulas: {V: w_0*L/6 - w_0*x^2/(2*L), M: w_0*L*x/6 - w_0*x^3/(6*L)}
draws:
  - seed: 0
    units: si
    given: {w_0: 19 kN/m, L: 3.9 m}
    answers: {R_A: 12.35 kN, R_B: 24.7 kN, x_max: 2.251666 m, M_max: 18.538717 kN*m}
  - seed: 1
    units: si
    given: {w_0: 18 kN/m, L: 4.7 m}
    answers: {R_A: 14.1 kN, R_B: 28.2 kN, x_max: 2.7135463 m, M_max: 25.507335 kN*m}
  - seed: 7
    units: si
    given: {w_0: 14 kN/m, L: 8.1 m}
    answers: {R_A: 18.9 kN, R_B: 37.8 kN, x_max: 4.6765372 m, M_max: 58.924368 kN*m}
  - seed: 0
    units: us
    given: {w_0: 1.6 kip/ft, L: 14 ft}
    answers: {R_A: 3.7333333 kip, R_B: 7.4666667 kip, x_max: 8.0829038 ft, M_max: 20.117449 kip*ft}
  - seed: 1
    units: us
    given: {w_0: 0.5 kip/ft, L: 28.5 ft}
    answers: {R_A: 2.375 kip, R_B: 4.75 kip, x_max: 16.454483 ft, M_max: 26.052931 kip*ft}
  - seed: 7
    units: us
    given: {w_0: 0.6 kip/ft, L: 26.5 ft}
    answers: {R_A: 2.65 kip, R_B: 5.3 kip, x_max: 15.299782 ft, M_max: 27.029615 kip*ft}
