"""What a solver declares to the rules that call it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

Value = float | str | Sequence[float]
Scenario = Mapping[str, Value]
Progress = Callable[[float], None]
HAZARDS = "hazards"  # the key under which a scenario may hold the table of a three-dimensional run


class SolverError(Exception):
    """Impossible input, or a run whose result cannot be trusted."""

    def __init__(self, parameter: str, cause: str, scenario: int | None = None) -> None:
        super().__init__(parameter, cause, scenario)
        self.parameter = parameter
        self.cause = cause
        self.scenario = scenario  # its index in the batch

    def __str__(self) -> str:
        return f"{self.parameter}: {self.cause}"


@dataclass(frozen=True)
class Parameter:
    """An input or an output. Those that share a `series` are tuples of one length."""

    title: str
    unit: str
    series: str | None = None
    choices: tuple[str, ...] | None = None
    least: float = -math.inf
    most: float = math.inf
    positive: bool = False
    infinite: bool = False  # whether infinity has a meaning, which the title then gives
    absent: float | str | None = None  # what rules get that do not name it; None if they must


class Run(Protocol):
    def __call__(
        self, scenarios: Sequence[Scenario], progress: Progress | None = None, threads: int = 1
    ) -> list[dict[str, float]]: ...


@dataclass(frozen=True)
class Solver:
    title: str
    limits: str
    parameters: dict[str, Parameter]
    outputs: dict[str, Parameter]
    run: Run
    history: Callable[[Scenario], Any]
    # Scenarios in which this is equal are cheaper run together. A solver with `harm` gives its airflow.
    shared_part: Callable[[Scenario], Any] = id
    takes_threads: bool = False  # if not, `run` is never given them
    stays_in_process: bool = False  # it keeps work from one batch for the next
    takes_hazards: Callable[[Scenario], bool] = lambda scenario: False
    harm: str = ""  # the output that counts the people whom a fire harms
