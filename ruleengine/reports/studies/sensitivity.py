"""A sensitivity study as words, tables, a chart and JSON."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from ruleengine.reports.studies import charts
from ruleengine.reports.studies.common import study_page, value_text
from ruleengine.reports.studies.pages import (
    NO_VALUE,
    Page,
    Section,
    column_title,
    grade_text,
    quantity,
    shown,
)
from ruleengine.studies.sensitivity import Sensitivity, Swing
from ruleengine.studies.study import STAND_IN, Study

BARS, BARS_IN_TERMINAL = 20, 15


def _other_grades(study: Study, swing: Swing) -> list[str]:
    """The classes, verdicts and statuses that differ from the tunnel's own."""
    found = []
    for outcome in swing.samples.values():
        for role, name in study.grades.items() if outcome.results else ():
            if outcome.results[name] != study.own.results[name]:
                found.append(grade_text(role, outcome.results[name]))
        found += [outcome.status] * (outcome.status != study.own.status)
    return list(dict.fromkeys(found))


def _findings(study: Study, swings: Sequence[Swing]) -> Iterator[str]:
    if (top := swings[0]).size:
        ends = f"{shown(top.least)} to {quantity(study.program, study.result, top.most)}"
        yield f"The result moves most with {top.span.variable.name}: from {ends}."
    for role, name in study.grades.items():
        causes = [
            swing.span.variable.name
            for swing in swings
            if any(
                each.results and each.results[name] != study.own.results[name]
                for each in swing.samples.values()
            )
        ]
        yield (
            f"The {role} changes with {', '.join(causes)}."
            if causes
            else f"The {role} holds in every trial that has a result."
        )


def _tornado(study: Study, swings: Sequence[Swing], explanation: str) -> Section:
    own: Any = study.own.results[study.result]
    table = [["Varied", "Kind", "Range", "Result at low", "At high", "Swing", "Can become"]]
    bars = []
    for swing in swings:
        (low, at_low), *_, (high, at_high) = [*swing.samples.items()] * 2
        variable, ends = swing.span.variable, [each.results.get(study.result) for each in (at_low, at_high)]
        between = f"{value_text(variable, low).partition(' ')[0]} to {value_text(variable, high)}"
        size = f"{100 * swing.size / abs(own):.1f} %" if own else NO_VALUE
        table.append(
            [
                variable.name,
                variable.kind,
                between,
                *map(shown, ends),
                size,
                ", ".join(_other_grades(study, swing)),
            ]
        )
        if swing.size:
            label = f"{variable.name}{' (stand-in)' * (variable.kind == STAND_IN)}, {between}"
            bars.append(charts.TornadoBar(label, ends[0], ends[1], swing.least, swing.most))
    chart = partial(charts.tornado_chart, bars[:BARS], own, column_title(study.program, study.result))
    return Section("One at a time", explanation, table, (), chart if bars else None, BARS_IN_TERMINAL)


def sensitivity_page(study: Study, found: Sensitivity) -> Page:
    swings = found.swings
    moving = [swing for swing in swings if swing.size or _other_grades(study, swing)]
    explanation = (
        f"{column_title(study.program, study.result)}. The swing is the highest result less the lowest, "
        "against the tunnel's own. A rule value changes in a reference tunnel too."
    )
    notes = [
        f"No result for {swing.span.variable.name} {value_text(swing.span.variable, failed[0][0])}: "
        + failed[0][1].reason
        for swing in swings
        if (failed := [each for each in swing.samples.items() if not each[1].results])
    ]
    if still := [
        swing.span.variable.name for swing in swings if not (swing.size or _other_grades(study, swing))
    ]:
        notes.append(f"No effect: {', '.join(still)}.")
    if left_out := found.inputs_left_out:
        notes.append(f"Not varied, as they have no range around their value: {', '.join(left_out)}.")
    if found.leaves_out_rule_values:
        notes.append("Rule values were not varied, as each trial is a simulation. Name some with --vary.")
    sections = [_tornado(study, moving, explanation)] if moving else []
    sections += [Section("Notes", bullets=notes)] if notes else []
    names = [(swing.span.variable.name, swing.span.variable.field.title) for swing in swings]
    sections.append(
        Section("What the names stand for", table=[("Name", "Meaning"), *sorted(names)], rows_in_terminal=0)
    )
    record = [
        swing.span.variable.record()
        | {
            "swing": swing.size,
            "points": [
                {"at": swing.span.variable.value(number), **each.record()}
                for number, each in swing.samples.items()
            ],
        }
        for swing in swings
    ]
    return study_page(study, "Sensitivity", list(_findings(study, swings)), {"varied": record}, sections)
