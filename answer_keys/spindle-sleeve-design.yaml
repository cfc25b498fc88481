case:
  given: {d_o: 75 mm, t: 6 mm, tau_sleeve: 50 MPa, tau_spindle: 84 MPa}
  answers: {T: 2079.7 N*m, d_s: 50.145 mm}
draws:
  - seed: 0
    units: si
    given: {d_o: 110 mm, t: 5 mm, tau_sleeve: 30 MPa, tau_spindle: 76 MPa}
    answers: {T: 2485.2497 N*m, d_s: 55.018513 mm}
  - seed: 1
    units: si
    given: {d_o: 58 mm, t: 4 mm, tau_sleeve: 65 MPa, tau_spindle: 116 MPa}
    answers: {T: 1114.8667 N*m, d_s: 36.580112 mm}
  - seed: 7
    units: si
    given: {d_o: 106 mm, t: 7 mm, tau_sleeve: 40 MPa, tau_spindle: 60 MPa}
    answers: {T: 4046.1639 N*m, d_s: 70.030535 mm}
  - seed: 0
    units: us
    given: {d_o: 4 in, t: 0.125 in, tau_sleeve: 4.5 ksi, tau_spindle: 16 ksi}
    answers: {T: 12866.168 lbf*in, d_s: 1.5999256 in}
  - seed: 1
    units: us
    given: {d_o: 4.25 in, t: 0.25 in, tau_sleeve: 7 ksi, tau_spindle: 15 ksi}
    answers: {T: 41556.803 lbf*in, d_s: 2.4164269 in}
  - seed: 7
    units: us
    given: {d_o: 3.375 in, t: 0.375 in, tau_sleeve: 4 ksi, tau_spindle: 12 ksi}
    answers: {T: 19144.08 lbf*in, d_s: 2.0103629 in}
