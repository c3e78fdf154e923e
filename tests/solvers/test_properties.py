"""What must hold for any fire, on a seeded sample of them."""

import numpy as np
import pytest

from ruleengine.solvers import SOLVERS
from validation.scenarios import drawn, mirrored, with_exits_between

SOLVER = SOLVERS["tunnel_fire"]
CASES = [drawn(seed) for seed in range(16)]
CHANGES = {
    "none": lambda case: case,
    "mirrored": mirrored,
    "earlier alarm": lambda case: case | {"alarm_time": case["alarm_time"] - 60},
    "alarm at once": lambda case: case | {"alarm_time": 0.0},
    "closer exits": with_exits_between,
}
ALARMS = "none", "earlier alarm", "alarm at once"


@pytest.fixture(scope="module")
def results():
    flat = iter(SOLVER.run([change(case) for change in CHANGES.values() for case in CASES]))
    return {name: [next(flat) for _ in CASES] for name in CHANGES}


def deaths(outputs):
    return np.array([each["deaths"] for each in outputs])


def test_a_mirrored_tunnel_gives_the_same_outputs(results):
    for original, image in zip(results["none"], results["mirrored"], strict=True):
        assert image == pytest.approx(original, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize("seed", [96, 243])
def test_rounding_does_not_choose_the_exit_half_way_between_two(seed):
    original, image = deaths(SOLVER.run([drawn(seed), mirrored(drawn(seed))]))
    assert image == pytest.approx(original, rel=1e-6)


def test_a_mirrored_tunnel_gives_mirrored_smoke():
    original, image = SOLVER.history(CASES[0]), SOLVER.history(mirrored(CASES[0]))
    np.testing.assert_allclose(image.extinction[:, ::-1], original.extinction, atol=1e-6)
    np.testing.assert_allclose(-image.air_speed[:, ::-1], original.air_speed, atol=1e-6)


def test_an_earlier_alarm_lowers_the_deaths(results):
    late, early, at_once = (deaths(results[name]) for name in ALARMS)
    assert at_once.sum() < early.sum() < late.sum()


def test_an_earlier_alarm_harms_nobody_where_all_walk_away_from_the_fire():
    """With emergency exits, some who leave earlier make for one towards the fire, and meet its smoke."""
    bare = [case | {"exit_spacing": np.inf} for case in CASES]
    late, early, at_once = (deaths(SOLVER.run([*map(CHANGES[name], bare)])) for name in ALARMS)
    assert (early <= late + 1e-9).all()
    assert (at_once <= early + 1e-9).all()
    assert at_once.sum() < early.sum() < late.sum()


def test_closer_exits_do_not_raise_the_deaths(results):
    before, after = deaths(results["none"]), deaths(results["closer exits"])
    assert (after <= 1.02 * before + 1e-9).all()  # new exits move the points at which the crowd is sampled
    assert after.sum() < 0.95 * before.sum()


def test_the_counts_nest(results):
    for each in results["none"]:
        assert each.keys() == SOLVER.outputs.keys()
        counts = [0, *(each[name] for name in ("deaths_in_vehicles", "deaths", "exposed", "occupants"))]
        assert (np.diff(counts) >= -1e-9).all()


def test_a_fire_alone_gives_what_it_gave_in_a_batch_and_its_paths_agree(results):
    index = int(deaths(results["none"]).argmax())
    history = SOLVER.history(CASES[index])
    paths, outputs = history.paths, history.outputs
    assert outputs == pytest.approx(results["none"][index], rel=1e-9)
    assert paths.people.sum() == pytest.approx(outputs["occupants"])
    assert paths.people[~paths.survives].sum() == pytest.approx(outputs["deaths"], rel=0.05)
    doors = np.array([0.0, *history.exits, history.faces[-1]])
    assert np.abs(paths.positions[paths.escapes, -1:] - doors).min(axis=1).max() < 1e-6


def test_progress_rises_to_one():
    seen = []
    SOLVER.run([CASES[0] | {"duration": 40.0}] * 60, seen.append)
    assert seen == sorted(seen)
    assert seen[-1] == 1
    assert SOLVER.run([], seen.append) == []
