"""Transient airflow, heat and one gas over space and time. It knows nothing of people."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..air.backlayer import backlayer_lengths, critical_velocity
from ..air.case import FlowCase
from ..air.fans import plant_of
from ..air.grid import GHOSTS, Layout, grid_of, lay_out
from ..air.state import Air, Layer
from ..air.traffic import Blockage, approaches
from ..arrays import TINY, Floats
from ..constants import AIR_SPECIFIC_HEAT, FASTEST_AIR, TAYLOR_DISPERSION
from ..contract import SolverError
from . import loop
from .calibration import CALIBRATED, Calibration
from .interface import FULL_CAPTURE, Interface
from .transport import Carrier

MOST_CELLS = 20_000
MOST_STEPS = 20_000
MOST_RECORDED = 10_000_000  # cells times steps of one case

_BREAKDOWNS = {
    loop.TOO_FAST: (
        "area",
        f"the air passes {FASTEST_AIR:g} m/s, which the model cannot describe; the area is too small for "
        "the portal_pressure, fan_thrust, extraction_flow, supply_flow or heat_release",
    ),
    loop.UNSTABLE: (
        "time_step",
        "the run became unstable and gave an impossible temperature or concentration; shorten the step",
    ),
    loop.CRAWLING: (
        "cell_size",
        f"a stable run needs steps under {loop.SHORTEST_STEP:g} s; the cell_size or the fire_length is too "
        "short for this air speed and heat_release",
    ),
}


@dataclass(frozen=True)
class Flow:
    """One case's run. Arrays are (time, cell) unless they say otherwise."""

    case: FlowCase
    layout: Layout
    times: Floats
    record: loop.Recording
    extraction: Floats  # m³/s from each cell, at full effect
    wall_heat: Floats  # J/m² that the wall of each cell has absorbed by the end

    @cached_property
    def step(self) -> float:
        return float(self.times[1])

    @cached_property
    def fire_level(self) -> Floats:
        """The prescribed share of the fire's peak at each time."""
        source = self.case.source
        return _ramp(self.times, source.start_time, source.growth_time)

    @cached_property
    def mean_fire_level(self) -> Floats:
        """In each step."""
        return (self.fire_level[1:] + self.fire_level[:-1]) / 2

    @property
    def ventilation_effect(self) -> Floats:
        ventilation = self.case.ventilation
        return _ramp(self.times, ventilation.detection_time, ventilation.startup_time)

    @cached_property
    def backlayer(self) -> Floats:
        """By the correlation and not from the run's own layers, as (side, time). It ends at the portals."""
        heat = self.case.source.heat_release * self.fire_level
        lengths = backlayer_lengths(self.case.tube, heat, self.record.towards_fire, self.step)
        return np.minimum(lengths, [[self.layout.zone_start], [self.layout.length - self.layout.zone_end]])

    @cached_property
    def mean_backlayer(self) -> Floats:
        """In each step."""
        return (self.backlayer[:, 1:] + self.backlayer[:, :-1]) / 2

    @cached_property
    def peak_gas(self) -> Floats:
        """At head height in each cell, over the whole run."""
        peaks: Floats = self.record.head_gas.max(axis=0)
        return peaks

    @cached_property
    def guard(self) -> dict[str, float]:
        """The outputs that say whether the air keeps smoke from one side."""
        source = self.case.source
        entering = np.maximum(self.record.towards_fire, 0.0).sum(axis=0)
        return {
            "critical_velocity": float(critical_velocity(self.case.tube, source.heat_release)),
            "backlayer_length": float(self.backlayer.max()),
            "mean_air_speed": float(entering[self.times >= min(source.start_time, self.times[-1])].mean()),
        }

    @property
    def unreleased_heat(self) -> float:
        return max(float((self.record.due[-1] - self.record.burnt[-1]) / (self.record.due[-1] + TINY)), 0.0)

    def temperature_of(self, heat: Floats) -> Floats:
        return self.case.tube.air_temperature / (1 - heat)

    # The rest needs a run that was `detailed`.

    @property
    def mean_heat(self) -> Floats:
        return self.record.layers[:, 1] + self.record.layers[:, 3]

    @property
    def mean_gas(self) -> Floats:
        """kg/m³ of any gas, for each kg/s of its peak release."""
        return np.maximum(self.record.layers[:, 2] + self.record.layers[:, 4], 0.0)

    @property
    def layer_share(self) -> Floats:
        """Of the cross-section. Mixed smoke fills all of it."""
        return self.record.layers[:, 0]

    @property
    def layer_heat(self) -> Floats:
        return np.clip(self.record.layers[:, 1] / (self.layer_share + 1e-9), 0.0, 0.95)

    @property
    def layer_gas(self) -> Floats:
        return np.maximum(self.record.layers[:, 2] / (self.layer_share + 1e-9), 0.0)

    @property
    def lower_heat(self) -> Floats:
        return np.clip(self.record.layers[:, 3] / (1 - self.layer_share + 1e-9), 0.0, 0.95)

    @property
    def lower_gas(self) -> Floats:
        return np.maximum(self.record.layers[:, 4] / (1 - self.layer_share + 1e-9), 0.0)

    def extracted(self, in_layer: Floats, below: Floats) -> Floats:
        """What the gas that dampers draw holds, given what each layer holds."""
        capture = np.minimum(self.layer_share / FULL_CAPTURE, 1.0)
        drawn: Floats = capture * in_layer + (1 - capture) * below
        return drawn


