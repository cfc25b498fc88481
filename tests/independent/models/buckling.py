"""Column strength: an elastic buckling eigenvalue, and the parabola that touches its curve."""

from functools import cache

import numpy as np
from scipy.linalg import eigh
from scipy.optimize import minimize_scalar

ELEMENTS = 40  # cubic elements: the load is within 1e-7 of its limit
# Each node has a deflection, then a slope. These are the freedoms held.
PINNED = (0, 2 * ELEMENTS)
FIXED_FREE = (0, 1)

# Slopes are multiplied by the element's length, which leaves pure numbers.
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


def _assemble(element, held):
    size = 2 * (ELEMENTS + 1)
    whole = np.zeros((size, size))
    for first in range(0, 2 * ELEMENTS, 2):
        whole[first : first + 4, first : first + 4] += element
    return np.delete(np.delete(whole, held, axis=0), held, axis=1)


@cache
def _lowest_eigenvalue(held):
    return 1 / eigh(_assemble(_GEOMETRIC, held), _assemble(_BENDING, held), eigvals_only=True)[-1]


def buckling_load(EI, length, held):
    """The bending matrix carries a factor EI/step³, and the geometric one load/step."""
    step = length / ELEMENTS
    return _lowest_eigenvalue(held) * EI / step**2


def critical_stress(elastic, S_y):
    """The failure stress of a column whose elastic buckling stress is `elastic`, and its curve.

    At s times this column's length the elastic stress is elastic/s². Johnson's parabola
    S_y − c s² is the flattest that nowhere rises above that curve, and so just touches it.
    """

    def least_c(log_s):
        s = np.exp(log_s)
        return (S_y - elastic / s**2) / s**2

    touch = minimize_scalar(
        lambda log_s: -least_c(log_s), bounds=(-5, 5), method="bounded", options={"xatol": 1e-9}
    ).x
    return (S_y - least_c(touch), "Johnson") if touch > 0 else (elastic, "Euler")
