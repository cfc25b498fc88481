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
steps:
  - say: Shaft $CD$ carries $T$. The two gears share one tooth force, so their torques are in the ratio of their radii.
    let: T_AB = T*r_B/r_C
mistakes:
  - name: gear ratio inverted
    with: [r_B = r_C, r_C = r_B]
    hint: Both gears feel the same force, so the larger gear carries the larger torque.
