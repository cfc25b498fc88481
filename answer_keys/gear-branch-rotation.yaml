case:
  # A published solution gives 41.4 N*m, 11.6 deg and 9.8 deg, from a slip in the second tooth force. That is wrong.
  given: {T_A: 10 N*m, T_E: 20 N*m, r_B: 36 mm, r_C: 144 mm, r_F: 48 mm, d: 18 mm, L_AB: 1.2 m, L_CD: 0.9 m, L_EF: 1.2 m, G: 77 GPa}
  answers: {T_CD: 100 N*m, phi_A: 26.859 deg, phi_E: 21.227 deg}
draws:
  - seed: 0
    units: si
    given: {T_A: 17 N*m, T_E: 29 N*m, r_B: 36 mm, r_C: 124 mm, r_F: 72 mm, d: 25 mm, L_AB: 1 m, L_CD: 1 m, L_EF: 0.8 m, G: 77 GPa, S_y: 690 MPa}
    answers: {T_CD: 108.5 N*m, phi_A: 7.5812373 deg, phi_E: 4.0758448 deg}
  - seed: 1
    units: si
    given: {T_A: 6 N*m, T_E: 19 N*m, r_B: 60 mm, r_C: 128 mm, r_F: 56 mm, d: 24 mm, L_AB: 1 m, L_CD: 0.7 m, L_EF: 0.8 m, G: 77 GPa, S_y: 690 MPa}
    answers: {T_CD: 56.228571 N*m, phi_A: 2.0552995 deg, phi_E: 2.402488 deg}
  - seed: 7
    units: si
    given: {T_A: 13 N*m, T_E: 33 N*m, r_B: 36 mm, r_C: 124 mm, r_F: 60 mm, d: 24 mm, L_AB: 1.1 m, L_CD: 0.8 m, L_EF: 1.1 m, G: 75 GPa, S_y: 520 MPa}
    answers: {T_CD: 112.97778 N*m, phi_A: 7.6370031 deg, phi_E: 5.2323461 deg}
  - seed: 0
    units: us
    given: {T_A: 250 lbf*in, T_E: 170 lbf*in, r_B: 1.5 in, r_C: 6 in, r_F: 2.25 in, d: 0.9375 in, L_AB: 40 in, L_CD: 40 in, L_EF: 32 in, G: 11200 ksi, S_y: 100 ksi}
    answers: {T_CD: 1453.3333 lbf*in, phi_A: 16.360292 deg, phi_E: 10.824115 deg}
  - seed: 1
    units: us
    given: {T_A: 260 lbf*in, T_E: 100 lbf*in, r_B: 2 in, r_C: 5 in, r_F: 3 in, d: 0.625 in, L_AB: 40 in, L_CD: 28 in, L_EF: 36 in, G: 11200 ksi, S_y: 100 ksi}
    answers: {T_CD: 816.66667 lbf*in, phi_A: 23.073695 deg, phi_E: 14.244146 deg}
  - seed: 7
    units: us
    given: {T_A: 70 lbf*in, T_E: 180 lbf*in, r_B: 2.25 in, r_C: 5.5 in, r_F: 1.5 in, d: 1.0625 in, L_AB: 44 in, L_CD: 40 in, L_EF: 36 in, G: 11200 ksi, S_y: 100 ksi}
    answers: {T_CD: 831.11111 lbf*in, phi_A: 3.4486107 deg, phi_E: 5.2489665 deg}
