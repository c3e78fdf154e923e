"""F-N curves with their criteria, and the scenarios that drive them."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from markupsafe import Markup

from ruleengine.backends.trace.evaluator import Node
from ruleengine.graph.curves import events_in, steps_of
from ruleengine.language.program import Key, Program
from ruleengine.reports.charts import COLOURS, INK, MUTED, as_svg, drawing
from ruleengine.reports.lines import Line, place_text, plain_unit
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


class CurveShown(NamedTuple):
    line: Line
    counted: str
    drivers: list[Driver]
    limits: list[Limit]
    chart: Callable[[], Markup] | None


def curves_shown(program: Program, lines: Mapping[Key, Line]) -> Iterator[CurveShown]:
    for key, line in lines.items():
        if line.node.definition.role == "curve" and line.node.definition.is_list and not key.variant:
            counted = plain_unit(program.definitions[f"{key.name}.victims"].unit)
            drivers, limits = _drivers(_events_of(line.node)), list(_limits(program, lines, key))
            chart = partial(_chart, line, counted, drivers, limits) if line.node.listed else None
            place = place_text(program, line.node.place.members)
            title = line.node.definition.title + (f" ({place})" if place else "")
            yield CurveShown(replace(line, title=title), counted, drivers, limits, chart)


def _events_of(curve: Node) -> list[Event]:
    """The user's own table is shown whole, but an event of the method's that never happens is left out."""
    return [event for event in events_in(curve.items) if event.frequency or curve.is_supplied]


def _drivers(events: list[Event]) -> list[Driver]:
    by_scenario: dict[str, list[Event]] = {}
    for event in events:
        by_scenario.setdefault(event.scenario, []).append(event)
    drivers = [
        Driver(
            scenario or "Unnamed",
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


def _chart(line: Line, counted: str, drivers: list[Driver], limits: list[Limit]) -> Markup:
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
    with drawing(5.2) as figure:
        axes = figure.subplots()
        axes.set(xscale="log", yscale="log", xlim=(left, right), ylim=(floor, top))
        axes.set(xlabel=f"N, {counted}", ylabel="F, events a year with N or more")
        for axis, spelt in ((axes.xaxis, "{x:g}"), (axes.yaxis, "{x:.0e}")):
            axis.set_major_formatter(spelt)
            axis.set_minor_formatter("")
        axes.grid(color="#e3e8ed", linewidth=0.5)
        for limit, dashes in zip(limits, ["--", ":", "-."] * len(limits), strict=False):
            span = [max(left, limit.least), min(right, limit.greatest)]
            edge = [limit.coefficient / victims**limit.exponent for victims in span]
            axes.fill_between(span, edge, top, color=COLOURS[4], alpha=0.08, linewidth=0)
            axes.plot(span, edge, dashes, color=COLOURS[4], linewidth=1.1, label=limit.ratio.title)
            placing = {"textcoords": "offset points", "ha": "right", "color": MUTED}
            axes.annotate(limit.zone_above, (span[1], edge[1]), (-6, 34), **placing)
        for driver, colour in zip(
            drivers if len(drivers) > 1 else (), (*COLOURS[:4], COLOURS[5]), strict=False
        ):
            if own := steps_of(driver.events):
                axes.step(
                    *_staircase(own, min(left, own[0][0]), floor),
                    color=colour,
                    linewidth=0.9,
                    label=f" {driver.scenario}"[:60],
                )
        axes.step(
            *_staircase(steps, min(left, steps[0][0]), floor), color=INK, linewidth=2, label="All scenarios"
        )
        figure.legend(loc="outside lower center", ncols=2)
        return as_svg(figure, line.id)
