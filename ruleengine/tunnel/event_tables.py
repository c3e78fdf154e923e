"""The rows of a table of events, through the reader of all tables."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ruleengine.common.problems import Location, Problems, fault
from ruleengine.common.words import in_english
from ruleengine.tunnel.description import Event
from ruleengine.tunnel.tables.grid import Cell, Unusable, cell_text, is_number
from ruleengine.tunnel.tables.headings import ColumnHeading, Vocabulary
from ruleengine.tunnel.tables.shape import Block, Table, read_table
from ruleengine.tunnel.tables.totals import Figures, find_totals
from ruleengine.tunnel.values import plain_key

EventRow = tuple[dict[str, Any], Location]

_LABEL, _NUMBERS = "scenario", ("frequency", "victims")
_HEADING = re.compile(r"(.*?)\s*(?:[\[(](.*)[\])])?")
_YEARLY = re.compile(r"(1|events)?/(year|yr)")


def event_rows(path: Path, tell: Callable[[str], None]) -> tuple[list[EventRow], str]:
    """With the separator, if the file is text."""
    vocabulary = Vocabulary(
        lambda text: _split(text)[0] in Event._fields, lambda text: _split(text)[0] == _LABEL
    )
    table, problems = read_table(path, vocabulary), Problems()
    rows = [row for block in table.blocks for row in _rows(table, block, problems)]
    problems.raise_any()
    _refuse_totals(table, rows)
    for note in table.notes:
        tell(f"{path.name}: {note}")
    return rows, table.grid.separator


def _split(text: str) -> tuple[str, str]:
    match = _HEADING.fullmatch(text)
    return (plain_key(match[1]), (match[2] or "").strip()) if match else ("", "")


def _meaning(heading: ColumnHeading) -> tuple[str, list[str]]:
    """The column that a heading names, and all that follows the name."""
    for level in reversed(range(len(heading))):
        name, unit = _split(heading[level])
        if name in Event._fields:
            return name, [each.strip("[]()") for each in (unit, *heading[level + 1 :]) if each]
    return "", []


def _rows(table: Table, block: Block, problems: Problems) -> Iterator[EventRow]:
    at, meanings = table.at(block.line), list(map(_meaning, block.headings))
    names = [name for name, _ in meanings]
    for name in Event._fields:
        if names.count(name) > 1 or (name not in names and name != _LABEL):
            header = ", ".join(map(str, block.headings))
            cause = "is given twice" if name in names else f"is missing; the header has {header}"
            raise fault("bad-header", f"the column '{name}' {cause}", at)
    for unit in meanings[names.index("frequency")][1]:
        if not _YEARLY.fullmatch(in_english(unit)):
            raise fault("wrong-unit", f"frequency is per year, not in {unit}", at)
    unused = set()
    for number, cells in block.rows:
        row, place = table.rows_in_words([number]), Location(str(table.path), number)
        for column, cell in enumerate(cells):
            name = names[column] if column < len(names) else ""
            if name in _NUMBERS and isinstance(cell, Unusable):
                problems.add("not-a-number", f"{row}, {name}: {cell.cause}", place)
            elif column >= len(names) and table.grid.separator and cell_text(cell):
                message = f"{row} has more cells than the header; a decimal comma splits a number in two"
                problems.add("row-length", message, place)
            elif not name and cell_text(cell):
                unused.add(column)
                if (
                    not any(block.headings[column : column + 1])
                    and is_number(cell)
                    and set(names[column - 1 : column]) & {*_NUMBERS}
                ):
                    message = (
                        f"{table.columns_in_words([column])} holds numbers but has no heading; give it one"
                    )
                    raise fault("bad-header", message, at)
        yield dict(zip(names, cells, strict=False)), place
    if unused:
        table.notes.append(f"Not used: {table.columns_in_words(sorted(unused))}.")


def _refuse_totals(table: Table, rows: list[EventRow]) -> None:
    if not rows:
        return
    amounts = np.array([[_roughly(cells.get(name, "")) for name in _NUMBERS] for cells, _ in rows])
    labels = [cell_text(cells.get(_LABEL, "")) for cells, _ in rows]
    # Round frequencies add up by chance, so only a row without the others' label is taken on a single sum.
    is_described = np.array([bool(label) for label in labels]) | (not any(labels))
    figures = Figures(amounts, amounts[:, :0], is_described, np.zeros(len(rows), dtype=bool))
    totals, suspected = find_totals(labels if any(labels) else ["event"] * len(rows), figures)
    for row in totals:
        words = table.rows_in_words([rows[row][1].line])
        raise fault(
            "row-of-totals",
            f"{words} is a total, which would count the events twice; take it out",
            rows[row][1],
        )
    if suspected:
        words = table.rows_in_words(rows[row][1].line for row in suspected)
        table.notes.append(f"Counted as an event, though it adds up the rows beside it: {words}.")


def _roughly(cell: Cell) -> float:
    with suppress(ValueError):
        return float(cell_text(cell).replace(",", "."))
    return np.nan
