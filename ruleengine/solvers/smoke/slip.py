"""How the two layers move along the tube."""

from __future__ import annotations

import math

from ..air.case import Tube
from ..air.grid import Grid
from ..air.state import Air, Layer
from ..air.walls import SLIVER, contact
from ..arrays import Floats
from ..compiling import inner, largest
from ..constants import GRAVITY
from .calibration import Calibration
from .interface import FULL_CAPTURE, Interface
from .transport import Carrier


@inner
def find_wall_drag(upper: Layer, between: Interface, air: Air, tube: Tube, start: int, end: int) -> None:
    """Each layer rubs the wall at its own speed."""
    shares, speeds, slips = upper.volume[start:end], air.speed[start:end], between.slip[start : end + 1]
    warm, cool, drag = between.upper_heat[start:end], between.lower_heat[start:end], air.wall_drag[start:end]
    for cell in range(shares.size):
        share, speed, slip = shares[cell], speeds[cell], (slips[cell] + slips[cell + 1]) / 2
        above, below, touched = speed + (1 - share) * slip, speed - share * slip, contact(share)
        drag[cell] = tube.air_density * (
            touched * (1 - warm[cell]) * above * abs(above)
            + (1 - touched) * (1 - cool[cell]) * below * abs(below)
        )


@inner
def push_slip(
    upper: Layer,
    lower: Layer,
    between: Interface,
    air: Air,
    grid: Grid,
    height: float,
    fitted: Calibration,
    part: float,
    start: int,
    end: int,
) -> None:
    """Hydrostatic pressure and the gradient drive the slip. Friction and the speed of a wave hold it back."""
    shares, rises = upper.volume[start - 1 : end + 1], grid.rises[start - 1 : end + 1]
    above, below = upper.heat[start - 1 : end + 1], lower.heat[start - 1 : end + 1]
    slips, per_spacing = between.slip[start : end + 1], grid.per_spacing[start : end + 1]
    speeds, friction = air.face_speed[start : end + 1], part * fitted.slip_friction / height
    for face in range(slips.size):
        left, right = shares[face], shares[face + 1]
        warm = (above[face] + above[face + 1]) / (left + right + SLIVER)
        cool = (below[face] + below[face + 1]) / (2 - left - right + SLIVER)
        lighter = GRAVITY * min(max(warm - cool, 0.0), 1.0)
        mean_change = GRAVITY * (above[face + 1] + below[face + 1] - above[face] - below[face])
        force = lighter * (rises[face] + rises[face + 1]) - height * (mean_change + lighter * (right - left))
        slip = slips[face] + part * force * per_spacing[face] / 2
        slip /= 1 + friction * abs(slips[face])
        depth = min(2 * (left if slip > 0 else right), 1.0)
        wave = math.sqrt(lighter * height * depth)
        onward = max(speeds[face] if slip > 0 else -speeds[face], 0.0)
        most = fitted.slip_limit * wave + min(fitted.following * onward, wave)
        slips[face] = min(max(slip, -most), most)


@inner
def _slope(one: float, other: float) -> float:
    """Van Leer's monotonised central slope between two differences."""
    most = 2 * (max(min(one, other), 0.0) + min(max(one, other), 0.0))
    return min(max((one + other) / 2, min(most, 0.0)), max(most, 0.0))


