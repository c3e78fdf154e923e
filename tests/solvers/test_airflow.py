"""Airflow and transport against closed formulas."""

import math

import numpy as np
import pytest

from ruleengine.solvers import SOLVERS
from validation.scenarios import empty_tube, fire

history = SOLVERS["tunnel_fire"].history

LENGTH, AREA, DENSITY, COLD = 600.0, 53.0, 1.2, 288.0
FRICTION_PER_METRE = 0.02 * 28 / (4 * AREA)
NO_WALL_LOSS = {"wall_heat_transfer": 0.0, "wall_emissivity": 0.0}
AT_ONCE = {"detection_time": 0.0, "startup_time": 0.0, "growth_time": 0.0}


def held_at(speed, **changes):
    fans = {"fan_thrust": math.inf, "initial_air_speed": speed, "target_air_speed": speed}
    return history(empty_tube(LENGTH, **fire(20) | AT_ONCE | fans | {"duration": 400.0} | changes))


def test_downwind_gas_holds_the_release_over_the_flow_and_upwind_gas_is_clean():
    run = held_at(3.0, **NO_WALL_LOSS)
    mass_flow = DENSITY * AREA * 3.0
    hot = COLD + 0.7 * 20e6 / (1005 * mass_flow)
    assert run.temperature[-1, -1] == pytest.approx(hot, rel=1e-3)
    assert run.air_speed[-1, -1] == pytest.approx(3.0 * hot / COLD, rel=1e-3)
    assert run.carbon_monoxide[-1, -1] == pytest.approx(1e6 * 0.072 / mass_flow * 28.965 / 28.01, rel=1e-3)
    assert run.extinction[-1, -1] == pytest.approx(8700 * 0.05 / (3.0 * AREA * hot / COLD), rel=1e-3)
    assert not run.extinction[:, run.positions < run.fire_zone[0]].any()


@pytest.mark.parametrize(("emissivity", "kept"), [(0.0, 0.7), (0.5, 0.85), (1.0, 1.0)])
def test_smoke_absorbs_part_of_the_flames_radiation(emissivity, kept):
    run = held_at(3.0, wall_emissivity=emissivity, wall_thermal_inertia=1.0)  # a wall that holds no heat
    assert run.temperature[-1, -1] - COLD == pytest.approx(
        kept * 20e6 / (1005 * DENSITY * AREA * 3), rel=0.005
    )


def test_smoke_cools_exponentially_along_a_cold_wall():
    run = held_at(3.0, wall_emissivity=0.0, wall_thermal_inertia=math.inf)
    near, far = np.interp([350, 550], run.positions, run.temperature[-1]) - COLD
    assert far / near == pytest.approx(math.exp(-15 * 28 * 200 / (1005 * DENSITY * AREA * 3.0)), rel=0.005)


def test_a_wall_that_warms_takes_less_heat():
    ends = [held_at(3.0, wall_thermal_inertia=each).temperature[-1, -1] for each in (1e5, 3e6, math.inf)]
    assert ends[0] > ends[1] > ends[2] > COLD


def test_the_smoke_front_travels_with_the_air():
    run = held_at(2.0, heat_release=0.0)
    half_way_up = np.interp(0.5, run.extinction[:, -3] / run.extinction[-1, -3], run.times)
    assert half_way_up == pytest.approx((run.positions[-3] - run.fire_zone[0]) / 2.0, rel=0.03)


@pytest.mark.parametrize("gradient", [-0.03, 0.03])
def test_fans_balance_friction_throttling_and_buoyancy(gradient):
    fans = {"fan_thrust": 3000.0, "target_air_speed": math.inf, "fan_zone_end": 200.0}
    run = history(empty_tube(LENGTH, gradient, **fire(30) | AT_ONCE | NO_WALL_LOSS | fans, duration=600.0))
    speed, hot_length = run.air_speed[-1, 0], LENGTH - run.fire_zone[0]
    expansion = 1 + 0.7 * 30e6 / (1005 * DENSITY * AREA * speed * COLD)
    friction = FRICTION_PER_METRE * (LENGTH - hot_length + hot_length * expansion)
    # Entering costs 1.5 dynamic pressures, and accelerating the gas twice its expansion.
    losses = DENSITY * speed**2 / 2 * (1.5 + friction + 2 * (expansion - 1))
    lift = DENSITY * (1 - 1 / expansion) * 9.80665 * gradient * hot_length
    assert 3000 / AREA * (1 - speed / 33) + lift == pytest.approx(losses, rel=0.005)


def test_the_step_hardly_matters_while_buoyancy_sets_still_air_moving():
    def speed(step):
        run = history(empty_tube(LENGTH, 0.04, **fire(30), duration=120.0, time_step=step))
        return run.air_speed[-1, 0]

    assert speed(4.0) == pytest.approx(speed(0.5), rel=0.02)


def test_traffic_drives_the_air_before_the_fire():
    case = empty_tube(LENGTH, forward_flow=0.3, initial_air_speed=math.inf, duration=8.0)
    speed = history(case).air_speed[0, 0]
    types = zip(case["vehicle_shares"], case["vehicle_speeds"], case["vehicle_drag_areas"], strict=True)
    push = sum(0.3 * share * LENGTH / pace * area / AREA * (pace - speed) ** 2 for share, pace, area in types)
    # The solver gives all vehicles one mean speed, so it is close but not exact.
    assert speed == pytest.approx(math.sqrt(push / (1.5 + FRICTION_PER_METRE * LENGTH)), rel=0.015)


def test_fans_wait_for_detection_and_then_reverse_the_air():
    run = held_at(2.0, target_air_speed=-2.0, detection_time=100.0, startup_time=60.0)
    assert not run.fan_thrust[run.times <= 100].any()
    assert run.air_speed[run.times >= 200, -1] == pytest.approx(-2.0, rel=0.03)
    assert run.extinction[-1, 0] > 1


def test_extraction_draws_equally_from_both_sides_and_holds_the_smoke():
    run = held_at(0.0, heat_release=0.0, extraction_flow=106.0, portal_pressure=20.0)
    assert run.air_speed[-1, [0, -1]] == pytest.approx([1.0, -1.0], rel=1e-3)
    assert run.extinction[-1, [0, -1]] == pytest.approx(0, abs=1e-9)
    assert run.extraction_mass_flow[-1] == pytest.approx(106 * DENSITY)


def test_a_fire_without_air_is_choked():
    outputs = held_at(0.0, heat_release=150e6, duration=120.0, **NO_WALL_LOSS).outputs
    assert outputs["unreleased_heat"] > 0.5
    assert 1600 < outputs["peak_temperature"] < 2301
