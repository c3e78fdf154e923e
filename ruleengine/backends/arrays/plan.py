"""A plan: the status, the wanted values and the causes of many rows, as straight-line steps."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ruleengine.backends.arrays import marks
from ruleengine.backends.arrays.factoring import factored
from ruleengine.backends.arrays.shapes import MustAgree, Shape
from ruleengine.backends.arrays.specialiser import TOO_LONG, Specialiser, TooLarge
from ruleengine.backends.arrays.steps import Flag, Number, Step, in_order
from ruleengine.graph.graph import Graph, graph_for
from ruleengine.graph.lowering import Place
from ruleengine.graph.status import STATUSES, Ground, status_rule
from ruleengine.graph.terms import REFUSED, Fail, Listing, Term, choose
from ruleengine.language.operations import Ref
from ruleengine.language.program import Key, Program

# The last wins. An undecided row is left to the trace, and a too long one to a plan with longer counts.
RANKED = (*STATUSES[:-1], "undecided", "too long", STATUSES[-1])
ASSESSED, PROVISIONAL = range(2)
UNDECIDED, NEEDS_LONGER, INVALID = range(len(RANKED) - 3, len(RANKED))


@dataclass(frozen=True, eq=False)
class Plan:
    statuses: Mapping[int, Flag]  # a row that has none of these is assessed
    values: Sequence[Number] = ()
    have_values: Sequence[Flag] = ()
    causes: Sequence[Step] = ()  # rows that agree on these have the same status and reasons
    lists: Mapping[Key, tuple[Listing, Sequence[Any]]] = field(default_factory=dict)  # each with its items

    @property
    def outputs(self) -> list[Number | Flag]:
        items = (item for _, listed in self.lists.values() for item in listed if isinstance(item, Step))
        return [*self.values, *self.have_values, *self.statuses.values(), *self.causes, *items]

    @cached_property
    def steps(self) -> list[Step]:
        return in_order(self.outputs)


_UNDECIDED = Plan({UNDECIDED: True})


def plan_for(program: Program, shape: Shape) -> Plan:
    """Raises `MustAgree`."""
    for slot, has_gaps in shape.varying.items():
        # Whether one tube states a field decides how the whole tunnel's value is found.
        if has_gaps and slot[1]:
            raise MustAgree(slot)
    graph = graph_for(program, shape.tunnel, shape.adjustments, dict(shape.varying))
    try:
        return _Planner(graph, shape).plan()
    except TooLarge:
        return _UNDECIDED


class _Planner:
    def __init__(self, graph: Graph, shape: Shape) -> None:
        self.graph, self.shape, self.rule = graph, shape, status_rule(graph)
        self.specialiser = Specialiser(graph, shape)
        self.steps = self.specialiser.steps
        self.grounds: dict[int, list[Flag]] = {status: [] for status in range(PROVISIONAL, INVALID + 1)}
        self.details: dict[int, list[Flag]] = {status: [] for status in self.grounds}

    def plan(self) -> Plan:
        steps = self.steps
        for ground in self.rule.grounds:
            self._judge(ground)
        wanted = [self._marked(self._wanted(key)) for key in self.shape.wanted]
        lists = {}
        for key, node in zip(self.shape.wanted, wanted, strict=True):
            if listing := self.graph.named(key).content.listing:
                items: Any = self.specialiser.marked(listing.items).value
                lists[key] = listing, items if steps.has_value(node) is not False else ()
        statuses = {status: steps.or_(*grounds) for status, grounds in self.grounds.items()}
        if statuses[UNDECIDED] is True and statuses[NEEDS_LONGER] is False:
            return _UNDECIDED
        has_answer = steps.not_(
            steps.or_(*(flag for status, flag in statuses.items() if status > PROVISIONAL))
        )
        have_values = [
            steps.and_(has_answer, steps.has_value(node), steps.not_(steps.is_infinite(node.value)))
            for node in wanted
        ]
        causes = self._causes(statuses) if self.shape.with_causes else []
        values: Sequence[Number] = [node.value for node in wanted]
        if self.shape.is_for_arrays:
            tests = Plan(statuses, (), have_values, causes, lists).outputs
            values = factored(steps, values, tests)
        return Plan(statuses, values, have_values, causes, lists)

    def _marked(self, term: Term) -> marks.Marked:
        marked = self.specialiser.marked(term)
        for _, source, flag in marks.undecided_in(marked.gaps | marked.uses):
            self.grounds[NEEDS_LONGER if source == TOO_LONG else UNDECIDED].append(flag)
        return marked

    def _judge(self, ground: Ground) -> None:
        steps, status, answer = self.steps, RANKED.index(ground.status), self._marked(ground.holds)
        holds = steps.and_(steps.has_value(answer), steps.is_yes(answer.value))
        if status == ASSESSED or holds is False:
            return
        self.grounds[status].append(holds)
        if self.shape.with_causes and ground.quotes_a_gap:
            node = self.specialiser.marked(self.graph.named(Key(None, ground.name)))
            details = [mark for mark in node.uses if mark.kind == marks.DETAIL]
            self.details[status] += [mark.flag for mark in steps.by_source([*node.gaps, *details])]

    def _wanted(self, key: Key) -> Term:
        """By reference, since this tunnel may not have the tube that the key names."""
        if result := None if key.variant else self.rule.results.get(key.name):
            return choose(result.condition, result.term, Fail(REFUSED, "it is left out."))
        picks = tuple(zip(self.graph.program.definitions[key.name].dimensions, key.members, strict=True))
        return self.graph.lowering.term(Ref(key.name, picks), Place(key.variant, {}))

    def _causes(self, statuses: Mapping[int, Flag]) -> list[Step]:
        steps, causes = self.steps, []
        for status in (status for status in self.grounds if status not in (UNDECIDED, NEEDS_LONGER)):
            is_outranked = steps.or_(*(flag for other, flag in statuses.items() if other > status))
            rows = steps.and_(statuses[status], steps.not_(is_outranked))
            causes += [steps.and_(rows, flag) for flag in (*self.grounds[status], *self.details[status])]
        return list(dict.fromkeys(flag for flag in causes if isinstance(flag, Step)))
