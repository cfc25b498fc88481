case:
  given: {F: 50 N, L: 100 mm, a: 400 mm, t: 10 mm, h: 20 mm, d_o: 20 mm, d_i: 14 mm, E: 207 GPa, G: 80.8 GPa}
  answers: {theta: 0.11881 deg, delta: 1.6159 mm}
draws:
  - seed: 0
    units: si
    given: {L: 280 mm, a: 200 mm, d_o: 38 mm, d_i: 26 mm, t: 12 mm, h: 36 mm, E: 200 GPa, G: 77 GPa, S_y: 690 MPa, F: 600 N}
    answers: {theta: 0.15641349 deg, delta: 0.99212125 mm}
  - seed: 1
    units: si
    given: {L: 230 mm, a: 150 mm, d_o: 40 mm, d_i: 28 mm, t: 10 mm, h: 34 mm, E: 73 GPa, G: 27 GPa, S_y: 410 MPa, F: 330 N}
    answers: {theta: 0.12650148 deg, delta: 0.67844401 mm}
  - seed: 7
    units: si
    given: {L: 250 mm, a: 320 mm, d_o: 36 mm, d_i: 20 mm, t: 14 mm, h: 30 mm, E: 73 GPa, G: 27 GPa, S_y: 410 MPa, F: 300 N}
    answers: {theta: 0.34137865 deg, delta: 3.618565 mm}
  - seed: 0
    units: us
    given: {L: 11 in, a: 13.5 in, d_o: 1.125 in, d_i: 0.625 in, t: 0.375 in, h: 0.75 in, E: 29000 ksi, G: 11200 ksi, S_y: 100 ksi, F: 75 lbf}
    answers: {theta: 0.4004594 deg, delta: 0.27136811 in}
  - seed: 1
    units: us
    given: {L: 8 in, a: 6.5 in, d_o: 1.5 in, d_i: 1 in, t: 0.3125 in, h: 1.5 in, E: 10600 ksi, G: 3900 ksi, S_y: 60 ksi, F: 60 lbf}
    answers: {theta: 0.11492628 deg, delta: 0.023777784 in}
  - seed: 7
    units: us
    given: {L: 9 in, a: 6 in, d_o: 1.625 in, d_i: 1.125 in, t: 0.5 in, h: 1.5 in, E: 28000 ksi, G: 10800 ksi, S_y: 75 ksi, F: 80 lbf}
    answers: {theta: 0.04346303 deg, delta: 0.0086476269 in}
