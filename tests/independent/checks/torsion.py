"""Shafts on one axis. Each design is put back into its model."""

from scipy.optimize import brentq

from ..models.network import Network
from ..models.sections import circle, tube
from .registry import agree, checks, just_met


def twisted(section, torque, **properties):
    """The largest shear stress and the twist of a shaft that is held at one end."""
    assert torque > 0, "an allowable torque is a magnitude"
    model = Network(fixed=["held"])
    shaft = model.shaft("held", "free", section, **properties)
    turned = model.solve(free=torque)
    return section.torsional_stress(model.force(shaft)), turned["free"]


def spindle_and_sleeve(given, diameter, torque):
    """The fraction of each member's allowable stress that is used."""
    assert torque > 0, "an allowable torque is a magnitude"
    outer, inner = tube(given.d_o, given.t), circle(diameter)
    assert diameter < given.d_o - 2 * given.t, "the spindle does not fit inside the sleeve"
    model = Network(fixed=["base"])
    sleeve, spindle = model.shaft("base", "joint", outer), model.shaft("joint", "tip", inner)
    model.solve(tip=torque)
    return {
        "sleeve": outer.torsional_stress(model.force(sleeve)) / given.tau_sleeve,
        "spindle": inner.torsional_stress(model.force(spindle)) / given.tau_spindle,
    }


def stress_or_twist(given, section, torque):
    stress, twist = twisted(section, torque, G=given.G, L=given.L)
    return just_met(stress=stress / given.tau_all, twist=twist / given.phi_all)


@checks("hollow-shaft-torque")
def hollow_shaft_torque(given, key):
    stress, _ = twisted(circle(given.d_o, given.d_i), key.T)
    just_met(stress=stress / given.tau)


@checks("solid-vs-hollow-shaft")
def solid_vs_hollow_shaft(given, key):
    solid = circle(given.d)

    def hollow(enlargement):
        return circle(enlargement * given.d, given.k * enlargement * given.d)

    same_area = hollow(brentq(lambda enlargement: hollow(enlargement).A / solid.A - 1, 1, 10))
    for section, torque in [(solid, key.T_solid), (same_area, key.T_hollow)]:
        stress, _ = twisted(section, torque)
        just_met(stress=stress / given.tau_all)


@checks("spindle-sleeve-design")
def spindle_sleeve_design(given, key):
    used = spindle_and_sleeve(given, key.d_s, key.T)
    just_met(sleeve=used["sleeve"])
    just_met(spindle=used["spindle"])


@checks("spindle-sleeve-torque", reaching=["sleeve", "spindle"])
def spindle_sleeve_torque(given, key):
    return just_met(**spindle_and_sleeve(given, given.d_s, key.T))


@checks("fixed-stepped-shaft", reaching=["AB", "BC"])
def fixed_stepped_shaft(given, key):
    left, right = circle(given.d_AB), circle(given.d_BC)
    model = Network(fixed="AC")
    AB = model.shaft("A", "B", left, G=given.G, L=given.L_AB)
    BC = model.shaft("B", "C", right, G=given.G, L=given.L_BC)
    agree(key, phi_B=model.solve(B=key.T)["B"])
    return just_met(
        AB=left.torsional_stress(model.force(AB)) / given.tau_all,
        BC=right.torsional_stress(model.force(BC)) / given.tau_all,
    )


@checks("power-shaft-design", reaching=["stress", "twist"])
def power_shaft_design(given, key):
    just_met(power=key.T * given.n / given.P)
    return stress_or_twist(given, circle(key.d), key.T)


@checks("power-shaft-min-speed", reaching=["stress", "twist"])
def power_shaft_min_speed(given, key):
    just_met(power=key.T * key.f / given.P)
    return stress_or_twist(given, circle(given.d_o, given.d_i), key.T)
