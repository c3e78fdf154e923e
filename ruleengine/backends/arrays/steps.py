"""Straight-line arithmetic, in which each step exists once and knows the range of its values.

Rounding is monotonic, so an operation on the ends of its operands' ranges encloses every result. A test that
the ranges settle becomes a constant, and what only that test needed is then never computed.
"""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

from ruleengine.language.primitives import Primitive


class Kernel(NamedTuple):
    """A primitive that is no instruction. If its first operand is a list, the step holds the items singly."""

    primitive: Primitive
    items: int | None = None

    def _regrouped(self, operands: tuple[Any, ...]) -> tuple[Any, ...]:
        return operands if self.items is None else (operands[: self.items], *operands[self.items :])

    def on_numbers(self, *operands: float) -> float:
        return float(self.primitive.scalar(*self._regrouped(operands)))

    def on_arrays(self, np: Any, *operands: Any) -> Any:
        assert callable(self.primitive.array)
        return self.primitive.array(np, *self._regrouped(operands))


@dataclass(slots=True, eq=False)
class Step:
    operation: str | Kernel
    operands: tuple[Any, ...]  # of an input, its name
    low: float
    high: float
    is_flag: bool
    serial: int
    parts: "frozenset[Step]" = frozenset()  # of an `and` or an `or`: all that it joins, if they are few


_MOST_PARTS = 12

Number = Step | float
Flag = Step | bool


# Each as a Python expression. The names are NumPy's for the same on arrays, where it has one.
INSTRUCTIONS = {
    "add": "{} + {}",
    "subtract": "{} - {}",
    "multiply": "{} * {}",
    "divide": "{} / {}",
    "power": "power({}, {})",
    "minimum": "{0} if {0} <= {1} else {1}",
    "maximum": "{0} if {0} >= {1} else {1}",
    "absolute": "abs({})",
    "less": "{} < {}",
    "equal": "{} == {}",
    "isnan": "{0} != {0}",
    "logical_and": "{} and {}",
    "logical_or": "{} or {}",
    "logical_not": "not {}",
    "number": "1.0 if {} else 0.0",
    "where": "{1} if {0} else {2}",
}


def ends(number: Number) -> tuple[float, float]:
    return (number.low, number.high) if isinstance(number, Step) else (number, number)


def is_finite(number: Number) -> bool:
    low, high = ends(number)
    return -math.inf < low and high < math.inf


def _operand_of(step: Any, operation: str) -> Any:
    return step.operands[0] if isinstance(step, Step) and step.operation == operation else None


def _lies_within(flag: Step, operation: str, parts: frozenset[Step]) -> bool:
    """Whether the flag is one of the parts, or joins only some of them in the same way."""
    return flag in parts or (flag.operation == operation and bool(flag.parts) and flag.parts <= parts)


def _is_never_below(left: Number, right: Number) -> bool:
    """As with `x` and `1.1 * x`, which their ranges alone cannot order."""
    if left is right:
        return True
    if not (isinstance(left, Step) and left.operation == "multiply" and right in left.operands):
        return False
    factor = left.operands[left.operands[0] is right]
    return ends(factor)[0] >= 1 and ends(right)[0] >= 0


