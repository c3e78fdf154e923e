"""The sheets whose cells a reader changes: the inputs and the tables. Each keeps what was issued."""

import math
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.worksheet.datavalidation import DataValidation

from ruleengine.backends.trace.gaps import Gap, Value
from ruleengine.backends.workbook.cells import NamedCell, field_of, live_number
from ruleengine.backends.workbook.expressions import number, quoted
from ruleengine.backends.workbook.translation import Translation
from ruleengine.common.numbers import rounded
from ruleengine.language import operations as ops
from ruleengine.language.program import Definition, Key, Program, clause_order
from ruleengine.reports.lines import place_text, plain_unit
from ruleengine.reports.workbook.sheet import EDITABLE, FIXED, KEY, Content, Live, Sheet, define, write
from ruleengine.tunnel.fields import Field

_ISSUED = "Tables as issued"
_LONGEST_LIST = 255  # characters of a drop-down's choices
_READING, _STAND_IN = " (reading)", " (stand-in)"
_GROUPS = (
    "The tunnel",
    "Overrides",
    "Readings: choices made where the source is unclear",
    "Stand-ins for values that the source lacks",
    "Values that the method states",
)


class Watch(NamedTuple):
    """Formulas that count a sheet's cells."""

    changed: str
    faulty: str


def shown(program: Program, definition: Definition, value: Value | None) -> Content:
    if value is None or isinstance(value, Gap):
        return None if value is None else "no value"
    if definition.kind == "number":
        return value if math.isfinite(value) else "none"
    return program.word(value) if definition.kind == "choice" else "yes" if value else "no"


def standing_of(definition: Definition) -> str:
    """What follows the clause of a value that the source does not plainly state."""
    is_reading = definition.role == "reading" or any(case.readings for case in definition.cases)
    return _STAND_IN if definition.stand_in else _READING if is_reading else ""


def title_of(program: Program, key: Key) -> str:
    definition = program.definitions[key.name]
    dimensions = ("tube", "row") if definition.role == "input" else definition.dimensions
    members = {over: member for over, member in zip(dimensions, key.members, strict=False) if member}
    row = members.pop("row", 0) if definition.role == "input" else 0
    places = [place_text(program, members), f"row {row}" if row else ""]
    place = "; ".join(filter(None, [*places, program.variants[key.variant].title if key.variant else ""]))
    return definition.title + (f" ({place})" if place else "")


def add_inputs(book: Workbook, translation: Translation, cells: list[NamedCell]) -> Watch:
    program, calculation = translation.program, translation.calculation
    sheet = Sheet(book, "Inputs", "Inputs", (52, 34, 16, 15, 20, 16, 11, 38))
    sheet.paragraph("Change the yellow cells. A grey one is fixed: changing it voids the results.")

    def group(cell: NamedCell) -> int:
        own, override = program.definitions[cell.key.name], calculation.adjustments.override_of(cell.key)
        return (
            0
            if own.role == "input"
            else 1
            if override
            else {_READING: 2, _STAND_IN: 3}.get(standing_of(own), 4)
        )

    order = {name: position for position, name in enumerate(program.definitions)}
    for position, title in enumerate(_GROUPS):
        if own := [cell for cell in cells if group(cell) == position]:
            sheet.heading(title)
            sheet.header("Title", "Name", "Value", "Unit", "Clause", "As issued", "State", "Takes")
            for cell in sorted(own, key=lambda cell: order[cell.key.name]):
                _add_input(sheet, translation, cell)
    states = sheet.span(7, 1 + 2)
    sheet.alarm(f"G3:G{sheet.row}", 'OR(G3="changed",G3="invalid")')
    stated = {name for name, _ in calculation.tunnel.entries}
    if absent := [program.fields[name].key for name in program.needed_fields if name not in stated]:
        sheet.heading("Not stated")
        sheet.paragraph(
            f"{', '.join(absent)}. Where the method has no default, a branch that needs one of these has "
            "no value. To give one, or to add a row to a list, change the tunnel file and write a new "
            "workbook."
        )
    return Watch(f'COUNTIF({states},"changed")', f'COUNTIF({states},"invalid")')


