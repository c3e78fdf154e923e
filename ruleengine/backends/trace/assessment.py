"""One tunnel under one method: the results, their status and the notes that go with them."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap, gap_among
from ruleengine.backends.trace.needs import possible_needs
from ruleengine.backends.trace.nodes import Node
from ruleengine.backends.trace.reasons import notes_on, problems_on
from ruleengine.backends.trace.remarks import remarks_on, unused_fields
from ruleengine.common.memory import with_stack_room
from ruleengine.common.problems import InputError
from ruleengine.graph.status import STATUSES, Ground, status_rule
from ruleengine.language.program import Key, Program
from ruleengine.tunnel.description import Note

Shown = float | str | bool | list[Any] | None
STANDINGS = ("stated", "supplied", "reading", "stand-in")  # from the firmest


@dataclass(eq=False, repr=False)
class Assessment:
    """What costs further calculations, such as the caveats, is worked out when it is first read."""

    calculation: Calculation
    status: str
    results: dict[str, Node] = field(default_factory=dict)  # empty unless the method has an answer
    used: list[Node] = field(default_factory=list)  # each after what it uses
    lacking: frozenset[str] = frozenset()  # the fields that it needs whatever the others turn out to be
    reasons: list[Note] = field(default_factory=list)  # why the status is not `assessed`
    remarks: list[Note] = field(default_factory=list)
    checks_held: list[Node] = field(default_factory=list)  # the checks whose condition holds
    find_caveats: Callable[["Assessment"], Iterable[Note]] = lambda _: ()
    find_minimum: Callable[["Assessment"], "Assessment | None"] = lambda _: None
    on: str = ""  # the day that the user named, which chose the editions
    own_rules: Callable[[str], list[dict[str, str]]] = lambda _: []  # with their translations into a language

    @property
    def program(self) -> Program:
        return self.calculation.program

    @cached_property
    def missing(self) -> list[str]:
        """With the fields that only some answers to the others bring up."""
        names = self.lacking and self.lacking | possible_needs(self.calculation)
        return [field.key for name, field in self.program.fields.items() if name in names]

    @cached_property
    def caveats(self) -> list[Note]:
        """What would change the verdict, or overrules it."""
        return list(self.find_caveats(self))

    @cached_property
    def minimum(self) -> "Assessment | None":
        """The same tunnel under its country's minimum requirements. It raises if they refuse the tunnel."""
        return self.find_minimum(self)

    @property
    def notes(self) -> list[Note]:
        first = [] if self.results else self.reasons
        return list(dict.fromkeys([*first, *self.caveats, *self.reasons, *self.remarks]))

    @property
    def is_simulated(self) -> bool:
        return any(node.definition.role == "solver" for node in self.used)

    def value(self, name: str) -> Shown:
        return decoded(self.program, self.results[name]) if name in self.results else None

    @cached_property
    def standings(self) -> dict[Key, str]:
        return standings_of(self.used)


def decoded(program: Program, node: Node) -> Shown:
    if isinstance(node.value, Gap):
        return None
    if node.definition.is_list:
        return list(node.listed)
    return program.decoded(node.key.name, node.value) if math.isfinite(node.value) else None


def standings_of(nodes: list[Node]) -> dict[Key, str]:
    """Each node takes the weakest standing behind it. Inputs pass nothing on, or nothing would be stated."""
    passed_on: dict[Key, int] = {}
    standings = {}
    for node in nodes:
        own = 3 if node.is_stand_in else 2 if node.definition.role == "reading" else int(node.is_supplied)
        rank = passed_on[node.key] = max([own, *(passed_on[key] for key in node.uses)])
        standings[node.key] = STANDINGS[1 if node.entry else rank]
    return standings


@with_stack_room
def assess(calculation: Calculation, only_headline: bool = False) -> Assessment:
    """`only_headline` is for a what-if: it gives the headline's values, with no notes and no trace."""
    rule = status_rule(calculation.graph, only_headline)
    _refuse_impossible(calculation, [ground for ground in rule.grounds if ground.status == "invalid"])
    conditions = calculation.values_of([result.condition for result in rule.results.values()])
    terms = [
        result.term for result, holds in zip(rule.results.values(), conditions, strict=True) if holds == 1
    ]
    # No solver runs for a tunnel that lacks a field.
    gap = gap_among(calculation.values_of(terms, even_with_gaps=False)) or Gap()
    _raise_faults(gap)
    grounds = [ground for ground in rule.grounds if ground.status != "invalid"]
    tests = [ground.holds for ground in grounds]
    answers = [*map(calculation.value_of, tests)] if gap.missing else calculation.values_of(tests)
    _raise_faults(gap_among(answers) or Gap())
    held = [ground for ground, answer in zip(grounds, answers, strict=True) if answer == 1]
    status = max((ground.status for ground in held), key=STATUSES.index, default="assessed")
    if status in ("not-applicable", "needs-input"):
        is_refused = status == "not-applicable"
        reasons = notes_on(calculation, [ground for ground in held if ground.status == status], [])
        lacking = frozenset() if is_refused else gap.missing
        return Assessment(calculation, status, {}, [], lacking, reasons, list(remarks_on(calculation, [])))

    results = {term.key.name: calculation.nodes[term.key] for term in terms}
    if only_headline:
        return Assessment(calculation, status, results)
    used = calculation.used_by(rule.roots)[0]
    reasons, remarks = (
        notes_on(calculation, [ground for ground in held if ground.status == own], used)
        for own in ("provisional", "assessed")
    )
    remarks += [*dict.fromkeys(remarks_on(calculation, used))]
    remarks += unused_fields(calculation, used)
    checks = [calculation.nodes[Key(None, ground.name)] for ground in held if ground.cause == "check holds"]
    return Assessment(calculation, status, results, used, frozenset(), reasons, remarks, checks)


def _raise_faults(gap: Gap) -> None:
    if gap.faults:
        raise InputError(*gap.faults)


def _refuse_impossible(calculation: Calculation, grounds: list[Ground]) -> None:
    """A tube that does not exist comes first, since the other checks would give false alarms for it."""
    for cause in ("no such tube", "check holds"):
        own = [ground for ground in grounds if ground.cause == cause]
        answers = calculation.values_of([ground.holds for ground in own])
        held = [ground for ground, answer in zip(own, answers, strict=True) if answer == 1]
        if held:
            raise InputError(*(problem for ground in held for problem in problems_on(calculation, ground)))