@inner
def find_flows(
    upper: Layer,
    between: Interface,
    air: Air,
    grid: Grid,
    carriers: tuple[Carrier, Carrier],
    part: float,
    start: int,
    end: int,
) -> None:
    """Each layer flows out of its own upwind cell, so that neither can lose more than it holds."""
    shares, per_spacing = upper.volume[start - 2 : end + 2], grid.per_spacing[start : end + 1]
    graded = grid.graded[start : end + 1]
    slips, speeds = between.slip[start : end + 1], air.face_speed[start : end + 1]
    upper_flow, lower_flow = carriers[0].flow[start : end + 1], carriers[1].flow[start : end + 1]
    upper_courant, lower_courant = carriers[0].courant[start : end + 1], carriers[1].courant[start : end + 1]
    for face in range(slips.size):
        speed, slip, left, right = speeds[face], slips[face], shares[face + 1], shares[face + 2]
        # The interface slopes within a cell. Without that, the layer's nose would be as long as the grid is
        # coarse.
        rest = graded[face] * max(1 - (abs(speed) + abs(slip)) * part * per_spacing[face], 0.0) / 2
        jump = right - left
        left, right = (
            left + rest * _slope(left - shares[face], jump),
            right - rest * _slope(shares[face + 3] - right, jump),
        )
        upwind = left if speed > 0 else right
        above = left if speed + (1 - upwind) * slip > 0 else right
        below = 1 - (left if speed - upwind * slip > 0 else right)
        per_both = 1 / (above + below + SLIVER)
        upper_speed, lower_speed = (speed + below * slip) * per_both, (speed - above * slip) * per_both
        upper_flow[face], lower_flow[face] = above * upper_speed, below * lower_speed
        upper_courant[face] = min(abs(upper_speed) * part * per_spacing[face], 1.0)
        lower_courant[face] = min(abs(lower_speed) * part * per_spacing[face], 1.0)


@inner
def fastest_rate(between: Interface, air: Air, grid: Grid, height: float, start: int, end: int) -> float:
    slips, speeds = between.slip[start : end + 1], air.face_speed[start : end + 1]
    per_width, extraction = grid.per_width[start:end], air.extraction[start:end]
    heat, rates = between.upper_heat[start:end], air.terms[start:end]
    for cell in range(rates.size):
        forward = speeds[cell + 1] + abs(slips[cell + 1])
        backward = abs(slips[cell]) - speeds[cell]
        wave = math.sqrt(GRAVITY * height * heat[cell]) / 2
        speed = max(max(forward, backward), 0.0) + wave + extraction[cell] * (1 / FULL_CAPTURE)
        rates[cell] = speed * per_width[cell]
    return largest(rates)


@inner
def take_in(held: float, fluxes: Floats, cell: int, rate: float) -> float:
    """What a cell holds after these fluxes. `rate` is their duration over the cell's width."""
    after: float = max(held + (fluxes[cell] - fluxes[cell + 1]) * rate, 0.0)
    return after


@inner
def circulate(
    upper: Layer, between: Interface, grid: Grid, reach: float, part: float, start: int, end: int
) -> None:
    """Gas disperses along the upper layer, with a coefficient of `reach` times the slip.

    That keeps a back-layer warm, although its mean speed is nil.
    """
    shares, widths = upper.volume[start - 1 : end + 1], grid.widths[start - 1 : end + 1]
    heat, gas = upper.heat[start - 1 : end + 1], upper.gas[start - 1 : end + 1]
    slips, per_spacing = between.slip[start : end + 1], grid.per_spacing[start : end + 1]
    heat_flux, gas_flux = between.heat_flux[start : end + 1], between.gas_flux[start : end + 1]
    fastest = 0.5 / part
    for face in range(slips.size):
        left, right = shares[face], shares[face + 1]
        speed = min(
            reach * abs(slips[face]) * per_spacing[face], min(widths[face], widths[face + 1]) * fastest
        )
        swap = speed / (max(left, right) + SLIVER)  # the thinner layer's volume, over both volumes
        heat_flux[face] = swap * (heat[face] * right - heat[face + 1] * left)
        gas_flux[face] = swap * (gas[face] * right - gas[face + 1] * left)
    heat, gas, per_width = upper.heat[start:end], upper.gas[start:end], grid.per_width[start:end]
    for cell in range(heat.size):
        heat[cell] = take_in(heat[cell], heat_flux, cell, part * per_width[cell])
        gas[cell] = take_in(gas[cell], gas_flux, cell, part * per_width[cell])
