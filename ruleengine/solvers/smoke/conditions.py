"""What people see and breathe at head height, over space and time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import constants
from ..air.case import Tube
from ..arrays import Floats
from ..compiling import compiled
from .simulation import Flow


class Emissions(NamedTuple):
    """Rates at the fire's peak, in kg/s. All follow the fuel that burns, so one tracer carries them all."""

    co2: float
    co: float
    hcn: float


class Conditions(NamedTuple):
    """Arrays of (time, cell)."""

    temperature: Floats  # K
    extinction: Floats  # 1/m
    co: Floats  # ppm
    hcn: Floats  # ppm
    co2: Floats  # per cent
    o2: Floats  # per cent


def fraction_per_kelvin(tube: Tube, rate: float, molar_mass: float) -> float:
    """The volume fraction of a gas that is released at this rate, over the tracer times the temperature."""
    return rate / molar_mass * constants.AIR_MOLAR_MASS / (tube.air_density * tube.air_temperature)


def conditions_of(flow: Flow, emissions: Emissions) -> Conditions:
    tube, source, record = flow.case.tube, flow.case.source, flow.record
    oxygen_used = source.heat_release / constants.HEAT_PER_OXYGEN
    gases = (
        1e6 * fraction_per_kelvin(tube, emissions.co, constants.CO_MOLAR_MASS),
        1e6 * fraction_per_kelvin(tube, emissions.hcn, constants.HCN_MOLAR_MASS),
        100 * fraction_per_kelvin(tube, emissions.co2, constants.CO2_MOLAR_MASS),
        100 * fraction_per_kelvin(tube, oxygen_used, constants.O2_MOLAR_MASS),
    )
    air = Conditions(*np.empty((len(Conditions._fields), *record.head_gas.shape)))
    _fill_conditions(air, record.head_heat, record.head_gas, tube.air_temperature, source.obscuration, gases)
    return air


@compiled
def _fill_conditions(
    air: Conditions, heat: Floats, gas: Floats, cold: float, obscuration: float, gases: tuple[float, ...]
) -> None:
    co, hcn, co2, oxygen_used = gases
    for time in range(heat.shape[0]):
        for cell in range(heat.shape[1]):
            temperature = cold / (1 - heat[time, cell])
            smoke = gas[time, cell] * temperature
            air.temperature[time, cell], air.extinction[time, cell] = (
                temperature,
                gas[time, cell] * obscuration,
            )
            air.co[time, cell], air.hcn[time, cell], air.co2[time, cell] = (
                smoke * co,
                smoke * hcn,
                smoke * co2,
            )
            air.o2[time, cell] = 100 * constants.AIR_OXYGEN_FRACTION - smoke * oxygen_used
