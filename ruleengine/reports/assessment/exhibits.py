"""The tables and diagrams that a method's rules ask for in its report."""

from collections.abc import Iterator, Mapping
from typing import Any

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.graph.addresses import Address
from ruleengine.graph.resolver import Members
from ruleengine.language.program import DiagramLine, Exhibit, Key
from ruleengine.reports.assessment.context import NO_VALUE, ReportContext
from ruleengine.reports.charts import COLOURS, PRINT_SIZE, as_svg, drawing
from ruleengine.reports.document.model import Block, Paragraph, Picture, TableBlock, TableColumn, table_row
from ruleengine.reports.lines import Line, place_text, titled
from ruleengine.tunnel.fields import TUBE

_Row = tuple[Members, list[Line | None]]
Polyline = list[tuple[float, float]]


def _sides(report: ReportContext, exhibit: Exhibit) -> dict[str | None, str]:
    sides: dict[str | None, str] = {None: report.say("This tunnel")}
    return sides | (
        {exhibit.beside: report.translate(report.program.variants[exhibit.beside].title)}
        if exhibit.beside
        else {}
    )


def exhibit_tables(report: ReportContext) -> Iterator[tuple[str, TableBlock]]:
    """Each after its note. A row in which the two sides differ is marked, unless most rows do."""
    translate = report.translate
    for exhibit in report.program.exhibits.values():
        sides, rows = _sides(report, exhibit), []
        for title, cells in _rows(report.calculation, report.lines, exhibit, list(sides)):
            given = [line for line in cells if line]
            values = (report.quantity(line.node, 4) if line else NO_VALUE for line in cells)
            differs = len({line.value for line in given}) > 1
            rows.append(
                table_row(
                    translate(title), *values, translate.clause(given[0].clause or ""), is_marked=differs
                )
            )
        columns = [TableColumn("", 5), *(TableColumn(side, 2.2, True) for side in sides.values())]
        columns.append(TableColumn(report.say("Clause"), 2))
        if 2 * sum(row.cells[0].is_marked for row in rows) > len(rows):
            rows = [table_row(*(cell.content for cell in row.cells)) for row in rows]
        if rows:
            title = translate(exhibit.title)
            caption = f"{title} [{translate.headed_clause(exhibit.clause)}]"
            yield translate(exhibit.note), TableBlock(caption, columns, rows)


def exhibit_diagrams(report: ReportContext, most: int | None = None) -> Iterator[Block]:
    calculation, translate = report.calculation, report.translate
    for exhibit in (exhibit for exhibit in report.program.exhibits.values() if exhibit.lines):
        every = calculation.members_of(exhibit.panels, None, {})
        panels = [members for members in every if _holds(calculation, exhibit.when, None, members)][:most]
        for members in panels:
            caption = translate(titled(exhibit.title, place_text(report.program, members)))
            yield Picture(caption, _diagram(report, exhibit, members, caption))
        if panels and exhibit.note:
            yield Paragraph([translate(exhibit.note), report.clause(exhibit.clause)], is_small=True)


def _rows(
    calculation: Calculation, lines: Mapping[Key, Line], exhibit: Exhibit, variants: list[str | None]
) -> Iterator[tuple[str, list[Line | None]]]:
    for name in exhibit.values:
        definition = calculation.program.definitions[name]
        every = [
            members
            for variant in variants
            for members in calculation.members_of(definition.dimensions, variant, {})
        ]
        rows = []
        for members in {tuple(members.values()): members for members in every}.values():
            found = [calculation.keys_at(Address(variant, definition, dict(members))) for variant in variants]
            rows.append((members, [lines.get(keys[0]) if keys else None for keys in found]))
        for members, cells in _without_equal_tubes([row for row in rows if any(row[1])]):
            yield titled(definition.title, place_text(calculation.program, members)), cells


def _without_equal_tubes(rows: list[_Row]) -> list[_Row]:
    """If all tubes show the same, the first stands for them."""
    shown: dict[Any, list[Any]] = {}
    for members, cells in rows:
        others = [member for over, member in members.items() if over != TUBE]
        shown.setdefault(members.get(TUBE), []).append((others, [line and line.value for line in cells]))
    tubes = list(shown)
    if any(shown[tube] != shown[tubes[0]] for tube in tubes):
        return rows
    first = [(members, cells) for members, cells in rows if members.get(TUBE) == tubes[0]]
    return [
        ({over: member for over, member in members.items() if over != TUBE}, cells)
        for members, cells in first
    ]


def _value(calculation: Calculation, name: str, variant: str | None, members: Members) -> float | Gap:
    return calculation.settle([calculation.resolver.key(name, variant, members)])[0].value


def _holds(calculation: Calculation, condition: str, variant: str | None, members: Members) -> bool:
    return not condition or _value(calculation, condition, variant, members) == 1


def _polylines(
    calculation: Calculation, line: DiagramLine, variant: str | None, panel: Members
) -> list[Polyline]:
    program = calculation.program
    parts = [name for point in line.points for name in point]
    ranged = {
        over for name in filter(None, (*parts, line.when)) for over in program.definitions[name].dimensions
    }
    every = [
        {**panel, **members}
        for members in calculation.members_of(
            [over for over in program.dimensions if over in ranged], variant, panel
        )
    ]
    if line.when:  # One batch of solver runs then answers for all the members.
        calculation.settle([calculation.resolver.key(line.when, variant, members) for members in every])
    drawn = [members for members in every if _holds(calculation, line.when, variant, members)]
    calculation.settle(
        [calculation.resolver.key(name, variant, members) for members in drawn for name in parts]
    )
    polylines: dict[Any, Polyline] = {}
    for members in drawn:
        points = polylines.setdefault(
            tuple(member for over, member in members.items() if over != line.along), []
        )
        for names in line.points:
            x, y = (_value(calculation, name, variant, members) for name in names)
            points += [] if isinstance(x, Gap) or isinstance(y, Gap) else [(x, y)]
    return [points for points in polylines.values() if points]


def _axis_label(report: ReportContext, axis: str) -> str:
    title, _, unit = axis.rpartition(", ")
    return f"{report.translate(title)}, {report.translate.unit(unit)}" if title else report.translate(axis)


def _diagram(report: ReportContext, exhibit: Exhibit, panel: Members, label: str) -> str:
    calculation, sides = report.calculation, _sides(report, exhibit)
    with drawing(3.5, PRINT_SIZE) as figure:
        plots = figure.subplots(1, len(sides), sharex=True, sharey=True, squeeze=False)[0]
        legend = {}
        for axes, (variant, title) in zip(plots, sides.items(), strict=True):
            for position, line in enumerate(exhibit.lines):
                if polylines := _polylines(calculation, line, variant, panel):
                    xs, ys = zip(
                        *(point for points in polylines for point in (*points, (None, None))), strict=True
                    )
                    marker = "o" if all(len(points) == 1 for points in polylines) else ""
                    style = {
                        "linewidth": 0.7 if len(polylines) > 4 else 1.6,
                        "marker": marker,
                        "markersize": 3,
                    }
                    [legend[report.translate(line.title)]] = axes.plot(
                        xs, ys, color=COLOURS[position % len(COLOURS)], **style
                    )
            axes.set(xlabel=_axis_label(report, exhibit.axes[0]), title=title if len(sides) > 1 else "")
        plots[0].set_ylabel(_axis_label(report, exhibit.axes[1]))
        if legend:
            figure.legend(legend.values(), legend, loc="outside lower center", ncols=2)
        return as_svg(figure, label, report.translate)
