"""Columns. Neither Euler's formula nor Johnson's is written here."""

from ..models.buckling import FIXED_FREE, PINNED, buckling_load, critical_stress
from ..models.sections import rectangle
from .registry import agree, checks, same


@checks(
    "rectangular-column",
    reaching=["P_pinned by Euler", "P_pinned by Johnson", "P_free by Euler", "P_free by Johnson"],
)
def rectangular_column(given, key):
    bar = rectangle(given.b, given.h)
    # An ideal fixed-free column has an effective length of 2 L; the problem prescribes 2.1 L.
    columns = {"P_pinned": (given.L, PINNED), "P_free": (given.L * 2.1 / 2, FIXED_FREE)}
    curves = set()
    for name, (length, held) in columns.items():
        load = min(buckling_load(given.E * I, length, held) for I in (bar.I_y, bar.I_z))
        stress, curve = critical_stress(load / bar.A, given.S_y)
        same(name, getattr(key, name), stress * bar.A / given.SF)
        curves.add(f"{name} by {curve}")
    return curves


@checks("angle-column-stress", reaching=["Euler", "Johnson"])
def angle_column_stress(given, key):
    """With unit area, I is the square of the radius of gyration and a load is a stress."""
    elastic = min(
        buckling_load(given.E * radius**2, given.L, PINNED) for radius in (given.rho, given.rho_min)
    )
    stress, curve = critical_stress(elastic, given.S_y)
    agree(key, slenderness=given.L / min(given.rho, given.rho_min), sigma_all=stress / given.SF)
    return {curve}
