"""The result on its scale, and the drawing of an event tree."""

import math
import textwrap
from collections.abc import Sequence
from html import escape

from ruleengine.common.numbers import is_close, rounded
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.assessment.event_trees import DrawnTree, Fork
from ruleengine.reports.charts import COLOURS, INK, MUTED, PRINT_SIZE, as_svg, drawing
from ruleengine.reports.lines import Line
from ruleengine.reports.summary import ClassBand
from ruleengine.reports.translation.translator import NO_BREAK

# In points. The drawing is as wide as the text of a page, so its type keeps its size.
WIDTH, TYPE_SIZE, LINE_HEIGHT, LETTER_WIDTH, NUMBER_WIDTH = 480, 9.1, 11, 5.4, 58
TITLED_LEVELS, MOST_TITLED_ENDS = 3, 12


def scale_chart(
    report: ReportContext, bands: Sequence[ClassBand], marks: Sequence[tuple[str, float]], label: str
) -> str:
    limits = [band.high for band in bands if 0 < band.high < math.inf]
    points = [*limits, *(value for _, value in marks)]
    low, high = min(points) / 4, max(points) * 4
    unit = report.program.definitions[report.program.heading.results[0]].unit
    with drawing(1.55, PRINT_SIZE) as figure:
        axes = figure.subplots()
        axes.set(xscale="log", xlim=(low, high), ylim=(-1, 1), yticks=[], xlabel=report.translate.unit(unit))
        axes.spines["left"].set_visible(False)
        for position, band in enumerate(bands):
            left, right = max(band.low, low), min(band.high, high)
            axes.axvspan(
                left, right, color=COLOURS[0], alpha=0.04 + 0.24 * position / len(bands), linewidth=0
            )
            name = f"{report.say('Class')} {report.translate(band.name)}"
            axes.text(math.sqrt(left * right), 1.05, name, ha="center", va="bottom", color=MUTED)
        ticks = limits or [low * 4, high / 4]
        axes.set_xticks(ticks, [rounded(tick, 3) for tick in ticks])
        axes.minorticks_off()
        for (name, value), height, style in zip(marks, (0.4, -0.4), ("o", "D"), strict=False):
            axes.plot(value, height, style, color=INK, markerfacecolor=INK if style == "o" else "white")
            side = 1 if value < math.sqrt(low * high) else -1
            placing = {"ha": "left" if side > 0 else "right", "va": "center", "textcoords": "offset points"}
            weight = "bold" if style == "o" else "normal"
            axes.annotate(
                f"{name} {report.figure(value)}", (value, height), (8 * side, 0), weight=weight, **placing
            )
        return as_svg(figure, label, report.translate)


def tree_chart(report: ReportContext, drawn: DrawnTree, has_titles: bool) -> str:
    """The first levels with their titles, or all levels with their labels alone."""
    return _TreeDrawing(report, drawn, has_titles).svg()


def _number(line: Line | None) -> float | None:
    return line.node.value if line and isinstance(line.node.value, float) else None


