"""The tunnel's sketch as plain coordinates. matplotlib is too slow to draw it at each keystroke."""

from itertools import pairwise
from typing import NamedTuple

from ruleengine.common.numbers import rounded
from ruleengine.reports.translation.translator import Translator
from ruleengine.reports.tunnel_shape import FAN_PLACES, TubeShape, TunnelShape

LEFT, WIDTH = 30.0, 380.0
ROAD_LEVEL, PLAN_TOP = 66.0, 112.0  # of the side view, and of the view from above
MOST_RISE, RISE_PER_PERCENT = 38.0, 6.0  # A gradient is drawn far steeper than it is.
LANE, TUBE_GAP = 11.0, 14.0


class DrawnTube(NamedTuple):
    shape: TubeShape
    top: float
    width: float
    height: float
    lane_lines: list[float]
    arrows: list[tuple[float, int]]  # each with its level and its direction
    exits: list[float]
    exit_level: float
    fans: list[float]


class Sketch(NamedTuple):
    height: float
    road: list[tuple[float, float]]
    gradients: list[tuple[float, float, str]]
    tubes: list[DrawnTube]
    length: str
    exits: list[str]  # This and the next are the legend.
    ventilation: dict[str, bool]  # whether it has jet fans

    @property
    def description(self) -> str:
        return "; ".join(
            [self.length, *(text for *_, text in self.gradients), *self.exits, *self.ventilation]
        )


def sketch_of(shape: TunnelShape, translate: Translator) -> Sketch:
    places, rises = shape.profile if shape.sections else ([0.0, shape.length], [0.0, 0.0])
    span, middle = max(rises) - min(rises), (max(rises) + min(rises)) / 2
    scale = min(RISE_PER_PERCENT * 100 / shape.length, MOST_RISE / span) if span else 0
    road = [
        (LEFT + WIDTH * place / shape.length, ROAD_LEVEL - scale * (rise - middle))
        for place, rise in zip(places, rises, strict=True)
    ]
    gradients = [
        ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2 - 11, translate.quantity(rounded(gradient, 3), "%"))
        for (start, end), (length, gradient) in zip(pairwise(road), shape.sections, strict=False)
        if length > shape.length / 8  # A label would not fit on a shorter section.
    ]
    tubes: list[DrawnTube] = []
    for tube in shape.tubes:
        tubes.append(
            _drawn(tube, tubes[-1].top + tubes[-1].height + TUBE_GAP if tubes else PLAN_TOP, shape.length)
        )
    return Sketch(
        tubes[-1].top + tubes[-1].height + 40,
        road,
        gradients,
        tubes,
        translate.quantity(rounded(shape.length), "m"),
        list(dict.fromkeys(translate(tube.exits_label) for tube in shape.tubes if tube.exits)),
        {translate(tube.ventilation_label): tube.has_jet_fans for tube in shape.tubes if tube.ventilation},
    )


def _drawn(tube: TubeShape, top: float, longest: float) -> DrawnTube:
    lanes = max(tube.lanes, len(tube.directions))
    lane = max(LANE, 2 * LANE / lanes)
    height, width = lanes * lane, WIDTH * tube.length / longest
    ways = [tube.directions[-1 if 2 * position < lanes - 1 else 0] for position in range(lanes)]
    return DrawnTube(
        tube,
        top,
        width,
        height,
        [top + lane * position for position in range(1, tube.lanes)],
        [(top + lane * (position + 0.5), way) for position, way in enumerate(ways)],
        [LEFT + WIDTH * place / longest for place in tube.exits],
        top + height if tube.number % 2 else top - TUBE_GAP / 2,
        [LEFT + width * share for share in FAN_PLACES] if tube.ventilation else [],
    )
