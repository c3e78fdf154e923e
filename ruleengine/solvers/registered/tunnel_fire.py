"""Deaths by smoke and heat in one fire."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING

from ..contract import Progress, Scenario, Solver
from ..fire import parameters

if TYPE_CHECKING:
    from ..fire.history import FireHistory


def _run_fires(
    scenarios: Sequence[Scenario], progress: Progress | None = None, threads: int = 1
) -> list[dict[str, float]]:
    from ..fire.solver import run

    return run(scenarios, progress, threads)


def _fire_history(scenario: Scenario) -> FireHistory:
    from ..fire.history import history

    return history(scenario)


def _airflow(scenario: Scenario) -> Hashable:
    from ..fire.case import fire_case

    return fire_case(scenario).flow


SOLVER = Solver(
    title="Smoke and escape for one fire in one tube",
    limits=parameters.LIMITS,
    parameters=parameters.PARAMETERS,
    outputs=parameters.OUTPUTS,
    run=_run_fires,
    history=_fire_history,
    shared_part=_airflow,
    takes_threads=True,
    harm="deaths",
    takes_hazards=lambda scenario: bool(scenario["heat_release"]),
)
