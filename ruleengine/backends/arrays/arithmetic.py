"""The primitives, as steps. Where one would fail in a row, this notes a flag and gives any number."""

import math
import operator
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import cache, reduce
from typing import Any

from ruleengine.backends.arrays.steps import Flag, Kernel, Number, Step, StepBuilder, ends, is_finite
from ruleengine.common.numbers import NOISE, is_close
from ruleengine.language import operations as ops
from ruleengine.language.primitives import PRIMITIVES, Primitive

LARGEST = sys.float_info.max
_SMALLEST = math.ulp(0.0)
_EXACT = {"add": operator.add, "subtract": operator.sub, "multiply": operator.mul, "divide": operator.truediv}
_ANYTHING = [-math.inf, math.nan, math.inf]
_SLACK = 1e-13  # NumPy's exp, log and power may differ from Python's in the last bits


@cache
def close_to(number: float) -> tuple[float, float]:
    """The least and the greatest float that is close to this one."""

    def last_towards(limit: float) -> float:
        last = number + math.copysign(number, limit) * NOISE if math.isfinite(number) else number
        while not is_close(last, number):
            last = math.nextafter(last, number)
        while last != limit and is_close(further := math.nextafter(last, limit), number):
            last = further
        return last

    return last_towards(-math.inf), last_towards(math.inf)


def _attempt(function: Callable[..., float], *operands: float) -> float:
    try:
        return function(*operands)
    except OverflowError:
        return math.inf
    except (ArithmeticError, ValueError):
        return math.nan


class RangedArithmetic(StepBuilder):
    def __init__(self) -> None:
        super().__init__()
        self.failures: list[tuple[str, Flag]] = []

    def fail(self, cause: str, flag: Flag) -> None:
        if flag is not False:
            self.failures.append((cause, flag))

    def _result(
        self,
        operation: str | Kernel,
        operands: tuple[Number, ...],
        corners: Sequence[float],
        may_be_nan: bool,
    ) -> Number:
        numbers = [corner for corner in corners if corner == corner]
        if len(numbers) == len(corners) and not may_be_nan:
            return self.within(operation, operands, min(numbers), max(numbers))
        if not any(isinstance(operand, Step) for operand in operands):
            self.fail("no number", True)
            return 0.0
        result = self.step(operation, operands, min([0.0, *numbers]), max([0.0, *numbers]))
        self.fail("no number", self.is_nan(result))
        return self.without_nan(result)

    def _exact(self, operation: str, left: Number, right: Number, may_be_nan: bool = False) -> Number:
        corners = [_EXACT[operation](first, second) for first in ends(left) for second in ends(right)]
        return self._result(operation, (left, right), corners, may_be_nan)

    def applied(self, function: Primitive | ops.Compiled, operands: Sequence[Any]) -> Any:
        if isinstance(function, Primitive):
            result = self._primitive(function, operands)
        else:
            result = ops.worked_out(function.shape, operands, float, self._named_primitive)
        numbers = [operand for operand in operands if isinstance(operand, Step | float)]
        return result if isinstance(result, tuple) else self.finite(result, numbers)

    def _named_primitive(self, name: str, operands: Sequence[Any]) -> Any:
        return self._primitive(PRIMITIVES[name], operands)

    def _primitive(self, primitive: Primitive, operands: Sequence[Any]) -> Any:
        if isinstance(primitive.array, str):
            return _INSTRUCTIONS[primitive.array](self, *operands)
        items = operands[0] if isinstance(operands[0], tuple) else None
        kernel = Kernel(primitive, None if items is None else len(items))
        flat = (*items, *operands[1:]) if items is not None else operands
        numbers = tuple(0.0 if isinstance(each, str) else each for each in flat)
        if not any(isinstance(number, Step) for number in numbers):
            return self._rounded(kernel, numbers, [_attempt(kernel.on_numbers, *numbers)])
        if not primitive.is_rising:
            return self._rounded(kernel, numbers, _ANYTHING)
        low, high = (_attempt(kernel.on_numbers, end) for end in ends(numbers[0]))
        return self._rounded(kernel, numbers, [low, high] if low <= high else _ANYTHING)

    def add(self, left: Number, right: Number) -> Number:
        return right if left == 0 else left if right == 0 else self._exact("add", left, right)

    def total(self, numbers: Iterable[Number]) -> Number:
        return reduce(self.add, [0.0, *numbers])

    def subtract(self, left: Number, right: Number) -> Number:
        return left if right == 0 else self._exact("subtract", left, right)

    def multiply(self, left: Number, right: Number) -> Number:
        if left == 1 or right == 1:
            return right if left == 1 else left
        zero_times_infinity = any(
            not is_finite(one) and ends(other)[0] <= 0 <= ends(other)[1]
            for one, other in ((left, right), (right, left))
        )
        return self._exact("multiply", left, right, zero_times_infinity)

    def divide(self, left: Number, right: Number) -> Number:
        if (is_zero := self.equal(right, 0.0)) is False:
            return left if right == 1 else self._exact("divide", left, right)
        self.fail("division by zero", is_zero)
        divisor = self.add(right, self.number(is_zero))
        low, high = ends(divisor)
        divisors = (low, -_SMALLEST, _SMALLEST, high or _SMALLEST) if low < 0 else (low or _SMALLEST, high)
        corners = [first / second for first in ends(left) for second in divisors]
        return self._result("divide", (left, divisor), corners, False)

    def power(self, base: Number, exponent: Number) -> Number:
        low, high = ends(base)
        is_even = not isinstance(exponent, Step) and exponent % 2 == 0
        bases = ends(self.absolute(base)) if is_even else (low, high)
        corners = [_attempt(math.pow, first, second) for first in bases for second in ends(exponent)]
        is_unsure = (low < 0 and not is_even) or any(map(math.isnan, corners))
        if is_unsure and (isinstance(base, Step) or isinstance(exponent, Step)):
            corners = _ANYTHING
        return self._rounded("power", (base, exponent), corners)

    def _rounded(self, operation: str | Kernel, operands: tuple[Number, ...], corners: list[float]) -> Number:
        if any(isinstance(operand, Step) for operand in operands):
            corners = [corner * (1 + slack) for corner in corners for slack in (-_SLACK, _SLACK)]
        return self.finite(self._result(operation, operands, corners, False), operands)

    def finite(self, result: Number, operands: Sequence[Number]) -> Number:
        """Infinity stands for `none`, so it may pass through but never arise."""
        if is_finite(result):
            return result
        was_given = self.or_(*map(self.is_infinite, operands))
        self.fail("no number", self.and_(self.is_infinite(result), self.not_(was_given)))
        return self.clamped(result, -LARGEST, LARGEST) if was_given is False else result

    def are_close(self, left: Number, right: Number) -> Flag:
        if not (isinstance(left, Step) and isinstance(right, Step)):
            return self.not_(self.or_(self.clearly_less(left, right), self.clearly_less(right, left)))
        if left is right:
            return True
        # The difference of two infinities is NaN, which only `less` sees, and is never less than anything.
        difference = self.step("subtract", (left, right), -math.inf, math.inf)
        distance = self.step("absolute", (difference,), 0.0, math.inf)
        allowed = self.multiply(NOISE, self.maximum(self.absolute(left), self.absolute(right)))
        is_within = self.not_(self.less(allowed, distance))
        if is_finite(left) and is_finite(right):
            return is_within
        return self.or_(self.equal(left, right), self.and_(is_within, self.less(distance, math.inf)))

    def clearly_less(self, left: Number, right: Number) -> Flag:
        if not isinstance(right, Step):
            return self.less(left, close_to(right)[0])
        if not isinstance(left, Step):
            return self.less(close_to(left)[1], right)
        if (is_less := self.less(left, right)) is False or left.high < close_to(right.low)[0]:
            return is_less
        if left.low >= 0 and right.low >= 0 and is_finite(left) and is_finite(right):
            return self.less(self.multiply(NOISE, right), self.subtract(right, left))
        return self.and_(self.less(left, right), self.not_(self.are_close(left, right)))


