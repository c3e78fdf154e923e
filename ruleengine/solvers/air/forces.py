"""The column of air in a tube: its speeds, and the forces on it as pressures that are positive forward.

The gas is ideal and at constant pressure, so heat only makes it expand. The speed along the tube then follows
from the heat, the supply and the extraction, up to one constant, which the column's momentum fixes.
"""

from __future__ import annotations

from ..compiling import inner, total
from ..constants import FASTEST_AIR, GRAVITY
from .case import Tube
from .grid import Grid
from .state import Air
from .traffic import Blockage


@inner
def find_speeds(air: Air, grid: Grid, momentum: float) -> float:
    """Set the speeds from the growth in each cell, and return the column's mass over the tube's area."""
    first, end = grid.first, grid.end
    growth, density, widths = air.growth[first:end], air.density[first:end], grid.widths[first:end]
    faces, speed = air.face_speed[first : end + 1], air.speed[first:end]
    mass = carried = gained = faces[0] = 0.0
    for cell in range(speed.size):
        mass += density[cell] * widths[cell]
        carried += density[cell] * widths[cell] * (gained + growth[cell] / 2)
        gained += growth[cell]
        faces[cell + 1] = gained
    at_first_portal = (momentum - carried) / mass
    for face in range(faces.size):
        faces[face] += at_first_portal
    for cell in range(speed.size):
        speed[cell] = (faces[cell] + faces[cell + 1]) / 2
    for cell in range(air.speed.size):
        air.wall_drag[cell] = air.density[cell] * air.speed[cell] * abs(air.speed[cell])
    return mass


@inner
def push(air: Air, grid: Grid, tube: Tube, vehicles: Blockage, vehicle_speed: float) -> tuple[float, float]:
    """The net pressure but for buoyancy and fans, and how much it falls for each m/s that the column gains.

    The momentum flux through the portals grows as the gas expands. That, with the friction of the faster gas,
    is the fire's throttling.
    """
    friction = tube.friction_factor * tube.perimeter / (8 * tube.area)
    pressures, dampings = air.terms, air.other_terms
    for cell in range(air.speed.size):
        speed, wall = air.speed[cell], friction * (grid.faces[cell + 1] - grid.faces[cell])
        behind, against = vehicle_speed - speed, vehicle_speed + speed
        standing = vehicles.standing[cell] * abs(speed)
        forward, backward = vehicles.forward[cell] * abs(behind), vehicles.backward[cell] * abs(against)
        drag = forward * behind - backward * against - (standing + air.extraction[cell]) * speed
        pressures[cell] = air.density[cell] * drag - wall * air.wall_drag[cell]
        dampings[cell] = 2 * air.density[cell] * (wall * abs(speed) + standing + forward + backward)
        air.stirring[cell] = standing * abs(speed) + forward * abs(behind) + backward * abs(against)
    pressure, damping = tube.portal_pressure + total(pressures), total(dampings)

    # Static pressure plus momentum flux just inside a portal, above the outside, over density * speed².
    inlet, outlet = tube.air_density * (1 - tube.inlet_loss) / 2, (1 + tube.outlet_loss) / 2
    first, last = air.face_speed[grid.first], air.face_speed[grid.end]
    at_first = first * (inlet if first > 0 else outlet * air.density[grid.first])
    at_last = last * (inlet if last < 0 else outlet * air.density[grid.end - 1])
    return pressure + at_first * first - at_last * last, max(damping + 2 * (at_last - at_first), 0.0)


@inner
def buoyancy(air: Air, grid: Grid, tube: Tube) -> float:
    for cell in range(air.density.size):
        air.terms[cell] = (tube.air_density - air.density[cell]) * grid.rises[cell]
    return GRAVITY * total(air.terms)


@inner
def cold_push(air: Air, grid: Grid, tube: Tube, vehicles: Blockage, pace: float, speed: float) -> float:
    """The net pressure on cold air at this speed, among vehicles that drive at `pace`."""
    find_speeds(air, grid, tube.air_density * tube.length * speed)
    return push(air, grid, tube, vehicles, pace)[0]


@inner
def steady_speed(air: Air, grid: Grid, tube: Tube, vehicles: Blockage, pace: float) -> float:
    """The speed at which cold air settles, by bisection."""
    speed, stride = 0.0, FASTEST_AIR
    for _ in range(50):
        pressure = cold_push(air, grid, tube, vehicles, pace, speed)
        if pressure == 0:
            break
        speed += stride if pressure > 0 else -stride
        stride /= 2
    return speed
