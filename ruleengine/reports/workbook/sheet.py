"""Writes rows to a worksheet. Only a `Live` becomes a formula, so a user's text stays text."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font, NamedStyle, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.properties import PageSetupProperties


class Live(NamedTuple):
    formula: str


Content = str | float | bool | Live | None

WARNING_NAME = "warning"
PLAIN, BOLD, TITLE, ALARM, HEADER, KEY, EDITABLE, FIXED, FROZEN = (
    "Entry", "Bold entry", "Sheet title", "Alarm", "Column title", "Key", "Editable", "Fixed", "Constant"
)  # fmt: skip
_RED = "B00020"
_FONTS = {
    BOLD: Font("Arial", size=10, bold=True),
    HEADER: Font("Arial", size=10, bold=True),
    TITLE: Font("Arial", size=14, bold=True),
    ALARM: Font("Arial", size=10, bold=True, color=_RED),
}
_FILLS = {HEADER: "DCE6F1", KEY: "DCE6F1", EDITABLE: "FFF9DB", FIXED: "E7E7E7", FROZEN: "FBD9B5"}
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LINE_HEIGHT, _TALLEST = 13.0, 400.0  # points
_FILLED = 0.95  # of a column's width, by wrapped text


def empty_book() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "tunnelrisk"
    for name in dict.fromkeys((PLAIN, *_FONTS, *_FILLS)):
        style = NamedStyle(name, font=_FONTS.get(name, Font("Arial", size=10)))
        style.alignment = Alignment(vertical="top", horizontal="left", wrap_text=True)
        if name in _FILLS:
            style.fill = PatternFill("solid", fgColor=_FILLS[name])
        book.add_named_style(style)
    return book


class Sheet:
    """Opens with its title and the workbook's warning, which stay in view."""

    def __init__(self, book: Workbook, name: str, title: str, widths: Sequence[float]) -> None:
        self.book = book
        self.cells = book.create_sheet(name)
        self.widths = widths
        self.row = 0  # the last one written
        for column, width in enumerate(widths, start=1):
            self.cells.column_dimensions[get_column_letter(column)].width = width
        self.cells.sheet_view.showGridLines = False
        self.cells.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        setup = self.cells.page_setup
        setup.orientation, setup.paperSize, setup.fitToHeight = "landscape", 9, 0
        self.paragraph(title, TITLE)
        self.cells.row_dimensions[1].height = 22 * math.ceil(len(title) * 1.4 / sum(widths) + 0.01)
        self.paragraph(Live(WARNING_NAME), ALARM)
        self.cells.row_dimensions[2].height = 2 * _LINE_HEIGHT
        self.cells.freeze_panes = "A3"

    def add(self, *contents: Content, style: str = PLAIN, styles: dict[int, str] | None = None) -> None:
        self.row += 1
        for column, content in enumerate(contents, start=1):
            write(self.cells, self.row, column, content).style = (styles or {}).get(column, style)
        self.make_room(zip(contents, self.widths, strict=False))

    def header(self, *titles: str) -> None:
        self.add(*titles, style=HEADER)

    def heading(self, text: str) -> None:
        self.row += 1
        self.paragraph(text, BOLD)

    def paragraph(self, content: Content, style: str = PLAIN, label: str | None = None) -> None:
        """Across the sheet."""
        start = 1 if label is None else 2
        self.add(*([label] if label is not None else []), content, style=style)
        self.cells.merge_cells(None, self.row, start, self.row, len(self.widths))
        self.make_room([(content, sum(self.widths[start - 1 :])), (label, self.widths[0])])

    def make_room(self, texts: Iterable[tuple[Content, float]]) -> None:
        """For each text in its width. A row does not grow by itself with a merged cell or a formula."""
        lines = [len(text) / width / _FILLED for text, width in texts if isinstance(text, str)]
        self.cells.row_dimensions[self.row].height = min(
            _LINE_HEIGHT * math.ceil(max([1, *lines])) + 2, _TALLEST
        )

    def address(self, column: int, row: int | None = None) -> str:
        return f"${get_column_letter(column)}${row or self.row}"

    def span(self, column: int, first_row: int, last_column: int | None = None) -> str:
        """From that row down to the last one written, as other sheets refer to it."""
        return f"'{self.cells.title}'!{self.address(column, first_row)}:{self.address(last_column or column)}"

    def name(self, name: str, column: int, row: int | None = None) -> None:
        define(self.book, name, f"'{self.cells.title}'!{self.address(column, row)}")

    def alarm(self, area: str, condition: str) -> None:
        rule = FormulaRule(formula=[condition], font=Font(bold=True, color=_RED))  # type: ignore[no-untyped-call]
        self.cells.conditional_formatting.add(area, rule)

    def restyle(self, style: str, *columns: int) -> None:
        for column in columns:
            self.cells.cell(self.row, column).style = style


def define(book: Workbook, name: str, address: str) -> None:
    book.defined_names[name] = DefinedName(name, attr_text=address)


def write(cells: Any, row: int, column: int, content: Content) -> Any:
    cell = cells.cell(row, column)
    if isinstance(content, Live):
        cell.value = f"={content.formula}"
    elif isinstance(content, str):
        if content:
            cell.value = _UNWRITABLE.sub("\ufffd", content)
            cell.data_type = "s"
    else:
        cell.value = content
    return cell
