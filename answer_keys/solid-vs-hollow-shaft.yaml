case:
  given: {d: 20 mm, k: '0.5', tau_all: 80 MPa}
  answers: {T_solid: 125.66 N*m, T_hollow: 181.38 N*m}
draws:
  - seed: 0
    units: si
    given: {d: 25 mm, k: '0.5', tau_all: 55 MPa}
    answers: {T_solid: 168.73789 N*m, T_hollow: 243.55216 N*m}
  - seed: 1
    units: si
    given: {d: 35 mm, k: '0.75', tau_all: 45 MPa}
    answers: {T_solid: 378.8319 N*m, T_hollow: 894.90624 N*m}
  - seed: 7
    units: si
    given: {d: 24 mm, k: '0.55', tau_all: 65 MPa}
    answers: {T_solid: 176.43184 N*m, T_hollow: 275.15829 N*m}
  - seed: 0
    units: us
    given: {d: 1.375 in, k: '0.5', tau_all: 10.5 ksi}
    answers: {T_solid: 5359.5371 lbf*in, T_hollow: 7735.8255 lbf*in}
  - seed: 1
    units: us
    given: {d: 0.875 in, k: '0.75', tau_all: 14.5 ksi}
    answers: {T_solid: 1907.3134 lbf*in, T_hollow: 4505.6043 lbf*in}
  - seed: 7
    units: us
    given: {d: 1.0625 in, k: '0.55', tau_all: 16 ksi}
    answers: {T_solid: 3768.2238 lbf*in, T_hollow: 5876.819 lbf*in}
