"""Turns the parameters of `tunnel_fire` into a case, refusing those that contradict each other."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, fields
from functools import partial
from typing import Any

from ..air.case import FlowCase, Source, Traffic, Tube, Ventilation
from ..checks import Checked, check
from ..constants import FASTEST_AIR, HEAT_PER_AIR
from ..contract import HAZARDS, Scenario, SolverError
from ..people.crowd import People
from ..people.dose import Radiation
from ..smoke.conditions import Emissions
from ..smoke.simulation import check_size
from .parameters import PARAMETERS

FASTEST_DRAUGHT = 10.0  # m/s; a fire that would use up all the oxygen of such a wind cannot burn in a tube
_PEOPLE = [field.name for field in fields(People)]


@dataclass(frozen=True)
class FireCase:
    flow: FlowCase
    emissions: Emissions
    people: People
    radiation: Radiation
    has_power_law: bool  # for cyanide
    imported: str  # the table of a three-dimensional run, or nothing


def fire_case(scenario: Scenario) -> FireCase:
    """Under the first of its smoke models."""
    return fire_cases(scenario)[0]


def fire_cases(scenario: Scenario) -> list[FireCase]:
    """One for each smoke model that the scenario asks for."""
    given = check({name: value for name, value in scenario.items() if name != HAZARDS}, PARAMETERS)
    number = given.numbers
    for name in ("vehicle_shares", "people_shares"):
        whole = math.fsum(given.series[name])
        if abs(whole - 1) > 1e-6:
            raise SolverError(name, f"must add up to 1, not {whole:.7g}")
    if math.isinf(number["height"]):
        number["height"] = 4 * number["area"] / number["perimeter"]
    if math.isinf(number["source_length"]):
        number["source_length"] = number["fire_length"]
    tube = Tube(length=math.fsum(given.series["section_lengths"]), **_named(Tube._fields, given))
    _check_tube(tube, number)
    _check_ventilation(number)
    source = Source(
        position=number["fire_position"],
        length=number["fire_length"],
        heat_release=number["heat_release"],
        heat=_heat_into_gas(number),
        obscuration=number["soot_rate"] * number["soot_extinction"],
        start_time=number["ignition_time"],
        growth_time=number["growth_time"],
    )
    mixed = FlowCase(
        tube=tube,
        source=source,
        ventilation=Ventilation(**_named(Ventilation._fields, given)),
        traffic=_traffic(given),
        is_layered=False,
        **_named(FlowCase._fields, given),
    )
    shared = partial(
        FireCase,
        emissions=Emissions(co2=number["co2_rate"], co=number["co_rate"], hcn=number["hcn_rate"]),
        people=People(
            occupancy=_mean(given, "vehicle_occupancies"),
            all_walk_at_fire=given.choices["incident_people"] == "all-walk",
            **_named(_PEOPLE, given),
        ),
        radiation=Radiation(nearest=math.sqrt(tube.area / math.pi), **_named(Radiation._fields, given)),
        has_power_law=given.choices["cyanide_law"] == "power",
        imported=str(scenario.get(HAZARDS, "")),
    )
    return [shared(flow) for flow in _flows(mixed, given.choices["smoke_model"], number["layer_cell_size"])]


def _flows(mixed: FlowCase, model: str, layer_cell_size: float) -> list[FlowCase]:
    flows = [mixed]
    # A gas without heat does not rise, so it earns no credit for clear air below it.
    if model != "mixed" and mixed.source.heat > 0:
        size = (
            min(layer_cell_size, PARAMETERS["cell_size"].most)
            if layer_cell_size < math.inf
            else mixed.cell_size
        )
        layered = mixed._replace(is_layered=True, cell_size=size)
        flows = [mixed, layered] if model == "worse" else [layered]
    for flow in flows:
        check_size(flow)
    return flows


def _heat_into_gas(number: dict[str, float]) -> float:
    """The smoke about the flames absorbs part of their radiation, and only the rest is lost."""
    return number["heat_release"] * (1 - number["radiated_share"] * (1 - number["wall_emissivity"]))


def _named(names: Iterable[str], given: Checked) -> dict[str, Any]:
    """Those of the names that are parameters, with their values."""
    numbers = given.numbers
    return {
        name: numbers[name] if name in numbers else given.series[name] for name in names if name in PARAMETERS
    }


def _mean(given: Checked, name: str) -> float:
    return math.fsum(s * v for s, v in zip(given.series["vehicle_shares"], given.series[name], strict=True))


def _traffic(given: Checked) -> Traffic:
    number = given.numbers
    shares, speeds, areas = (given.series[f"vehicle_{name}"] for name in ("shares", "speeds", "drag_areas"))
    # Shares are of the flow. Slow vehicles stay longer, so more of them are in the tube at any moment.
    paces = [share / speed for share, speed in zip(shares, speeds, strict=True)]
    speed = 1 / math.fsum(paces)
    moving_area = speed * math.fsum(pace * area for pace, area in zip(paces, areas, strict=True))
    standing_area = _mean(given, "vehicle_drag_areas")
    queue_density = number["lanes"] / (_mean(given, "vehicle_lengths") + number["vehicle_gap"])
    for name in ("forward_flow", "backward_flow"):
        if number[name] / speed >= queue_density:
            raise SolverError(
                name,
                f"{number[name]:g} vehicles/s at {speed:.3g} m/s would be denser than a standing queue; "
                f"these lanes carry less than {queue_density * speed:.3g} vehicles/s",
            )
    if number["congestion_density"] == 0 and number["congestion_before"] + number["congestion_after"] > 0:
        raise SolverError("congestion_density", "must be above 0 where there is congestion")
    return Traffic(
        speed=speed,
        queue_density=queue_density,
        standing_drag_area=standing_area,
        moving_drag_area=moving_area,
        drag_speed=speed * standing_area / moving_area if moving_area else speed,
        **_named(Traffic._fields, given),
    )


def _check_tube(tube: Tube, number: dict[str, float]) -> None:
    if tube.perimeter < 0.999 * math.sqrt(4 * math.pi * tube.area):
        raise SolverError("perimeter", f"{tube.perimeter:g} m cannot enclose an area of {tube.area:g} m2")
    if tube.height > tube.perimeter / 2:
        raise SolverError("height", f"{tube.height:g} m does not fit a perimeter of {tube.perimeter:g} m")
    for name in (
        "fire_position",
        "extraction_position",
        "fan_zone_start",
        "fan_zone_end",
        "supply_zone_start",
    ):
        if number[name] > tube.length * (1 + 1e-9):
            raise SolverError(name, f"{number[name]:g} m lies outside the tube of {tube.length:g} m")
    if number["fire_length"] > tube.length / 2:
        raise SolverError("fire_length", f"must be at most half the tube's {tube.length:g} m")
    largest = HEAT_PER_AIR * tube.air_density * tube.area * FASTEST_DRAUGHT
    if number["heat_release"] > largest:
        raise SolverError(
            "heat_release",
            f"{number['heat_release'] / 1e6:g} MW cannot burn in {tube.area:g} m2: all the oxygen in a wind "
            f"of {FASTEST_DRAUGHT:g} m/s gives {largest / 1e6:.0f} MW",
        )
    if number["ignition_time"] >= number["duration"]:
        raise SolverError("ignition_time", f"must be before the end of the run at {number['duration']:g} s")


def _check_ventilation(number: dict[str, float]) -> None:
    for zone in ("fan_zone", "supply_zone"):
        if number[f"{zone}_end"] < number[f"{zone}_start"]:
            raise SolverError(f"{zone}_end", f"must not lie before {zone}_start")
    if math.isinf(number["fan_thrust"]) and math.isinf(number["target_air_speed"]):
        raise SolverError("fan_thrust", "must be finite when no target_air_speed holds the fans back")
    for name in ("initial_air_speed", "normal_air_speed", "target_air_speed"):
        if FASTEST_AIR < abs(number[name]) < math.inf:
            raise SolverError(name, f"must be within {FASTEST_AIR:g} m/s either way, not {number[name]:g}")
