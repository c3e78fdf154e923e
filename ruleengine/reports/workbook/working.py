"""The sheets of formulas: the tunnel, its event tree, each variant, and the constants from elsewhere."""

import math

from openpyxl import Workbook

from ruleengine.backends.workbook.cells import NamedCell
from ruleengine.backends.workbook.translation import Translation
from ruleengine.graph.addresses import order_along_trees
from ruleengine.language.program import Definition
from ruleengine.reports.lines import plain_unit
from ruleengine.reports.workbook.sheet import FROZEN, Content, Live, Sheet
from ruleengine.reports.workbook.supplied import Watch, shown, standing_of, title_of

_COLUMNS = ("Title", "Name", "Value", "Unit", "Clause", "Stored figure", "Rule")
_WIDTHS = (52, 44, 22, 24, 16, 22, 64)
_LONGEST_RULE = 600
_LONGEST_SHEET_NAME = 31


def add_working(book: Workbook, translation: Translation, cells: list[NamedCell]) -> None:
    program = translation.program
    tree_order = order_along_trees(program)
    sheets: dict[tuple[str, str], list[NamedCell]] = {
        ("Calculation", "Calculation"): [],
        ("Event tree", "Branches and scenarios"): [],
    }
    variants = {
        name: (f"Variant {position} {name}"[:_LONGEST_SHEET_NAME], variant.title)
        for position, (name, variant) in enumerate(program.variants.items(), start=1)
    }
    sheets |= {place: [] for place in variants.values()}
    for cell in cells:
        if cell.key.variant:
            place = variants[cell.key.variant]
        else:
            place = list(sheets)[program.definitions[cell.key.name].role == "tree"]
        sheets.setdefault(place, []).append(cell)
    for (name, title), own in sheets.items():
        if not own:
            continue
        sheet = Sheet(book, name, title, _WIDTHS)
        sheet.header(*_COLUMNS)
        sheet.cells.freeze_panes, sheet.cells.print_title_rows = "A4", "3:3"
        first_met = {cell.key.name: position for position, cell in reversed(list(enumerate(own)))}

        def place_of(cell: NamedCell, first_met: dict[str, int] = first_met) -> tuple[int, str, float]:
            key = cell.key
            if program.definitions[key.name].role == "tree":
                return 1, str(key.members) if key.members else "~", tree_order.get(key.name, math.inf)
            return 0, "", first_met[key.name]

        for cell in sorted(own, key=place_of):
            _add_row(sheet, translation, cell, Live(cell.term.text))


def add_frozen(book: Workbook, translation: Translation, cells: list[NamedCell]) -> Watch:
    if not cells:
        return Watch("0", "0")
    sheet = Sheet(book, "Constants", "Constants from a solver, a sequence or an F-N curve", _WIDTHS)
    sheet.paragraph("The orange cells were worked out for the inputs as issued, and do not follow a change.")
    sheet.header(*_COLUMNS)
    first = sheet.row + 1
    for cell in cells:
        is_plain = cell.term.kind == "number" and not cell.term.may_be_none
        _add_row(sheet, translation, cell, cell.term.constant if is_plain else Live(cell.term.text))
        sheet.restyle(FROZEN, 3)
    now, before = sheet.span(3, first), sheet.span(6, first)
    return Watch(
        f"SUMPRODUCT(ISNUMBER({before})*({now}<>{before}))",
        f"SUMPRODUCT(ISNUMBER({before})*(1-ISNUMBER({now})))",
    )


def _add_row(sheet: Sheet, translation: Translation, cell: NamedCell, content: Content) -> None:
    program = translation.program
    definition, title = program.definitions[cell.key.name], title_of(program, cell.key)
    if cell.source == "part":
        sheet.add(f"Part of: {title}", cell.name, content, "", definition.clause)
    else:
        node = translation.stored.get(cell.key)
        clauses = dict.fromkeys(case.clause or definition.clause for case in definition.cases)
        sheet.add(
            title,
            cell.name,
            content,
            plain_unit(definition.unit),
            "; ".join(clauses) + standing_of(definition),
            shown(program, definition, node.value) if node else "not used",
            _rule(translation, definition),
        )
    sheet.name(cell.name, 3)


def _rule(translation: Translation, definition: Definition) -> str:
    if definition.name in translation.tables:
        return f"looked up in {translation.tables[definition.name]}"
    cases = definition.cases
    text = "; ".join(
        f"if {case.when.text}: {case.body.text}" if case.when else "else " * (len(cases) > 1) + case.body.text
        for case in cases
    )
    return text if len(text) <= _LONGEST_RULE else f"{text[:_LONGEST_RULE]} …"
