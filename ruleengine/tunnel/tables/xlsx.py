"""The worksheets of an XLSX file, in its usual or its Strict form."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple
from xml.etree.ElementTree import iterparse

import openpyxl
from openpyxl.utils import coordinate_to_tuple, range_boundaries

from ruleengine.tunnel.tables.grid import Area, Cell, CellGrid, date_cell, uncalculated
from ruleengine.tunnel.tables.number_formats import by_format

_STRICT = b"http://purl.oclc.org/ooxml/"
_USUAL_NAMES = {
    b"spreadsheetml/main": b"spreadsheetml/2006/main",
    b"officeDocument/relationships": b"officeDocument/2006/relationships",
}
_BEYOND_VALUES = re.compile(rb"<(?:\w+:)?(?:f[ >/]|mergeCell )|hidden=.[1t]")
_STALE = re.compile(rb"fullCalcOnLoad=.[1t]|calcMode=.manual")
_YES = ("1", "true")


class _CellFormula(NamedTuple):
    row: int
    column: int  # from 1
    text: str
    stored: str | None


def grids_of(archive: zipfile.ZipFile, content: bytes) -> list[CellGrid]:
    if _STRICT in archive.read("_rels/.rels"):
        content = _in_usual_form(archive)
    is_stale = any(
        _STALE.search(archive.read(name)) for name in archive.namelist() if name.endswith("book.xml")
    )
    second_opinion, grids = _SecondOpinion(content), []
    with warnings.catch_warnings(action="ignore"):
        for sheet in openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
            grids.append(grid := _values_of(sheet))
            with sheet._get_source() as source:  # type: ignore[attr-defined]
                markup = source.read()
            for formula in _read_markup(markup, grid) if _BEYOND_VALUES.search(markup) else ():
                if formula.stored is None or is_stale or formula.stored in ("0", "0.0"):
                    _check(formula, grid, second_opinion.value(grid.title, formula))
    return grids


def _in_usual_form(archive: zipfile.ZipFile) -> bytes:
    """The Strict form has the same parts under other namespaces, which openpyxl does not know."""
    with zipfile.ZipFile(content := io.BytesIO(), "w") as usual:
        for name in archive.namelist():
            part = archive.read(name)
            for strict, own in _USUAL_NAMES.items():
                part = part.replace(_STRICT + strict, b"http://schemas.openxmlformats.org/" + own)
            usual.writestr(name, part.replace(b' conformance="strict"', b""))
    return content.getvalue()


def _values_of(sheet: Any) -> CellGrid:
    sheet.reset_dimensions()  # some programs record too small a range
    rows = [(number, [_cell(cell) for cell in cells]) for number, cells in enumerate(sheet.iter_rows(), 1)]
    return CellGrid(rows, sheet.title, is_hidden=sheet.sheet_state != "visible")


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None or isinstance(value, bool | str):
        return "" if value is None else value
    if isinstance(value, int | float):
        return by_format(float(value), cell.number_format)
    return date_cell(str(value).removesuffix(" 00:00:00"))


def _read_markup(markup: bytes, grid: CellGrid) -> Iterator[_CellFormula]:
    """The fast reader of openpyxl passes over formulas, merged cells and what is hidden."""
    row = 0
    for _, element in iterparse(io.BytesIO(markup)):
        tag = element.tag.rpartition("}")[2]
        if tag == "mergeCell":
            left, top, right, bottom = (bound or 1 for bound in range_boundaries(element.attrib["ref"]))
            grid.merged.append(Area(top, bottom, left - 1, right - 1))
        elif tag == "col" and element.get("hidden") in _YES:
            grid.hidden_columns.update(
                range(16_384)[int(element.attrib["min"]) - 1 : int(element.attrib["max"])]
            )
        elif tag == "row":
            row, column = int(element.get("r", row + 1)), 0
            if element.get("hidden") in _YES:
                grid.hidden_rows.add(row)
            for cell in element:
                column = coordinate_to_tuple(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
                if len(cell) and cell[0].tag.endswith("}f"):
                    stored = "".join(text for part in cell[1:] for text in part.itertext())
                    is_stored = stored or (cell.get("t") == "str" and len(cell) > 1)
                    yield _CellFormula(row, column, f"={cell[0].text or '…'}", stored if is_stored else None)
            element.clear()


class _SecondOpinion:
    """Calculates the workbook, if one of its stored values is in doubt."""

    def __init__(self, content: bytes) -> None:
        self._content = content

    @cached_property
    def _book(self) -> Any:
        import formualizer

        try:
            book = formualizer.Workbook.from_bytes(self._content)
            book.evaluate_all()
        except Exception:  # It does not know all that a spreadsheet program does.
            return None
        return book

    def value(self, sheet: str, formula: _CellFormula) -> Any:
        """None if the formula cannot be calculated here."""
        value = self._book and self._book.get_value(sheet, formula.row, formula.column)
        return value if isinstance(value, str | float | int) else None


def _check(formula: _CellFormula, grid: CellGrid, calculated: Any) -> None:
    """A program that writes formulas without calculating them stores 0 or nothing."""
    cells, stored = grid.rows[formula.row - 1][1], formula.stored
    cells += [""] * (formula.column - len(cells))
    if calculated == "":
        cells[formula.column - 1] = ""
    elif stored is None or not _agree(stored, calculated):
        cells[formula.column - 1] = uncalculated(formula.text)


def _agree(stored: str, calculated: Any) -> bool:
    if calculated is None:
        return stored not in ("0", "0.0")
    try:
        return (
            stored == calculated
            or abs(float(stored) - float(calculated)) <= 1e-9 * abs(float(stored)) + 1e-12
        )
    except ValueError:
        return False
