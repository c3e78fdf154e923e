"""Runs a batch of scenarios. Those with the same airflow share its run."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from typing import TypeVar

from ..air.case import FlowCase
from ..contract import Progress, Scenario, SolverError
from ..smoke.store import is_kept
from .parameters import MODELS

Case = TypeVar("Case")
Outputs = dict[str, float]


def run_batch(
    scenarios: Sequence[Scenario],
    progress: Progress | None,
    threads: int,
    read: Callable[[Scenario], list[Case]],
    airflow_of: Callable[[Case], FlowCase],
    solve: Callable[[FlowCase, list[Case]], Iterator[Outputs]],
    harm: str,
) -> list[Outputs]:
    """`solve` takes the cases of one airflow, and yields their outputs in order.

    `read` gives a case for each smoke model that a scenario asks for. The output `harm` decides among them.
    """
    sharing = defaultdict[FlowCase, list[tuple[int, Case]]](list)
    for index, scenario in enumerate(scenarios):
        try:
            for case in read(scenario):
                sharing[airflow_of(case)].append((index, case))
        except SolverError as error:
            raise SolverError(error.parameter, error.cause, index) from None

    def answer(airflow: FlowCase) -> list[Outputs]:
        members, found = sharing[airflow], []
        try:
            for outputs in solve(airflow, [case for _, case in members]):
                found.append(outputs)
        except SolverError as error:
            raise SolverError(error.parameter, error.cause, members[len(found)][0]) from None
        return found

    # The airflows that are still kept come first, before the new ones push them out.
    airflows = sorted(sharing, key=is_kept, reverse=True)
    results: list[list[tuple[float, bool, Outputs]]] = [[] for _ in scenarios]
    with ExitStack() as stack:
        answers: Iterator[list[Outputs]] = map(answer, airflows)
        if min(threads, len(airflows)) > 1:  # The compiled loops let other threads run beside them.
            pool = ThreadPoolExecutor(threads, "tunnelrisk")
            stack.callback(pool.shutdown, cancel_futures=True)
            answers = pool.map(answer, airflows)
        for number, (airflow, found) in enumerate(zip(airflows, answers, strict=True), 1):
            for (index, _), outputs in zip(sharing[airflow], found, strict=True):
                results[index].append((outputs[harm], airflow.is_layered, outputs))
            if progress is not None:
                progress(number / len(airflows))
    return [max(options, key=lambda option: option[:2])[2] for options in results]


def worse_of(scenario: Scenario, run: Callable[[Sequence[Scenario]], list[Outputs]], harm: str) -> Scenario:
    """The scenario under the smoke model that gives its outputs. Two layers win a tie, as in a batch."""
    if scenario.get("smoke_model") != "worse":
        return scenario
    options: list[Scenario] = [{**scenario, "smoke_model": model} for model in MODELS]
    mixed, layered = run(options)
    return options[layered[harm] >= mixed[harm]]
