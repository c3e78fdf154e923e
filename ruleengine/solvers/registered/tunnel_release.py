"""Victims of a fire or a toxic gas, by probit or by threshold."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING

from ..contract import Progress, Scenario, Solver
from ..releases import parameters

if TYPE_CHECKING:
    from ..releases.solver import ReleaseHistory


def _run_releases(scenarios: Sequence[Scenario], progress: Progress | None = None) -> list[dict[str, float]]:
    from ..releases.solver import run

    return run(scenarios, progress)


def _release_history(scenario: Scenario) -> ReleaseHistory:
    from ..releases.solver import history

    return history(scenario)


def _airflow(scenario: Scenario) -> Hashable:
    from ..releases.solver import release_of

    return release_of(scenario).airflow


SOLVER = Solver(
    title="Spread and escape for one fire or toxic release in one tube",
    limits=(
        "The model is one-dimensional and mixes smoke and gas over the whole cross-section: it has no smoke "
        "layer, no back-layering and no heavy gas along the floor, so upwind only the flames' radiation does "
        "harm. A release goes on until the run ends."
    ),
    parameters=parameters.PARAMETERS,
    outputs=parameters.OUTPUTS,
    run=_run_releases,
    history=_release_history,
    shared_part=_airflow,
)
