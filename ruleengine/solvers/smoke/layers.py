"""The two-layer model: warm smoke under the ceiling, which slips over the cooler air below.

The mean speed comes from the column's momentum, as in the mixed model. Each face adds the slip, which is the
upper layer's speed less the lower one's. The scheme is our own; docs/solvers.md has its equations.
"""

from __future__ import annotations

import math

from ..air.case import Source, Tube
from ..air.grid import Grid
from ..air.state import Air, Layer
from ..air.walls import SLIVER
from ..arrays import Floats, Integers
from ..compiling import clamp, inner
from .calibration import Calibration
from .exchange import burn, find_mixing, mix, ventilate
from .interface import Interface
from .slip import circulate, fastest_rate, find_flows, push_slip, take_in
from .transport import Carrier, find_fluxes, widen

COURANT = 0.9


@inner
def _divide(layer: Layer, heat: Floats, gas: Floats, start: int, end: int) -> None:
    volumes, heats, gases = layer.volume[start:end], layer.heat[start:end], layer.gas[start:end]
    heat, gas = heat[start:end], gas[start:end]
    for cell in range(volumes.size):
        per_volume = 1 / (volumes[cell] + SLIVER)
        heat[cell] = min(max(heats[cell] * per_volume, 0.0), 0.95)
        gas[cell] = max(gases[cell] * per_volume, 0.0)


@inner
def _carry(layer: Layer, carrier: Carrier, grid: Grid, part: float, start: int, end: int) -> None:
    volumes, heat = layer.volume[start:end], layer.heat[start:end]
    cooling, absorbed, gas = layer.cooling[start:end], layer.absorbed[start:end], layer.gas[start:end]
    flow, per_width = carrier.flow[start : end + 1], grid.per_width[start:end]
    heat_flux, gas_flux = carrier.heat_flux[start : end + 1], carrier.gas_flux[start : end + 1]
    for cell in range(heat.size):
        lost, rate = heat[cell] * min(cooling[cell] * part, 0.5), part * per_width[cell]
        volumes[cell] = take_in(
            max(volumes[cell] - lost, 0.0), flow, cell, rate
        )  # gas that cools also shrinks
        heat[cell] = take_in(heat[cell] - lost, heat_flux, cell, rate)
        gas[cell] = take_in(gas[cell], gas_flux, cell, rate)
        absorbed[cell] += lost


@inner
def advance_layers(
    upper: Layer,
    lower: Layer,
    between: Interface,
    carriers: tuple[Carrier, Carrier],
    air: Air,
    grid: Grid,
    tube: Tube,
    source: Source,
    fitted: Calibration,
    smoky: Integers,
    vents: tuple[int, int],
    burning: float,
    step: float,
) -> float:
    """Take one step in as many parts as it needs, and return what has burnt, in seconds at the peak."""
    above, below = carriers
    burnt, remaining = 0.0, step
    while remaining > 0:
        widen(smoky, between.all_gas, grid, 2)
        start, end = smoky[0], smoky[1]
        rate = fastest_rate(between, air, grid, tube.height, start, end)
        part = remaining / math.ceil(clamp(remaining * rate / COURANT, 1.0, 1e4))
        push_slip(upper, lower, between, air, grid, tube.height, fitted, part, start, end)
        find_flows(upper, between, air, grid, carriers, part, start, end)
        find_fluxes(between.upper_heat, between.upper_gas, above, grid, start, end)
        find_fluxes(between.lower_heat, between.lower_gas, below, grid, start, end)
        find_mixing(upper, between, air, grid, tube.height, fitted, start, end)
        ventilate(upper, lower, air, grid, part, max(start, vents[0]), min(end, vents[1]))
        _carry(upper, above, grid, part, start, end)
        _carry(lower, below, grid, part, start, end)
        burnt += burn(upper, lower, grid, tube, source, fitted.plume, burning, part)
        mix(upper, lower, between, part, start, end)
        circulate(upper, between, grid, fitted.circulation * tube.height, part, start, end)
        _divide(upper, between.upper_heat, between.upper_gas, start, end)
        _divide(lower, between.lower_heat, between.lower_gas, start, end)
        remaining -= part
    return burnt
