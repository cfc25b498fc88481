case:
  given: {L_1: 300 mm, A_1: 2000 mm^2, E_1: 75 GPa, alpha_1: 23e-6 1/K, L_2: 250 mm, A_2: 800 mm^2, E_2: 190 GPa, alpha_2: 17.3e-6 1/K, gap: 0.5 mm, T_0: 20 degC, T_1: 140 degC}
  answers: {sigma_1: -116.19 MPa, delta_1: 0.36322 mm}
draws:
  - seed: 0
    units: si
    given: {L_1: 330 mm, A_1: 1500 mm^2, E_1: 70 GPa, alpha_1: 2.36e-05 1/degC, S_y1: 240 MPa, L_2: 230 mm, A_2: 1650 mm^2, E_2: 190 GPa, alpha_2: 1.73e-05 1/degC, S_y2: 520 MPa, gap: 0.5 mm, T_0: 21 degC, T_1: 100 degC}
    answers: {sigma_1: -73.879694 MPa, delta_1: 0.26696201 mm}
  - seed: 1
    units: si
    given: {L_1: 270 mm, A_1: 2350 mm^2, E_1: 105 GPa, alpha_1: 2.09e-05 1/degC, S_y1: 410 MPa, L_2: 250 mm, A_2: 650 mm^2, E_2: 190 GPa, alpha_2: 1.73e-05 1/degC, S_y2: 520 MPa, gap: 0.45 mm, T_0: 23 degC, T_1: 110 degC}
    answers: {sigma_1: -56.930508 MPa, delta_1: 0.34454827 mm}
  - seed: 7
    units: si
    given: {L_1: 210 mm, A_1: 2100 mm^2, E_1: 70 GPa, alpha_1: 2.36e-05 1/degC, S_y1: 240 MPa, L_2: 200 mm, A_2: 1300 mm^2, E_2: 200 GPa, alpha_2: 1.17e-05 1/degC, S_y2: 690 MPa, gap: 0.5 mm, T_0: 25 degC, T_1: 130 degC}
    answers: {sigma_1: -57.650667 MPa, delta_1: 0.347428 mm}
  - seed: 0
    units: us
    given: {L_1: 19.5 in, A_1: 1.7 in^2, E_1: 10100 ksi, alpha_1: 1.31e-05 1/degF, S_y1: 35 ksi, L_2: 11 in, A_2: 1 in^2, E_2: 29000 ksi, alpha_2: 6.5e-06 1/degF, S_y2: 100 ksi, gap: 0.03 in, T_0: 68 degF, T_1: 350 degF}
    answers: {sigma_1: -24.150418 ksi, delta_1: 0.025409856 in}
  - seed: 1
    units: us
    given: {L_1: 19.5 in, A_1: 2.1 in^2, E_1: 15000 ksi, alpha_1: 1.16e-05 1/degF, S_y1: 60 ksi, L_2: 11 in, A_2: 2 in^2, E_2: 28000 ksi, alpha_2: 9.6e-06 1/degF, S_y2: 75 ksi, gap: 0.018 in, T_0: 64 degF, T_1: 190 degF}
    answers: {sigma_1: -13.901781 ksi, delta_1: 0.010428885 in}
  - seed: 7
    units: us
    given: {L_1: 16 in, A_1: 3.6 in^2, E_1: 10100 ksi, alpha_1: 1.31e-05 1/degF, S_y1: 35 ksi, L_2: 17.5 in, A_2: 0.9 in^2, E_2: 29000 ksi, alpha_2: 6.5e-06 1/degF, S_y2: 100 ksi, gap: 0.02 in, T_0: 76 degF, T_1: 340 degF}
    answers: {sigma_1: -16.349473 ksi, delta_1: 0.029434245 in}