class _TreeDrawing:
    """It is written as SVG directly, since a chart library cannot lay out a tree's text."""

    def __init__(self, report: ReportContext, drawn: DrawnTree, has_titles: bool) -> None:
        self.report, self.drawn, self.has_titles = report, drawn, has_titles
        self.below: dict[str, list[Fork]] = {}
        for fork in drawn.forks:
            self.below.setdefault(fork.branch.parent, []).append(fork)
        self.levels = max(fork.depth for fork in drawn.forks) + 1
        if has_titles:
            self.levels = min(self.levels, TITLED_LEVELS)
            while self.levels > 1 and sum(map(self.is_end, drawn.forks)) > MOST_TITLED_ENDS:
                self.levels -= 1
        self.numbers_start = WIDTH - NUMBER_WIDTH * 2 - (8 if has_titles else 28)
        letters = [
            1 if has_titles else 1 + max(len(self.label(fork)) for fork in drawn.forks if fork.depth == depth)
            for depth in range(self.levels)
        ]
        self.columns = [self.numbers_start * count / sum(letters) for count in letters]
        self.parts: list[str] = []
        self.uneven: list[str] = []
        self.y = 2.2 * LINE_HEIGHT

    def is_end(self, fork: Fork) -> bool:
        return fork.depth == self.levels - 1 or (
            fork.depth < self.levels and fork.branch.label not in self.below
        )

    def svg(self) -> str:
        report = self.report
        last = report.say("Share of risk") if self.has_titles else report.say("Damage")
        for x, title in ((WIDTH - NUMBER_WIDTH - 4, report.say("Frequency")), (WIDTH - 1, last)):
            for row, words in enumerate(textwrap.wrap(title, 10, break_long_words=False)[:2], 1):
                self.text(x, row * LINE_HEIGHT - 2, words, 'text-anchor="end" font-weight="bold"')
        self.fork("", 0)
        ends = [fork for fork in self.drawn.forks if fork.risk and fork.frequency and fork.damage]
        units = [(report.say("Frequency"), ends[0].frequency)] if ends else []
        units += [(last, ends[0].damage)] if ends and not self.has_titles else []
        notes = [
            f"{title}: {report.translate.unit(line.node.definition.unit)}" for title, line in units if line
        ]
        for note in (*notes, *dict.fromkeys(self.uneven)):
            for words in textwrap.wrap(note, int(WIDTH / LETTER_WIDTH)):
                self.y += LINE_HEIGHT
                self.text(0, self.y, words, f'fill="{MUTED}"')
        label = escape(report.say("Event tree"))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{label}" '
            f'viewBox="0 0 {WIDTH} {self.y + 4:.0f}" fill="{INK}" '
            f'style="font-size: {TYPE_SIZE}px; font-family: sans-serif">{"".join(self.parts)}</svg>'
        )

    def text(self, x: float, y: float, text: str, attributes: str = "") -> None:
        self.parts.append(f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{escape(text)}</text>')

    def stroke(self, path: str, is_dotted: bool = False) -> None:
        style = f'stroke="{MUTED}" stroke-dasharray="1 2"' if is_dotted else f'stroke="{INK}"'
        self.parts.append(f'<path d="{path}" fill="none" stroke-width="0.6" {style}/>')

    def label(self, fork: Fork) -> str:
        share = _number(fork.probability)
        parts = (fork.branch.label, self.short(share, 5 if share and share > 0.999 else 3))
        return f":{NO_BREAK}".join(filter(None, parts))

    def short(self, number: float | None, digits: int = 3) -> str:
        return "" if number is None else self.report.translate.number(rounded(number, digits))

    def fork(self, parent: str, depth: int) -> None:
        """A branch's first child continues its line, so that the drawing has one row for each end."""
        forks, top = self.below[parent], self.y
        column = self.columns[depth]
        x, mark = sum(self.columns[:depth]) + 1, self.mark_if_uneven(forks)
        for fork in forks:
            start, line_y = self.y, self.y + LINE_HEIGHT
            self.stroke(f"M{x:.1f} {top + LINE_HEIGHT:.1f}V{line_y:.1f}h{column:.1f}")
            label = self.label(fork) + mark
            self.text(
                x + 2,
                line_y - 2.5,
                label if len(label) * LETTER_WIDTH < column + 8 else fork.branch.label + mark,
            )
            title = self.report.translate(fork.branch.title) if self.has_titles else ""
            lines = textwrap.wrap(title, int(column / LETTER_WIDTH) - 1)
            for row, words in enumerate(lines, 1):
                self.text(x + 2, line_y + row * LINE_HEIGHT - 1, words, f'fill="{MUTED}"')
            if self.is_end(fork):
                self.end(fork, x + column, line_y)
            else:
                self.fork(fork.branch.label, depth + 1)
            self.y = max(self.y, start + (1 + len(lines)) * LINE_HEIGHT + (8 if lines else 1))

    def mark_if_uneven(self, forks: list[Fork]) -> str:
        shares = [_number(fork.probability) for fork in forks if fork.branch.probability]
        total = sum(share or 0 for share in shares)
        if not shares or None in shares or is_close(total, 1):
            return ""
        report, clause = self.report, forks[0].branch.uneven
        labels = ", ".join(fork.branch.label for fork in forks if fork.branch.probability)
        parts = {"labels": labels, "total": self.short(total, 6), "clause": report.translate.clause(clause)}
        self.uneven.append(
            "* "
            + report.say(
                "The shares of {labels} add up to {total}, as the source has them [{clause}].", **parts
            )
        )
        return "*"

    def risk_of(self, fork: Fork) -> float:
        return (_number(fork.risk) or 0) + sum(map(self.risk_of, self.below.get(fork.branch.label, ())))

    def end(self, fork: Fork, x: float, y: float) -> None:
        if x < self.numbers_start:
            self.stroke(f"M{x:.1f} {y:.1f}H{self.numbers_start}", is_dotted=True)
        last = self.short(_number(fork.damage), 4)
        if not self.has_titles:
            self.text(self.numbers_start + 4, y + 1, fork.branch.scenario, 'font-weight="bold"')
        elif total := _number(self.drawn.total):
            last = self.report.translate.quantity(f"{100 * self.risk_of(fork) / total:.1f}", "%")
        self.text(WIDTH - NUMBER_WIDTH - 4, y + 1, self.short(_number(fork.frequency)), 'text-anchor="end"')
        self.text(WIDTH - 1, y + 1, last, 'text-anchor="end"')
