title: Rod in tension
given:
  P: 10 to 90 by 2 kN
  L: 300 to 900 by 20 mm
  d: 16 to 40 by 2 mm | 5/8 to 1.5 by 1/16 in
  metal: {material: [steel, aluminum, brass], gives: {E: E, S_y: S_y}}
require:
  - sigma < 0.6*S_y
statement: |
  A solid rod of {{ metal }} ({{ E = }}) has diameter {{ d = }}. It is fixed at one end and pulled
  at the other by a force {{ P = }}.
figure:
  alt: A rod fixed to a wall at its left end and pulled to the right.
  parts:
    - rod: {from: 0, to: L, diameter: d}
    - wall: {at: 0}
    - force: {at: L, toward: right, pull: true, label: $P$}
    - dimension: {from: 0, to: L, label: "{{ L = }}"}
steps:
  - say: The force is spread evenly over the section.
    let: [A = pi*d^2/4, sigma = P/A]
  - say: By Hooke's law the strain is $\sigma/E$ all along the rod.
    let: delta = sigma*L/E
ask:
  sigma: {text: the normal stress in the rod (tension positive), unit: MPa}
  delta: {text: the change in its length (lengthening positive), unit: mm}
mistakes:
  - {name: diameter used as radius, with: d = 2*d, hint: The size given is a diameter.}
