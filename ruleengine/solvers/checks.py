"""Checks a scenario against the parameters that a solver declares."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from numbers import Real

from .contract import Parameter, Scenario, SolverError

LONGEST_SERIES = 200


@dataclass(frozen=True)
class Checked:
    """A scenario's values, apart by type."""

    numbers: dict[str, float] = field(default_factory=dict)
    series: dict[str, tuple[float, ...]] = field(default_factory=dict)
    choices: dict[str, str] = field(default_factory=dict)


def check(scenario: Scenario, parameters: Mapping[str, Parameter]) -> Checked:
    if unknown := scenario.keys() - parameters.keys():
        raise SolverError(min(unknown), "the solver has no such parameter")
    checked = Checked()
    first_of_series: dict[str, str] = {}
    for name, parameter in parameters.items():
        value = scenario.get(name, parameter.absent)
        if value is None:
            raise SolverError(name, "is missing, and has no default")
        if parameter.choices is not None:
            if not isinstance(value, str) or value not in parameter.choices:
                raise SolverError(name, f"must be one of {', '.join(parameter.choices)}, not {value!r}")
            checked.choices[name] = value
        elif parameter.series is None:
            checked.numbers[name] = _number(name, value, parameter)
        else:
            checked.series[name] = _series(name, value, parameter)
            first = first_of_series.setdefault(parameter.series, name)
            count, expected = len(checked.series[name]), len(checked.series[first])
            if count != expected:
                raise SolverError(name, f"has {count} values, but {first} has {expected}")
    return checked


def _series(name: str, value: object, parameter: Parameter) -> tuple[float, ...]:
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise SolverError(name, f"must be a list of numbers, not {value!r}")
    items = tuple([_number(name, item, parameter) for item in value])
    if not 1 <= len(items) <= LONGEST_SERIES:
        raise SolverError(name, f"must have 1 to {LONGEST_SERIES} values, not {len(items)}")
    return items


def _number(name: str, value: object, parameter: Parameter) -> float:
    if type(value) is float and parameter.least < value < parameter.most and value > 0:
        return value  # the usual case, which needs none of the slower tests
    if isinstance(value, bool) or not isinstance(value, (float, Real)) or math.isnan(value):
        raise SolverError(name, f"must be a number, not {value!r}")
    number = float(value)
    if math.isinf(number) and not parameter.infinite:
        rule = "finite"
    elif parameter.positive and number <= 0:
        rule = "above 0"
    elif number < parameter.least:
        rule = f"at least {parameter.least:g} {parameter.unit}".rstrip()
    elif number > parameter.most:
        rule = f"at most {parameter.most:g} {parameter.unit}".rstrip()
    else:
        return number
    raise SolverError(name, f"must be {rule}, not {number:g}")
