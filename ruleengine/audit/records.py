"""Saved results: a JSON file, or the record inside a report."""

import json
import re
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.audit.containers import (
    EXPECTED,
    MAX_RECORD_BYTES,
    binary_kind,
    no_record,
    records_in,
    text_kind,
)
from ruleengine.common.problems import Location, fault
from ruleengine.common.text import decode, read_bytes
from ruleengine.reports.record import FORMAT

MAX_DEPTH = 30

_PARTS = {"method": dict, "tunnel": dict, "status": str, "results": dict}


class Saved(NamedTuple):
    at: Location
    document: dict[str, Any]
    kind: str  # .json, or the usual ending of a report's name
    content: bytes
    text: str  # the same decoded, unless it is a Word file or a PDF
    guessed_code_page: str

    @property
    def is_comparison(self) -> bool:
        return "assessments" in self.document

    @property
    def records(self) -> list[dict[str, Any]]:
        return self.document["assessments"] if self.is_comparison else [self.document]


def address_in(record: dict[str, Any]) -> str:
    return "{id}@{edition}".format_map(record["method"])


def is_saved(path: Path) -> bool:
    """Whether a file is meant as a result or a report, and not as a tunnel. It may still be damaged."""
    if not path.is_file():  # A pipe can be read only once.
        return False
    content = read_bytes(path, MAX_RECORD_BYTES)
    if binary_kind(content):
        return True
    text = decode(content, str(path)).text
    is_json = text.lstrip().startswith("{") and re.search(r'"(tunnel_digest|assessments|results)"\s*:', text)
    return bool(is_json) or text.lstrip().startswith("<") or "\n<!-- record: " in text


def read_saved(path: Path) -> Saved:
    at, content = Location(str(path)), read_bytes(path, MAX_RECORD_BYTES)
    lines = content if b"\n" in content else content.replace(b"\r", b"\n")  # `decode` would drop blank ones.
    text, guessed = ("", "") if binary_kind(content) else decode(lines, at.file)
    kind = binary_kind(content) or text_kind(text)
    if kind == ".json" and text.startswith("# "):
        raise no_record(f"it holds no record, as no Markdown report of release 0.1.0 does; {EXPECTED}", at)
    found = [text] if kind == ".json" else records_in(kind, content, text, at)
    if len(found) != 1:
        raise no_record(f"the report holds {len(found) or 'no'} embedded records; {EXPECTED}", at)
    document = _parsed(found[0], at, "the file" if kind == ".json" else "the report's record")
    if not isinstance(document, dict):
        raise no_record(EXPECTED, at)
    saved = Saved(at, document, kind, content, text, guessed)
    if not (isinstance(saved.records, list) and saved.records):
        raise no_record("'assessments' must list at least one result", at)
    for record in saved.records:
        _check_shape(record, at)
    return saved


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
        raise no_record(f"{what} is empty", at)
    too_deep = fault("too-large", f"over the limit of {MAX_DEPTH} levels", at)
    try:
        document = json.loads(text, object_pairs_hook=entries, parse_int=whole)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise no_record(f"{what} is not JSON ({error.msg}: {place}); {EXPECTED}", at) from None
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
        raise no_record(f"it has no usable {', '.join(lacking)}; {EXPECTED}", at)
