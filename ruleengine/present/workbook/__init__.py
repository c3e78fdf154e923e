"""An assessment as a workbook with live formulas, for Excel and LibreOffice."""

from ruleengine.evaluate.assessment import Assessment
from ruleengine.model.program import Key
from ruleengine.present.workbook import terms
from ruleengine.present.workbook.cells import NamedCell, Names, needed
from ruleengine.present.workbook.limits import CHANGED_NAME, add_limits
from ruleengine.present.workbook.sheet import WARNING_NAME, Sheet, empty_book
from ruleengine.present.workbook.stored_values import with_stored_values
from ruleengine.present.workbook.summary import STATUS_NAME, WIDTHS, Outcome, fill_summary, result_name
from ruleengine.present.workbook.supplied import add_inputs, add_tables
from ruleengine.present.workbook.translation import Translation
from ruleengine.present.workbook.usage import Usage
from ruleengine.present.workbook.working import add_frozen, add_working


def workbook_of(assessment: Assessment) -> bytes:
    program = assessment.program
    names = Names(program)
    names.taken |= {terms.NOISE_NAME, WARNING_NAME, STATUS_NAME, CHANGED_NAME}
    names.taken |= {result_name(name).lower() for name in program.heading.results}
    translation = Translation(assessment.calculation, names)
    outcomes = {name: _outcome(translation, name) for name in program.heading.results}
    checks = {name: translation.at(Key(None, name)) for name in program.checks}
    results = [terms.only_if(is_reported.text, value) for value, is_reported in outcomes.values()]
    roots = [*results, *(outcome.is_reported for outcome in outcomes.values()), *checks.values()]
    roots += [translation.at(translation.tube_count)] if translation.tube_count else []
    roots += _inputs_of_constants(translation, needed(translation.cells, roots))
    cells = needed(translation.cells, roots)
    supplied, frozen = (
        [cell for cell in cells.values() if cell.source == own] for own in ("supplied", "frozen")
    )
    formulas = [cell for cell in cells.values() if cell.source in ("formula", "part")]
    tables = [
        name
        for name in program.definitions
        if name in translation.tables and any(cell.key.name == name for cell in formulas)
    ]

    book = empty_book()
    summary = Sheet(book, "Summary", assessment.calculation.tunnel.name or "Tunnel", WIDTHS)
    watches = {
        "Inputs": add_inputs(book, translation, supplied),
        "Tables": add_tables(book, translation, tables),
        "Constants": add_frozen(book, translation, frozen),
    }
    add_working(book, translation, formulas)
    counts = add_limits(book, translation, cells, Usage(cells, results, names), checks, watches)
    fill_summary(summary, assessment, outcomes, counts, len(frozen))
    return with_stored_values(book)


def _outcome(translation: Translation, name: str) -> Outcome:
    condition = translation.program.heading.only_when.get(name)
    is_reported = terms.or_else(translation.at(Key(None, condition)), terms.NO) if condition else terms.YES
    return Outcome(translation.at(Key(None, name)), is_reported)


def _inputs_of_constants(translation: Translation, cells: dict[str, NamedCell]) -> list[terms.Term]:
    """Even if no formula uses these, the reader must see what went into a solver."""
    constants = [translation.stored[cell.key] for cell in cells.values() if cell.source == "frozen"]
    behind = translation.calculation.behind(constants)
    return [translation.at(node.key) for node in behind if node.definition.role in ("input", "reading")]
