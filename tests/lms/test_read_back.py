"""Every format, graded against answers worked from the numbers that its questions print."""

import html
import io
import re
from collections import Counter

import pytest
from PIL import Image

from .readers import parsed, words

TOGETHER = ("moodle", "qti21", "edx")
ANSWER_SLIPS = ("moodle", "gift", "qti21")
HINT = "of it } #1 & <no> less."
PER_METRE = {"m": 1, "mm": 1e3, "µm": 1e6, "nm": 1e9}


def givens(item):
    pattern = r"area (\d+) mm², length (\d+) mm and modulus 200 GPa is squeezed by (\d+) kN"
    return tuple(map(int, re.search(pattern, item.text).groups()))


def asked(item):
    """(name, box, right answer in the unit beside that box) for each box."""
    area, length, load = givens(item)
    units = re.findall(r"(?:\[box\] |Enter .*? in )(MPa|kPa|[mµn]?m)", item.text)
    for box, unit in zip(item.boxes, units, strict=True):
        if unit.endswith("Pa"):
            yield "sigma", box, -load * 1000 / area * {"MPa": 1, "kPa": 1000}[unit]
        else:
            yield "delta", box, load * length / (200 * area) / 1000 * PER_METRE[unit]


def test_right_just_inside_just_outside_and_negative_answers(write_exam, exported, to):
    bank = exported(write_exam(), to, variants=12)
    answers = [answer for item in bank.items for answer in asked(item)]
    assert Counter(name for name, _, _ in answers) == {"sigma": 12, "delta": 12}
    for _, box, right in answers:
        assert [box.credit(right * factor) for factor in (1, 0.990001, 1.009999)] == [1, 1, 1]
        assert [box.credit(right * factor) for factor in (0.9897, 1.0103, -1, 0)] == [0] * 4


def test_an_absolute_tolerance_follows_the_unit(write_exam, exported, to):
    parts = {"delta": {"tolerance": "0.002 mm"}}
    bank = exported(write_exam([{"use": "post.yaml", "parts": parts}]), to)
    assert len(bank.items) == 3
    for item in bank.items:
        ((_, box, right),) = asked(item)
        area, length, load = givens(item)
        allowed = right * 0.002 / (load * length / (200 * area))
        assert [box.credit(right + n * allowed) for n in (-1.03, -0.999, 0.999, 1.03)] == [
            0,
            1,
            1,
            0,
        ]


def test_parts_stay_together_where_the_format_allows(write_exam, exported, to):
    bank = exported(write_exam(), to)
    pools = Counter(item.pool for item in bank.items)
    assert list(pools.values()) == ([3] if to in TOGETHER else [3, 3])
    assert {len(item.boxes) for item in bank.items} == {2 if to in TOGETHER else 1}
    assert len({item.ident for item in bank.items}) == len(bank.items) == bank.result.questions
    assert len({givens(item) for item in bank.items}) == 3


def test_fractional_points_are_kept(write_exam, exported, to):
    parts = {"sigma": {"points": 1.5}, "delta": {"points": 3.25}}
    bank = exported(write_exam([{"use": "post.yaml", "parts": parts}]), to, variants=1)
    weights = {name: box.weight for item in bank.items for name, box, _ in asked(item)}
    wanted = {"sigma": 2.375, "delta": 2.375} if to == "edx" else {"sigma": 1.5, "delta": 3.25}
    assert weights == pytest.approx(wanted)
    assert ("weighs parts equally" in bank.warnings) == (to == "edx")
    assert sum(item.pool_points for item in bank.items) == bank.result.points == 4.75


