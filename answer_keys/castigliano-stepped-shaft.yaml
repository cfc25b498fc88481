case:
  given: {w: 200 lbf/in, a: 5 in, b: 15 in, k: '0.75', E: 30e6 psi, delta_max: 0.2 mm}
  answers: {d: 3.0182 in}
draws:
  - seed: 0
    units: si
    given: {w: 60 N/mm, a: 180 mm, b: 580 mm, k: '0.7', E: 190 GPa, S_y: 520 MPa, delta_max: 0.35 mm}
    answers: {d: 117.02809 mm}
  - seed: 1
    units: si
    given: {w: 26 N/mm, a: 220 mm, b: 400 mm, k: '0.8', E: 190 GPa, S_y: 520 MPa, delta_max: 0.35 mm}
    answers: {d: 81.240742 mm}
  - seed: 7
    units: si
    given: {w: 22 N/mm, a: 200 mm, b: 380 mm, k: '0.65', E: 190 GPa, S_y: 520 MPa, delta_max: 0.2 mm}
    answers: {d: 90.537725 mm}
  - seed: 0
    units: us
    given: {w: 270 lbf/in, a: 7 in, b: 16 in, k: '0.7', E: 28000 ksi, S_y: 75 ksi, delta_max: 0.014 in}
    answers: {d: 3.5074158 in}
  - seed: 1
    units: us
    given: {w: 180 lbf/in, a: 5.5 in, b: 12 in, k: '0.8', E: 28000 ksi, S_y: 75 ksi, delta_max: 0.014 in}
    answers: {d: 2.3319715 in}
  - seed: 7
    units: us
    given: {w: 170 lbf/in, a: 6 in, b: 18 in, k: '0.65', E: 28000 ksi, S_y: 75 ksi, delta_max: 0.008 in}
    answers: {d: 3.6561872 in}
