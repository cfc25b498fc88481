"""How far from the key an answer may be."""

import math
import re
from dataclasses import dataclass
from typing import Any

from problembank.notation.units import unit
from problembank.problem.givens import read_amounts

HAND_FIGURES = 3


@dataclass(frozen=True)
class Tolerance:
    """`size` is a fraction of the key, or, with a `unit`, an amount."""

    size: float = 0.01
    unit: str | None = None

    @staticmethod
    def read(text: str) -> "Tolerance":
        """From "2%" or "0.5 MPa"."""
        if "|" in text:
            raise ValueError("a tolerance is one value, which is converted where need be")
        try:
            amount, *_ = read_amounts(re.sub(r"^(±|\+/?-)\s*", "", text.strip())).values()
        except ValueError:
            raise ValueError(f"cannot read the tolerance '{text}'. Write 2% or 0.5 MPa.") from None
        if amount.value <= 0 or (amount.unit == "%" and not 0.001 <= amount.value < 100):
            raise ValueError("a tolerance is above zero, and a relative one from 0.001% to 99%")
        return Tolerance(amount.si) if amount.unit == "%" else Tolerance(amount.value, amount.unit)

    def suits(self, answer_unit: str) -> bool:
        if self.unit is None:
            return True
        own, other = unit(self.unit), unit(answer_unit)
        same_kind = (own.angles, own.cycles) == (other.angles, other.cycles)
        return own.dimension == other.dimension and same_kind

    def around(self, value: Any, answer_unit: str) -> Any:
        """The absolute tolerance of a key, or of an array of keys, in the answer's unit."""
        if self.unit is None:
            return abs(value) * self.size
        return value * 0 + self.size * unit(self.unit).factor / unit(answer_unit).factor

    @property
    def figures(self) -> int:
        """How many figures hand working must keep: three, unless rounding alone could miss."""
        if self.unit is not None:
            return HAND_FIGURES
        return max(HAND_FIGURES, math.ceil(math.log10(5 / self.size) - 1e-9))
