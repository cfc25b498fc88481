case:
  given: {P: 100 kW, d_o: 38 mm, d_i: 30 mm, L: 1.5 m, tau_all: 60 MPa, phi_all: 3 deg, G: 77.2 GPa}
  answers: {T: 337.35 N*m, f: 47.178 Hz}
draws:
  - seed: 0
    units: si
    given: {P: 200 kW, d_o: 52 mm, d_i: 32 mm, L: 2 m, tau_all: 50 MPa, phi_all: 4.5 deg, G: 75 GPa}
    answers: {T: 1182.4471 N*m, f: 26.919587 Hz}
  - seed: 1
    units: si
    given: {P: 70 kW, d_o: 68 mm, d_i: 42 mm, L: 1.5 m, tau_all: 45 MPa, phi_all: 2.5 deg, G: 75 GPa}
    answers: {T: 2373.911 N*m, f: 4.6930344 Hz}
  - seed: 7
    units: si
    given: {P: 120 kW, d_o: 38 mm, d_i: 22 mm, L: 1.7 m, tau_all: 85 MPa, phi_all: 4 deg, G: 77 GPa}
    answers: {T: 574.58902 N*m, f: 33.238702 Hz}
  - seed: 0
    units: us
    given: {P: 170 hp, d_o: 2 in, d_i: 1.375 in, L: 4 ft, tau_all: 11.5 ksi, phi_all: 4.5 deg, G: 10800 ksi}
    answers: {T: 14028.554 lbf*in, f: 12.72917 Hz}
  - seed: 1
    units: us
    given: {P: 170 hp, d_o: 2.375 in, d_i: 1.875 in, L: 4 ft, tau_all: 10 ksi, phi_all: 3 deg, G: 10800 ksi}
    answers: {T: 16085.807 lbf*in, f: 11.101205 Hz}
  - seed: 7
    units: us
    given: {P: 245 hp, d_o: 2.5 in, d_i: 2.125 in, L: 8 ft, tau_all: 6 ksi, phi_all: 1.5 deg, G: 11200 ksi}
    answers: {T: 5598.8336 lbf*in, f: 45.965563 Hz}
