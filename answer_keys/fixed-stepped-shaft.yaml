case:
  given: {d_AB: 40 mm, d_BC: 20 mm, L_AB: 600 mm, L_BC: 300 mm, tau_all: 150 MPa, G: 75 GPa}
  answers: {T: 2120.6 N*m, phi_B: 3.4377 deg}
draws:
  - seed: 0
    units: si
    given: {d_AB: 54 mm, d_BC: 40 mm, L_AB: 500 mm, L_BC: 300 mm, tau_all: 115 MPa, G: 75 GPa, S_y: 520 MPa}
    answers: {T: 4325.1428 N*m, phi_B: 1.3178029 deg}
  - seed: 1
    units: si
    given: {d_AB: 42 mm, d_BC: 28 mm, L_AB: 800 mm, L_BC: 400 mm, tau_all: 80 MPa, G: 39 GPa, S_y: 410 MPa}
    answers: {T: 1217.6499 N*m, phi_B: 3.3579944 deg}
  - seed: 7
    units: si
    given: {d_AB: 56 mm, d_BC: 44 mm, L_AB: 750 mm, L_BC: 300 mm, tau_all: 145 MPa, G: 75 GPa, S_y: 520 MPa}
    answers: {T: 4970.6542 N*m, phi_B: 1.5105251 deg}
  - seed: 0
    units: us
    given: {d_AB: 2.125 in, d_BC: 1.375 in, L_AB: 26 in, L_BC: 26 in, tau_all: 11 ksi, G: 10800 ksi, S_y: 75 ksi}
    answers: {T: 24358.307 lbf*in, phi_B: 1.4280255 deg}
  - seed: 1
    units: us
    given: {d_AB: 1.25 in, d_BC: 1 in, L_AB: 34 in, L_BC: 10 in, tau_all: 11 ksi, G: 10800 ksi, S_y: 75 ksi}
    answers: {T: 3710.7446 lbf*in, phi_B: 1.1671362 deg}
  - seed: 7
    units: us
    given: {d_AB: 1.375 in, d_BC: 0.875 in, L_AB: 32 in, L_BC: 10 in, tau_all: 12.5 ksi, G: 10800 ksi, S_y: 75 ksi}
    answers: {T: 4777.4685 lbf*in, phi_B: 1.5157614 deg}
