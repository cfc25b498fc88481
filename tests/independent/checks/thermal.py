"""Heated rods. The positive direction is to the right."""

from ..models.network import Network
from ..models.sections import circle, rectangle
from .registry import agree, checks


@checks("thermal-gap")
def thermal_gap(given, key):
    warming = given.T_1 - given.T_0
    growth_1, growth_2 = given.alpha_1 * warming * given.L_1, given.alpha_2 * warming * given.L_2
    model = Network(fixed=["left", "right"])
    rod = model.rod("left", "tip_1", E=given.E_1, A=given.A_1, L=given.L_1, free_stretch=growth_1)
    model.rod("tip_2", "right", E=given.E_2, A=given.A_2, L=given.L_2, free_stretch=growth_2)
    apart = model.solve()
    assert apart["tip_1"] - apart["tip_2"] > given.gap, "the gap stays open"
    model.join("tip_1", "tip_2", given.gap)
    touching = model.solve()
    agree(key, sigma_1=model.force(rod) / given.A_1, delta_1=touching["tip_1"])


@checks("thermal-misfit-link")
def thermal_misfit_link(given, key):
    """Movements are measured from the opening's length at T_0."""
    per_alpha = (given.T_1 - given.T_0) * given.L
    leg, core = rectangle(given.w, given.t).A, circle(given.d).A
    model = Network(fixed=["near"])
    for _ in range(2):
        model.rod(
            "near", "far", E=given.E_b, A=leg, L=given.L, free_stretch=given.alpha_b * per_alpha
        )
    oversize = given.e + given.alpha_s * per_alpha
    rod = model.rod("near", "far", E=given.E_s, A=core, L=given.L, free_stretch=oversize)
    moved = model.solve()
    assert model.force(rod) < 0, "the rod comes loose: the link can only push on it"
    agree(key, sigma_s=model.force(rod) / core, delta_L=moved["far"])
