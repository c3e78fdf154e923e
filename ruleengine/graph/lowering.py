"""The meaning of each operation of the rule language, written once: as terms of the graph."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from itertools import compress
from typing import Any, NamedTuple

from ruleengine.common.numbers import is_close, rounded
from ruleengine.graph import curves
from ruleengine.graph.resolver import Members, Resolver
from ruleengine.graph.tables import lower_lookup
from ruleengine.graph.terms import (
    FAULT,
    MISSING,
    NO,
    REFUSED,
    UNDEFINED,
    YES,
    Apply,
    Const,
    Count,
    Deferred,
    Fail,
    Input,
    Listing,
    Logic,
    Named,
    Quiet,
    Simulate,
    Switch,
    Term,
    all_of,
    call,
    choose,
    known,
    surely,
)
from ruleengine.language import operations as ops
from ruleengine.language.program import Definition, Key, Program, clause_order
from ruleengine.tunnel.description import Event, Slot
from ruleengine.tunnel.fields import TUBE

MAX_MEMBERS = 2000


class Place(NamedTuple):
    """Where an operation stands: in which variant, and at which member of each dimension."""

    variant: str | None
    members: Members

    def at(self, dimension: str, member: ops.Member) -> "Place":
        return Place(self.variant, {**self.members, dimension: member})


def place_of(definition: Definition, key: Key) -> Place:
    """A variant's setting is worked out on the tunnel as it is."""
    members = dict(zip(definition.dimensions, key.members, strict=False))
    return Place(None if definition.variant else key.variant, members)


class Lowering:
    def __init__(
        self,
        program: Program,
        named: Callable[[Key], Named],
        stated: frozenset[Slot],
        optional: frozenset[Slot],
        parted: Mapping[str, frozenset[str]],
        events: tuple[Event, ...],
    ) -> None:
        self.program, self.named, self.optional, self.events = program, named, optional, events
        self.resolver = Resolver(program, stated, parted)
        self._without_optional = Resolver(program, stated - optional, parted) if optional else self.resolver
        self._runs: dict[object, list[Term]] = {}
        self._collected: dict[object, Term] = {}

    def term(self, op: ops.Op, place: Place) -> Term:
        return _LOWERINGS[type(op)](self, op, place)

    def count_of(self, dimension: str, place: Place) -> Term:
        count = self.program.dimensions[dimension].count
        assert count
        return self.term(count, place)

    def is_supplied(self, op: ops.Op, place: Place) -> bool:
        """Whether the user's events take the place of a curve's own."""
        takes_events = isinstance(op, ops.Gather | ops.EventsSupplied) and op.takes_events
        return takes_events and bool(self.events) and not place.variant

    def listing(self, op: ops.Op, place: Place) -> Listing:
        if isinstance(op, ops.Gather):
            return Listing(self._events(op, place), lambda items: curves.steps_of(curves.events_in(items)))
        assert isinstance(op, ops.Tally)
        clauses = [self.program.definitions[each.name].clause for each in op.requirements]
        flags = call("pack", *self._outcomes(op, place))
        return Listing(flags, lambda holds: sorted(set(compress(clauses, holds)), key=clause_order))

    def _later(self, op: ops.Op, place: Place) -> Term:
        return Deferred(partial(self.term, op, place))

    def _over(
        self,
        dimension: str,
        place: Place,
        lower: Callable[[Place], Term],
        combine: Callable[[list[Term]], Term],
    ) -> Term:
        """One term for each member of a dimension, combined."""
        described = self.program.dimensions[dimension]
        if described.members:
            return combine([lower(place.at(dimension, member)) for member in described.members])
        part = cache(lambda member: lower(place.at(dimension, member)))

        @cache
        def case(count: float) -> Term:
            if 0 <= count <= MAX_MEMBERS and is_close(count, round(count)):
                return combine([part(member) for member in range(1, round(count) + 1)])
            text = f"{dimension} has {rounded(count)} members; it takes a whole number up to {MAX_MEMBERS}"
            return Fail(FAULT, text, "too-large")

        return Switch(self.count_of(dimension, place), case, int(dimension == TUBE), described.is_sequence)

    def _value(self, op: ops.Ref, place: Place) -> Term:
        if not op.picks:
            return self.named(self.resolver.key(op.name, *place))
        return self._if_they_exist(op.picks, self._target(op, place, self.resolver), place)

    def _field(self, op: ops.FieldRef, place: Place) -> Term:
        term = self._target(op, place, self.resolver)
        if isinstance(term, Named) and not term.key.members and (term.key.name, 0) in self.optional:
            term = choose(Input("given", term.key), term, self._target(op, place, self._without_optional))
        return self._if_they_exist(((TUBE, op.tube),), term, place) if op.tube else term

    def _if_they_exist(self, picks: ops.Picks, term: Term, place: Place) -> Term:
        """This tunnel may not have a member that is picked by number. Every tunnel has a first tube."""
        for dimension, number in reversed(picks):
            if isinstance(number, int) and (dimension, number) != (TUBE, 1):
                exists = call("at_least", Quiet(self.count_of(dimension, place)), Const(float(number)))
                term = choose(exists, term, Fail(REFUSED, f"this tunnel has no {dimension} {number}."))
        return term

    def _target(self, op: ops.Ref | ops.FieldRef, place: Place, resolver: Resolver) -> Term:
        key = resolver.target(op, place.variant, place.members)
        return Fail(MISSING, op.name) if key is None else self.named(key)

    def _member(self, op: ops.CurrentMember, place: Place) -> Term:
        member = place.members[op.dimension]
        if isinstance(member, str):
            return Const(float(self.program.words[member]), "choice")
        return Const(float(member))

    def _if(self, op: ops.If, place: Place) -> Term:
        sides = self._later(op.then, place), self._later(op.otherwise, place)
        return choose(self.term(op.condition, place), *sides)

    def _reduce(self, op: ops.Reduce, place: Place) -> Term:
        return self._over(op.dimension, place, partial(self.term, op.body), partial(_reduced, op))

    def _outcomes(self, op: ops.Tally, place: Place) -> list[Term]:
        outcome = Const(float(self.program.words[op.outcome]), "choice")
        return [call("equal", self.term(each, place), outcome) for each in op.requirements]

    def _solve(self, op: ops.Solve, place: Place) -> Term:
        """The outputs of one run share their operands."""
        run = id(op.arguments), place.variant, *place.members.items()
        if run not in self._runs:
            self._runs[run] = [
                self._series(each, place) if each.series else self.term(each.operand, place)
                for each in op.arguments
            ]
        return Simulate(op.solver, op.output, op.arguments, self._runs[run])

    def _series(self, argument: ops.Argument, place: Place) -> Term:
        """Runs that collect the same values share one term for them."""
        along, count = argument.series, self.program.dimensions[argument.series].count
        identity = tuple(
            self.resolver.target(op, place.variant, place.at(along, 0).members)
            for op in (argument.operand, count)
            if isinstance(op, ops.Ref | ops.FieldRef)
        )
        if (along, identity) not in self._collected:
            term = self._over(along, place, partial(self.term, argument.operand), _packed)
            self._collected[along, identity] = term
        return self._collected[along, identity]

    def _previous(self, op: ops.Previous, place: Place) -> Term:
        return self._target(op.reference(place.members), place, self.resolver)

    def _steps(self, op: ops.Steps, place: Place) -> Term:
        text = f"the sequence {op.sequence} has not ended after {op.limit} steps"

        @cache
        def step(number: int) -> Term:
            goes_on = self.term(op.condition, place.at(op.sequence, number))
            return (
                choose(goes_on, Fail(FAULT, text, "endless-sequence"), NO) if number > op.limit else goes_on
            )

        return Count(step)

    def _events(self, op: ops.Gather, place: Place, done: int = 0) -> Term:
        if self.is_supplied(op, place):
            return Const(tuple(item for event in self.events for item in event))
        if op.asks_for:
            return Fail(MISSING, op.asks_for.name)
        if done < len(op.dimensions):
            return self._over(op.dimensions[done], place, lambda at: self._events(op, at, done + 1), _packed)
        member = str(place.members.get(op.by, ""))
        titles = self.program.dimensions[op.by].members if op.by else {}
        # An event that never happens needs no simulation.
        frequency = self.term(op.frequency, place)
        never = Quiet(surely(call("equal", frequency, Const(0.0))))
        victims = choose(never, Const(0.0), self.term(op.victims, place))
        return call("pack", frequency, victims, Const(titles.get(member, member)))

    def _on_curve(self, op: ops.OnCurve, place: Place) -> Term:
        curve = self.named(self.resolver.key(op.curve.name, place.variant, place.members))
        assert curve.content.listing
        operands = [Quiet(curve.content.listing.items), *(self.term(part, place) for part in op.line)]
        return call("last", curve, Apply(curves.HIGHEST_RATIO if op.line else curves.AREA, operands))


