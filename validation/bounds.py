"""What each smoke model gives on the fire tests, and the bounds that were set for it before the runs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from statistics import fmean, median
from typing import NamedTuple

from . import fire_tests as tests
from . import replicas
from .fire_tests import FireTest
from .page import Comparison
from .replicas import Profiles, Setup

LONGITUDINAL = (*tests.NATURAL, *tests.WITH_FANS)


class Finding(NamedTuple):
    text: str
    is_met: bool


class Bound(NamedTuple):
    quantity: str
    demand: str
    find: Callable[[str], Finding]  # takes the smoke model


@cache
def profiles(test: FireTest, model: str) -> Profiles:
    return replicas.cstb(Setup(model)) if test == tests.CSTB else replicas.profiles(test, Setup(model))


@cache
def flow(test: FireTest, model: str) -> Comparison:
    return replicas.flow(test, Setup(model))


@cache
def arrivals(model: str) -> list[Comparison]:
    return [each for test in tests.NATURAL for each in replicas.arrivals(test, Setup(model))]


@cache
def critical_velocities(model: str) -> dict[str, list[Comparison]]:
    return {
        name: [
            Comparison(name, replicas.critical_velocity(tunnel["diameter"], kilowatts, Setup(model)), speed)
            for kilowatts, speed in zip(tests.WU_BAKAR_KILOWATTS, tunnel["speeds"], strict=True)
        ]
        for name, tunnel in tests.measurements()["Wu and Bakar"].items()
    }


def span(found: Sequence[Comparison]) -> str:
    return f"{min(each.ratio for each in found):.2f} to {max(each.ratio for each in found):.2f}"


def _within(found: Sequence[Comparison], factor: float) -> int:
    return sum(1 / factor <= each.ratio <= factor for each in found)


def _rises(model: str, quantity: str, among: Sequence[FireTest] = LONGITUDINAL) -> list[Comparison]:
    return [each for test in among for each in getattr(profiles(test, model), quantity)]


def _cold_flow(model: str) -> Finding:
    found = [replicas.cold_flow(*each) for each in tests.COLD_FLOWS]
    return Finding(span(found), all(abs(each.ratio - 1) <= 0.06 for each in found))


def _flow_with_fans(model: str) -> Finding:
    found = [flow(test, model) for test in tests.WITH_FANS]
    bias = fmean(each.ratio for each in found)
    is_met = all(abs(each.ratio - 1) <= 0.25 for each in found) and abs(bias - 1) <= 0.15
    return Finding(f"{span(found)}, mean {bias:.2f}", is_met)


def _natural_inflow(model: str) -> Finding:
    found = [flow(test, model) for test in tests.NATURAL]
    return Finding(" and ".join(f"{each.ratio:.2f}" for each in found), _within(found, 1.5) == len(found))


def _mean_rise(model: str) -> Finding:
    found = _rises(model, "mean")
    count, middle = _within(found, 1.5), median(each.ratio for each in found)
    return Finding(
        f"{count} of {len(found)}, median {middle:.2f}", count >= 0.9 * len(found) and 0.8 <= middle <= 1.2
    )


def _ceiling_rise(model: str) -> Finding:
    found = _rises(model, "ceiling")
    return Finding(
        f"{_within(found, 1.5)} of {len(found)}; {span(found)}", _within(found, 1.5) >= 0.75 * len(found)
    )


def _head_rise(model: str) -> Finding:
    found = _rises(model, "head")
    is_met = _within(found, 1.5) >= 0.6 * len(found) and min(each.ratio for each in found) >= 0.4
    return Finding(f"{_within(found, 1.5)} of {len(found)}; {span(found)}", is_met)


def _front(model: str) -> Finding:
    found = arrivals(model)
    count = sum(abs(each.ours - each.reference) <= max(0.3 * each.reference, 45) for each in found)
    return Finding(f"{count} of {len(found)}", count == len(found))


def _backlayer(model: str) -> Finding:
    found = [replicas.backlayer(test, profiles(test, model).warm_stretch) for test in LONGITUDINAL]
    count = sum(low - 30 <= ours <= high + 30 for ours, low, high in found)
    return Finding(f"{count} of {len(found)}", count >= 0.7 * len(found))


def _critical_velocity(model: str) -> Finding:
    if model == "mixed":
        return Finding("It has none", False)
    found = [each for tunnel in critical_velocities(model).values() for each in tunnel]
    count = sum(abs(each.ratio - 1) <= 0.25 for each in found)
    return Finding(f"{count} of {len(found)}; {span(found)}", count == len(found))


def _transverse_rise(model: str) -> Finding:
    found = _rises(model, "mean", tests.TRANSVERSE[1:])
    return Finding(f"{_within(found, 2)} of {len(found)}; {span(found)}", _within(found, 2) == len(found))


def _transverse_extent(model: str) -> Finding:
    blind = tests.TRANSVERSE[1:]
    ends = [off for test in blind for off in replicas.stations_off(test, profiles(test, model).warm_stretch)]
    return Finding(", ".join(f"{off:+d}" for off in ends), max(map(abs, ends)) <= 1)


def _small_scale(model: str) -> Finding:
    found = profiles(tests.CSTB, model)
    text = f"mean {span(found.mean)}; ceiling {span(found.ceiling)}; head {span(found.head)}"
    every = [*found.mean, *found.ceiling, *found.head]
    return Finding(text, _within(every, 1.5) == len(every))


SEEN = (
    Bound("Flow without a fire", "All within 6 %", _cold_flow),
    Bound("Flow past a fire, with fans", "All within 25 %, and their mean within 15 %", _flow_with_fans),
    Bound("Inflow without fans", "Both within a factor of 1.5", _natural_inflow),
    Bound("Mean rise of temperature", "90 % within a factor of 1.5; median 0.8 to 1.2", _mean_rise),
    Bound("Rise at the ceiling", "75 % within a factor of 1.5", _ceiling_rise),
    Bound("Rise at 1.6 m", "60 % within a factor of 1.5, and none under 0.4", _head_rise),
    Bound("Arrival of the front", "All within 30 %, or 45 s if that is more", _front),
    Bound("Length of the back-layer", "70 % within 30 m of the probes that bracket it", _backlayer),
)
BLIND = (
    Bound("Critical velocity, Wu and Bakar", "All within 25 %", _critical_velocity),
    Bound("Transverse tests, mean rise", "All within a factor of 2", _transverse_rise),
    Bound("Transverse tests, ends of the warm layer", "All within 1 station", _transverse_extent),
    Bound("CSTB test 2, rises", "All within a factor of 1.5", _small_scale),
)