def _answer(
    test: Callable[[RangedArithmetic, Number, Number], Flag], is_yes: bool = True
) -> Callable[..., Number]:
    def answered(steps: RangedArithmetic, left: Number, right: Number) -> Number:
        holds = test(steps, left, right)
        return steps.number(holds if is_yes else steps.not_(holds))

    return answered


def _clearly_more(steps: RangedArithmetic, left: Number, right: Number) -> Flag:
    return steps.clearly_less(right, left)


_INSTRUCTIONS: dict[str, Callable[..., Any]] = {
    "add": lambda steps, *parts: reduce(steps.add, parts),
    "subtract": RangedArithmetic.subtract,
    "multiply": RangedArithmetic.multiply,
    "divide": RangedArithmetic.divide,
    "power": RangedArithmetic.power,
    "negate": lambda steps, number: steps.subtract(0.0, number),
    "opposite": lambda steps, answer: steps.number(steps.not_(steps.is_yes(answer))),
    "minimum": lambda steps, *parts: reduce(steps.minimum, parts),
    "maximum": lambda steps, *parts: reduce(steps.maximum, parts),
    "clamp": RangedArithmetic.clamped,
    "absolute": RangedArithmetic.absolute,
    "less": _answer(RangedArithmetic.clearly_less),
    "at_least": _answer(RangedArithmetic.clearly_less, False),
    "more": _answer(_clearly_more),
    "at_most": _answer(_clearly_more, False),
    "equal": _answer(RangedArithmetic.are_close),
    "unequal": _answer(RangedArithmetic.are_close, False),
    "last": lambda steps, *parts: parts[-1],
    "pack": lambda steps, *parts: PRIMITIVES["pack"].scalar(*parts),
}
