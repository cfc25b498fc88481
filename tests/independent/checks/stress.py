"""Combined stresses and stress concentration."""

import math

from numpy.linalg import norm

from ..models import concentration
from ..models.frames import bracket, cantilever, simple_beam
from ..models.sections import circle, rectangle, tube
from ..models.stresses import ACROSS, UP, principal_stresses, surface_stresses, wall_actions
from .registry import agree, checks


def printed_to_two_decimals(given, **fitted):
    for name, fit in fitted.items():
        printed = getattr(given, name)
        # A fit that falls on a half may round either way.
        nearest = [round(float(fit) + nudge, 2) for nudge in (-1e-9, 1e-9)]
        assert any(math.isclose(printed, value) for value in nearest), (
            f"{name} is printed as {printed}, but its fit gives {fit:.4f}"
        )


@checks("shaft-fillet-bending")
def shaft_fillet_bending(given, key):
    K_t = concentration.shoulder_fillet(concentration.BENDING, given.D, given.d, given.r)
    printed_to_two_decimals(given, K_t=K_t)

    small, large = circle(given.d), circle(given.D)
    stations = {"A": 0, "P": given.L - given.b, "S": given.L - given.s, "B": given.L}
    shaft = simple_beam(stations, [large, large, small]).load("P", FY=-given.P).solve()
    moment = shaft.sagging_moment("SB", 0)
    agree(key, M=moment, sigma_max=given.K_t * small.bending_stress(moment))


@checks("plate-hole-notch")
def plate_hole_notch(given, key):
    printed_to_two_decimals(
        given,
        K_hole=concentration.central_hole(given.H, given.d),
        K_notch=concentration.edge_notches(given.H, given.r),
    )
    # On each side of the centre line, metal runs from the hole's edge to the notch's root.
    ligament = rectangle(given.t, (given.H / 2 - given.r) - given.d / 2)
    nominal = given.P / 2 / ligament.A
    agree(
        key,
        sigma_nom=nominal,
        sigma_notch=given.K_notch * nominal,
        sigma_hole=given.K_hole * nominal,
    )


@checks("crank-combined-stress")
def crank_combined_stress(given, key):
    fillet = (given.D, given.d, given.r)
    printed_to_two_decimals(
        given,
        K_t=concentration.shoulder_fillet(concentration.BENDING, *fillet),
        K_ts=concentration.shoulder_fillet(concentration.TORSION, *fillet),
    )
    bar = circle(given.d)
    crank = bracket(given.a, given.b, [bar, bar]).load("T", FY=-given.F).solve()
    normal, shear = surface_stresses(bar, *wall_actions(crank), UP)
    normal, shear = given.K_t * normal, given.K_ts * shear
    # The middle principal stress is the zero on the free surface.
    high, _, low = principal_stresses(normal, shear)
    agree(key, sigma_x=normal, tau=norm(shear), sigma_1=high, sigma_2=low, tau_max=(high - low) / 2)


@checks("tube-axial-torsion")
def tube_axial_torsion(given, key):
    section = tube(given.d_o, given.t)
    model = cantilever({"W": (0, 0, 0), "T": (1, 0, 0)}, [section])
    model.load("T", FX=-given.F, MX=given.T).solve()
    normal, shear = surface_stresses(section, *wall_actions(model), UP)
    high, _, low = principal_stresses(normal, shear)
    agree(key, sigma=normal, tau=norm(shear), sigma_1=high, sigma_2=low, tau_max=(high - low) / 2)


@checks("bracket-tube-stress")
def bracket_tube_stress(given, key):
    section = circle(given.d_o, given.d_i)
    model = bracket(given.L, given.a, [section, section]).load("T", FY=-given.F).solve()
    force, moment = wall_actions(model)

    normal, torsional = surface_stresses(section, force, moment, UP)
    high, _, low = principal_stresses(normal, torsional)
    agree(key, sigma_A=normal, tau_T=norm(torsional), sigma_1A=high, sigma_3A=low)

    # The shears are added as vectors, so the model decides whether they oppose at B.
    normal, torsional = surface_stresses(section, force, moment, -ACROSS)
    transverse = 2 * force * UP / section.A
    high, _, _ = principal_stresses(normal, torsional + transverse)
    agree(key, tau_V=norm(transverse), sigma_1B=high)
