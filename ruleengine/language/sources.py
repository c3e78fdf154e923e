"""Gathers the rule files of one edition, and the fields that tunnel files may use."""

import re
from collections.abc import Iterator, Mapping
from functools import cache, cached_property, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.common.document import place_of
from ruleengine.common.immutable import immutable
from ruleengine.common.locations import JURISDICTIONS, RULES
from ruleengine.common.problems import Problems, fault, spelling_hint
from ruleengine.language.catalogue import Catalogue, Country, Edition
from ruleengine.language.rule_files import (
    RuleFile,
    fingerprint_of,
    load_folder,
    load_rule_file,
    load_tables,
    unread_files,
)
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.values import declared_field


class SkippedEdition(NamedTuple):
    address: str
    predecessor: str  # in force before it, and not among those that it builds on
    is_shipped: bool  # the predecessor alone


@immutable
class Sources:
    edition: Edition
    country: Country
    layers: tuple[tuple[RuleFile, ...], ...]  # the shared fields, then each edition from the base up
    fingerprint: str  # of the texts, comments and layout included
    tables: tuple[RuleFile, ...] = ()  # the CSV files that the layers name
    skipped: tuple[SkippedEdition, ...] = ()
    unread: tuple[tuple[Path, str], ...] = ()  # files that look like rules, each with the reason


@cache
def _shared_files() -> tuple[RuleFile, ...]:
    return tuple(load_folder(RULES.parent, RULES / "tunnel"))


def _own_layers(edition: Edition) -> list[tuple[RuleFile, ...]]:
    """Each shared module that an edition includes, then its own files, which may thus amend them."""
    modules = _included(load_rule_file(edition.root, edition.folder / "method.yaml"))
    return [*modules, tuple(load_folder(edition.root, edition.folder))]


@lru_cache(maxsize=256)
def _included(header: RuleFile) -> list[tuple[RuleFile, ...]]:
    layers = []
    included = header.heading(Problems())["method"].get("include")
    for module in included if isinstance(included, list) else ():
        modules = sorted(path.name for path in (RULES / "modules").glob("*"))
        if module not in modules:
            message = f"'{module}' is not a shared module{spelling_hint(str(module), modules)}"
            raise fault("unknown-module", message, place_of(module, included))
        layers.append(tuple(load_folder(RULES.parent, RULES / "modules" / module)))
    return layers


def gather(catalogue: Catalogue, edition: Edition) -> Sources:
    lineage, layers, tables = catalogue.lineage(edition), [_shared_files()], list[RuleFile]()
    for link in lineage:
        layers += _own_layers(link)
        tables += load_tables(link.root, link.folder, layers[-1])
    units = load_rule_file(RULES, RULES / "units.txt")
    fingerprint = fingerprint_of([units.text, *(file.text for file in chain(*layers, tables))])
    skipped = tuple(
        SkippedEdition(link.address, other.address, other.root == JURISDICTIONS != link.root)
        for link in lineage
        if (other := catalogue.skipped_by(link))
    )
    unread = tuple(unread_files(edition.folder, tables))
    country = catalogue.countries[edition.country]
    return Sources(edition, country, tuple(layers), fingerprint, tuple(tables), skipped, unread)


@lru_cache(maxsize=1024)  # Many editions share a file, and a changed file is another key.
def _fields_in(file: RuleFile) -> dict[str, Field]:
    if not re.search(r"(?m)^fields\s*:", file.text):
        return {}
    return {str(name): declared_field(name, spec) for name, spec in file.parse(Problems())["fields"].items()}


def shared_fields_by_file() -> dict[str, dict[str, Field]]:
    return {file.path.name: _fields_in(file) for file in _shared_files()}


@cache
def shared_fields() -> dict[str, Field]:
    return {name: field for file in _shared_files() for name, field in _fields_in(file).items()}


class KnownFields(Mapping[str, Field]):
    """One file serves every method, so any method's field is known. Those are looked up only if needed."""

    def __init__(self, catalogue: Catalogue, first: Mapping[str, Field] | None = None) -> None:
        self._catalogue = catalogue
        self._first = {name: field for name, field in (first or {}).items() if not field.written_as}

    @cached_property
    def _all(self) -> dict[str, Field]:
        fields: dict[str, Field] = {}
        for edition in self._catalogue.editions.values():
            try:
                for file in chain(*_own_layers(edition)):
                    fields |= _fields_in(file)
            except (AttributeError, KeyError, TypeError, ValueError):
                continue  # loading that method reports its fault, and it must not stop the others
        return fields | shared_fields() | self._first

    def __getitem__(self, name: str) -> Field:
        return self._first.get(name) or shared_fields().get(name) or self._all[name]

    def get(self, name: str, default: Any = None) -> Any:
        return self._first.get(name) or super().get(name, default)

    def __contains__(self, name: object) -> bool:
        return name in self._first or super().__contains__(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)
