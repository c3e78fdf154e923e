"""Cases that no tunnel can reach, and conditions that can never hold.

A condition is tried at every value that matters: on each limit that it names, and between them. Whatever is
more than a comparison with a constant may be yes or no, so a case is never doubted wrongly.
"""

import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, product

from ruleengine.language.check.names import Names
from ruleengine.language.operations import (
    Arithmetic,
    Connective,
    Constant,
    CurrentMember,
    Exact,
    FieldRef,
    Op,
    Ref,
)

MAX_TRIALS = 2000

_TESTS = {
    "less": operator.lt,
    "at_most": operator.le,
    "more": operator.gt,
    "at_least": operator.ge,
    "equal": operator.eq,
    "unequal": operator.ne,
}


def can_hold(names: Names, condition: Op | None, failing: Sequence[Op] = ()) -> bool:
    """Whether the condition can be yes while all of `failing` are no. None is always yes."""
    limits: dict[Op, set[float] | None] = {}
    for subject, limit in (pair for op in (condition, *failing) if op for pair in _subjects(op)):
        known = limits.setdefault(subject, None if limit is None else set())
        if known is not None and limit is not None:
            known.add(limit)
    values = [_trial_values(names, subject, known) for subject, known in limits.items()]
    if math.prod(map(len, values)) > MAX_TRIALS:
        return True
    trials = (dict(zip(limits, each, strict=True)) for each in product(*values))
    return any(
        (condition is None or _holds(condition, trial)) and not any(_holds(op, trial) for op in failing)
        for trial in trials
    )


def possible_range(names: Names, subject: Op) -> tuple[float, float]:
    field = names.fields.get(subject.name) if isinstance(subject, FieldRef) and not subject.column else None
    if isinstance(subject, Ref) and names.definitions[subject.name].is_list:
        return 0, math.inf
    if field is None:
        return -math.inf, math.inf
    return field.limits[0], math.inf if field.may_be_none else field.limits[1]


def _is_constant(op: Op) -> bool:
    return isinstance(op, Constant | Exact)


def _number(op: Op, trial: Mapping[Op, float]) -> float:
    return float(op.value) if isinstance(op, Constant | Exact) else trial[op]


def _is_simple_test(op: Op) -> bool:
    return isinstance(op, Arithmetic) and op.operator in _TESTS and any(map(_is_constant, op.operands))


def _subjects(op: Op) -> Iterator[tuple[Op, float | None]]:
    """What is compared, with its limit. A yes or no that is not looked into has None."""
    if isinstance(op, Connective) or (isinstance(op, Arithmetic) and op.operator == "not"):
        for operand in op.operands:
            yield from _subjects(operand)
    elif isinstance(op, Arithmetic) and _is_simple_test(op):
        subject, limit = sorted(op.operands, key=_is_constant)
        if not _is_constant(subject):
            is_answer = isinstance(limit, Constant) and limit.kind == "yes-no"
            yield subject, None if is_answer else _number(limit, {})
    elif not _is_constant(op):
        yield op, None


def _trial_values(names: Names, subject: Op, limits: set[float] | None) -> list[float]:
    if limits is None:
        return [0.0, 1.0]
    words: Mapping[str, str] = {}
    if isinstance(subject, CurrentMember):
        words = names.dimensions[subject.dimension].members
    elif isinstance(subject, Ref) or (isinstance(subject, FieldRef) and not subject.column):
        words = names.definitions[subject.name].choices
    if words:
        codes = {float(names.words.get(word, -1)) for word in words}
        return [*(codes & limits), *list(codes - limits)[:1]]
    low, high = possible_range(names, subject)
    ends = {max(low, -1e300), min(high, 1e300), high}
    points = sorted(ends | {each for each in limits if low <= each <= high})
    return [*points, *((first + second) / 2 for first, second in pairwise(points))]


def _holds(op: Op, trial: Mapping[Op, float]) -> bool:
    if isinstance(op, Connective):
        return (any if op.stops_at else all)(_holds(operand, trial) for operand in op.operands)
    if isinstance(op, Arithmetic) and op.operator == "not":
        return not _holds(op.operands[0], trial)
    if isinstance(op, Arithmetic) and _is_simple_test(op):
        return bool(_TESTS[op.operator](*(_number(side, trial) for side in op.operands)))
    return bool(_number(op, trial))
