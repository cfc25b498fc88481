case:
  given: {T: 900 N*m, r_B: 100 mm, r_C: 40 mm, d_AB: 60 mm, d_CD: 45 mm}
  answers: {tau_AB: 53.052 MPa, tau_CD: 50.301 MPa}
draws:
  - seed: 0
    units: si
    given: {T: 300 N*m, r_B: 140 mm, r_C: 65 mm, d_AB: 54 mm, d_CD: 36 mm}
    answers: {tau_AB: 20.898964 MPa, tau_CD: 32.747931 MPa}
  - seed: 1
    units: si
    given: {T: 1350 N*m, r_B: 100 mm, r_C: 45 mm, d_AB: 70 mm, d_CD: 42 mm}
    answers: {tau_AB: 44.544824 MPa, tau_CD: 92.801716 MPa}
  - seed: 7
    units: si
    given: {T: 500 N*m, r_B: 150 mm, r_C: 80 mm, d_AB: 66 mm, d_CD: 46 mm}
    answers: {tau_AB: 16.607703 MPa, tau_CD: 26.16174 MPa}
  - seed: 0
    units: us
    given: {T: 4000 lbf*in, r_B: 6 in, r_C: 2 in, d_AB: 2.875 in, d_CD: 1.25 in}
    answers: {tau_AB: 2.5718037 ksi, tau_CD: 10.430378 ksi}
  - seed: 1
    units: us
    given: {T: 10500 lbf*in, r_B: 3.75 in, r_C: 2.25 in, d_AB: 2.625 in, d_CD: 2 in}
    answers: {tau_AB: 4.9274274 ksi, tau_CD: 6.6845076 ksi}
  - seed: 7
    units: us
    given: {T: 11000 lbf*in, r_B: 5.75 in, r_C: 3.25 in, d_AB: 2.5 in, d_CD: 2.125 in}
    answers: {tau_AB: 6.3434753 ksi, tau_CD: 5.8382944 ksi}
