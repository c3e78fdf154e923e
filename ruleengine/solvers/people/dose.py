"""Fractional effective doses, per second. A dose of 1 incapacitates."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..arrays import Floats
from ..compiling import compiled, inner
from ..constants import ZERO_CELSIUS
from ..smoke.conditions import Conditions

EXTINCTION, GAS_DOSE, HEAT_DOSE, BACKLAYER = range(4)
MINUTE = 60.0
_LARGEST_EXPONENT = 50.0  # lethal at once; keeps the exponential finite


class Radiation(NamedTuple):
    """A line of flame at each end of the fire's zone, seen through clear air."""

    radiant_power: float
    source_length: float
    median_flux: float
    flux_exponent: float
    harmless_flux: float
    nearest: float  # nobody is nearer to the flame's axis than the wall is, which keeps the flux finite


@inner
def heat_flux(radiation: Radiation, level: float, distance: float) -> float:
    near_end = max(distance, radiation.nearest)
    return radiation.radiant_power * level / (4 * math.pi * near_end * (near_end + radiation.source_length))


@inner
def radiation_dose_rate(radiation: Radiation, flux: float) -> float:
    if flux <= radiation.harmless_flux:
        return 0.0
    return math.pow(flux / radiation.median_flux, radiation.flux_exponent) / MINUTE


@compiled
def gas_dose_rate(co: float, hcn: float, co2: float, o2: float, is_power_law: bool) -> float:
    """Purser's. The power law for cyanide is that of ISO 13571."""
    toxic = 2.764e-5 * math.pow(co, 1.036)
    if hcn > 0:
        exponential = 0.0 if is_power_law else math.exp(min(hcn / 43, _LARGEST_EXPONENT)) / 220 - 0.0045
        toxic += math.pow(hcn, 2.36) / 1.2e6 if is_power_law else exponential
    breathing = math.exp(0.1903 * min(co2, 100.0) + 2.0004) / 7.1
    hypoxia = math.exp(0.54 * (20.9 - max(o2, 0.0)) - 8.13) if o2 < 20 else 0.0
    return (toxic * breathing + hypoxia) / MINUTE


@inner
def _middle(values: Floats, step: int, cell: int) -> float:
    middle: float = (values[step, cell] + values[step + 1, cell]) / 2
    return middle


@compiled
def fill_hazards(hazards: Floats, air: Conditions, is_power_law: bool, first: int, end: int) -> None:
    """Extinction and the two dose rates at the middle of each step, as (step, cell, hazard)."""
    last_temperature = heat_rate = 0.0
    for step in range(hazards.shape[0]):
        for cell in range(first, end):
            hazards[step, cell, EXTINCTION] = _middle(air.extinction, step, cell)
            co, hcn, o2 = (
                _middle(air.co, step, cell),
                _middle(air.hcn, step, cell),
                _middle(air.o2, step, cell),
            )
            if not (co + hcn < 1e-3 and o2 >= 20):  # most of the tube is clean, and a NaN is not
                rate = gas_dose_rate(co, hcn, _middle(air.co2, step, cell), o2, is_power_law)
                hazards[step, cell, GAS_DOSE] = rate
            temperature = _middle(air.temperature, step, cell)
            if not abs(temperature - last_temperature) < 1e-6:
                last_temperature = temperature
                heat_rate = math.pow(max(temperature - ZERO_CELSIUS, 0.0), 3.4) / (5e7 * MINUTE)
            hazards[step, cell, HEAT_DOSE] = heat_rate
