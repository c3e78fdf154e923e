"""Several checklists for one tunnel: which requirements come out differently in which country."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.problems import InputError
from ruleengine.language.program import Program
from ruleengine.reports.checklist import Item, checklist_of
from ruleengine.studies.comparison import address_of

ABSENT = "absent"
_WORST_FIRST = ("not-met", "unknown", "judgement", "met", "not-applicable")


class GridCell(NamedTuple):
    outcome: str  # a requirement's outcome, or ABSENT where the list has nothing on the topic
    items: list[Item]  # the requirements on the topic that have this outcome


class GridRow(NamedTuple):
    topic: str
    cells: list[GridCell]


class RequirementGrid(NamedTuple):
    columns: list[Assessment]
    rows: list[GridRow]  # only those in which the columns differ
    failed_everywhere: list[str]  # topics


def is_checklist(assessment: Assessment) -> bool:
    """A checklist's measure is a list of its requirements. Every other method measures a risk."""
    return lists_requirements(assessment.program)


def lists_requirements(program: Program) -> bool:
    return bool(program.requirements) and program.definitions[program.heading.results[0]].is_list


def checklists_among(assessments: Sequence[Assessment]) -> list[Assessment]:
    """Once any checklist is compared, the minimum requirements behind each risk method join it."""
    found = {address_of(each): each for each in assessments if is_checklist(each)}
    for assessment in assessments if found else ():
        # A note beside the risk method's verdict tells of a refusal.
        with suppress(InputError):
            if not is_checklist(assessment) and (minimum := assessment.minimum):
                found.setdefault(address_of(minimum), minimum)
    return sorted(found.values(), key=lambda each: each.program.heading.country_name)


def requirement_grid(checklists: Sequence[Assessment]) -> RequirementGrid:
    columns = [each for each in checklists if each.results]
    rows = list(_rows(columns)) if len(columns) > 1 else []
    return RequirementGrid(
        columns,
        [row for row in rows if _differs(row)],
        [row.topic for row in rows if all(cell.outcome == "not-met" for cell in row.cells)],
    )


def _rows(columns: Sequence[Assessment]) -> Iterator[GridRow]:
    """A requirement with no topic meets those of the same name, as it has in every list that inherits it."""
    titles: dict[str, str] = {}
    members: dict[str, list[list[Item]]] = {}
    for position, assessment in enumerate(columns):
        for item in checklist_of(assessment):
            name = item.node.key.name
            topic = assessment.program.requirements[name].topic
            titles.setdefault(topic or name, topic or item.title)
            members.setdefault(topic or name, [[] for _ in columns])[position].append(item)
    return (GridRow(titles[key], list(map(_cell, lists))) for key, lists in members.items())


def _cell(items: list[Item]) -> GridCell:
    outcome = min((item.outcome for item in items), key=_WORST_FIRST.index, default=ABSENT)
    return GridCell(outcome, [item for item in items if item.outcome == outcome])


def _differs(row: GridRow) -> bool:
    """Whether the tunnel fares better in one country than in another.

    A requirement that is met costs as little as one that does not apply. That a list is silent on a topic,
    or leaves it to judgement, matters only where another list is not met.
    """
    outcomes = {"met" if cell.outcome == "not-applicable" else cell.outcome for cell in row.cells}
    return len(outcomes if "not-met" in outcomes else outcomes - {ABSENT, "judgement"}) > 1


def grid_record(assessments: Sequence[Assessment]) -> list[dict[str, Any]]:
    grid = requirement_grid(checklists_among(assessments))
    addresses = list(map(address_of, grid.columns))
    return [
        {
            "topic": row.topic,
            "methods": {
                address: {"outcome": cell.outcome, "clauses": [item.clause for item in cell.items]}
                for address, cell in zip(addresses, row.cells, strict=True)
            },
        }
        for row in grid.rows
    ]
