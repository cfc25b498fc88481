import math

import pint
import pytest

from problembank.notation.numbers import latex, plain, round_figures
from problembank.notation.units import ATOMS, Amount, UnitError, convert, unit

REGISTRY = pint.UnitRegistry()
PINT_NAMES = {
    "mil": "thou",
    "ozf": "force_ounce",
    "Msi": "megapsi",
    "lbm": "pound",
    "microstrain": "ppm",
    "degC": "delta_degC",
    "degF": "delta_degF",
    "rev": "count",
    "rpm": "1/minute",
    "h": "hour",
}


@pytest.mark.parametrize("name", ATOMS)
def test_every_factor_agrees_with_pint(name):
    theirs = REGISTRY.Quantity(1, PINT_NAMES.get(name, name)).to_base_units()
    assert unit(name).factor == pytest.approx(theirs.magnitude, rel=1e-12)
    force, length, time, temperature = unit(name).dimension.exponents
    ours = REGISTRY.N**force * REGISTRY.m**length * REGISTRY.s**time * REGISTRY.K**temperature
    assert theirs.dimensionality == ours.dimensionality


@pytest.mark.parametrize(
    ("value", "old", "new", "expected"),
    [
        (212, "degF", "degC", 100),
        (9, "delta_degF", "delta_degC", 5),
        (1, "1/degF", "1/K", 1.8),
        (1800, "rpm", "Hz", 30),
        (1, "Hz", "rad/s", math.tau),
        (1, "rev", "deg", 360),
        (12, "lbf*in", "lbf*ft", 1),
        (1, "N/mm^2", "MPa", 1),
    ],
)
def test_conversions(value, old, new, expected):
    assert convert(value, old, new) == pytest.approx(expected)


@pytest.mark.parametrize("name", ["Nm", "N m", "mm^", "m^999", "lb", "N*", "2*m", "m" * 500])
def test_templates_spell_units_one_way(name):
    with pytest.raises(UnitError):
        unit(name)


@pytest.mark.parametrize(
    ("amount", "figures", "text", "tex"),
    [
        (Amount(0.1 + 0.2, "mm"), None, "0.3 mm", r"0.3\,\mathrm{mm}"),
        (Amount(-116.197, "MPa"), 4, "−116.2 MPa", r"-116.2\,\mathrm{MPa}"),
        (Amount(99.996, "deg"), 4, "100.0°", r"100.0{}^{\circ}"),
        (Amount(4e6, "mm^4"), None, "4 × 10⁶ mm⁴", r"4 \times 10^{6}\,\mathrm{mm}^{4}"),
        (Amount(23.6e-6, "1/K"), None, "23.6 × 10⁻⁶/K", r"23.6 \times 10^{-6}/\mathrm{K}"),
    ],
)
def test_printing(amount, figures, text, tex):
    assert plain(amount, figures).replace("\u00a0", " ") == text
    assert latex(amount, figures) == tex


def test_halves_round_away_from_zero_as_by_hand():
    assert [round_figures(x, 3) for x in (1.235, 1.245, -2.675)] == [1.24, 1.25, -2.68]
