"""Lays out the rules that a record carries as folders, so that they get every check that a folder gets."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ruleengine.common.problems import InputError, Location, Problem, fault

MAX_FOLDERS, MAX_FILES, MAX_LETTERS, MAX_LEVELS = 20, 1000, 20_000_000, 10
# No part of a name may lead out of the folder, or be a device's name on any system.
_PART = re.compile(r"(?i)(?!\.|(con|prn|aux|nul|com\d|lpt\d) *(\.|$))[^\x00-\x1f\\:]{0,199}[^\x00-\x20\\:.]")


@contextmanager
def rule_folders(record: dict[str, Any], given: Sequence[Path], at: Location) -> Iterator[Sequence[Path]]:
    """The folders that the auditor gives take the place of those in the record."""
    if given or "rules" not in record:
        yield given
        return
    _check(record["rules"], at)
    with tempfile.TemporaryDirectory(prefix="tunnelrisk-") as temporary:
        folders = [Path(temporary, f"rules{number}") for number, _ in enumerate(record["rules"], 1)]
        for folder, texts in zip(folders, record["rules"], strict=True):
            folder.mkdir()
            for name, text in texts.items():
                _write(folder, name, text, at)
        try:
            yield folders
        except InputError as error:
            raise InputError(*(_within(problem, temporary, at) for problem in error.problems)) from None


def _check(folders: Any, at: Location) -> None:
    is_list = isinstance(folders, list) and all(isinstance(texts, dict) for texts in folders)
    files = [pair for texts in folders for pair in texts.items()] if is_list else []
    if not is_list or not all(isinstance(text, str) for _, text in files):
        raise fault("wrong-type", "rules: expected a list of folders, each with texts by their names", at)
    if (
        len(folders) > MAX_FOLDERS
        or len(files) > MAX_FILES
        or sum(len(text) for _, text in files) > MAX_LETTERS
    ):
        limits = f"{MAX_FOLDERS} folders, {MAX_FILES:,} files or {MAX_LETTERS:,} letters"
        raise fault("too-large", f"rules: over the limit of {limits}; give the folder with --rules DIR", at)
    for name, _ in files:
        parts = name.split("/")
        if len(parts) > MAX_LEVELS or not all(map(_PART.fullmatch, parts)):
            message = f"rules: the name {name[:100]!r} is refused; a file must lie within its folder of rules"
            raise fault("outside-rules", message, at)


def _write(folder: Path, name: str, text: str, at: Location) -> None:
    try:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with (folder / name).open("xb") as file:
            file.write(text.encode())
    except (OSError, UnicodeError) as error:
        cause = error.strerror if isinstance(error, OSError) else "it is not text"
        raise fault("unreadable-file", f"rules: {name!r} cannot be unpacked: {cause}", at) from None


def _within(problem: Problem, temporary: str, record: Location) -> Problem:
    """Names the place in the record, since the folder is gone when the message is read."""
    at = problem.at and problem.at._replace(file=problem.at.file.replace(temporary, record.file))
    return Problem(problem.code, problem.message.replace(temporary, record.file), at)
