"""Who is where, when they arrive, and which exits they can make for.

People are a continuous density, sampled at nodes. No segment between two nodes straddles an exit, a change
of destination or a change of group, so whatever is known at the nodes can be interpolated along it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..air.case import Traffic
from ..air.grid import Layout, stretched, unstretched
from ..air.traffic import Approach
from ..arrays import TINY, Floats

# Radiation fades within metres, so nodes near the flames lie no further apart than cells of this size.
RADIATION_CELL, RADIATION_REACH = 12.5, 60.0  # m


@dataclass(frozen=True)
class People:
    occupancy: float
    people_at_fire: float
    all_walk_at_fire: bool
    source_length: float  # over which those people stand
    exit_spacing: float
    exit_offset: float
    alarm_time: float
    noticed_extinction: float
    stopping_extinction: float
    reaction_time: float
    staying_share: float
    people_shares: tuple[float, ...]
    walking_speeds: tuple[float, ...]
    smoke_walking_speed: float
    dense_extinction: float
    lethal_dose: float

    @cached_property
    def class_shares(self) -> Floats:
        """A row for a group of whom some stay in their vehicles, and one for a group who all walk.

        The last class is those who stay.
        """
        stays = (self.staying_share, 0.0)
        return np.array([[*((1 - stay) * share for share in self.people_shares), stay] for stay in stays])


class Crowd(NamedTuple):
    """Arrays over the nodes of one side. Distances run from the edge of the fire's zone."""

    distance: Floats
    nearest_exit: Floats
    onward_exit: Floats  # the nearest that lies away from the fire
    arrival: Floats
    people: Floats  # on the segment from this node to the next; 0 at the end of a stretch
    filled: Floats  # the share of that segment on which they stand, which is under 1 at the queue's tail
    all_walk: Floats  # 1 or 0, which is their row of the class shares


def emergency_exits(position: float, layout: Layout, people: People) -> tuple[list[float], list[float]]:
    """The positions of the usable exits, and of those inside the zone of a fire at this position."""
    spacing = people.exit_spacing
    if math.isinf(spacing):
        return [], []
    first = (position + people.exit_offset * spacing) % spacing
    every = (first + number * spacing for number in range(math.ceil(layout.length / spacing)))
    inside = [x for x in every if 1e-6 < x < layout.length - 1e-6]
    blocked = [x for x in inside if layout.zone_start - 1e-6 <= x <= layout.zone_end + 1e-6]
    return [x for x in inside if x not in blocked], blocked


def gather(
    side: Approach,
    cells: int,
    exits: list[float],
    traffic: Traffic,
    people: People,
    step: float,
    smoke_front: Floats,
) -> Crowd:
    """`smoke_front` is how far from the zone the smoke that stops drivers reaches after each step."""
    return _crowd(side, cells, tuple(exits), traffic, people, step, smoke_front.tobytes())


@lru_cache(maxsize=512)
def _crowd(
    side: Approach,
    cells: int,
    exits: tuple[float, ...],
    traffic: Traffic,
    people: People,
    step: float,
    front: bytes,
) -> Crowd:
    """Where smoke stops no driver, fires of every size meet the same crowd."""
    doors = (*sorted(d for x in exits if (d := (x - side.edge) * side.direction) > 0), side.portal)
    spacing = float(stretched(np.array(side.portal))) / cells
    flow = traffic.forward_flow + traffic.backward_flow
    at_fire = people.people_at_fire * (side.flow / flow if flow else 0.5)
    beside_fire = min(people.source_length, side.portal)
    standing = (
        (beside_fire, at_fire / beside_fire, people.all_walk_at_fire),
        (side.congestion, traffic.congestion_density * people.occupancy, False),
    )
    tables = [np.empty((len(Crowd._fields), 0))]
    for end, density, all_walk in standing:
        if density > 0 and end > 0:
            distance, nearest, onward, lengths = _nodes(0.0, end, doors, spacing)
            zeros, filled = 0 * lengths, lengths > 0
            tables.append(
                np.array([distance, nearest, onward, zeros, density * lengths, filled, zeros + all_walk])
            )
    if side.flow * people.occupancy > 0 and side.congestion < side.portal:
        # The nodes are laid for a queue up to the portal, so that a later closure can only add people.
        distance, nearest, onward, lengths = _nodes(side.congestion, side.portal, doors, spacing)
        arrival, vehicles, filled = _queue(side, traffic, distance, step, np.frombuffer(front))
        table = np.array(
            [distance, nearest, onward, arrival, people.occupancy * vehicles, filled, 0 * lengths]
        )
        table[4] *= lengths > 0
        tables.append(table[:, : np.flatnonzero(table[4]).max(initial=-2) + 2])
    return Crowd(*np.concatenate(tables, axis=1))


def _queue(
    side: Approach, traffic: Traffic, distance: Floats, step: float, smoke_front: Floats
) -> tuple[Floats, Floats, Floats]:
    """When the queue's tail passes each node, and the vehicles on each segment with the share they fill.

    Drivers stop behind the last vehicle, or at the smoke if they meet that first.
    """
    times = step * np.arange(smoke_front.size)
    growth = side.tail_speed * times
    tail = growth + np.maximum.accumulate(np.maximum(smoke_front - growth, side.congestion))
    arrival = np.interp(distance, tail, times) + np.maximum(distance - tail[-1], 0.0) / side.tail_speed
    stopped = side.flow * (arrival + distance / traffic.speed)
    last = min(traffic.closure_time + side.portal / traffic.speed, times[-1] + tail[-1] / traffic.speed)
    room, taken = np.zeros((2, distance.size))
    room[:-1] = stopped[1:] - stopped[:-1]
    taken[:] = np.minimum(np.maximum(side.flow * last - stopped, 0.0), room)
    return arrival, taken, taken / (room + TINY)


@lru_cache(maxsize=1024)
def _nodes(first: float, last: float, doors: tuple[float, ...], spacing: float) -> Floats:
    """Rows of distance, nearest exit, onward exit and the length of the segment that follows."""
    stretches = []
    watersheds = [0.0, *((near + far) / 2 for near, far in pairwise(doors)), doors[-1]]
    for door, beyond, (low, high) in zip(doors, [*doors[1:], doors[-1]], pairwise(watersheds), strict=True):
        for start, end, onward in ((low, door, door), (door, high, beyond)):
            start, end = max(start, first), min(end, last)
            split = min(max(RADIATION_REACH, start), end) if spacing > RADIATION_CELL else start
            parts = (start, split, RADIATION_CELL), (split, end, spacing)
            stretches += [(near, far, door, onward, size) for near, far, size in parts if far > near]
    table = np.array(stretches)
    near, far = stretched(table[:, :2]).T
    segments = np.maximum(np.ceil((far - near) / table[:, 4] - 1e-9), 1).astype(np.intp)
    ends = np.cumsum(segments + 1) - 1
    own = np.repeat(np.arange(len(table)), segments + 1)
    distance = unstretched(far[own] - (ends[own] - np.arange(own.size)) * ((far - near) / segments)[own])
    distance[ends - segments], distance[ends] = table[:, 0], table[:, 1]
    lengths = np.diff(distance, append=0.0)
    lengths[ends] = 0.0
    return np.array([distance, table[own, 2], table[own, 3], lengths])
