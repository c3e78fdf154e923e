"""The wait in the vehicle and the walk to an exit, for the people on one side of a fire.

Everybody walks on to the exit, whatever their dose. The dose then varies smoothly from node to node, and the
place where it passes the lethal one can be interpolated.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ..arrays import TINY, Floats
from ..compiling import clamp, compiled, inner
from .crowd import Crowd
from .dose import BACKLAYER, EXTINCTION, GAS_DOSE, HEAT_DOSE, Radiation, heat_flux, radiation_dose_rate

UNSEEN = 1e-3  # of the extinction that people notice; less counts as clear air
JUST_NOTICED = 1.001  # clear of the threshold, whatever the rounding


class Surroundings(NamedTuple):
    """One side of the fire, with its cells in the order of their distance from the zone."""

    hazards: Floats  # (step, cell, hazard), for the whole tube
    first_cell: int
    direction: int
    centres: Floats  # distances
    fire_level: Floats  # at the middle of each step
    backlayer: Floats  # its length at the middle of each step
    step: float
    radiation: Radiation


class Behaviour(NamedTuple):
    alarm_time: float
    noticed_extinction: float
    reaction_time: float
    smoke_walking_speed: float
    dense_extinction: float
    lethal_dose: float


class Escape(NamedTuple):
    """Arrays that end in (class, node). The last class stays in its vehicles."""

    exposure: Floats  # (hazard, ...): peak extinction, the two doses, and peak back-layer over distance
    departure: Floats  # infinite for those whom nothing moves
    end: Floats  # when they reach the exit; infinite if they do not
    death: Floats  # when they reach the lethal dose; infinite if they do not
    track: Floats  # (time, ...), their distance from the zone; it may have no times


@inner
def _meet(
    around: Surroundings, noticed: float, step: int, distance: float, cell: int
) -> tuple[float, float, float, int]:
    """The extinction and the two dose rates at a place, and its cell. `cell` is where the search starts."""
    centres, last = around.centres, around.centres.size - 1
    while cell > 0 and centres[cell] > distance:
        cell -= 1
    while cell < last and centres[cell + 1] <= distance:
        cell += 1
    beyond = min(cell + 1, last)
    weight = max(distance - centres[cell], 0.0) / (centres[beyond] - centres[cell]) if beyond > cell else 0.0
    near = around.hazards[step, around.first_cell + around.direction * cell]
    far = around.hazards[step, around.first_cell + around.direction * beyond]
    extinction = near[EXTINCTION] + weight * (far[EXTINCTION] - near[EXTINCTION])
    gas = near[GAS_DOSE] + weight * (far[GAS_DOSE] - near[GAS_DOSE])
    heat = near[HEAT_DOSE] + weight * (far[HEAT_DOSE] - near[HEAT_DOSE])
    if around.radiation.radiant_power > 0:
        # People leave radiation that hurts as they would leave thin smoke, and are slowed no more than by
        # that.
        flux = heat_flux(around.radiation, around.fire_level[step], distance)
        extinction = max(extinction, noticed * min(flux / around.radiation.harmless_flux, JUST_NOTICED))
        heat += radiation_dose_rate(around.radiation, flux)
    return extinction, gas, heat, cell


@inner
def _speed(clear_speed: float, extinction: float, habits: Behaviour) -> float:
    slowing = max(clear_speed - habits.smoke_walking_speed, 0.0) / habits.dense_extinction
    return clear_speed - slowing * min(extinction, habits.dense_extinction)


@inner
def _departure(
    around: Surroundings, habits: Behaviour, distance: float, arrival: float
) -> tuple[float, bool]:
    """When people set off, and whether they have noticed smoke by then."""
    threshold, length, cell, before = habits.noticed_extinction, around.step, 0, 0.0
    noticed = math.inf
    for step in range(int(arrival / length), around.hazards.shape[0]):
        extinction, _, _, cell = _meet(around, threshold, step, distance, cell)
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
    escape: Escape,
    kind: int,
    node: int,
    around: Surroundings,
    habits: Behaviour,
    distance: float,
    start: float,
    end: float,
) -> None:
    length, cell = around.step, 0
    for step in range(int(start / length), around.hazards.shape[0]):
        time = max(step * length, start)
        span = min((step + 1) * length, end) - time
        if time >= end:
            break
        extinction, gas, heat, cell = _meet(around, habits.noticed_extinction, step, distance, cell)
        met = extinction, gas, heat, around.backlayer[step] / (distance + 1e-3)
        _expose(escape, kind, node, met, time, span, habits.lethal_dose)


@inner
def _expected_time(
    around: Surroundings, habits: Behaviour, clear_speed: float, step: int, start: float, door: float
) -> float:
    """How long the way to a door looks, in the smoke as it stands at this step."""
    samples, time, cell = 8, 0.0, 0
    for sample in range(samples):
        place = start + (door - start) * (sample + 0.5) / samples
        extinction, _, _, cell = _meet(around, habits.noticed_extinction, step, place, cell)
        time += abs(door - start) / samples / _speed(clear_speed, extinction, habits)
    return time


@inner
def _walk(
    escape: Escape, kind: int, node: int, crowd: Crowd, around: Surroundings, habits: Behaviour, clear: float
) -> None:
    """Each step is taken in the smoke half way along it."""
    time, place, door = escape.departure[kind, node], crowd.distance[node], crowd.nearest_exit[node]
    first, onward = int(time / around.step), crowd.onward_exit[node]
    if door != onward:
        # The nearest exit lies towards the fire. People turn from it if smoke makes that the slower way.
        back = _expected_time(around, habits, clear, first, place, door)
        door = onward if _expected_time(around, habits, clear, first, place, onward) < back else door
    heading, remaining, speed, cell = 1.0 if door > place else -1.0, abs(door - place), clear, 0
    for step in range(first, around.hazards.shape[0]):
        if remaining > 0:
            span = max((step + 1) * around.step - time, 0.0)
            midway = door - heading * (remaining - min(speed * span, remaining) / 2)
            extinction, gas, heat, cell = _meet(around, habits.noticed_extinction, step, midway, cell)
            speed = _speed(clear, extinction, habits)
            taken = min(span, remaining / speed)
            met = extinction, gas, heat, around.backlayer[step] / (midway + 1e-3)
            _expose(escape, kind, node, met, time, taken, habits.lethal_dose)
            remaining, time = max(remaining - speed * span, 0.0), time + taken
        elif not escape.track.shape[0]:
            break
        if escape.track.shape[0]:
            escape.track[step + 1, kind, node] = door - heading * remaining
    if remaining == 0:
        escape.end[kind, node] = time


@compiled
def fill_escape(
    escape: Escape, crowd: Crowd, around: Surroundings, habits: Behaviour, speeds: Floats
) -> None:
    """The exposures must start at 0, the times at infinity, and the tracks at the nodes."""
    duration, staying = around.step * around.hazards.shape[0], speeds.size
    for node in range(crowd.distance.size):
        distance, arrival = crowd.distance[node], clamp(crowd.arrival[node], 0.0, duration - 1e-9)
        departure, has_noticed = _departure(around, habits, distance, arrival)
        seated = min(departure, duration)
        _sit(escape, staying, node, around, habits, distance, arrival, seated)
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
                escape.departure[kind, node] = departure
                _walk(escape, kind, node, crowd, around, habits, speeds[kind])
        _sit(escape, staying, node, around, habits, distance, seated, duration)


@compiled
def fill_smoke_front(front: Floats, around: Surroundings, extinction: float) -> None:
    """The furthest distance at which smoke is this dense, at the end of each step."""
    centres = around.centres
    for step in range(around.hazards.shape[0]):
        beyond = 0.0
        for cell in range(centres.size - 1, -1, -1):
            here = around.hazards[step, around.first_cell + around.direction * cell, EXTINCTION]
            if here >= extinction:
                gap = centres[min(cell + 1, centres.size - 1)] - centres[cell]
                front[step + 1] = centres[cell] + gap * (here - extinction) / (here - beyond + TINY)
                break
            beyond = here
