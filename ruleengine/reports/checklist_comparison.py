"""The checklists' part of a comparison: their verdicts, and the grid of requirement against country."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.messages import joined, rule_text, say
from ruleengine.reports.requirement_grid import (
    ABSENT,
    GridRow,
    RequirementGrid,
    checklists_among,
    requirement_grid,
)
from ruleengine.reports.summary import headline_of, why_no_answer
from ruleengine.reports.terminal import bullet, columns, note_lines
from ruleengine.studies.comparison import address_of
from ruleengine.tunnel.description import Note

CLAUSES_IN_FULL = 3
MARKS = {
    "met": "met",
    "not-met": "FAIL",
    "unknown": "?",
    "judgement": "judge",
    "not-applicable": "n/a",
    ABSENT: "–",
}
LEGEND = (
    "FAIL: not met. ?: a fact is missing. judge: for the engineer to judge. n/a: does not apply here. "
    "–: not in that list."
)
NO_DIFFERENCE = say("No requirement comes out differently for this tunnel.")


class ChecklistSummary(NamedTuple):
    country: str
    method: str
    unmet: str
    verdict: str
    status: str
    why_not: str


class ChecklistComparison(NamedTuple):
    """Plain text throughout, so that each format only has to lay it out."""

    summaries: list[ChecklistSummary]
    grid: RequirementGrid
    headings: list[str]  # of the grid's columns
    failures: list[str]  # what each country asks where the grid says that it is not met
    notes: list[Note]  # each once, led by the methods that have it

    @property
    def table(self) -> list[list[str]]:
        rows = [[row.topic, *(MARKS[cell.outcome] for cell in row.cells)] for row in self.grid.rows]
        return [["Requirement", *self.headings], *rows]

    @property
    def common_failures(self) -> str:
        return common_failures(self.grid)


def common_failures(grid: RequirementGrid) -> str:
    topics = joined(map(rule_text, grid.failed_everywhere), "; ")
    return say("Not met under any of these lists: {topics}.", topics=topics) if topics else ""


def compare_checklists(assessments: Sequence[Assessment]) -> ChecklistComparison:
    checklists = checklists_among(assessments)
    ids = Counter(each.program.heading.id for each in checklists)
    labels = {
        id(each): address_of(each) if ids[each.program.heading.id] > 1 else each.program.heading.id
        for each in checklists
    }
    grid = requirement_grid(checklists)
    codes = [each.program.heading.country for each in grid.columns]
    headings = [
        code.upper() if codes.count(code) == 1 else labels[id(each)]
        for code, each in zip(codes, grid.columns, strict=True)
    ]
    return ChecklistComparison(
        [_summary(each, labels[id(each)]) for each in checklists],
        grid,
        headings,
        [text for row in grid.rows for text in _failures(row, headings)],
        _merged_notes(checklists, labels),
    )


def _summary(assessment: Assessment, label: str) -> ChecklistSummary:
    headline = headline_of(assessment)
    measure = headline.get("measure")
    if measure and isinstance(measure.value, list) and len(measure.value) > CLAUSES_IN_FULL:
        measure = measure._replace(text=f"{len(measure.value)} requirements")
    return ChecklistSummary(
        assessment.program.heading.country_name,
        label,
        measure.quantity if measure else "–",
        headline["verdict"].text if "verdict" in headline else "–",
        assessment.status,
        why_no_answer(assessment),
    )


def _failures(row: GridRow, headings: list[str]) -> Iterator[str]:
    places: dict[str, list[str]] = {}
    for heading, cell in zip(headings, row.cells, strict=True):
        for item in cell.items if cell.outcome == "not-met" else ():
            places.setdefault(item.title, []).append(f"{heading} {item.clause}")
    return (f"Not met: {title} [{'; '.join(clauses)}]" for title, clauses in places.items())


def _merged_notes(checklists: list[Assessment], labels: dict[int, str]) -> list[Note]:
    holders: dict[tuple[str, str], dict[str, str | None]] = {}
    for assessment in checklists:
        for note in assessment.notes:
            # Each list ignores other fields. The method's own result names them.
            if note.code not in ("field-ignored", "fact-unused"):
                holders.setdefault((note.code, note.text), {})[labels[id(assessment)]] = note.clause
    merged = []
    for (code, text), clauses in holders.items():
        who = "Every list" if len(clauses) == len(checklists) > 1 else ", ".join(clauses)
        clause, *others = set(clauses.values())
        merged.append(Note(code, None if others else clause, f"{who}: {text}"))
    return merged


def checklists_text(assessments: Sequence[Assessment]) -> Iterator[str]:
    compared = compare_checklists(assessments)
    if not compared.summaries:
        return
    yield "\nMinimum requirements"
    heading = ("Country", "Method", "Not met", "Verdict", "Status")
    yield from columns([heading, *(summary[: len(heading)] for summary in compared.summaries)])
    if len(compared.grid.columns) > 1:
        yield "\nWhere the countries differ for this tunnel"
        if compared.grid.rows:
            yield from (*columns(compared.table), "", bullet(LEGEND), *map(bullet, compared.failures))
        else:
            yield bullet(NO_DIFFERENCE)
        yield from [bullet(compared.common_failures)] if compared.common_failures else ()
    needs = [f"{each.method}: {each.why_not}" for each in compared.summaries if each.status == "needs-input"]
    if needs or compared.notes:
        yield "\nNotes on the minimum requirements"
        yield from (*map(bullet, needs), *note_lines(compared.notes))


def checklists_report(assessments: Sequence[Assessment]) -> dict[str, Any]:
    return {"checklists": compare_checklists(assessments), "legend": LEGEND, "no_difference": NO_DIFFERENCE}
