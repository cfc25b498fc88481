import re

import pytest

from problembank.lms.flat_maths import flat_html
from problembank.notation.text import Math


def test_symbols_keep_their_italics_and_scripts():
    text = ("Use <", Math(r"\sigma_1^2"), "> or ", Math(r"\tau_{\mathrm{max}}"))
    assert flat_html(text) == (
        "Use &lt;<i>σ</i><sub>1</sub><sup>2</sup>&gt; or <i>τ</i><sub>max</sub>"
    )


@pytest.mark.parametrize(
    ("latex", "flat"),
    [
        (r"\frac{L}{2}", "L/2"),
        (r"\frac{PL}{EA}", "(PL)/(EA)"),
        (r"\frac{1}{2}x", "(1/2)x"),
        (r"\frac{a}{\frac{b}{c}}", "a/(b/c)"),
        (r"\sqrt{a+b} < c", "√(a+b) &lt; c"),
    ],
)
def test_a_formula_on_one_line_means_the_same(latex, flat):
    assert re.sub("</?i>", "", flat_html((Math(latex),))) == flat
