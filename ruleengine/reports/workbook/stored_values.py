"""The last step: each formula gets its value stored beside it, and no cell is left showing an error."""

import re
from io import BytesIO
from typing import Any

import formualizer
from openpyxl import Workbook
from openpyxl.utils import absolute_coordinate

from ruleengine.backends.workbook.expressions import NO_VALUE
from ruleengine.common.numbers import is_close

_TEXT_OR_NAME = re.compile(r""""[^"]*"|'[^']*'|[\w.$]+\(?""")


def with_stored_values(book: Workbook) -> bytes:
    """A preview or Excel's Protected View calculates nothing, and shows what is stored."""
    calculated = formualizer.Workbook.from_bytes(_saved(book))
    calculated.evaluate_all()
    cells: dict[str, tuple[Any, Any]] = {
        f"'{sheet.title}'!{absolute_coordinate(cell.coordinate)}": (
            cell,
            calculated.get_value(sheet.title, row, column),
        )
        for sheet in book
        for row, across in enumerate(sheet.iter_rows(), 1)
        for column, cell in enumerate(across, 1)
        if cell.data_type == "f" or type(cell.value) is float
    }
    failing = {address for address, (_, value) in cells.items() if isinstance(value, dict)}
    names = {name for name, defined in book.defined_names.items() if defined.attr_text in failing}

    def guarded(found: re.Match[str]) -> str:
        """Whatever uses a cell with no value must still fail, and not take its text for a number."""
        return f"IF({found[0]}={NO_VALUE},NA(),{found[0]})" if found[0] in names else found[0]

    for address, (cell, value) in cells.items():
        if cell.data_type == "f":
            formula = _TEXT_OR_NAME.sub(guarded, str(cell.value)[1:])
            cell.value = f"=IFERROR({formula},{NO_VALUE})" if address in failing else f"={formula}"
        if isinstance(value, float) and not is_close(float(f"{value:.6g}"), value):
            cell.number_format = _six_digits(value)
    content: bytes = formualizer.recalculate_xlsx_bytes(_saved(book))["bytes"]
    return content


def _six_digits(value: float) -> str:
    power = int(f"{value:e}".partition("e")[2])
    return "0.00000E+00" if power < -4 else "0.0" + "0" * max(4 - power, 0)


def _saved(book: Workbook) -> bytes:
    book.save(content := BytesIO())
    return content.getvalue()
