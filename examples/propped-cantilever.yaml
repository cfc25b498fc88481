title: Propped cantilever with a point load
given:
  P: 10 to 80 by 2 kN | 2 to 18 by 0.5 kip
  L: 3 to 8 by 0.25 m | 10 to 26 by 1 ft
  a: 1 to 6 by 0.25 m | 3 to 20 by 0.5 ft
variables: {x: m}
require:
  - 0.3 <= a/L <= 0.75
statement: |
  The uniform beam $AB$ of span {{ L = }} is built in at $A$ and rests on a roller at $B$. A force
  {{ P = }} acts downward at {{ a = }} from $A$. Neglect the beam's weight.
figure:
  alt: Beam AB, built in at A and on a roller at B, with a downward force between them.
  parts:
    - points: {A: 0, B: L}
    - beam: {from: A, to: B}
    - wall: {at: A}
    - roller: {at: B}
    - force: {at: a, label: "{{ P = }}"}
    - dimension: {from: A, to: a, label: "{{ a = }}"}
    - dimension: {from: A, to: B, label: "{{ L = }}"}
steps:
  - say: Take $R_B$ as the redundant. With $x$ from $A$, the sagging moment beyond the load and before it is
    let: [M_2 = R_B*(L - x), M_1 = M_2 - P*(a - x)]
  - say: The roller does not move, so by Castigliano's theorem $\int M\,(\partial M/\partial R_B)\,dx = 0$; $EI$ cancels.
    solve: R_B
    from: integral(M_1*diff(M_1, R_B), x, 0, a) + integral(M_2*diff(M_2, R_B), x, a, L) = 0
  - say: Equilibrium gives the force and the moment at the wall.
    let: [R_A = P - R_B, M_A = R_B*L - P*a]
    diagram:
      alt: Shear and moment diagrams. The moment is {{ M_A }} at the wall and peaks under the load.
      parts:
        - plot: {of: [R_A, -R_B], through: [0, a, L], unit_of: R_B, label: $V$}
        - plot: {of: [M_1, M_2], through: [0, a, L], unit_of: M_A, label: $M$}
ask:
  R_B_formula: {text: the upward reaction at $B$, formula: R_B, in: [P, a, L]}
  R_B: {text: the numerical value of the reaction at $B$ (upward positive), unit: kN}
  M_A: {text: the bending moment at $A$ (sagging positive), unit: kN*m}
mistakes:
  - name: beam taken as simply supported
    with: R_B = P*a/L
    hint: The wall resists rotation, so statics alone cannot give the reactions.
