"""The results of an inventory as a table that can be sorted, a page at a time."""

import math
from typing import Any, NamedTuple

from ruleengine.backends.trace.assessment import Shown
from ruleengine.common.numbers import brief
from ruleengine.inventory.table import Inventory
from ruleengine.language.program import Definition
from ruleengine.reports.assessment.context import NO_VALUE, STATUS_WORDS, VERDICT_TONES
from ruleengine.reports.inventory_document import reason_of
from ruleengine.reports.translation.translator import Translator
from ruleengine.studies.inventory import MethodRun

ROWS_ON_A_PAGE = 100


class ResultCell(NamedTuple):
    order: Any  # A number or a text. A cell with None sorts last, either way.
    text: str
    tone: str = ""


class ResultRow(NamedTuple):
    cells: dict[str, ResultCell]
    reason: str


class ResultTable(NamedTuple):
    headings: dict[str, str]
    rows: list[ResultRow]

    @property
    def pages(self) -> int:
        return math.ceil(len(self.rows) / ROWS_ON_A_PAGE)

    def page(self, number: int, column: str, is_descending: bool) -> list[ResultRow]:
        filled = (row for row in self.rows if row.cells[column].order is not None)
        rows = sorted(filled, key=lambda row: row.cells[column].order, reverse=is_descending)
        rows += [row for row in self.rows if row.cells[column].order is None]
        return rows[(number - 1) * ROWS_ON_A_PAGE : number * ROWS_ON_A_PAGE]


def result_table(inventory: Inventory, run: MethodRun, translate: Translator) -> ResultTable:
    heading = run.program.heading
    names = {"measure": heading.results[0], **heading.headline}
    roles = [role for role in ("measure", "class", "ratio", "verdict") if role in names]
    shown = {role: run.program.definitions[names[role]] for role in roles}
    headings = {"line": translate.say("Row"), "name": translate.say("Tunnel")}
    for role, definition in shown.items():
        headings[role] = ", ".join(
            filter(None, (translate(definition.title), translate.unit(definition.unit)))
        )
    statuses = {
        name: ResultCell(place, translate(word)) for place, (name, word) in enumerate(STATUS_WORDS.items())
    }
    rows = []
    for row, (name, line) in enumerate(zip(inventory.names, inventory.lines, strict=True)):
        outcome = run.outcomes[row]
        cells = {"line": ResultCell(line, str(line)), "name": ResultCell(name.casefold() or None, name)}
        cells |= {
            role: _cell(each, outcome.results.get(each.name), translate) for role, each in shown.items()
        }
        notes = [
            reason_of(inventory, run, row, translate),
            *map(translate.message, inventory.remarks.get(row, ())),
        ]
        rows.append(ResultRow(cells | {"status": statuses[outcome.status]}, " ".join(notes).strip()))
    return ResultTable(headings | {"status": translate.say("Status")}, rows)


def _cell(definition: Definition, value: Shown, translate: Translator) -> ResultCell:
    if value is None:
        return ResultCell(None, NO_VALUE)
    if isinstance(value, list):
        return ResultCell(len(value), str(len(value)))
    if isinstance(value, bool):
        return ResultCell(value, translate("yes" if value else "no"))
    if isinstance(value, str):
        # Nobody has looked for the notes beside this verdict, so it is never shown in green.
        tone = VERDICT_TONES.get(value, "").replace("good", "")
        return ResultCell([*definition.choices, value].index(value), translate(value), tone)
    return ResultCell(value, translate.number(brief(value)))
