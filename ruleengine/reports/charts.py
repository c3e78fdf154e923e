"""Charts as inline SVG. Their text stays text, so it can be searched and needs no embedded font."""

import html
import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from markupsafe import Markup

from ruleengine.reports.translation.translator import Translator

WIDTH = 7.2  # inches: the text of an A4 page
PRINT_SIZE = 10  # points; scaled to the text of a report, this is still over 9
INK, MUTED = "#1c2733", "#5b6875"
COLOURS = ("#2b6c9e", "#d9761a", "#8a4f9e", "#2f8f6b", "#b8453c", "#7a7a7a")

_TICK = re.compile(r"[−-]?[\d.]+(e[-−+]?\d+)?")
_STYLE: Any = {
    "svg.fonttype": "none",
    "text.parse_math": False,  # a name may hold dollar signs
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": MUTED,
    "text.color": INK,
    "legend.frameon": False,
}


@contextmanager
def drawing(height: float, type_size: float = 8.5) -> Iterator[Any]:
    import matplotlib  # slow to import
    from matplotlib.figure import Figure

    with matplotlib.rc_context(_STYLE | {"font.size": type_size}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser has its own fonts
        yield Figure(figsize=(WIDTH, height), layout="constrained")


def as_svg(figure: Any, label: str, translator: Translator | None = None) -> Markup:
    import matplotlib

    buffer = io.StringIO()
    with matplotlib.rc_context(
        {"svg.hashsalt": label}
    ):  # the same ids in every run, and others in every chart
        figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    body = buffer.getvalue().partition("<svg")[2]
    body = re.sub(r'<g id="[^"]*"', "<g", re.sub(r"<style.*?</style>", "", body, flags=re.DOTALL))
    body = re.sub(r' target="_blank"', "", re.sub(r"'DejaVu Sans'[^;\"]*", "sans-serif", body))
    body = in_language(body, translator, labels_too=False) if translator else body
    return Markup('<svg class="chart" role="img" aria-label="{}"').format(label) + Markup(body)


def in_language(svg: str, translator: Translator, labels_too: bool = True) -> str:
    """The numbers on the axes, and the labels of a chart that was drawn in English."""

    def translated(match: re.Match[str]) -> str:
        text = html.unescape(match[2])
        if _TICK.fullmatch(text):
            return match[1] + translator.number(text.replace("−", "-"))
        return match[1] + html.escape(translator(text)) if labels_too else match[0]

    return re.sub(r"(<text[^<>]*>)([^<>]+)", translated, svg)
