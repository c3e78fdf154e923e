"""The arrays that a run changes as it goes. Each has a value for every cell, or for every face."""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import Floats


class Air(NamedTuple):
    """The gas as one column, and what acts on it."""

    face_speed: Floats
    speed: Floats
    density: Floats
    growth: Floats  # m/s by which the cell speeds up the flow, through heat, supply and extraction
    extraction: Floats  # m/s, the extracted flow over the tube's area
    supply: Floats
    wall_drag: Floats  # density times speed times its size, as the wall feels them
    stirring: Floats  # m²/s², the vehicles' drag on the cell over its density
    jets: Floats  # m/s, the flow through the running jet fans over the tube's area
    terms: Floats  # room for what a loop sums or compares
    other_terms: Floats


class Layer(NamedTuple):
    """What one layer holds, for each cubic metre of the tube. Mixed smoke is one layer of volume 1."""

    volume: Floats
    heat: Floats  # volume times (1 - density / cold density), which is proportional to the heat
    gas: Floats  # kg/m³ of a gas whose release peaks at 1 kg/s
    cooling: Floats  # the share of its heat that goes to the wall in a second
    wall_rise: Floats  # K
    absorbed: Floats  # by the wall so far, in the measure of `heat`
