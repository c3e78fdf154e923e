"""The files that make up a method, and their digest."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from ruleengine.common.document import Entries, parse_document
from ruleengine.common.locations import JURISDICTIONS
from ruleengine.common.problems import Location, Problems, fault
from ruleengine.common.text import decode, read_bytes


@dataclass(frozen=True)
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
    paths = [
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".")
    ]
    return [load_rule_file(root, path) for path in sorted(paths, key=Path.as_posix)]


def _refuse_outside(root: Path, path: Path) -> None:
    if not path.resolve().is_relative_to(root.resolve()):
        raise fault(
            "outside-rules", "a link that leads out of the rules folder is refused", Location(str(path))
        )


def digest_of(texts: Iterable[str]) -> str:
    """Of the decoded texts, so that neither line endings nor the folder's place change it."""
    digest = hashlib.sha256()
    for text in texts:
        digest.update(hashlib.sha256(text.encode()).digest())
    return f"sha256:{digest.hexdigest()}"
