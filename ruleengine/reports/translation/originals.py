"""Every English text that a method's reports can show, and which of them a language lacks."""

import ast
import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
from jinja2 import nodes

from ruleengine.common.locations import PACKAGE, RULES, TEMPLATES
from ruleengine.common.problems import Problems
from ruleengine.language.catalogue import Catalogue, Edition
from ruleengine.language.rule_files import RuleFile, load_rule_file
from ruleengine.language.sources import gather
from ruleengine.reports.translation.files import (
    ENGLISH,
    FOLDER,
    PLACEHOLDER,
    clause_headings,
    files_in,
    folders_for,
    one_line,
)
from ruleengine.reports.translation.translator import clause_parts, has_words, unit_words
from ruleengine.solvers import SOLVERS

_PROSE = {"title", "text", "note", "reason", "supply", "judgement", "not-applicable", "otherwise"}
_OF_SECTION = {
    "method": {"source", "description", "checklist", "checklist_note"},
    "fields": {"description"},
    "requirements": {"group", "topic"},
    "criteria": {"above"},
}
_SHARED = ("measures.yaml", "comparison.yaml", "form.yaml")
_CLAUSES = {"clause", "damage_clause", "uneven"}
_LEFT_OUT = {"examples", "remove", "rows", "parameters", "set", "where", "synonyms"}


class Original(NamedTuple):
    text: str
    folder: Path  # of the file that should hold its translation
    origin: str


def originals_of(catalogue: Catalogue, edition: Edition) -> list[Original]:
    """The report's own text comes first. A text that stands in several places is listed once."""
    found = [Original(text, TEMPLATES / FOLDER, origin) for text, origin in _engine_texts()]
    # A report also shows the country's minimum requirements.
    for each in (edition, *catalogue.editions_of(catalogue.countries[edition.country].minimum)[-1:]):
        found += _rule_texts(catalogue, each)
    first: dict[str, Original] = {}
    for original in found:
        first.setdefault(original.text, original)
    return list(first.values())


def _rule_texts(catalogue: Catalogue, edition: Edition) -> list[Original]:
    found = []
    own = edition.root / edition.country / FOLDER
    files = [file for layer in gather(catalogue, edition).layers for file in layer]
    files += [load_rule_file(RULES.parent, path) for name in _SHARED for path in RULES.glob(name)]
    for file in files:
        folder = RULES / FOLDER if file.path.is_relative_to(RULES) else own
        found += [Original(text, folder, file.name) for text in _texts_of(file)]
    found.append(Original(catalogue.countries[edition.country].name, own, "jurisdiction.yaml"))
    found += [Original(text, own, "clauses.yaml") for text in clause_headings(catalogue, edition).values()]
    return found


def lacking_in(catalogue: Catalogue, edition: Edition, language: str) -> list[Original]:
    known = {text for file in files_in(folders_for(catalogue, edition), language) for text in file.texts}
    return [original for original in originals_of(catalogue, edition) if original.text not in known]


def blank_form(lacking: list[Original], language: str) -> Iterator[str]:
    """Lines to fill in and to add under `texts:`."""
    folder, origin = None, ""
    for original in sorted(lacking, key=lambda original: original.folder):
        if original.folder != folder:
            yield f"# Add these under 'texts:' in {(folder := original.folder) / f'{language}.yaml'}"
        if original.origin != origin:
            yield f"  # {(origin := original.origin)}"
        yield f"  - {ENGLISH}: {json.dumps(original.text, ensure_ascii=False)}"
        yield f'    {language}: ""'


@cache
def _engine_texts() -> list[tuple[str, str]]:
    """As gettext does, this reads the literal of each call of `say` from the code and the templates."""
    found = []
    for path in sorted(PACKAGE.rglob("*.py")):
        if "say(" in (code := path.read_text(encoding="utf-8")):
            calls = [node for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Call)]
            for call in sorted(calls, key=lambda call: call.lineno):
                match call:
                    case ast.Call(ast.Name("say") | ast.Attribute(attr="say"), [ast.Constant(str(text))]):
                        found.append((text, path.relative_to(PACKAGE).as_posix()))
    for path in sorted(TEMPLATES.glob("app/*.html")):
        for node in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            match node:
                case nodes.Call(node=nodes.Name(name="say"), args=[nodes.Const(value=str(text))]):
                    found.append((text, path.relative_to(TEMPLATES).as_posix()))
    return [(text, origin) for text, origin in found if has_words(PLACEHOLDER.sub("", text)) or "“" in text]


@cache
def _texts_of(file: RuleFile) -> list[str]:
    texts = map(one_line, _texts_in(file.parse(Problems()), set()))
    return [text for text in texts if has_words(text)]


def _texts_in(part: Any, own_keys: set[str]) -> Iterator[str]:
    if isinstance(part, list):
        for item in part:
            yield from _texts_in(item, own_keys)
    for key, value in part.items() if isinstance(part, dict) else ():
        if isinstance(value, str):
            yield from _texts_at(key, value, own_keys)
        elif key in ("choices", "members", "groups") and isinstance(value, dict):
            yield from (text for text in value.values() if isinstance(text, str))
            yield from value if key == "choices" and "reason" not in part else ()
        elif key == "choices" and isinstance(value, list):
            yield from map(str, value)
        elif key not in _LEFT_OUT:
            yield from _texts_in(value, own_keys | _OF_SECTION.get(key, set()))


def _texts_at(key: str, value: str, own_keys: set[str]) -> Iterator[str]:
    if key in _PROSE or key in own_keys:
        yield value
    elif key in _CLAUSES:
        yield from (pattern for pattern, _ in clause_parts(one_line(value)))
    elif key == "unit" or key.endswith("_unit"):
        yield from (word.replace("_", " ") for word in unit_words(value))
    elif key == "solver" and (solver := SOLVERS.get(value)):
        yield solver.limits
        yield from (each.title for each in (*solver.outputs.values(), *solver.parameters.values()))
