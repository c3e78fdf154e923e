"""F-N curves with their criteria, and the scenarios that drive them."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ruleengine.backends.trace.nodes import Node
from ruleengine.common.numbers import rounded
from ruleengine.graph.curves import events_in, steps_of
from ruleengine.language.program import Key, Program
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.charts import COLOURS, INK, MUTED, PRINT_SIZE, as_svg, drawing
from ruleengine.reports.document.model import (
    Block,
    Bullets,
    Paragraph,
    Picture,
    TableBlock,
    TableColumn,
    Title,
    table_row,
)
from ruleengine.reports.lines import Line, place_text, titled
from ruleengine.tunnel.description import Event

DECADES_SHOWN = 9


class Driver(NamedTuple):
    scenario: str
    events: list[Event]
    frequency: float
    worst: float
    expected: float


class Limit(NamedTuple):
    ratio: Line
    zone_above: str
    coefficient: float
    exponent: float
    least: float
    greatest: float


def curve_blocks(report: ReportContext) -> Iterator[Block]:
    program, translate = report.program, report.translate
    for key, line in report.lines.items():
        node = line.node
        if node.definition.role != "curve" or not node.definition.is_list or key.variant:
            continue
        title = translate(titled(node.definition.title, place_text(program, node.place.members)))
        yield Title(2, title)
        if node.definition.note and not node.is_supplied:
            yield Paragraph([translate(node.definition.note), report.clause(line.clause)])
        if not node.listed:
            yield Paragraph(report.say("No event has any victims."))
            continue
        counted = translate.unit(program.definitions[f"{key.name}.victims"].unit)
        drivers, limits = _drivers(_events_of(node)), list(_limits(program, report.lines, key))
        yield Picture(title, _chart(report, line, counted, drivers, limits))
        yield Bullets([[_reach(report, limit), report.clause(limit.ratio.clause)] for limit in limits])
        if total := sum(driver.expected for driver in drivers):
            yield _drivers_table(report, drivers, total)


def _reach(report: ReportContext, limit: Limit) -> str:
    return report.say(
        "{title}: at its nearest point, the curve is {ratio} times as high as this line.",
        title=report.translate(limit.ratio.title),
        ratio=report.quantity_text(limit.ratio.node, 3),
    )


def _scenario_text(report: ReportContext, driver: Driver) -> str:
    return report.translate.word(driver.scenario) or report.say("Unnamed")


def _drivers_table(report: ReportContext, drivers: list[Driver], total: float) -> TableBlock:
    rows = [
        table_row(
            _scenario_text(report, driver),
            *(
                report.translate.number(rounded(each, 3))
                for each in (driver.frequency, driver.worst, driver.expected)
            ),
            report.translate.quantity(f"{100 * driver.expected / total:.1f}", "%"),
        )
        for driver in drivers
    ]
    titles = (
        report.say("Events a year"),
        report.say("Most victims"),
        report.say("Victims a year"),
        report.say("Share"),
    )
    columns = [TableColumn(report.say("Scenario"), 3), *(TableColumn(title, 1, True) for title in titles)]
    return TableBlock(report.say("The scenarios with the largest shares of the risk"), columns, rows)


def _events_of(curve: Node) -> list[Event]:
    """The user's own table is shown whole, but an event of the method's that never happens is left out."""
    return [event for event in events_in(curve.items) if event.frequency or curve.is_supplied]


def _drivers(events: list[Event]) -> list[Driver]:
    by_scenario: dict[str, list[Event]] = {}
    for event in events:
        by_scenario.setdefault(event.scenario, []).append(event)
    drivers = [
        Driver(
            scenario,
            own,
            sum(event.frequency for event in own),
            max(event.victims for event in own),
            sum(event.frequency * event.victims for event in own),
        )
        for scenario, own in by_scenario.items()
    ]
    return sorted(drivers, key=lambda driver: -driver.expected)


def _limits(program: Program, lines: Mapping[Key, Line], curve: Key) -> Iterator[Limit]:
    for key, line in lines.items():
        if key.name in program.criteria and curve in line.node.uses:
            parts: Any = [lines[used].node.value for used in line.node.uses[-4:]]
            if all(isinstance(part, float) for part in parts) and parts[0] > 0:
                yield Limit(line, program.criteria[key.name].zone_above, *parts)


def _staircase(steps: list[list[float]], left: float, floor: float) -> tuple[list[float], list[float]]:
    return [left, *(n for n, _ in steps), steps[-1][0]], [steps[0][1], *(f for _, f in steps), floor]


def _chart(
    report: ReportContext, line: Line, counted: str, drivers: list[Driver], limits: list[Limit]
) -> str:
    steps = line.node.listed
    left = 1.0 if steps[-1][0] > 2 else 10.0 ** math.floor(math.log10(steps[-1][0]) - 1)
    right = max(10.0 ** math.ceil(math.log10(steps[-1][0] * 1.5)), 10)
    shown = [frequency for victims, frequency in steps if victims >= left]
    heights = [
        limit.coefficient / victims**limit.exponent
        for limit in limits
        for victims in (max(left, limit.least), right)
    ]
    top = max(shown[0], *heights, 0) * 5
    floor = max(min([shown[-1], *heights]) / 5, min(top / 10**DECADES_SHOWN, shown[0] / 100))
    with drawing(5.4, PRINT_SIZE) as figure:
        axes = figure.subplots()
        axes.set(xscale="log", yscale="log", xlim=(left, right), ylim=(floor, top))
        axes.set(xlabel=f"N, {counted}", ylabel=report.say("F, events a year with N or more"))
        for axis, spelt in ((axes.xaxis, "{x:g}"), (axes.yaxis, "{x:.0e}")):
            axis.set_major_formatter(spelt)
            axis.set_minor_formatter("")
        axes.grid(color="#e3e8ed", linewidth=0.5)
        for limit, dashes in zip(limits, ["--", ":", "-."] * len(limits), strict=False):
            span = [max(left, limit.least), min(right, limit.greatest)]
            edge = [limit.coefficient / victims**limit.exponent for victims in span]
            axes.fill_between(span, edge, top, color=COLOURS[4], alpha=0.08, linewidth=0)
            axes.plot(
                span, edge, dashes, color=COLOURS[4], linewidth=1.1, label=report.translate(limit.ratio.title)
            )
            placing = {"textcoords": "offset points", "ha": "right", "color": MUTED}
            axes.annotate(report.translate(limit.zone_above), (span[1], edge[1]), (-6, 34), **placing)
        for driver, colour in zip(
            drivers if len(drivers) > 1 else (), (*COLOURS[:4], COLOURS[5]), strict=False
        ):
            if own := steps_of(driver.events):
                axes.step(
                    *_staircase(own, min(left, own[0][0]), floor),
                    color=colour,
                    linewidth=0.9,
                    label=f" {_scenario_text(report, driver)}"[:44],
                )
        axes.step(
            *_staircase(steps, min(left, steps[0][0]), floor),
            color=INK,
            linewidth=2,
            label=report.say("All scenarios"),
        )
        figure.legend(loc="outside lower center", ncols=2)
        return as_svg(figure, line.id, report.translate)
