case:
  given: {T: 1000 N*m, r_B: 100 mm, r_C: 40 mm, L_AB: 400 mm, L_CD: 600 mm, tau_all: 60 MPa, phi_all: 1.5 deg, G: 77 GPa}
  answers: {d: 62.911 mm}
draws:
  - seed: 0
    units: si
    given: {T: 400 N*m, r_B: 130 mm, r_C: 70 mm, L_AB: 300 mm, L_CD: 400 mm, tau_all: 40 MPa, phi_all: 3.5 deg, G: 77 GPa}
    answers: {d: 45.562248 mm}
  - seed: 1
    units: si
    given: {T: 650 N*m, r_B: 150 mm, r_C: 75 mm, L_AB: 550 mm, L_CD: 450 mm, tau_all: 55 MPa, phi_all: 3.5 deg, G: 75 GPa}
    answers: {d: 49.376116 mm}
  - seed: 7
    units: si
    given: {T: 800 N*m, r_B: 100 mm, r_C: 65 mm, L_AB: 350 mm, L_CD: 550 mm, tau_all: 40 MPa, phi_all: 2 deg, G: 77 GPa}
    answers: {d: 53.913259 mm}
  - seed: 0
    units: us
    given: {T: 4000 lbf*in, r_B: 5 in, r_C: 2.5 in, L_AB: 14 in, L_CD: 20 in, tau_all: 12 ksi, phi_all: 1.75 deg, G: 11200 ksi}
    answers: {d: 1.734543 in}
  - seed: 1
    units: us
    given: {T: 8500 lbf*in, r_B: 6 in, r_C: 3 in, L_AB: 22 in, L_CD: 18 in, tau_all: 6.5 ksi, phi_all: 3.5 deg, G: 10800 ksi}
    answers: {d: 2.3704742 in}
  - seed: 7
    units: us
    given: {T: 7000 lbf*in, r_B: 4.75 in, r_C: 2.5 in, L_AB: 20 in, L_CD: 28 in, tau_all: 7 ksi, phi_all: 1 deg, G: 11200 ksi}
    answers: {d: 2.4587684 in}
