# A solid round rod bent into a horizontal L and built into a wall.
given:
  a: 200 to 500 by 10 mm
  b: 150 to 350 by 10 mm
  d: 16 to 32 by 1 mm | 5/8 to 1.25 by 1/16 in
  metal: {material: [steel, stainless steel, high-strength aluminum, titanium], gives: {E: E, G: G, S_y: S_y}}
variables: {x: m, s: m}
require:
  - a != b
statement: |
  A solid round {{ metal }} rod ({{ d = }}, {{ E = }}, {{ G = }}) is bent into a horizontal L. Leg
  $AB$, of length $a$, is built into a wall at $A$ and runs along the $x$ axis; leg $BC$, of length
  $b$, runs along the $z$ axis. Its section has second moment of area $I$ and polar moment $J$.
  Neglect the rod's weight and deformation by transverse shear.
figure:
  alt: A rod bent into a horizontal L. Leg AB runs from the wall along x, and leg BC along z to the loaded end C.
  view: oblique
  size: small
  parts:
    - points: {A: 0, B: a, C: [a, 0, b]}
    - rod: {through: [A, B, C], diameter: d}
    - wall: {at: A}
    - dimension: {from: A, to: B, side: above, label: "{{ a = }}"}
    - dimension: {from: B, to: C, side: right, label: "{{ b = }}"}
    - axes
steps:
  - say: For a solid round section,
    let: [I = pi*d^4/64, J = pi*d^4/32]
