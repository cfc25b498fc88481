case:
  given: {T: 900 N*m, r_B: 100 mm, r_C: 40 mm, tau_all: 50 MPa}
  answers: {d_AB: 61.197 mm, d_CD: 45.09 mm}
draws:
  - seed: 0
    units: si
    given: {T: 1500 N*m, r_B: 150 mm, r_C: 80 mm, tau_all: 50 MPa}
    answers: {d_AB: 65.922077 mm, d_CD: 53.460185 mm}
  - seed: 1
    units: si
    given: {T: 450 N*m, r_B: 120 mm, r_C: 45 mm, tau_all: 50 MPa}
    answers: {d_AB: 49.628039 mm, d_CD: 35.788009 mm}
  - seed: 7
    units: si
    given: {T: 350 N*m, r_B: 115 mm, r_C: 55 mm, tau_all: 60 MPa}
    answers: {d_AB: 39.604149 mm, d_CD: 30.971504 mm}
  - seed: 0
    units: us
    given: {T: 7500 lbf*in, r_B: 5.5 in, r_C: 3 in, tau_all: 12.5 ksi}
    answers: {d_AB: 1.7760462 in, d_CD: 1.4511327 in}
  - seed: 1
    units: us
    given: {T: 7500 lbf*in, r_B: 5.75 in, r_C: 2.25 in, tau_all: 10.5 ksi}
    answers: {d_AB: 2.1026927 in, d_CD: 1.5379682 in}
  - seed: 7
    units: us
    given: {T: 7000 lbf*in, r_B: 4.75 in, r_C: 2.25 in, tau_all: 17 ksi}
    answers: {d_AB: 1.6420137 in, d_CD: 1.2799895 in}
