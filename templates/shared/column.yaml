# Euler's and Johnson's curves for a centrally loaded column.
given:
  metal:
    material: [structural steel, high-strength steel, aluminum, high-strength aluminum]
    gives: {E: E, S_y: S_y}
  SF: 1.5 to 4 by 0.25
define:
  - euler(slenderness) = pi^2*E/slenderness^2
  - johnson(slenderness) = S_y - S_y^2*slenderness^2/(4*pi^2*E)
statement: |
  A centrally loaded column is made of {{ metal }} ({{ E = }}, {{ S_y = }}) and needs a safety factor
  {{ SF = }} on its critical load. At slenderness ratio $\lambda$, the critical stress is Euler's
  $\pi^2 E/\lambda^2$, or Johnson's $S_y - S_y^2 \lambda^2/(4\pi^2 E)$ below the $\lambda$ at which the two curves touch.
steps:
  - say: The curves touch where both give $S_y/2$, at the slenderness ratio
    let: lambda_c = sqrt(2*pi^2*E/S_y)
mistakes:
  - name: Euler's formula on a short column
    with: lambda_c = 0
    hint: Euler's formula overstates the strength of a short column. Compare the slenderness with that at which the curves touch.
  - {name: SF left out, with: SF = 1, hint: "That is the critical value, not the allowable one."}
