"""How a check is declared, and the two comparisons that checks make."""

import math
from collections.abc import Callable
from typing import NamedTuple

TOLERANCE = 1e-6


class Check(NamedTuple):
    run: Callable
    branches: frozenset[str]


CHECKS: dict[str, Check] = {}


def checks(problem_id, *, reaching=()):
    """Declare the check of a problem. Its draws must reach every branch named in `reaching`."""

    def register(function):
        assert problem_id not in CHECKS, f"{problem_id} has two checks"
        CHECKS[problem_id] = Check(function, frozenset(reaching))
        return function

    return register


def same(name, keyed, modelled):
    assert math.isclose(keyed, modelled, rel_tol=TOLERANCE), (
        f"{name}: the key has {keyed:.9g}, the model {modelled:.9g} (SI)"
    )


def agree(key, **modelled):
    for name, value in modelled.items():
        same(name, getattr(key, name), value)


def just_met(**used):
    """Given the fraction used of each limit, assert that one is met and none exceeded.

    Returns the limit that governs, or nothing for a tie, which shows neither branch.
    """
    met = {name for name, fraction in used.items() if abs(fraction - 1) <= TOLERANCE}
    assert max(used.values()) <= 1 + TOLERANCE, f"a limit is exceeded: {used}"
    assert met, f"no limit is reached: {used}"
    return met if len(met) == 1 else set()
