"""The wait in the vehicle and the walk to an exit, for the people on one side of a fire.

Everybody walks on to the exit, whatever their dose. The dose then varies smoothly from node to node, and the
place where it passes the lethal one can be interpolated.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ..arrays import Floats, Integers
from ..compiling import clamp, compiled, inner
from .crowd import Crowd
from .dose import BACKLAYER, EXTINCTION, GAS_DOSE, HEAT_DOSE
from .surroundings import JUST_NOTICED, Spot, Surroundings, meet, spot_at

UNSEEN = 1e-3  # of the extinction that people notice; less counts as clear air
QUICKER = 1 - 1e-9  # half way between two exits the times are equal, and rounding must not choose the exit


class Behaviour(NamedTuple):
    alarm_time: float
    noticed_extinction: float
    reaction_time: float
    smoke_walking_speed: float
    dense_extinction: float
    lethal_dose: float


class Walkers(NamedTuple):
    """The classes that walk. All but their speed in clear air is room for the state of one node's walk."""

    clear_speed: Floats
    speed: Floats
    door: Floats
    remaining: Floats  # of the way to it
    cell: Integers


class Escape(NamedTuple):
    """Arrays that end in (class, node). The last class stays in its vehicles."""

    exposure: Floats  # (hazard, ...): peak extinction, the two doses, and peak back-layer over distance
    departure: Floats  # infinite for those whom nothing moves
    end: Floats  # when they reach the exit; infinite if they do not
    death: Floats  # when they reach the lethal dose; infinite if they do not
    track: Floats  # (time, ...), their distance from the zone; it may have no times


@inner
def _speed(clear_speed: float, extinction: float, habits: Behaviour) -> float:
    slowing = max(clear_speed - habits.smoke_walking_speed, 0.0) / habits.dense_extinction
    return clear_speed - slowing * min(extinction, habits.dense_extinction)


@inner
def _departure(around: Surroundings, habits: Behaviour, spot: Spot, arrival: float) -> tuple[float, bool]:
    """When people set off, and whether they have noticed smoke by then."""
    threshold, length, before = habits.noticed_extinction, around.step, 0.0
    noticed = math.inf
    for step in range(int(arrival / length), around.fire_level.size):
        extinction = meet(around, threshold, step, spot)[EXTINCTION]
        if extinction >= threshold:
            # Ahead of a front, smoke thickens exponentially.
            before = max(before, UNSEEN * threshold)
            share = math.log(threshold / before) / math.log(extinction / before)
            noticed = max((step + share - 0.5) * length, arrival)
            break
        if (step - 0.5) * length > habits.alarm_time:
            break
        before = extinction
    departure = max(min(noticed + habits.reaction_time, habits.alarm_time), arrival)
    return departure, noticed <= departure < math.inf


@inner
def _expose(
    escape: Escape,
    kind: int,
    node: int,
    met: tuple[float, float, float, float],
    time: float,
    span: float,
    lethal: float,
) -> None:
    """Add `span` seconds from `time`, in the hazards that are `met`."""
    exposure = escape.exposure
    before = max(exposure[GAS_DOSE, kind, node], exposure[HEAT_DOSE, kind, node])
    exposure[EXTINCTION, kind, node] = max(exposure[EXTINCTION, kind, node], met[EXTINCTION])
    exposure[GAS_DOSE, kind, node] += met[GAS_DOSE] * span
    exposure[HEAT_DOSE, kind, node] += met[HEAT_DOSE] * span
    exposure[BACKLAYER, kind, node] = max(exposure[BACKLAYER, kind, node], met[BACKLAYER])
    after = max(exposure[GAS_DOSE, kind, node], exposure[HEAT_DOSE, kind, node])
    if before < lethal <= after:
        escape.death[kind, node] = time + span * (lethal - before) / (after - before)


@inner
def _sit(
    escape: Escape, node: int, around: Surroundings, habits: Behaviour, spot: Spot, start: float, end: float
) -> None:
    """The exposure is that of the class who stay."""
    length, staying = around.step, escape.death.shape[0] - 1
    for step in range(int(start / length), around.fire_level.size):
        time = max(step * length, start)
        if time >= end:
            break
        met, span = meet(around, habits.noticed_extinction, step, spot), min((step + 1) * length, end) - time
        _expose(escape, staying, node, met, time, span, habits.lethal_dose)


