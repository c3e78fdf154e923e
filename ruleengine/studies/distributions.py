"""The distributions from which `uncertainty` draws, and the file that states them."""

import math
import zlib
from collections.abc import Callable
from pathlib import Path
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np

from ruleengine.common.document import place_of
from ruleengine.common.problems import Location, Problems, fault, spelling_hint
from ruleengine.loading.settings_files import Settings, block_of, one_value, read_settings
from ruleengine.studies.study import Study, Variable
from ruleengine.studies.variables import (
    VariableRange,
    is_factor,
    named_variable,
    number_of,
    refuse_overlaps,
    rising_numbers,
)


def _lognormal(random: np.random.Generator, count: int, p5: float, p95: float) -> Any:
    return random.lognormal(
        math.log(p5 * p95) / 2, math.log(p95 / p5) / 2 / NormalDist().inv_cdf(0.95), count
    )


_SHAPES: dict[str, tuple[tuple[str, ...], Callable[..., Any]]] = {
    "uniform": (("low", "high"), lambda random, count, low, high: random.uniform(low, high, count)),
    "log-uniform": (
        ("low", "high"),
        lambda random, count, low, high: low * (high / low) ** random.random(count),
    ),
    "triangular": (
        ("low", "mode", "high"),
        lambda random, count, *corners: random.triangular(*corners, count),
    ),
    "normal": (("mean", "sd"), lambda random, count, mean, sd: random.normal(mean, sd, count)),
    "lognormal": (("p5", "p95"), _lognormal),
}
PARAMETERS = {shape: names for shape, (names, _) in _SHAPES.items()}


class Distribution(NamedTuple):
    variable: Variable
    shape: str
    parameters: dict[str, float]
    origin: str  # This says who stated the distribution.

    def draws(self, count: int, seed: int) -> Any:
        """Each variable has its own stream, so that adding one leaves the others' draws alone."""
        random = np.random.default_rng([seed, zlib.crc32(self.variable.name.encode())])
        is_whole = self.variable.field.type != "number"
        if is_whole and self.shape == "uniform":
            low, high = self.parameters.values()
            return random.integers(round(low), round(high), count, endpoint=True).astype(float)
        numbers = _SHAPES[self.shape][1](random, count, *self.parameters.values())
        return numbers.round() if is_whole else numbers

    def record(self) -> dict[str, Any]:
        return self.variable.record() | {"distribution": self.shape, **self.parameters, "origin": self.origin}


def across(span: VariableRange, origin: str) -> Distribution:
    """Evenly, and for a factor so that a half is as likely as a double."""
    shape = "log-uniform" if span.variable.is_factor and span.low > 0 else "uniform"
    return Distribution(span.variable, shape, {"low": span.low, "high": span.high}, origin)


def read_distributions(study: Study, source: Settings) -> list[Distribution]:
    top, at = read_settings(source, ("vary",), "vary")
    problems, found = Problems(), []
    for name, given in block_of(top["vary"], "vary", at).items():
        with problems.collecting():
            found.append(_distribution(study, str(name), given, place_of(name) or at, Path(at.file).name))
    problems.raise_any()
    refuse_overlaps((each.variable for each in found), at)
    return found


def _distribution(study: Study, name: str, given: Any, at: Location, origin: str) -> Distribution:
    shape = one_value(block_of(given, name, at, required=("distribution",))["distribution"], name, at).lower()
    if shape not in _SHAPES:
        raise fault(
            "unknown-choice", f"{name}: '{shape}' is not a distribution{spelling_hint(shape, _SHAPES)}", at
        )
    keys = _SHAPES[shape][0]
    block_of(given, name, at, ("distribution", *keys), keys)
    texts = {key: one_value(given[key], f"{name}, {key}", at) for key in keys}
    variable = named_variable(study, name, is_factor(texts[keys[0]]), at)
    if shape == "normal":
        numbers = [
            number_of(variable, texts["mean"], at),
            abs(number_of(variable, texts["sd"], at, is_spread=True)),
        ]
    else:
        numbers = rising_numbers(variable, texts, at)
    if shape.startswith("log") and numbers[0] <= 0:
        raise fault("out-of-range", f"{name}: a {shape} distribution lies above 0", at)
    return Distribution(variable, shape, dict(zip(keys, numbers, strict=True)), origin)
