"""All that decides the airflow and the spread of a gas. Equal cases share one run.

The parts are named tuples of floats, which the compiled loops take as they are.
"""

from __future__ import annotations

import math
from typing import NamedTuple


class Tube(NamedTuple):
    length: float
    area: float
    perimeter: float
    height: float
    friction_factor: float
    inlet_loss: float
    outlet_loss: float
    portal_pressure: float
    air_temperature: float
    air_density: float
    wall_heat_transfer: float
    wall_emissivity: float
    wall_thermal_inertia: float


class Source(NamedTuple):
    """A release of gas into one zone, with or without heat, that grows linearly to its peak."""

    position: float
    length: float
    heat_release: float  # at the peak, W; it decides the oxygen that is used
    heat: float  # the part of that which goes into the gas, W
    obscuration: float  # the soot released at the peak times its mass extinction coefficient, m²/s
    start_time: float
    growth_time: float


class Ventilation(NamedTuple):
    initial_air_speed: float
    normal_air_speed: float
    detection_time: float
    startup_time: float
    fan_thrust: float
    fan_efficiency: float
    fan_loss_length: float
    fan_jet_speed: float
    fan_zone_start: float
    fan_zone_end: float
    target_air_speed: float
    extraction_flow: float
    extraction_position: float
    extraction_length: float
    supply_flow: float
    supply_zone_start: float
    supply_zone_end: float


class Traffic(NamedTuple):
    """The mix of vehicles as one continuous stream each way. Densities are per metre of tube."""

    forward_flow: float
    backward_flow: float
    speed: float
    queue_density: float
    standing_drag_area: float
    moving_drag_area: float
    drag_speed: float  # the mean speed weighted by drag, which leans towards the lorries'
    closure_time: float
    congestion_before: float
    congestion_after: float
    congestion_density: float


class FlowCase(NamedTuple):
    tube: Tube
    section_lengths: tuple[float, ...]
    section_gradients: tuple[float, ...]
    source: Source
    ventilation: Ventilation
    traffic: Traffic
    is_layered: bool
    duration: float
    cell_size: float
    time_step: float

    @property
    def steps(self) -> int:
        return math.ceil(self.duration / self.time_step)
