"""A sketch of the tunnel for the report: the tubes from above, and the first one from the side."""

from typing import Any

from ruleengine.common.numbers import rounded
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.charts import COLOURS, INK, MUTED, PRINT_SIZE, as_svg, drawing
from ruleengine.reports.tunnel_shape import FAN_PLACES, TubeShape, TunnelShape, shape_of


def sketch_of(report: ReportContext) -> str | None:
    if not (shape := shape_of(report.calculation)):
        return None
    numbers, has_profile = [tube.number for tube in shape.tubes], bool(shape.sections)
    heights = [0.62 * len(numbers), *([0.75] if has_profile else [])]
    with drawing(sum(heights) + 0.95, PRINT_SIZE) as figure:
        plots = figure.subplots(len(heights), sharex=True, squeeze=False, height_ratios=heights)[:, 0]
        legend: dict[str, Any] = {}
        for tube in shape.tubes:
            legend |= _draw_tube(report, plots[0], tube)
        plots[0].set_yticks(numbers, [f"{report.translate('Tube')} {number}" for number in numbers])
        plots[0].set(ylim=(len(numbers) + 0.5, 0.5), xlim=(-0.01 * shape.length, 1.01 * shape.length))
        plots[0].spines[["left", *(["bottom"] if has_profile else [])]].set_visible(False)
        plots[0].tick_params(left=False, bottom=not has_profile)
        if has_profile:
            _draw_profile(report, plots[1], shape)
        plots[-1].set_xlabel(report.say("Distance from the first portal, m"))
        if legend:
            figure.legend(legend.values(), legend, loc="outside upper center", ncols=2)
        return as_svg(figure, report.say("The tunnel"), report.translate)


def _draw_tube(report: ReportContext, axes: Any, tube: TubeShape) -> dict[str, Any]:
    legend, level = {}, tube.number
    axes.barh(level, tube.length, 0.5, color="#eef2f6", edgecolor=INK, linewidth=1)
    for way in tube.directions:
        offset = 0.1 * way if tube.directions[1:] else 0
        ends = [(tube.length * (0.5 + side * way * 0.06), level + offset) for side in (1, -1)]
        axes.annotate("", *ends, arrowprops={"arrowstyle": "-|>", "color": MUTED})
    if tube.exits:
        side = 1 if level % 2 else -1
        legend[report.translate(tube.exits_label)] = axes.vlines(
            tube.exits, level + side * 0.25, level + side * 0.5, COLOURS[3], linewidth=4
        )
    if tube.ventilation:
        style = {"marker": "X" if tube.has_jet_fans else "^", "markersize": 10, "linestyle": ""}
        [legend[report.translate(tube.ventilation_label)]] = axes.plot(
            [tube.length * share for share in FAN_PLACES], [level] * 2, color=COLOURS[0], **style
        )
    return legend


def _draw_profile(report: ReportContext, axes: Any, shape: TunnelShape) -> None:
    places, levels = shape.profile
    axes.plot(places, levels, color=INK, linewidth=1.4)
    for position, (length, gradient) in enumerate(shape.sections):
        if length > places[-1] / 12:  # A label would not fit on a shorter section.
            middle = (places[position] + length / 2, (levels[position] + levels[position + 1]) / 2)
            label = report.translate.quantity(rounded(gradient, 3), "%")
            axes.annotate(label, middle, (0, 6), textcoords="offset points", ha="center")
    margin = max(1.0, max(levels) - min(levels)) * 0.35
    axes.set(ylim=(min(levels) - margin / 2, max(levels) + margin), ylabel=report.say("Rise, m"))
    axes.locator_params(axis="y", nbins=3)
