"""What a person meets at any place and time on one side of a fire."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import TINY, Floats
from ..compiling import compiled, inner
from .dose import EXTINCTION, GAS_DOSE, HEAT_DOSE, Radiation, heat_flux, radiation_dose_rate

JUST_NOTICED = 1.001  # clear of the threshold, whatever the rounding


class Surroundings(NamedTuple):
    """One side of the fire, with its cells in the order of their distance from the zone."""

    hazards: Floats  # (hazard, step, cell), for the whole tube
    first_cell: int
    direction: int
    centres: Floats  # distances, and infinity after the last
    per_gap: Floats  # 1 over the way from each of them to the next
    fire_level: Floats  # at the middle of each step
    backlayer: Floats  # its length at the middle of each step
    step: float
    radiation: Radiation


class Spot(NamedTuple):
    """A place, between the middles of two cells."""

    distance: float
    cell: int  # the nearer one, counted from the zone
    weight: float  # of the further one


@inner
def spot_at(around: Surroundings, distance: float, cell: int) -> Spot:
    """`cell` is where the search starts."""
    centres = around.centres
    # A walker passes at most one middle in most steps, and finding that takes no branch.
    cell += int(centres[cell + 1] <= distance) - int((cell > 0) & (centres[cell] > distance))
    while cell > 0 and centres[cell] > distance:
        cell -= 1
    while centres[cell + 1] <= distance:
        cell += 1
    return Spot(distance, cell, max(distance - centres[cell], 0.0) * around.per_gap[cell])


@inner
def _between(around: Surroundings, hazard: int, step: int, spot: Spot) -> float:
    cell = around.first_cell + around.direction * spot.cell
    beyond = cell + around.direction if spot.weight > 0 else cell
    near, far = around.hazards[hazard, step, np.uintp(cell)], around.hazards[hazard, step, np.uintp(beyond)]
    value: float = near + spot.weight * (far - near)
    return value


@inner
def meet(around: Surroundings, noticed: float, step: int, spot: Spot) -> tuple[float, float, float, float]:
    """The extinction, the two dose rates and the back-layer's length over the distance."""
    extinction, heat = _between(around, EXTINCTION, step, spot), _between(around, HEAT_DOSE, step, spot)
    if around.radiation.radiant_power > 0:
        # People leave radiation that hurts as they would leave thin smoke, which slows them no more.
        flux = heat_flux(around.radiation, around.fire_level[step], spot.distance)
        extinction = max(extinction, noticed * min(flux * (1 / around.radiation.harmless_flux), JUST_NOTICED))
        heat += radiation_dose_rate(around.radiation, flux)
    gas = _between(around, GAS_DOSE, step, spot)
    return extinction, gas, heat, around.backlayer[step] / (spot.distance + 1e-3)


@compiled
def fill_smoke_front(front: Floats, around: Surroundings, extinction: float) -> None:
    """The furthest distance at which smoke is this dense, at the end of each step."""
    centres = around.centres[:-1]
    for step in range(around.fire_level.size):
        beyond = 0.0
        for cell in range(centres.size - 1, -1, -1):
            here = around.hazards[EXTINCTION, step, around.first_cell + around.direction * cell]
            if here >= extinction:
                gap = centres[min(cell + 1, centres.size - 1)] - centres[cell]
                front[step + 1] = centres[cell] + gap * (here - extinction) / (here - beyond + TINY)
                break
            beyond = here
