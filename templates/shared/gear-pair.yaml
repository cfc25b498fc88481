# Shaft AB, fixed at A, geared to shaft CD, which is loaded at D.
given:
  T: 300 to 1500 by 50 N*m | 2500 to 13000 by 500 lbf*in
  r_B: 90 to 160 by 5 mm | 3.5 to 6.5 by 1/4 in
  r_C: 40 to 80 by 5 mm | 1.5 to 3.25 by 1/4 in
require:
  - 1.5 <= r_B/r_C <= 3.2
statement: |
  The solid shaft $AB$ is fixed at $A$ and ends in gear $B$, which meshes with gear $C$ on the solid
  shaft $CD$. The pitch radii are {{ r_B = }} and {{ r_C = }}. A torque {{ T = }} acts at $D$.
  Bearings (not shown) keep both shafts from bending.
figure:
  alt: Shaft AB is fixed at A. Its gear B meshes with gear C on shaft CD, and a torque acts at D.
  view: oblique
  let: {l_1: 4*r_B, l_2: 4*r_B, t_1: 0.3*r_B, t_2: 0.3*r_B, z: -r_B - r_C}
  parts:
    - points: {A: 0, B: l_1, C: [l_1, 0, z], D: [l_1 + l_2, 0, z]}
    - rod: {from: A, to: B, diameter: t_1}
    - rod: {from: C, to: D, diameter: t_2}
    - gear: {at: B, radius: r_B, label: "{{ r_B = }}", side: below}
    - gear: {at: C, radius: r_C, label: "{{ r_C = }}"}
    - wall: {at: A}
    - torque: {at: [l_1 + 0.88*l_2, 0, z], label: "{{ T = }}"}
steps:
  - say: Shaft $CD$ carries $T$. The two gears share one tooth force, so their torques are in the ratio of their radii.
    let: T_AB = T*r_B/r_C
mistakes:
  - name: gear ratio inverted
    with: [r_B = r_C, r_C = r_B]
    hint: Both gears feel the same force, so the larger gear carries the larger torque.
