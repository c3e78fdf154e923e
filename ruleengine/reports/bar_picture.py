"""Bars with their labels above them, which leaves them the whole width of a narrow screen."""

import textwrap
from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

from ruleengine.reports.charts import COLOURS, INK
from ruleengine.reports.document.model import Picture, Tone

# In points. The drawing is as wide as the text of a page. It shrinks to fit a narrow screen, since bars
# that are cut off would look equal.
WIDTH, LONGEST_BAR, BAR_HEIGHT, TYPE_SIZE, LINE_HEIGHT, LETTERS_IN_A_LINE = 480, 390, 11, 12, 16, 62
_FILLS = {"good": COLOURS[3], "doubtful": COLOURS[1], "bad": COLOURS[4], "muted": "#aab4be", "": COLOURS[0]}


class LabelledBar(NamedTuple):
    label: str
    value: float
    text: str
    tone: Tone


def bar_picture(caption: str, scales: Mapping[str, Sequence[LabelledBar]]) -> Picture:
    """The bars under one heading share a scale, which starts at zero."""
    parts, y = [], 0

    def write(text: str, weight: str) -> None:
        nonlocal y
        for line in textwrap.wrap(text, LETTERS_IN_A_LINE):
            y += LINE_HEIGHT
            parts.append(f'<text x="0" y="{y - 3}" font-weight="{weight}">{escape(line)}</text>')

    for heading, bars in scales.items():
        write(heading, "bold")
        y += 3
        largest = max(bar.value for bar in bars)
        for bar in bars:
            write(bar.label, "normal")
            length = max(1, LONGEST_BAR * bar.value / largest if largest > 0 else 0)
            parts.append(
                f'<rect x="0" y="{y}" width="{length:.1f}" height="{BAR_HEIGHT}" fill="{_FILLS[bar.tone]}"/>'
                f'<text x="{length + 5:.1f}" y="{y + BAR_HEIGHT - 1}">{escape(bar.text)}</text>'
            )
            y += BAR_HEIGHT + 5
        y += LINE_HEIGHT
    return Picture(
        caption,
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(caption)}" '
        f'viewBox="0 0 {WIDTH} {y - LINE_HEIGHT}" fill="{INK}" '
        f'style="font-size: {TYPE_SIZE}px; font-family: sans-serif; min-width: 0">{"".join(parts)}</svg>',
    )
