"""All that the calculation report shows, gathered for its templates."""

from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.backends.trace.alternatives import nudged_outcomes, readings_used, stand_ins_used
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.evaluator import Node
from ruleengine.common.files import write_output
from ruleengine.graph.addresses import Address
from ruleengine.language.program import Definition, Key, Program, clause_order
from ruleengine.reports.chapters import chapters_of
from ruleengine.reports.charts import scale_chart, scenario_chart
from ruleengine.reports.checklist import checklist_of, decides
from ruleengine.reports.curves import curves_shown
from ruleengine.reports.event_trees import drawn_trees, largest_scenarios
from ruleengine.reports.exhibits import exhibits_shown
from ruleengine.reports.findings import findings_of
from ruleengine.reports.fires import fires_shown
from ruleengine.reports.lines import Line, lines_of
from ruleengine.reports.record import record_of
from ruleengine.reports.rendering import REPORT_SUFFIXES, check_report_path, write_report
from ruleengine.reports.summary import (
    STATUS_MEANINGS,
    class_bands,
    figures_of,
    headline_of,
    missing_fields,
)
from ruleengine.tunnel.description import slot_name, written

SCENARIOS_SHOWN = 10
ASSESSMENT_SUFFIXES = (*REPORT_SUFFIXES, ".xlsx")


class TableUsed(NamedTuple):
    definition: Definition
    cells: set[tuple[int, int]]


def write_assessment(path: Path, assessment: Assessment) -> None:
    check_report_path(path, ASSESSMENT_SUFFIXES)
    if path.suffix.lower() == ".xlsx":
        from ruleengine.reports.workbook import workbook_of  # brings in openpyxl

        write_output(path, workbook_of(assessment))
    else:
        write_report(path, "assessment", lambda: _report_of(assessment))


def _report_of(assessment: Assessment) -> dict[str, Any]:
    """Charts are functions, so that only a template that draws them pays for them."""
    calculation, program = assessment.calculation, assessment.program
    checklist = checklist_of(assessment)
    roots = [*assessment.results.values(), *assessment.checks_held, *_harmless_ends(assessment)]
    roots += [item.node for item in checklist]
    lines = lines_of(calculation, calculation.behind(roots))
    trees = drawn_trees(calculation, lines)
    scenarios = largest_scenarios(trees, SCENARIOS_SHOWN)
    headline, bands = headline_of(assessment), class_bands(assessment)
    readings, stand_ins = readings_used(assessment), stand_ins_used(assessment)
    nudged = nudged_outcomes(assessment)
    marks = [
        (label, figure.value)
        for label, role in (("This tunnel", "measure"), ("Reference", "reference"))
        if (figure := headline.get(role)) and isinstance(figure.value, float) and figure.value > 0
    ]
    has_scale = marks and (bands or len(marks) > 1) and marks[0][0] == "This tunnel"
    return {
        "name": calculation.tunnel.name or "Unnamed tunnel",
        "heading": program.heading,
        "assessment": assessment,
        "status_meaning": STATUS_MEANINGS[assessment.status],
        "missing": missing_fields(assessment),
        "headline": headline,
        "figures": figures_of(assessment),
        "bands": bands,
        "lines": lines,
        "inputs": _in_field_order(program, [line for line in lines.values() if line.node.entry]),
        "unused_inputs": list(_unused_inputs(assessment, lines)),
        "readings": readings,
        "findings": list(findings_of(assessment, readings, stand_ins, nudged)),
        "nudged": nudged,
        "reading_lines": {key.name: line for key, line in lines.items() if key.name in program.readings},
        "stand_ins": stand_ins,
        "trees": trees,
        "scenarios": scenarios,
        "chapters": chapters_of(program, lines),
        "checklist": checklist,
        "checklist_decides": decides(assessment),
        "exhibits": list(exhibits_shown(calculation, lines)) if lines else [],
        "fires": fires_shown(calculation, lines),
        "curves": list(curves_shown(program, lines)),
        "tables": _tables(lines),
        "record": record_of(assessment),
        "scale_chart": partial(scale_chart, bands, marks, headline["measure"].unit) if has_scale else None,
        "scenario_chart": partial(scenario_chart, scenarios, list(trees[0].tree.groups.values()))
        if scenarios
        else None,
    }


def _harmless_ends(assessment: Assessment) -> list[Node]:
    """No result uses a branch that ends without damage, but a drawn tree shows it."""
    program, calculation = assessment.program, assessment.calculation
    used = {node.key.name for node in assessment.used if not (node.override or node.key.variant)}
    ends = [
        Address(None, program.definitions[branch.frequency], {})
        for name, tree in program.trees.items()
        if name in used
        for _, branch, below in tree.outline()
        if not (below or branch.scenario)
    ]
    nodes = calculation.settle([key for end in ends for key in calculation.keys_at(end)])
    return [node for node in nodes if isinstance(node.value, float)]


def _in_field_order(program: Program, lines: list[Line]) -> list[Line]:
    order = {name: position for position, name in enumerate(program.fields)}
    return sorted(
        lines, key=lambda line: (order[line.node.key.name.partition(".")[0]], line.node.key.members)
    )


def _unused_inputs(assessment: Assessment, lines: Mapping[Key, Line]) -> Iterator[tuple[str, str]]:
    shown = {(entry.field.key, str(entry.value)) for line in lines.values() if (entry := line.node.entry)}
    for slot, entry in assessment.calculation.tunnel.stated.items():
        if (entry.field.key, str(entry.value)) not in shown:
            value = written(entry.field, entry.value)
            if isinstance(value, list):
                value = "; ".join(", ".join(map(str, item.values())) for item in value) or "none"
            yield (
                slot_name(slot),
                {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value),
            )


def _tables(lines: Mapping[Key, Line]) -> list[TableUsed]:
    tables: dict[str, TableUsed] = {}
    for key, line in lines.items():
        for cell in line.cells:
            tables.setdefault(key.name, TableUsed(line.node.definition, set())).cells.add(
                (cell.row, cell.column)
            )
    return sorted(tables.values(), key=lambda table: clause_order(table.definition.clause))
