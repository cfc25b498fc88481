case:
  given: {F: 50 N, L: 100 mm, a: 400 mm, d_o: 20 mm, d_i: 14 mm}
  answers: {sigma_A: 8.3777 MPa, tau_V: 0.62414 MPa, tau_T: 16.755 MPa, sigma_1A: 21.46 MPa, sigma_3A: -13.082 MPa, sigma_1B: 16.131 MPa}
draws:
  - seed: 0
    units: si
    given: {L: 160 mm, a: 220 mm, d_o: 24 mm, d_i: 18 mm, F: 775 N}
    answers: {sigma_A: 133.65647 MPa, tau_V: 7.8314337 MPa, tau_T: 91.888822 MPa, sigma_1A: 180.44852 MPa, sigma_3A: -46.792048 MPa, sigma_1B: 84.057388 MPa}
  - seed: 1
    units: si
    given: {L: 190 mm, a: 270 mm, d_o: 36 mm, d_i: 22 mm, F: 825 N}
    answers: {sigma_A: 39.768034 MPa, tau_V: 2.5872478 MPa, tau_T: 28.256235 MPa, sigma_1A: 54.435268 MPa, sigma_3A: -14.667234 MPa, sigma_1B: 25.668987 MPa}
  - seed: 7
    units: si
    given: {L: 270 mm, a: 340 mm, d_o: 38 mm, d_i: 26 mm, F: 625 N}
    answers: {sigma_A: 40.117181 MPa, tau_V: 2.07233 MPa, tau_T: 25.258966 MPa, sigma_1A: 52.313239 MPa, sigma_3A: -12.196059 MPa, sigma_1B: 23.186636 MPa}
  - seed: 0
    units: us
    given: {L: 4.5 in, a: 9.5 in, d_o: 0.875 in, d_i: 0.625 in, F: 55 lbf}
    answers: {sigma_A: 5.0874523 ksi, tau_V: 0.3734836 ksi, tau_T: 5.3700885 ksi, sigma_1A: 8.4858128 ksi, sigma_3A: -3.3983605 ksi, sigma_1B: 4.9966049 ksi}
  - seed: 1
    units: us
    given: {L: 6.5 in, a: 13 in, d_o: 0.75 in, d_i: 0.5 in, F: 80 lbf}
    answers: {sigma_A: 15.645568 ksi, tau_V: 0.65189865 ksi, tau_T: 15.645568 ksi, sigma_1A: 25.31506 ksi, sigma_3A: -9.6694925 ksi, sigma_1B: 14.993669 ksi}
  - seed: 7
    units: us
    given: {L: 6.5 in, a: 8 in, d_o: 1.125 in, d_i: 0.875 in, F: 105 lbf}
    answers: {sigma_A: 7.7005528 ksi, tau_V: 0.53476061 ksi, tau_T: 4.7388017 ksi, sigma_1A: 9.9560826 ksi, sigma_3A: -2.2555299 ksi, sigma_1B: 4.2040411 ksi}
