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
    best_of_each_size,
    caveats_of,
    cheapest_reaching,
    nearest_miss,
)
from ruleengine.studies.measures_file import MeasuresFile
from ruleengine.studies.outcomes import Outcomes, note_text
from ruleengine.studies.study import Study

SETS_IN_A_REPORT = 8
LIVES_A_YEAR = "fatalities/year"


def _money(amount: float | None) -> str:
    return NO_VALUE if amount is None else f"{amount:,.0f}" if amount >= 100 else rounded(amount, 3)


def _counts_lives(study: Study) -> bool:
    return study.program.definitions[study.result].unit == LIVES_A_YEAR


def _cost_per_life(study: Study, tried: MeasureSet) -> float | None:
    saves = _counts_lives(study) and not tried.objection and tried.removed is not None and tried.removed > 0
    return tried.yearly_cost / tried.removed if saves and tried.removed else None


def _ratio_name(study: Study) -> list[str]:
    name = study.program.heading.headline.get("ratio")
    return [name] if name and name in study.own.results and name != study.result else []


def _table(
    study: Study, file: MeasuresFile, sets: Sequence[MeasureSet], labels: Sequence[str]
) -> list[list[str]]:
    cost = [] if file.is_catalogue else ["Cost a year"]
    per_life = ["Per life saved"] if cost and _counts_lives(study) else []
    ratio = ["Ratio" for _ in _ratio_name(study)]
    table = [["Measures", *cost, "Result", "Removed", *per_life, *ratio, *grade_headings(study.program)]]
    for each, label in zip(sets, labels, strict=True):
        figures = [*(_money(each.yearly_cost) for _ in cost), shown(each.value), shown(each.removed)]
        figures += [_money(_cost_per_life(study, each)) for _ in per_life]
        figures += [shown(each.outcome.results.get(name)) for name in _ratio_name(study)]
        table.append([label, *figures, *grade_cells(study.program, each.outcome)])
    return table


def _left_by(study: Study, tried: MeasureSet) -> str:
    ratios = "".join(
        f", at a ratio of {shown(tried.outcome.results.get(name))} to the reference"
        for name in _ratio_name(study)
    )
    left = quantity(study.program, study.result, tried.value)
    return f"It leaves {left}{ratios}. Status: {tried.outcome.status}. {tried.outcome.reason}".strip()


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
    if file.is_catalogue:
        return f"The smallest set that makes it {reached} is {cheapest.name}. {_left_by(study, cheapest)}"
    cost = with_unit(_money(cheapest.yearly_cost), file.currency)
    opening = f"The cheapest set that makes it {reached} is {cheapest.name}, at {cost} a year."
    return f"{opening} {_left_by(study, cheapest)}"


def _not_credited(study: Study, sets: Sequence[MeasureSet]) -> list[str]:
    alone = (each for each in sets if len(each.measures) == 1)
    return [each.name for each in alone if not any(_differs(study, each, name) for name in study.own.results)]


def _next_steps(study: Study, sets: Sequence[MeasureSet], nearest: MeasureSet | None) -> Iterator[str]:
    if nearest:
        yield f"The nearest miss is {nearest.name}. {_left_by(study, nearest)}"
    if names := _not_credited(study, sets):
        yield (
            f"This method gives no credit for {', '.join(names)}. To count such a measure, show its "
            "effect in a study of your own, and enter it as an override in a file of measures."
        )


def _differs(study: Study, tried: MeasureSet, name: str) -> bool:
    own, other = study.own.results.get(name), tried.outcome.results.get(name)
    return not is_close(own, other) if isinstance(own, float) and isinstance(other, float) else own != other


def _notes(study: Study, file: MeasuresFile, sets: Sequence[MeasureSet]) -> Iterator[str]:
    alone = [each for each in sets if len(each.measures) == 1]
    for objection in dict.fromkeys(each.objection for each in sets if each.objection):
        first, *others = (each.name for each in sets if each.objection == objection)
        more = f" The same holds for {len(others):,} more set{'s' * (len(others) > 1)}." if others else ""
        yield f"{first} is not offered as a solution: {objection}.{more}"
    for name in _not_credited(study, sets):
        yield f"{name} alone changes no result of this method. That does not show it to be useless."
    yield from (f"{each.name} alone raises the result." for each in alone if (each.removed or 0) < 0)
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
    if file.is_catalogue:
        how = "added one by one, the strongest first" if study.is_slow else "tried in every combination"
        yield f"The measures that lower the result alone are {how}. Those that the tunnel has are left out."
        yield "The built-in measures have no costs. To rank by cost, give a file of your own."
        return
    if not _counts_lives(study):
        yield f"There is no cost per life saved, as {study.result} is not in {LIVES_A_YEAR}."
    yield f"A single cost is spread over the measure's life, at a discount rate of {file.discount_rate:g} %."


