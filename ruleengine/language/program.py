"""A method, checked and compiled: all that evaluating and presenting it need."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from ruleengine.common.immutable import immutable
from ruleengine.common.problems import Problem
from ruleengine.language.operations import Kind as Kind
from ruleengine.language.operations import Member, Op, Ref
from ruleengine.tunnel.fields import Field

if TYPE_CHECKING:
    import networkx as nx

MAX_BRANCHES = 5000  # of one tree
ROOT = ""  # the label above a tree's first branches

# Prefixes of the definitions that stand behind a field.
DEFAULT, EACH_TUBE, WHOLE = "default.", "tube.", "whole."


class Key(NamedTuple):
    """One node of a calculation: a definition, in a variant, at one member of each of its dimensions."""

    variant: str | None
    name: str
    members: tuple[Member, ...] = ()


class Blank(NamedTuple):
    """A name in a formula's text, for which a number can be put."""

    text: str
    op: Op
    is_tight: bool = False  # the base of a power, or a divisor


class Repeat(NamedTuple):
    """A reduction in a formula's text, which can be written out member by member."""

    reducer: str
    dimension: str
    body: "Pieces"


Pieces = tuple[str | Blank | Repeat, ...]


@immutable
class Formula:
    text: str
    op: Op
    pieces: Pieces = ()
    conversions: tuple[str, ...] = ()  # each change of unit, in words


@immutable
class Case:
    body: Formula
    when: Formula | None = None
    clause: str = ""
    readings: tuple[str, ...] = ()


@immutable
class StandIn:
    reason: str
    low: float
    high: float
    is_factor: bool
    supply: str


@immutable
class TableLayout:
    """A table as printed."""

    keys: tuple[str, ...]
    column_axes: tuple[str, ...]
    columns: tuple[tuple[str, ...], ...]
    rows: tuple[tuple[str, ...], ...]  # keys, then cells
    captions: dict[str, str]  # each axis with its unit
    formulas: dict[tuple[int, int], Pieces]  # of the cells that are more than a number, by row and column
    clauses: dict[tuple[int, int], str]  # of the cells that have their own
    conversions: dict[tuple[int, int], tuple[str, ...]]


@immutable
class Bounds:
    low: float
    high: float
    demand: str

    def admit(self, numbers: Any) -> Any:
        """Whether a number, or each number of an array, lies within them but for rounding."""
        return (numbers >= self.low - 1e-9) & (numbers <= self.high + 1e-9)


NOT_NEGATIVE = Bounds(0, math.inf, "it cannot be negative")


@immutable
class Definition:
    name: str
    role: str  # the construct or the part of one that it comes from, such as input, value, table or tree
    title: str
    clause: str = ""
    unit: str = ""
    kind: Kind = "number"
    choices: dict[str, str] = field(default_factory=dict)  # each with its meaning
    dimensions: tuple[str, ...] = ()
    cases: tuple[Case, ...] = ()
    requires: tuple[Ref, ...] = ()  # must hold, though the value does not use them
    bounds: Bounds | None = None
    stand_in: StandIn | None = None
    layout: TableLayout | None = None
    symbol: str = ""
    note: str = ""
    tag: str = ""
    origin: str = ""
    shown_as: str = ""  # the name in traces, where it differs
    label: str = ""  # of a branch or a scenario, as the source writes it
    variant: str | None = None  # of a setting
    is_list: bool = False  # shown as a list, of which formulas see the length


@immutable
class Dimension:
    title: str
    members: dict[str, str] = field(default_factory=dict)  # each with its title
    count: Op | None = None  # in place of members: they are then 1, 2, ...
    is_sequence: bool = False
    usual: Member | None = None  # the member that is read if none is named


@immutable
class Reading:
    title: str
    clause: str
    reason: str
    default: str
    choices: dict[str, str]  # empty where there is no second sensible choice
    try_others: bool
    chosen_as: str = ""  # another name under which users may choose it


@immutable
class Check:
    effect: str  # error, not-applicable, provisional or note
    text: str
    optional: bool
    about: str = ""


@immutable
class Variant:
    title: str
    clause: str
    sets: frozenset[str]
    unsets: frozenset[str]
    role: str  # reference or alternative
    affects: frozenset[str] = frozenset()

    @property
    def is_reference(self) -> bool:
        return self.role == "reference"


class Yardstick(NamedTuple):
    """The values that decide what a tunnel is measured against."""

    headline: frozenset[str]  # with the values that set the tunnel against a reference
    computed: frozenset[str]  # worked out within a reference
    shaping: frozenset[str]  # worked out for the tunnel itself, to build or to choose a reference
    only_shaping: frozenset[str]  # those of them that play no other part in the measure


@immutable
class Branch:
    label: str
    title: str
    frequency: str  # this and the next three name definitions
    probability: str = ""
    damage: str = ""
    risk: str = ""
    scenario: str = ""
    scenario_title: str = ""
    group: str = ""
    parent: str = ROOT
    uneven: str = ""  # the clause that lets its fork sum to other than 1


