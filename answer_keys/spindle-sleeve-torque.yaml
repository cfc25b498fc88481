case:
  # A published solution gives 2080 N*m, the larger of the two capacities. That is wrong.
  given: {d_s: 38 mm, d_o: 75 mm, t: 6 mm, tau_sleeve: 50 MPa, tau_spindle: 84 MPa}
  answers: {T: 905.02 N*m}
draws:
  - seed: 0
    units: si
    given: {d_o: 78 mm, t: 7 mm, tau_sleeve: 50 MPa, tau_spindle: 84 MPa, d_s: 48 mm}
    answers: {T: 1824.0338 N*m}
  - seed: 1
    units: si
    given: {d_o: 74 mm, t: 7 mm, tau_sleeve: 45 MPa, tau_spindle: 68 MPa, d_s: 42 mm}
    answers: {T: 989.20585 N*m}
  - seed: 7
    units: si
    given: {d_o: 90 mm, t: 7 mm, tau_sleeve: 55 MPa, tau_spindle: 112 MPa, d_s: 46 mm}
    answers: {T: 2140.5304 N*m}
  - seed: 0
    units: us
    given: {d_o: 4.375 in, t: 0.3125 in, tau_sleeve: 6 ksi, tau_spindle: 12 ksi, d_s: 2.375 in}
    answers: {T: 31564.723 lbf*in}
  - seed: 1
    units: us
    given: {d_o: 4.125 in, t: 0.25 in, tau_sleeve: 6 ksi, tau_spindle: 12 ksi, d_s: 2.625 in}
    answers: {T: 33373.844 lbf*in}
  - seed: 7
    units: us
    given: {d_o: 3.75 in, t: 0.3125 in, tau_sleeve: 5 ksi, tau_spindle: 13 ksi, d_s: 1.75 in}
    answers: {T: 13680.041 lbf*in}
