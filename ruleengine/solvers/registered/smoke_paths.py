"""People whose given escape paths meet dark smoke in one fire."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING

from ..contract import Progress, Scenario, Solver
from ..fire import path_parameters
from ..fire.parameters import LIMITS

if TYPE_CHECKING:
    from ..fire.obscuration import Obscuration


def _run_paths(
    scenarios: Sequence[Scenario], progress: Progress | None = None, threads: int = 1
) -> list[dict[str, float]]:
    from ..fire.paths import run

    return run(scenarios, progress, threads)


def _obscuration(scenario: Scenario) -> Obscuration:
    from ..fire.paths import history

    return history(scenario)


def _airflow(scenario: Scenario) -> Hashable:
    from ..fire.paths import questions_of

    return questions_of(scenario)[0].flow


SOLVER = Solver(
    title="Smoke along given escape paths, for one fire in one tube",
    limits=LIMITS,
    parameters=path_parameters.PARAMETERS,
    outputs=path_parameters.OUTPUTS,
    run=_run_paths,
    history=_obscuration,
    shared_part=_airflow,
    takes_threads=True,
    stays_in_process=True,
    harm="caught",
)