def test_each_question_has_its_figure_and_its_solution(write_exam, exported, to):
    for item in exported(write_exam(), to, variants=2).items:
        ((address, alt),) = re.findall(r'<img src="([^"]*)" alt="([^"]*)"', item.body)
        image = Image.open(io.BytesIO(item.images[address]))
        assert image.format == "PNG" and len(image.convert("L").getcolors()) > 2
        assert html.unescape(alt) == 'A post "fixed" at one end & <pushed> at the other.'
        names = [name for name, _, _ in asked(item)]
        assert ("The stress is uniform." in item.feedback) == ("sigma" in names)
        assert ("gives the shortening." in item.feedback) == ("delta" in names)
        in_mathml = to in ("blackboard", "brightspace", "qti21")
        assert ("<mfrac>" if in_mathml else r"\frac{P") in item.feedback


def test_no_answer_shows_in_a_question(write_exam, exported, to):
    for item in exported(write_exam(), to, variants=6).items:
        shown = set(re.findall(r"\d+(?:\.\d+)?", re.sub(r"variant \d", "", item.title + item.text)))
        assert shown <= {*map(str, givens(item)), "200", "1", "2"}


def test_a_known_mistake_gets_its_hint(write_exam, exported, to):
    bank = exported(write_exam(credit={"mistake": "25%", "sign": "50%"}), to)
    for item in bank.items:
        assert HINT not in item.text
        for name, box, right in asked(item):
            assert box.credit(-right) == (0.5 if to in ANSWER_SLIPS else 0)
            credit, feedback = box.match(right / 2)
            if name == "sigma":
                assert (credit, feedback) == (0, "")
            elif to in ANSWER_SLIPS:
                assert credit == 0.25 and HINT in words(feedback) and "shortens ~ not" in feedback
            else:
                assert credit == 0 and HINT in words(item.feedback)
                wrong = re.search(r"If you got ([\d.]+)( × 10⁻⁶)?", words(item.feedback))
                value = float(wrong[1]) * (1e-6 if wrong[2] else 1)
                assert value == pytest.approx(right / 2, rel=0.006)
    assert ("credit for mistake is 25% in the exam" in bank.warnings) == (to not in ANSWER_SLIPS)


def test_gift_credit_is_one_that_moodle_accepts(write_exam, exported):
    bank = exported(write_exam(credit={"mistake": "34%", "sign": "100%"}), "gift", variants=1)
    ((_, box, right),) = asked(bank.items[1])
    assert (box.credit(right / 2), box.credit(-right)) == (pytest.approx(0.3333333), 1)
    assert "credit for mistake is 34% in the exam, but GIFT gives 33.33%" in bank.warnings


def test_more_variants_keep_the_first_ones_and_their_ids(write_exam, exported, to):
    exam = write_exam()  # with no seed
    few, again, many = (exported(exam, to, variants=count) for count in (3, 3, 8))
    assert few.data == again.data
    later = {item.ident: item for item in many.items}
    for item in few.items:
        twin = later[item.ident]
        assert (twin.pool, twin.body, twin.boxes) == (item.pool, item.body, item.boxes)


def test_seed_changes_the_variants_and_position_does_not(write_exam, exported):
    def bank(problems, seed):
        items = exported(write_exam(problems, seed=seed), "moodle").items
        return {item.ident: givens(item) for item in items if "post" in item.title}

    first = bank(["post.yaml"], 1)
    assert first == bank(["thermal-gap", "post.yaml"], 1)
    other = bank(["post.yaml"], 2)
    assert not first.keys() & other.keys() and set(first.values()) != set(other.values())


def test_a_problem_used_twice_has_two_pools(write_exam, exported, to):
    bank = exported(write_exam([{"use": "post.yaml", "parts": ["sigma"]}] * 2), to, variants=2)
    assert len({item.pool for item in bank.items}) == 2
    assert len({item.ident for item in bank.items}) == len({givens(i) for i in bank.items}) == 4


def test_whole_canvas_quizzes_share_their_numbers(write_exam, exported):
    bank = exported(write_exam(), "canvas", whole_quizzes=True)
    for number in (1, 2, 3):
        first, second = (i for i in bank.items if i.pool.startswith(f"Quiz, version {number} "))
        assert givens(first) == givens(second)
        answers = [*asked(first), *asked(second)]
        assert [(name, box.credit(right)) for name, box, right in answers] == [
            ("sigma", 1),
            ("delta", 1),
        ]
    assert len({givens(item) for item in bank.items}) == 3


