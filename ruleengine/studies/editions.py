"""What changed between two editions, and what each change does to one tunnel's result."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.document import Number
from ruleengine.common.messages import Message, say
from ruleengine.common.problems import InputError
from ruleengine.language.amendments.rows import columns_of, content_of
from ruleengine.language.check.rulebook import Rule, Rulebook, read_rulebook
from ruleengine.language.program import Program, clause_order
from ruleengine.language.slips.doubts import Doubts
from ruleengine.language.sources import Sources
from ruleengine.loading.programs import build_program

NOT_THERE = "(none)"
_UNSEEN = ("id", "edition", "extends", "include", "meant")


class Change(NamedTuple):
    kind: str  # added, removed or changed
    section: str
    name: str
    title: str
    clause: str
    details: list[Message]

    @property
    def is_renumbering(self) -> bool:
        """Whether only clauses changed, which cannot change a result."""
        paths = [detail.partition(": ")[0] for detail in self.details]
        return self.kind == "changed" and all(path.endswith("clause") for path in paths)


class Editions:
    def __init__(self, old: Sources, new: Sources) -> None:
        self.sources = old
        self.old, self.new = read_rulebook(old), read_rulebook(new)

    def changes(self) -> list[Change]:
        changes = []
        headers = [
            {key: part for key, part in book.header.items() if key not in _UNSEEN}
            for book in (self.old, self.new)
        ]
        if details := list(_differences(headers[0], headers[1])):
            changes.append(Change("changed", "method", "method", "", "", details))
        for name in {**self.old.rules, **self.new.rules}:
            old, new = self.old.rules.get(name), self.new.rules.get(name)
            rule = new or old
            assert rule
            details = list(_rule_differences(old, new))
            if rule.section != "examples" and (details or not (old and new)):
                kind = "changed" if old and new else "added" if new else "removed"
                title = _text(rule.spec.get("title", rule.spec.get("text", "")))
                clause = self._clause(name, rule)
                changes.append(Change(kind, rule.section, str(name), title, clause, details))
        return sorted(changes, key=lambda change: clause_order(change.clause))

    def _clause(self, name: str, rule: Rule) -> str:
        amending = self.new.changed_by.get(name)
        is_new = amending and amending != self.old.changed_by.get(name)
        return _text(amending if is_new else rule.spec.get("clause", ""))

    def alone(self, change: Change, assess: Callable[[Program], Assessment]) -> Assessment | None:
        """The old edition with this one change. None if it has no effect or no sense without others."""
        if change.is_renumbering or change.section == "method":
            return None
        if change.kind == "added" and change.section != "checks":
            return None
        added = {
            name: rule
            for name, rule in self.new.rules.items()
            if name not in self.old.rules and rule.section != "checks"
        }
        for helpers in (added, {}) if added else ({},):
            rules = {
                name: rule for name, rule in {**self.old.rules, **helpers}.items() if name != change.name
            }
            rules |= {change.name: self.new.rules[change.name]} if change.kind != "removed" else {}
            book: Rulebook = replace(
                self.old, rules=rules, file_names=self.old.file_names | self.new.file_names, doubts=Doubts()
            )
            try:
                return assess(build_program(self.sources, book))
            except InputError:
                continue
        return None


def _rule_differences(old: Rule | None, new: Rule | None) -> Iterator[Message]:
    if old and new:
        keeps_layout = all(_same(old.spec.get(key), new.spec.get(key)) for key in ("keys", "columns"))
        if old.section == new.section == "tables" and keeps_layout:
            yield from _differences(_with_named_cells(old.spec), _with_named_cells(new.spec))
        else:
            yield from _differences(_with_clauses(old.spec), _with_clauses(new.spec))
    elif new:
        yield from (
            say("{path}: {new}", path=key, new=_text(new.spec[key]))
            for key in ("value", "formula", "unit", "when")
            if key in new.spec
        )


def _with_clauses(owner: Mapping[str, Any], clause: Any = None) -> dict[str, Any]:
    """Each branch with the clause that it inherits, so that stating that clause is no change."""
    copy = {"clause": clause, **owner}
    if "branches" in owner:
        copy["branches"] = [_with_clauses(branch, copy["clause"]) for branch in owner["branches"]]
    return copy


def _with_named_cells(table: Mapping[str, Any]) -> dict[str, Any]:
    count, headings = len(table.get("keys", ())), columns_of(table)[1]
    cells = {
        f"cell ({', '.join(map(_text, [*row[:count], *heading]))})": content_of(cell)
        for row in table["rows"]
        for heading, cell in zip(headings, row[count:], strict=False)
    }
    return {key: part for key, part in table.items() if key != "rows"} | cells


def _differences(old: Any, new: Any, path: str = "") -> Iterator[Message]:
    if (
        isinstance(old, list)
        and isinstance(new, list)
        and any(isinstance(item, Mapping) for item in (*old, *new))
    ):
        old, new = _by_label(old), _by_label(new)
        if (order := [key for key in new if key in old]) != [key for key in old if key in new]:
            yield _detail(
                f"{path} order".strip(), ", ".join(key for key in old if key in new), ", ".join(order)
            )
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        for key in {**old, **new}:
            step = path if key == "branches" else f"{path} {key}".strip()
            yield from _differences(old.get(key), new.get(key), step)
    elif not _same(old, new):
        yield _detail(path, _text(old), _text(new))


def _detail(path: str, old: str, new: str) -> Message:
    return say("{path}: {old} → {new}", path=path, old=old, new=new)


def _by_label(items: list[Any]) -> dict[str, Any]:
    """Branches by their labels and cases by their conditions, so that a new one does not shift the rest."""
    if not all(isinstance(item, Mapping) for item in items):
        return {str(position): item for position, item in enumerate(items, 1)}
    named = {_text(item.get("label", f"({_text(item.get('when', 'otherwise'))})")): item for item in items}
    return named if len(named) == len(items) else {str(index): item for index, item in enumerate(items, 1)}


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, Number) and isinstance(new, Number):
        return float(old) == float(new)
    return _text(old, whole=True) == _text(new, whole=True)


def _text(part: Any, whole: bool = False) -> str:
    if isinstance(part, Mapping):
        text = "{" + ", ".join(f"{key}: {_text(item, True)}" for key, item in part.items()) + "}"
    elif isinstance(part, list):
        text = "[" + ", ".join(_text(item, True) for item in part) + "]"
    else:
        return NOT_THERE if part is None else " ".join(str(part).split())
    return text if whole or len(text) <= 160 else f"{text[:150]} … ({len(part)} entries)"