def _ramp(times: Floats, start: float, length: float) -> Floats:
    return np.minimum(np.maximum(times - start, 0.0) / (length + TINY), 1.0)


def check_size(case: FlowCase) -> None:
    cells, steps = case.tube.length / case.cell_size, case.duration / case.time_step
    if cells > MOST_CELLS:
        raise SolverError("cell_size", f"gives too many cells: {cells:.6g}, and the limit is {MOST_CELLS}")
    if steps > MOST_STEPS:
        raise SolverError("time_step", f"gives too many steps: {steps:.6g}, and the limit is {MOST_STEPS}")
    if cells * steps > MOST_RECORDED:
        raise SolverError(
            "cell_size",
            f"gives too many cells for this duration and time_step: {cells:.0f} times {steps:.0f} steps, "
            f"and the limit is {MOST_RECORDED}",
        )


def simulate(case: FlowCase, *, detailed: bool = False, fitted: Calibration = CALIBRATED) -> Flow:
    """Every run records the gas at head height. A detailed one also records the layers and all speeds."""
    tube, layout = case.tube, lay_out(case)
    grid = grid_of(case, layout)
    plant = plant_of(case, grid)
    cells, frames, interval = grid.widths.size, case.steps + 1, case.duration / case.steps

    air = Air(np.zeros(cells + 1), *np.zeros((len(Air._fields) - 1, cells)))
    upper, lower = (Layer(*rows) for rows in np.zeros((2, len(Layer._fields), cells)))
    between = Interface(*np.zeros((3, cells + 1)), *np.zeros((len(Interface._fields) - 3, cells)))
    above, below = (Carrier(*rows) for rows in np.zeros((2, len(Carrier._fields), cells + 1)))
    air.density[:] = tube.air_density
    (lower if case.is_layered else upper).volume[:] = 1.0
    if not case.is_layered:  # two layers disperse smoke by their slip
        length = TAYLOR_DISPERSION * 2 * tube.area / tube.perimeter * math.sqrt(tube.friction_factor / 8)
        above.dispersion[:] = length * grid.per_spacing * grid.graded
    kept = frames if detailed else 0
    record = loop.Recording(
        head_heat=np.empty((frames, layout.cells)),
        head_gas=np.empty((frames, layout.cells)),
        layers=np.empty((kept, 5, layout.cells)),
        face_speed=np.empty((kept, layout.cells + 1)),
        towards_fire=np.empty((2, frames)),
        outflow=np.empty((2, frames)),
        **{name: np.empty(frames) for name in ("thrust", "newtons", "burnt", "due", "peak_heat")},
    )
    smoky = np.array([max(grid.zone - 6, grid.first), min(grid.zone + 7, grid.end)])
    sides, vehicles = approaches(case.traffic, layout), Blockage(*np.zeros((3, cells)))
    given = tube, case.source, case.ventilation, case.traffic, sides, fitted, case.is_layered, interval
    state, time = loop.run_loop(
        *given, grid, plant, vehicles, air, upper, lower, between, (above, below), smoky, record
    )
    if state != loop.SOUND:
        parameter, cause = _BREAKDOWNS[state]
        raise SolverError(parameter, f"{cause} (after {time:.0f} s)")
    inside = slice(GHOSTS, -GHOSTS)
    joules = tube.air_density * AIR_SPECIFIC_HEAT * tube.air_temperature * tube.area / tube.perimeter
    wall_heat = joules * (upper.absorbed + lower.absorbed)[inside]
    times = interval * np.arange(frames, dtype=np.float64)
    return Flow(case, layout, times, record, plant.extraction[inside] * tube.area, wall_heat)
