"""Compiled programs in the user's cache folder. A cache that fails costs time and nothing else."""

import contextlib
import hashlib
import io
import os
import pickle
import sys
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any

from ruleengine.common.files import write_whole
from ruleengine.common.locations import PACKAGE, RULES, cache_folder, is_private
from ruleengine.language.program import Program
from ruleengine.language.sources import Sources

MAX_ENTRIES = 200
# The packages that have a part in checking and compiling a method.
_COMPILING = ("common", "tunnel", "solvers", "language", "graph", "backends/trace", "loading")


@cache
def _engine_fingerprint() -> str:
    fingerprint = hashlib.sha256(sys.version.encode())
    sources = [
        f"{folder}/{name}"
        for package in _COMPILING
        for folder, _, names in os.walk(PACKAGE / package)
        for name in names
        if name.endswith(".py")
    ]
    for path in sorted(map(str, [*sources, *(RULES / "schemas").glob("*"), RULES / "comparison.yaml"])):
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123  # Paths would double the time.
            fingerprint.update(file.read())
    return fingerprint.hexdigest()


def cache_key(sources: Sources) -> str:
    country = sources.country
    names = [[file.name for file in layer] for layer in sources.layers]
    texts = sources.fingerprint, country.file and country.file.text
    parts = (_engine_fingerprint(), texts, names, country.code)
    # A warning names the user's file, and some rest on what lies around the edition.
    own = [layer[0].path for layer in sources.layers if not layer[0].path.is_relative_to(RULES.parent)]
    return hashlib.sha256(repr((parts, own, sources.skipped, sources.unread)).encode()).hexdigest()


def _seal(key: str, payload: bytes) -> bytes:
    return hashlib.sha256(key.encode() + payload).digest()


def load_cached(key: str) -> Program | None:
    try:
        with (cache_folder() / f"{key}.program").open("rb") as file:
            if not (is_private(cache_folder().stat()) and is_private(os.fstat(file.fileno()))):
                return None
            content = file.read()
    except (OSError, RuntimeError):
        return None
    seal, payload = content[:32], content[32:]
    program: Program | None = pickle.loads(payload) if seal == _seal(key, payload) else None
    return program


class _Pickler(pickle.Pickler):
    def reducer_override(self, part: Any) -> Any:
        """A dataclass with slots loads several times faster through its constructor."""
        if is_dataclass(type(part)) and not hasattr(part, "__dict__"):
            return type(part), tuple(getattr(part, member.name) for member in fields(part))
        return NotImplemented


def store_cached(key: str, program: Program) -> None:
    _Pickler(stream := io.BytesIO()).dump(program)
    payload = stream.getvalue()
    with contextlib.suppress(OSError, RuntimeError):
        cache_folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        if not is_private(cache_folder().stat()):
            return
        write_whole(entry := cache_folder() / f"{key}.program", _seal(key, payload) + payload)
        entry.chmod(0o644)  # Some systems let the whole group write to a new file.
        entries = sorted(cache_folder().glob("*.program"), key=lambda path: path.stat().st_mtime)
        for stale in entries[:-MAX_ENTRIES]:
            stale.unlink()
