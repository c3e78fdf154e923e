"""Lays the editions of a method over each other, giving one set of entries."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.common.document import Entries, Items, Text, place_of
from ruleengine.common.locations import JURISDICTIONS, RULES
from ruleengine.common.problems import Location, Problem, Problems, fault, spelling_hint
from ruleengine.language.amendments.branches import dropped_branches
from ruleengine.language.amendments.entries import amended
from ruleengine.language.amendments.parts import text_at
from ruleengine.language.amendments.renumbering import Renumbering
from ruleengine.language.check.hiding import HIDDEN, mentions, renamed
from ruleengine.language.check.pasted_rows import read_pasted_rows, without_headings
from ruleengine.language.check.schema import shape_problems
from ruleengine.language.program import MAX_BRANCHES
from ruleengine.language.slips.doubts import STRICT_FORMAT, Doubts
from ruleengine.language.slips.editions import edition_doubts, file_doubts
from ruleengine.language.slips.separators import commas_in
from ruleengine.language.sources import Sources
from ruleengine.tunnel.fields import TUBES

SECTIONS = (
    *("fields", "dimensions", "readings", "values", "tables"),
    *("subtrees", "trees", "variants", "simulations", "sequences", "checks"),
    *("requirements", "curves", "criteria", "exhibits", "examples"),
)
_TIGHT_COMMA = re.compile(r"\d,\d")
_INTERCHANGEABLE = {"values", "tables"}
_NEVER_MENTIONED = {"checks", "requirements", "exhibits", "examples"}
_INHERITED = ("source", "description", "results", "headline", "only_when", "checklist", "checklist_note")


class Rule(NamedTuple):
    section: str
    name: Text
    spec: Entries


@dataclass
class Rulebook:
    header: dict[str, Any] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    file_names: dict[str, str] = field(default_factory=dict)
    changed_by: dict[str, str] = field(default_factory=dict)  # the last clause to change or remove an entry
    warnings: list[Problem] = field(default_factory=list)
    thinned: set[str] = field(default_factory=set)  # tables from which an amendment removed rows
    doubts: Doubts = field(default_factory=Doubts)

    def section(self, section: str) -> dict[Text, Entries]:
        return {rule.name: rule.spec for rule in self.rules.values() if rule.section == section}

    def names_in(self, *sections: str) -> list[str]:
        return [name for section in sections for name in self.section(section)]

    def origin(self, at: Location) -> str:
        return f"{self.file_names.get(at.file, at.file)}:{at.line}"


def read_rulebook(sources: Sources) -> Rulebook:
    problems = Problems()
    layers = [[(file, file.parse(problems)) for file in layer] for layer in sources.layers]
    book = Rulebook(file_names={str(file.path): file.name for layer in sources.layers for file in layer})
    tables = {table.path: table for table in sources.tables}
    for file, document in (pair for layer in layers for pair in layer):
        _refuse_huge_trees(document)
        read_pasted_rows(file, document, tables, book.doubts)
        problems.found.extend(shape_problems(document))
        if "method" in document and file.path.name != "method.yaml":
            problems.add("unknown-key", "'method' belongs in method.yaml", document.key("method").at)
    if sources.country.file:
        problems.found.extend(shape_problems(sources.country.file.parse(problems), "jurisdiction"))
    problems.raise_any()

    for layer in layers:
        documents = [document for _, document in layer]
        book.doubts.note_layer(documents, _format_of(documents, problems) == STRICT_FORMAT)
        for file, document in layer:
            book.doubts.found += edition_doubts(document["method"], sources) if "method" in document else ()
            book.doubts.found += commas_in(document) if _TIGHT_COMMA.search(file.text) else ()
        _lay_over(book, documents, problems)
    book.doubts.found += file_doubts(sources)
    if not _is_shipped(str(sources.edition.folder)):
        book.doubts.spare(filter(_is_shipped, book.file_names))
    problems.raise_any()
    return book


def _refuse_huge_trees(document: Entries) -> None:
    """Before the schema, which takes seconds over so many branches."""
    trees = document.get("trees")
    for name, tree in trees.items() if isinstance(trees, Entries) else ():
        parts = [tree]
        for part in parts:
            below = part.get("branches") if isinstance(part, Entries) else None
            parts += below if isinstance(below, Items) else ()
        if len(parts) - 1 > MAX_BRANCHES:
            message = f"{name} has {len(parts) - 1:,} branches, and a tree may have at most {MAX_BRANCHES:,}"
            raise fault("too-large", message, place_of(name))


def _format_of(documents: list[Entries], problems: Problems) -> int:
    """method.yaml states it for the whole edition. The shared rules have none, and are always strict."""
    headers = [document for document in documents if "method" in document]
    stated = int(headers[0].get("format", 1)) if headers else STRICT_FORMAT
    for other in (document["format"] for document in documents if document.get("format", stated) > stated):
        problems.add(
            "unknown-choice", f"write 'format: {other}' in method.yaml, for the whole edition", other.at
        )
    return stated


def _entries(documents: list[Any]) -> Iterator[Rule]:
    for document in documents:
        for section in SECTIONS:
            for name, spec in document.get(section, {}).items():
                yield Rule(section, name, spec)


def _lay_over(book: Rulebook, documents: list[Entries], problems: Problems) -> None:
    # An example belongs to the edition that prints it.
    book.rules = {name: rule for name, rule in book.rules.items() if rule.section != "examples"}
    for rule in _entries(documents):
        if (twin := book.rules.get(rule.name)) and _hides(rule, twin, documents):
            _hide(book, twin, rule)
    for header in (document["method"] for document in documents if "method" in document):
        book.header = {key: book.header[key] for key in _INHERITED if key in book.header} | header

    tables = [document["renumber"] for document in documents if "renumber" in document]
    for second in tables[1:]:
        problems.add("duplicate-key", f"an edition has one 'renumber'; see {tables[0].at}", second.at)
    if tables:
        _renumber(book, tables[0])

    changed: dict[str, Location] = {}
    for verb in ("remove", "replace", "amend"):
        for change in _entries([document.get(verb, {}) for document in documents]):
            with problems.collecting():
                if earlier := changed.get(change.name):
                    raise fault(
                        "duplicate-name", f"'{change.name}' is also changed at {earlier}", change.name.at
                    )
                changed[change.name] = change.name.at
                _change(book, verb, change)

    for rule in _entries(documents):
        if twin := book.rules.get(rule.name):
            message = (
                f"'{rule.name}' is already defined at {twin.name.at}; to change it, use amend or replace"
            )
            problems.add("duplicate-name", message, rule.name.at)
        else:
            book.rules[rule.name] = rule


def _is_shipped(file: str) -> bool:
    return any(map(Path(file).is_relative_to, (RULES, JURISDICTIONS)))


def _is_in(folder: Path, rule: Rule) -> bool:
    return Path(rule.name.at.file).is_relative_to(folder)


def _hides(rule: Rule, twin: Rule, documents: list[Entries]) -> bool:
    """A value that nothing of its own edition uses can only be meant as a change, and stays an error."""
    if _is_in(RULES / "tunnel", twin):
        return twin.name != TUBES
    is_shipped = [_is_shipped(each.name.at.file) for each in (twin, rule)]
    if is_shipped != [True, False]:
        return False
    changes = [document.get(verb, {}) for document in documents for verb in ("replace", "amend")]
    own = [other.spec for other in _entries([*documents, *changes]) if other.name != rule.name]
    own += [document.get("method", {}) for document in documents]
    return rule.section in _NEVER_MENTIONED or mentions(own, rule.name)


def _hide(book: Rulebook, twin: Rule, rule: Rule) -> None:
    old, new = str(twin.name), HIDDEN + twin.name
    while new in book.rules:
        new = HIDDEN + new
    rules = [
        Rule(section, text_at(name.at, new) if name == old else name, renamed(spec, old, new))
        for section, name, spec in book.rules.values()
    ]
    book.rules = {each.name: each for each in rules}
    book.header = renamed(book.header, old, new)
    if twin.section == "fields":
        book.rules[new].spec.setdefault("written_as", old)
    if not _is_in(RULES / "tunnel", twin):
        message = (
            f"'{old}' hides the entry of that name at {book.origin(twin.name.at)}, which the "
            "inherited rules go on using. To change that entry, use amend or replace; otherwise rename yours"
        )
        book.warnings.append(Problem("hides-name", message, rule.name.at))


def _change(book: Rulebook, verb: str, change: Rule) -> None:
    section, name, spec = change
    old = book.rules.get(name)
    if old is None:
        hint = spelling_hint(name, book.section(section))
        raise fault("unknown-name", f"there is no '{name}' to {verb}{hint}", name.at)
    if old.section != section and not (verb == "replace" and {section, old.section} == _INTERCHANGEABLE):
        raise fault("unknown-name", f"'{name}' is under {old.section}, not {section}", name.at)
    book.changed_by[str(name)] = str(spec if verb == "remove" else spec.get("clause", ""))
    if verb == "remove":
        del book.rules[name]
    else:
        if verb == "amend" and section in ("trees", "subtrees"):
            book.doubts.found += dropped_branches(name, old.spec, spec)
        for key in ("rows", "add_rows") if verb == "amend" and section == "tables" else ():
            if isinstance(spec.get(key), Items):
                spec[key] = without_headings(old.spec, spec[key])
        book.thinned |= {name} if "remove_rows" in spec else set()
        new = amended(section, name, old.spec, spec) if verb == "amend" else spec
        book.rules[name] = Rule(section, name, new)


def _renumber(book: Rulebook, table: Entries) -> None:
    renumbering = Renumbering(table)
    for name, rule in book.rules.items():
        if not _is_in(RULES / "tunnel", rule):
            book.rules[name] = rule._replace(spec=renumbering.applied(rule.spec))
    book.warnings += renumbering.unused()
