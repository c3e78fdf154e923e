"""The constants that are fitted to fire tests. `python -m validation.calibration` repeats the fit."""

from __future__ import annotations

from typing import NamedTuple


class Calibration(NamedTuple):
    absorption: float  # the share of the smoke's extinction that acts on heat radiation
    slip_friction: float  # between the layers
    slip_limit: float  # the largest slip, over the speed of a gravity wave
    following: float  # how much more it may be downwind, over the mean speed
    damping: float  # how strongly the Richardson number holds back the mixing of the layers
    shear: float  # the weight of the slip in the speed that mixes the layers, against the mean speed
    wake: float  # the share of the air that passes the fire which its layers swap there
    circulation: float  # the dispersion along the upper layer, over the slip times the height
    plume: float  # the air that the plume lifts, over Heskestad's figure for a free plume


CALIBRATED = Calibration(
    absorption=0.0015,
    slip_friction=0.026,
    slip_limit=0.79,
    following=2.8,
    damping=41.0,
    shear=0.19,
    wake=0.12,
    circulation=0.36,
    plume=2.4,
)
