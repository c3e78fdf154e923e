"""How dark the smoke of one fire is, at any place and time."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats
from ..compiling import clamp, compiled, inner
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
    extinction: Floats  # (time, cell), with the zone last
    backlayer: Floats  # how far from the fire it reaches at each time, by the correlation; 0 if there is none

    def at(self, distances: Floats, times: Floats) -> Floats:
        """Linear between the cells' middles and between the steps."""
        found = np.empty(len(times))
        _fill_points(found, self, np.array(distances, np.float64), np.array(times, np.float64))
        return found

    def along(self, times: Floats, distances: Floats) -> tuple[Floats, Flags]:
        """The darkest smoke on each path, and whether it passes under the back-layer."""
        darkest, is_under = np.zeros(len(times)), np.zeros(len(times), dtype=bool)
        _fill_paths(darkest, is_under, self, times, distances)
        return darkest, is_under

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
    extinction = source.obscuration * flow.record.head_gas.take(np.append(cells, zone), axis=1)
    edge = abs((layout.zone_end if is_after else layout.zone_start) - source.position)
    length = flow.backlayer[int(is_after)]
    distances = np.abs(layout.centres[cells] - source.position)
    return Obscuration(flow.times, distances, extinction, np.where(length > 0, edge + length, 0.0))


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
    table = smoke.extinction
    before = table[step, near] + weight * (table[step, far] - table[step, near])
    after = table[step + 1, near] + weight * (table[step + 1, far] - table[step + 1, near])
    return before + (steps - step) * (after - before), cell


@compiled
def _fill_points(found: Floats, smoke: Obscuration, distances: Floats, times: Floats) -> None:
    cell = 0
    for point in range(found.size):
        found[point], cell = _extinction(smoke, distances[point], times[point], cell)


@compiled
def _fill_paths(
    darkest: Floats, is_under: Flags, smoke: Obscuration, times: Floats, distances: Floats
) -> None:
    end, cell = smoke.times[-1], 0
    for path in range(darkest.size):
        for corner in range(times.shape[1] - 1):
            start, span = times[path, corner], max(times[path, corner + 1] - times[path, corner], 0.0)
            way = distances[path, corner + 1] - distances[path, corner]
            samples = max(math.ceil(min(span, end) / smoke.times[1] * SAMPLES_PER_STEP), 1)
            followed = min((end - start) / span, 1.0) if span > 0 else 1.0
            for sample in range(samples + 1 if start <= end else 0):
                share = followed * sample / samples
                time, distance = start + share * span, distances[path, corner] + share * way
                extinction, cell = _extinction(smoke, distance, time, cell)
                darkest[path] = max(darkest[path], extinction)
                step = min(int(time / smoke.times[1]), smoke.times.size - 1)
                is_under[path] |= distance < smoke.backlayer[step]
