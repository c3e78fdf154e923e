"""Fills the templates. Whatever is put into one is escaped for its format, so a user's text stays text."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from ruleengine.common.files import write_output
from ruleengine.common.locations import TEMPLATES
from ruleengine.common.numbers import brief, rounded
from ruleengine.common.problems import Location, fault
from ruleengine.reports.lines import figure_text, plain_unit
from ruleengine.reports.record import embedded
from ruleengine.version import VERSION

REPORT_SUFFIXES = (".html", ".md")

# An underscore within a word has no meaning in Markdown, and names are full of them.
_MARKDOWN = re.compile(r"[\\`*\[\]|~#$!{}]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|@")


def markdown_text(value: Any) -> str:
    if isinstance(value, Markup):
        return value
    text = _MARKDOWN.sub(lambda match: f"\\{match[0]}", " ".join(str(value).split("\n")))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


@cache
def _environment(suffix: str) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=suffix == ".html",
        finalize=markdown_text if suffix == ".md" else None,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"brief": brief, "rounded": rounded, "figure": figure_text, "unit": plain_unit}
    environment.filters["embedded"] = lambda record: Markup(embedded(record))
    environment.globals["version"] = VERSION
    return environment


def render(template: str, context: Mapping[str, Any]) -> str:
    return _environment(Path(template).suffix).get_template(template).render(context)


def check_report_path(path: Path, suffixes: Sequence[str] = REPORT_SUFFIXES) -> None:
    if path.suffix.lower() not in suffixes:
        raise fault("bad-option", f"a report's name ends in {' or '.join(suffixes)}", Location(str(path)))


def write_report(path: Path, kind: str, context: Callable[[], Mapping[str, Any]]) -> None:
    check_report_path(path)
    text = render(f"{kind}/report{path.suffix.lower()}", context())
    write_output(path, text.encode(errors="backslashreplace"))
