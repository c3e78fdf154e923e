"""People whose given escape paths meet dark smoke in one fire."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..contract import Progress, Scenario, Solver
from ..fire import path_parameters

if TYPE_CHECKING:
    from ..fire.obscuration import Obscuration


def _run_paths(scenarios: Sequence[Scenario], progress: Progress | None = None) -> list[dict[str, float]]:
    from ..fire.paths import run

    return run(scenarios, progress)


def _obscuration(scenario: Scenario) -> Obscuration:
    from ..fire.paths import history

    return history(scenario)


SOLVER = Solver(
    title="Smoke along given escape paths, for one fire in one tube",
    limits=(
        "The smoke model is one-dimensional and mixes smoke over the whole cross-section: it has no smoke "
        "layer and no back-layering, so it can overstate the smoke that people meet downwind of a fire and "
        "understate it upwind and in nearly still air."
    ),
    parameters=path_parameters.PARAMETERS,
    outputs=path_parameters.OUTPUTS,
    run=_run_paths,
    history=_obscuration,
    stays_in_process=True,
)
