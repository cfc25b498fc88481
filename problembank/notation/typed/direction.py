"""Direction words such as "0.4 mm down", read against the way a question calls positive."""

import re

from problembank.notation.typed.errors import UnreadableError, quoted

MAGNITUDE = "magnitude"  # the question asks for a size, so no direction changes the sign

_WORDS = {
    "up": r"up(?:wards?)?|↑",
    "down": r"down(?:wards?)?|↓",
    "right": r"right(?:wards?)?|→",
    "left": r"left(?:wards?)?|←",
    "counterclockwise": r"(?:counter|anti)[- ]?clockwise|ccw|acw|[↺⟲]",
    "clockwise": r"clockwise|cw|[↻⟳]",
    "sagging": r"sagging",
    "hogging": r"hogging",
    "lengthening": r"lengthening|elongation|extension|longer",
    "shortening": r"shortening|contraction|shorter",
}
_AXIS = {name: index // 2 for index, name in enumerate(_WORDS)}
_EDGE = "(?:(?<![a-z])|(?![a-z]))"  # of a word; an arrow may touch a unit
_ANY = _EDGE + "(?:{})".format("|".join(f"(?P<{n}>{w})" for n, w in _WORDS.items())) + _EDGE
_ANYWHERE = re.compile(rf"[←-↙]|{_ANY}", re.IGNORECASE)
_CLOSING = re.compile(rf"[ ,]*(?:[(\[] ?)?(?:to the )?{_ANY}(?: ?[)\]])?$", re.IGNORECASE)
_CONVENTIONS = [
    re.compile(rf"{_ANY} (?:is )?positive", re.IGNORECASE),
    re.compile(rf"positive (?:to the |if |when )?{_ANY}", re.IGNORECASE),
]


def positive_direction(question: str) -> str | None:
    """From wording such as "(downward positive)" or "the magnitude of"; None if it is not clear."""
    stated = {found.lastgroup for pattern in _CONVENTIONS for found in pattern.finditer(question)}
    if not stated and re.search(r"\bmagnitude of\b", question):
        return MAGNITUDE
    return stated.pop() if len(stated) == 1 else None


def split_direction(text: str, positive: str | None) -> tuple[str, int]:
    """The text before a closing direction, and the sign that gives: +1, -1, or 0 for none."""
    sign = 0
    if positive and (found := _CLOSING.search(text)):
        word = found.lastgroup or ""
        if positive == MAGNITUDE:
            text = text[: found.start()]
        elif _AXIS[word] == _AXIS.get(positive):
            text, sign = text[: found.start()], 1 if word == positive else -1
    if found := _ANYWHERE.search(text):
        raise UnreadableError(
            f"Leave out {quoted(found[0])}. Show direction by the sign, as the question defines it."
        )
    return text, sign
