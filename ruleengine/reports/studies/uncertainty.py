"""A Monte Carlo study as words, tables, a chart and JSON."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ruleengine.common.numbers import with_unit
from ruleengine.reports.lines import plain_unit
from ruleengine.reports.studies import charts
from ruleengine.reports.studies.common import study_page, value_text
from ruleengine.reports.studies.pages import (
    NO_VALUE,
    Page,
    Section,
    column_title,
    quantity,
    reasons_section,
    shown,
)
from ruleengine.reports.summary import class_bands
from ruleengine.studies.distributions import Distribution
from ruleengine.studies.outcomes import Outcomes
from ruleengine.studies.sensitivity import CHANGE
from ruleengine.studies.study import Study
from ruleengine.studies.uncertainty import ASSUMED, FROM_RULES, PERCENTILES, Uncertainty
from ruleengine.studies.variables import stand_ins_used
from ruleengine.tunnel.changes import rivals_of
from ruleengine.tunnel.description import slot_name

FEW_SAMPLES = 1000


def _distribution_text(distribution: Distribution) -> str:
    variable, shape, parameters, _ = distribution
    numbers = [f"{key} {value_text(variable, each).partition(' ')[0]}" for key, each in parameters.items()]
    return with_unit(", ".join([shape, *numbers]), plain_unit(variable.field.unit))


def _percent(share: float) -> str:
    """A chance that is not quite 0 or 1 must not look like it."""
    digits = next(digits for digits in range(1, 9) if share in (0, 1) or 0 < round(100 * share, digits) < 100)
    return f"{100 * share:.{digits}f} %"


def _sampling_error(count: int) -> str:
    return (
        f"sampling alone moves a chance by up to {100 / math.sqrt(count):.1f} points (two standard errors)."
    )


def _findings(study: Study, record: dict[str, Any], distributions: Sequence[Distribution]) -> Iterator[str]:
    count, statistics = record["samples"], record["statistics"][study.result]
    statuses = ", ".join(f"{each:,} {status}" for status, each in record["statuses"].items())
    yield f"{count:,} draws with seed {record['seed']}: {statuses}."
    if levels := statistics["percentiles"]:
        scope = (
            "the draws"
            if statistics["count"] == count
            else f"the {statistics['count']:,} draws that have a result"
        )
        ends = f"{shown(levels['5'])} and {quantity(study.program, study.result, levels['95'])}"
        yield f"Nine in ten of {scope} lie between {ends}; the median is {shown(levels['50'])}."
    for role, name in study.grades.items():
        chances = ", ".join(
            f"{choice} {_percent(share)}" for choice, share in record["chances"][name].items() if share
        )
        yield f"{role.capitalize()}: {chances}."
    if count < FEW_SAMPLES:
        yield f"With so few draws these figures are rough: {_sampling_error(count)} Raise --samples."
    if any(each.origin == ASSUMED for each in distributions):
        yield (
            f"No distribution was stated, so each measured input is drawn within {CHANGE:g} % of its value. "
            "State your own with --distributions or --vary."
        )
    for variable in (each.variable for each in distributions):
        if variable.slot and (rivals := rivals_of(study.tunnel, variable.slot, variable.field)):
            yield f"{variable.name} takes the place of {' and '.join(map(slot_name, rivals))}."


def _spread(study: Study, outcomes: Outcomes, statistics: dict[str, Any]) -> Section:
    program = study.program
    table = [["Result", "Mean", *(f"{level} %" for level in PERCENTILES)]]
    for name, own in statistics.items():
        if not own["count"] and name != study.result:
            continue
        lacking = f" ({own['count']:,} draws)" if own["count"] < len(outcomes) else ""
        levels = [shown(own["percentiles"].get(str(level))) for level in PERCENTILES]
        table.append([column_title(program, name) + lacking, shown(own["mean"]), *levels])
    values, verdicts = outcomes.results[study.result], outcomes.results.get(study.grades.get("verdict", ""))
    bands = class_bands(study.base) if study.result == program.heading.results[0] else []
    own_value, levels_of = study.own.results[study.result], statistics[study.result]["percentiles"]
    chart = partial(
        charts.histogram, values, verdicts, own_value, levels_of, bands, column_title(program, study.result)
    )
    return Section("Percentiles", table=table, chart=chart if levels_of else None)


def _drawn(
    study: Study, distributions: Sequence[Distribution], correlations: Sequence[float | None], count: int
) -> Section:
    used = {definition.name for definition in stand_ins_used(study)}
    table, unused = [["Varied", "Kind", "Distribution", "From", "Correlation"]], []
    for each, correlation in sorted(
        zip(distributions, correlations, strict=True), key=lambda pair: -abs(pair[1] or 0)
    ):
        if each.origin == FROM_RULES and each.variable.name not in used:
            unused.append(each.variable.name)
        else:
            strength = NO_VALUE if correlation is None else f"{round(correlation, 2) + 0.0:+.2f}"
            table.append(
                [each.variable.name, each.variable.kind, _distribution_text(each), each.origin, strength]
            )
    text = "Each is drawn independently. The rank correlation with the result shows what drives its spread; "
    text += f"one below {min(1, 2 / math.sqrt(count)):.2f} in size may be chance."
    notes = (
        [f"Also drawn: {len(unused)} stand-in(s) that the tunnel as it is does not use."] if unused else []
    )
    return Section("What was drawn", text, table, notes, rows_in_terminal=15)


def uncertainty_page(study: Study, found: Uncertainty) -> Page:
    distributions, outcomes, correlations, record = found
    count = len(outcomes)
    sections = [_spread(study, outcomes, record["statistics"])]
    if study.grades:
        table = [["Of", "Outcome", "Chance"]]
        for role, name in study.grades.items():
            table += [[role, choice, _percent(share)] for choice, share in record["chances"][name].items()]
        text = f"Out of all the draws; {_sampling_error(count)}"
        sections.append(Section("Chances", text, table))
    sections.append(_drawn(study, distributions, correlations, count))
    sections += reasons_section("Draws that are provisional, or have no result", outcomes, "draws")
    page = study_page(study, "Uncertainty", list(_findings(study, record, distributions)), record, sections)
    return replace(page, has_result=bool(outcomes.has_result.any()))
