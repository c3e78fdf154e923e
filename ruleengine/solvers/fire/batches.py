"""Runs a batch of scenarios one by one. Those with the same airflow share its run."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from ..air.case import FlowCase
from ..contract import Progress, Scenario, SolverError
from .parameters import MODELS

Case = TypeVar("Case")
Outputs = dict[str, float]


def run_batch(
    scenarios: Sequence[Scenario],
    progress: Progress | None,
    read: Callable[[Scenario], Case],
    airflow_of: Callable[[Case], FlowCase],
    solve: Callable[[FlowCase, list[Case]], Iterator[Outputs]],
    harm: str,
) -> list[Outputs]:
    """`solve` takes the cases of one airflow, and yields their outputs in order.

    Where a scenario asks for the worse of the smoke models, the output `harm` decides.
    """
    sharing = defaultdict[FlowCase, list[tuple[int, Case]]](list)
    for index, scenario in enumerate(scenarios):
        with _blamed_on(index):
            for case in map(read, under_each_model(scenario)):
                sharing[airflow_of(case)].append((index, case))
    results: list[list[tuple[float, bool, Outputs]]] = [[] for _ in scenarios]
    for number, (airflow, members) in enumerate(sharing.items(), 1):
        answers = solve(airflow, [case for _, case in members])
        for index, _ in members:
            with _blamed_on(index):
                outputs = next(answers)
            results[index].append((outputs[harm], airflow.is_layered, outputs))
        if progress is not None:
            progress(number / len(sharing))
    return [max(answers, key=lambda answer: answer[:2])[2] for answers in results]


def under_each_model(scenario: Scenario) -> list[Scenario]:
    """The scenario itself, or one for each smoke model if it asks for the worse."""
    if scenario.get("smoke_model") != "worse":
        return [scenario]
    return [{**scenario, "smoke_model": model} for model in MODELS]


def worse_of(scenario: Scenario, run: Callable[[Sequence[Scenario]], list[Outputs]], harm: str) -> Scenario:
    """The scenario under the smoke model that gives its outputs. Two layers win a tie, as in a batch."""
    options = under_each_model(scenario)
    if len(options) == 1:
        return scenario
    mixed, layered = run(options)
    return options[layered[harm] >= mixed[harm]]


@contextmanager
def _blamed_on(index: int) -> Iterator[None]:
    try:
        yield
    except SolverError as error:
        raise SolverError(error.parameter, error.cause, index) from None
