"""The unit at the end of an answer: "kN-m", "N/mm2", "pounds per square inch"."""

import math
import re
from collections import Counter
from functools import lru_cache
from itertools import product

from problembank.notation.numbers import plain_unit
from problembank.notation.typed.errors import ONE_ANSWER, UnreadableError, quoted
from problembank.notation.typed.spellings import ANY_CASE, EXACT, PREFIX_WORDS, Spelling
from problembank.notation.units import (
    FORCE,
    LENGTH,
    MASS,
    NUMBER,
    TEMPERATURE,
    TIME,
    System,
    Unit,
    unit,
    unit_factors,
)

_MOST_WORDS = 6
_MOST_CHARACTERS = 80
_PHRASES = [
    (r"\b(?:[a-z]\.){2}[a-z]\b\.?", lambda match: match[0].replace(".", "")),
    (r"\bper ?cent\b", "%"),
    (r"\bhorse[- ]power\b", "hp"),
    (r"\b(?:pounds?|lbs?)[-_ ]\(?f(?:orce)?\b\)?", "lbf"),
    (r"\b(?:kilograms?|kg)[-_ ]f(?:orce)?\b", "kgf"),
    (r"\br(?= ?/ ?(?:min|s))", "rev"),
    (rf"\b({'|'.join(PREFIX_WORDS)})[- ](?=[a-z])|(μ) ", lambda match: match[1] or match[2]),
    (r"\b(?-i:([kKMG])) (?=(?:N|Pa|W)\b)", r"\1"),
    (r"(?<=[a-z]{2})(?:'s|\(s\))$", ""),
    (r"\(([a-z]+)\)(?=\^)", r"\1"),
    (r"^c ?/ ?s$", "Hz"),
    (
        r"(?:°|\bo(?=[CF]\b)|\bdeg(?:ree)?s?\.?) ?"
        r"(?:([CFKR])\b|(c)(?:elsius|entigrade)|(f)ahrenheit|(k)elvin|(r)ankine)",
        lambda match: f" °{match[match.lastindex or 0].upper()}",
    ),
    (r"\b([CF]) ?(?:°|degrees?\b)", r"°\1"),
    (r"\b(?:square(?!d)|sq(?!uare))[-. ]*([a-z]+)", r"\1^2"),
    (r"\b(?:cubic|cu\b)[-. ]*([a-z]+)", r"\1^3"),
    (r"[. ]+(?:squared|sq)\b", "^2"),
    (r"[. ]+cubed\b", "^3"),
    (r"[. ]+to the (?:fourth|4th)(?: power)?", "^4"),
    (r"\bper\b", "/"),
    (r"^[(\[* ]*1 ?/", "/"),
]
_PHRASE_PATTERNS = [(re.compile(pattern, re.IGNORECASE), new) for pattern, new in _PHRASES]
_FACTOR = re.compile(
    r"""[-*×. ]*(?:x )?(/)?[ (\[]*(°?[^\W\d]+|[°%‰#'"])\.?"""
    r"(?: ?\^ ?(?:\(([-+]?\d)\)|([-+]?\d))|(-?\d))?(?!\d)(?:[)\]]+(?!\^))?\.?"
)

Factor = tuple[Spelling, int]


@lru_cache(maxsize=2048)
def read_unit(text: str, wanted: str) -> Spelling:
    """The unit spelled by cleaned `text`, which must be of the same kind as the `wanted` one."""
    if not text or text in (wanted, plain_unit(wanted)):
        return Spelling(wanted)
    target = unit(wanted)
    choices = [_readings(word, power, text, target) for word, power in _words(text)]
    readings = [_combined([f for word in chosen for f in word]) for chosen in product(*choices)]
    readings = [_in_context(reading, text, target) for reading in readings]
    fitting = list(dict.fromkeys(r for r in readings if _fits(unit(r.name), target)))
    if not fitting:
        raise UnreadableError(_wrong_kind(text, unit(readings[0].name), target))
    if Spelling(wanted) in fitting:
        return Spelling(wanted)
    if len(fitting) > 1:
        options = " or ".join(plain_unit(reading.name) for reading in fitting[:2])
        raise UnreadableError(f"{quoted(text)} could be {options}. Check its capital letters.")
    return fitting[0]


def _words(text: str) -> list[tuple[str, int]]:
    """Each word with its power. All that follows a slash divides, as in "µm/m·°C"."""
    if len(text) > _MOST_CHARACTERS:
        raise _unknown(text)
    plain = text
    for pattern, replacement in () if text in EXACT else _PHRASE_PATTERNS:
        plain = pattern.sub(replacement, plain)  # type: ignore[call-overload]
    words: list[tuple[str, int]] = []
    position, sign = 0, 1
    while position < len(plain):
        found = _FACTOR.match(plain, position)
        if not found or len(words) == _MOST_WORDS:
            raise _unknown(text)
        sign = -1 if found[1] else sign
        words.append((found[2], sign * int(found[3] or found[4] or found[5] or 1)))
        position = found.end()
    if text.count("(") + text.count("[") != text.count(")") + text.count("]") or not all(
        power for _, power in words
    ):
        raise _unknown(text)
    return words


