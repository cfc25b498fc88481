case:
  given: {P: 150 kW, n: 360 rpm, tau_all: 50 MPa, phi_all: 3 deg, L: 2.5 m, G: 77.2 GPa}
  answers: {T: 3978.9 N*m, d: 74.004 mm}
draws:
  - seed: 0
    units: si
    given: {P: 35 kW, n: 1500 rpm, tau_all: 55 MPa, phi_all: 4.5 deg, L: 2.7 m, G: 77 GPa}
    answers: {T: 222.81692 N*m, d: 31.727281 mm}
  - seed: 1
    units: si
    given: {P: 100 kW, n: 960 rpm, tau_all: 55 MPa, phi_all: 4 deg, L: 3 m, G: 75 GPa}
    answers: {T: 994.71839 N*m, d: 49.085783 mm}
  - seed: 7
    units: si
    given: {P: 185 kW, n: 810 rpm, tau_all: 45 MPa, phi_all: 5.5 deg, L: 1.1 m, G: 77 GPa}
    answers: {T: 2181.0122 N*m, d: 62.72951 mm}
  - seed: 0
    units: us
    given: {P: 300 hp, n: 1500 rpm, tau_all: 12 ksi, phi_all: 4.5 deg, L: 7 ft, G: 11200 ksi}
    answers: {T: 12605.071 lbf*in, d: 1.8712387 in}
  - seed: 1
    units: us
    given: {P: 310 hp, n: 1350 rpm, tau_all: 7.5 ksi, phi_all: 5 deg, L: 4.5 ft, G: 11200 ksi}
    answers: {T: 14472.489 lbf*in, d: 2.1419896 in}
  - seed: 7
    units: us
    given: {P: 310 hp, n: 810 rpm, tau_all: 6 ksi, phi_all: 5.5 deg, L: 6.5 ft, G: 11200 ksi}
    answers: {T: 24120.816 lbf*in, d: 2.7357114 in}
