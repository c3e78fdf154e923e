"""The user's own rule files as a record carries them: for each folder, the texts by their names."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ruleengine.common.problems import InputError
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.program import Program
from ruleengine.language.rule_files import (
    TABLE_SUFFIXES,
    RuleFile,
    load_folder,
    load_rule_file,
    load_tables,
    unread_files,
)
from ruleengine.tunnel.description import Tunnel

FolderTexts = dict[str, str]
_TRANSLATIONS = "translations"
_BESIDE = (
    "[!.]*/jurisdiction.yaml",
    "[!.]*/clauses.yaml",
    f"{_TRANSLATIONS}/[!.]*.yaml",
    f"[!.]*/{_TRANSLATIONS}/[!.]*.yaml",
)


class OwnRules:
    """Read together with the method, since the files may have changed by the time a record is made."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._folders = [
            {file.name: file.text for file in _files_in(catalogue, root)} for root in catalogue.folders
        ]

    def carried(self, program: Program, tunnel: Tunnel, language: str = "") -> list[FolderTexts]:
        """Only the countries that play a part, since a report is passed on to others."""
        countries, folders = self._countries(program, tunnel), []
        for texts in self._folders:
            wanted = {
                name: text
                for name, text in texts.items()
                if Path(name).parent.name != _TRANSLATIONS or Path(name).stem == language
            }
            own = {
                name: text
                for name, text in wanted.items()
                if name.partition("/")[0].lower() in (*countries, _TRANSLATIONS)
            }
            if own:
                folders.append(next(filter(_stands_alone, (own, wanted)), texts))
        return folders

    def _countries(self, program: Program, tunnel: Tunnel) -> set[str]:
        """Those of the method and its minimum, and any whose method or field the tunnel names."""
        catalogue, heading = self._catalogue, program.heading
        ids = {heading.id, catalogue.countries[heading.country].minimum}
        ids |= {name.partition("@")[0] for name in tunnel.requests}
        countries = {heading.country, *ids.intersection(catalogue.countries)}
        for edition in (edition for method_id in ids for edition in catalogue.editions_of(method_id)):
            with suppress(InputError):
                countries |= {link.country for link in catalogue.lineage(edition)}
        for field in {name for name, _ in tunnel.stated} - set(program.fields):
            declared = re.compile(rf"\b{re.escape(field)}['\"]?\s*:")
            files = (pair for texts in self._folders for pair in texts.items())
            countries |= {name.partition("/")[0].lower() for name, text in files if declared.search(text)}
        return countries


def _stands_alone(texts: FolderTexts) -> bool:
    """A folder with neither a method nor a translation would be refused."""
    return any(name.endswith("/method.yaml") or Path(name).parent.name == _TRANSLATIONS for name in texts)


def _files_in(catalogue: Catalogue, root: Path) -> Iterator[RuleFile]:
    """A file that cannot be read is an error only for a method that uses it."""
    for edition in (each for each in catalogue.editions.values() if each.root.absolute() == root):
        with suppress(InputError):
            rules = load_folder(edition.root, edition.folder)
            tables = load_tables(edition.root, edition.folder, rules)
            yield from (*rules, *tables)
            # A file that is not read gives the same warning again, and keeps its content private.
            for path, _ in unread_files(edition.folder, tables):
                stub = "" if path.suffix.lower() in TABLE_SUFFIXES else "values: {}\n"
                yield RuleFile(path, path.relative_to(edition.root).as_posix(), stub)
    for path in sorted(path for pattern in _BESIDE for path in root.glob(pattern)):
        with suppress(InputError):
            yield load_rule_file(root, path)
