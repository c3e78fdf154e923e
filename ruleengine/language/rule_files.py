"""The files that make up a method, and the fingerprint of their text."""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ruleengine.common.document import Entries, parse_document
from ruleengine.common.immutable import immutable
from ruleengine.common.locations import JURISDICTIONS, RULES
from ruleengine.common.problems import Location, Problems, fault
from ruleengine.common.text import decode, read_bytes

RULE_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (".csv", ".tsv")

_BACKUP = re.compile(r"(?i)(~|#|\.(bak|backup|old|orig|rej|save|swp|tmp))$")
_SECTION = re.compile(rb"(?m)^(values|tables|trees|checks|requirements|fields|amend|replace|remove):\s")


@immutable
class RuleFile:
    path: Path
    name: str  # within its folder of rules, so the same on every machine
    text: str

    def parse(self, problems: Problems) -> Entries:
        document = parse_document(self.text, str(self.path), problems)
        if document is None:
            document = Entries()
            document.at = Location(str(self.path))
        if not isinstance(document, Entries):
            raise fault(
                "syntax", "a rule file is a set of sections, such as 'values:'", Location(str(self.path))
            )
        return document

    def heading(self, problems: Problems) -> Entries:
        """Every command reads each method's heading. Of a shipped file, the rest is known to be sound."""
        is_shipped = str(self.path).startswith(str(JURISDICTIONS))
        start = re.match(r"(?s).*?\nmethod:.*?\n(?=\w)", self.text) if is_shipped else None
        return (replace(self, text=start[0]) if start else self).parse(problems)


def load_rule_file(root: Path, path: Path) -> RuleFile:
    _refuse_outside(root, path)
    return RuleFile(path, path.relative_to(root).as_posix(), decode(read_bytes(path), str(path)).text)


def load_folder(root: Path, folder: Path) -> list[RuleFile]:
    _refuse_outside(root, folder)
    return [load_rule_file(root, path) for path in _files_in(folder) if path.suffix.lower() in RULE_SUFFIXES]


def load_tables(root: Path, folder: Path, rules: Iterable[RuleFile]) -> list[RuleFile]:
    """The CSV files that the rules name."""
    paths = [path for path in _files_in(folder) if path.suffix.lower() in TABLE_SUFFIXES]
    text = "".join(file.text for file in rules) if paths else ""
    return [load_rule_file(root, path) for path in paths if path.name in text]


def unread_files(folder: Path, tables: Iterable[RuleFile]) -> Iterator[tuple[Path, str]]:
    """Those in and just above an edition's folder that look like rules, each with the reason."""
    named = {table.path for table in tables}
    for path in _files_in(folder):
        if path.suffix.lower() in TABLE_SUFFIXES and path not in named:
            yield path, f"no table has 'rows: {path.name}'"
        elif path.suffix.lower() in (*RULE_SUFFIXES, ".md") or _BACKUP.search(path.name):
            continue
        elif re.search(r"(?i)\.ya?ml\.", path.name) or _holds_rules(path):
            yield path, f"its name must end in .yaml, as in {path.name.partition('.')[0]}.yaml"
    for path in sorted([*folder.parent.glob("[!.]*.y*ml"), *folder.parents[1].glob("[!.]*.y*ml")]):
        if _holds_rules(path):
            yield path, "rules belong in an edition's folder, beside its method.yaml"


def _holds_rules(path: Path) -> bool:
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            return bool(_SECTION.search(file.read(4000)))
    except OSError:
        return False


def _files_in(folder: Path) -> list[Path]:
    """A hidden folder, such as .ipynb_checkpoints, holds an editor's copies."""
    found: list[Path] = []
    with suppress(PermissionError, FileNotFoundError), os.scandir(folder) as entries:
        for entry in (entry for entry in entries if not entry.name.startswith(".")):
            if entry.is_dir(follow_symlinks=False):
                found += _files_in(folder / entry.name)
            elif entry.is_file() or entry.is_symlink():
                found.append(folder / entry.name)
    return sorted(found, key=Path.as_posix)


def _refuse_outside(root: Path, path: Path) -> None:
    is_shipped = root in (JURISDICTIONS, RULES, RULES.parent)
    if not is_shipped and not path.resolve().is_relative_to(root.resolve()):
        raise fault(
            "outside-rules", "a link that leads out of the rules folder is refused", Location(str(path))
        )


def fingerprint_of(texts: Iterable[str]) -> str:
    """Of the decoded texts, so that neither line endings nor the folder's place change it."""
    digest = hashlib.sha256()
    for text in texts:
        digest.update(hashlib.sha256(text.encode()).digest())
    return digest.hexdigest()
