"""Monte Carlo over inputs, rule values and stand-ins: percentiles, and each class's and verdict's chance."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ruleengine.common.problems import fault
from ruleengine.loading.settings_files import Settings
from ruleengine.studies.distributions import Distribution, across, read_distributions
from ruleengine.studies.outcomes import Outcomes
from ruleengine.studies.sensitivity import CHANGE
from ruleengine.studies.study import Study
from ruleengine.studies.variables import (
    VARY_OPTION,
    inputs_used,
    refuse_overlaps,
    span_around,
    spans_from,
    stand_in_span,
)

SAMPLES, SAMPLES_WHEN_SLOW, SAMPLES_BEHIND_A_SOLVER = 10_000, 200, 40
PERCENTILES = (5, 25, 50, 75, 95)
NO_RESULT = "no result"
ASSUMED, FROM_RULES = "assumed", "the rules"


class Uncertainty(NamedTuple):
    distributions: Sequence[Distribution]
    outcomes: Outcomes
    correlations: list[float | None]
    summary: dict[str, Any]


def distributions_for(study: Study, texts: Sequence[str], source: Settings | None) -> list[Distribution]:
    below, above = 1 - CHANGE / 100, 1 + CHANGE / 100
    found = [] if source is None else read_distributions(study, source)
    for span in spans_from(study, texts, below, above):
        found.append(across(span, VARY_OPTION.file))
    refuse_overlaps((each.variable for each in found), VARY_OPTION)
    if not found:
        found = [across(span_around(each, below, above), ASSUMED) for each in inputs_used(study)[0]]
    stated = {each.variable.name for each in found}
    # Every stand-in is drawn, because a draw may reach one that the tunnel itself does not use.
    found += [
        across(stand_in_span(study, definition), FROM_RULES)
        for name, definition in study.program.definitions.items()
        if definition.stand_in and name not in stated
    ]
    if not found:
        raise fault("bad-option", "the result uses no number with a range; name what to vary", VARY_OPTION)
    return found


def _statistics(values: Any) -> dict[str, Any]:
    known = values[~np.isnan(values)]
    if not len(known):
        return {"count": 0, "mean": None, "percentiles": {}}
    levels = dict(zip(map(str, PERCENTILES), np.percentile(known, PERCENTILES).tolist(), strict=True))
    return {"count": len(known), "mean": float(known.mean()), "percentiles": levels}


def _chances(study: Study, outcomes: Outcomes, name: str) -> dict[str, float]:
    counts = outcomes.choice_counts(study.program, name)
    counts[NO_RESULT] = len(outcomes) - sum(counts.values())
    return {choice: count / len(outcomes) for choice, count in counts.items()}


def _ranks(numbers: Any) -> Any:
    ordered = np.sort(numbers)
    return np.searchsorted(ordered, numbers) + np.searchsorted(ordered, numbers, "right")


def _correlation(draws: Any, values: Any) -> float | None:
    """Spearman's, over the draws that have a value."""
    pair = [_ranks(each[~np.isnan(values)]) for each in (draws, values)]
    return float(np.corrcoef(pair)[0, 1]) if all(len(each) and np.ptp(each) for each in pair) else None


def uncertainty(
    study: Study, distributions: Sequence[Distribution], samples: int | None, seed: int
) -> Uncertainty:
    count = samples or (
        SAMPLES_BEHIND_A_SOLVER if study.runs_a_solver else SAMPLES_WHEN_SLOW if study.is_slow else SAMPLES
    )
    draws = {each.variable: each.draws(count, seed) for each in distributions}
    outcomes = study.outcomes(draws, study.progress)
    correlations = [_correlation(numbers, outcomes.results[study.result]) for numbers in draws.values()]
    summary: dict[str, Any] = {
        "samples": count,
        "seed": seed,
        "varied": [
            each.record() | {"correlation": correlation}
            for each, correlation in zip(distributions, correlations, strict=True)
        ],
        "statuses": outcomes.status_counts(),
        "statistics": {
            name: _statistics(values) for name, values in outcomes.results.items() if values.dtype != object
        },
        "chances": {name: _chances(study, outcomes, name) for name in study.grades.values()},
        "reasons": [
            {"status": status, "reason": reason, "count": each}
            for status, reason, each in outcomes.reason_counts()
        ],
    }
    return Uncertainty(distributions, outcomes, correlations, summary)
