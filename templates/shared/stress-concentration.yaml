# Peterson and Pilkey's curve fits, for the nominal stress on the net section.
# For a shoulder fillet, q = (D - d)/(2*r) must be from 0.1 to 20 in bending, 0.25 to 4 in torsion.
define:
  - c(q, c0, c1, c2) = c0 + c1*sqrt(q) + c2*q
  - cubic(x, C1, C2, C3, C4) = C1 + C2*x + C3*x^2 + C4*x^3
  - >-
    bending_blunt(q, x) = cubic(x, c(q, 0.947, 1.206, -0.131), c(q, 0.022, -3.405, 0.915),
    c(q, 0.869, 1.777, -0.555), c(q, -0.810, 0.422, -0.260))
  - >-
    bending_sharp(q, x) = cubic(x, c(q, 1.232, 0.832, -0.008), c(q, -3.813, 0.968, -0.260),
    c(q, 7.423, -4.868, 0.869), c(q, -3.839, 3.070, -0.600))
  - bending_fit(q, x) = if(q <= 2, bending_blunt(q, x), bending_sharp(q, x))
  - >-
    torsion_fit(q, x) = cubic(x, c(q, 0.905, 0.783, -0.075), c(q, -0.437, -1.969, 0.553),
    c(q, 1.557, 1.073, -0.578), c(q, -1.061, 0.171, 0.086))
  - fillet_bending(D, d, r) = bending_fit((D - d)/(2*r), (D - d)/D)
  - fillet_torsion(D, d, r) = torsion_fit((D - d)/(2*r), (D - d)/D)
  - hole_tension(H, d) = cubic(1 - d/H, 2, 0.284, -0.600, 1.32)
  - notches_tension(H, r) = cubic(2*r/H, 3.065, -3.472, 1.009, 0.405)
