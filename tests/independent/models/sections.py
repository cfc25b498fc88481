"""Cross-sections, integrated by Gauss quadrature. y is up and z is across."""

from typing import NamedTuple

import numpy as np

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(16)


class Section(NamedTuple):
    A: float
    I_y: float
    I_z: float  # resists bending in the vertical plane
    J: float  # the polar moment: the torsion constant of round sections only
    c: float  # from the centroid to the top fibre

    def bending_stress(self, moment):
        return moment * self.c / self.I_z

    def torsional_stress(self, torque):
        return abs(torque) * self.c / self.J


def _grid(first, second):
    """Sample points and their weights over the product of two intervals."""
    (u, du), (v, dv) = (
        (low + (high - low) * (_POINTS + 1) / 2, (high - low) * _WEIGHTS / 2)
        for low, high in (first, second)
    )
    return u[:, None], v[None, :], np.outer(du, dv)


def _integrate(y, z, dA, top):
    A, I_y, I_z, J = (float(np.sum(f * dA)) for f in (1, z**2, y**2, y**2 + z**2))
    return Section(A, I_y, I_z, J, top)


def circle(diameter, bore=0.0):
    assert 0 <= bore < diameter, f"no tube has diameter {diameter} and bore {bore}"
    r, angle, weights = _grid((bore / 2, diameter / 2), (0, 2 * np.pi))
    return _integrate(r * np.sin(angle), r * np.cos(angle), r * weights, diameter / 2)


def tube(diameter, wall):
    return circle(diameter, bore=2 * (diameter / 2 - wall))


def rectangle(width, depth):
    assert min(width, depth) > 0, f"no bar is {width} by {depth}"
    y, z, weights = _grid((-depth / 2, depth / 2), (-width / 2, width / 2))
    return _integrate(y, z, weights, depth / 2)
