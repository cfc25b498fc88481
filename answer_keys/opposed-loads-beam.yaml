case:
  given: {P: 20 kN, L: 3 m, a: 1 m, E: 200 GPa, I: 4e6 mm^4}
  answers: {v_B: 1.3889 mm, theta_A: 0.0027778 rad}
draws:
  - seed: 0
    units: si
    given: {P: 24 kN, L: 4 m, a: 1 m, E: 70 GPa, I: 8000000 mm^4}
    answers: {v_B: 7.1428571 mm, theta_A: 0.010714286 rad}
  - seed: 1
    units: si
    given: {P: 28 kN, L: 4.75 m, a: 1 m, E: 70 GPa, I: 27000000 mm^4}
    answers: {v_B: 3.9311241 mm, theta_A: 0.0053606238 rad}
  - seed: 7
    units: si
    given: {P: 28 kN, L: 5 m, a: 1.3 m, E: 200 GPa, I: 20000000 mm^4}
    answers: {v_B: 2.27136 mm, theta_A: 0.0026936 rad}
  - seed: 0
    units: us
    given: {P: 12 kip, L: 17 ft, a: 3.5 ft, E: 29000 ksi, I: 68 in^4}
    answers: {v_B: 0.12628565 in, theta_A: 0.0040591815 rad}
  - seed: 1
    units: us
    given: {P: 6.5 kip, L: 17 ft, a: 3 ft, E: 10100 ksi, I: 56 in^4}
    answers: {v_B: 0.2120193 in, theta_A: 0.0074956319 rad}
  - seed: 7
    units: us
    given: {P: 14 kip, L: 19 ft, a: 4 ft, E: 29000 ksi, I: 44 in^4}
    answers: {v_B: 0.32197459 in, theta_A: 0.0091470054 rad}
