"""The last step: each formula gets its value stored beside it, and no cell is left showing an error."""

import re
import zipfile
from collections.abc import Mapping
from functools import partial
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape

import formualizer
from openpyxl import Workbook
from openpyxl.utils import absolute_coordinate

from ruleengine.backends.workbook.expressions import NO_VALUE
from ruleengine.common.numbers import is_close

_TEXT_OR_NAME = re.compile(r""""[^"]*"|'[^']*'|[\w.$]+\(?""")
_SAVED_FORMULA = re.compile(r'<c r="(\w+)"([^>]*)>(<f>[^<]*</f>)<v ?(?:/>|></v>)')


def with_stored_values(book: Workbook) -> bytes:
    """A preview or Excel's Protected View calculates nothing, and shows what is stored."""
    filled: dict[str, list[Any]] = {
        sheet.title: [cell for row in sheet.iter_rows() for cell in row if cell.value is not None]
        for sheet in book
    }
    addresses = {name: str(defined.attr_text) for name, defined in book.defined_names.items()}
    values = _calculated(filled, addresses)
    failing = {
        f"'{title}'!{absolute_coordinate(place)}"
        for title, own in values.items()
        for place, value in own.items()
        if isinstance(value, dict)
    }
    # Whatever uses a cell with no value must still fail, and not take its text for a number.
    guards = {name: f"IF({name}={NO_VALUE},NA(),{name})" for name in addresses if addresses[name] in failing}
    for title, cells in filled.items():
        for cell in cells:
            value = values[title].get(cell.coordinate, cell.value)
            if cell.data_type == "f":
                formula = _replaced(cell.value[1:], guards)
                cell.value = f"=IFERROR({formula},{NO_VALUE})" if isinstance(value, dict) else f"={formula}"
            if isinstance(value, float) and not is_close(float(f"{value:.6g}"), value):
                cell.number_format = _six_digits(value)
    return _saved(book, list(values.values()))


def _replaced(formula: str, names: Mapping[str, str]) -> str:
    return _TEXT_OR_NAME.sub(lambda found: names.get(found[0], found[0]), formula)


def _calculated(filled: Mapping[str, list[Any]], addresses: Mapping[str, str]) -> dict[str, dict[str, Any]]:
    """Each formula's value by its sheet and its place. An error is a dictionary."""
    engine = formualizer.Workbook(mode=formualizer.WorkbookMode.Interactive)
    engine.set_changelog_enabled(False)
    for title in filled:
        engine.add_sheet(title)
    for title, cells in filled.items():
        for cell in cells:
            if cell.data_type == "f":
                # The library takes a name in the condition of an IF for an array, so it gets addresses.
                engine.set_formula(title, cell.row, cell.column, _replaced(cell.value, addresses))
            else:
                engine.set_value(title, cell.row, cell.column, cell.value)
    engine.evaluate_all()
    return {
        title: {
            cell.coordinate: engine.get_value(title, cell.row, cell.column)
            for cell in cells
            if cell.data_type == "f"
        }
        for title, cells in filled.items()
    }


def _six_digits(value: float) -> str:
    power = int(f"{value:e}".partition("e")[2])
    return "0.00000E+00" if power < -4 else "0.0" + "0" * max(4 - power, 0)


def _saved(book: Workbook, values: list[dict[str, Any]]) -> bytes:
    """openpyxl writes each formula with an empty value, which is filled in here."""
    book.save(bare := BytesIO())
    by_part = {f"xl/worksheets/sheet{number}.xml": own for number, own in enumerate(values, 1)}
    with (
        zipfile.ZipFile(bare) as source,
        zipfile.ZipFile(full := BytesIO(), "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            part = source.read(name)
            if name in by_part:
                part = _SAVED_FORMULA.sub(partial(_with_value, by_part[name]), part.decode()).encode()
            target.writestr(name, part)
    return full.getvalue()


def _with_value(values: Mapping[str, Any], cell: re.Match[str]) -> str:
    value = values[cell[1]]
    if isinstance(value, bool):
        kind, text = "b", str(int(value))
    elif isinstance(value, float | int):
        kind, text = "n", repr(value)
    else:
        kind, text = "str", NO_VALUE.strip('"') if isinstance(value, dict) else escape(value or "")
    return f'<c r="{cell[1]}"{cell[2]} t="{kind}">{cell[3]}<v>{text}</v>'
