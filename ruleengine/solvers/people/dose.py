"""Fractional effective doses, per second. A dose of 1 incapacitates."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..compiling import compiled, inner
from ..constants import ZERO_CELSIUS
from ..exponentials import exp, power
from ..smoke.conditions import Conditions

EXTINCTION, GAS_DOSE, HEAT_DOSE, BACKLAYER = range(4)
MINUTE = 60.0
CLEAN = 1e-3  # ppm of the two poisons together; less gives no dose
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
    return level * (radiation.radiant_power / (4 * math.pi * near_end * (near_end + radiation.source_length)))


@inner
def radiation_dose_rate(radiation: Radiation, flux: float) -> float:
    if flux <= radiation.harmless_flux:
        return 0.0
    return math.pow(flux / radiation.median_flux, radiation.flux_exponent) / MINUTE


@inner
def _gas_dose_rate(co: float, hcn: float, co2: float, o2: float, is_power_law: bool) -> float:
    """Purser's. The power law for cyanide is that of ISO 13571."""
    if is_power_law:
        cyanide = power(hcn, 2.36) * (1 / 1.2e6)
    else:
        cyanide = exp(min(hcn * (1 / 43), _LARGEST_EXPONENT)) * (1 / 220) - 0.0045
    toxic = 2.764e-5 * power(co, 1.036) + (cyanide if hcn > 0 else 0.0)
    breathing = exp(0.1903 * min(co2, 100.0) + 2.0004) * (1 / 7.1)
    hypoxia = exp(0.54 * (20.9 - max(o2, 0.0)) - 8.13)
    rate = (toxic * breathing + (hypoxia if o2 < 20 else 0.0)) * (1 / MINUTE)
    return 0.0 if _is_clean(co, hcn, o2) else rate


@inner
def _middle(values: Floats, step: int, cell: np.uintp) -> float:
    middle: float = (values[step, cell] + values[step + 1, cell]) / 2
    return middle


@inner
def _is_clean(co: float, hcn: float, o2: float) -> bool:
    return (co + hcn < CLEAN) & (o2 >= 20)  # a NaN is not clean


@inner
def _is_clean_at(air: Conditions, step: int, cell: np.uintp) -> bool:
    return _is_clean(_middle(air.co, step, cell), _middle(air.hcn, step, cell), _middle(air.o2, step, cell))


@inner
def _fill_gas_doses(rates: Floats, air: Conditions, step: int, first: int, is_power_law: bool) -> None:
    for index in range(rates.size):
        cell = np.uintp(first + index)  # unsigned, so that no test for a negative index slows the loop
        co, hcn = _middle(air.co, step, cell), _middle(air.hcn, step, cell)
        co2, o2 = _middle(air.co2, step, cell), _middle(air.o2, step, cell)
        rates[index] = _gas_dose_rate(co, hcn, co2, o2, is_power_law)


@inner
def _heat_dose_rate(temperature: float) -> float:
    return power(max(temperature - ZERO_CELSIUS, 0.0), 3.4) * (1 / (5e7 * MINUTE))


@inner
def _fill_heat_doses(rates: Floats, air: Conditions, step: int, low: int, high: int) -> None:
    cold = air.temperature[0, 0]
    in_the_cold = _heat_dose_rate(cold)
    while low < high and _middle(air.temperature, step, np.uintp(low)) == cold:
        rates[low], low = in_the_cold, low + 1
    while low < high and _middle(air.temperature, step, np.uintp(high - 1)) == cold:
        rates[high - 1], high = in_the_cold, high - 1
    warm = rates[low:high]
    for index in range(warm.size):
        warm[index] = _heat_dose_rate(_middle(air.temperature, step, np.uintp(low + index)))


@compiled
def fill_hazards(hazards: Floats, air: Conditions, is_power_law: bool, first: int, end: int) -> None:
    """Extinction and the two dose rates at the middle of each step, as (hazard, step, cell).

    The hazards must start at 0. Doses are costly, so they are worked out only where the fire is felt.
    """
    for step in range(hazards.shape[1]):
        low, high = first, end
        while low < high and _is_clean_at(air, step, np.uintp(low)):
            low += 1
        while low < high and _is_clean_at(air, step, np.uintp(high - 1)):
            high -= 1
        # Each law gets a loop of its own, which then has no choice to make.
        if is_power_law:
            _fill_gas_doses(hazards[GAS_DOSE, step, low:high], air, step, low, True)
        else:
            _fill_gas_doses(hazards[GAS_DOSE, step, low:high], air, step, low, False)
        _fill_heat_doses(hazards[HEAT_DOSE, step], air, step, first, end)
        extinction = hazards[EXTINCTION, step, first:end]
        for index in range(extinction.size):
            extinction[index] = _middle(air.extinction, step, np.uintp(first + index))


def gas_dose_rate(co: float, hcn: float, co2: float, o2: float, is_power_law: bool) -> float:
    """In air that stays as it is, with the units of `Conditions`."""
    hazards = np.zeros((3, 1, 1))
    air = Conditions(*(np.full((2, 1), float(value)) for value in (0.0, 0.0, co, hcn, co2, o2)))
    fill_hazards(hazards, air, is_power_law, 0, 1)
    return float(hazards[GAS_DOSE, 0, 0])
