"""Impossible input and broken runs end in an error that names a parameter and the scenario."""

from math import inf, nan

import numpy as np
import pytest

from ruleengine.solvers import SOLVERS, SolverError
from ruleengine.solvers.fire import solver
from ruleengine.solvers.fire.parameters import MODELS
from ruleengine.solvers.smoke import simulation
from validation.scenarios import EVENTS, empty_tube, fire, scenario

SOLVER = SOLVERS["tunnel_fire"]
GOOD = scenario(duration=20.0)


@pytest.mark.parametrize(
    ("changes", "parameter", "words"),
    [
        ({"area": 0.0}, "area", "at least 1 m2"),
        ({"area": nan}, "area", "must be a number"),
        ({"area": inf}, "area", "finite"),
        ({"area": "53"}, "area", "must be a number"),
        ({"area": True}, "area", "must be a number"),
        ({"areas": 53.0}, "areas", "no such parameter"),
        ({"perimeter": 10.0}, "perimeter", "cannot enclose"),
        ({"heat_release": 30e9}, "heat_release", "cannot burn"),
        ({"heat_release": -1.0}, "heat_release", "at least 0"),
        ({"cell_size": 0.01}, "cell_size", "too many cells"),
        ({"cell_size": 5e-324}, "cell_size", "too many cells"),
        ({"cell_size": 0.5, "duration": 36000.0}, "cell_size", "too many cells for this duration"),
        ({"time_step": 1e-4}, "time_step", "too many steps"),
        ({"air_temperature": 15.0}, "air_temperature", "at least 200 K"),
        ({"section_gradients": (3.0,)}, "section_gradients", "at most 0.3"),
        ({"section_gradients": (0.0, 0.0)}, "section_gradients", "has 2 values"),
        ({"section_lengths": ()}, "section_lengths", "1 to 200 values"),
        ({"section_lengths": 1500.0}, "section_lengths", "list of numbers"),
        ({"fire_position": 1600.0}, "fire_position", "outside the tube"),
        ({"fire_length": 1000.0}, "fire_length", "half the tube"),
        ({"ignition_time": 20.0}, "ignition_time", "before the end"),
        ({"vehicle_shares": (0.5, 0.2, 0.2)}, "vehicle_shares", "add up to 1"),
        ({"forward_flow": 900.0}, "forward_flow", "denser than a standing queue"),
        ({"congestion_after": 100.0, "congestion_density": 0.0}, "congestion_density", "above 0"),
        ({"target_air_speed": inf}, "fan_thrust", "must be finite"),
        ({"target_air_speed": 100.0}, "target_air_speed", "within 60 m/s"),
        ({"fan_zone_start": 900.0, "fan_zone_end": 100.0}, "fan_zone_end", "before fan_zone_start"),
        ({"height": 20.0}, "height", "does not fit"),
        ({"smoke_model": "layered"}, "smoke_model", "one of mixed, two-layer"),
        (
            {"supply_zone_start": 900.0, "supply_zone_end": 100.0},
            "supply_zone_end",
            "before supply_zone_start",
        ),
        ({"portal_pressure": 1e5}, "area", "passes 60 m/s"),
    ],
)
def test_impossible_input(changes, parameter, words):
    with pytest.raises(SolverError, match=words) as caught:
        SOLVER.run([GOOD, GOOD | changes])
    assert (caught.value.parameter, caught.value.scenario) == (parameter, 1)
    with pytest.raises(SolverError, match=words):
        SOLVER.history(GOOD | changes)


def test_no_parameter_of_the_first_release_has_a_default():
    for name in GOOD:
        with pytest.raises(SolverError, match=f"{name}: is missing"):
            SOLVER.run([{key: value for key, value in GOOD.items() if key != name}])


def test_a_run_that_would_crawl_is_refused():
    with pytest.raises(SolverError, match="a stable run needs steps under"):
        SOLVER.run([scenario(100.0, cell_size=0.1, duration=20.0)])


def test_an_unstable_run_gives_no_number(monkeypatch):
    monkeypatch.setattr(simulation, "TAYLOR_DISPERSION", nan)
    with pytest.raises(SolverError, match=r"unstable|stable run"):
        SOLVER.run([scenario(**fire(100), time_step=10.0, cell_size=5.0)])


def test_a_nan_in_the_smoke_gives_no_number(monkeypatch):
    real = solver.hazards_of

    def broken(*arguments):
        fields = real(*arguments)
        fields[1, -1] = np.nan
        return fields

    monkeypatch.setattr(solver, "hazards_of", broken)
    with pytest.raises(SolverError, match="no finite dose"):
        SOLVER.run([GOOD | EVENTS["secondary"]])


@pytest.mark.parametrize(
    "case",
    [
        empty_tube(1000.0),
        scenario(fire_position=0.0),
        scenario(fire_position=1500.0, people_at_fire=3.0),
        scenario(40.0, exit_spacing=inf),
        scenario(friction_factor=0.0, growth_time=0.0, startup_time=0.0, detection_time=0.0),
        scenario(staying_share=1.0, alarm_time=inf, closure_time=inf, detection_time=inf),
    ],
)
@pytest.mark.parametrize("model", MODELS)
def test_odd_but_possible_input_runs(case, model):
    outputs = SOLVER.history(case | {"duration": 60.0, "smoke_model": model}).outputs
    assert np.isfinite(list(outputs.values())).all()
    assert 0 <= outputs["deaths"] <= outputs["occupants"]
