"""Rods and rigid bars. The positive direction is down, or to the right."""

from ..models.network import Network
from ..models.sections import circle, rectangle
from .registry import agree, checks, just_met


@checks("rigid-bar-overhang")
def rigid_bar_overhang(given, key):
    model = Network(fixed=["frame"])
    for pin in "EEFF":
        model.rod("frame", pin, E=given.E, A=rectangle(given.w, given.t).A, L=given.L)
    model.rigid_bar(E=0, F=given.a, G=given.a + given.b)
    moved = model.solve(G=given.P)
    agree(key, delta_E=moved["E"], delta_F=moved["F"], delta_G=moved["G"])


@checks("rigid-bar-max-load")
def rigid_bar_max_load(given, key):
    model = Network(fixed=["frame"])
    for pin in "BC":
        model.rod("frame", pin, E=given.E, A=rectangle(given.w, given.t).A, L=given.L)
    model.rigid_bar(B=0, C=given.a, E=given.a + given.b)
    just_met(drop=model.solve(E=key.P)["E"] / given.delta_max)


@checks("rigid-bar-two-links")
def rigid_bar_two_links(given, key):
    model = Network(fixed="AD")
    AB = model.rod("A", "B", E=given.E, A=given.A, L=given.L)
    CD = model.rod("D", "C", E=given.E, A=given.A, L=given.L)
    model.rigid_bar(B=0, E=given.a, C=given.a + given.b)
    moved = model.solve(E=given.P)
    agree(key, F_AB=model.force(AB), F_CD=model.force(CD), delta_E=moved["E"])


@checks("fixed-rod-two-materials")
def fixed_rod_two_materials(given, key):
    model = Network(fixed="AE")
    first = {"E": given.E_1, "A": circle(given.d_1).A}
    second = {"E": given.E_2, "A": circle(given.d_2).A}
    AB = model.rod("A", "B", L=given.L_AB, **first)
    model.rod("B", "C", L=given.L_BC, **first)
    model.rod("C", "D", L=given.L_CD, **second)
    DE = model.rod("D", "E", L=given.L_DE, **second)
    moved = model.solve(B=given.P_B, D=given.P_D)
    # A reaction to the left pulls on the left end and pushes on the right end.
    agree(key, R_A=model.force(AB), R_E=-model.force(DE), delta_C=moved["C"])


@checks("three-rod-support")
def three_rod_support(given, key):
    model = Network(fixed=["ceiling", "ground"])
    outer = [
        model.rod("ceiling", end, E=given.E, A=given.A_o, L=given.L_o) for end in ("left", "right")
    ]
    post = model.rod("middle", "ground", E=given.E, A=given.A_m, L=given.L_m)
    model.rigid_bar(left=-1, middle=0, right=1)
    moved = model.solve(middle=given.P)
    agree(key, delta=moved["middle"], sigma_m=model.force(post) / given.A_m)
    for rod in outer:
        agree(key, sigma_o=model.force(rod) / given.A_o)
