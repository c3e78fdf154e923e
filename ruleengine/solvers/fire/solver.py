"""One fire in one tube: airflow, smoke, queue, escape and dose, for a batch of scenarios."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..air.case import FlowCase
from ..arrays import Floats
from ..contract import Progress, Scenario
from ..people.counting import count, evacuate
from ..people.dose import fill_hazards
from ..smoke.conditions import Conditions, conditions_of
from ..smoke.simulation import Flow
from ..smoke.store import flow_of
from .batches import Outputs, run_batch
from .case import FireCase, fire_cases
from .imported import with_imported


def run(scenarios: Sequence[Scenario], progress: Progress | None = None, threads: int = 1) -> list[Outputs]:
    return run_batch(scenarios, progress, threads, fire_cases, lambda case: case.flow, _solve, "deaths")


def _solve(airflow: FlowCase, cases: list[FireCase]) -> Iterator[Outputs]:
    flow = flow_of(airflow)
    known: dict[object, tuple[Floats, Outputs]] = {}
    for case in cases:
        key = case.emissions, case.has_power_law, case.imported, occupied_cells(case, flow)
        if key not in known:
            conditions = conditions_in(case, flow)
            known[key] = hazards_of(case, flow, conditions), air_outputs(flow, conditions)
        hazards, air = known[key]
        yield count(evacuate(flow, hazards, airflow.traffic, case.people, case.radiation), case.people) | air


def conditions_in(case: FireCase, flow: Flow) -> Conditions:
    own = conditions_of(flow, case.emissions)
    return with_imported(own, flow, case.imported) if case.imported else own


def occupied_cells(case: FireCase, flow: Flow) -> tuple[int, int]:
    """Doses are costly, and an empty side of the fire needs none."""
    traffic, layout = case.flow.traffic, flow.layout
    is_quiet = not (traffic.forward_flow or traffic.backward_flow)
    has_before = is_quiet or traffic.forward_flow or traffic.congestion_before
    has_after = is_quiet or traffic.backward_flow or traffic.congestion_after
    return 0 if has_before else layout.cells_before + 1, layout.cells if has_after else layout.cells_before


def no_hazards(flow: Flow) -> Floats:
    return np.zeros((3, flow.times.size - 1, flow.layout.cells))


def hazards_of(case: FireCase, flow: Flow, conditions: Conditions) -> Floats:
    hazards = no_hazards(flow)
    fill_hazards(hazards, conditions, case.has_power_law, *occupied_cells(case, flow))
    return hazards


def air_outputs(flow: Flow, conditions: Conditions) -> Outputs:
    ventilation = flow.case.ventilation
    is_started = flow.times >= ventilation.detection_time + ventilation.startup_time + 3 * flow.step
    return flow.guard | {
        "peak_temperature": float(flow.temperature_of(flow.record.peak_heat).max()),
        "peak_cyanide": float(conditions.hcn.max()) / 1e6,
        "unreleased_heat": flow.unreleased_heat,
        "thrust_needed": float(flow.record.newtons[is_started].max(initial=0.0)),
    }
