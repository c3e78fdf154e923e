"""Victims of a fire or a toxic gas, by probit or by threshold."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING

from ..contract import Progress, Scenario, Solver
from ..fire.parameters import LIMITS
from ..releases import parameters

if TYPE_CHECKING:
    from ..releases.solver import ReleaseHistory


def _run_releases(
    scenarios: Sequence[Scenario], progress: Progress | None = None, threads: int = 1
) -> list[dict[str, float]]:
    from ..releases.solver import run

    return run(scenarios, progress, threads)


def _release_history(scenario: Scenario) -> ReleaseHistory:
    from ..releases.solver import history

    return history(scenario)


def _airflow(scenario: Scenario) -> Hashable:
    from ..releases.solver import releases_of

    return releases_of(scenario)[0].airflow


SOLVER = Solver(
    title="Spread and escape for one fire or toxic release in one tube",
    limits=(
        f"{LIMITS} A cold gas is always mixed, so no heavy gas spreads along the floor. A release goes on "
        "until the run ends."
    ),
    parameters=parameters.PARAMETERS,
    outputs=parameters.OUTPUTS,
    run=_run_releases,
    history=_release_history,
    shared_part=_airflow,
    takes_threads=True,
    harm="victims",
    takes_hazards=lambda scenario: bool(scenario["heat_release"]),
)
