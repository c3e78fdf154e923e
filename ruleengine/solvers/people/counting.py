"""Runs the escape on both sides of a fire, and counts people from what is known at the nodes."""

from __future__ import annotations

import math
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from ..air.case import Traffic
from ..air.traffic import Approach, approaches
from ..arrays import TINY, Floats
from ..compiling import compiled, inner
from ..contract import SolverError
from ..smoke.simulation import Flow
from .crowd import Crowd, People, emergency_exits, gather
from .dose import BACKLAYER, EXTINCTION, GAS_DOSE, HEAT_DOSE, Radiation
from .escape import Behaviour, Escape, Walkers, fill_escape
from .surroundings import Surroundings, fill_smoke_front

COUNTS = (
    "deaths",
    "deaths_in_vehicles",
    "exposed",
    "occupants",
    "still_walking",
    "people_under_backlayer",
    "exposed_in_vehicles",
)
_habits_of = attrgetter(*Behaviour._fields)


class Evacuation(NamedTuple):
    """The people of one side, and what became of them."""

    side: Approach
    crowd: Crowd
    escape: Escape


def evacuate(
    flow: Flow,
    hazards: Floats,
    traffic: Traffic,
    people: People,
    radiation: Radiation,
    *,
    tracked: bool = False,
) -> list[Evacuation]:
    layout, found = flow.layout, []
    exits, _ = emergency_exits(flow.case.source.position, layout, people)
    habits = Behaviour(*_habits_of(people))
    speeds = np.array(people.walking_speeds)
    speed, door, remaining = np.empty((3, speeds.size))
    walkers = Walkers(speeds, speed, door, remaining, np.empty(speeds.size, np.intp))
    for side, cells, backlayer in zip(
        approaches(traffic, layout), layout.sides, flow.mean_backlayer, strict=True
    ):
        if cells.centres.size == 1:
            continue
        around = Surroundings(hazards, *cells, flow.mean_fire_level, backlayer, flow.step, radiation)
        front = np.zeros(flow.times.size)
        if side.flow and people.stopping_extinction < math.inf:
            fill_smoke_front(front, around, people.stopping_extinction)
        crowd = gather(side, cells.centres.size - 1, exits, traffic, people, flow.step, front)
        if not crowd.distance.size:
            continue
        shape = speeds.size + 1, crowd.distance.size
        track = np.empty((flow.times.size if tracked else 0, *shape))
        track[:] = crowd.distance
        departure, end, death = np.full((3, *shape), math.inf)
        escape = Escape(np.zeros((4, *shape)), departure, end, death, track)
        fill_escape(escape, crowd, around, habits, walkers)
        if not math.isfinite(escape.exposure.sum()):
            raise SolverError("time_step", "the escape broke down and gave no finite dose")
        found.append(Evacuation(side, crowd, escape))
    return found


def count(evacuations: list[Evacuation], people: People, probit_slope: float = math.inf) -> dict[str, float]:
    """With a finite slope, a dose of 1 strikes half of the people, as in the probit 5 + slope ln(dose)."""
    totals = np.zeros(len(COUNTS))
    limits = people.lethal_dose, people.noticed_extinction, probit_slope
    for _, crowd, escape in evacuations:
        _add_counts(totals, crowd, escape, people.class_shares, *limits)
    return dict(zip(COUNTS, totals.tolist(), strict=True))


@inner
def _share_reaching_one(near: float, far: float, filled: float) -> float:
    """Of the people on a segment, those whose value is at least 1, taking its logarithm as linear."""
    if (near >= 1) == (far >= 1):
        return 1.0 if near >= 1 else 0.0
    near, far = math.log(max(near, TINY)), math.log(max(far, TINY))
    crossing = min(near / (near - far) / filled, 1.0)
    return crossing if near >= 0 else 1 - crossing


@inner
def _share_struck(dose: float, slope: float) -> float:
    return math.erfc(-slope * math.log(dose) / math.sqrt(2)) / 2 if dose > TINY else 0.0


@compiled
def _add_counts(
    totals: Floats, crowd: Crowd, escape: Escape, shares: Floats, lethal: float, noticed: float, slope: float
) -> None:
    exposure, staying = escape.exposure, shares.shape[1] - 1
    for kind in range(staying + 1):
        for node in range(crowd.people.size - 1):
            people, filled = shares[int(crowd.all_walk[node]), kind] * crowd.people[node], crowd.filled[node]
            if people == 0:
                continue
            # Gases and heat incapacitate in different ways, so their doses do not add.
            near = max(exposure[GAS_DOSE, kind, node], exposure[HEAT_DOSE, kind, node]) / lethal
            far = max(exposure[GAS_DOSE, kind, node + 1], exposure[HEAT_DOSE, kind, node + 1]) / lethal
            if math.isinf(slope):
                dead = _share_reaching_one(near, far, filled)
            else:
                dead = _share_struck(near, slope) * (1 - filled / 2) + _share_struck(far, slope) * filled / 2
            near_contact = max(near, exposure[EXTINCTION, kind, node] / noticed)
            far_contact = max(far, exposure[EXTINCTION, kind, node + 1] / noticed)
            totals[0] += people * dead
            totals[1] += people * dead * (kind == staying)
            exposed = people * _share_reaching_one(near_contact, far_contact, filled)
            totals[2] += exposed
            totals[6] += exposed * (kind == staying)
            totals[3] += people
            for at in (node, node + 1):
                is_inside = math.isinf(escape.end[kind, at]) and math.isinf(escape.death[kind, at])
                totals[4] += people / 2 * (is_inside and escape.departure[kind, at] < math.inf)
            under = exposure[BACKLAYER, kind]
            totals[5] += people * _share_reaching_one(under[node], under[node + 1], filled)
