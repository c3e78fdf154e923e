"""Conservative transport along the tube, and the mixed model, which needs nothing more.

The mixed model has the dispersion of turbulent flow in a pipe. Without it a smoke front would be as thin as
the grid allows, and the count of people that it catches would depend on the grid.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ..air.case import Source, Tube
from ..air.grid import Grid
from ..air.state import Air, Layer
from ..arrays import TINY, Floats, Integers
from ..compiling import clamp, inner, largest
from ..constants import AIR_SPECIFIC_HEAT, HEAT_PER_OXYGEN, OXYGEN_PER_AIR

SUBSTEPS = 5  # to each step of the airflow, which costs more and changes more slowly
SIXTH = 1 / 6  # a product is much cheaper than a quotient
NO_GAS = 1e-11  # a billionth of what a fire's smoke holds


class Carrier(NamedTuple):
    """How one layer moves through the faces, and room for what it carries."""

    flow: Floats  # m/s, its volume flow over the tube's area
    courant: Floats  # the share of the upwind cell that passes in a substep
    dispersion: Floats  # the dispersion coefficient over the speed and the spacing of the cells
    heat_flux: Floats
    gas_flux: Floats


@inner
def widen(smoky: Integers, gas: Floats, grid: Grid, margin: int) -> None:
    """Keep `margin` clean cells at each end of the stretch that is worked on. The rest is skipped."""
    for depth in range(min(margin, smoky[1] - smoky[0])):
        if gas[smoky[0] + depth] > NO_GAS:
            smoky[0] = max(smoky[0] + depth - margin, grid.first)
            break
    for depth in range(min(margin, smoky[1] - smoky[0])):
        if gas[smoky[1] - 1 - depth] > NO_GAS:
            smoky[1] = min(smoky[1] - depth + margin, grid.end)
            break


@inner
def _flux(near: Floats, face: int, flow: float, courant: float, dispersion: float, graded: float) -> float:
    """Leonard's third-order QUICKEST scheme, less the dispersion, limited so that it makes no new extreme."""
    left, right = near[face + 1], near[face + 2]
    from_left, from_right = left - near[face], near[face + 3] - right
    jump, rest = right - left, 1 - courant
    behind = rest * (from_left if flow > 0 else from_right)
    correction = (rest * (2 - courant) * SIXTH - dispersion) * jump + (1 + courant) * SIXTH * behind
    most = min(max(behind, min(jump, 0.0)), max(jump, 0.0))
    # Plain upwinding disperses too, so only what it lacks is ever added to it.
    least = min(rest / 2 - dispersion, 0.0) * jump
    correction = min(max(correction, min(least, most)), max(least, most))
    flux: float = flow * (left if flow > 0 else right) + abs(flow) * graded * correction
    return flux


@inner
def find_fluxes(heat: Floats, gas: Floats, carrier: Carrier, grid: Grid, start: int, end: int) -> None:
    heat, gas = heat[start - 2 : end + 2], gas[start - 2 : end + 2]
    heat_flux, gas_flux = carrier.heat_flux[start : end + 1], carrier.gas_flux[start : end + 1]
    flows, courants = carrier.flow[start : end + 1], carrier.courant[start : end + 1]
    dispersion, graded = carrier.dispersion[start : end + 1], grid.graded[start : end + 1]
    for face in range(flows.size):
        flow, courant, spread, share = flows[face], courants[face], dispersion[face], graded[face]
        heat_flux[face] = _flux(heat, face, flow, courant, spread, share)
        gas_flux[face] = _flux(gas, face, flow, courant, spread, share)


@inner
def expansion(tube: Tube, source: Source) -> float:
    """The gas that the fire's peak adds in a second, over the tube's area."""
    return source.heat / (tube.air_density * AIR_SPECIFIC_HEAT * tube.air_temperature * tube.area)


@inner
def oxygen_seconds(tube: Tube, source: Source, mass: float, gas: float, length: float) -> float:
    """For how long the oxygen in a stretch could feed the fire's peak. `mass` is over that of cold air."""
    supplied = HEAT_PER_OXYGEN * OXYGEN_PER_AIR * tube.air_density * mass / (source.heat_release + TINY)
    return max(supplied - gas, 0.0) * tube.area * length


@inner
def _carry(values: Floats, fluxes: Floats, air: Air, grid: Grid, part: float, start: int, end: int) -> None:
    held, through = values[start:end], fluxes[start : end + 1]
    per_width, extraction = grid.per_width[start:end], air.extraction[start:end]
    for cell in range(held.size):
        held[cell] += (
            (through[cell] - through[cell + 1] - extraction[cell] * held[cell]) * part * per_width[cell]
        )


@inner
def advance_mixed(
    smoke: Layer,
    carrier: Carrier,
    air: Air,
    grid: Grid,
    tube: Tube,
    source: Source,
    smoky: Integers,
    burning: float,
    step: float,
) -> float:
    """Take one step at the speeds in `air`, and return what has burnt, in seconds at the peak."""
    part, zone, start, end = step / SUBSTEPS, grid.zone, smoky[0], smoky[1]
    flows, courants = carrier.flow[start : end + 1], carrier.courant[start : end + 1]
    speeds, per_spacing = air.face_speed[start : end + 1], grid.per_spacing[start : end + 1]
    for face in range(flows.size):
        flows[face], courants[face] = (
            speeds[face],
            clamp(abs(speeds[face]) * part * per_spacing[face], 0.0, 1.0),
        )
    heat, cooling, absorbed = smoke.heat[start:end], smoke.cooling[start:end], smoke.absorbed[start:end]
    lost_share = air.terms[start:end]
    for cell in range(heat.size):
        lost_share[cell] = cooling[cell] * part / (1 + cooling[cell] * part)
    length, burnt = grid.widths[zone], 0.0
    heating = expansion(tube, source) / length
    for _ in range(SUBSTEPS):
        find_fluxes(smoke.heat, smoke.gas, carrier, grid, start, end)
        _carry(smoke.heat, carrier.heat_flux, air, grid, part, start, end)
        _carry(smoke.gas, carrier.gas_flux, air, grid, part, start, end)
        # Burning uses oxygen, and its heat drives more of it out of the zone.
        left = oxygen_seconds(tube, source, 1 - smoke.heat[zone], smoke.gas[zone], length)
        seconds = min(burning * part, left / (1 + oxygen_seconds(tube, source, heating, 0.0, length)))
        smoke.heat[zone] += seconds * heating
        smoke.gas[zone] += seconds / (tube.area * length)
        burnt += seconds
        for cell in range(heat.size):
            lost = heat[cell] * lost_share[cell]
            heat[cell] -= lost
            absorbed[cell] += lost
    return burnt


@inner
def emptying_rate(air: Air, carrier: Carrier, grid: Grid) -> float:
    """The largest share of a cell that flow, dispersion and extraction drain in a second."""
    for cell in range(air.speed.size):
        leaving = max(air.face_speed[cell + 1], 0.0) - min(air.face_speed[cell], 0.0)
        spread = max(carrier.dispersion[cell], carrier.dispersion[cell + 1])
        rate = leaving * (spread + math.sqrt(1 + spread**2)) + air.extraction[cell]
        air.terms[cell] = rate * grid.per_width[cell]
    return largest(air.terms)
