"""Which of some given escape paths meet smoke too dark to walk in, for a batch of scenarios."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import chain

import numpy as np

from ..air.case import FlowCase
from ..arrays import Floats
from ..checks import LONGEST_SERIES, check
from ..constants import CO2_MOLAR_MASS
from ..contract import Progress, Scenario, SolverError, Value
from ..smoke.conditions import fraction_per_kelvin
from ..smoke.store import flow_of
from .batches import Outputs, run_batch, worse_of
from .case import fire_cases
from .obscuration import Obscuration, obscuration_of
from .path_parameters import AIRFLOW, PATHS, SIGHT, UNUSED

SLACK = 1e-6  # in metres or seconds, for the rounding in a caller's formulas
_NOT_AIRFLOW = frozenset({*SIGHT, *PATHS})


@dataclass(frozen=True)
class Question:
    flow: FlowCase
    sight: dict[str, float]
    is_after: bool
    people: Floats
    times: Floats  # (path, corner)
    distances: Floats  # from the fire, in the same form


def run(scenarios: Sequence[Scenario], progress: Progress | None = None, threads: int = 1) -> list[Outputs]:
    return run_batch(scenarios, progress, threads, questions_of, lambda each: each.flow, _solve, "caught")


def history(scenario: Scenario) -> Obscuration:
    question = questions_of(worse_of(scenario, run, "caught"))[0]
    return obscuration_of(flow_of(question.flow), question.is_after)


def questions_of(scenario: Scenario) -> list[Question]:
    sight = check({name: value for name, value in scenario.items() if name in SIGHT}, SIGHT)
    rest = tuple([item for item in scenario.items() if item[0] not in _NOT_AIRFLOW])
    # Rules ask many questions of one airflow, and pass tuples.
    airflows = _airflows.__wrapped__ if list in map(type, scenario.values()) else _airflows
    flows = airflows(rest, sight.numbers["extinction_per_co2"])
    flow, is_after = flows[0], sight.choices["side"] == "after"
    room = flow.tube.length - flow.source.position if is_after else flow.source.position
    for name in ("exit_distance", "watched_distance"):
        if sight.numbers[name] > room + SLACK:
            raise SolverError(name, f"{sight.numbers[name]:g} m lies beyond the portal at {room:g} m")

    columns = tuple([tuple(_column(name, scenario.get(name))) for name in PATHS])
    paths = _paths if set(map(type, chain(*columns))) <= {float} else _paths.__wrapped__
    corners = paths(columns, sight.numbers["exit_distance"])
    return [Question(flow, sight.numbers, is_after, *corners) for flow in flows]


@lru_cache(maxsize=256)
def _paths(columns: tuple[tuple[float, ...], ...], reach: float) -> tuple[Floats, Floats, Floats]:
    """The people, times and distances. A queue may be empty, or longer than other series may be."""
    given = dict(zip(PATHS, columns, strict=True))
    for first in range(0, max(map(len, columns)), LONGEST_SERIES):
        check({name: column[first : first + LONGEST_SERIES] for name, column in given.items()}, PATHS)
    paths = {name: np.array(column, dtype=np.float64) for name, column in given.items()}
    start, turn = paths["start_distances"], paths["turn_distances"]
    times = np.stack([paths[f"{corner}_times"] for corner in ("arrival", "departure", "turn", "exit")], 1)
    if (np.diff(times) < -SLACK).any():
        raise SolverError("exit_times", "a path must arrive, depart, turn and exit in that order")
    if (start > reach + SLACK).any() or (turn > start + SLACK).any():
        raise SolverError("start_distances", "a path must start between fire and exit, and head for the exit")
    distances = reach - np.stack([start, start, turn, np.zeros_like(start)], 1)
    return paths["path_people"], times, distances


@lru_cache(maxsize=1024)
def _airflows(parameters: tuple[tuple[str, Value], ...], extinction_per_co2: float) -> list[FlowCase]:
    given = check(dict(parameters), AIRFLOW)
    nobody = {"vehicle_occupancies": (0.0,) * len(given.series["vehicle_shares"])}
    flows = [case.flow for case in fire_cases(dict(parameters) | UNUSED | nobody)]
    obscuration = extinction_per_co2 * fraction_per_kelvin(
        flows[0].tube, given.numbers["co2_rate"], CO2_MOLAR_MASS
    )
    return [flow._replace(source=flow.source._replace(obscuration=obscuration)) for flow in flows]


def _column(name: str, value: object) -> Sequence[float]:
    if isinstance(value, str) or not isinstance(value, Sequence):
        raise SolverError(name, f"must be a list of numbers, not {value!r}")
    return value


def _solve(airflow: FlowCase, questions: list[Question]) -> Iterator[Outputs]:
    flow = flow_of(airflow)
    guard, side_of = flow.guard, cache(partial(obscuration_of, flow))
    for question in questions:
        side, critical = side_of(question.is_after), question.sight["critical_extinction"]
        caught, is_under = side.along(question.times, question.distances, critical)
        is_inside = question.times[:, -1] > side.times[-1] + SLACK
        first, last = side.span_above(critical, question.sight["watched_distance"])
        yield guard | {
            "caught": float(question.people[caught].sum()),
            "undecided": float(question.people[is_inside & ~caught].sum()),
            "people_under_backlayer": float(question.people[is_under].sum()),
            "first_smoke": first,
            "last_smoke": last,
        }
