"""The table of primitives: every operator and function, with its signature and its form in each back end.

A new function of the rule language is one row here. Its forms on numbers and on arrays must agree, and
tests/engine/test_primitives.py holds every row to that, and to its spreadsheet form.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, Literal

from ruleengine.common.immutable import slotted
from ruleengine.common.numbers import NOISE, is_close

SEVERAL = -1  # as an arity: two or more

# What a formula may pass, and what comes back. An operator's units are checked where it is parsed.
Signature = Literal["pure", "same unit", "square root", "operator"]


@slotted
class Primitive:
    name: str
    signature: Signature
    # The form on single numbers. It may raise ArithmeticError or ValueError where it has no result.
    scalar: Callable[..., Any]
    # The form on arrays: a function of NumPy and the operands, or an instruction of the array back end.
    array: Callable[..., Any] | str
    # The form in a spreadsheet: a template, or a sign or a function that also takes the answer `none`.
    sheet: str = ""
    arity: int = 1
    is_rising: bool = False  # it never falls as its operand rises, so a range's ends give the result's range
    # The form in a report: a sign, a name, brackets round {0}, fraction, power or root.
    # By default it is the function's name.
    typeset: str = ""


def _numbers(function: Callable[..., Any]) -> Callable[..., float]:
    """A comparison would quietly turn NaN into no, and min or max would drop it."""

    def checked(*operands: float) -> float:
        if math.isnan(sum(map(abs, operands))):
            raise ArithmeticError
        return float(function(*operands))

    return checked


def _comparison(name: str, sign: str, holds: Callable[[float, float], bool]) -> Primitive:
    """Two numbers count as equal if only rounding noise parts them."""

    def compared(left: float, right: float) -> float:
        if left != left or right != right:
            raise ArithmeticError
        return 1.0 if holds(right if math.isclose(left, right, rel_tol=NOISE) else left, right) else 0.0

    typeset = {"<=": "≤", ">=": "≥", "<>": "≠"}.get(sign, sign)
    return Primitive(name, "operator", compared, name, sign, 2, typeset=typeset)


def _floor(number: float) -> float:
    """2.9999999999999996 is 3 but for rounding noise, so its floor is 3."""
    if math.isinf(number):
        return number
    return float(round(number) if is_close(number, round(number)) else math.floor(number))


def _floors(np: Any, numbers: Any) -> Any:
    nearest = np.rint(numbers)
    is_whole = abs(numbers - nearest) <= NOISE * np.maximum(abs(numbers), abs(nearest))
    return np.where(is_whole, nearest, np.floor(numbers))


def _normal_cdf(number: float) -> float:
    return math.erfc(-number / math.sqrt(2)) / 2


def _packed(*parts: Any) -> tuple[Any, ...]:
    if tuple not in map(type, parts):
        return parts
    return tuple(item for part in parts for item in (part if type(part) is tuple else (part,)))


_ROWS = (
    Primitive(
        "add", "operator", lambda *parts: reduce(operator.add, parts), "add", "+", SEVERAL, typeset="+"
    ),
    Primitive("subtract", "operator", operator.sub, "subtract", "-", 2, typeset="−"),
    Primitive("multiply", "operator", operator.mul, "multiply", "*", 2, typeset="·"),
    Primitive("divide", "operator", operator.truediv, "divide", "/", 2, typeset="fraction"),
    Primitive("negate", "operator", operator.neg, "negate", "-{0}", typeset="−"),
    Primitive("power", "operator", _numbers(math.pow), "power", "POWER({0},{1})", 2, typeset="power"),
    Primitive("not", "operator", lambda answer: 1.0 - answer, "opposite", "NOT", typeset="¬"),
    _comparison("less", "<", operator.lt),
    _comparison("at_most", "<=", operator.le),
    _comparison("more", ">", operator.gt),
    _comparison("at_least", ">=", operator.ge),
    _comparison("equal", "=", operator.eq),
    _comparison("unequal", "<>", operator.ne),
    # The last operand is the result. The others must have a value, and count as used.
    Primitive("last", "operator", lambda *parts: parts[-1], "last", "LAST", SEVERAL),
    Primitive("pack", "operator", _packed, "pack", "", SEVERAL),
    Primitive("min", "same unit", _numbers(lambda *parts: min(parts)), "minimum", "MIN", SEVERAL),
    Primitive("max", "same unit", _numbers(lambda *parts: max(parts)), "maximum", "MAX", SEVERAL),
    Primitive(
        "clamp",
        "same unit",
        _numbers(lambda x, low, high: min(max(x, low), high)),
        "clamp",
        "MIN(MAX({0},{1}),{2})",
        3,
    ),
    Primitive("abs", "same unit", abs, "absolute", "ABS({0})", typeset="|{0}|"),
    Primitive(
        "sqrt",
        "square root",
        math.sqrt,
        lambda np, x: np.sqrt(x),
        "SQRT({0})",
        is_rising=True,
        typeset="root",
    ),
    Primitive("exp", "pure", math.exp, lambda np, x: np.exp(x), "EXP({0})", is_rising=True),
    Primitive("ln", "pure", math.log, lambda np, x: np.log(x), "LN({0})", is_rising=True),
    Primitive("log10", "pure", math.log10, lambda np, x: np.log10(x), "LOG10({0})", is_rising=True),
    Primitive("floor", "pure", _floor, _floors, "INT({0}+{noise}*ABS({0}))", is_rising=True, typeset="⌊{0}⌋"),
    Primitive(
        "ceil",
        "pure",
        lambda x: -_floor(-x),
        lambda np, x: -_floors(np, -x),
        "-INT({noise}*ABS({0})-{0})",
        is_rising=True,
        typeset="⌈{0}⌉",
    ),
    # A half goes away from zero, as on paper: 2.5 becomes 3, and -2.5 becomes -3.
    Primitive(
        "round",
        "pure",
        lambda x: math.copysign(_floor(abs(x) + 0.5), x),
        lambda np, x: np.copysign(_floors(np, abs(x) + 0.5), x),
        "ROUND({0}*(1+{noise}),0)",
        is_rising=True,
    ),
    Primitive(
        "normal_cdf",
        "pure",
        _normal_cdf,
        lambda np, x: np.vectorize(_normal_cdf, otypes=[float])(x),
        "NORMSDIST({0})",
        is_rising=True,
        typeset="Φ",
    ),
)

PRIMITIVES = {row.name: row for row in _ROWS}
FUNCTIONS = {row.name: row for row in _ROWS if row.signature != "operator"}  # those that a formula may call
