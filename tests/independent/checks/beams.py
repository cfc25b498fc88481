"""Simply supported beams."""

from scipy.optimize import brentq

from ..models.frames import simple_beam
from ..models.sections import circle
from .registry import agree, checks, same

ANY_SECTION = circle(0.1)


@checks("triangular-load-beam")
def triangular_load_beam(given, key):
    beam = simple_beam({"A": 0, "B": given.L}, [ANY_SECTION]).spread("AB", 0, -given.w_0).solve()
    agree(key, R_A=beam.result("A", "RxnFY"), R_B=beam.result("B", "RxnFY"))

    peak = brentq(lambda x: beam.shear("AB", x), 0, given.L)
    agree(key, x_max=peak, M_max=beam.sagging_moment("AB", peak))

    for fraction in (0.1, 0.3, 0.5, 0.7, 0.9):
        x = fraction * given.L
        same("V", key.V(w_0=given.w_0, L=given.L, x=x), beam.shear("AB", x))
        same("M", key.M(w_0=given.w_0, L=given.L, x=x), beam.sagging_moment("AB", x))


@checks("opposed-loads-beam")
def opposed_loads_beam(given, key):
    stations = {"A": 0, "B": given.a, "C": given.L - given.a, "D": given.L}
    beam = simple_beam(stations, 3 * [ANY_SECTION._replace(I_z=given.I)], E=given.E)
    beam.load("B", FY=given.P).load("C", FY=-given.P).solve()
    agree(key, v_B=beam.result("B", "DY"), theta_A=beam.result("A", "RZ"))
