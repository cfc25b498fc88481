"""What the bank finds by strain energy, found here by the stiffness method."""

from ..models.frames import bracket, simple_beam
from ..models.sections import circle, rectangle
from .registry import agree, checks, just_met, same


def tube_bracket(given, force):
    sections = [circle(given.d_o, given.d_i), rectangle(given.t, given.h)]
    model = bracket(given.L, given.a, sections, E=given.E, G=given.G)
    return model.load("T", FY=-force).solve()


def bent_rod(given, key, symbol, direction):
    """Check the tip's vertical deflection, as a number and as a formula, under one load."""
    load = getattr(given, symbol)
    moduli = {"E": given.E, "G": given.G}

    def deflection(section):
        model = bracket(given.a, given.b, [section, section], **moduli)
        return model.load("T", **{direction: load}).solve().result("T", "DY")

    rod = circle(given.d)
    agree(key, delta=deflection(rod))

    # With J = 2 I, a formula could confuse the two and pass.
    other = rod._replace(J=1.3 * rod.J)
    symbols = {symbol: load, "a": given.a, "b": given.b, "I": other.I_z, "J": other.J, **moduli}
    same("delta_formula", key.delta_formula(**symbols), deflection(other))


@checks("bracket-tube-deflection")
def bracket_tube_deflection(given, key):
    model = tube_bracket(given, given.F)
    agree(key, theta=abs(model.result("C", "RX")), delta=-model.result("T", "DY"))


@checks("bracket-spring-rate")
def bracket_spring_rate(given, key):
    model = tube_bracket(given, force=1)
    whole = -model.result("T", "DY")
    # The corner's drop and twist carry the arm along rigidly; the rest is the arm's own bending.
    tube_bending = -model.result("C", "DY")
    torsion = model.result("C", "RX") * given.a
    arm_bending = whole - tube_bending - torsion
    agree(key, k_tube=1 / tube_bending, k_arm=1 / arm_bending, k_torsion=1 / torsion, k=1 / whole)


@checks("castigliano-bracket-force")
def castigliano_bracket_force(given, key):
    bent_rod(given, key, "F", "FY")


@checks("castigliano-bracket-torque")
def castigliano_bracket_torque(given, key):
    bent_rod(given, key, "T", "MZ")


@checks("castigliano-stepped-shaft")
def castigliano_stepped_shaft(given, key):
    a, b = given.a, given.b
    end, middle = circle(given.k * key.d), circle(key.d)
    stations = {"A": 0, "B": a, "M": a + b / 2, "C": a + b, "D": a + b + a}
    shaft = simple_beam(stations, [end, middle, middle, end], E=given.E)
    shaft.spread("BM", -given.w, -given.w).spread("MC", -given.w, -given.w).solve()
    just_met(deflection=-shaft.result("M", "DY") / given.delta_max)