class StepBuilder:
    """The operations that cannot fail. No operand is NaN, except that of `is_nan` and `without_nan`."""

    def __init__(self) -> None:
        self._known: dict[Hashable, Step] = {}

    def __len__(self) -> int:
        return len(self._known)

    def step(
        self,
        operation: str | Kernel,
        operands: tuple[Any, ...],
        low: float,
        high: float,
        is_flag: bool = False,
    ) -> Step:
        key = (operation, operands, low, high)
        if (step := self._known.get(key)) is None:
            step = self._known[key] = Step(operation, operands, low, high, is_flag, len(self._known))
        return step

    def within(self, operation: str | Kernel, operands: tuple[Any, ...], low: float, high: float) -> Number:
        return low if low == high else self.step(operation, operands, low, high)

    def _flag(self, operation: str, *operands: Any) -> Step:
        return self.step(operation, operands, 0.0, 1.0, is_flag=True)

    def less(self, left: Number, right: Number) -> Flag:
        (left_low, left_high), (right_low, right_high) = ends(left), ends(right)
        if left_high < right_low or left_low >= right_high:
            return left_high < right_low
        if _is_never_below(left, right):
            return False
        return self._flag("less", left, right)

    def equal(self, left: Number, right: Number) -> Flag:
        (left_low, left_high), (right_low, right_high) = ends(left), ends(right)
        if left_high < right_low or left_low > right_high:
            return False
        return (
            left is right
            or left_low == left_high == right_low == right_high
            or self._flag("equal", left, right)
        )

    def is_infinite(self, number: Number) -> Flag:
        return not is_finite(number) and self.equal(self.absolute(number), math.inf)

    def is_nan(self, number: Step) -> Flag:
        return self._flag("isnan", number)

    def without_nan(self, number: Step) -> Number:
        substitute = min(max(0.0, number.low), number.high)
        return self.within("where", (self.is_nan(number), substitute, number), number.low, number.high)

    def not_(self, flag: Flag) -> Flag:
        if isinstance(flag, bool):
            return not flag
        return _operand_of(flag, "logical_not") or self._flag("logical_not", flag)

    def and_(self, *flags: Flag) -> Flag:
        return self._joined("logical_and", False, flags)

    def or_(self, *flags: Flag) -> Flag:
        return self._joined("logical_or", True, flags)

    def _joined(self, operation: str, decisive: bool, flags: Iterable[Flag]) -> Flag:
        found = set(flags)
        if decisive in found:
            return decisive
        found.discard(not decisive)
        if len(found) < 2:
            return found.pop() if found else not decisive
        steps = sorted((flag for flag in found if isinstance(flag, Step)), key=lambda step: step.serial)
        other = "logical_and" if decisive else "logical_or"
        parts = frozenset[Step]().union(
            *((step.operation == operation and step.parts) or (step,) for step in steps)
        )
        for part in parts:
            # As in `p and not p`, or `p and q and not (p and q)`.
            if (opposite := _operand_of(part, "logical_not")) and _lies_within(opposite, operation, parts):
                return decisive
        # As in `p or (p and q)`.
        steps = [
            step
            for step in steps
            if step.operation != other or not any(_lies_within(each, operation, parts) for each in step.parts)
        ]
        joined = reduce(lambda left, right: self._flag(operation, left, right), steps)
        if len(steps) > 1 and len(parts) <= _MOST_PARTS and not joined.parts:
            joined.parts = parts
        return joined

    def number(self, flag: Flag) -> Number:
        return float(flag) if isinstance(flag, bool) else self.step("number", (flag,), 0.0, 1.0)

    def is_yes(self, number: Number) -> Flag:
        return _operand_of(number, "number") or self.not_(self.equal(number, 0.0))

    def where(self, flag: Flag, then: Number, otherwise: Number) -> Number:
        if isinstance(flag, bool) or then == otherwise:
            return then if flag else otherwise
        corners = (*ends(then), *ends(otherwise))
        return self.step("where", (flag, then, otherwise), min(corners), max(corners))

    def minimum(self, left: Number, right: Number) -> Number:
        (left_low, left_high), (right_low, right_high) = ends(left), ends(right)
        if left_high <= right_low or right_high <= left_low or left is right:
            return left if left_high <= right_low else right
        return self.step("minimum", (left, right), min(left_low, right_low), min(left_high, right_high))

    def maximum(self, left: Number, right: Number) -> Number:
        (left_low, left_high), (right_low, right_high) = ends(left), ends(right)
        if left_high <= right_low or right_high <= left_low or left is right:
            return right if left_high <= right_low else left
        return self.step("maximum", (left, right), max(left_low, right_low), max(left_high, right_high))

    def clamped(self, number: Number, low: Number, high: Number) -> Number:
        return self.minimum(self.maximum(number, low), high)

    def absolute(self, number: Number) -> Number:
        low, high = ends(number)
        return number if low >= 0 else self.within("absolute", (number,), max(0.0, -high), max(-low, high))


def in_order(outputs: Iterable[Any]) -> list[Step]:
    """The steps behind the outputs, each after its operands and as late as may be, to keep few alive."""
    found: dict[Step, None] = {}
    pending: list[tuple[Any, Any]] = [(None, iter(outputs))]
    while pending:
        for operand in pending[-1][1]:
            if type(operand) is Step and operand not in found:
                pending.append((operand, iter(operand.operands)))
                break
        else:
            found[pending.pop()[0]] = None
    return list(found)[:-1]
