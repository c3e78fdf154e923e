"""The charts of the studies."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from ruleengine.common.numbers import brief
from ruleengine.reports.charts import COLOURS, INK, MUTED, as_svg, drawing
from ruleengine.reports.summary import ClassBand

_VERDICT_COLOURS = {"acceptable": COLOURS[3], "conditional": COLOURS[1], "unacceptable": COLOURS[4]}
_LEGEND: dict[str, Any] = {"loc": "outside lower center", "ncols": 4}
_MOST_LABELS = 12


class Bar(NamedTuple):
    label: str
    value: float
    text: str
    verdict: Any
    status: str


class Curve(NamedTuple):
    label: str
    points: Sequence[tuple[float, Any, str]]  # Each has its status, and None if it has no result.
    marks: Sequence[tuple[float, Any, str]]  # Each says what changes there.


class TornadoBar(NamedTuple):
    label: str
    at_low: Any
    at_high: Any
    least: float
    most: float


class CostPoint(NamedTuple):
    label: str
    cost: float
    value: float
    verdict: Any
    is_best: bool  # No cheaper set removes as much.
    is_cheapest: bool  # No cheaper set reaches the verdict.


def _colour(verdict: Any) -> str:
    return _VERDICT_COLOURS.get(verdict, COLOURS[0])


def _finished(figure: Any, label: str) -> Markup:
    handles, names = figure.axes[0].get_legend_handles_labels()
    if once := dict(zip(names, handles, strict=True)):
        figure.legend(once.values(), once.keys(), **_LEGEND)
    return as_svg(figure, label)


def _class_limits(axes: Any, bands: Sequence[ClassBand], is_vertical: bool) -> None:
    low, high = axes.get_xlim() if is_vertical else axes.get_ylim()
    for band, above in pairwise(bands):
        if low < band.high < high:
            (axes.axvline if is_vertical else axes.axhline)(band.high, color=MUTED, linewidth=0.6)
            if is_vertical:
                place = {"transform": axes.get_xaxis_transform(), "ha": "center", "va": "bottom"}
                axes.text(band.high, 1.01, f"class {band.name} | {above.name}", color=MUTED, **place)
            else:
                place = {"transform": axes.get_yaxis_transform(), "va": "center"}
                axes.text(1.01, band.high, f"class {above.name}\nclass {band.name}", color=MUTED, **place)


def bar_chart(bars: Sequence[Bar], title: str, label: str) -> Markup:
    with drawing(0.9 + 0.2 * len(bars)) as figure:
        axes = figure.subplots()
        for row, bar in enumerate(bars):
            drawn = axes.barh(row, bar.value, 0.7, color=_colour(bar.verdict), label=bar.verdict)
            axes.bar_label(
                drawn, [bar.text + " provisional" * (bar.status == "provisional")], padding=3, fontsize=7.5
            )
        axes.set_yticks(range(len(bars)), [bar.label for bar in bars], fontsize=7.5)
        axes.set(ylim=(len(bars) - 0.4, -0.6), xlabel=title)
        axes.margins(x=0.25)
        return _finished(figure, label)


def sweep_chart(
    curves: Sequence[Curve], own: tuple[Any, Any], bands: Sequence[ClassBand], across: str, title: str
) -> Markup:
    with drawing(3.7) as figure:
        axes = figure.subplots()
        for position, curve in enumerate(curves):
            numbers, values, statuses = zip(*curve.points, strict=True)
            heights, colour = np.array(values, dtype=float), COLOURS[position % len(COLOURS)]
            # The first curve is drawn on top.
            style = {"color": colour, "linewidth": 1.5, "zorder": 2 - position / 100}
            axes.plot(numbers, heights, linestyle=(0, (2, 1.5)), **style)
            firm = np.where(np.array(statuses) == "assessed", heights, np.nan)
            axes.plot(numbers, firm, label=curve.label, **style)
        if any(status == "provisional" for curve in curves for *_, status in curve.points):
            axes.plot([], [], color=MUTED, linestyle=(0, (2, 1.5)), label="Provisional")
        for number, value, what in (mark for curve in curves for mark in curve.marks):
            shape = "D" if what == "verdict" else "s"
            axes.plot(
                number,
                value,
                shape,
                color=INK,
                markerfacecolor="white",
                markersize=5,
                label=f"The {what} changes",
            )
        if None not in own and numbers[0] <= own[0] <= numbers[-1]:
            axes.plot(*own, "o", color=INK, markersize=5, label="As it is")
        axes.set(xlabel=across, ylabel=title)
        low, high = axes.dataLim.intervaly
        if low > 0 and not 1.001 < high / low < 2:  # A slight slope would look flat from zero.
            axes.set_ylim(0, 1.08 * high)
        _class_limits(axes, bands, is_vertical=False)
        return _finished(figure, "The result over the range")


def tornado_chart(bars: Sequence[TornadoBar], own: float, title: str) -> Markup:
    with drawing(0.9 + 0.2 * len(bars)) as figure:
        axes = figure.subplots()
        for row, bar in enumerate(bars):
            ends = [own, *(end for end in (bar.at_low, bar.at_high) if end is not None)]
            if bar.least < min(ends) or bar.most > max(ends):
                axes.barh(
                    row, bar.most - bar.least, 0.6, bar.least, color="#c9d1d9", label="Within the range"
                )
            halves = [
                (bar.at_low, COLOURS[0], "At the low end"),
                (bar.at_high, COLOURS[1], "At the high end"),
            ]
            known = [half for half in halves if half[0] is not None]
            # The shorter half is drawn last, so that it stays visible.
            for end, colour, name in sorted(known, key=lambda half: -abs(half[0] - own)):
                axes.barh(row, end - own, 0.6, own, color=colour, label=name)
        axes.axvline(own, color=INK, linewidth=0.8, label=f"As it is, {brief(own)}")
        axes.set_yticks(range(len(bars)), [bar.label for bar in bars], fontsize=7.5)
        axes.use_sticky_edges = False
        axes.set(ylim=(len(bars) - 0.4, -0.6), xlabel=title)
        return _finished(figure, "How far each moves the result")


def histogram(
    values: Any, verdicts: Any, own: Any, levels: Mapping[str, float], bands: Sequence[ClassBand], title: str
) -> Markup:
    is_known = ~np.isnan(values)
    known, kinds = (
        values[is_known],
        np.full(is_known.sum(), "") if verdicts is None else verdicts[is_known].astype(str),
    )
    names = sorted(set(kinds.tolist()))
    low, high = known.min(), known.max()
    is_wide = low > 0 and high > 50 * low
    margin = 0 if high - low > 1e-6 * abs(high) else abs(high) / 100 or 1
    edges = (np.geomspace if is_wide else np.linspace)(
        low - margin, high + margin, int(min(50, 2 + len(known) ** 0.5))
    )
    with drawing(3.2) as figure:
        axes = figure.subplots()
        groups = [known[kinds == name] for name in names]
        weights = [np.full(len(group), 100 / len(values)) for group in groups]
        axes.hist(groups, edges, weights=weights, stacked=True, color=list(map(_colour, names)), label=names)
        axes.axvline(own, color=INK, linewidth=1.2, label="As it is")
        for level in ("5", "95"):
            axes.axvline(levels[level], color=INK, linewidth=0.8, linestyle=":", label="5 % and 95 %")
        axes.set(xlabel=title, ylabel="Share of the draws, %", xscale="log" if is_wide else "linear")
        if is_wide:
            axes.xaxis.set_major_formatter("{x:g}")
        _class_limits(axes, bands, is_vertical=True)
        return _finished(figure, "The spread of the result")


def cost_chart(points: Sequence[CostPoint], across: str, title: str) -> Markup:
    with drawing(3.6) as figure:
        axes = figure.subplots()
        for verdict in dict.fromkeys(point.verdict for point in points):
            own = [point[1:3] for point in points if point.verdict == verdict]
            axes.plot(
                *zip(*own, strict=True), "o", color=_colour(verdict), markersize=4, alpha=0.75, label=verdict
            )
        front = [
            points[0],
            *sorted((point for point in points if point.is_best), key=lambda point: point.cost),
        ]
        axes.step(
            *zip(*(point[1:3] for point in front), strict=True),
            where="post",
            color=MUTED,
            linewidth=0.8,
            label="Best for its cost",
        )
        for point in (point for point in points if point.is_cheapest):
            axes.plot(
                *point[1:3],
                "o",
                color=INK,
                fillstyle="none",
                markersize=11,
                label="Cheapest to reach the verdict",
            )
            front.insert(0, point)
        width, height = np.ptp(axes.get_xlim()), np.ptp(axes.get_ylim())
        labelled: list[CostPoint] = []
        for point in front:
            is_clear = all(
                abs(point.cost - other.cost) > width / 9 or abs(point.value - other.value) > height / 18
                for other in labelled
            )
            if is_clear and len(labelled) < _MOST_LABELS:
                axes.annotate(
                    point.label, point[1:3], (-5, -11), textcoords="offset points", ha="right", fontsize=7.5
                )
                labelled.append(point)
        axes.margins(0.1)
        axes.set(xlabel=across, ylabel=title)
        axes.xaxis.set_major_formatter(lambda cost, _: f"{cost:,.10g}" if cost >= 0 else "")
        return _finished(figure, "The result against the cost of each set")
