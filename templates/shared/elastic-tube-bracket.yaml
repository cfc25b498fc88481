# The tube bracket with what its deflection needs: the arm's section and the material.
include: tube-bracket
given:
  t: 6 to 14 by 2 mm | 1/4 to 1/2 by 1/16 in
  h: 18 to 36 by 2 mm | 3/4 to 1.5 by 1/8 in
  metal: {material: [steel, stainless steel, high-strength aluminum], gives: {E: E, G: G, S_y: S_y}}
require:
  - h >= 1.8*t and h <= 1.2*d_o
statement: |
  The arm's section is {{ t = }} wide and {{ h = }} deep. Both parts are made of {{ metal }} ({{ E = }},
  {{ G = }}). Neglect deformation by transverse shear. A cantilever of length $\ell$ deflects by
  $F\ell^3/(3EI)$ under a force $F$ at its end.
figure:
  let: {arm_depth: "D*min(h/d_o, 1)"}
  parts: [section: {shape: rectangle, width: t, height: h, label: Arm}]
steps:
  - say: The arm bends about the horizontal axis of its section, so its depth is cubed.
    let: I_arm = t*h^3/12
mistakes:
  - name: t and h swapped
    with: [t = h, h = t]
    hint: In $th^3/12$, the side that is cubed is the one along the force.
