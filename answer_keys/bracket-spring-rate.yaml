case:
  given: {L: 100 mm, a: 400 mm, t: 10 mm, h: 20 mm, d_o: 20 mm, d_i: 14 mm, E: 207 GPa, G: 80.8 GPa}
  answers: {k_tube: 3706.3 N/mm, k_arm: 64.688 N/mm, k_torsion: 60.279 N/mm, k: 30.942 N/mm}
draws:
  - seed: 0
    units: si
    given: {L: 300 mm, a: 260 mm, d_o: 30 mm, d_i: 18 mm, t: 8 mm, h: 24 mm, E: 200 GPa, G: 77 GPa, S_y: 690 MPa}
    answers: {k_tube: 769.06188 N/mm, k_arm: 314.61083 N/mm, k_torsion: 262.80073 N/mm, k: 120.71492 N/mm}
  - seed: 1
    units: si
    given: {L: 230 mm, a: 170 mm, d_o: 34 mm, d_i: 24 mm, t: 14 mm, h: 34 mm, E: 200 GPa, G: 77 GPa, S_y: 690 MPa}
    answers: {k_tube: 2431.7198 N/mm, k_arm: 5600 N/mm, k_torsion: 1142.4595 N/mm, k: 682.54374 N/mm}
  - seed: 7
    units: si
    given: {L: 100 mm, a: 180 mm, d_o: 26 mm, d_i: 20 mm, t: 6 mm, h: 18 mm, E: 190 GPa, G: 75 GPa, S_y: 520 MPa}
    answers: {k_tube: 8309.3319 N/mm, k_arm: 285 N/mm, k_torsion: 674.89701 N/mm, k: 195.66308 N/mm}
  - seed: 0
    units: us
    given: {L: 6 in, a: 13 in, d_o: 1.5 in, d_i: 0.875 in, t: 0.4375 in, h: 1 in, E: 10600 ksi, G: 3900 ksi, S_y: 60 ksi}
    answers: {k_tube: 32349.251 lbf/in, k_arm: 527.70824 lbf/in, k_torsion: 1690.2366 lbf/in, k: 397.21437 lbf/in}
  - seed: 1
    units: us
    given: {L: 10 in, a: 15.5 in, d_o: 1.25 in, d_i: 0.875 in, t: 0.375 in, h: 0.75 in, E: 28000 ksi, G: 10800 ksi, S_y: 75 ksi}
    answers: {k_tube: 7649.7225 lbf/in, k_arm: 297.38428 lbf/in, k_torsion: 818.76025 lbf/in, k: 212.101 lbf/in}
  - seed: 7
    units: us
    given: {L: 6 in, a: 13.5 in, d_o: 0.875 in, d_i: 0.5 in, t: 0.5 in, h: 1 in, E: 29000 ksi, G: 11200 ksi, S_y: 100 ksi}
    answers: {k_tube: 10353.871 lbf/in, k_arm: 1473.3526 lbf/in, k_torsion: 526.58257 lbf/in, k: 373.9235 lbf/in}
