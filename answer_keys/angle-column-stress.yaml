case:
  given: {L: 1200 mm, rho: 8 mm, rho_min: 5 mm, E: 207 GPa, S_y: 350 MPa, SF: '3'}
  answers: {slenderness: '240', sigma_all: 11.823 MPa}
draws:
  - seed: 0
    units: si
    given: {E: 200 GPa, S_y: 250 MPa, SF: '3', L: 2200 mm, rho: 30 mm, rho_min: 19.2 mm}
    answers: {slenderness: '114.58333', sigma_all: 48.690617 MPa}
  - seed: 1
    units: si
    given: {E: 200 GPa, S_y: 250 MPa, SF: '3.5', L: 1400 mm, rho: 18 mm, rho_min: 11.5 mm}
    answers: {slenderness: '121.73913', sigma_all: 37.910221 MPa}
  - seed: 7
    units: si
    given: {E: 200 GPa, S_y: 250 MPa, SF: '2', L: 850 mm, rho: 11 mm, rho_min: 7 mm}
    answers: {slenderness: '121.42857', sigma_all: 66.641777 MPa}
  - seed: 0
    units: us
    given: {E: 29000 ksi, S_y: 36 ksi, SF: '3', L: 88 in, rho: 1.2 in, rho_min: 0.77 in}
    answers: {slenderness: '114.28571', sigma_all: 7.0715551 ksi}
  - seed: 1
    units: us
    given: {E: 29000 ksi, S_y: 36 ksi, SF: '3.5', L: 56 in, rho: 0.72 in, rho_min: 0.46 in}
    answers: {slenderness: '121.73913', sigma_all: 5.4923591 ksi}
  - seed: 7
    units: us
    given: {E: 29000 ksi, S_y: 36 ksi, SF: '2', L: 34 in, rho: 0.44 in, rho_min: 0.28 in}
    answers: {slenderness: '121.42857', sigma_all: 9.6543716 ksi}
