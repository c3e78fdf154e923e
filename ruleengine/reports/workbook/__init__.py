"""An assessment as a workbook with live formulas, for Excel and LibreOffice."""

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.workbook.cells import CellNames, NamedCell, needed
from ruleengine.backends.workbook.expressions import NOISE_NAME, Expression
from ruleengine.backends.workbook.translation import Translation
from ruleengine.graph.status import status_rule
from ruleengine.language.operations import Solve, Steps, operations_in
from ruleengine.language.program import Key
from ruleengine.reports.workbook.limits import CHANGED_NAME, add_limits
from ruleengine.reports.workbook.sheet import WARNING_NAME, Sheet, empty_book
from ruleengine.reports.workbook.stored_values import with_stored_values
from ruleengine.reports.workbook.summary import STATUS_NAME, WIDTHS, LiveResult, fill_summary, result_name
from ruleengine.reports.workbook.supplied import add_inputs, add_tables
from ruleengine.reports.workbook.working import add_frozen, add_working


def workbook_of(assessment: Assessment) -> bytes:
    program, rule = assessment.program, status_rule(assessment.calculation.graph)
    names = CellNames(program)
    names.taken |= {NOISE_NAME, WARNING_NAME, STATUS_NAME, CHANGED_NAME}
    names.taken |= {result_name(name).lower() for name in program.heading.results}
    translation = Translation(assessment.calculation, names, _has_constants(assessment))
    results = {
        name: LiveResult(translation.of(term), translation.of(condition, name))
        for name, (term, condition) in rule.results.items()
    }
    usage = translation.usage_by(rule.roots)
    checks = {name: translation.at(Key(None, name)) for name in program.checks}
    grounds = [(ground, translation.of(ground.holds, ground.name)) for ground in rule.grounds]
    roots = [*(part for result in results.values() for part in result), *checks.values()]
    roots += [holds for _, holds in grounds]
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
    effects = add_limits(book, translation, cells, usage, grounds, watches)
    fill_summary(summary, assessment, results, effects, len(frozen))
    return with_stored_values(book)


def _has_constants(assessment: Assessment) -> bool:
    names = {key.name for key in assessment.calculation.nodes}
    cases = tuple(assessment.program.definitions[name].cases for name in names)
    return any(isinstance(op, Solve | Steps) for op in operations_in(cases))


def _inputs_of_constants(translation: Translation, cells: dict[str, NamedCell]) -> list[Expression]:
    """Even if no formula uses these, the reader must see what went into a solver."""
    constants = [translation.stored[cell.key] for cell in cells.values() if cell.source == "frozen"]
    behind = translation.calculation.behind(constants)
    return [translation.at(node.key) for node in behind if node.definition.role in ("input", "reading")]
