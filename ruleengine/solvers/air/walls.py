"""Heat lost to the lining by convection and radiation, and conducted into it.

The wall is thick, and known by the heat that it has absorbed. Under a steady flux q, a thick wall that has
absorbed E is warmer by sqrt(4 q E / (pi k rho c)). Using that for any history saves a grid inside the wall.
The wall gives no heat back.
"""

from __future__ import annotations

import math

from ..arrays import TINY
from ..compiling import clamp, inner, largest
from ..constants import AIR_SPECIFIC_HEAT, STEFAN_BOLTZMANN
from .case import Tube
from .grid import Grid
from .state import Air, Layer

SLIVER = 1e-9  # of the cross-section; it keeps an empty layer's values finite


@inner
def contact(volume: float) -> float:
    """The share of the perimeter that a layer touches: the ceiling or floor, and part of the sides."""
    return clamp(0.3 + 0.4 * volume, 3 * volume - 2, 3 * volume)


@inner
def cool(layer: Layer, air: Air, grid: Grid, tube: Tube, opacity: float, start: int, end: int) -> float:
    """Set the layer's cooling in these cells, and return the fastest rate at which a temperature settles.

    `opacity` is the optical depth of the cross-section for each unit of the layer's gas.
    """
    cold = tube.air_temperature
    # The flux into the whole perimeter, in W/m², that takes a unit of `heat` in a second.
    unit_flux = tube.air_density * AIR_SPECIFIC_HEAT * cold * tube.area / tube.perimeter
    radiation, warming = tube.wall_emissivity * STEFAN_BOLTZMANN, 2 / (math.pi * tube.wall_thermal_inertia)
    volumes, heats, gases = layer.volume[start:end], layer.heat[start:end], layer.gas[start:end]
    rises, absorbed, cooling = layer.wall_rise[start:end], layer.absorbed[start:end], layer.cooling[start:end]
    growth, widths, rates = air.growth[start:end], grid.widths[start:end], air.terms[start:end]
    per_flux = 1 / unit_flux
    for cell in range(volumes.size):
        per_volume, touched = 1 / (volumes[cell] + SLIVER), contact(volumes[cell])
        gas, wall = cold / max(1 - heats[cell] * per_volume, 0.05), cold + rises[cell]
        depth = opacity * max(gases[cell], 0.0) * per_volume
        emissivity = 1 - 1 / (1 + depth * (1 + depth / 2))  # nearly 1 - exp(-depth), and much cheaper
        coefficient = tube.wall_heat_transfer + radiation * emissivity * (gas**2 + wall**2) * (gas + wall)
        excess = max(gas - cold, 0.0)
        half = warming * unit_flux * max(absorbed[cell], 0.0) / max(touched, 0.3) * coefficient
        rise = rises[cell] = min(math.sqrt(half * (half + 2 * excess)) - half, excess)
        loss = touched * coefficient * (excess - rise) * per_flux
        cooling[cell] = loss / (abs(heats[cell]) + TINY)
        growth[cell] -= loss * widths[cell]
        # A warm surface follows the gas, so only this share of a change in the gas drives more flux.
        felt = (rise + TINY) / (half + rise + TINY)
        # Heat per volume changes ever less with temperature, and radiation ever more: hence the factors.
        rates[cell] = 2 * touched * per_volume * coefficient * felt * gas**2
    return largest(rates) / (unit_flux * cold)
