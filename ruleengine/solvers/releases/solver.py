"""One release of heat or toxic gas in one tube, and its victims, for a batch of scenarios."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..air.case import FlowCase
from ..arrays import Floats
from ..checks import check
from ..contract import Progress, Scenario
from ..fire.batches import Outputs, run_batch, worse_of
from ..fire.case import FireCase, fire_cases
from ..fire.solver import conditions_in, hazards_of, no_hazards
from ..people.counting import count, evacuate
from ..people.dose import EXTINCTION, GAS_DOSE, MINUTE
from ..people.surroundings import JUST_NOTICED
from ..smoke.simulation import Flow
from ..smoke.store import flow_of
from .parameters import ADDED


@dataclass(frozen=True)
class Release:
    case: FireCase
    airflow: FlowCase  # the case's own, but for the closure and the limit on heat
    toxic_rate: float
    median_concentration: float
    concentration_exponent: float
    noticed_concentration: float
    probit_slope: float


@dataclass(frozen=True)
class ReleaseHistory:
    times: Floats  # s
    faces: Floats  # m, the ends of the cells
    concentration: Floats  # (time, cell), kg/m³ of the toxic gas at head height
    temperature: Floats  # (time, cell), K at head height
    outputs: Outputs  # as `run` gives them


def run(scenarios: Sequence[Scenario], progress: Progress | None = None, threads: int = 1) -> list[Outputs]:
    return run_batch(scenarios, progress, threads, releases_of, lambda each: each.airflow, _solve, "victims")


def history(scenario: Scenario) -> ReleaseHistory:
    release = releases_of(worse_of(scenario, run, "victims"))[0]
    flow = flow_of(release.airflow)
    concentration = release.toxic_rate * flow.record.head_gas
    temperature = flow.temperature_of(flow.record.head_heat)
    return ReleaseHistory(flow.times, flow.layout.faces, concentration, temperature, _outputs(release, flow))


def releases_of(scenario: Scenario) -> list[Release]:
    added = check({name: value for name, value in scenario.items() if name in ADDED}, ADDED).numbers
    fires = fire_cases({name: value for name, value in scenario.items() if name not in ADDED})
    flow = fires[0].flow
    traffic = flow.traffic._replace(closure_time=added.pop("airflow_closure_time"))
    source = flow.source._replace(heat=min(flow.source.heat, added.pop("most_gas_heat") * flow.tube.area))
    return [Release(fire, fire.flow._replace(traffic=traffic, source=source), **added) for fire in fires]


def _solve(airflow: FlowCase, releases: list[Release]) -> Iterator[Outputs]:
    """Cold gases leave the air as it is, so all of them share one run of the airflow."""
    flow = flow_of(airflow)
    for release in releases:
        yield _outputs(release, flow)


def _outputs(release: Release, flow: Flow) -> Outputs:
    case = release.case
    # The dose of heat is not quite zero in cold air, which a shallow probit would turn into victims.
    if case.flow.source.heat_release:
        hazards = hazards_of(case, flow, conditions_in(case, flow))
    else:
        hazards = no_hazards(flow)
    if release.toxic_rate:
        _add_toxic_gas(hazards, release, flow)
    evacuations = evacuate(flow, hazards, case.flow.traffic, case.people, case.radiation)
    counts = count(evacuations, case.people, release.probit_slope)
    shown = {name: counts[name] for name in ("occupants", "people_under_backlayer")}
    return flow.guard | shown | {"victims": counts["deaths"]}


def _add_toxic_gas(hazards: Floats, release: Release, flow: Flow) -> None:
    """People who notice it leave as they would in thin smoke, and are slowed no more than by that."""
    gas = flow.record.head_gas
    concentration = (gas[1:] + gas[:-1]) * (release.toxic_rate / 2)
    is_reached = concentration > 0
    reached = concentration[is_reached]
    strength = np.minimum(reached / release.noticed_concentration, JUST_NOTICED)
    extinction, dose = hazards[EXTINCTION], hazards[GAS_DOSE]
    extinction[is_reached] = np.maximum(
        extinction[is_reached], strength * release.case.people.noticed_extinction
    )
    dose[is_reached] += (reached / release.median_concentration) ** release.concentration_exponent / MINUTE
