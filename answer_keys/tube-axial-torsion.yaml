case:
  # A published solution gives tau = 16.6 MPa, and so sigma_2 = -31 MPa and tau_max = 19.9 MPa. That is wrong.
  given: {F: 10 kN, T: 75 N*m, d_o: 40 mm, t: 4 mm}
  answers: {sigma: -22.105 MPa, tau: 10.109 MPa, sigma_1: 3.9258 MPa, sigma_2: -26.031 MPa, tau_max: 14.978 MPa}
draws:
  - seed: 0
    units: si
    given: {F: 52 kN, T: 775 N*m, d_o: 62 mm, t: 6 mm}
    answers: {sigma: -49.262244 MPa, tau: 28.701266 MPa, sigma_1: 13.190233 MPa, sigma_2: -62.452477 MPa, tau_max: 37.821355 MPa}
  - seed: 1
    units: si
    given: {F: 28 kN, T: 875 N*m, d_o: 44 mm, t: 4 mm}
    answers: {sigma: -55.70423 MPa, tau: 94.793708 MPa, sigma_1: 70.948631 MPa, sigma_2: -126.65286 MPa, tau_max: 98.800746 MPa}
  - seed: 7
    units: si
    given: {F: 38 kN, T: 550 N*m, d_o: 48 mm, t: 4 mm}
    answers: {sigma: -68.725998 MPa, tau: 48.920577 MPa, sigma_1: 25.420264 MPa, sigma_2: -94.146262 MPa, tau_max: 59.783263 MPa}
  - seed: 0
    units: us
    given: {F: 6 kip, T: 7400 lbf*in, d_o: 2.625 in, t: 0.3125 in}
    answers: {sigma: -2.6428324 ksi, tau: 3.1425817 ksi, sigma_1: 2.0876835 ksi, sigma_2: -4.7305158 ksi, tau_max: 3.4090997 ksi}
  - seed: 1
    units: us
    given: {F: 2.5 kip, T: 1200 lbf*in, d_o: 2.5 in, t: 0.25 in}
    answers: {sigma: -1.4147106 ksi, tau: 0.66249862 ksi, sigma_1: 0.26179688 ksi, sigma_2: -1.6765075 ksi, tau_max: 0.96915218 ksi}
  - seed: 7
    units: us
    given: {F: 4.5 kip, T: 3400 lbf*in, d_o: 2.375 in, t: 0.1875 in}
    answers: {sigma: -3.4923142 ksi, tau: 2.6001483 ksi, sigma_1: 1.3859087 ksi, sigma_2: -4.8782229 ksi, tau_max: 3.1320658 ksi}
