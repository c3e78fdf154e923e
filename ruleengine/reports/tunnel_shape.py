"""What a sketch of a tunnel shows, from its shared fields."""

import math
from itertools import accumulate
from typing import Any, NamedTuple

from ruleengine.backends.trace.assessment import decoded
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.common.messages import Message, amount, rule_text, say
from ruleengine.common.numbers import rounded
from ruleengine.graph.addresses import Address
from ruleengine.graph.lowering import Place
from ruleengine.tunnel.fields import TUBE

MOST_EXITS = 100
FAN_PLACES = (0.12, 0.88)  # A tunnel file does not say where the fans are.


class TubeShape(NamedTuple):
    number: int
    length: float
    lanes: int
    directions: tuple[int, ...]  # of its traffic: 1 is away from the first portal
    exits: list[float]  # their distances from the first portal
    ventilation: str  # It is empty if there are no fans.

    @property
    def has_jet_fans(self) -> bool:
        return self.ventilation == "longitudinal"

    @property
    def exits_label(self) -> Message:
        return say("Emergency exit, every {spacing}", spacing=amount(rounded(self.exits[0], 4), "m"))

    @property
    def ventilation_label(self) -> Message:
        return say("Ventilation: {system}", system=rule_text(self.ventilation))


class TunnelShape(NamedTuple):
    tubes: list[TubeShape]
    sections: list[tuple[float, float]]  # of the first tube: length and gradient; empty if unknown

    @property
    def length(self) -> float:
        return max(tube.length for tube in self.tubes)

    @property
    def profile(self) -> tuple[list[float], list[float]]:
        """The distance and the rise at each end of a section."""
        rises = (length * gradient / 100 for length, gradient in self.sections)
        return [0.0, *accumulate(length for length, _ in self.sections)], [0.0, *accumulate(rises)]


def shape_of(calculation: Calculation) -> TunnelShape | None:
    """None until the number of tubes and their lengths are known."""
    tubes = [_tube(calculation, int(tube)) for tube in calculation.members(TUBE, Place(None, {})) or ()]
    if not (tubes and all(tubes)):
        return None
    columns = (_values(calculation, name, 1) for name in ("section_length", "section_gradient"))
    sections = list(zip(*columns, strict=False))
    is_known = all(isinstance(part, float) for section in sections for part in section)
    return TunnelShape([tube for tube in tubes if tube], sections if is_known else [])


def _values(calculation: Calculation, name: str, tube: int) -> list[Any]:
    if (definition := calculation.program.definitions.get(name)) is None:
        return []
    keys = calculation.keys_at(Address(None, definition, {TUBE: tube}))
    return [decoded(calculation.program, node) for node in calculation.settle(keys)]


def _tube(calculation: Calculation, number: int) -> TubeShape | None:
    length, lanes, traffic, spacing, ventilation = (
        next(iter(_values(calculation, name, number)), None)
        for name in ("length", "lanes_per_tube", "traffic", "exit_spacing", "ventilation")
    )
    if not (isinstance(length, float) and length > 0):
        return None
    exits = []
    if isinstance(spacing, float) and length / MOST_EXITS < spacing < length:
        exits = [spacing * step for step in range(1, math.ceil(length / spacing - 1e-9))]
    return TubeShape(
        number,
        length,
        round(lanes) if isinstance(lanes, float) else 0,
        (1, -1) if traffic == "two-way" else (1 if number % 2 else -1,),
        exits,
        ventilation if isinstance(ventilation, str) and ventilation != "natural" else "",
    )