def _record(study: Study, file: MeasuresFile, tried: MeasureSet) -> dict[str, Any]:
    return {
        "measures": [measure.name for measure in tried.measures],
        "yearly_cost": None if file.is_catalogue else tried.yearly_cost,
        "removed": tried.removed,
        "cost_per_life_saved": None if file.is_catalogue else _cost_per_life(study, tried),
        "not_offered": tried.objection or None,
        **tried.outcome.record(),
    }


def measures_page(study: Study, file: MeasuresFile, sets: Sequence[MeasureSet], verdict: str) -> Page:
    alone = [each for each in sets if len(each.measures) == 1]
    alone.sort(key=lambda each: -(each.removed or 0) if file.is_catalogue else 0)
    cheapest = cheapest_reaching(study, sets, verdict)
    best = best_of_each_size(sets) if file.is_catalogue else best_for_their_cost(sets)
    nearest = None if cheapest else nearest_miss(study, sets)
    listed = sorted(
        {each.name: each for each in (*best, cheapest, nearest) if each and each.measures}.values(),
        key=lambda each: (each.yearly_cost, len(each.measures)),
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
                file,
                alone,
                [f"{numbered(each)} {each.name}" + " (not offered)" * bool(each.objection) for each in alone],
            ),
            titles,
        )
    ]
    text = f"Of all {len(sets) - 1:,} sets, those that remove more than any "
    text += "smaller one." if file.is_catalogue else "cheaper one."
    text += (
        " The set that is named above is listed too." if nearest or (cheapest and cheapest.measures) else ""
    )
    if listed:
        table = _table(study, file, listed, list(map(numbered, listed)))
        sections.append(Section("In combination", text, table, (), None if file.is_catalogue else chart, 20))
    outcomes = Outcomes.invalid(study.program, len(sets) - 1)
    for row, each in enumerate(sets[1:]):
        outcomes[row] = each.outcome
    sections += reasons_section("Sets that are provisional, or have no result", outcomes, "sets")
    sections.append(Section("Notes", bullets=list(_notes(study, file, sets))))
    caveats = caveats_of(study, cheapest) if cheapest else []
    findings = [_finding(study, file, sets, cheapest, verdict)]
    if cheapest and cheapest.measures:
        findings += [f"With that set: {note_text(note)}" for note in caveats]
    findings += [] if cheapest else _next_steps(study, sets, nearest)
    chosen = cheapest or nearest
    reported = {
        each.name: each for each in (*alone, *listed[-SETS_IN_A_REPORT:], chosen) if each and each.measures
    }
    record = {
        "currency": file.currency,
        "discount_rate": file.discount_rate,
        "verdict": verdict,
        "cheapest": cheapest and _record(study, file, cheapest),
        "cheapest_notes": [note._asdict() | {"text": str(note.text)} for note in caveats],
        "nearest_miss": nearest and _record(study, file, nearest),
        "not_credited": _not_credited(study, sets),
        "sets": [_record(study, file, each) for each in sets[1:]],
        # The chapter of measures in the tunnel's own report is written from this alone.
        "summary": {
            "built_in": file.is_catalogue,
            "currency": file.currency,
            "verdict": verdict,
            "count": len(sets) - 1,
            "titles": {measure.name: measure.title or measure.name for measure in file.measures},
            "best": chosen and [measure.name for measure in chosen.measures],
            "reaches": cheapest is not None,
            "in_doubt": bool(cheapest and cheapest.measures and caveats),
            "not_credited": _not_credited(study, sets),
            "sets": [_record(study, file, each) for each in reported.values() if not each.objection],
        },
    }
    return study_page(study, "Safety measures", findings, record, sections)
