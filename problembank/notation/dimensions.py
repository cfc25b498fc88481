"""Carry dimensions through an expression, and say where they clash."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction

from problembank.errors import did_you_mean
from problembank.notation.evaluate import compile_expression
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
    names,
    to_text,
)
from problembank.notation.units import NUMBER, Dimension


class DimensionError(ExpressionError):
    """Quantities of different kinds are added or compared."""


def is_condition(expr: Expr) -> bool:
    return isinstance(expr, Compare) or (isinstance(expr, Call) and expr.function in ("and", "or"))


def check_condition(expr: Expr, known: Mapping[str, Dimension | None]) -> None:
    """Raise unless `expr` is a comparison of like with like."""
    match expr:
        case Compare(_, left, right):
            _common((left, right), known)
        case Call("and" | "or", conditions):
            for condition in conditions:
                check_condition(condition, known)
        case _:
            raise ExpressionError(f"'{to_text(expr)}' is not a comparison such as a < b")


def dimension_of(expr: Expr, known: Mapping[str, Dimension | None]) -> Dimension | None:
    """The dimension of `expr`, or None for a plain zero, which fits any."""
    if is_condition(expr):
        raise ExpressionError(f"'{to_text(expr)}' is a comparison, but a value is needed here")
    match expr:
        case Number(value):
            return NUMBER if value else None
        case Name("pi"):
            return NUMBER
        case Name(name):
            if name not in known:
                raise ExpressionError(
                    f"'{name}' is not defined. {did_you_mean(name, known)}".strip()
                )
            return known[name]
        case Neg(operand) | Call("abs", (operand,)):
            return dimension_of(operand, known)
        case Sum(items) | Call("min" | "max", items):
            return _common(items, known)
        case Product(factors):
            return _product([(factor, 1) for factor in factors], known)
        case Quotient(top, bottom) | Call("diff", (top, bottom)):
            return _product([(top, 1), (bottom, -1)], known)
        case Power(base, exponent):
            return _power(base, exponent, known)
        case Call("sqrt" | "cbrt" as root, (operand,)):
            return _product([(operand, Fraction(1, 2 if root == "sqrt" else 3))], known)
        case Call("if", (condition, *branches)):
            check_condition(condition, known)
            return _common(branches, known)
        case Call("integral", (integrand, variable, *limits)):
            _common((variable, *limits), known)
            return _product([(integrand, 1), (variable, 1)], known)
        case Call("at", (body, *assignment)):
            _common(assignment, known)
            return dimension_of(body, known)
        case Call("atan2", sides):
            _common(sides, known)
        case Call(function, arguments):
            for argument in arguments:
                _need_number(argument, f"{function}()", known)
    return NUMBER


def _common(items: Sequence[Expr], known: Mapping[str, Dimension | None]) -> Dimension | None:
    sized = [(item, size) for item in items if (size := dimension_of(item, known)) is not None]
    for item, size in sized[1:]:
        first, first_size = sized[0]
        if size != first_size:
            shown = item.operand if isinstance(item, Neg) else item
            raise DimensionError(
                f"dimensions do not agree: {to_text(first)} is {first_size}, "
                f"but {to_text(shown)} is {size}"
            )
    return sized[0][1] if sized else None


def _product(
    factors: Sequence[tuple[Expr, Fraction | int]], known: Mapping[str, Dimension | None]
) -> Dimension | None:
    result: Dimension | None = NUMBER
    for factor, power in factors:
        size = dimension_of(factor, known)
        result = None if size is None or result is None else result * size**power
    return result


def _power(base: Expr, exponent: Expr, known: Mapping[str, Dimension | None]) -> Dimension | None:
    _need_number(exponent, "a power", known)
    size = dimension_of(base, known)
    if size is None or size == NUMBER:
        return size
    power = math.nan if names(exponent) else compile_expression(exponent)({})
    if not abs(power) <= 100:
        raise DimensionError(
            f"{to_text(base)} is {size}, so its power must be a small fixed number"
        )
    return size ** Fraction(power).limit_denominator(1000)


def _need_number(expr: Expr, user: str, known: Mapping[str, Dimension | None]) -> None:
    size = dimension_of(expr, known)
    if size not in (None, NUMBER):
        raise DimensionError(f"{user} needs a pure number, but {to_text(expr)} is {size}")
