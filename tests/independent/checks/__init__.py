"""One check for each problem: `check(given, key)` raises AssertionError if the key is wrong.

Where either of several limits may govern, the check returns the names of those that did.
"""

from . import axial, beams, columns, energy, gears, stress, thermal, torsion
from .registry import CHECKS

__all__ = ["CHECKS", "axial", "beams", "columns", "energy", "gears", "stress", "thermal", "torsion"]
