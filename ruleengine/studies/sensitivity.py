"""How far a result moves when one input, rule value or stand-in at a time goes through its range."""

from collections.abc import Sequence
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from ruleengine.backends.trace.simulations import Progress
from ruleengine.common.numbers import is_close
from ruleengine.common.problems import Location, fault
from ruleengine.studies.outcomes import RowOutcome, part_of
from ruleengine.studies.study import Study, Variable
from ruleengine.studies.variables import (
    VARY_OPTION,
    VariableRange,
    inputs_used,
    rule_values_used,
    rule_variable,
    span_around,
    spans_from,
    stand_in_span,
    stand_ins_used,
)

CHANGE = 10.0  # What has no range of its own goes up and down by this percentage.
SAMPLES, SAMPLES_WHEN_SLOW = 5, 2  # Some methods jump, so the ends of a range are not enough.


class Swing(NamedTuple):
    span: VariableRange
    samples: dict[float, RowOutcome]  # They run from the low end to the high end.
    least: float
    most: float

    @property
    def size(self) -> float:
        return 0.0 if is_close(self.least, self.most) else self.most - self.least


class Sensitivity(NamedTuple):
    swings: list[Swing]
    inputs_left_out: list[str]
    leaves_out_rule_values: bool


def _numbers(span: VariableRange, count: int) -> Any:
    numbers = np.linspace(span.low, span.high, count if span.variable.is_numeric else int(span.high) + 1)
    return np.unique(numbers.round() if span.variable.field.type == "count" else numbers)


def _swings(study: Study, spans: Sequence[VariableRange], count: int, progress: Progress) -> list[Swing]:
    """The largest swing comes first."""
    # Those with a number that changes nothing can share one batch, which is far faster.
    together = [
        span
        for span in spans
        if span.variable.is_factor
        or (span.variable.slot in study.tunnel.entries and span.variable.own is not None)
    ]
    swings: list[Swing] = []
    for group in filter(None, [together, *([span] for span in spans if span not in together)]):
        trials = [(span, number) for span in group for number in _numbers(span, count).tolist()]
        values = {
            span.variable: [number if tried is span else span.variable.own for tried, number in trials]
            for span in group
        }
        outcomes = study.outcomes(values, part_of(progress, len(swings), len(group), len(spans)))
        for span in group:
            samples = {number: outcomes[row] for row, (tried, number) in enumerate(trials) if tried is span}
            results = [each.results.get(study.result) for each in (study.own, *samples.values())]
            known = [value for value in results if isinstance(value, float)]
            swings.append(Swing(span, samples, min(known), max(known)))
    return sorted(swings, key=lambda swing: -float(f"{swing.size:.9g}"))


def strongest_input(study: Study) -> Variable:
    spans = [span_around(each, 1 - CHANGE / 100, 1 + CHANGE / 100) for each in inputs_used(study)[0]]
    if not spans:
        raise fault("bad-option", "the result uses no input with a range; name what to vary", VARY_OPTION)
    return _swings(study, spans, 2, lambda _: None)[0].span.variable


def sensitivity(study: Study, texts: Sequence[str], change: float) -> Sensitivity:
    if not isinstance(change, Real) or not 0 < float(change) < 100:
        raise fault("bad-option", "takes a percentage above 0 and below 100", Location("--change"))
    below, above = 1 - change / 100, 1 + change / 100
    spans = spans_from(study, texts, below, above)
    is_default, left_out = not spans, list[str]()
    if is_default:
        variables, left_out = inputs_used(study)
        if not study.runs_a_solver:
            variables += [rule_variable(study, each, as_factor=True) for each in rule_values_used(study)]
        spans = [span_around(each, below, above) for each in variables]
        spans += [stand_in_span(study, each) for each in stand_ins_used(study)]
    if not spans:
        raise fault("bad-option", "the result uses no number with a range; name what to vary", VARY_OPTION)
    swings = _swings(study, spans, SAMPLES_WHEN_SLOW if study.is_slow else SAMPLES, study.progress)
    return Sensitivity(swings, left_out, is_default and study.runs_a_solver)