def _readings(word: str, power: int, text: str, target: Unit) -> list[list[Factor]]:
    """What `word` may mean. Letter case is set aside only if it means nothing as it stands."""
    # "k" is a kip only among US units; elsewhere it is a stray prefix.
    customary = target.system is System.US or re.search(r"(?i)ft|in|foot|feet|['\"]", text)
    kip = [Spelling("kip")] if customary and target.dimension.force else []

    def exact(piece: str) -> list[Spelling]:
        return kip if piece in ("k", "K") and kip else [EXACT[piece]] if piece in EXACT else []

    def any_case(piece: str) -> list[Spelling]:
        if piece in ("k", "K") and not target.dimension.temperature:
            return kip
        return ANY_CASE.get(piece.lower(), [])

    for look_up in (exact, any_case):
        whole: list[list[Factor]] = [[(spelling, power)] for spelling in look_up(word)]
        if whole and look_up is exact:
            return whole
        joined = [
            [(first, -1 if _divides(word, text) else 1), (second, power)]
            for cut in range(1, len(word))
            for first, second in product(look_up(word[:cut]), look_up(word[cut:]))
            if _may_join(first, second)
        ]
        if whole or joined:
            return (whole + joined)[:3]
    raise _unknown(text)


def _divides(word: str, text: str) -> bool:
    return "/" in text.partition(word)[0]


def _may_join(first: Spelling, second: Spelling) -> bool:
    """Only a force and a length are written as one word: "kNm", "inlb"."""
    return {unit(first.name).dimension, unit(second.name).dimension} == {FORCE, LENGTH}


def _combined(factors: list[Factor]) -> Spelling:
    powers: Counter[str] = Counter()
    for spelling, power in factors:
        for atom, inner in unit_factors(spelling.name):
            powers[atom] += inner * power
    if any(abs(power) > 9 for power in powers.values()):
        raise UnreadableError("The power of a unit may be at most 9.")
    if sum(max(power, 0) for atom, power in powers.items() if unit(atom).dimension == NUMBER) > 1:
        raise UnreadableError("Give one unit.")

    def raised(atom: str) -> str:
        return atom if abs(powers[atom]) == 1 else f"{atom}^{abs(powers[atom])}"

    above = "*".join(raised(atom) for atom, power in powers.items() if power > 0)
    below = "".join(f"/{raised(atom)}" for atom, power in powers.items() if power < 0)
    scale = math.prod(spelling.scale**power for spelling, power in factors)
    return Spelling((above or "1") + below if below else above, scale)


def _in_context(reading: Spelling, text: str, target: Unit) -> Spelling:
    """Short forms whose meaning depends on what is asked for."""
    if reading == Spelling("deg") and target.dimension == TEMPERATURE and "deg" in target.name:
        return Spelling(target.name)
    if text == "μ" and target.dimension == LENGTH:
        return Spelling("um")
    if reading.name == "1/min":
        return Spelling("rpm")
    return reading


def _fits(typed: Unit, target: Unit) -> bool:
    if typed.dimension != target.dimension or (typed.is_energy and not target.is_energy):
        return False
    if target.is_temperature and not typed.is_temperature:
        return False
    turning = typed.angles + typed.cycles
    return turning == target.angles + target.cycles or (typed.dimension == TIME**-1 and not turning)


def _kind(of: Unit) -> str:
    if of.is_energy:
        return "an energy"
    if of.dimension == NUMBER and of.angles + of.cycles:
        return "an angle"
    if of.dimension == TEMPERATURE and not of.is_temperature:
        return "a change of temperature"
    return str(of.dimension)


def _wrong_kind(text: str, typed: Unit, target: Unit) -> str:
    asked = f"in {plain_unit(target.name)}" if target.name else "with no unit"
    if _kind(typed) == _kind(target):
        return f"{quoted(text)} does not fit here. Give the answer {asked}."
    cure = "" if typed.dimension != MASS or target.dimension != FORCE else " Give the weight."
    return (
        f"{quoted(text)} is the unit of {_kind(typed)}, "
        f"but the answer is {_kind(target)}, {asked}.{cure}"
    )


def _unknown(text: str) -> UnreadableError:
    if re.match(r"(?:,|and\b) ?[-.]?\d", text):
        return UnreadableError(ONE_ANSWER)
    if re.search(r"[ ,/*(+-][-.]?\d", text):
        return UnreadableError("Give one number, then its unit, and nothing after that.")
    return UnreadableError(f"{quoted(text)} is not a unit known here.")
