"""Where vehicles stand and move after the tube is blocked, and their drag on the air."""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import HUGE, Floats
from ..compiling import inner
from .case import Traffic, Tube
from .grid import Grid, Layout


class Approach(NamedTuple):
    """One side of the blockage. Distances run from the edge of its zone towards the portal."""

    edge: float
    direction: int  # of that distance along x
    portal: float
    flow: float  # of the traffic that arrives on this side
    congestion: float
    tail_speed: float
    last_tail: float


def approaches(traffic: Traffic, layout: Layout) -> tuple[Approach, Approach]:
    def side(edge: float, direction: int, portal: float, flow: float, congestion: float) -> Approach:
        congestion = min(congestion, portal)
        tail_speed = flow / (traffic.queue_density - flow / traffic.speed)
        # The queue grows until the last vehicle let in meets its tail.
        way = portal - congestion + traffic.speed * min(traffic.closure_time, HUGE)
        last_tail = min(portal, congestion + tail_speed * way / (tail_speed + traffic.speed))
        return Approach(edge, direction, portal, flow, congestion, tail_speed, last_tail)

    after = layout.length - layout.zone_end
    return (
        side(layout.zone_start, -1, layout.zone_start, traffic.forward_flow, traffic.congestion_before),
        side(layout.zone_end, 1, after, traffic.backward_flow, traffic.congestion_after),
    )


class Blockage(NamedTuple):
    """Drag area in each cell, over twice the tube's area, of the vehicles in each state of motion."""

    standing: Floats
    forward: Floats
    backward: Floats


@inner
def _add(target: Floats, grid: Grid, start: float, end: float, per_metre: float) -> bool:
    """Spread vehicles from `start` to `end`, and say whether there are any."""
    if per_metre == 0 or end <= start:
        return False
    faces = grid.faces
    for cell in range(target.size):
        target[cell] += per_metre * max(min(faces[cell + 1], end) - max(faces[cell], start), 0.0)
    return True


@inner
def place_flowing(blockage: Blockage, grid: Grid, tube: Tube, traffic: Traffic) -> None:
    """The traffic before anything has stopped, in a blockage that is still empty."""
    moving = traffic.moving_drag_area / (2 * tube.area * traffic.speed)
    _add(blockage.forward, grid, 0.0, tube.length, moving * traffic.forward_flow)
    _add(blockage.backward, grid, 0.0, tube.length, moving * traffic.backward_flow)


@inner
def place_vehicles(
    blockage: Blockage,
    grid: Grid,
    tube: Tube,
    traffic: Traffic,
    sides: tuple[Approach, Approach],
    time: float,
) -> bool:
    """Say whether any vehicle still moves."""
    for cell in range(blockage.standing.size):
        blockage.standing[cell] = blockage.forward[cell] = blockage.backward[cell] = 0.0
    before, after = sides
    low, high = before.edge - before.congestion, after.edge + after.congestion
    low_tail = max(low - before.tail_speed * time, before.edge - before.last_tail)
    high_tail = min(high + after.tail_speed * time, after.edge + after.last_tail)
    standing = traffic.standing_drag_area / (2 * tube.area)
    _add(blockage.standing, grid, low, before.edge, standing * traffic.congestion_density)
    _add(blockage.standing, grid, after.edge, high, standing * traffic.congestion_density)
    _add(blockage.standing, grid, low_tail, low, standing * traffic.queue_density)
    _add(blockage.standing, grid, high, high_tail, standing * traffic.queue_density)

    # Each direction has those who still approach its queue and those past the blockage, who drive out.
    moving = traffic.moving_drag_area / (2 * tube.area * traffic.speed)
    forward, backward = moving * traffic.forward_flow, moving * traffic.backward_flow
    driven, emptied = traffic.speed * time, traffic.speed * max(time - traffic.closure_time, 0.0)
    moves = _add(blockage.forward, grid, emptied, low_tail, forward)
    moves |= _add(blockage.forward, grid, high + driven, tube.length, forward)
    moves |= _add(blockage.backward, grid, high_tail, tube.length - emptied, backward)
    return moves | _add(blockage.backward, grid, 0.0, low - driven, backward)
