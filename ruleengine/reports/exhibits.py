"""The tables and diagrams that a method's rules ask for in its report."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from markupsafe import Markup

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.graph.addresses import Address
from ruleengine.graph.resolver import Members
from ruleengine.language.program import DiagramLine, Exhibit, Key
from ruleengine.reports.charts import COLOURS, as_svg, drawing
from ruleengine.reports.lines import Line, place_text, plain_unit
from ruleengine.tunnel.fields import TUBE

_Row = tuple[Members, list[Line | None]]
Polyline = list[tuple[float, float]]


class ExhibitShown(NamedTuple):
    exhibit: Exhibit
    columns: list[str]
    rows: list[tuple[str, list[Line | None]]]
    diagrams: list[Callable[[], Markup]]


def exhibits_shown(calculation: Calculation, lines: Mapping[Key, Line]) -> Iterator[ExhibitShown]:
    program = calculation.program
    for exhibit in program.exhibits.values():
        sides = {None: "This tunnel"} | (
            {exhibit.beside: program.variants[exhibit.beside].title} if exhibit.beside else {}
        )
        rows = list(_rows(calculation, lines, exhibit, list(sides)))
        panels = [
            partial(_diagram, calculation, exhibit, sides, members)
            for members in (calculation.members_of(exhibit.panels, None, {}) if exhibit.lines else ())
            if _holds(calculation, exhibit.when, None, members)
        ]
        if rows or panels:
            yield ExhibitShown(exhibit, list(sides.values()), rows, list(panels))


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
            place = place_text(calculation.program, members)
            yield definition.title + (f" ({place})" if place else ""), cells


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


def _diagram(
    calculation: Calculation, exhibit: Exhibit, sides: Mapping[str | None, str], panel: Members
) -> Markup:
    place = place_text(calculation.program, panel)
    with drawing(2.9) as figure:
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
                    [legend[line.title]] = axes.plot(xs, ys, color=COLOURS[position % len(COLOURS)], **style)
            axes.set(xlabel=plain_unit(exhibit.axes[0]), title=title if len(sides) > 1 else "")
        plots[0].set_ylabel(plain_unit(exhibit.axes[1]))
        figure.suptitle(place, weight="bold")
        if legend:
            figure.legend(legend.values(), legend, loc="outside lower center", ncols=min(len(legend), 4))
        return as_svg(figure, f"{exhibit.title} {place}")
