"""The solver that checks given escape paths against the smoke."""

from math import inf

import numpy as np
import pytest

from ruleengine.solvers import SOLVERS, SolverError
from ruleengine.solvers.fire.path_parameters import AIRFLOW, PATHS
from ruleengine.solvers.smoke import store
from validation.scenarios import scenario

SOLVER = SOLVERS["smoke_paths"]
# A cold release of 1 kg/s into a steady 2 m/s through 53 m², at 750 m of 1,500.
COLD = {
    "heat_release": 0.0,
    "growth_time": 0.0,
    "co2_rate": 1.0,
    "initial_air_speed": 2.0,
    "detection_time": 0.0,
    "startup_time": 0.0,
}
STEADY_EXTINCTION = 83000 * (1.0 / (53 * 2.0) / 1.2 * 28.965 / 44.01) / 288


def walker(distance, start, people=1.0, arrival=0.0, reach=300.0):
    """At 1 m/s, from this distance from the fire."""
    left = reach - distance
    return (people, arrival, start, start, start + left, left, left)


def case(*paths, **changes):
    given = scenario(duration=600.0) | changes
    columns = {name: tuple(path[column] for path in paths) for column, name in enumerate(PATHS)}
    sight = {"extinction_per_co2": 83000.0, "critical_extinction": 0.4, "side": "after"}
    places = {"exit_distance": 300.0, "watched_distance": 300.0}
    return {name: given[name] for name in AIRFLOW if name in given} | sight | places | columns | changes


def outputs(*paths, **changes):
    return SOLVER.run([case(*paths, **changes)])[0]


@pytest.mark.parametrize("cell_size", [20.0, 7.0])
def test_the_fire_has_the_smoke_just_downwind_and_upwind_is_clear(cell_size):
    late = np.array([400.0, 400.0])
    downwind = SOLVER.history(case(**COLD, cell_size=cell_size)).at(np.array([0.0, 100.0]), late)
    upwind = SOLVER.history(case(**COLD, cell_size=cell_size, side="before")).at(np.array([0.0, 0.5]), late)
    assert downwind == pytest.approx([STEADY_EXTINCTION] * 2, rel=0.01)
    assert upwind == pytest.approx([STEADY_EXTINCTION, 0.0], rel=0.01)


def test_the_front_travels_with_the_air():
    result = outputs(**COLD, critical_extinction=STEADY_EXTINCTION / 2)
    assert result["first_smoke"] == pytest.approx(300 / 2.0, abs=8)  # two steps
    assert result["last_smoke"] == 600
    assert outputs(**COLD, side="before")["first_smoke"] == inf


def test_smoke_catches_those_it_overtakes():
    """The front passes the exit after 150 s."""
    paths = (
        walker(100, 0, people=1),
        walker(200, 0, people=2),
        walker(200, 90, people=4),
        walker(290, 90, people=8),
    )
    assert outputs(*paths, **COLD)["caught"] == 1 + 4
    assert outputs(*paths, **COLD, side="before")["caught"] == 0


def test_people_at_the_fire_are_caught_only_if_they_wait_for_the_smoke():
    result = outputs(walker(0, 10, people=1), walker(0, 200, people=2), side="before")
    assert result["caught"] == 2


def test_nobody_is_caught_before_they_arrive():
    back_again = {
        "initial_air_speed": -2.0,
        "detection_time": 60.0,
        "target_air_speed": 4.0,
        "forward_flow": 0.0,
    }
    changes = COLD | back_again | {"side": "before", "watched_distance": 50.0}
    assert 60 < outputs(**changes)["last_smoke"] < 200
    paths = walker(50, 250, people=1), walker(50, 250, people=2, arrival=240)
    assert outputs(*paths, **changes)["caught"] == 1


def test_those_still_walking_at_the_end_are_undecided():
    result = outputs(walker(20, 0, people=1), walker(20, 500, people=2), side="before")
    assert (result["caught"], result["undecided"]) == (0, 2)


def test_a_queue_may_be_empty_or_very_long():
    assert outputs()["caught"] == 0
    assert outputs(*[walker(100, 200)] * 450, **COLD)["caught"] == 450


def test_an_airflow_is_worked_out_once_across_batches(monkeypatch):
    simulated, simulate = [], store.simulate
    monkeypatch.setattr(store, "simulate", lambda case: simulated.append(case) or simulate(case))
    own = {"area": 54.321}
    first = SOLVER.run([case(**own), case(walker(50, 100), **own), case(**own, critical_extinction=1.0)])
    again = SOLVER.run([case(**own, side="before"), case(walker(50, 100), **own)])
    assert len(simulated) == 1
    assert again[1] == first[1]


def test_a_result_does_not_depend_on_its_batch_or_on_what_is_kept(monkeypatch):
    monkeypatch.setattr(store, "MOST_KEPT", 0)
    cases = [case(walker(100, 100), area=area, duration=300.0) for area in (41.0, 51.0, 61.0)]
    assert SOLVER.run(cases) == [SOLVER.run([each])[0] for each in cases]


@pytest.mark.parametrize(
    ("changes", "parameter"),
    [
        ({"exit_distance": 751.0}, "exit_distance"),
        ({"watched_distance": 800.0}, "watched_distance"),
        ({"side": "left"}, "side"),
        ({"exit_times": (1.0,)}, "exit_times"),
        ({"start_distances": (301.0,)}, "start_distances"),
        ({"turn_distances": (299.0,)}, "start_distances"),
        ({"path_people": (1.0, 1.0)}, "arrival_times"),
        ({"path_people": (float("nan"),)}, "path_people"),
        ({"path_people": 1.0}, "path_people"),
        ({"soot_rate": 1.0}, "soot_rate"),
        ({"portal_pressure": 1e6}, "area"),
    ],
)
def test_bad_input_names_the_parameter_and_the_scenario(changes, parameter):
    with pytest.raises(SolverError) as raised:
        SOLVER.run([case(), case(), case(walker(50, 100), **changes)])
    assert (raised.value.parameter, raised.value.scenario) == (parameter, 2)
