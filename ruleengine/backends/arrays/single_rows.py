"""Interprets many tunnels one by one, but runs their solvers together."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

from ruleengine.backends.trace.assessment import Assessment, assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.nodes import Node
from ruleengine.backends.trace.simulations import Simulations
from ruleengine.common.problems import InputError
from ruleengine.graph.addresses import Address
from ruleengine.language.program import Key

# The tunnels that wait keep all their nodes, so these limit the memory.
MOST_TUNNELS, MOST_RUNS = 64, 2_000


class TracedRow(NamedTuple):
    position: int
    said: Assessment | InputError
    nodes: Sequence[Node | None] = ()  # of the wanted values; None where there is no value


class _Waits(Exception):
    def __init__(self, runs: set[Any]) -> None:
        self.runs = runs


class _Collector(Simulations):
    """Stops a calculation at the runs that are not done yet."""

    def __init__(self, simulations: Simulations) -> None:
        super().__init__()
        self.results = simulations.results

    def run(self, pending: Iterable[Any]) -> None:
        if runs := set(pending) - self.results.keys():
            raise _Waits(runs)


def assess_together(
    calculations: Iterable[Calculation], wanted: Sequence[Key], simulations: Simulations
) -> Iterator[TracedRow]:
    """In the order in which they finish. Each tunnel gets exactly the runs that it would get alone."""
    unbegun, collector = enumerate(calculations), _Collector(simulations)
    waiting: dict[int, Calculation] = {}
    while True:
        queue, needs = chain(list(waiting.items()), unbegun), {}
        for position, calculation in queue:
            calculation.simulations = collector  # it shares its results with the batch's own
            try:
                outcome = _outcome(position, calculation, wanted)
            except _Waits as wait:
                waiting[position], needs[position] = calculation, wait.runs
                if len(needs) >= MOST_TUNNELS or sum(map(len, needs.values())) >= MOST_RUNS:
                    break
            else:
                waiting.pop(position, None)
                calculation.simulations = simulations
                yield outcome
        if not needs:
            return
        if _failure(simulations, set().union(*needs.values())):
            # One tunnel that the solver refuses must not take the others with it.
            for position, runs in needs.items():
                if error := _failure(simulations, runs):
                    del waiting[position]
                    yield TracedRow(position, error)


def _failure(simulations: Simulations, runs: set[Any]) -> InputError | None:
    try:
        simulations.run(runs)
    except InputError as error:
        if error.problems[0].code not in ("simulation", "too-large"):
            raise
        return error
    return None


def _outcome(position: int, calculation: Calculation, wanted: Sequence[Key]) -> TracedRow:
    try:
        assessment = assess(calculation)
        return TracedRow(
            position, assessment, [_valued(assessment, key) for key in wanted if assessment.results]
        )
    except InputError as error:
        return TracedRow(position, error)


def _valued(assessment: Assessment, key: Key) -> Node | None:
    calculation, program = assessment.calculation, assessment.program
    if not key.variant and key.name in program.heading.results and key.name not in assessment.results:
        return None
    definition = program.definitions[key.name]
    members = dict(zip(definition.dimensions, key.members, strict=True))
    nodes = calculation.settle(calculation.keys_at(Address(key.variant, definition, members)))
    return next(
        (node for node in nodes if not isinstance(node.value, Gap) and math.isfinite(node.value)), None
    )
