"""Critical velocity and back-layering by Li, Lei and Ingason, Fire Safety Journal 45 (2010).

The mixed model has no back-layer. These correlations say where its clean air upwind cannot be trusted.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import TINY, Floats
from ..constants import AIR_SPECIFIC_HEAT, GRAVITY
from .case import Tube


def critical_velocity(tube: Tube, heat_release: Floats | float) -> Floats:
    """In a level tube. The heat release is the whole of it, in W."""
    wave = math.sqrt(GRAVITY * tube.height)
    heat = heat_release / (
        tube.air_density * AIR_SPECIFIC_HEAT * tube.air_temperature * wave * tube.height**2
    )
    speed: Floats = wave * np.minimum(0.81 * np.cbrt(heat), 0.43)
    return speed


def backlayer_lengths(tube: Tube, heat_release: Floats, towards_fire: Floats, step: float) -> Floats:
    """The layer's length on each side at each time, given the air's speed towards the fire as (side, time).

    The correlation is for steady flow, so the layer grows no faster than the critical velocity exceeds the
    air's.
    """
    critical, speed = critical_velocity(tube, heat_release), np.maximum(towards_fire, 1e-6)
    is_upwind = towards_fire >= towards_fire[::-1] - 1e-9
    steady = is_upwind * 18.5 * tube.height * np.log(np.maximum(critical / (speed + TINY), 1.0))
    advance = np.cumsum(np.maximum(critical - speed, 0.0) * step, axis=1)
    lengths: Floats = advance + np.minimum(np.minimum.accumulate(steady - advance, axis=1), 0.0)
    return lengths
