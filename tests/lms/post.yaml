title: A post under load
given:
  P: 10 to 90 by 1 kN
  A: 300 to 900 by 10 mm^2
  L: 200 to 900 by 10 mm
  E: 200 GPa
statement: A post of area {{ A }}, length {{ L }} and modulus {{ E }} is squeezed by {{ P }}.
figure:
  alt: A post "fixed" at one end & <pushed> at the other.
  parts:
    - wall: {at: 0}
    - rod: {from: 0, length: L}
    - dimension: {from: 0, length: L}
steps:
  - {say: The stress is uniform., let: sigma = -P/A}
  - {say: Hooke's law gives the shortening., let: delta = P*L/(E*A)}
ask:
  sigma: {text: the stress (tension positive), unit: MPa, points: 2}
  delta: {text: the shortening, unit: m, points: 2}
  rule: {text: the shortening, formula: delta, in: [P, L, E, A], points: 4}
mistakes:
  - {with: L = L/2, hint: 'All of the post shortens ~ not $\frac{L}{2}$ of it } #1 & <no> less.'}
