"""The table of results, as CSV or XLSX. A user's text stays text: no cell becomes a formula."""

import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ruleengine.common.files import write_output
from ruleengine.common.problems import Location, fault
from ruleengine.inventory.table import Inventory
from ruleengine.studies.inventory import MethodRun

MAX_WORKSHEET_ROWS, MAX_CELL_LETTERS = 1_048_576, 32_767

_FORMULA_SIGNS = ("=", "+", "-", "@", "\t", "\r")
_NEGATIVE_NUMBER = re.compile(r"-[0-9.,]+")
# A spreadsheet that splits on ; or tabs would otherwise find a formula within a name.
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

Table = list[tuple[str, list[Any]]]  # by column; None is a blank


def write_results(path: Path, inventories: Sequence[Inventory], runs: Sequence[MethodRun]) -> None:
    table = list(_columns(inventories, runs))
    write_output(path, _workbook(table, path) if path.suffix.lower() == ".xlsx" else _csv(table))


def _columns(inventories: Sequence[Inventory], runs: Sequence[MethodRun]) -> Iterator[tuple[str, list[Any]]]:
    first = inventories[0]
    own: Table = []
    for run in runs:
        prefix = f"{run.label}." if len(runs) > 1 else ""
        own.append((f"{prefix}status", run.outcomes.status.tolist()))
        for name, values in run.outcomes.results.items():
            cells = np.where(values != values, np.array(None), values).tolist()
            is_plain = values.dtype != object or set(map(type, cells)) <= {str, type(None)}
            own.append((prefix + name, cells if is_plain else list(map(_plain, cells))))
        if (ranks := run.ranks) is not None:
            own.append((f"{prefix}rank", [int(rank) if rank == rank else None for rank in ranks.tolist()]))
        own.append((f"{prefix}reason", run.outcomes.reasons.tolist()))
    notes = [""] * len(first.lines)
    for row in {row for inventory in inventories for row in inventory.remarks}:
        notes[row] = " ".join(
            dict.fromkeys(text for each in inventories for text in each.remarks.get(row, ()))
        )
    taken = {"name", "notes", *(heading for heading, _ in own)}
    yield "name", first.names
    yield from (
        (f"input.{heading}" if heading in taken else heading, cells) for heading, cells in first.kept.items()
    )
    yield from own
    yield "notes", notes


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return (
            "; ".join(value) or "none" if all(isinstance(item, str) for item in value) else json.dumps(value)
        )
    return ("yes" if value else "no") if isinstance(value, bool) else value


def _inert(text: str) -> str:
    is_live = text.lstrip(" ").startswith(_FORMULA_SIGNS) and not _NEGATIVE_NUMBER.fullmatch(text)
    text = f"'{text}" if is_live else text
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _as_texts(cells: list[Any]) -> Iterable[str]:
    """Each distinct text is quoted once: `csv` would search a long reason anew in every row."""
    kinds = set(map(type, cells)) - {type(None)}
    if str not in kinds:
        return ["" if cell is None else repr(cell) for cell in cells]
    if kinds == {str}:
        return map({cell: _inert(cell or "") for cell in set(cells)}.__getitem__, cells)
    return ["" if cell is None else _inert(cell) if type(cell) is str else repr(cell) for cell in cells]


def _csv(table: Table) -> bytes:
    columns = [[_inert(heading), *_as_texts(cells)] for heading, cells in table]
    lines = map(",".join, zip(*columns, strict=True))
    text = "\r\n".join([*lines, ""])
    # Without the byte order mark, Excel takes the file for a local code page and garbles the accents.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", "backslashreplace")


def _workbook(table: Table, path: Path) -> bytes:
    import openpyxl  # slow to import
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    longest = [
        max(len(cell) if isinstance(cell, str) else 10 for cell in [heading, *cells])
        for heading, cells in table
    ]
    if len(table[0][1]) >= MAX_WORKSHEET_ROWS or max(longest) > MAX_CELL_LETTERS:
        raise fault(
            "too-large", "the results are more than a worksheet holds; write a .csv", Location(str(path))
        )
    book = openpyxl.Workbook(write_only=True)
    sheet: Any = book.create_sheet("Results")
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(table))}{len(table[0][1]) + 1}"
    for position, letters in enumerate(longest, 1):
        sheet.column_dimensions[get_column_letter(position)].width = min(letters, 50) + 3

    def as_text(text: str) -> Any:
        cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub("\ufffd", text))
        cell.data_type = "s"
        return cell

    def stored(cell: Any) -> Any:
        if not isinstance(cell, str):
            return cell
        return as_text(cell) if cell.startswith(("=", "#")) or _NOT_IN_XML.search(cell) else cell or None

    headings = [as_text(heading) for heading, _ in table]
    for heading in headings:
        heading.font = Font(bold=True)
    sheet.append(headings)
    for row in zip(*(cells for _, cells in table), strict=True):
        sheet.append([stored(cell) for cell in row])
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
