"""One tunnel's calculation: its nodes, each worked out once and only when needed, and its solver runs."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from typing import Any

from ruleengine.backends.trace.evaluator import Evaluator
from ruleengine.backends.trace.gaps import Gap, gap_among
from ruleengine.backends.trace.nodes import Node
from ruleengine.graph.addresses import Address
from ruleengine.graph.lowering import MAX_MEMBERS, Place
from ruleengine.graph.resolver import Members
from ruleengine.graph.terms import Simulate, Term
from ruleengine.language.operations import FieldRef, Member
from ruleengine.language.program import Key
from ruleengine.tunnel.fields import TUBE


class Calculation(Evaluator):
    """Adds to the walk the solver runs that it waits for, and the ways to find a node."""

    @cached_property
    def what_ifs(self) -> dict[Hashable, Any]:
        """Their outcomes, which both the notes and a report need."""
        return {}

    def values_of(self, terms: Sequence[Term], even_with_gaps: bool = True) -> list[Any]:
        """Each pass collects the solver runs that the terms wait for, and runs them as one batch."""
        while True:
            values = [self.value_of(term) for term in terms]
            gap = gap_among(values)
            if not (gap and gap.pending) or ((gap.missing or gap.faults) and not even_with_gaps):
                return values
            self.simulations.run(gap.pending)
            self.forget_waiting()

    def settle(self, keys: Sequence[Key]) -> list[Node]:
        """The nodes, with every solver run that they wait for done."""
        self.values_of([self.graph.named(key) for key in keys])
        return [self.nodes[key] for key in keys]

    def scenario_of(self, node: Node) -> dict[str, Any]:
        """The parameters of the solver run that gave a node its value."""
        assert node.case
        term = self.graph.lowering.term(node.case.body.op, node.place)
        assert isinstance(term, Simulate)
        run = self.run_of(term, Node(node.key, node.definition))
        assert not isinstance(run, Gap)
        return dict(run.scenario)

    def keys_at(self, address: Address) -> list[Key]:
        """Every node that the address covers and this tunnel has."""
        variant, definition, named = address
        if definition.role == "input":
            if "." in definition.name:
                return []
            is_per_tube = TUBE in named or self.program.fields[definition.name].type == "list"
            field_ref = FieldRef(definition.name, "tube" if is_per_tube else "whole")
            tubes = self.members_of((TUBE,) if is_per_tube else (), variant, named)
            return [key for tube in tubes if (key := self.resolver.target(field_ref, variant, tube))]
        scope = None if definition.variant else variant
        every = self.members_of(definition.dimensions, scope, named)
        return [self.resolver.key(definition.name, variant, members) for members in every]

    def members_of(self, over: Sequence[str], variant: str | None, held: Members) -> list[Members]:
        """Every combination that agrees with the members held."""

        def spread(place: Place, dimensions: Sequence[str]) -> Iterator[Members]:
            if not dimensions:
                yield place.members
            for member in (self.members(dimensions[0], place) or ()) if dimensions else ():
                if held.get(dimensions[0], member) == member:
                    yield from spread(place.at(dimensions[0], member), dimensions[1:])

        return list(spread(Place(variant, {}), over))

    def members(self, dimension: str, place: Place) -> list[Member] | None:
        """None where their number has no value."""
        if named := self.program.dimensions[dimension].members:
            return list(named)
        [count] = self.values_of([self.graph.lowering.count_of(dimension, place)])
        return None if isinstance(count, Gap) or count > MAX_MEMBERS else list(range(1, round(count) + 1))
