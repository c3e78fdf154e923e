"""The entries of a rule book: each definition with its formulas as written, and links in both directions."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ruleengine.common.messages import Message, joined, say
from ruleengine.language import operations as ops
from ruleengine.language.program import (
    DEFAULT,
    EACH_TUBE,
    WHOLE,
    Blank,
    Case,
    Definition,
    Formula,
    Pieces,
    Repeat,
)
from ruleengine.reports.lines import plain_unit
from ruleengine.reports.usage import Usage, shown_in

_FIELD_PARTS = {DEFAULT: say("by default"), EACH_TUBE: say("in each tube"), WHOLE: say("from the tubes' own")}
_ENDS = {
    "hold": say("the end value holds"),
    "extend": say("the line is extended"),
    "not-applicable": say("there is no answer"),
}
_TIES = {"lower": say("lower"), "upper": say("upper")}


class Link(NamedTuple):
    text: str
    anchor: str = ""  # none for plain text
    title: str = ""


class PrintedCase(NamedTuple):
    body: list[Link]
    when: list[Link]
    clause: str
    readings: list[Link]
    uses: list[Link]  # where the text does not name them, as for a solver


@dataclass
class BookEntry:
    definition: Definition
    anchor: str
    rules: list[PrintedCase]
    cells: dict[tuple[int, int], list[Link]]
    axes: list[tuple[ops.Axis, list[Link]]]
    parts: dict[str, "BookEntry"] = field(default_factory=dict)
    used_by: list[Link] = field(default_factory=list)
    replaced_by: list[Link] = field(default_factory=list)  # in variants

    def axis_texts(self) -> Iterator[tuple[str, list[Link], Message]]:
        """Each axis that is more than a dimension, with its name, its formula and how it is read."""
        for axis, written in self.axes:
            if (
                axis.text not in self.definition.dimensions
                or axis.text != axis.name
                or axis.match != "category"
            ):
                yield f"{axis.name} = " * (axis.text != axis.name), written, _manner(axis)


def _manner(axis: ops.Axis) -> Message:
    if axis.match == "category":
        return joined([])
    matches = {
        "band": say("in bands"),
        "linear": say("linear between the keys"),
        "nearest": say("the nearest key, and in a tie the {side}", side=_TIES.get(axis.tie, axis.tie)),
    }
    ends = (
        say("beyond the keys {end}", end=_ENDS[axis.below])
        if axis.below == axis.above
        else say(
            "below the keys {below}, and above them {above}", below=_ENDS[axis.below], above=_ENDS[axis.above]
        )
    )
    return say(", {match}; {ends}", match=matches[axis.match], ends=ends)


class BookEntries:
    """A part, such as a field's default or a branch's share, stands within the entry that owns it."""

    def __init__(self, usage: Usage) -> None:
        self.usage, self.program = usage, usage.program
        definitions = self.program.definitions
        shown = [name for name in definitions if usage.shows(name) and not _is_implied(definitions[name])]
        self.anchors: dict[str, str] = {}
        taken: set[str] = set()
        for name in shown:
            anchor = "v-" + re.sub(r"[^\w.]+", "-", name, flags=re.ASCII)
            self.anchors[name] = anchor + (f"-{len(taken)}" if anchor in taken else "")
            taken.add(self.anchors[name])
        self.all = {name: self._entry(definitions[name]) for name in shown}
        self.owners = dict(self._parts())
        for name, (owner, part) in self.owners.items():
            self.all[owner].parts[part] = self.all[name]
        self._add_users()

    def link(self, name: str, text: str = "") -> Link:
        definition = self.program.definitions[name]
        return Link(text or name, self.anchors.get(name, ""), definition.title)

    def links(self, names: Iterable[str]) -> list[Link]:
        return [self.link(name) for name in names]

    def owner(self, name: str) -> str:
        return self.owners[name][0] if name in self.owners else name

    def _parts(self) -> Iterator[tuple[str, tuple[str, str]]]:
        trees = self.program.trees.values()
        branches = [branch for tree in trees for branch in tree.branches.values()]
        of_branches = {name for branch in branches for name in (branch.probability, branch.risk)}
        for name, entry in self.all.items():
            owner, _, part = name.rpartition(".")
            role = entry.definition.role
            if role in ("default", "field"):
                owner, part = part, _FIELD_PARTS[f"{owner}."]
            elif role not in ("local", "input") and name not in of_branches:
                continue
            if owner in self.all:
                yield name, (owner, part)

    def _add_users(self) -> None:
        def add(used: str, link: Link) -> None:
            if (entry := self.all.get(self.owner(used))) and link not in entry.used_by:
                entry.used_by.append(link)

        for name, entry in self.all.items():
            user = self.owner(name)
            for used in self.usage.uses[name]:
                if self.owner(used) != user:
                    add(used, self.link(user))
            variant, replaced = entry.definition.variant, self.all.get(entry.definition.shown_as)
            if variant and replaced:
                replaced.replaced_by.append(self.link(name))
        for name, exhibit in self.program.exhibits.items():
            for used in shown_in(exhibit):
                add(used, Link(name, f"x-{name}", exhibit.title))

    def _entry(self, definition: Definition) -> BookEntry:
        layout, anchor = definition.layout, self.anchors[definition.name]
        rules = [self._rule(definition, case) for case in definition.cases]
        if layout is None:
            return BookEntry(definition, anchor, rules, {}, [])
        cells = {
            (row, column): self._linked(layout.rows[row][len(layout.keys) + column], pieces)
            for (row, column), pieces in layout.formulas.items()
        }
        lookups = [op for op in ops.operations_in(definition.cases) if isinstance(op, ops.Lookup)]
        axes = [(axis, self._axis(axis)) for axis in lookups[0].axes]
        return BookEntry(definition, anchor, rules, cells, axes)

    def _axis(self, axis: ops.Axis) -> list[Link]:
        names = self.usage.names_in(axis.operand)
        return self._linked(axis.text, tuple(Blank(name, ops.Ref(name)) for name in names))

    def _rule(self, definition: Definition, case: Case) -> PrintedCase:
        op = case.body.op
        body = self._formula(case.body)
        if isinstance(op, ops.Refuse):
            body = [Link(f"not applicable: {op.reason}")]
        elif definition.unit and re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?", case.body.text):
            body.append(Link(f" {plain_unit(definition.unit)}"))
        is_described = not case.body.pieces and not isinstance(op, ops.Lookup)
        uses = self.links(self.usage.names_in(op)) if is_described else []
        clause = case.clause if case.clause != definition.clause else ""
        return PrintedCase(body, self._formula(case.when), clause, self.links(case.readings), uses)

    def _formula(self, formula: Formula | None) -> list[Link]:
        return self._linked(formula.text, formula.pieces) if formula else []

    def _linked(self, text: str, pieces: Pieces) -> list[Link]:
        """The pieces lack a reduction's own text, so the names are looked for in the formula as written."""
        targets = {blank.text: _target(blank.op) for blank in _blanks(pieces)}
        if not targets:
            return [Link(text)]
        names = "|".join(map(re.escape, sorted(targets, key=len, reverse=True)))
        parts = re.split(rf"""((?<![\w.])(?:{names})(?!\w)|'[^']*'|"[^"]*")""", text)
        return [
            self.link(name, part) if (name := targets.get(part)) else Link(part) for part in parts if part
        ]


def _is_implied(definition: Definition) -> bool:
    """What the engine adds: the sum of a fork, and for a field the value on which the tubes agree."""
    if definition.role == "tree":
        return definition.bounds is not None and definition.bounds.low == definition.bounds.high
    agreeing = f"same({definition.name.removeprefix(WHOLE)}[tube], over=tube)"
    return definition.role == "field" and definition.cases[0].body.text == agreeing


def _blanks(pieces: Pieces) -> Iterator[Blank]:
    for piece in pieces:
        if isinstance(piece, Blank):
            yield piece
        elif isinstance(piece, Repeat):
            yield from _blanks(piece.body)


def _target(op: ops.Op) -> str:
    if isinstance(op, ops.InVariant):
        return _target(op.operand)
    return op.name if isinstance(op, ops.Ref | ops.FieldRef | ops.Previous) else ""
