"""Turn an expression into a function of its names, for plain floats or NumPy arrays.

Nothing here raises on a bad value: what has no answer comes out as NaN or infinity.
"""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, reduce
from typing import Any

from problembank.notation.expression import (
    Call,
    Compare,
    Expr,
    ExpressionError,
    Name,
    Neg,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
)

Evaluator = Callable[[Mapping[str, Any]], Any]

# Round givens often tie exactly (32 mm against 0.8 * 40 mm), and the last binary digit, which may
# differ between machines, must not decide.
_TIE = 1e-9


def _tied(a: Any, b: Any) -> Any:
    return abs(a - b) <= _TIE * (abs(a) + abs(b))


def _less(a: Any, b: Any) -> Any:
    return b - a > _TIE * (abs(a) + abs(b))


_COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "=": _tied,
    "!=": lambda a, b: _less(a, b) | _less(b, a),
    "<": _less,
    ">": lambda a, b: _less(b, a),
    "<=": lambda a, b: _less(a, b) | _tied(a, b),
    ">=": lambda a, b: _less(b, a) | _tied(a, b),
}


@dataclass(frozen=True)
class _Arithmetic:
    divide: Callable[[Any, Any], Any]
    power: Callable[[Any, Any], Any]
    functions: Mapping[str, Callable[..., Any]]


def _or_nan(function: Callable[..., float]) -> Callable[..., float]:
    def guarded(*arguments: float) -> float:
        try:
            return function(*arguments)
        except (ArithmeticError, ValueError):
            return math.nan

    return guarded


def _extreme(pick: Callable[[tuple[float, ...]], float]) -> Callable[..., float]:
    return lambda *values: math.nan if any(map(math.isnan, values)) else pick(values)


_SAME_NAME = ("sqrt", "cbrt", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "atan2")
_FLOATS = _Arithmetic(
    _or_nan(operator.truediv),
    _or_nan(math.pow),
    {
        **{name: _or_nan(getattr(math, name)) for name in _SAME_NAME},
        "ln": _or_nan(math.log),
        "abs": math.fabs,
        "min": _extreme(min),
        "max": _extreme(max),
        "if": lambda condition, yes, no: yes if condition else no,
        "and": lambda *conditions: all(conditions),
        "or": lambda *conditions: any(conditions),
    },
)


@cache
def _arrays() -> _Arithmetic:
    import numpy as np

    return _Arithmetic(
        np.divide,
        np.float_power,
        {
            **{name: getattr(np, name) for name in _SAME_NAME},
            "ln": np.log,
            "abs": np.abs,
            "min": lambda *values: reduce(np.minimum, values),
            "max": lambda *values: reduce(np.maximum, values),
            "if": np.where,
            "and": lambda *conditions: reduce(np.logical_and, conditions),
            "or": lambda *conditions: reduce(np.logical_or, conditions),
        },
    )


def compile_expression(expr: Expr) -> Evaluator:
    """A function from {name: float} to a float. It needs no NumPy and is the quicker for one."""
    return _compile(expr, _FLOATS)


def compile_for_arrays(expr: Expr) -> Evaluator:
    """A function from {name: array or float} to an array, or a scalar if it uses no array."""
    import numpy as np

    return np.errstate(all="ignore")(_compile(expr, _arrays()))


def _compile(expr: Expr, arithmetic: _Arithmetic) -> Evaluator:
    def binary(apply: Callable[[Any, Any], Any], first: Expr, second: Expr) -> Evaluator:
        a, b = _compile(first, arithmetic), _compile(second, arithmetic)
        return lambda values: apply(a(values), b(values))

    def folded(apply: Callable[[Any, Any], Any], items: tuple[Expr, ...]) -> Evaluator:
        if len(items) == 2:
            return binary(apply, *items)
        compiled = [_compile(item, arithmetic) for item in items]
        return lambda values: reduce(apply, [item(values) for item in compiled])

    match expr:
        case Number(value):
            return lambda _: value
        case Name("pi"):
            return lambda _: math.pi
        case Name(name):
            return operator.itemgetter(name)
        case Neg(operand):
            inner = _compile(operand, arithmetic)
            return lambda values: -inner(values)
        case Sum(terms):
            return folded(operator.add, terms)
        case Product(factors):
            return folded(operator.mul, factors)
        case Quotient(top, bottom):
            return binary(arithmetic.divide, top, bottom)
        case Power(base, exponent):
            return binary(arithmetic.power, base, exponent)
        case Compare(symbol, left, right):
            return binary(_COMPARISONS[symbol], left, right)
        case Call(name, arguments):
            if name not in arithmetic.functions:
                raise ExpressionError(f"{name}() can be used only in a step")
            function = arithmetic.functions[name]
            compiled = [_compile(argument, arithmetic) for argument in arguments]
            return lambda values: function(*[argument(values) for argument in compiled])
