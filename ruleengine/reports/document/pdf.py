"""A document as a PDF, set by Typst. The document reaches the template as JSON, so no text is ever markup."""

import dataclasses
import json
import re
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import typst

from ruleengine.common.locations import TEMPLATES
from ruleengine.reports.document.model import Document, Picture, TextRun

PIXELS_PER_INCH = 200

# Typst's own fonts and matplotlib's cover these: Latin, Greek, Cyrillic and signs.
_BEYOND_OUR_FONTS = re.compile("[\u0530-\u1cff\u2c00-\U0010ffff]")
_NOT_PRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    return _NOT_PRINTABLE.sub("\ufffd", text)


def pdf_of(document: Document) -> bytes:
    anchors = set(document.anchors())

    def plain(part: Any) -> Any:
        assert dataclasses.is_dataclass(part)
        fields = {field.name: getattr(part, field.name) for field in dataclasses.fields(part)}
        fields["type"] = type(part).__name__
        if "link" in fields and fields["link"] not in anchors:
            fields["link"] = ""
        if isinstance(part, Picture):
            fields["svg"] = _with_our_font(part.svg)
        if isinstance(part, Document):
            fields["record"] = json.dumps(part.record)
        if isinstance(part, TextRun):
            del fields["hint"]
        return fields

    pdf: bytes = _compiled(
        "report.typ", json.dumps(document, default=plain, ensure_ascii=False), format="pdf"
    )
    return pdf


def pngs_of(svgs: Sequence[str]) -> list[bytes]:
    """Word needs a picture as pixels."""
    if not svgs:
        return []
    given = json.dumps([*map(_with_our_font, svgs)], ensure_ascii=False)
    pages = _compiled("pictures.typ", given, format="png", ppi=PIXELS_PER_INCH)
    return pages if isinstance(pages, list) else [pages]


def _with_our_font(svg: str) -> str:
    return re.sub(r"(font[^;\"<>]*)sans-serif", r"\1'DejaVu Sans'", svg)


def _compiled(template: str, content: str, **options: Any) -> Any:
    """The computer's own fonts are used only for other scripts, so that pages look the same everywhere."""
    matplotlib = find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    source: Any = (TEMPLATES / "document" / template).read_bytes()
    return typst.compile(
        source,
        font_paths=[str(Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf")],
        ignore_system_fonts=not _BEYOND_OUR_FONTS.search(content),
        sys_inputs={"content": printable(content)},
        **options,
    )
