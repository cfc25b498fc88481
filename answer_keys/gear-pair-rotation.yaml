case:
  given: {T: 1200 N*m, r_B: 80 mm, r_C: 240 mm, d_AB: 42 mm, d_CD: 60 mm, L_AB: 1.6 m, L_CD: 1.2 m, G: 77.2 GPa}
  answers: {T_CD: 3600 N*m, phi_A: 12.224 deg}
draws:
  - seed: 0
    units: si
    given: {T: 300 N*m, r_B: 110 mm, r_C: 250 mm, d_AB: 42 mm, d_CD: 76 mm, L_AB: 1.8 m, L_CD: 1.3 m, G: 77 GPa, S_y: 690 MPa}
    answers: {T_CD: 681.81818 N*m, phi_A: 1.7729651 deg}
  - seed: 1
    units: si
    given: {T: 1200 N*m, r_B: 70 mm, r_C: 220 mm, d_AB: 40 mm, d_CD: 76 mm, L_AB: 1.1 m, L_CD: 1.2 m, G: 77 GPa, S_y: 690 MPa}
    answers: {T_CD: 3771.4286 N*m, phi_A: 7.1394931 deg}
  - seed: 7
    units: si
    given: {T: 950 N*m, r_B: 100 mm, r_C: 250 mm, d_AB: 46 mm, d_CD: 66 mm, L_AB: 1.2 m, L_CD: 1.4 m, G: 75 GPa, S_y: 520 MPa}
    answers: {T_CD: 2375 N*m, phi_A: 5.390155 deg}
  - seed: 0
    units: us
    given: {T: 10000 lbf*in, r_B: 2.5 in, r_C: 7 in, d_AB: 1.75 in, d_CD: 2.75 in, L_AB: 42 in, L_CD: 39 in, G: 11200 ksi, S_y: 100 ksi}
    answers: {T_CD: 28000 lbf*in, phi_A: 5.1192978 deg}
  - seed: 1
    units: us
    given: {T: 9000 lbf*in, r_B: 3 in, r_C: 6.5 in, d_AB: 2.25 in, d_CD: 3 in, L_AB: 54 in, L_CD: 54 in, G: 11200 ksi, S_y: 100 ksi}
    answers: {T_CD: 19500 lbf*in, phi_A: 2.4558325 deg}
  - seed: 7
    units: us
    given: {T: 7000 lbf*in, r_B: 3.5 in, r_C: 7.5 in, d_AB: 1.75 in, d_CD: 2.125 in, L_AB: 39 in, L_CD: 42 in, G: 10800 ksi, S_y: 75 ksi}
    answers: {T_CD: 15000 lbf*in, phi_A: 5.1505732 deg}
