"""The templates that ship with the package."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# Inside the package in a wheel; beside it in a checkout.
BANK = (
    _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
)
SHARED = BANK / "shared"
TOPICS = ("axial", "thermal", "torsion", "gears", "beams", "stress", "energy", "columns")


@dataclass(frozen=True)
class Listing:
    id: str
    topic: str
    title: str
    path: Path


@cache
def listings() -> dict[str, Listing]:
    """The bank by id, in the order of a course. Only titles are read, so that listing is quick."""
    found = {}
    for topic in TOPICS:
        for path in sorted((BANK / topic).glob("*.yaml")):
            title = re.search(r"^title: *(.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            found[path.stem] = Listing(path.stem, topic, title[1].strip('"') if title else "", path)
    return found
