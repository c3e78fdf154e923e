"""Jet fans and their control, extraction and supply."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import HUGE, TINY, Floats
from ..compiling import clamp, inner
from .case import FlowCase, Ventilation
from .grid import Grid
from .state import Air

FASTEST_JET = 40.0  # m/s; it gives the flow through fans whose jet speed is left infinite


class Plant(NamedTuple):
    """The ventilation at full effect, cell by cell. Flows are over the tube's area."""

    extraction: Floats
    supply: Floats
    fans: Floats  # Pa for each installed newton and each kg/m³ of the gas that passes them
    upwind_face: int  # the fans' control takes the mean of the speeds at these two faces
    other_face: int
    vents: tuple[int, int]  # the first cell with extraction or supply, and one beyond the last


def plant_of(case: FlowCase, grid: Grid) -> Plant:
    ventilation, tube, source = case.ventilation, case.tube, case.source

    def lengths(middle: float, length: float) -> Floats:
        held = np.minimum(np.maximum(grid.faces, middle - length / 2), middle + length / 2)
        return held[1:] - held[:-1]

    dampers = lengths(ventilation.extraction_position, max(ventilation.extraction_length, source.length))
    extraction = dampers * (ventilation.extraction_flow / tube.area / (dampers.sum() + TINY))
    start, end = ventilation.supply_zone_start, min(ventilation.supply_zone_end, tube.length)
    inlets = lengths((start + end) / 2, max(end - start, source.length))
    supply = inlets * (ventilation.supply_flow / tube.area / (inlets.sum() + TINY))

    start, end = ventilation.fan_zone_start, ventilation.fan_zone_end
    installed = lengths((start + end) / 2, max(end - start, source.length))
    spared = 1 - lengths(source.position, ventilation.fan_loss_length) / grid.widths
    per_metre = ventilation.fan_efficiency / (tube.area * tube.air_density * (installed.sum() + TINY))

    # The control measures just outside the fire and the extraction: upwind, or on both sides.
    extracting = np.flatnonzero(extraction > 1e-9 * extraction.sum()).tolist()
    low, high = min([grid.zone, *extracting[:1]]), max([grid.zone, *extracting[-1:]]) + 1
    target = ventilation.target_air_speed
    fans = installed * np.maximum(spared, 0.0) * per_metre
    vented = np.flatnonzero(extraction + supply).tolist()
    vents = (vented[0], vented[-1] + 1) if vented else (0, 0)
    return Plant(extraction, supply, fans, high if target < 0 else low, low if target > 0 else high, vents)


@inner
def sensed_speed(plant: Plant, air: Air) -> float:
    speed: float = (air.face_speed[plant.upwind_face] + air.face_speed[plant.other_face]) / 2
    return speed


@inner
def run_fans(
    plant: Plant, ventilation: Ventilation, air: Air, wanted: float, effect: float
) -> tuple[float, float]:
    """As much of the wanted pressure as the fans can give, and the installed newtons that it takes."""
    still = fall = 0.0
    for cell in range(plant.fans.size):
        local = plant.fans[cell] * air.density[cell]
        still += local
        fall += local * air.speed[cell]
    fall /= ventilation.fan_jet_speed
    if math.isinf(ventilation.target_air_speed):
        wanted = HUGE if ventilation.target_air_speed > 0 else -HUGE
    per_newton = max(still - fall if wanted > 0 else still + fall, 0.0)
    most = effect * min(ventilation.fan_thrust, HUGE) * per_newton
    pressure = clamp(wanted, -most, most)
    newtons = abs(pressure) / (per_newton + TINY)
    flow = newtons / min(ventilation.fan_jet_speed, FASTEST_JET)
    for cell in range(plant.fans.size):
        air.jets[cell] = flow * plant.fans[cell]
    return pressure, newtons
