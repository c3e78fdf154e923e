"""The state between the two layers, and the gas at a given height."""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import TINY, Floats
from ..compiling import clamp, compiled

FULL_CAPTURE = 0.4  # dampers draw smoke alone from a layer of this share, and more air from a thinner one


class Interface(NamedTuple):
    """What passes between the layers, and room for the work on them."""

    slip: Floats  # this and the next two are of each face
    heat_flux: Floats  # of the circulation
    gas_flux: Floats
    rising: Floats  # the share of the cell's volume that the upper layer takes from the lower in a second
    sinking: Floats  # and the other way
    all_gas: Floats
    upper_heat: Floats  # this and the next three are for each cubic metre of the layer itself
    upper_gas: Floats
    lower_heat: Floats
    lower_gas: Floats


@compiled
def upper_weight(share: float, level: float) -> float:
    """How much of the gas at this share of the height is the upper layer's."""
    # One layer passes evenly into the other, over the depth of the thinner one on each side of the interface.
    width = 2 * min(share, 1 - share)
    return clamp(0.5 + (level - (1 - share)) / (width + TINY), 0.0, 1.0)
