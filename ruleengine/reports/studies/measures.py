"""The trial of safety measures as words, tables, a chart and JSON."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations
from typing import Any

from ruleengine.common.numbers import is_close, rounded, with_unit
from ruleengine.reports.studies import charts
from ruleengine.reports.studies.common import study_page
from ruleengine.reports.studies.pages import (
    NO_VALUE,
    Page,
    Section,
    column_title,
    grade_cells,
    grade_headings,
    quantity,
    reasons_section,
    shown,
)
from ruleengine.studies.measures import (
    MeasureSet,
    are_alternatives,
    best_for_their_cost,
    caveats_of,
    cheapest_reaching,
)
from ruleengine.studies.measures_file import MeasuresFile
from ruleengine.studies.outcomes import Outcomes, note_text
from ruleengine.studies.study import Study

LIVES_A_YEAR = "fatalities/year"


def _money(amount: float | None) -> str:
    return NO_VALUE if amount is None else f"{amount:,.0f}" if amount >= 100 else rounded(amount, 3)


def _counts_lives(study: Study) -> bool:
    return study.program.definitions[study.result].unit == LIVES_A_YEAR


def _cost_per_life(study: Study, tried: MeasureSet) -> float | None:
    saves = _counts_lives(study) and not tried.objection and tried.removed is not None and tried.removed > 0
    return tried.yearly_cost / tried.removed if saves and tried.removed else None


def _table(study: Study, sets: Sequence[MeasureSet], labels: Sequence[str]) -> list[list[str]]:
    per_life = ["Per life saved"] if _counts_lives(study) else []
    table = [["Measures", "Cost a year", "Result", "Removed", *per_life, *grade_headings(study.program)]]
    for each, label in zip(sets, labels, strict=True):
        figures = [_money(each.yearly_cost), shown(each.value), shown(each.removed)]
        figures += [_money(_cost_per_life(study, each)) for _ in per_life]
        table.append([label, *figures, *grade_cells(study.program, each.outcome)])
    return table


def _finding(
    study: Study, file: MeasuresFile, sets: Sequence[MeasureSet], cheapest: MeasureSet | None, verdict: str
) -> str:
    if "verdict" not in study.grades:
        return f"{study.program.heading.id} gives this tunnel no verdict to reach."
    if cheapest is None:
        if any(each.objection for each in sets):
            return f"No set of measures that can be offered makes the tunnel {verdict}. See the notes."
        lacking = sum(each.value is None for each in sets)
        rest = f"; {lacking:,} of them have no result" if lacking else ""
        return f"None of the {len(sets) - 1:,} sets of measures makes the tunnel {verdict}{rest}."
    reached = cheapest.outcome.results[study.grades["verdict"]]
    if not cheapest.measures:
        return f"The tunnel needs no measure to be {reached}."
    cost = with_unit(_money(cheapest.yearly_cost), file.currency)
    return (
        f"The cheapest set that makes it {reached} is {cheapest.name}, "
        f"at {cost} a year. It leaves {quantity(study.program, study.result, cheapest.value)}. "
        f"Status: {cheapest.outcome.status}. {cheapest.outcome.reason}"
    ).strip()


def _differs(study: Study, tried: MeasureSet, name: str) -> bool:
    own, other = study.own.results.get(name), tried.outcome.results.get(name)
    return not is_close(own, other) if isinstance(own, float) and isinstance(other, float) else own != other


def _notes(study: Study, file: MeasuresFile, sets: Sequence[MeasureSet]) -> Iterator[str]:
    alone = [each for each in sets if len(each.measures) == 1]
    for objection in dict.fromkeys(each.objection for each in sets if each.objection):
        first, *others = (each.name for each in sets if each.objection == objection)
        more = f" The same holds for {len(others):,} more set{'s' * (len(others) > 1)}." if others else ""
        yield f"{first} is not offered as a solution: {objection}.{more}"
    for each in alone:
        if not any(_differs(study, each, name) for name in study.own.results):
            yield f"{each.name} alone changes no result of this method. That does not show it to be useless."
        elif each.removed is not None and each.removed < 0:
            yield f"{each.name} alone raises the result."
    for measure in file.measures:
        for method, own in measure.changes.requests.items():
            for name, request in own.overrides.items():
                yield f"{measure.name} overrides {name} of {method} with {request.value}: {request.reason}"
    if pairs := [
        f"{one.name} and {other.name}"
        for one, other in combinations(file.measures, 2)
        if are_alternatives(one, other)
    ]:
        yield f"Never combined, as they set the same thing: {'; '.join(pairs)}."
    reference = study.program.heading.headline.get("reference", "")
    if moved := [each.name for each in alone if each.outcome.results and _differs(study, each, reference)]:
        yield f"The reference changes too with {', '.join(moved)}, so the verdict need not follow the result."
    if not _counts_lives(study):
        yield f"There is no cost per life saved, as {study.result} is not in {LIVES_A_YEAR}."
    yield f"A single cost is spread over the measure's life, at a discount rate of {file.discount_rate:g} %."


def _record(study: Study, tried: MeasureSet) -> dict[str, Any]:
    return {
        "measures": [measure.name for measure in tried.measures],
        "yearly_cost": tried.yearly_cost,
        "removed": tried.removed,
        "cost_per_life_saved": _cost_per_life(study, tried),
        "not_offered": tried.objection or None,
        **tried.outcome.record(),
    }


def measures_page(study: Study, file: MeasuresFile, sets: Sequence[MeasureSet], verdict: str) -> Page:
    alone = [each for each in sets if len(each.measures) == 1]
    cheapest, best = cheapest_reaching(study, sets, verdict), best_for_their_cost(sets)
    listed = sorted(
        {each.name: each for each in (*best, cheapest) if each and each.measures}.values(),
        key=lambda each: each.yearly_cost,
    )
    numbers = {measure.name: str(number) for number, measure in enumerate(file.measures, 1)}

    def numbered(tried: MeasureSet) -> str:
        return "+".join(numbers[measure.name] for measure in tried.measures)

    title = column_title(study.program, study.result)
    units = f"{title}." + (f" Costs are in {file.currency}." if file.currency else "")
    points = [
        charts.CostPoint(
            numbered(each) or "as it is",
            each.yearly_cost,
            each.value,
            each.outcome.results.get(study.grades.get("verdict", "")),
            any(each is other for other in best),
            each is cheapest,
        )
        for each in sets
        if each.value is not None and not each.objection
    ]
    chart = partial(charts.cost_chart, points, ", ".join(filter(None, ("Cost a year", file.currency))), title)
    titles = [f"{numbers[each.name]}: {each.title}" for each in file.measures if each.title]
    sections = [
        Section(
            "Each alone",
            units,
            _table(
                study,
                alone,
                [f"{numbered(each)} {each.name}" + " (not offered)" * bool(each.objection) for each in alone],
            ),
            titles,
        )
    ]
    text = f"Of all {len(sets) - 1:,} sets, those that remove more than any cheaper one"
    text += ", and the cheapest that reaches the verdict." if cheapest and cheapest.measures else "."
    if listed:
        sections.append(
            Section("In combination", text, _table(study, listed, list(map(numbered, listed))), (), chart, 20)
        )
    outcomes = Outcomes.invalid(study.program, len(sets) - 1)
    for row, each in enumerate(sets[1:]):
        outcomes[row] = each.outcome
    sections += reasons_section("Sets that are provisional, or have no result", outcomes, "sets")
    sections.append(Section("Notes", bullets=list(_notes(study, file, sets))))
    caveats = caveats_of(study, cheapest) if cheapest else []
    findings = [_finding(study, file, sets, cheapest, verdict)]
    if cheapest and cheapest.measures:
        findings += [f"With that set: {note_text(note)}" for note in caveats]
    record = {
        "currency": file.currency,
        "discount_rate": file.discount_rate,
        "verdict": verdict,
        "cheapest": cheapest and _record(study, cheapest),
        "cheapest_notes": [note._asdict() for note in caveats],
        "sets": [_record(study, each) for each in sets[1:]],
    }
    return study_page(study, "Safety measures", findings, record, sections)
