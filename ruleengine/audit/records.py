"""Saved results: a JSON file, or the record inside an HTML report."""

import html
import json
import re
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.common.problems import InputError, Location, fault
from ruleengine.common.text import decode, read_bytes

FORMAT = 1
MAX_RECORD_BYTES = 300_000_000  # a trace can be long
MAX_DEPTH = 30

_EMBEDDED = re.compile(r"""(?is)<script\b[^<>]*\sid=["']?record["'\s>][^<>{]*>?(.*?)</script""")
_EXPECTED = "expected what `assess` or `compare` gives with --format json, or their HTML report"
_PARTS = {"method": dict, "tunnel": dict, "status": str, "results": dict}


class Saved(NamedTuple):
    at: Location
    document: dict[str, Any]
    page: str  # the HTML around the record, if any
    guessed_code_page: str

    @property
    def is_comparison(self) -> bool:
        return "assessments" in self.document

    @property
    def records(self) -> list[dict[str, Any]]:
        return self.document["assessments"] if self.is_comparison else [self.document]


def read_saved(path: Path) -> Saved:
    at, content = Location(str(path)), read_bytes(path, MAX_RECORD_BYTES)
    if content.startswith((b"PK\x03\x04", b"%PDF")):
        raise _no_record(f"it is a workbook, an archive or a PDF; {_EXPECTED}", at)
    text, guessed = decode(content, at.file)
    page = text if text.lstrip().startswith("<") else ""
    if page:
        found = _EMBEDDED.findall(page)
        if len(found) != 1:
            raise _no_record(f"the page holds {len(found) or 'no'} embedded records; {_EXPECTED}", at)
        text = found[0]
    document = _parsed(text, at, "the page's record" if page else "the file")
    if not isinstance(document, dict):
        raise _no_record(_EXPECTED, at)
    saved = Saved(at, document, page, guessed)
    if not (isinstance(saved.records, list) and saved.records):
        raise _no_record("'assessments' must list at least one result", at)
    for record in saved.records:
        _check_shape(record, at)
    return saved


def opening_links(page: str) -> list[tuple[str, str]]:
    """The title and the text of each link above a report's first section."""
    links = re.findall(r'<a\b[^<>]*\stitle="([^"]*)"[^<>]*>([^<]*)</a>', _opening(page))
    return [(html.unescape(title), " ".join(html.unescape(text).split())) for title, text in links]


def opening_status(page: str) -> str:
    """The badge beside the verdict, or else the words in the verdict's place."""
    box = re.search(
        r'(?s)<div class="verdict\b.*?<strong>(.*?)</strong>(?:\s*<span[^<>]*>([^<]*))?', _opening(page)
    )
    return "-".join((box[2] or box[1]).lower().split()) if box else ""


def _opening(page: str) -> str:
    return page.partition('<nav class="contents"' if 'id="summary"' in page else "<h2")[0]


def _no_record(cause: str, at: Location) -> InputError:
    return fault("not-a-record", f"not a saved result: {cause}", at)


def _parsed(text: str, at: Location, what: str) -> Any:
    def entries(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        """With a key given twice, a reader could see one figure while another is checked."""
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise fault("duplicate-key", f"'{key}' is given twice in one object; keep one", at)
            found[key] = value
        return found

    def whole(digits: str) -> float:
        return int(digits) if len(digits) < 16 else float(digits)

    if not text.strip():
        raise _no_record(f"{what} is empty", at)
    too_deep = fault("too-large", f"over the limit of {MAX_DEPTH} levels", at)
    try:
        document = json.loads(text, object_pairs_hook=entries, parse_int=whole)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise _no_record(f"{what} is not JSON ({error.msg}: {place}); {_EXPECTED}", at) from None
    except RecursionError:
        raise too_deep from None
    level = [document]
    for _ in range(MAX_DEPTH):
        blocks = (part for part in level if isinstance(part, dict | list))
        level = [item for part in blocks for item in (part.values() if isinstance(part, dict) else part)]
    if level:
        raise too_deep
    return document


def _check_shape(record: Any, at: Location) -> None:
    """Only what recomputing needs. Any other damage is a difference, and is reported as one."""
    given = record if isinstance(record, dict) else {}
    if "format" in given and given["format"] != FORMAT:
        message = f"format {json.dumps(given['format'])} is unknown; this release reads {FORMAT}"
        raise fault("unknown-format", message, at)
    lacking = [key for key, kind in _PARTS.items() if not isinstance(given.get(key), kind)]
    lacking = lacking or [
        f"method.{key}"
        for key in ("id", "edition", "digest")
        if not isinstance(given["method"].get(key), str)
    ]
    if lacking := lacking or [key for key in ("format",) if key not in given]:
        raise _no_record(f"it has no usable {', '.join(lacking)}; {_EXPECTED}", at)
