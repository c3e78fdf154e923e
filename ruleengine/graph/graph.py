"""The named terms of one method, for the tunnels that state the same fields and have the same overrides."""

from collections.abc import Hashable
from functools import partial
from typing import Any

from ruleengine.graph.adjustments import Adjustments, Trial
from ruleengine.graph.lowering import Lowering, Place, place_of
from ruleengine.graph.terms import Const, Content, Deferred, Input, Label, Named, Noted, Term, call, choose
from ruleengine.language.operations import Ref
from ruleengine.language.program import Case, Key, Program
from ruleengine.tunnel.description import Slot, Tunnel

MAX_GRAPHS = 24

# The kinds of label: a stand-in, an override that moves the reference or the headline, and a value of the
# tunnel itself that a limit is about.
STAND_IN, MOVING_OVERRIDE, WATCHED = "stand-in", "moving override", "watched"


class Graph:
    def __init__(
        self, program: Program, tunnel: Tunnel, adjustments: Adjustments, varying: dict[Slot, bool]
    ) -> None:
        self.program, self.adjustments, self.events = program, adjustments, tunnel.events
        self.stated = frozenset((*tunnel.entries, *varying))
        optional = frozenset(slot for slot, has_gaps in varying.items() if has_gaps)
        self.lowering = Lowering(
            program, self.named, self.stated, optional, adjustments.parted, tunnel.events
        )
        self.resolver = self.lowering.resolver
        self.derived: dict[Hashable, Any] = {}  # what others build from this graph, and keep as long as it
        self._watched = {check.about for check in program.checks.values()}
        self._watched |= {name for name, own in program.definitions.items() if own.role == "curve"}
        self._named: dict[Key, Named] = {}

    def named(self, key: Key) -> Named:
        term = self._named.get(key)
        if term is None:
            term = self._named[key] = Named(key, self.program.definitions[key.name], self._content)
        return term

    def _content(self, key: Key) -> Content:
        definition, lowering = self.program.definitions[key.name], self.lowering
        if definition.role in ("input", "reading"):
            return Content(Input("field" if definition.role == "input" else "reading", key))
        place, override = place_of(definition, key), self.adjustments.override_of(key)
        labels: list[Label] = []
        listing, is_supplied = None, override is not None
        if override:
            body: Term = Const(override.value, definition.kind)
            labels += [(MOVING_OVERRIDE, override.text)] if override.moves else []
        else:
            first = definition.cases[0]
            is_supplied = lowering.is_supplied(first.body.op, place)
            # The readings of a curve concern the method's own events.
            body = (
                lowering.term(first.body.op, place) if is_supplied else self._cases(definition.cases, place)
            )
            listing = lowering.listing(first.body.op, place) if definition.is_list else None
            labels += [(STAND_IN, key.name)] if definition.stand_in else []
            labels += [(WATCHED, key.name)] if key.name in self._watched and not key.variant else []
        guards = tuple([lowering.term(op, place) for op in definition.requires])
        return Content(body, guards, tuple(labels), listing, is_supplied)

    def under_trial(self, term: Named, trial: Trial) -> Term:
        """A term's body in a what-if. It is no part of the graph, so that all what-ifs share one."""
        if term.definition.stand_in and self.adjustments.override_of(term.key):
            return term.content.body  # The user's value has taken the place of the stand-in and its range.
        number = Input("trial", Key(None, term.key.name))
        return call("multiply" if trial.is_factor else "last", term.content.body, number)

    def _cases(self, cases: tuple[Case, ...], place: Place) -> Term:
        first = cases[0]
        if first.when is None:
            return self._case(first, place)
        then, otherwise = partial(self._case, first, place), partial(self._cases, cases[1:], place)
        return choose(self.lowering.term(first.when.op, place), Deferred(then), Deferred(otherwise))

    def _case(self, case: Case, place: Place) -> Term:
        body = self.lowering.term(case.body.op, place)
        if case.readings:
            body = call("last", *(self.lowering.term(Ref(name), place) for name in case.readings), body)
        return Noted(body, case)


_graphs: dict[Hashable, Graph] = {}


def graph_for(
    program: Program, tunnel: Tunnel, adjustments: Adjustments, varying: dict[Slot, bool] | None = None
) -> Graph:
    """`varying` names further fields, each with whether some tunnels leave it out. Graphs are reused."""
    key = (
        program,
        frozenset(tunnel.entries),
        frozenset(varying.items()) if varying else None,
        tunnel.events,
        adjustments.signature,
    )
    graph = _graphs.pop(key, None) or Graph(program, tunnel, adjustments, varying or {})
    _graphs[key] = graph
    for longest_unused in list(_graphs)[:-MAX_GRAPHS] if len(_graphs) > MAX_GRAPHS else ():
        _graphs.pop(longest_unused, None)
    return graph
