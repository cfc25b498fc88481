# A tube built into a wall, with an arm at right angles at its free end.
given:
  L: 100 to 300 by 10 mm
  a: 150 to 400 by 10 mm
  d_o: 20 to 40 by 2 mm | 3/4 to 1.625 by 1/8 in
  d_i: 12 to 32 by 2 mm | 1/2 to 1.25 by 1/8 in
require:
  - 0.55 <= d_i/d_o <= 0.8
  - abs(L - a) > 0.15*a
statement: |
  A horizontal tube of length {{ L = }}, outer diameter {{ d_o = }} and inner diameter {{ d_i = }} is
  built into a wall. At its free end a horizontal arm of length {{ a = }}, measured from the tube's axis,
  stands at right angles to it. Neglect the weight of both.
figure:
  alt: A horizontal tube built into a wall. A horizontal arm at right angles to its free end carries a downward force at the tip.
  view: oblique
  let: {D: "max(d_o, (L + a)/13)", arm_depth: 0.8*D}
  parts:
    - points: {tip: [L, 0, -a]}
    - tube: {from: 0, to: L + D/2, diameter: D, bore: D*d_i/d_o}
    - beam: {from: [L, 0, -0.4*D], to: [L, 0, -a - D/4], depth: arm_depth, width: 0.4*D, shade: medium}
    - wall: {at: 0}
    - dimension: {from: 0, to: L, label: "{{ L = }}"}
    - dimension: {from: L, to: tip, label: "{{ a = }}"}
    - section: {shape: tube, diameter: d_o, bore: d_i, label: Tube}
steps:
  - say: The tube resists bending with $I$ and torsion with $J$.
    let: [I = pi*(d_o^4 - d_i^4)/64, J = 2*I]
