"""The graph of what each definition uses: loops through fields, depth, and the reach of each variant."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import networkx as nx

from ruleengine.language.check.checker import Checker
from ruleengine.language.operations import (
    FieldRef,
    InVariant,
    Op,
    Previous,
    Ref,
    dimensions_spanned,
    operations_in,
)
from ruleengine.language.program import DEFAULT, EACH_TUBE, WHOLE, Variant
from ruleengine.tunnel.fields import TUBES

MAX_CHAIN = 100


class Dependencies:
    """Edges run from what is used to what uses it."""

    def __init__(self, checker: Checker, variants: dict[str, Variant]) -> None:
        self.checker = checker
        self.names = checker.names
        self.variants = variants
        self.varied: dict[str, dict[str, set[str]]] = {}  # what each definition uses in each variant
        self.plain: dict[str, set[str]] = {}  # what it uses outside any variant
        self.earlier_steps: list[tuple[str, str]] = []
        self.graph: nx.DiGraph[str] = nx.DiGraph()
        self.graph.add_nodes_from(self.names.definitions)
        for name, definition in self.names.definitions.items():
            self.plain[name] = set()
            for op in operations_in((definition.cases, definition.requires), into_variants=False):
                used = set(self._used_by(op))
                if isinstance(op, InVariant):
                    within = set[str]().union(*map(self._used_by, operations_in(op.operand)))
                    self.varied.setdefault(name, {}).setdefault(op.variant, set()).update(within)
                    used |= within
                elif isinstance(op, Previous):
                    self.earlier_steps.append((op.name, name))
                    self.plain[name].add(op.name)
                else:
                    self.plain[name] |= used
                self.graph.add_edges_from((each, name) for each in sorted(used) if each in self.graph)

    def _used_by(self, op: Op) -> Iterator[str]:
        match op:
            case Ref():
                yield op.name
            case FieldRef():
                yield from (op.name, DEFAULT + op.name)
                if op.column:
                    yield f"{op.name}.{op.column}"
                if op.reach != "stated":
                    yield (WHOLE if op.reach == "whole" else EACH_TUBE) + op.name
            case InVariant():
                yield from (f"{op.variant}.{field}" for field in self.variants[op.variant].sets)
        for dimension in dimensions_spanned(op):
            if count := self.names.dimensions[dimension].count:
                yield from self._used_by(count)

    def check(self) -> None:
        problems, places = self.checker.problems, self.checker.places
        if not self.checker.report_cycles(self.graph):
            chain = nx.dag_longest_path(self.graph)
            if len(chain) > MAX_CHAIN:
                problems.add(
                    "too-large", f"{chain[-1]} rests on a chain of over {MAX_CHAIN} values", places[chain[-1]]
                )
            self.graph.add_edges_from(self.earlier_steps)  # only now, since they close no loop in time
            above_a_variant = self.above(self.varied)
            for name, calls in self.varied.items():
                if nested := set[str]().union(*calls.values()) & above_a_variant:
                    problems.add(
                        "nested-variant",
                        f"{min(nested)} uses a variant, so no variant can use it",
                        places[name],
                    )
        problems.raise_any()

    def with_reach(self, variant: Variant) -> Variant:
        fields = self.names.fields
        changed = set(variant.sets | variant.unsets)
        if TUBES in changed:
            changed |= {name for name, field in fields.items() if field.per_tube}
        values = variant.sets.difference(fields)
        return replace(variant, affects=values.union(*(nx.descendants(self.graph, name) for name in changed)))

    def above(self, names: Iterable[str]) -> set[str]:
        return {name for layer in nx.bfs_layers(self.graph, list(names)) for name in layer}

    def behind(self, names: Iterable[str]) -> set[str]:
        backwards = self.graph.reverse(copy=False)
        return {name for layer in nx.bfs_layers(backwards, list(names)) for name in layer}

    def fields_behind(self, roots: list[str]) -> tuple[str, ...]:
        used = self.behind(roots)
        return tuple(name for name in self.names.fields if name in used)
