"""The cells of one worksheet or text file, before anything is known of the table in them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, Self

MAX_CELLS = 50_000_000

Cell = str | float | bool  # only a workbook has numbers; a blank is ""
Row = tuple[int, list[Cell]]  # with its number in the file

_NUMBER = re.compile(r"\s*[-+−–]?[.,]?[0-9]")


class Formatted(str):
    """A number together with the unit or the other text that its cell's format shows."""


class Unusable(str):
    """A cell that must not pass for a value or a blank. It reads as the text that the user would see."""

    cause: str

    def __new__(cls, text: str, cause: str) -> Self:
        cell = super().__new__(cls, text)
        cell.cause = cause
        return cell


class Area(NamedTuple):
    """Rows count from 1, as the file does, and columns from 0. Both ends are included."""

    top: int
    bottom: int
    left: int
    right: int


@dataclass
class CellGrid:
    rows: list[Row]
    title: str = ""  # of a worksheet
    separator: str = ""  # of a text file
    is_hidden: bool = False
    merged: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


def date_cell(text: str) -> Unusable:
    mend = "a spreadsheet turns 16.5 or 16/5 into one, so format the cell as a number and type it again"
    return Unusable(text, f"this cell is a date or a time ({text}); {mend}")


def uncalculated(formula: str) -> Unusable:
    mend = "open and save the workbook in a spreadsheet program (in LibreOffice, first press Ctrl+Shift+F9)"
    mend += ", or type the value"
    return Unusable(formula, f"'{formula}' is not a number but a formula that was not calculated; {mend}")


def distrust_zeros(formulas: list[tuple[list[Cell], int, str, bool]]) -> None:
    """Takes the row, the column and the text of each formula that stores a number, and whether that is 0.

    Some programs store 0 for every formula, and LibreOffice keeps those zeros when it saves the file again.
    """
    if all(stores_zero for *_, stores_zero in formulas):
        for cells, column, formula, _ in formulas:
            cells[column] = uncalculated(formula)


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return " ".join(cell.split())
    return ("yes" if cell else "no") if isinstance(cell, bool) else repr(cell).removesuffix(".0")


def is_number(cell: Cell) -> bool:
    """Whether it begins like one."""
    return _NUMBER.match(cell) is not None if isinstance(cell, str) else not isinstance(cell, bool)


def has_content(cells: Iterable[Cell]) -> bool:
    for cell in cells:  # noqa: SIM110  (a generator takes twice as long, and this runs for every row)
        if not isinstance(cell, str) or cell.strip():
            return True
    return False


def letter(column: int) -> str:
    """As a spreadsheet names the column."""
    before, last = divmod(column, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)
