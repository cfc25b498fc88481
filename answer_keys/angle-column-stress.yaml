case:
  given: {L: 1200 mm, rho: 8 mm, rho_min: 5 mm, E: 207 GPa, S_y: 350 MPa, SF: '3'}
  answers: {slenderness: '240', sigma_all: 11.823 MPa}
draws:
  - seed: 0
    units: si
    given: {E: 200 GPa, S_y: 345 MPa, SF: '4', L: 2050 mm, rho: 22.5 mm, rho_min: 14.4 mm}
    answers: {slenderness: '142.36111', sigma_all: 24.34933 MPa}
  - seed: 1
    units: si
    given: {E: 200 GPa, S_y: 250 MPa, SF: '3', L: 2400 mm, rho: 22 mm, rho_min: 14.1 mm}
    answers: {slenderness: '170.21277', sigma_all: 22.710371 MPa}
  - seed: 7
    units: si
    given: {E: 70 GPa, S_y: 240 MPa, SF: '1.5', L: 2350 mm, rho: 29.5 mm, rho_min: 18.9 mm}
    answers: {slenderness: '124.33862', sigma_all: 29.79164 MPa}
  - seed: 0
    units: us
    given: {E: 29000 ksi, S_y: 50 ksi, SF: '4', L: 82 in, rho: 0.9 in, rho_min: 0.58 in}
    answers: {slenderness: '141.37931', sigma_all: 3.5798599 ksi}
  - seed: 1
    units: us
    given: {E: 29000 ksi, S_y: 36 ksi, SF: '3', L: 96 in, rho: 0.88 in, rho_min: 0.56 in}
    answers: {slenderness: '171.42857', sigma_all: 3.2464602 ksi}
  - seed: 7
    units: us
    given: {E: 10100 ksi, S_y: 35 ksi, SF: '1.5', L: 94 in, rho: 1.18 in, rho_min: 0.76 in}
    answers: {slenderness: '123.68421', sigma_all: 4.3441152 ksi}
