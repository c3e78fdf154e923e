"""How dark the smoke of one fire is, at any place and time."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..compiling import clamp, compiled, inner, largest
from ..smoke.simulation import Flow

AT_THE_FIRE = 1e-6  # m
SAMPLES_PER_STEP = 4


class Obscuration(NamedTuple):
    """The extinction at head height on one side of a fire, by distance from it.

    At the fire itself it is that of the zone, which is the smoke just downwind. Anywhere else it comes from
    that side's own cells, so that no grid smears the zone's smoke upwind.
    """

    times: Floats
    distances: Floats  # of the cells' middles
    cells: Integers  # their places in the record, with the zone last
    gas: Floats  # the run's record, as (time, cell)
    peaks: Floats  # the most that each of its cells ever holds
    per_gas: float  # the extinction that a unit of it gives
    backlayer: Floats  # how far from the fire it reaches at each time, by the correlation; 0 if there is none

    def at(self, distances: Floats, times: Floats) -> Floats:
        """Linear between the cells' middles and between the steps."""
        found = np.empty(len(times))
        _fill_points(found, self, np.array(distances, np.float64), np.array(times, np.float64))
        return found

    def along(self, times: Floats, distances: Floats, critical: float) -> tuple[Flags, Flags]:
        """Whether each path meets smoke darker than that, and whether it passes under the back-layer."""
        is_caught, is_under = np.zeros((2, len(times)), dtype=bool)
        _fill_paths(is_caught, is_under, self, times, distances, critical)
        return is_caught, is_under

    def span_above(self, critical: float, distance: float) -> tuple[float, float]:
        """The first and the last time at which a place is darker than that; infinite if it never is."""
        excess = self.at(np.full_like(self.times, distance), self.times) - critical
        dark = np.flatnonzero(excess > 0)
        if not dark.size:
            return math.inf, math.inf

        def crossing(inside: int, outside: int) -> float:
            if not 0 <= outside < excess.size:
                return float(self.times[inside])
            return float(np.interp(0.0, excess[[outside, inside]], self.times[[outside, inside]]))

        return crossing(dark[0], dark[0] - 1), crossing(dark[-1], dark[-1] + 1)


def obscuration_of(flow: Flow, is_after: bool) -> Obscuration:
    layout, source, zone = flow.layout, flow.case.source, flow.layout.cells_before
    own = np.arange(zone + 1, layout.cells) if is_after else np.arange(zone)[::-1]
    cells = own if own.size else np.array([zone])
    edge = abs((layout.zone_end if is_after else layout.zone_start) - source.position)
    length = flow.backlayer[int(is_after)]
    distances = np.abs(layout.centres[cells] - source.position)
    reach = np.where(length > 0, edge + length, 0.0)
    return Obscuration(
        flow.times,
        distances,
        np.append(cells, zone),
        flow.record.head_gas,
        flow.peak_gas,
        source.obscuration,
        reach,
    )


@inner
def _extinction(smoke: Obscuration, distance: float, time: float, cell: int) -> tuple[float, int]:
    """`cell` is where the search for the place starts, and it is returned for the next one."""
    middles, last = smoke.distances, smoke.distances.size - 1
    while cell > 0 and middles[cell] > distance:
        cell -= 1
    while cell < last and middles[cell + 1] <= distance:
        cell += 1
    near, far, weight = cell, min(cell + 1, last), 0.0
    if distance < AT_THE_FIRE:
        near = far = last + 1
    elif far > near:
        weight = max(distance - middles[near], 0.0) / (middles[far] - middles[near])
    steps = clamp(time / smoke.times[1], 0.0, smoke.times.size - 1.0)
    step = min(int(steps), smoke.times.size - 2)
    table, near, far = smoke.gas, smoke.cells[near], smoke.cells[far]
    before = table[step, near] + weight * (table[step, far] - table[step, near])
    after = table[step + 1, near] + weight * (table[step + 1, far] - table[step + 1, near])
    return smoke.per_gas * (before + (steps - step) * (after - before)), cell


@compiled
def _fill_points(found: Floats, smoke: Obscuration, distances: Floats, times: Floats) -> None:
    cell = 0
    for point in range(found.size):
        found[point], cell = _extinction(smoke, distances[point], times[point], cell)


@inner
def _reach(smoke: Obscuration, critical: float) -> float:
    """A distance from the fire beyond which the smoke is never darker than that."""
    for cell in range(smoke.distances.size - 1, -1, -1):
        if smoke.per_gas * smoke.peaks[smoke.cells[cell]] >= critical * (1 - 1e-9):
            return smoke.distances[cell + 1] if cell + 1 < smoke.distances.size else math.inf
    return AT_THE_FIRE


@compiled
def _fill_paths(
    is_caught: Flags, is_under: Flags, smoke: Obscuration, times: Floats, distances: Floats, critical: float
) -> None:
    end, cell, reach, longest = smoke.times[-1], 0, _reach(smoke, critical), largest(smoke.backlayer)
    for path in range(is_caught.size):
        for corner in range(times.shape[1] - 1):
            start, span = times[path, corner], max(times[path, corner + 1] - times[path, corner], 0.0)
            way = distances[path, corner + 1] - distances[path, corner]
            nearest = distances[path, corner] + min(way, 0.0)
            samples = max(math.ceil(min(span, end) / smoke.times[1] * SAMPLES_PER_STEP), 1)
            followed = min((end - start) / span, 1.0) if span > 0 else 1.0
            for sample in range(samples + 1 if start <= end else 0):
                may_be_caught = nearest <= reach and not is_caught[path]
                if not may_be_caught and (nearest >= longest or is_under[path]):
                    break
                share = followed * sample / samples
                time, distance = start + share * span, distances[path, corner] + share * way
                if may_be_caught:
                    extinction, cell = _extinction(smoke, distance, time, cell)
                    is_caught[path] = extinction > critical
                step = min(int(time / smoke.times[1]), smoke.times.size - 1)
                is_under[path] |= distance < smoke.backlayer[step]
