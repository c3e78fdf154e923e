"""The rule that decides a result's status, written once: a list of grounds, each with a yes-or-no term."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ruleengine.graph.curves import scenario_label
from ruleengine.graph.graph import MOVING_OVERRIDE, STAND_IN, WATCHED, Graph
from ruleengine.graph.lowering import Place
from ruleengine.graph.terms import (
    MISSING,
    REFUSED,
    UNDEFINED,
    YES,
    Const,
    Lacks,
    Logic,
    Named,
    Quiet,
    Term,
    Uses,
    all_of,
    call,
    choose,
    surely,
)
from ruleengine.language.program import Key
from ruleengine.tunnel.fields import TUBE

# From the best. A tunnel has the last one for which a ground holds.
STATUSES = ("assessed", "provisional", "needs-input", "not-applicable", "invalid")
_EFFECTS = {"note": "assessed", "error": "invalid"}

Cause = Literal[
    "no such tube",
    "check holds",
    "check unknown",
    "no answer",
    "field missing",
    "no value",
    "moving override",
    "scenario absent",
    "stand-in",
]


class Ground(NamedTuple):
    status: str
    cause: Cause
    name: str  # of the check, result, override or stand-in that it is about
    holds: Term
    detail: str = ""  # the absent scenario

    @property
    def quotes_a_gap(self) -> bool:
        """Whether its words depend on why the named value has no number."""
        return self.cause in ("check unknown", "no answer", "field missing", "no value")


class Reported(NamedTuple):
    """A result. One whose condition is unknown is left out, like one whose condition is no."""

    term: Named
    condition: Term

    @property
    def value(self) -> Term:
        return self.term if self.condition is YES else choose(self.condition, self.term, Const(0.0))


class StatusRule(NamedTuple):
    results: dict[str, Reported]
    roots: tuple[Term, ...]  # what the results use is what these use
    grounds: list[Ground]


def status_rule(graph: Graph, only_headline: bool = False) -> StatusRule:
    """With `only_headline`, it tells only whether there is an answer, and not whether that is provisional."""
    if (key := (StatusRule, only_headline)) not in graph.derived:
        heading = graph.program.heading
        names = [name for name in heading.results if not only_headline or name in heading.leading]
        results = {name: _reported(graph, name) for name in names}
        roots = tuple(result.value for result in results.values())
        grounds = [*_of_tubes(graph), *_of_overrides(graph, roots), *_of_checks(graph, roots)]
        grounds += [*_of_events(graph, roots), *_of_stand_ins(graph, roots), *_of_results(graph, results)]
        if only_headline:
            grounds = [ground for ground in grounds if ground.status not in STATUSES[:2]]
        graph.derived[key] = StatusRule(results, roots, grounds)
    rule: StatusRule = graph.derived[key]
    return rule


def _reported(graph: Graph, name: str) -> Reported:
    condition = graph.program.heading.only_when.get(name)
    holds = Quiet(surely(graph.named(Key(None, condition)))) if condition else YES
    return Reported(graph.named(Key(None, name)), holds)


def _of_tubes(graph: Graph) -> Iterator[Ground]:
    count = graph.lowering.count_of(TUBE, Place(None, {}))
    for tube in sorted({tube for _, tube in graph.stated if tube > 1}):
        yield Ground("invalid", "no such tube", str(tube), surely(call("less", count, Const(float(tube)))))


def _of_overrides(graph: Graph, roots: tuple[Term, ...]) -> Iterator[Ground]:
    texts = (each.text for group in graph.adjustments.overrides.values() for each in group if each.moves)
    for text in dict.fromkeys(texts):
        yield Ground("provisional", "moving override", text, Uses(roots, (MOVING_OVERRIDE, text)))


def _of_checks(graph: Graph, roots: tuple[Term, ...]) -> Iterator[Ground]:
    """A limit that is about a value counts only if the results use the method's own."""
    for name, check in graph.program.checks.items():
        condition = graph.named(Key(None, name))
        counts = [Uses(roots, (WATCHED, check.about))] if check.about and check.effect != "error" else []
        status = _EFFECTS.get(check.effect, check.effect)
        # Every what-if tests a refusal. It seldom holds, and so is put before the search of all that is used.
        tests = [surely(condition), *counts] if status == "not-applicable" else [*counts, surely(condition)]
        yield Ground(status, "check holds", name, all_of(*tests))
        if check.effect not in _EFFECTS and not check.optional:
            yield Ground("provisional", "check unknown", name, all_of(*counts, Lacks(condition)))


def _of_events(graph: Graph, roots: tuple[Term, ...]) -> Iterator[Ground]:
    """What a table of events must cover and does not. A table that names nothing cannot be checked."""
    program, labels = graph.program, {scenario_label(event.scenario) for event in graph.events}
    for name, demand in program.definitions.items() if labels - {""} else ():
        if (curve := name.removesuffix(".must_cover")) != name:
            for member, title in program.dimensions[demand.dimensions[0]].members.items():
                if labels.isdisjoint({scenario_label(member), scenario_label(title)}):
                    is_due = call("not", surely(call("not", graph.named(Key(None, name, (member,))))))
                    holds = all_of(Uses(roots, (WATCHED, curve)), is_due)
                    yield Ground("provisional", "scenario absent", name, holds, member)


def _of_stand_ins(graph: Graph, roots: tuple[Term, ...]) -> Iterator[Ground]:
    for name, definition in graph.program.definitions.items():
        if definition.stand_in:
            yield Ground("provisional", "stand-in", name, Uses(roots, (STAND_IN, name)))


def _of_results(graph: Graph, results: dict[str, Reported]) -> Iterator[Ground]:
    """Only the measure must have a value. A ratio with none, over a reference of 0, is no reason to doubt."""
    heading = graph.program.heading
    for name, (term, condition) in results.items():
        if name == heading.results[0]:
            yield Ground("not-applicable", "no answer", name, Lacks(term, frozenset({REFUSED, UNDEFINED})))
        yield Ground(
            "needs-input", "field missing", name, all_of(condition, Lacks(term, frozenset({MISSING})))
        )
        lacks: list[Term] = [Lacks(term)]
        if term.definition.kind == "number":
            lacks.append(call("equal", call("abs", term), Const(math.inf)))
        status = "assessed" if name == heading.headline.get("ratio") else "provisional"
        yield Ground(status, "no value", name, all_of(condition, Logic(1.0, lacks)))
