"""A result against one or two variables, and where its class, verdict or status changes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ruleengine.backends.trace.assessment import Shown
from ruleengine.common.numbers import is_close
from ruleengine.common.problems import Location, fault
from ruleengine.studies.outcomes import Outcomes, RowOutcome, part_of
from ruleengine.studies.sensitivity import strongest_input
from ruleengine.studies.study import Study, Variable
from ruleengine.studies.variables import VARY_OPTION, VariableRange, span_around, spans_from

BELOW, ABOVE = 0.5, 2.0  # Where no range is given, these multiply the tunnel's own value.
STEPS, STEPS_BEHIND_A_SOLVER = (16, 4), (7, 3)  # Each pair is for the first and the second variable.
FINER = 12  # A class can change and change back between two steps, so the search takes more steps.
PRECISION, PRECISION_WHEN_SLOW = 1e-7, 1e-3  # A point of change is found to this part of the range.


class Bracket(NamedTuple):
    """Two values of the first variable. `line` is the step of the second variable."""

    line: int
    low: float
    high: float
    below: RowOutcome
    above: RowOutcome

    @property
    def at(self) -> float:
        """The number with the fewest digits in it, which is the rule's own limit if there is one."""
        if self.low <= 0 <= self.high:
            return 0.0
        middle = (self.low + self.high) / 2
        shortened = (float(f"{middle:.{digits}g}") for digits in range(1, 18))
        return next(number for number in shortened if self.low <= number <= self.high)


class Transition(NamedTuple):
    bracket: Bracket
    what: str  # This is "class", "verdict" or "status".
    before: Shown
    after: Shown


@dataclass
class Sweep:
    """`steps` holds the numbers of each variable, and `fine_steps` adds more for the first variable.

    `fine` runs along the fine steps, for one step of the second variable after another.
    """

    variables: list[Variable]
    steps: list[Any]
    fine_steps: Any
    fine: Outcomes
    changes: list[Transition]

    @property
    def lines(self) -> range:
        return range(len(self.steps[1]) if len(self.steps) > 1 else 1)

    def row(self, line: int, number: float) -> int:
        return line * len(self.fine_steps) + int(np.searchsorted(self.fine_steps, number))

    def at(self, line: int, number: float) -> dict[str, Any]:
        numbers = (number, *(steps[line] for steps in self.steps[1:]))
        return {each.name: each.value(own) for each, own in zip(self.variables, numbers, strict=True)}


def sweep(study: Study, texts: Sequence[str], counts: Sequence[int]) -> Sweep:
    if len(texts) > 2:
        raise fault("bad-option", "a sweep takes one or two; for more, see sensitivity", VARY_OPTION)
    spans = spans_from(study, texts, BELOW, ABOVE) or [span_around(strongest_input(study), BELOW, ABOVE)]
    if len(counts) > len(spans):
        raise fault("bad-option", "give it at most once for each --vary", Location("--steps"))
    usual = STEPS_BEHIND_A_SOLVER if study.runs_a_solver else STEPS
    stated = dict(zip(spans, counts, strict=False))
    spans.sort(key=lambda span: not span.variable.is_numeric)  # Only numbers have points between them.
    steps = [
        _steps(span, stated.get(span) or _round_count(span, count))
        for span, count in zip(spans, usual, strict=False)
    ]
    first = spans[0]
    finer = _steps(first, (len(steps[0]) - 1) * FINER + 1) if not study.is_slow else steps[0]
    fine_steps = np.unique([*steps[0], *finer])
    variables, lines = [span.variable for span in spans], len(steps[1]) if len(steps) > 1 else 1

    def tried(numbers: Any, on_lines: Any, done: float, share: float) -> Outcomes:
        values = dict(zip(variables, (numbers, *(each[on_lines] for each in steps[1:])), strict=True))
        return study.outcomes(values, part_of(study.progress, done, share, 1))

    count = len(fine_steps)
    fine = tried(np.tile(fine_steps, lines), np.repeat(np.arange(lines), count), 0, 0.5)
    rows = [fine[row] for row in range(len(fine))]
    pending = [
        Bracket(
            line, *fine_steps[step : step + 2].tolist(), *rows[line * count + step : line * count + step + 2]
        )
        for line in range(lines)
        for step in range(count - 1 if first.variable.is_numeric else 0)
    ]
    is_count = first.variable.field.type == "count"
    width = (
        1 if is_count else (first.high - first.low) * (PRECISION_WHEN_SLOW if study.is_slow else PRECISION)
    )
    found: list[Bracket] = []
    done = 0.5
    while pending := [each for each in pending if any(_changes(study, each))]:
        found += [each for each in pending if each.high - each.low <= width]
        if not (wide := [each for each in pending if each.high - each.low > width]):
            break
        middles = [(each.low + each.high) // 2 if is_count else (each.low + each.high) / 2 for each in wide]
        outcomes = tried(middles, [each.line for each in wide], done, (1 - done) / 4)
        done += (1 - done) / 4
        pending = []  # Each half may hold a change, so both are kept.
        for row, (each, middle) in enumerate(zip(wide, middles, strict=True)):
            pending += [
                each._replace(high=middle, above=outcomes[row]),
                each._replace(low=middle, below=outcomes[row]),
            ]
    study.progress(1.0)
    found.sort(key=lambda each: each[:2])
    return Sweep(
        variables, steps, fine_steps, fine, [change for each in found for change in _changes(study, each)]
    )


def _round_count(span: VariableRange, usual: int) -> int:
    """Near the usual number of steps, one that makes them round numbers."""
    near = sorted(range(usual - usual // 3, usual + usual // 3 + 1), key=lambda count: abs(count - usual))
    strides = {count: (span.high - span.low) / (count - 1) for count in near}
    return next(
        (count for count, stride in strides.items() if is_close(stride, float(f"{stride:.2g}"))), usual
    )


def _steps(span: VariableRange, count: int) -> Any:
    variable, low, high = span
    if not variable.is_numeric:
        return np.arange(high + 1.0)
    if variable.field.type == "count":
        return np.unique(np.linspace(math.ceil(low), max(math.ceil(low), math.floor(high)), count).round())
    spaced = np.geomspace if variable.is_factor and low > 0 else np.linspace
    return np.unique([float(f"{number:.12g}") for number in spaced(low, high, count)])


def _changes(study: Study, bracket: Bracket) -> Iterator[Transition]:
    below, above = bracket.below, bracket.above
    for role, name in study.grades.items() if below.results and above.results else ():
        if below.results[name] != above.results[name]:
            yield Transition(bracket, role, below.results[name], above.results[name])
    if below.status != above.status:
        yield Transition(bracket, "status", below.status, above.status)
