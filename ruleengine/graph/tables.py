"""A table's look-up, lowered to one selection for each axis."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from ruleengine.common.numbers import is_close, rounded, with_unit
from ruleengine.graph.terms import (
    REFUSED,
    SUBJECT,
    YES,
    Const,
    Deferred,
    Fail,
    Noted,
    Option,
    Select,
    Term,
    all_of,
    call,
)
from ruleengine.language.operations import Axis, Band, Cell, Level, Lookup, Op


class AxisVisit(NamedTuple):
    """The note of a selection: one axis, among the rows that agree on the axes before it."""

    axis: Axis
    level: Level

    def outside(self, position: float) -> str:
        """Where the position lies beyond the table, in words. Within the table this is empty."""
        whole = _extent(self.level)
        for side, end, includes_end in (
            ("below", whole.low, whole.includes_low),
            ("above", whole.high, whole.includes_high),
        ):
            if not includes_end if is_close(position, end) else (position < end) == (side == "below"):
                here, there = (with_unit(rounded(number), self.axis.unit) for number in (position, end))
                rule = {"hold": ", which is taken", "extend": ", and the line is extended"}
                outcome = rule.get(getattr(self.axis, side), "")
                return f"{self.axis.name} is {here}, {side} the table's end at {there}{outcome}"
        return ""


def lower_lookup(op: Lookup, lower: Callable[[Op], Term]) -> Term:
    positions = [Deferred(partial(lower, axis.operand)) for axis in op.axes]

    def refusal(cause: str) -> str:
        return f"{cause}. {op.refusal}".strip()

    def lowered(part: Level | Cell) -> Term:
        if isinstance(part, Cell):
            blank = Fail(REFUSED, refusal("the table's cell is blank"))
            return Noted(blank if part.content is None else lower(part.content), part)
        if not (part.points or part.bands):
            return lowered(part.children[0])
        axis, children = op.axes[part.axis], [Deferred(partial(lowered, child)) for child in part.children]
        if axis.match == "category":
            tests = (call("equal", SUBJECT, Const(point, axis.kind)) for point in part.points)
            absent = Option(YES, Fail(REFUSED, refusal(f"the table has no such {axis.name}")))
            return Select(positions[part.axis], [*map(Option, tests, children), absent])
        visit = AxisVisit(axis, part)
        outside = Fail(REFUSED, lambda position: refusal(visit.outside(position)))
        inside = _interpolated if axis.match == "linear" else _stepped
        options = [*(Option(test, outside) for test in _beyond(axis, part)), *inside(axis, part, children)]
        return Select(positions[part.axis], options, visit)

    return lowered(op.root)


def _extent(level: Level) -> Band:
    if not level.bands:
        return Band(level.points[0], level.points[-1], True, True)
    first, last = level.bands[0], level.bands[-1]
    return Band(first.low, last.high, first.includes_low, last.includes_high)


def _is(comparison: str, limit: float) -> Term:
    return call(comparison, SUBJECT, Const(limit))


def _beyond(axis: Axis, level: Level) -> Iterator[Term]:
    whole = _extent(level)
    if axis.below == "not-applicable" and math.isfinite(whole.low):
        yield _is("less" if whole.includes_low else "at_most", whole.low)
    if axis.above == "not-applicable" and math.isfinite(whole.high):
        yield _is("more" if whole.includes_high else "at_least", whole.high)


def _stepped(axis: Axis, level: Level, children: list[Deferred]) -> Iterator[Option]:
    """Bands, or the nearest key. Either way each child but the last has an upper end."""
    ends = [(band.high, band.includes_high) for band in level.bands[:-1]]
    ends += [((low + high) / 2, axis.tie == "lower") for low, high in pairwise(level.points)]
    tests = [_is("at_most" if includes_end else "less", end) for end, includes_end in ends]
    return map(Option, [*tests, YES], children)


def _interpolated(axis: Axis, level: Level, children: list[Deferred]) -> Iterator[Option]:
    """A cell counts between its neighbours' keys. On a key no other cell counts, so they may be blank."""
    points, last = level.points, len(level.points) - 1
    if not last:
        yield Option(YES, children[0])
        return
    extends_below, extends_above = axis.below == "extend", axis.above == "extend"
    shares, begun, unfinished = [], [], []
    for step, (low, high) in enumerate(pairwise(points)):
        is_open_below, is_open_above = extends_below and step == 0, extends_above and step == last - 1
        share = call("divide", call("subtract", SUBJECT, Const(low)), Const(float(f"{high - low:.15g}")))
        share = share if is_open_below else call("max", share, Const(0.0))
        shares.append(share if is_open_above else call("min", share, Const(1.0)))
        begun.append(_is("unequal" if is_open_below else "more", low))
        unfinished.append(_is("unequal" if is_open_above else "less", high))
    yield Option(unfinished[0], children[0], call("subtract", Const(1.0), shares[0]))
    for index in range(1, last):
        rising, falling = shares[index - 1], shares[index]
        # Both forms are exact. With the first, the array back end can see that the weight is not negative.
        weight = call("min", rising, call("subtract", Const(1.0), falling))
        weight = call("subtract", rising, falling) if extends_below or extends_above else weight
        yield Option(all_of(begun[index - 1], unfinished[index]), children[index], weight)
    yield Option(begun[-1], children[-1], shares[-1])
