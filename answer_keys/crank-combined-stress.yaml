case:
  given: {F: 250 lbf, a: 10.875 in, b: 12 in, d: 1 in, D: 1.5 in, r: 0.125 in, K_t: '1.6', K_ts: '1.4'}
  answers: {sigma_x: 44.309 ksi, tau: 21.39 ksi, sigma_1: 52.95 ksi, sigma_2: -8.6412 ksi, tau_max: 30.796 ksi}
draws:
  - seed: 0
    units: si
    given: {F: 400 N, a: 280 mm, b: 200 mm, d: 28 mm, D: 50 mm, r: 3 mm, K_t: '1.75', K_ts: '1.42'}
    answers: {sigma_x: 90.945682 MPa, tau: 26.355687 MPa, sigma_1: 98.031394 MPa, sigma_2: -7.0857123 MPa, tau_max: 52.558553 MPa}
  - seed: 1
    units: si
    given: {F: 600 N, a: 310 mm, b: 260 mm, d: 30 mm, D: 40 mm, r: 5 mm, K_t: '1.53', K_ts: '1.27'}
    answers: {sigma_x: 107.35956 MPa, tau: 37.370995 MPa, sigma_1: 119.08704 MPa, sigma_2: -11.727483 MPa, tau_max: 65.407263 MPa}
  - seed: 7
    units: si
    given: {F: 850 N, a: 210 mm, b: 290 mm, d: 30 mm, D: 40 mm, r: 2 mm, K_t: '1.91', K_ts: '1.52'}
    answers: {sigma_x: 128.61983 MPa, tau: 70.675169 MPa, sigma_1: 159.86484 MPa, sigma_2: -31.245015 MPa, tau_max: 95.55493 MPa}
  - seed: 0
    units: us
    given: {F: 70 lbf, a: 11.5 in, b: 9.5 in, d: 1.125 in, D: 2 in, r: 0.125 in, K_t: '1.73', K_ts: '1.41'}
    answers: {sigma_x: 9.9628713 ksi, tau: 3.3539246 ksi, sigma_1: 10.986726 ksi, sigma_2: -1.0238547 ksi, tau_max: 6.0052903 ksi}
  - seed: 1
    units: us
    given: {F: 220 lbf, a: 7 in, b: 10 in, d: 1.25 in, D: 2.25 in, r: 0.1875 in, K_t: '1.59', K_ts: '1.32'}
    answers: {sigma_x: 12.769912 ksi, tau: 7.5724547 ksi, sigma_1: 16.289992 ksi, sigma_2: -3.5200797 ksi, tau_max: 9.9050358 ksi}
  - seed: 7
    units: us
    given: {F: 120 lbf, a: 10 in, b: 14 in, d: 1.25 in, D: 1.75 in, r: 0.125 in, K_t: '1.71', K_ts: '1.4'}
    answers: {sigma_x: 10.701568 ksi, tau: 6.1330625 ksi, sigma_1: 13.489908 ksi, sigma_2: -2.7883403 ksi, tau_max: 8.1391244 ksi}
