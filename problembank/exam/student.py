"""One line of a roster."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Student:
    """`details` holds what a gradebook upload needs, such as an email address or a login."""

    id: str
    name: str = ""
    details: dict[str, str] = field(default_factory=dict, compare=False)


def version_names(count: int) -> list[str]:
    """A, B, ... Z, AA, AB, ..."""

    def name(index: int) -> str:
        return (name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)

    return [name(index) for index in range(count)]
