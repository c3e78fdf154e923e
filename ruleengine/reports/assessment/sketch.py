"""A sketch of the tunnel from its shared fields: the tubes from above, and the first one from the side."""

import math
from itertools import accumulate
from typing import Any

from ruleengine.backends.trace.assessment import decoded
from ruleengine.common.numbers import rounded
from ruleengine.graph.addresses import Address
from ruleengine.graph.lowering import Place
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.charts import COLOURS, INK, MUTED, PRINT_SIZE, as_svg, drawing
from ruleengine.tunnel.fields import TUBE

MOST_EXITS = 100
FAN_PLACES = (0.12, 0.88)  # A tunnel file does not say where the fans are.


def _values(report: ReportContext, name: str, tube: int) -> list[Any]:
    if (definition := report.program.definitions.get(name)) is None:
        return []
    keys = report.calculation.keys_at(Address(None, definition, {TUBE: tube}))
    return [decoded(report.program, node) for node in report.calculation.settle(keys)]


def _value(report: ReportContext, name: str, tube: int) -> Any:
    return next(iter(_values(report, name, tube)), None)


def sketch_of(report: ReportContext) -> str | None:
    tubes = [int(tube) for tube in report.calculation.members(TUBE, Place(None, {})) or ()]
    lengths = [_value(report, "length", tube) for tube in tubes]
    if not (tubes and all(isinstance(length, float) and length > 0 for length in lengths)):
        return None
    sections = list(
        zip(_values(report, "section_length", 1), _values(report, "section_gradient", 1), strict=False)
    )
    has_profile = bool(sections) and all(isinstance(part, float) for section in sections for part in section)
    heights = [0.62 * len(tubes), *([0.75] if has_profile else [])]
    with drawing(sum(heights) + 0.95, PRINT_SIZE) as figure:
        plots = figure.subplots(len(heights), sharex=True, squeeze=False, height_ratios=heights)[:, 0]
        legend: dict[str, Any] = {}
        for tube, length in zip(tubes, lengths, strict=True):
            legend |= _draw_tube(report, plots[0], tube, length)
        plots[0].set_yticks(tubes, [f"{report.translate('Tube')} {tube}" for tube in tubes])
        plots[0].set(ylim=(len(tubes) + 0.5, 0.5), xlim=(-0.01 * max(lengths), 1.01 * max(lengths)))
        plots[0].spines[["left", *(["bottom"] if has_profile else [])]].set_visible(False)
        plots[0].tick_params(left=False, bottom=not has_profile)
        if has_profile:
            _draw_profile(report, plots[1], sections)
        plots[-1].set_xlabel(report.say("Distance from the first portal, m"))
        if legend:
            figure.legend(legend.values(), legend, loc="outside upper center", ncols=2)
        return as_svg(figure, report.say("The tunnel"), report.translate)


def _draw_tube(report: ReportContext, axes: Any, tube: int, length: float) -> dict[str, Any]:
    legend = {}
    axes.barh(tube, length, 0.5, color="#eef2f6", edgecolor=INK, linewidth=1)
    is_two_way = _value(report, "traffic", tube) == "two-way"
    for offset, way in ((0.1, 1), (-0.1, -1)) if is_two_way else ((0, 1 if tube % 2 else -1),):
        ends = [(length * (0.5 + side * way * 0.06), tube + offset) for side in (1, -1)]
        axes.annotate("", *ends, arrowprops={"arrowstyle": "-|>", "color": MUTED})
    spacing = _value(report, "exit_spacing", tube)
    if isinstance(spacing, float) and length / MOST_EXITS < spacing < length:
        places = [spacing * step for step in range(1, math.ceil(length / spacing - 1e-9))]
        side = 1 if tube % 2 else -1
        label = report.say(
            "Emergency exit, every {spacing}", spacing=report.translate.quantity(rounded(spacing, 4), "m")
        )
        legend[label] = axes.vlines(places, tube + side * 0.25, tube + side * 0.5, COLOURS[3], linewidth=4)
    ventilation = _value(report, "ventilation", tube)
    if isinstance(ventilation, str) and ventilation != "natural":
        label = report.say("Ventilation: {system}", system=report.translate(ventilation))
        style = {"marker": "X" if ventilation == "longitudinal" else "^", "markersize": 10, "linestyle": ""}
        [legend[label]] = axes.plot(
            [length * share for share in FAN_PLACES], [tube] * 2, color=COLOURS[0], **style
        )
    return legend


def _draw_profile(report: ReportContext, axes: Any, sections: list[tuple[float, float]]) -> None:
    places = [0.0, *accumulate(length for length, _ in sections)]
    levels = [0.0, *accumulate(length * gradient / 100 for length, gradient in sections)]
    axes.plot(places, levels, color=INK, linewidth=1.4)
    for position, (length, gradient) in enumerate(sections):
        if length > places[-1] / 12:  # A label would not fit on a shorter section.
            middle = (places[position] + length / 2, (levels[position] + levels[position + 1]) / 2)
            label = report.translate.quantity(rounded(gradient, 3), "%")
            axes.annotate(label, middle, (0, 6), textcoords="offset points", ha="center")
    margin = max(1.0, max(levels) - min(levels)) * 0.35
    axes.set(ylim=(min(levels) - margin / 2, max(levels) + margin), ylabel=report.say("Rise, m"))
    axes.locator_params(axis="y", nbins=3)
