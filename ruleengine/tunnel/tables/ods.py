"""The worksheets of an OpenDocument file.

The XML is read directly, because the maintained libraries drop what a cell shows, and with it the unit.
"""

import re
import zipfile
from xml.etree.ElementTree import Element, iterparse

from ruleengine.tunnel.tables.grid import (
    MAX_CELLS,
    Area,
    Cell,
    CellGrid,
    date_cell,
    distrust_zeros,
    uncalculated,
)
from ruleengine.tunnel.tables.number_formats import by_text

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_MOST_ROWS, _MOST_COLUMNS = 1_048_576, 16_384


def grids_of(archive: zipfile.ZipFile) -> list[CellGrid]:
    grids, hidden_styles, reader = [], set(), _SheetReader()
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            reader.add_row(element)
            element.clear()
        elif element.tag == f"{_TABLE}table-column":
            reader.add_column(element)
        elif element.tag == f"{_TABLE}table":
            reader.grid.title = element.get(f"{_TABLE}name", "")
            reader.grid.is_hidden = element.get(f"{_TABLE}style-name") in hidden_styles
            distrust_zeros(reader.formulas)
            grids.append(reader.grid)
            reader = _SheetReader()
        elif element.tag == f"{_STYLE}style" and any(
            each.get(f"{_TABLE}display") == "false" for each in element
        ):
            hidden_styles.add(element.get(f"{_STYLE}name"))
    return grids


class _SheetReader:
    def __init__(self) -> None:
        self.grid = CellGrid([])
        self.formulas: list[tuple[list[Cell], int, str, bool]] = []
        self._rows = self._columns = self._cells = 0

    def add_column(self, element: Element) -> None:
        first = self._columns
        self._columns += _count(element, "columns-repeated", _MOST_COLUMNS)
        if _is_hidden(element):
            self.grid.hidden_columns.update(range(first, self._columns))

    def add_row(self, element: Element) -> None:
        first, column = self._rows + 1, 0
        self._rows += _count(element, "rows-repeated", _MOST_ROWS)
        cells: list[Cell] = []
        for child in element:
            repeats = _count(child, "columns-repeated", _MOST_COLUMNS)
            if child.tag == f"{_TABLE}table-cell":  # and not one that a merged cell covers
                self._add_cell(child, cells, first, column, repeats)
            column += repeats
        for number in range(first, self._rows + 1) if cells else ():
            self._count_cells(len(cells))
            self.grid.rows.append((number, cells if number == first else list(cells)))
            if _is_hidden(element):
                self.grid.hidden_rows.add(number)

    def _add_cell(self, element: Element, cells: list[Cell], row: int, column: int, repeats: int) -> None:
        cell, formula = _cell(element), _formula(element)
        if cell != "" or formula:
            self._count_cells(column + repeats - len(cells))
            cells += [""] * (column - len(cells)) + [cell] * repeats
        if formula and element.get(f"{_OFFICE}value") is not None:
            stores_zero = element.get(f"{_OFFICE}value") == "0"
            self.formulas += [(cells, column + each, formula, stores_zero) for each in range(repeats)]
        down, across = (
            _count(element, "rows-spanned", _MOST_ROWS),
            _count(element, "columns-spanned", _MOST_COLUMNS),
        )
        if down * across > 1:
            self.grid.merged.append(Area(row, row + down - 1, column, column + across - 1))

    def _count_cells(self, more: int) -> None:
        self._cells += more
        if self._cells > 2 * MAX_CELLS:  # each is counted for its place in the row, and for the row
            raise ValueError(f"a worksheet has over {MAX_CELLS:,} cells")


def _count(element: Element, name: str, most: int) -> int:
    return min(int(element.get(f"{_TABLE}number-{name}", 1)), most)


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _formula(element: Element) -> str:
    """`of:=[.H2]+[.I2]` as `=H2+I2`."""
    return re.sub(r"^\w+:|\[\.?|\]|(?<=:)\.", "", element.get(f"{_TABLE}formula", ""))


def _cell(element: Element) -> Cell:
    paragraphs = element.findall(f"{_TEXT}p")
    shown = "\n".join(map(_text, paragraphs))
    match element.get(f"{_OFFICE}value-type"):
        case "percentage" if "%" not in shown:
            number = float(element.attrib[f"{_OFFICE}value"])
            return by_text(number, f"{number * 100:f}%")
        case "float" | "percentage" | "currency" if not shown.startswith(("#", "Err:")):
            return by_text(float(element.attrib[f"{_OFFICE}value"]), shown)
        case "date" | "time":
            return date_cell(shown or element.get(f"{_OFFICE}date-value", "?"))
        case "boolean":
            return element.get(f"{_OFFICE}boolean-value", "").lower() in ("true", "1")
        case None if _formula(element) and not paragraphs:
            return uncalculated(_formula(element))
    return shown or element.get(f"{_OFFICE}string-value", "")


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
