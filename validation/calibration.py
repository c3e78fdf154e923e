"""Fits the smoke model's constants to the calibration tests alone: `python -m validation.calibration`.

It prints values for ruleengine/solvers/smoke/calibration.py.
"""

from __future__ import annotations

import math

import numpy as np

from ruleengine.solvers.smoke.calibration import Calibration

from . import fire_tests, replicas
from .replicas import Setup

START = Calibration(
    absorption=0.004,
    slip_friction=0.01,
    slip_limit=0.7,
    following=1.0,
    damping=25.0,
    shear=0.2,
    wake=0.25,
    circulation=0.3,
    plume=1.5,
)
GENERATIONS = 16
UNSAFE_WEIGHT = 2.0  # of air at head height that is too clean, against air that is too warm
TESTS = [
    test
    for test in (*fire_tests.NATURAL, *fire_tests.WITH_FANS, *fire_tests.TRANSVERSE)
    if test.role == fire_tests.CALIBRATION
]


def errors(fitted: Calibration) -> list[float]:
    """Mostly logarithms of ours over the measured."""
    setup, found = Setup(fitted=fitted), []
    for test in TESTS:
        profiles = replicas.profiles(test, setup)
        mean, ceiling, head = (
            [math.log((c.ours + 2) / (c.reference + 2)) for c in each] for each in profiles[:3]
        )
        found += [*mean, *ceiling, *(error * (UNSAFE_WEIGHT if error < 0 else 1) for error in head)]
        if not test.zones:
            ours, low, high = replicas.backlayer(test, profiles.warm_stretch)
            found.append(3 * math.log((ours + 60) / (min(max(ours, low), high) + 60)))
        if test in fire_tests.NATURAL:
            found += [2 * math.log(each.ratio) for each in replicas.arrivals(test, setup)]
    return found


def fit() -> Calibration:
    """By a seeded evolution strategy, since the errors are too rough in the constants for their slopes to
    help.
    """

    def at(logarithms: np.ndarray) -> Calibration:
        return Calibration(*(float(f"{value:.2g}") for value in START * np.exp(logarithms)))

    def cost(logarithms: np.ndarray) -> float:
        # The weak pull towards the start keeps a constant that the tests cannot decide from running away.
        return float(np.square([*errors(at(logarithms)), *(0.2 * logarithms)]).sum())

    random, middle, spread = np.random.default_rng(0), np.zeros(len(START)), np.full(len(START), 0.5)
    for _ in range(GENERATIONS):
        best = np.array(sorted(middle + spread * random.normal(size=(30, len(START))), key=cost)[:7])
        spread = np.sqrt(0.6 * spread**2 + 0.4 * np.square(best - middle).mean(axis=0))
        middle = best.mean(axis=0)
    return at(min([middle, best[0]], key=cost))


if __name__ == "__main__":
    print(fit())
