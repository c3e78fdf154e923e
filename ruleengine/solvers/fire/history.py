"""One fire over space and time, for the plots of a report."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats
from ..contract import Scenario
from ..people.counting import Evacuation, count, evacuate
from ..people.crowd import People, emergency_exits
from ..smoke.conditions import Conditions
from ..smoke.simulation import simulate
from .batches import worse_of
from .case import FireCase, fire_case
from .solver import air_outputs, conditions_in, hazards_of, run


@dataclass(frozen=True)
class Paths:
    """One path for each class of people at each sampled place in the queue."""

    positions: Floats  # (path, time), m; constant before `departure` and after `end`
    arrival: Floats  # s, when their vehicle stops
    departure: Floats  # s; equal to `end` for those who never leave it
    end: Floats  # s, when they get out or die, or the run ends
    people: Floats
    survives: Flags
    escapes: Flags


@dataclass(frozen=True)
class FireHistory:
    case: FireCase
    times: Floats  # s
    positions: Floats  # m, the middles of the cells
    faces: Floats  # m, their ends
    conditions: Conditions  # at head height
    mean_temperature: Floats  # (time, position), K, of the cross-section
    layer_share: Floats  # (time, position), the share of the cross-section that the smoke layer fills
    layer_temperature: Floats  # (time, position), K
    layer_extinction: Floats  # (time, position), 1/m
    air_speed: Floats  # (time, face), m/s forward
    heat_release: Floats  # (time), W as prescribed
    heat_released: Floats  # (time), J so far
    fan_thrust: Floats  # (time), N forward
    extraction_flow: Floats  # (time), m³/s
    extraction_mass_flow: Floats  # (time), kg/s
    supply_flow: Floats  # (time), m³/s
    fire_zone: tuple[float, float]  # m
    exits: Floats  # m, the usable emergency exits, without the portals
    blocked_exits: Floats  # m
    paths: Paths
    outputs: dict[str, float]  # as `run` gives them

    @property
    def extinction(self) -> Floats:
        return self.conditions.extinction

    @property
    def temperature(self) -> Floats:
        return self.conditions.temperature

    @property
    def carbon_monoxide(self) -> Floats:
        return self.conditions.co


def history(scenario: Scenario) -> FireHistory:
    case = fire_case(worse_of(scenario, run, "deaths"))
    tube, source, ventilation = case.flow.tube, case.flow.source, case.flow.ventilation
    flow = simulate(case.flow, detailed=True)
    conditions = conditions_in(case, flow)
    hazards = hazards_of(case, flow, conditions)
    evacuations = evacuate(flow, hazards, case.flow.traffic, case.people, case.radiation, tracked=True)
    exits, blocked = emergency_exits(source.position, flow.layout, case.people)
    effect = flow.ventilation_effect
    return FireHistory(
        case=case,
        times=flow.times,
        positions=flow.layout.centres,
        faces=flow.layout.faces,
        conditions=conditions,
        mean_temperature=flow.temperature_of(flow.mean_heat),
        layer_share=flow.layer_share,
        layer_temperature=flow.temperature_of(flow.layer_heat),
        layer_extinction=source.obscuration * flow.layer_gas,
        air_speed=flow.record.face_speed,
        heat_release=source.heat_release * flow.fire_level,
        heat_released=source.heat_release * flow.record.burnt,
        fan_thrust=flow.record.thrust * tube.area,
        extraction_flow=effect * ventilation.extraction_flow,
        extraction_mass_flow=effect
        * tube.air_density
        * ((1 - flow.extracted(flow.layer_heat, flow.lower_heat)) @ flow.extraction),
        supply_flow=effect * ventilation.supply_flow,
        fire_zone=(flow.layout.zone_start, flow.layout.zone_end),
        exits=np.array(exits),
        blocked_exits=np.array(blocked),
        paths=_paths(evacuations, case.people, flow.times),
        outputs=count(evacuations, case.people) | air_outputs(flow, conditions),
    )


def _paths(evacuations: list[Evacuation], people: People, times: Floats) -> Paths:
    positions, rows = [], []
    for side, crowd, escape in evacuations:
        at_node = (crowd.people + np.roll(crowd.people, 1)) / 2
        for kind, share in enumerate(people.class_shares[crowd.all_walk.astype(np.intp)].T):
            for node in np.flatnonzero(share * at_node):
                death, out = escape.death[kind, node], escape.end[kind, node]
                end = min(death, out, times[-1])
                distance = np.interp(np.minimum(times, death), times, escape.track[:, kind, node])
                positions.append(side.edge + side.direction * distance)
                facts = (
                    crowd.arrival[node],
                    min(escape.departure[kind, node], end),
                    end,
                    share[node] * at_node[node],
                )
                rows.append((*facts, np.isinf(death), np.isinf(death) and np.isfinite(out)))
    table = np.array(rows, dtype=np.float64).reshape(-1, 6).T
    return Paths(
        positions=np.array(positions).reshape(-1, times.size),
        arrival=table[0],
        departure=table[1],
        end=table[2],
        people=table[3],
        survives=table[4] > 0,
        escapes=table[5] > 0,
    )