def test_a_formula_is_marked_by_edx_and_accounted_for_elsewhere(write_exam, exported, to):
    bank = exported(write_exam(["post.yaml"]), to, variants=1)
    assert sum(item.pool_points for item in bank.items) == 8
    if to == "edx":
        response = parsed(bank.items[0].body).find("formularesponse")
        assert (response.get("answer"), response.get("type")) == ("P*L/(E*A)", "cs")
        assert response.get("samples").startswith("P,L,E,A@1,1,1,1:2,2,2,2#")
        assert "formula" not in bank.warnings
    else:
        assert "problem 1 (post): " in bank.warnings and "the formula rule" in bank.warnings
        assert "(4 points) is shared among the other parts" in bank.warnings
        assert [box.weight for item in bank.items for box in item.boxes] == [4, 4]
        assert not any("formula" in item.text for item in bank.items)


@pytest.mark.parametrize(
    "text",
    [
        r"<script>a</script> & &amp; ]]> \nu \\ {1:NUMERICAL:=5} {#1} {pbkey}",
        "/ a/b // ::x:: ~=# _____ %50% [html] Nguyễn 力 😀 /",
    ],
)
def test_any_text_stays_text(write_exam, exported, to, text):
    statement = "A post of area {{ A }}, length {{ L }} and modulus {{ E }} is squeezed by {{ P }}."
    template = {"title": text, "statement": f"{statement} {text}"}
    bank = exported(write_exam(template=template, title=text, instructions=text), to, variants=1)
    for item in bank.items:
        assert item.pool.count(text) == 2 and item.title.startswith(text) and text in item.text
        assert "<script" not in item.body
        assert all(box.credit(right) == 1 for _, box, right in asked(item))


def test_control_characters_and_long_titles_do_no_harm(write_exam, exported, to):
    exam = write_exam(title="One\x0b\x01\n\nline", course="&" * 200, instructions="a\x01\n\nb")
    (item, *_) = exported(exam, to, variants=1).items
    assert "&& One line" in item.pool and len(item.pool) <= 255


def test_edx_does_not_expand_a_dollar_name(write_exam, exported):
    template = {"statement": r"{{ A }} {{ L }} {{ E }} {{ P }} for \$seed money."}
    (item,) = exported(write_exam(template=template), "edx", variants=1).items
    assert "$seed" not in item.text and "$seed" in item.text.replace("\u2060", "")


def test_moodle_gets_what_its_parser_and_pop_ups_do_not_damage(write_exam, exported):
    bank = exported(write_exam(), "moodle", variants=1)
    assert bank.data.count(b"<text>") == bank.data.count(b"<text><![CDATA[") == 4
    _, (_, box, right) = asked(bank.items[0])
    assert "not <i>L</i>/2 of it" in box.match(right / 2)[1]


def test_blackboard_gets_no_self_closed_tag_but_images(write_exam, exported):
    for item in exported(write_exam(["thermal-gap"]), "blackboard", variants=1).items:
        assert set(re.findall(r"<(\w+)[^>]*/>", item.body + item.feedback)) == {"img"}


@pytest.mark.parametrize(
    ("points", "weights"),
    [((2, 4), [2, 4]), ((1.88, 1.87), [1, 1]), ((0, 1.5), [0, 1]), ((0, 0), [1, 1])],
)
def test_moodle_weights_are_small_whole_numbers(write_exam, exported, points, weights):
    parts = {"sigma": {"points": points[0]}, "delta": {"points": points[1]}}
    bank = exported(write_exam([{"use": "post.yaml", "parts": parts}]), "moodle", variants=1)
    assert list(map(int, re.findall(rb"\{([^{:]*):NUMERICAL", bank.data))) == weights