def _packed(parts: Sequence[Term]) -> Term:
    return call("pack", *parts)


def _reduced(op: ops.Reduce, parts: list[Term]) -> Term:
    if op.reducer in ("any", "all"):
        return Logic(float(op.reducer == "any"), parts)
    if not parts:
        empty = Fail(UNDEFINED, f"undefined, because {op.dimension} is empty.")
        return Const(0.0) if op.reducer == "sum" else empty
    if len(parts) == 1:
        return parts[0]
    if op.reducer == "same":
        agree = call("last", *parts, all_of(*(call("equal", part, parts[0]) for part in parts[1:])))
        differ = Fail(REFUSED, f"the method needs one value, but it differs by {op.dimension}.")
        return choose(agree, parts[0], differ)
    total = call(op.reducer if op.reducer in ("min", "max") else "add", *parts)
    return call("divide", total, Const(float(len(parts)))) if op.reducer == "mean" else total


_LOWERINGS: dict[type, Callable[[Lowering, Any, Place], Term]] = {
    ops.Constant: lambda _, op, place: Const(op.value, op.kind),
    ops.Ref: Lowering._value,
    ops.FieldRef: Lowering._field,
    ops.CurrentMember: Lowering._member,
    ops.InVariant: lambda self, op, place: self.term(op.operand, Place(op.variant, place.members)),
    ops.Call: lambda self, op, place: Apply(op.function, [self.term(each, place) for each in op.operands]),
    ops.If: Lowering._if,
    ops.Connective: lambda self, op, place: Logic(
        op.stops_at, [self.term(each, place) for each in op.operands]
    ),
    ops.Known: lambda self, op, place: known(self.term(op.operand, place)),
    ops.Refuse: lambda _, op, place: Fail(REFUSED, op.reason),
    ops.Reduce: Lowering._reduce,
    ops.Total: lambda self, op, place: call(
        "add", Const(0.0), *(self.term(each, place) for each in op.parts)
    ),
    ops.Lookup: lambda self, op, place: lower_lookup(op, lambda each: self.term(each, place)),
    ops.Tally: lambda self, op, place: call("add", Const(0.0), *self._outcomes(op, place)),
    ops.Solve: Lowering._solve,
    ops.Previous: Lowering._previous,
    ops.Steps: Lowering._steps,
    ops.Gather: lambda self, op, place: Apply(curves.STEP_COUNT, [self._events(op, place)]),
    ops.OnCurve: Lowering._on_curve,
    ops.EventsSupplied: lambda self, op, place: YES if self.is_supplied(op, place) else NO,
}