@inner
def _expected_time(
    around: Surroundings, habits: Behaviour, clear_speed: float, step: int, start: Spot, door: float
) -> float:
    """How long the way to a door looks, in the smoke as it stands at this step."""
    samples, time, spot, way = 8, 0.0, start, door - start.distance
    for sample in range(samples):
        spot = spot_at(around, start.distance + way * (sample + 0.5) / samples, spot.cell)
        extinction = meet(around, habits.noticed_extinction, step, spot)[EXTINCTION]
        time += abs(way) / samples / _speed(clear_speed, extinction, habits)
    return time


@inner
def _door(
    crowd: Crowd, node: int, around: Surroundings, habits: Behaviour, clear: float, step: int, start: Spot
) -> float:
    """People turn from an exit that lies towards the fire if smoke makes that the slower way."""
    nearest: float = crowd.nearest_exit[node]
    onward: float = crowd.onward_exit[node]
    if nearest == onward:
        return nearest
    back = _expected_time(around, habits, clear, step, start, nearest)
    return onward if _expected_time(around, habits, clear, step, start, onward) < QUICKER * back else nearest


@inner
def _walk(
    escape: Escape, node: int, around: Surroundings, habits: Behaviour, walkers: Walkers, start: Spot
) -> None:
    """Each step is taken in the smoke half way along it. The classes walk side by side, which is faster."""
    time, is_tracked = escape.departure[0, node], escape.track.shape[0] > 0
    for step in range(int(time / around.step), around.fire_level.size):
        span, is_anybody_inside = max((step + 1) * around.step - time, 0.0), False
        for kind in range(walkers.door.size):
            door, remaining = walkers.door[kind], walkers.remaining[kind]
            heading = 1.0 if door > start.distance else -1.0
            if remaining > 0:
                midway = door - heading * (remaining - min(walkers.speed[kind] * span, remaining) / 2)
                spot = spot_at(around, midway, walkers.cell[kind])
                met = meet(around, habits.noticed_extinction, step, spot)
                speed, taken = _speed(walkers.clear_speed[kind], met[EXTINCTION], habits), span
                if speed * span >= remaining:
                    taken = remaining / speed
                    escape.end[kind, node] = time + taken
                _expose(escape, kind, node, met, time, taken, habits.lethal_dose)
                remaining = max(remaining - speed * span, 0.0)
                walkers.remaining[kind], walkers.speed[kind], walkers.cell[kind] = remaining, speed, spot.cell
                is_anybody_inside |= remaining > 0
            if is_tracked:
                escape.track[step + 1, kind, node] = door - heading * remaining
        if not (is_anybody_inside or is_tracked):
            break
        time += span


@compiled
def fill_escape(
    escape: Escape, crowd: Crowd, around: Surroundings, habits: Behaviour, walkers: Walkers
) -> None:
    """The exposures must start at 0, the times at infinity, and the tracks at the nodes."""
    duration, staying, cell = around.step * around.fire_level.size, walkers.door.size, 0
    for node in range(crowd.distance.size):
        spot, arrival = (
            spot_at(around, crowd.distance[node], cell),
            clamp(crowd.arrival[node], 0.0, duration - 1e-9),
        )
        departure, has_noticed = _departure(around, habits, spot, arrival)
        seated, cell = min(departure, duration), spot.cell
        _sit(escape, node, around, habits, spot, arrival, seated)
        if has_noticed:
            least = habits.noticed_extinction * JUST_NOTICED
            escape.exposure[EXTINCTION, staying, node] = max(
                escape.exposure[EXTINCTION, staying, node], least
            )
        for kind in range(staying):
            for hazard in range(escape.exposure.shape[0]):
                escape.exposure[hazard, kind, node] = escape.exposure[hazard, staying, node]
            escape.death[kind, node] = escape.death[staying, node]
        if departure < duration:
            for kind in range(staying):
                clear = walkers.clear_speed[kind]
                door = _door(crowd, node, around, habits, clear, int(departure / around.step), spot)
                walkers.door[kind], walkers.remaining[kind] = door, abs(door - spot.distance)
                walkers.speed[kind], walkers.cell[kind] = clear, cell
                escape.departure[kind, node] = departure
                escape.end[kind, node] = departure if door == spot.distance else math.inf
            _walk(escape, node, around, habits, walkers, spot)
        _sit(escape, node, around, habits, spot, seated, duration)
