"""Cases whose answer is published or follows from a formula."""

from __future__ import annotations

import math

import numpy as np

from ruleengine.solvers import SOLVERS
from ruleengine.solvers.people.dose import gas_dose_rate

from .page import Comparison, Section, table
from .scenarios import empty_tube


def gas_dose() -> Comparison:
    rate = gas_dose_rate(3241.86, 0.0, 3.430594, 9.772709, False)
    return Comparison("Gas dose: FDS verification `FED_FIC`, case 1", 100 * rate, 0.5994)


def stopped_traffic() -> Comparison:
    shares = np.array([1600, 205, 291]) / 2096
    car_units = float(shares @ [1, 1, 3])
    case = empty_tube(
        200.0,
        area=103.0,
        perimeter=55.0,
        friction_factor=4 * 0.008,
        portal_pressure=40.0,
        fire_length=1.0,  # no vehicle stands in the fire's zone, so it is as short as it can be
        vehicle_shares=tuple(shares),
        vehicle_drag_areas=(2 * 0.4, 4 * 0.9, 6 * 1.0),
        congestion_before=math.inf,
        congestion_after=math.inf,
        congestion_density=2 * 0.165 / car_units,
        duration=240.0,
    )
    speed = SOLVERS["tunnel_fire"].history(case).air_speed[-1, 0]
    return Comparison("Air speed past stopped traffic, m/s: Hobyah verification 039", float(speed), 4.525630)


def start_from_rest() -> Comparison:
    """The point of the curve with the largest relative error."""
    length, pressure = 1000.0, 50.0
    case = empty_tube(length, portal_pressure=pressure, duration=400.0)
    friction = case["friction_factor"] * length * case["perimeter"] / (4 * case["area"])
    losses = case["inlet_loss"] + friction + case["outlet_loss"]
    final = math.sqrt(2 * pressure / (case["air_density"] * losses))
    history = SOLVERS["tunnel_fire"].history(case)
    times, ours = history.times[1:], history.air_speed[1:, 0]
    exact = final * np.tanh(times * pressure / (case["air_density"] * length * final))
    worst = np.abs(ours / exact - 1).argmax()
    name = f"Air speed from rest, m/s: the worst point of the tanh curve, at {times[worst]:.0f} s"
    return Comparison(name, float(ours[worst]), float(exact[worst]))


CASES = (gas_dose, stopped_traffic, start_from_rest)


def section() -> Section:
    found = [case() for case in CASES]
    rows = [(each.name, f"{each.ours:.4f}", f"{each.reference:.4f}", f"{each.ratio:.4f}") for each in found]
    return Section(
        "Known answers",
        ["The tests require each within 0.5 %.", table(("Case", "Ours", "Answer", "Ratio"), rows)],
    )
