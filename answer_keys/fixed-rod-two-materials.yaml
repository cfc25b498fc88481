case:
  given: {L_AB: 180 mm, L_BC: 120 mm, L_CD: 100 mm, L_DE: 100 mm, d_1: 40 mm, d_2: 30 mm, E_1: 200 GPa, E_2: 105 GPa, P_B: 60 kN, P_D: 40 kN}
  answers: {R_A: 62.809 kN, R_E: 37.191 kN, delta_C: 0.046325 mm}
draws:
  - seed: 0
    units: si
    given: {L_AB: 180 mm, L_BC: 100 mm, L_CD: 90 mm, L_DE: 110 mm, d_1: 42 mm, d_2: 34 mm, E_1: 200 GPa, S_y1: 690 MPa, E_2: 105 GPa, S_y2: 410 MPa, P_B: 45 kN, P_D: 65 kN}
    answers: {R_A: 59.724008 kN, R_E: 50.275992 kN, delta_C: 0.044111262 mm}
  - seed: 1
    units: si
    given: {L_AB: 210 mm, L_BC: 120 mm, L_CD: 80 mm, L_DE: 130 mm, d_1: 40 mm, d_2: 24 mm, E_1: 200 GPa, S_y1: 690 MPa, E_2: 105 GPa, S_y2: 330 MPa, P_B: 55 kN, P_D: 85 kN}
    answers: {R_A: 87.555164 kN, R_E: 52.444836 kN, delta_C: 0.088701841 mm}
  - seed: 7
    units: si
    given: {L_AB: 240 mm, L_BC: 110 mm, L_CD: 110 mm, L_DE: 90 mm, d_1: 40 mm, d_2: 32 mm, E_1: 190 GPa, S_y1: 520 MPa, E_2: 105 GPa, S_y2: 410 MPa, P_B: 85 kN, P_D: 60 kN}
    answers: {R_A: 79.394018 kN, R_E: 65.605982 kN, delta_C: 0.077223262 mm}
  - seed: 0
    units: us
    given: {L_AB: 9.5 in, L_BC: 4 in, L_CD: 7 in, L_DE: 5.5 in, d_1: 2 in, d_2: 1.625 in, E_1: 29000 ksi, S_y1: 100 ksi, E_2: 15000 ksi, S_y2: 60 ksi, P_B: 18 kip, P_D: 13 kip}
    answers: {R_A: 18.76625 kip, R_E: 12.23375 kip, delta_C: 0.0019904727 in}
  - seed: 1
    units: us
    given: {L_AB: 6.5 in, L_BC: 8 in, L_CD: 7 in, L_DE: 4.5 in, d_1: 1.875 in, d_2: 1 in, E_1: 29000 ksi, S_y1: 100 ksi, E_2: 10100 ksi, S_y2: 35 ksi, P_B: 16 kip, P_D: 8 kip}
    answers: {R_A: 17.986421 kip, R_E: 6.0135789 kip, delta_C: 0.0016585089 in}
  - seed: 7
    units: us
    given: {L_AB: 5 in, L_BC: 4.5 in, L_CD: 3.5 in, L_DE: 6.5 in, d_1: 1.625 in, d_2: 1 in, E_1: 29000 ksi, S_y1: 100 ksi, E_2: 15000 ksi, S_y2: 48 ksi, P_B: 6 kip, P_D: 18 kip}
    answers: {R_A: 15.368949 kip, R_E: 8.6310511 kip, delta_C: 0.0019786576 in}
