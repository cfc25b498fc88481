case:
  given: {T: 120 N*m, r_B: 25 mm, r_C: 60 mm, r_D: 30 mm, r_E: 75 mm, tau_all: 75 MPa}
  answers: {d_AB: 20.123 mm, d_CD: 26.942 mm, d_EF: 36.566 mm}
draws:
  - seed: 0
    units: si
    given: {T: 100 N*m, r_B: 30 mm, r_C: 55 mm, r_D: 35 mm, r_E: 80 mm, tau_all: 90 MPa}
    answers: {d_AB: 17.820062 mm, d_CD: 21.810034 mm, d_EF: 28.729649 mm}
  - seed: 1
    units: si
    given: {T: 110 N*m, r_B: 30 mm, r_C: 80 mm, r_D: 30 mm, r_E: 90 mm, tau_all: 80 MPa}
    answers: {d_AB: 19.131878 mm, d_CD: 26.530607 mm, d_EF: 38.263756 mm}
  - seed: 7
    units: si
    given: {T: 270 N*m, r_B: 30 mm, r_C: 55 mm, r_D: 40 mm, r_E: 60 mm, tau_all: 75 MPa}
    answers: {d_AB: 26.368831 mm, d_CD: 32.272902 mm, d_EF: 36.94325 mm}
  - seed: 0
    units: us
    given: {T: 700 lbf*in, r_B: 1.75 in, r_C: 3.5 in, r_D: 1.75 in, r_E: 4.5 in, tau_all: 16 ksi}
    answers: {d_AB: 0.6062467 in, d_CD: 0.76382298 in, d_EF: 1.0464477 in}
  - seed: 1
    units: us
    given: {T: 2100 lbf*in, r_B: 1.5 in, r_C: 4 in, r_D: 1.75 in, r_E: 3 in, tau_all: 9.5 ksi}
    answers: {d_AB: 1.040292 in, d_CD: 1.4425964 in, d_EF: 1.7265238 in}
  - seed: 7
    units: us
    given: {T: 3300 lbf*in, r_B: 1.25 in, r_C: 2.5 in, r_D: 2 in, r_E: 3.5 in, tau_all: 7.5 ksi}
    answers: {d_AB: 1.308602 in, d_CD: 1.6487353 in, d_EF: 1.9868433 in}
