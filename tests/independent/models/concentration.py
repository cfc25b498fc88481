"""The Peterson/Pilkey curve fits for stress-concentration factors, on the net section."""

from numpy.polynomial.polynomial import polyval

# For each range of q = h/r: the coefficients of 1, √q and q in C1 to C4.
BENDING = {
    (0.1, 2): [
        (0.947, 1.206, -0.131),
        (0.022, -3.405, 0.915),
        (0.869, 1.777, -0.555),
        (-0.810, 0.422, -0.260),
    ],
    (2, 20): [
        (1.232, 0.832, -0.008),
        (-3.813, 0.968, -0.260),
        (7.423, -4.868, 0.869),
        (-3.839, 3.070, -0.600),
    ],
}
TORSION = {
    (0.25, 4): [
        (0.905, 0.783, -0.075),
        (-0.437, -1.969, 0.553),
        (1.557, 1.073, -0.578),
        (-1.061, 0.171, 0.086),
    ],
}


def shoulder_fillet(fits, D, d, r):
    h = (D - d) / 2
    # Round sizes often land exactly on the end of a range; float noise must not pick the fit.
    q = round(h / r, 9)
    for (low, high), rows in fits.items():
        if low <= q <= high:
            return polyval(2 * h / D, [polyval(q**0.5, row) for row in rows])
    raise AssertionError(f"h/r = {q} is outside the fit's range")


def central_hole(H, d):
    assert 0 < d < H, "the hole does not fit in the bar"
    return polyval(1 - d / H, [2, 0.284, -0.600, 1.32])


def edge_notches(H, r):
    assert 0 < 2 * r < H, "the notches do not fit in the bar"
    return polyval(2 * r / H, [3.065, -3.472, 1.009, 0.405])
