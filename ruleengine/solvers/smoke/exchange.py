"""What enters and leaves a layer within a cell: the plume, the mixing and the ventilation."""

from __future__ import annotations

import math

from ..air.case import Source, Tube
from ..air.grid import Grid
from ..air.state import Air, Layer
from ..air.walls import SLIVER
from ..arrays import TINY
from ..compiling import inner
from ..constants import GRAVITY
from .calibration import Calibration
from .interface import FULL_CAPTURE, Interface
from .transport import expansion, oxygen_seconds

# These four are our judgement. The fire tests that the other constants are fitted to cannot decide them.
FREE_MIXING = 0.05  # the speed of exchange between layers of equal density, over the speed of the flow
JET_ENTRAINMENT = 4.0  # the volume that a jet fan mixes, over the volume that it blows
WALL_STIRRING = 0.055  # the drag of the tested tube for each height of its length, to weigh vehicles against
THIN_LAYER = 0.05  # of the cross-section


@inner
def find_mixing(
    upper: Layer,
    between: Interface,
    air: Air,
    grid: Grid,
    height: float,
    fitted: Calibration,
    start: int,
    end: int,
) -> None:
    """Flow, vehicles and jets mix the layers, and their difference in density resists the first two."""
    shares, speeds, slips = upper.volume[start:end], air.speed[start:end], between.slip[start : end + 1]
    per_widths, stirring, jets = grid.per_width[start:end], air.stirring[start:end], air.jets[start:end]
    warm, cool = between.upper_heat[start:end], between.lower_heat[start:end]
    rising, sinking = between.rising[start:end], between.sinking[start:end]
    for cell in range(shares.size):
        speed, slip, per_width = speeds[cell], (slips[cell] + slips[cell + 1]) / 2, per_widths[cell]
        pace = abs(speed) + fitted.shear * abs(slip)
        squared = pace * pace + stirring[cell] * per_width * (height / WALL_STIRRING)
        stability = GRAVITY * max(warm[cell] - cool[cell], 0.0) * height
        by_flow = (
            FREE_MIXING
            / height
            * math.sqrt(squared)
            * squared
            / (squared + fitted.damping * stability + TINY)
        )
        # The faster layer wears away the slower one.
        above, below = abs(speed + (1 - shares[cell]) * slip), abs(speed - shares[cell] * slip)
        lead, by_jets = (above - below) / (above + below + TINY), JET_ENTRAINMENT * jets[cell] * per_width
        rising[cell], sinking[cell] = (1 + lead) * by_flow + by_jets, (1 - lead) * by_flow + by_jets
    entering, leaving = air.face_speed[grid.zone], air.face_speed[grid.zone + 1]
    through = max(min(entering, leaving), 0.0) - min(max(entering, leaving), 0.0)
    between.rising[grid.zone] += fitted.wake * through / grid.widths[grid.zone]
    between.sinking[grid.zone] += fitted.wake * through / grid.widths[grid.zone]


@inner
def mix(upper: Layer, lower: Layer, between: Interface, part: float, start: int, end: int) -> None:
    """Each layer takes in some of the other. Together they fill the cell."""
    shares, rests = upper.volume[start:end], lower.volume[start:end]
    rising, sinking = between.rising[start:end], between.sinking[start:end]
    warm, cool, all_gas = upper.heat[start:end], lower.heat[start:end], between.all_gas[start:end]
    above, below = upper.gas[start:end], lower.gas[start:end]
    for cell in range(shares.size):
        share = shares[cell] / (shares[cell] + rests[cell] + TINY)
        # A thin layer lies in patches, and so offers less of a surface.
        meeting = part * min(share * (1 - share) * (1 / THIN_LAYER), 1.0)
        up, down = rising[cell] * meeting, sinking[cell] * meeting
        risen, sunk = min(up / max(1 - share, TINY), 0.5), min(down / (share + TINY), 0.5)
        share += risen * (1 - share) - sunk * share
        shares[cell], rests[cell], all_gas[cell] = share, 1 - share, above[cell] + below[cell]
        warm[cell], cool[cell] = _exchange(warm[cell], cool[cell], risen, sunk)
        above[cell], below[cell] = _exchange(above[cell], below[cell], risen, sunk)


@inner
def _exchange(above: float, below: float, risen: float, sunk: float) -> tuple[float, float]:
    moved = risen * below - sunk * above
    return above + moved, below - moved


@inner
def ventilate(upper: Layer, lower: Layer, air: Air, grid: Grid, part: float, start: int, end: int) -> None:
    """Dampers in the ceiling draw from the upper layer, and fresh air enters the lower one."""
    for cell in range(start, end):
        per_width = part * grid.per_width[cell]
        if air.extraction[cell] > 0:
            drawn, capture = air.extraction[cell] * per_width, min(upper.volume[cell] / FULL_CAPTURE, 1.0)
            for layer, volume in ((upper, drawn * capture), (lower, drawn * (1 - capture))):
                kept = max(1 - volume / (layer.volume[cell] + SLIVER), 0.0)
                layer.volume[cell] *= kept
                layer.heat[cell] *= kept
                layer.gas[cell] *= kept
        lower.volume[cell] += air.supply[cell] * per_width


@inner
def burn(
    upper: Layer,
    lower: Layer,
    grid: Grid,
    tube: Tube,
    source: Source,
    plume: float,
    burning: float,
    part: float,
) -> float:
    """The plume lifts air into the upper layer, and the fire burns in that air. Return what has burnt."""
    zone, length = grid.zone, grid.widths[grid.zone]
    kilowatts, rise = source.heat * burning / 1000, tube.height * min(lower.volume[zone], 1.0)
    kilograms = plume * (0.071 * (kilowatts * rise**5) ** (1 / 3) + 0.0018 * kilowatts) * part
    held = tube.air_density * max(lower.volume[zone] - lower.heat[zone], 0.0) * tube.area * length
    lifted = min(kilograms / (held + TINY), 1.0)
    for below, above in ((lower.volume, upper.volume), (lower.heat, upper.heat), (lower.gas, upper.gas)):
        above[zone] += lifted * below[zone]
        below[zone] *= 1 - lifted
    left = oxygen_seconds(tube, source, upper.volume[zone] - upper.heat[zone], upper.gas[zone], length)
    seconds = min(burning * part, left)
    upper.volume[zone] += seconds * expansion(tube, source) / length
    upper.heat[zone] += seconds * expansion(tube, source) / length
    upper.gas[zone] += seconds / (tube.area * length)
    return seconds