@immutable
class Tree:
    title: str
    clause: str
    groups: dict[str, str]
    branches: dict[str, Branch]  # by label, each before those below it

    def graph(self) -> "nx.DiGraph[str]":
        """Made on request, so that loading a method need not import networkx."""
        import networkx as nx

        return nx.DiGraph([(branch.parent, label) for label, branch in self.branches.items()])

    def outline(self) -> list[tuple[int, Branch, list[str]]]:
        """Each branch from the top, with its depth and the labels of the branches that it forks into."""
        import networkx as nx

        graph = self.graph()
        depths = nx.shortest_path_length(graph, ROOT)
        labels = [label for label in nx.dfs_preorder_nodes(graph, ROOT) if label != ROOT]
        return [(int(depths[label]) - 1, self.branches[label], list(graph[label])) for label in labels]


class Requirement(NamedTuple):
    group: str
    judgement: str
    topic: str  # its row where several countries' lists are compared


class Criterion(NamedTuple):
    curve: str
    zone_above: str


class DiagramLine(NamedTuple):
    title: str
    along: str
    when: str  # this and the points name definitions
    points: tuple[tuple[str, str], ...]


@immutable
class Exhibit:
    """A table of values, a diagram of lines, or a trial of slightly changed fields."""

    title: str
    clause: str
    note: str
    beside: str | None
    values: tuple[str, ...]
    nudges: dict[str, float]
    panels: tuple[str, ...]
    when: str
    axes: tuple[str, ...]
    lines: tuple[DiagramLine, ...]


class Erratum(NamedTuple):
    printed: str
    correct: str
    cause: str
    reason: str


@immutable
class Example:
    title: str
    clause: str
    tunnel: dict[str, Any]
    readings: dict[str, str]
    printed: dict[str, str]
    errata: dict[str, Erratum]
    origin: str


@immutable
class Heading:
    id: str
    edition: str
    title: str
    country: str
    country_name: str
    in_force_from: str | None
    source: str
    description: str
    results: tuple[str, ...]  # the first is the method's measure
    headline: dict[str, str]
    checklist: str
    checklist_note: str
    only_when: dict[str, str]  # results that are reported only where another value is yes

    @property
    def leading(self) -> tuple[str, ...]:
        """The measure and the rest of the headline."""
        return (self.results[0], *self.headline.values())


@dataclass(eq=False, repr=False)
class Program:
    """Nothing changes it once it is compiled, so graphs and plans are kept under it."""

    heading: Heading
    digest: str  # of what the rules mean
    fingerprint: str  # of their text, on which line numbers rest
    fields: dict[str, Field]
    definitions: dict[str, Definition]
    dimensions: dict[str, Dimension]
    readings: dict[str, Reading]
    checks: dict[str, Check]
    variants: dict[str, Variant]
    trees: dict[str, Tree]
    requirements: dict[str, Requirement]
    criteria: dict[str, Criterion]
    exhibits: dict[str, Exhibit]
    examples: dict[str, Example]
    words: dict[str, int]
    needed_fields: tuple[str, ...]  # all that some tunnel could be asked for
    users: dict[str, tuple[str, ...]]  # for each definition, those that may use it
    yardstick: Yardstick
    warnings: tuple[Problem, ...]

    def word(self, code: float) -> str:
        return self._words_in_order[int(code)]

    def decoded(self, name: str, number: float) -> float | str | bool:
        """A definition's value as its user sees it."""
        kind = self.definitions[name].kind
        return number + 0.0 if kind == "number" else self.word(number) if kind == "choice" else bool(number)

    @cached_property
    def _words_in_order(self) -> list[str]:
        return list(self.words)

    @cached_property
    def hidden_fields(self) -> dict[str, list[Field]]:
        """Those that the method reads under another name, by their key in a tunnel file."""
        hidden: dict[str, list[Field]] = {}
        for name in self.needed_fields:
            if self.fields[name].written_as:
                hidden.setdefault(self.fields[name].key, []).append(self.fields[name])
        return hidden

    @cached_property
    def single_results(self) -> tuple[Key, ...]:
        """Those that are not lists."""
        return tuple(Key(None, name) for name in self.heading.results if not self.definitions[name].is_list)

    def downstream(self, names: Iterable[str]) -> frozenset[str]:
        """The names, and every definition that may depend on one of them."""
        found = set(pending := list(names))
        while pending:
            fresh = [user for user in self.users.get(pending.pop(), ()) if user not in found]
            found.update(fresh)
            pending += fresh
        return frozenset(found)


def clause_order(clause: str) -> list[str]:
    """A sort key that puts 2.9 before 2.10, and table 9 before table 10."""
    return [word.zfill(4) for word in re.split(r"[\s.,;]+", clause)]