def _add_input(sheet: Sheet, translation: Translation, cell: NamedCell) -> None:
    program, definition = translation.program, translation.program.definitions[cell.key.name]
    issued = shown(program, definition, cell.term.constant)
    is_fixed = cell.key == translation.tube_count
    words = ["yes", "no"] if definition.kind == "yes-no" else list(definition.choices)
    words = words or ([str(issued)] if definition.kind == "choice" else [])
    before = sheet.address(6, sheet.row + 1)
    if is_fixed:
        test, takes = f"{cell.name}={before}", "fixed"
    elif words:
        test = f"OR({','.join(f'EXACT({cell.name},{quoted(word)})' for word in words)})"
        takes = ", ".join(words)
    else:
        test, takes = _number_test(cell, field_of(program, definition))
    override = translation.calculation.adjustments.override_of(cell.key)
    sheet.add(
        title_of(program, cell.key) + (f". Overridden: {override.reason}" if override else ""),
        cell.name,
        issued,
        plain_unit(definition.unit),
        (definition.clause or "tunnel file") + ("" if override else standing_of(definition)),
        issued,
        Live(f'IF(IFERROR({test},FALSE),IF({cell.name}={before},"","changed"),"invalid")'),
        takes,
        styles={3: FIXED if is_fixed else EDITABLE},
    )
    sheet.name(cell.name, 3)
    if words and len(choices := quoted(",".join(words))) <= _LONGEST_LIST:
        drop_down = DataValidation(type="list", formula1=choices)
        drop_down.add(f"C{sheet.row}")
        sheet.cells.add_data_validation(drop_down)


def _number_test(cell: NamedCell, field: Field) -> tuple[str, str]:
    """The test, and the same in words."""
    name, (low, high) = cell.name, field.limits
    tests, takes = [f"ISNUMBER({name})"], "a whole number" if field.type == "count" else "a number"
    for sign, word, limit in ((">=", "from", low), ("<=", "up to", high)):
        if math.isfinite(limit):
            tests.append(f"{name}{sign}{number(limit).text}")
            takes += f" {word} {rounded(limit)}"
    tests += [f"{name}=INT({name})"] if field.type == "count" else []
    test = f"AND({','.join(tests)})"
    if cell.term.may_be_none:
        return f'IF(EXACT({name},"none"),TRUE,{test})', f"{takes}, or none"
    return test, takes


def add_tables(book: Workbook, translation: Translation, names: list[str]) -> Watch:
    if not names:
        return Watch("0", "0")
    tables = [translation.program.definitions[name] for name in names]
    width = max(len(table.layout.rows[0]) for table in tables if table.layout)
    sheet = Sheet(book, "Tables", "Tables", [19] * max(width, 6))
    sheet.paragraph(
        "Change the yellow cells. Keys, headings, words and formulas are fixed, because the look-ups repeat "
        "them: changing one voids the results."
    )
    first = sheet.row + 1
    for table in sorted(tables, key=lambda table: clause_order(table.clause)):
        _add_table(sheet, table, translation.tables[table.name])
    issued = book.create_sheet(_ISSUED)
    issued.sheet_state = "hidden"
    for row in sheet.cells.iter_rows(min_row=first):
        for cell in row:
            write(issued, cell.row, cell.column, cell.value)
    now = sheet.span(1, first, width)
    before = now.replace("'Tables'", f"'{_ISSUED}'")
    return Watch(
        f"SUMPRODUCT(--({now}<>{before}))",
        f"SUMPRODUCT(ISTEXT({before})*({now}<>{before})+ISNUMBER({before})*(1-ISNUMBER({now})))",
    )


def _add_table(sheet: Sheet, table: Definition, name: str) -> None:
    layout = table.layout
    assert layout
    lookup = table.cases[0].body.op
    assert isinstance(lookup, ops.Lookup)
    numbers = {(cell.row, cell.column): live_number(table, cell) for cell in _cells_under(lookup.root)}
    keys, count = len(layout.keys), len(layout.columns)
    sheet.heading(table.title + standing_of(table))
    unit = f"; in {plain_unit(table.unit)}" if table.unit else ""
    sheet.paragraph(f"Clause {table.clause}{unit}; named {name}")
    for position, axis in enumerate(layout.column_axes):
        headings = [f"{layout.captions[axis]}: {column[position]}" for column in layout.columns]
        is_last = position == len(layout.column_axes) - 1
        sheet.header(*(layout.captions[key] if is_last else "" for key in layout.keys), *headings)
    if not layout.column_axes:
        sheet.header(*(layout.captions[key] for key in layout.keys), "value")
    first = sheet.row + 1
    for row, texts in enumerate(layout.rows):
        own = [numbers.get((row, column)) for column in range(count)]
        contents = [text if value is None else value for text, value in zip(texts[keys:], own, strict=True)]
        styles = [KEY] * keys + [FIXED if value is None else EDITABLE for value in own]
        sheet.add(*texts[:keys], *contents, styles=dict(enumerate(styles, start=1)))
    define(sheet.book, name, sheet.span(keys + 1, first, keys + count))


def _cells_under(part: ops.Level | ops.Cell) -> list[ops.Cell]:
    if isinstance(part, ops.Cell):
        return [part]
    return [cell for child in part.children for cell in _cells_under(child)]
