"""Mass, gas and energy, added up from the record of a run and not from the solver's own fluxes."""

from __future__ import annotations

import numpy as np

from ruleengine.solvers.arrays import Floats
from ruleengine.solvers.constants import AIR_SPECIFIC_HEAT
from ruleengine.solvers.fire.case import fire_case
from ruleengine.solvers.fire.parameters import MODELS
from ruleengine.solvers.smoke.simulation import simulate

from .page import Section, table
from .scenarios import TWO_WAY, VENTILATIONS, fire, scenario


def balance(megawatts: float, ventilation: str, smoke_model: str) -> dict[str, float]:
    """What is accounted for at the end, over what went in."""
    changes = fire(megawatts) | TWO_WAY | VENTILATIONS[ventilation]
    case = fire_case(scenario(**changes, time_step=2.0, smoke_model=smoke_model)).flow
    flow, tube = simulate(case, detailed=True), case.tube
    volumes = tube.area * np.diff(flow.layout.faces)
    heat_out, gas_out = tube.area * flow.record.outflow
    outward = tube.area * (flow.record.face_speed[:, -1] - flow.record.face_speed[:, 0])

    def over_time(rate: Floats) -> float:
        return float(np.diff(flow.times) @ (rate[1:] + rate[:-1]) / 2)

    def accounted(held: Floats, extracted: Floats, through_portals: Floats) -> float:
        leaving = through_portals + flow.ventilation_effect * (extracted @ flow.extraction)
        return float(held[-1] @ volumes) + over_time(leaving)

    heat = accounted(flow.mean_heat, flow.extracted(flow.layer_heat, flow.lower_heat), heat_out)
    gas = accounted(flow.mean_gas, flow.extracted(flow.layer_gas, flow.lower_gas), gas_out)
    ventilated = flow.ventilation_effect * (case.ventilation.extraction_flow - case.ventilation.supply_flow)
    # Hot gas weighs less than its volume of cold air, by just its `heat`.
    fresh = np.maximum(flow.record.face_speed[:, [0, -1]] * [1, -1], 0.0).sum(axis=1) * tube.area
    supplied = over_time(fresh + flow.ventilation_effect * case.ventilation.supply_flow)
    mass_gained = (over_time(outward + ventilated) - heat) / (tube.area * tube.length + supplied)
    joules = tube.air_density * AIR_SPECIFIC_HEAT * tube.air_temperature * heat
    in_walls = tube.perimeter / tube.area * float(flow.wall_heat @ volumes)
    burnt = float(flow.record.burnt[-1])
    return {
        "mass": 1 + mass_gained,
        "gas": gas / burnt,
        "energy": (joules + in_walls) / (case.source.heat * burnt),
    }


def section() -> Section:
    rows = []
    for model in MODELS:
        found = [balance(size, ventilation, model) for size in (5, 30, 100) for ventilation in VENTILATIONS]
        worst = (max((each[name] for each in found), key=lambda ratio: abs(ratio - 1)) for name in found[0])
        rows.append((f"`{model}`", *(f"{ratio:.4f}" for ratio in worst)))
    return Section(
        "Conservation",
        [
            "Fires of 5, 30 and 100 MW burn for 15 minutes in a two-way tube of 1.5 km, under five kinds of "
            "ventilation. Each figure is what remains in the tube or has gone to the portals, the "
            "extraction and the walls, over what went in. The table gives the worst of the 15. The tests "
            "require 1 within 1 %.",
            table(("Smoke model", "Mass", "Gas", "Energy"), rows),
        ],
    )
