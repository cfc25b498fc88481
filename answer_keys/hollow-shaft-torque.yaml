case:
  given: {d_o: 40 mm, d_i: 30 mm, tau: 52 MPa}
  answers: {T: 446.7 N*m}
draws:
  - seed: 0
    units: si
    given: {d_o: 48 mm, d_i: 36 mm, tau: 108 MPa}
    answers: {T: 1603.1547 N*m}
  - seed: 1
    units: si
    given: {d_o: 78 mm, d_i: 50 mm, tau: 86 MPa}
    answers: {T: 6660.2641 N*m}
  - seed: 7
    units: si
    given: {d_o: 86 mm, d_i: 52 mm, tau: 64 MPa}
    answers: {T: 6924.5378 N*m}
  - seed: 0
    units: us
    given: {d_o: 2.25 in, d_i: 1.875 in, tau: 10.5 ksi}
    answers: {T: 12158.619 lbf*in}
  - seed: 1
    units: us
    given: {d_o: 1.375 in, d_i: 1 in, tau: 6.5 ksi}
    answers: {T: 2389.6109 lbf*in}
  - seed: 7
    units: us
    given: {d_o: 1.25 in, d_i: 0.75 in, tau: 5.5 ksi}
    answers: {T: 1835.8682 lbf*in}
