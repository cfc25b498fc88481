# A solid spindle inside a fixed sleeve, the two joined at one end.
given:
  d_o: 56 to 110 by 2 mm | 2.25 to 4.5 by 1/8 in
  t: 3 to 9 by 1 mm | 1/8 to 3/8 by 1/16 in
  tau_sleeve: 30 to 70 by 5 MPa | 4 to 10 by 0.5 ksi
  tau_spindle: 60 to 120 by 4 MPa | 9 to 18 by 0.5 ksi
require:
  - d_s < 0.85*d_i
statement: |
  A solid spindle runs down the inside of a sleeve of outer diameter {{ d_o = }} and wall thickness
  {{ t = }}. A rigid plate joins the two at one end, and the other end of the sleeve is fixed. A torque
  $T$ acts on the free end of the spindle. The allowable shear stress is {{ tau_sleeve = }} in the
  sleeve and {{ tau_spindle = }} in the spindle.
figure:
  alt: A cut-away sleeve, fixed at its left end and closed by a plate at its right. The spindle runs from the plate out through the fixed end, where the torque acts.
  let: {spindle: 0.55*(d_o - 2*t), end: 3.5*d_o}
  parts:
    - tube: {from: 0, to: end, diameter: d_o, bore: d_o - 2*t, cut: true}
    - rod: {from: -2.2*d_o, to: end, diameter: spindle}
    - rod: {from: end, length: 0.15*d_o, diameter: 1.15*d_o, shade: dark, label: plate, side: right}
    - wall: {at: 0, facing: right, opening: d_o - 2*t}
    - torque: {at: -1.9*d_o, label: $T$}
    - note: {at: 0.8*d_o, surface: above, label: "sleeve, {{ t = }}"}
    - diameter: {at: 2.8*d_o, label: "{{ d_o = }}"}
steps:
  - say: The torque passes along the spindle and back through the sleeve, so each carries all of it. For the sleeve,
    let: [d_i = d_o - 2*t, J = pi*(d_o^4 - d_i^4)/32]
mistakes:
  - {name: wall subtracted once from the diameter, with: d_i = d_o - t, hint: A diameter crosses the wall twice.}
