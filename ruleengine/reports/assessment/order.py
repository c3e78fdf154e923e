"""The lines of a calculation, in the order in which a report prints them."""

from collections import Counter
from collections.abc import Mapping
from itertools import groupby
from typing import Any, NamedTuple

from ruleengine.common.messages import say
from ruleengine.graph.addresses import order_along_trees
from ruleengine.language.program import Key, Program
from ruleengine.reports.lines import Line

WORKED_IN_FULL = 24  # of one value; with more members, the first is worked and the rest are listed

_PARTS = {
    "setting": (0, say("What differs from the tunnel")),
    "tree": (2, say("Sums over the event tree")),
    "term": (4, say("Sequences")),
    "requirement": (4, say("Requirements")),
    "default": (5, say("Derived fields")),
    "field": (5, say("Derived fields")),
    "solver": (6, say("Simulations")),
    "parameter": (7, say("Parameters of the simulations")),
    "check": (8, say("Limits and remarks that apply")),
}


class Passage(NamedTuple):
    line: Line
    likewise: list[Line]


class Chapter(NamedTuple):
    title: str
    parts: dict[str, list[Passage]]


def chapters_of(program: Program, lines: Mapping[Key, Line]) -> list[Chapter]:
    """The tunnel, then each variant. Within a part, values stand in the order of the rule files."""
    tree_order = order_along_trees(program)

    def place(line: Line) -> tuple[Any, ...]:
        key, definition = line.node.key, line.node.definition
        members = [
            list(program.dimensions[over].members).index(member) if isinstance(member, str) else member
            for over, member in zip(definition.dimensions, key.members, strict=True)
        ]
        if key.name in program.heading.results:
            return 1, say("Results"), program.heading.results.index(key.name)
        if key.name in tree_order:
            return 4, say("Branches and scenarios"), members, tree_order[key.name]
        file, _, row = definition.origin.rpartition(":")
        return (
            *_PARTS.get(definition.role, (3, say("Values and look-ups"))),
            file,
            int(row),
            key.name,
            members,
        )

    worked = [
        (place(line), line)
        for line in lines.values()
        if line.node.definition.role not in ("input", "reading")
    ]
    worked.sort(key=lambda pair: pair[0])
    counts = Counter(line.node.key[:2] for _, line in worked)
    chapters = []
    for variant, title in [
        (None, say("The tunnel")),
        *((name, own.title) for name, own in program.variants.items()),
    ]:
        own = [(where[1], line) for where, line in worked if line.node.key.variant == variant]
        parts = {
            part: _passages([line for _, line in pairs], counts)
            for part, pairs in groupby(own, lambda pair: pair[0])
        }
        chapters += [Chapter(title, parts)] if parts else []
    return chapters


def _passages(lines: list[Line], counts: Mapping[Any, int]) -> list[Passage]:
    """Members that took the same case share one working. An override always has a line of its own."""
    passages: dict[Any, Passage] = {}
    for line in lines:
        key = line.node.key
        is_one_of_many = counts[key[:2]] > WORKED_IN_FULL and not line.node.override
        kind = (key.name, id(line.node.case)) if is_one_of_many else key
        if kind in passages:
            passages[kind].likewise.append(line)
        else:
            passages[kind] = Passage(line, [])
    return list(passages.values())
