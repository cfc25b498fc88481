case:
  given: {L: 250 mm, w: 50 mm, t: 37.5 mm, d: 30 mm, e: 0.12 mm, E_b: 105 GPa, alpha_b: 20.9e-6 1/K, E_s: 200 GPa, alpha_s: 11.7e-6 1/K, T_0: 20 degC, T_1: 45 degC}
  answers: {sigma_s: -36.791 MPa, delta_L: 0.14714 mm}
draws:
  - seed: 0
    units: si
    given: {L: 280 mm, w: 45 mm, t: 25 mm, d: 38 mm, e: 0.22 mm, E_b: 105 GPa, alpha_b: 2.09e-05 1/degC, E_s: 200 GPa, alpha_s: 1.17e-05 1/degC, S_y: 690 MPa, T_0: 15 degC, T_1: 40 degC}
    answers: {sigma_s: -56.702724 MPa, delta_L: 0.22251619 mm}
  - seed: 1
    units: si
    given: {L: 200 mm, w: 50 mm, t: 22.5 mm, d: 34 mm, e: 0.3 mm, E_b: 105 GPa, alpha_b: 2.09e-05 1/degC, E_s: 200 GPa, alpha_s: 1.17e-05 1/degC, S_y: 690 MPa, T_0: 21 degC, T_1: 80 degC}
    answers: {sigma_s: -108.24321 MPa, delta_L: 0.32981679 mm}
  - seed: 7
    units: si
    given: {L: 250 mm, w: 55 mm, t: 30 mm, d: 32 mm, e: 0.29 mm, E_b: 105 GPa, alpha_b: 2.09e-05 1/degC, E_s: 200 GPa, alpha_s: 1.17e-05 1/degC, S_y: 690 MPa, T_0: 20 degC, T_1: 75 degC}
    answers: {sigma_s: -89.331311 MPa, delta_L: 0.33921086 mm}
  - seed: 0
    units: us
    given: {L: 7 in, w: 1.75 in, t: 1.25 in, d: 1 in, e: 0.0065 in, E_b: 15000 ksi, alpha_b: 1.16e-05 1/degF, E_s: 29000 ksi, alpha_s: 6.5e-06 1/degF, S_y: 100 ksi, T_0: 78 degF, T_1: 160 degF}
    answers: {sigma_s: -10.987371 ksi, delta_L: 0.0075788759 in}
  - seed: 1
    units: us
    given: {L: 11.5 in, w: 2.25 in, t: 1.375 in, d: 1.125 in, e: 0.0075 in, E_b: 15000 ksi, alpha_b: 1.16e-05 1/degF, E_s: 29000 ksi, alpha_s: 6.5e-06 1/degF, S_y: 100 ksi, T_0: 68 degF, T_1: 105 degF}
    answers: {sigma_s: -10.255496 ksi, delta_L: 0.0061989153 in}
  - seed: 7
    units: us
    given: {L: 10.5 in, w: 1.25 in, t: 1.125 in, d: 1 in, e: 0.011 in, E_b: 15000 ksi, alpha_b: 1.16e-05 1/degF, E_s: 29000 ksi, alpha_s: 6.5e-06 1/degF, S_y: 100 ksi, T_0: 72 degF, T_1: 155 degF}
    answers: {sigma_s: -11.757509 ksi, delta_L: 0.012407721 in}
