"""An operation with its kind, its unit and its dimensions, and the arithmetic on those.

Numbers stay in the units in which the rules give them, so that a formula keeps its written order and its
written numbers. A factor is put in only where two units meet in a sum, a comparison or a result.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ruleengine.common.units import PURE, Unit
from ruleengine.language.operations import Arithmetic, Constant, Convert, Exact, Op, Refuse
from ruleengine.language.primitives import PRIMITIVES
from ruleengine.language.program import Kind

MAX_EXPONENT = 64
MAX_BITS = 2000  # of an exact constant; floats end at 1024

_KINDS = {"number": "a number", "yes-no": "a yes or no", "choice": "a choice"}
_SMALL_POWERS = range(-4, 5)


class Mismatch(ValueError):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class Typed(NamedTuple):
    """A bare 0 and `none` have no unit, and fit any."""

    op: Op
    kind: Kind = "number"
    unit: Unit | None = PURE
    dimensions: frozenset[str] = frozenset()
    choices: tuple[str, ...] = ()
    exact: Fraction | None = None  # its value, if only written numbers go into it


def literal(number: Fraction, unit: Unit | None = PURE, text: str = "") -> Typed:
    return Typed(Exact(number, text), unit=unit, exact=number)


def ranges(parts: Sequence[Typed]) -> frozenset[str]:
    return frozenset().union(*(part.dimensions for part in parts))


def expect(kind: Kind, *parts: Typed) -> None:
    for part in parts:
        if part.kind != kind:
            raise Mismatch("wrong-kind", f"expected {_KINDS[kind]}, but this is {_KINDS[part.kind]}")


def alike(parts: Sequence[Typed]) -> tuple[tuple[Op, ...], Typed]:
    """Things that are added, compared or chosen among: each in one shared unit, and their shared type."""
    expect(parts[0].kind, *parts)
    # Constants give way, so that `share > 15 %` compares the share as it is given.
    units = [part.unit for part in sorted(parts, key=lambda part: part.exact is not None) if part.unit]
    written = [part.unit for part in parts if part.unit]
    if odd := [unit for unit in written if unit.dimensionality != written[0].dimensionality]:
        message = f"one side is {written[0].described()} and the other {odd[0].described()}"
        raise Mismatch("unit-mismatch", message)
    unit = units[0] if units else None
    ops = tuple(in_scale(part, unit.scale).op if unit else part.op for part in parts)
    choices = tuple(dict.fromkeys(choice for part in parts for choice in part.choices))
    return ops, Typed(ops[0], parts[0].kind, unit, ranges(parts), choices)


def in_scale(typed: Typed, scale: Fraction = Fraction(1)) -> Typed:
    """The same quantity in another unit of its kind; by default, in base units."""
    if typed.unit is None or typed.unit.scale == scale:
        return typed
    op, factor = typed.op, _within_floats(typed.unit.scale / scale)
    if isinstance(op, Exact):
        op = Exact(_within_floats(op.value * factor), op.text)
    elif not isinstance(op, Constant | Refuse):  # the only constant number is `none`
        op = Convert(op, factor)
    exact = None if typed.exact is None else _within_floats(typed.exact * factor)
    return typed._replace(op=op, unit=typed.unit._replace(scale=scale), exact=exact)


def in_unit(typed: Typed, unit: Unit, written: str) -> Typed:
    expect("number", typed)
    if typed.unit is not None and typed.unit.dimensionality != unit.dimensionality:
        wanted = f"in {written}" if written else "a pure number (no unit is declared)"
        raise Mismatch("unit-mismatch", f"this is {typed.unit.described()}, but it should be {wanted}")
    return in_scale(typed, unit.scale)


def negative(operand: Typed) -> Typed:
    expect("number", operand)
    op = operand.op
    op = Exact(-op.value, op.text and f"-{op.text}") if isinstance(op, Exact) else Arithmetic("negate", (op,))
    return operand._replace(op=op, exact=None if operand.exact is None else -operand.exact)


def calculated(operator: str, left: Typed, right: Typed) -> Typed:
    expect("number", left, right)
    if operator in ("add", "subtract"):
        unit = alike([left, right])[1].unit
        left, right = (in_scale(side, unit.scale) if unit else side for side in (left, right))
    elif operator == "power":
        right = in_scale(right)
        left = left if right.exact in _SMALL_POWERS else in_scale(left)
        unit = _unit_of_power(left, right)
    else:
        power = Fraction(1 if operator == "multiply" else -1)
        unit = left.unit.times(right.unit, power) if left.unit and right.unit else None
    if unit:
        _within_floats(unit.scale)
    op, exact = Arithmetic(operator, (left.op, right.op)), _exactly(operator, left.exact, right.exact)
    return Typed(op, unit=unit, dimensions=ranges([left, right]), exact=exact)


def _unit_of_power(base: Typed, exponent: Typed) -> Unit:
    unit = base.unit or PURE
    if exponent.unit not in (PURE, None) or (unit != PURE and exponent.exact is None):
        raise Mismatch("unit-mismatch", "an exponent is a pure number, and a constant if the base has a unit")
    if exponent.exact is not None and abs(exponent.exact) > MAX_EXPONENT:
        raise Mismatch("too-large", f"an exponent above {MAX_EXPONENT} is refused")
    return PURE if exponent.exact is None else PURE.times(unit, exponent.exact)


def _exactly(operator: str, left: Fraction | None, right: Fraction | None) -> Fraction | None:
    if (operator == "divide" and right == 0) or (operator == "power" and left == 0 and (right or 0) < 0):
        raise Mismatch("division-by-zero", "this divides by zero")
    if left is None or right is None or (operator == "power" and right.denominator != 1):
        return None
    exact = left ** int(right) if operator == "power" else PRIMITIVES[operator].scalar(left, right)
    return _within_floats(exact)


def _within_floats(value: Fraction) -> Fraction:
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > MAX_BITS or abs(value) > 1e308:
        raise Mismatch("too-large", "this number is too large or too long")
    return value
