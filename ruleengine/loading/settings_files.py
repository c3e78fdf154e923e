"""The small YAML files that steer a study: a mapping, distributions or measures."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ruleengine.common.document import parse_document, place_of
from ruleengine.common.numbers import exact
from ruleengine.common.problems import Location, Problems, fault, spelling_hint
from ruleengine.common.text import decode, read_bytes
from ruleengine.language.check.syntax import text_of
from ruleengine.tunnel.reader import PYTHON

FORMAT = "1"
Settings = str | os.PathLike[str] | Mapping[str, Any]


def read_settings_file(path: Path, keys: Sequence[str], required: Sequence[str] = ()) -> Mapping[str, Any]:
    problems, at = Problems(), Location(str(path))
    document = parse_document(decode(read_bytes(path), str(path)).text, str(path), problems)
    problems.raise_any()
    return settings_in(document, at, keys, required)


def settings_in(
    document: Any, at: Location, keys: Sequence[str], required: Sequence[str]
) -> Mapping[str, Any]:
    top = block_of(document, "the file", at, ("format", *keys), required)
    if str(top.get("format", FORMAT)) != FORMAT:
        message = f"format {top['format']} is unknown; this release reads {FORMAT}"
        raise fault("unknown-format", message, place_of(top["format"]) or at)
    return top


def read_settings(given: Settings, keys: Sequence[str], main: str) -> tuple[Mapping[str, Any], Location]:
    """Reads a file, or Python data that holds either the whole file or only its main block."""
    if isinstance(given, str | os.PathLike):
        return read_settings_file(Path(given), keys, (main,)), Location(str(Path(given)))
    if not isinstance(given, Mapping):
        raise fault("wrong-type", f"expected a path or a mapping, not a {type(given).__name__}", PYTHON)
    is_whole = any(key in given for key in ("format", *keys))
    return settings_in(given if is_whole else {main: given}, PYTHON, keys, (main,)), PYTHON


def block_of(
    given: Any, owner: str, at: Location, keys: Sequence[str] | None = None, required: Sequence[str] = ()
) -> Mapping[str, Any]:
    """At least one `key: value` entry. With `keys`, any other key is refused."""
    if not isinstance(given, Mapping) or not given:
        raise fault("wrong-type", f"{owner}: expected 'key: value' entries", place_of(given) or at)
    problems = Problems()
    for key in given if keys else ():
        if key not in (keys or ()):
            hint = spelling_hint(str(key), keys or ())
            hint += " (inside { } a comma ends the value; quote it)" if given[key] is None else ""
            problems.add("unknown-key", f"{owner}: '{key}' is unknown here{hint}", place_of(key) or at)
    problems.raise_any()
    if lacking := [key for key in required if given.get(key) is None]:
        raise fault("missing-key", f"{owner}: needs {' and '.join(lacking)}", at)
    return given


def one_value(given: Any, owner: str, at: Location) -> str:
    if given is None or isinstance(given, Mapping | list):
        raise fault("wrong-type", f"{owner}: takes one value", place_of(given) or at)
    # A number from Python is never a grouped thousand, as 3.125 in a file may be.
    return exact(float(given)) if isinstance(given, float) and not place_of(given) else text_of(given)
