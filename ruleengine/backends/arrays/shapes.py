"""What the tunnels of one plan have in common, and the inputs in which they may differ."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import field

from ruleengine.backends.arrays.arithmetic import LARGEST
from ruleengine.common.immutable import slotted
from ruleengine.graph.adjustments import Adjustments
from ruleengine.language.program import Key
from ruleengine.tunnel.description import Slot, Tunnel
from ruleengine.tunnel.fields import TUBES, Field

Input = Slot | str  # a field, or the name of a value that is on trial


def shapes_the_tunnel(described: Field) -> bool:
    return described.type in ("choice", "list") or described.name == TUBES


def range_of(described: Field) -> tuple[float, float]:
    """Of a field that is not a choice."""
    if described.type == "yes-no":
        return 0.0, 1.0
    low, high = described.limits
    return max(low, -LARGEST), math.inf if described.may_be_none else min(high, LARGEST)


class MustAgree(Exception):
    """The rows of a plan must have one value of this field, or all lack it."""

    def __init__(self, slot: Slot) -> None:
        self.slot = slot


@slotted
class Shape:
    """Of `tunnel`, only the choices, the lists and the number of tubes are fixed."""

    tunnel: Tunnel
    adjustments: Adjustments
    wanted: tuple[Key, ...]
    varying: Mapping[Slot, bool] = field(default_factory=dict)  # further fields, and whether each has gaps
    trial_ranges: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    with_causes: bool = False
    is_for_arrays: bool = False
    ranges: Mapping[Slot, tuple[float, float]] = field(default_factory=dict)  # narrower than the limits
    longest_count: int = 0  # a sequence is written out to so many steps

    def key(self) -> Hashable:
        entries, adjustments = self.tunnel.entries, self.adjustments
        shaping = [repr(entry.value) for entry in entries.values() if shapes_the_tunnel(entry.field)]
        trials = [
            (name, each.is_factor, self.trial_ranges[name]) for name, each in adjustments.trials.items()
        ]
        return (
            (tuple(entries), tuple(shaping), self.tunnel.events, self.wanted),
            (adjustments.signature, tuple(adjustments.readings.items()), tuple(trials)),
            (tuple(self.varying.items()), tuple(self.ranges.items())),
            (self.with_causes, self.is_for_arrays, self.longest_count),
        )
