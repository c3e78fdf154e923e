"""A sweep as words, tables, a chart and JSON."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from ruleengine.common.numbers import is_close
from ruleengine.reports.studies import charts
from ruleengine.reports.studies.common import axis_label, study_page, value_text
from ruleengine.reports.studies.pages import (
    Page,
    Section,
    column_title,
    grade_cells,
    grade_headings,
    reasons_section,
    shown,
)
from ruleengine.reports.summary import class_bands
from ruleengine.studies.outcomes import Outcomes, RowOutcome
from ruleengine.studies.study import INPUT, Study
from ruleengine.studies.sweep import Sweep, Transition
from ruleengine.tunnel.changes import rivals_of
from ruleengine.tunnel.description import slot_name

CHANGES_IN_WORDS = 6


def _where(found: Sweep, change: Transition) -> str:
    first, bracket = found.variables[0], change.bracket
    if first.field.type == "count":
        return f"from {value_text(first, bracket.low)} to {value_text(first, bracket.high)}"
    return f"at {value_text(first, bracket.at)}"


def _findings(study: Study, found: Sweep) -> Iterator[str]:
    first = found.variables[0]
    for variable in found.variables:
        if variable.slot and (rivals := rivals_of(study.tunnel, variable.slot, variable.field)):
            yield f"{variable.name} takes the place of {' and '.join(map(slot_name, rivals))}."
        if variable.kind != INPUT:
            yield f"{variable.name} changes wherever the rules use it, and so in a reference tunnel too."
    numbers = found.fine.results[study.result][found.fine.has_result]
    if len(numbers) == 0:
        yield "No step has a result."
    elif is_close(numbers.min(), numbers.max()):
        yield f"Here {study.result} does not depend on {' or '.join(each.name for each in found.variables)}."
    for second in found.variables[1:] if first.is_numeric else ():
        swap = f" To seek them along {second.name}, name it first." if second.is_numeric else ""
        yield f"Points of change are sought along {first.name}, for each step of {second.name}.{swap}"
    graded = [change for change in found.changes if change.what != "status"]
    if first.is_numeric and study.grades and len(numbers) and not graded:
        ends = " to ".join(value_text(first, number) for number in found.steps[0][[0, -1]])
        yield f"No change of {' or '.join(study.grades)} was found along {first.name}, from {ends}."
    for change in graded if len(found.variables) == 1 and len(graded) <= CHANGES_IN_WORDS else ():
        statuses = (change.bracket.below.status, change.bracket.above.status)
        doubt = " (provisional)" if "provisional" in statuses else ""
        where = _where(found, change)
        turn = f"the {change.what} goes from {change.before} to {change.after}"
        yield f"As {first.name} rises, {turn} {where}{doubt}."


def _changes(found: Sweep) -> Iterator[Section]:
    others = found.variables[1:]
    table = [
        [*(each.name for each in others), found.variables[0].name, "Change of", "Below", "Above", "Status"]
    ]
    for change in found.changes:
        line, _, _, below, above = change.bracket
        # "provisional" sorts after "assessed", so it is shown if either side is provisional.
        status = "" if change.what == "status" else max(below.status, above.status)
        line_cells = [value_text(each, found.steps[1][line]) for each in others]
        where = _where(found, change).partition(" ")[2]
        table.append([*line_cells, where, change.what, shown(change.before), shown(change.after), status])
    if found.changes:
        yield Section("Points of change", table=table)


def _grid_cell(study: Study, outcome: RowOutcome) -> str:
    if not outcome.results:
        return outcome.status
    grades = [
        shown(outcome.results[name])[: 1 if role == "verdict" else None]
        for role, name in study.grades.items()
    ]
    return " ".join([shown(outcome.results[study.result]), *grades]) + "*" * (outcome.status == "provisional")


def _steps(study: Study, found: Sweep) -> Section:
    program, first = study.program, found.variables[0]
    if len(found.variables) > 1:
        second = found.variables[1]
        table = [[first.name, *(value_text(second, number) for number in found.steps[1])]]
        for number in found.steps[0]:
            cells = [_grid_cell(study, found.fine[found.row(line, number)]) for line in found.lines]
            table.append([value_text(first, number), *cells])
        grades = [
            "its class" if role == "class" else "the first letter of its verdict" for role in study.grades
        ]
        text = f"One column for each {second.name}. {column_title(program, study.result)}"
        return Section("Steps", "; ".join([text, *grades, "* if it is provisional."]), table)
    ratio = program.heading.headline.get("ratio")
    names = list(dict.fromkeys(filter(None, (study.result, ratio))))
    table = [[first.name, *(column_title(program, name) for name in names), *grade_headings(program)]]
    for number in found.steps[0]:
        outcome = found.fine[found.row(0, number)]
        figures = [shown(outcome.results.get(name)) for name in names]
        table.append([value_text(first, number), *figures, *grade_cells(program, outcome)])
    return Section("Steps", table=table)


def _chart(study: Study, found: Sweep) -> Callable[[], str]:
    program, first = study.program, found.variables[0]
    title, verdict = column_title(program, study.result), study.grades.get("verdict", "")
    labels = [
        f"{each.name} {value_text(each, number)}" for each in found.variables[1:] for number in found.steps[1]
    ] or [""]
    if not first.is_numeric:
        bars = [
            charts.Bar(
                f"{value_text(first, number)}, {labels[line]}".strip(", "),
                value,
                shown(value),
                each.results.get(verdict),
                each.status,
            )
            for line in found.lines
            for number in found.steps[0]
            if isinstance(
                value := (each := found.fine[found.row(line, number)]).results.get(study.result), float
            )
        ]
        return partial(charts.bar_chart, bars, title, "The result for each choice")
    is_measure = study.result == program.heading.results[0]
    reference = program.heading.headline.get("reference", "") if is_measure and len(labels) == 1 else ""
    curves = []
    for line, label in enumerate(labels):
        points = {number: found.fine[found.row(line, number)] for number in found.fine_steps.tolist()}
        changes = [change for change in found.changes if change.bracket.line == line]
        for _, low, high, below, above in (change.bracket for change in changes):
            points |= {low: below, high: above}
        ordered = sorted(points.items())
        results = [(number, each.results.get(study.result), each.status) for number, each in ordered]
        marks = [
            (change.bracket.at, change.bracket.above.results[study.result], change.what)
            for change in changes
            if change.what != "status"
        ]
        curves.append(charts.Curve(label or "This tunnel", results, marks))
        if reference:
            beside = [(number, each.results.get(reference), each.status) for number, each in ordered]
            curves.append(charts.Curve(program.definitions[reference].title, beside, []))
    own = (first.own, study.own.results.get(study.result))
    return partial(
        charts.sweep_chart,
        curves,
        own,
        class_bands(study.base) if is_measure else [],
        axis_label(first),
        title,
    )


def _record(found: Sweep) -> dict[str, Any]:
    return {
        "varied": [variable.record() for variable in found.variables],
        "points": [
            {"at": found.at(line, number), **found.fine[found.row(line, number)].record()}
            for line in found.lines
            for number in found.steps[0]
        ],
        "changes": [
            {
                "at": found.at(
                    bracket.line, bracket.high if found.variables[0].field.type == "count" else bracket.at
                ),
                "between": [bracket.low, bracket.high],
                "of": what,
                "below": before,
                "above": after,
            }
            for bracket, what, before, after in found.changes
        ],
    }


def sweep_page(study: Study, found: Sweep) -> Page:
    rows = [found.row(line, number) for line in found.lines for number in found.steps[0]]
    at_steps = Outcomes(found.fine.status[rows], found.fine.reasons[rows], {})
    names = " and ".join(each.name for each in found.variables)
    title = f"{study.program.definitions[study.result].title} against {names}"
    has_result = bool(found.fine.has_result.any())
    chart = [Section(title, chart=_chart(study, found), rows_in_terminal=0)] if has_result else []
    sections = [*chart, *_changes(found), _steps(study, found)]
    sections += reasons_section("Steps that are provisional, or have no result", at_steps, "steps")
    page = study_page(study, "Sweep", list(_findings(study, found)), _record(found), sections)
    return replace(page, has_result=has_result)
