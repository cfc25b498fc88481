title: A solid shaft and a tube of the same weight
given:
  d: 16 to 50 by 1 mm | 5/8 to 2 by 1/16 in
  k: 0.4 to 0.8 by 0.05
  tau_all: 40 to 120 by 5 MPa | 6 to 18 by 0.5 ksi
statement: |
  A solid shaft has diameter {{ d = }}. A tube of the same material has the same cross-sectional
  area, and its bore $d_i$ is {{ k = }} times its own outer diameter $d_o$. The allowable shear stress
  in both is {{ tau_all = }}.
steps:
  - say: In the solid shaft the stress at the surface is $16T/(\pi d^3)$.
    let: T_solid = pi*tau_all*d^3/16
  - say: The tube has the same area, which fixes its outer diameter.
    solve: d_o
    from: pi*d_o^2*(1 - k^2)/4 = pi*d^2/4
  - say: The tube's material lies farther from the axis, so it carries more torque at the same stress.
    let: [J = pi*d_o^4*(1 - k^4)/32, T_hollow = 2*tau_all*J/d_o]
ask:
  T_solid: {text: the allowable torque of the solid shaft, unit: N*m}
  T_hollow: {text: the allowable torque of the tube, unit: N*m}
mistakes:
  - name: outer diameter kept at d
    with: d_o = d
    hint: To have the same area as the solid shaft, the tube must be larger on the outside.
