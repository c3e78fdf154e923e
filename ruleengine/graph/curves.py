"""F-N curves: F is the yearly frequency of events with N or more victims.

The events of a curve travel as one flat list: a frequency, the victims and a scenario, then the next event.
"""

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from ruleengine.common.numbers import NOISE, is_close
from ruleengine.language.primitives import Primitive
from ruleengine.tunnel.description import Event

# "E4", "4", "Scenario 4" and "E04 Pool fire" all name the fourth. "Fire 4 MW" and "E4.5" do not.
_NUMBERED = re.compile(r"(?:(?:e?scen\w*?|[a-z]{1,2})\.?[ _-]*)?(?:[a-z])?0*(\d+)(?![\d.,]*\d| ?[km]?w\b)")


def events_in(items: Sequence[Any]) -> list[Event]:
    return list(map(Event, items[::3], items[1::3], items[2::3]))


def steps_of(events: Iterable[Event]) -> list[list[float]]:
    """Pairs of N and F, with N rising. F holds from just above the N before it, up to its own."""
    steps: list[list[float]] = []
    frequency = 0.0
    for event in sorted(events, key=lambda event: -event.victims):
        if event.victims > 0 and event.frequency > 0:
            frequency += event.frequency
            if steps and is_close(steps[-1][0], event.victims):
                steps[-1][1] = frequency
            else:
                steps.append([event.victims, frequency])
    return steps[::-1]


def scenario_label(text: str) -> str:
    plain = text.strip().casefold()
    numbered = _NUMBERED.match(plain)
    return numbered[1] if numbered else plain


def _area(items: Sequence[Any]) -> float:
    area = math.fsum(event.frequency * event.victims for event in events_in(items))
    return area if math.isfinite(area) else math.nan


def _step_count(items: Sequence[Any]) -> float:
    return len(steps_of(events_in(items))) + 0 * _area(items)  # an endless event leaves no curve


def _highest_ratio(
    items: Sequence[Any], coefficient: float, exponent: float, least: float, greatest: float
) -> float:
    """Along a step the line only falls, so the curve comes closest at the step's last N within the range."""
    ratios = (
        frequency * min(victims, greatest) ** exponent / coefficient
        for victims, frequency in steps_of(events_in(items))
        if victims > least or is_close(victims, least)
    )
    return float(max(ratios, default=0))


def _sorted(np: Any, items: Sequence[Any]) -> tuple[Any, Any]:
    """One row for each event, with the most victims first. An event that adds no step has no victims."""
    numbers = np.array(np.broadcast_arrays(0.0, 0.0, *items[::3], *items[1::3]), dtype=float)
    frequencies, victims = (np.concatenate([numbers[:1], half]) for half in np.split(numbers[2:], 2))
    victims = np.where(frequencies > 0, victims, 0.0)
    order = np.argsort(-victims, axis=0, kind="stable")
    return np.take_along_axis(frequencies, order, 0), np.take_along_axis(victims, order, 0)


def _areas(np: Any, items: Sequence[Any]) -> Any:
    area = np.multiply(*_sorted(np, items)).sum(axis=0)
    return np.where(np.isfinite(area), area, np.nan)


def _step_counts(np: Any, items: Sequence[Any]) -> Any:
    victims = _sorted(np, items)[1]
    return (victims[1:] < victims[:-1] * (1 - NOISE)).sum(axis=0) + 0 * _areas(np, items)


def _highest_ratios(
    np: Any, items: Sequence[Any], coefficient: Any, exponent: Any, least: Any, greatest: Any
) -> Any:
    frequencies, victims = (part.reshape(len(part), -1) for part in _sorted(np, items))
    ratios = frequencies.cumsum(axis=0) * np.minimum(victims, greatest) ** exponent / coefficient
    return np.where((victims > 0) & (victims >= least * (1 - NOISE)), ratios, 0.0).max(axis=0)


AREA = Primitive("curve_area", "operator", _area, _areas)
STEP_COUNT = Primitive("curve_steps", "operator", _step_count, _step_counts)
HIGHEST_RATIO = Primitive("curve_ratio", "operator", _highest_ratio, _highest_ratios, arity=5)
