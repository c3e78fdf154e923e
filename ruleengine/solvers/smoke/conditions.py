"""What people see and breathe at head height, over space and time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import constants
from ..air.case import Tube
from ..arrays import Floats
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
    tube, source = flow.case.tube, flow.case.source
    temperature = flow.temperature_of(flow.record.head_heat)
    smoke = flow.record.head_gas * temperature
    oxygen_used = source.heat_release / constants.HEAT_PER_OXYGEN
    used = smoke * (100 * fraction_per_kelvin(tube, oxygen_used, constants.O2_MOLAR_MASS))
    return Conditions(
        temperature=temperature,
        extinction=flow.record.head_gas * source.obscuration,
        co=smoke * (1e6 * fraction_per_kelvin(tube, emissions.co, constants.CO_MOLAR_MASS)),
        hcn=smoke * (1e6 * fraction_per_kelvin(tube, emissions.hcn, constants.HCN_MOLAR_MASS)),
        co2=smoke * (100 * fraction_per_kelvin(tube, emissions.co2, constants.CO2_MOLAR_MASS)),
        o2=np.subtract(100 * constants.AIR_OXYGEN_FRACTION, used, out=used),
    )
