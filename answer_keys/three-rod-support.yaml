case:
  given: {P: 36 kN, L_o: 500 mm, A_o: 200 mm^2, L_m: 400 mm, A_m: 625 mm^2, E: 200 GPa}
  answers: {delta: 0.07619 mm, sigma_o: 30.476 MPa, sigma_m: -38.095 MPa}
draws:
  - seed: 0
    units: si
    given: {P: 74 kN, L_o: 600 mm, A_o: 175 mm^2, L_m: 425 mm, A_m: 700 mm^2, E: 105 GPa, S_y: 410 MPa}
    answers: {delta: 0.31598116 mm, sigma_o: 55.296703 MPa, sigma_m: -78.065934 MPa}
  - seed: 1
    units: si
    given: {P: 66 kN, L_o: 400 mm, A_o: 250 mm^2, L_m: 300 mm, A_m: 800 mm^2, E: 200 GPa, S_y: 690 MPa}
    answers: {delta: 0.084255319 mm, sigma_o: 42.12766 MPa, sigma_m: -56.170213 MPa}
  - seed: 7
    units: si
    given: {P: 92 kN, L_o: 400 mm, A_o: 350 mm^2, L_m: 275 mm, A_m: 475 mm^2, E: 105 GPa, S_y: 410 MPa}
    answers: {delta: 0.25197635 mm, sigma_o: 66.143791 MPa, sigma_m: -96.20915 MPa}
  - seed: 0
    units: us
    given: {P: 25 kip, L_o: 24 in, A_o: 0.45 in^2, L_m: 17 in, A_m: 0.8 in^2, E: 15000 ksi, S_y: 60 ksi}
    answers: {delta: 0.019710145 in, sigma_o: 12.318841 ksi, sigma_m: -17.391304 ksi}
  - seed: 1
    units: us
    given: {P: 16.5 kip, L_o: 16 in, A_o: 0.25 in^2, L_m: 12 in, A_m: 0.7 in^2, E: 29000 ksi, S_y: 100 ksi}
    answers: {delta: 0.006351243 in, sigma_o: 11.511628 ksi, sigma_m: -15.348837 ksi}
  - seed: 7
    units: us
    given: {P: 28 kip, L_o: 16 in, A_o: 0.25 in^2, L_m: 11 in, A_m: 1.25 in^2, E: 15000 ksi, S_y: 60 ksi}
    answers: {delta: 0.01288366 in, sigma_o: 12.078431 ksi, sigma_m: -17.568627 ksi}
