"""The worksheets of a file in the binary format of Excel 97 to 2003."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from ruleengine.tunnel.tables.grid import Area, Cell, CellGrid, date_cell, distrust_zeros
from ruleengine.tunnel.tables.number_formats import by_format

_FORMULA, _END_OF_SHEET = 0x06, 0x0A  # kinds of record


def grids_of(content: bytes) -> list[CellGrid]:
    """Through xlrd, the one reader of this format that gives the number formats."""
    book: Any = xlrd.open_workbook(
        file_contents=content, formatting_info=True, on_demand=True, logfile=io.StringIO()
    )
    grids = []
    for position in range(book.nsheets):
        sheet = book.sheet_by_index(position)
        rows = [(row + 1, [_cell(book, cell) for cell in sheet.row(row)]) for row in range(sheet.nrows)]
        distrust_zeros(
            [
                (rows[row][1], column, "=…", sheet.cell_value(row, column) == 0)
                for row, column in _formulas(book, position)
                if sheet.cell_type(row, column) == xlrd.XL_CELL_NUMBER
            ]
        )
        grids.append(
            CellGrid(
                rows,
                sheet.name,
                is_hidden=bool(sheet.visibility),
                merged=[Area(top + 1, end, left, right - 1) for top, end, left, right in sheet.merged_cells],
                hidden_rows={row + 1 for row, facts in sheet.rowinfo_map.items() if facts.hidden},
                hidden_columns={column for column, facts in sheet.colinfo_map.items() if facts.hidden},
            )
        )
    return grids


def _cell(book: Any, cell: Any) -> Cell:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return by_format(float(cell.value), (number_format and number_format.format_str) or "")
        case xlrd.XL_CELL_DATE if 0 <= cell.value < 2_900_000:
            return date_cell(
                str(xlrd.xldate_as_datetime(cell.value, book.datemode)).removesuffix(" 00:00:00")
            )
        case xlrd.XL_CELL_DATE:
            return date_cell(str(cell.value))
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    return str(cell.value)


def _formulas(book: Any, sheet: int) -> Iterator[tuple[int, int]]:
    """The row and the column of each, which xlrd does not tell."""
    start, kind = book._sh_abs_posn[sheet], 0
    while kind != _END_OF_SHEET and start + 8 <= len(book.mem):
        kind, length, row, column = struct.unpack_from("<4H", book.mem, start)
        if kind == _FORMULA:
            yield row, column
        start += 4 + length
