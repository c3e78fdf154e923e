"""Charts as inline SVG. Their text stays text, so it can be searched and needs no embedded font."""

import io
import math
import re
import textwrap
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from markupsafe import Markup

from ruleengine.common.numbers import brief, rounded
from ruleengine.reports.event_trees import Scenario
from ruleengine.reports.summary import ClassBand

WIDTH = 7.2  # inches: the text of an A4 page
INK, MUTED = "#1c2733", "#5b6875"
COLOURS = ("#2b6c9e", "#d9761a", "#8a4f9e", "#2f8f6b", "#b8453c", "#7a7a7a")

_STYLE: Any = {
    "svg.fonttype": "none",
    "text.parse_math": False,  # a name may hold dollar signs
    "font.size": 8.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": MUTED,
    "text.color": INK,
    "legend.frameon": False,
}


@contextmanager
def drawing(height: float) -> Iterator[Any]:
    import matplotlib  # slow to import
    from matplotlib.figure import Figure

    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser has its own fonts
        yield Figure(figsize=(WIDTH, height), layout="constrained")


def as_svg(figure: Any, label: str) -> Markup:
    import matplotlib

    buffer = io.StringIO()
    with matplotlib.rc_context(
        {"svg.hashsalt": label}
    ):  # the same ids in every run, and others in every chart
        figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    body = buffer.getvalue().partition("<svg")[2]
    body = re.sub(r'<g id="[^"]*"', "<g", re.sub(r"<style.*?</style>", "", body, flags=re.DOTALL))
    body = re.sub(r' target="_blank"', "", re.sub(r"'DejaVu Sans'[^;\"]*", "sans-serif", body))
    return Markup('<svg class="chart" role="img" aria-label="{}"').format(label) + Markup(body)


def scale_chart(bands: Sequence[ClassBand], marks: Sequence[tuple[str, float]], unit: str) -> Markup:
    """The measure and its reference on a logarithmic scale, over the classes."""
    limits = [band.high for band in bands if 0 < band.high < math.inf]
    points = [*limits, *(value for _, value in marks)]
    low, high = min(points) / 4, max(points) * 4
    with drawing(1.45) as figure:
        axes = figure.subplots()
        axes.set(
            xscale="log", xlim=(low, high), ylim=(-1, 1), yticks=[], xlabel=f"{unit} (logarithmic scale)"
        )
        axes.spines["left"].set_visible(False)
        for position, band in enumerate(bands):
            left, right = max(band.low, low), min(band.high, high)
            axes.axvspan(
                left, right, color=COLOURS[0], alpha=0.04 + 0.24 * position / len(bands), linewidth=0
            )
            axes.text(
                math.sqrt(left * right), 1.05, f"Class {band.name}", ha="center", va="bottom", color=MUTED
            )
        ticks = limits or [low * 4, high / 4]
        axes.set_xticks(ticks, [rounded(tick, 3) for tick in ticks])
        axes.minorticks_off()
        for (name, value), height, style in zip(marks, (0.4, -0.4), ("o", "D"), strict=False):
            axes.plot(value, height, style, color=INK, markerfacecolor=INK if style == "o" else "white")
            left = max([low, *(limit for limit in limits if limit < value)])
            right = min([high, *(limit for limit in limits if limit >= value)])
            side = 1 if value < math.sqrt(left * right) else -1  # so that the label stays in its class
            weight = "bold" if style == "o" else "normal"
            placing = {"ha": "left" if side > 0 else "right", "va": "center", "textcoords": "offset points"}
            axes.annotate(f"{name} {brief(value)}", (value, height), (8 * side, 0), weight=weight, **placing)
        return as_svg(figure, "The result against the class limits")


def scenario_chart(scenarios: Sequence[Scenario], groups: Sequence[str]) -> Markup:
    with drawing(0.75 + 0.32 * len(scenarios)) as figure:
        axes = figure.subplots()
        for position, group in enumerate(groups):
            rows = [(row, scenario) for row, scenario in enumerate(scenarios) if scenario.group == group]
            if rows:
                shares = [100 * scenario.share for _, scenario in rows]
                bars = axes.barh(
                    [row for row, _ in rows],
                    shares,
                    0.65,
                    color=COLOURS[position % len(COLOURS)],
                    label=group,
                )
                axes.bar_label(bars, [f"{share:.1f} %" for share in shares], padding=3)
                for bar, (_, scenario) in zip(bars, rows, strict=True):
                    bar.set_url(f"#{scenario.risk.anchor}")
        labels = [
            textwrap.fill(f"{scenario.label}: {scenario.title}", 62, max_lines=2) for scenario in scenarios
        ]
        axes.set_yticks(range(len(scenarios)), labels, fontsize=7.5)
        axes.set(ylim=(len(scenarios) - 0.4, -0.6), xlabel="Share of the risk, %")
        axes.margins(x=0.15)
        axes.legend(loc="lower right")
        return as_svg(figure, "The largest scenarios")
