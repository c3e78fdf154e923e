"""Runs a batch of scenarios one by one. Those with the same airflow share its run."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from ..air.case import FlowCase
from ..contract import Progress, Scenario, SolverError

Case = TypeVar("Case")
Outputs = dict[str, float]


def run_batch(
    scenarios: Sequence[Scenario],
    progress: Progress | None,
    read: Callable[[Scenario], Case],
    airflow_of: Callable[[Case], FlowCase],
    solve: Callable[[FlowCase, list[Case]], Iterator[Outputs]],
) -> list[Outputs]:
    """`solve` takes the cases of one airflow, and yields their outputs in order."""
    cases, sharing = [], defaultdict[FlowCase, list[int]](list)
    for index, scenario in enumerate(scenarios):
        with _blamed_on(index):
            cases.append(read(scenario))
        sharing[airflow_of(cases[-1])].append(index)
    results: dict[int, Outputs] = {}
    for airflow, indices in sharing.items():
        answers = solve(airflow, [cases[index] for index in indices])
        for index in indices:
            with _blamed_on(index):
                results[index] = next(answers)
        if progress is not None:
            progress(len(results) / len(cases))
    return [results[index] for index in range(len(cases))]


@contextmanager
def _blamed_on(index: int) -> Iterator[None]:
    try:
        yield
    except SolverError as error:
        raise SolverError(error.parameter, error.cause, index) from None
