"""What a ventilation engineer expects of smoke, under each model."""

from math import inf, log, pi, sqrt

import numpy as np
import pytest

from ruleengine.solvers import SOLVERS
from ruleengine.solvers.fire.parameters import MODELS
from validation.scenarios import EVENTS, TWO_WAY, drawn, empty_tube, fire, mirrored, scenario

SOLVER = SOLVERS["tunnel_fire"]
LAYERS = {"smoke_model": "two-layer"}
AT_ONCE = {"detection_time": 0.0, "startup_time": 0.0, "growth_time": 0.0}


def held_at(speed, megawatts=30, length=1500.0, **changes):
    fans = {"fan_thrust": inf, "initial_air_speed": speed, "target_air_speed": speed}
    return empty_tube(length, 0.0, **fire(megawatts) | AT_ONCE | fans | {"height": 7.0} | changes)


def smoky_stretch(run):
    """How far before and after the fire the layer is noticeable at the end."""
    places = (
        run.positions[run.layer_extinction[-1] * run.layer_share[-1] > 0.02] - run.case.flow.source.position
    )
    return -places[0], places[-1]


@pytest.mark.parametrize("megawatts", [5, 30, 100])
def test_a_fire_in_still_air_spreads_at_over_half_a_metre_a_second_each_way(megawatts):
    run = SOLVER.history(empty_tube(3000.0, 0.0, **fire(megawatts), **LAYERS, duration=400.0))
    before, after = smoky_stretch(run)
    assert before == pytest.approx(after)
    assert before > 0.5 * 400


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("case", [held_at(0.0, 100), held_at(0.3, 150), *map(drawn, range(6))])
def test_heat_never_exceeds_the_oxygen(case, model):
    run = SOLVER.history(case | {"smoke_model": model})
    entering = np.maximum(run.air_speed[:, [0, -1]] * [1, -1], 0.0).sum(axis=1)
    if model == "two-layer":  # air also enters under the smoke that leaves
        entering += 5 * (run.layer_share[:, [0, -1]] > 0.01).sum(axis=1)
    air = 53 * run.faces[-1] + np.cumsum(53 * entering + run.supply_flow) * case["time_step"]
    assert (run.heat_released <= 13.1e6 * 0.231 * 1.2 * air).all()
    # The field is not clipped at 0. It holds in every cell, within the 1 % to which gases are conserved.
    assert run.conditions.o2.min() > -0.01 * 20.9


def test_mixed_smoke_in_still_air_burns_only_the_oxygen_of_its_zone():
    run = SOLVER.history(empty_tube(1000.0, 0.0, **fire(30), wall_heat_transfer=0.0, wall_emissivity=0.0))
    assert run.heat_released[-1] < 13.1e6 * 0.231 * 1.2 * 53 * 15
    assert run.outputs["unreleased_heat"] > 0.85


def test_a_choked_fire_releases_no_more_than_the_heat_of_the_oxygen_that_arrives():
    run = SOLVER.history(held_at(0.3, 150, radiated_share=1.0, wall_emissivity=0.3))
    steady = np.diff(run.heat_released)[-1] / 4
    assert 0.5 < steady / (13.1e6 * 0.231 * 1.2 * 53 * 0.3) <= 1


def test_a_queue_upwind_meets_smoke_at_one_metre_a_second():
    queue = held_at(1.0, congestion_before=400.0, growth_time=300.0)
    mixed, layered = SOLVER.run([queue, queue | LAYERS])
    assert mixed["exposed"] == 0 < layered["exposed"]
    assert mixed["people_under_backlayer"] > 0


def test_the_back_layer_shortens_as_the_air_gets_faster():
    unstirred = LAYERS | {"fan_zone_end": 0.0}  # the fans stand at the portal
    lengths = [smoky_stretch(SOLVER.history(held_at(speed, **unstirred)))[0] for speed in (1.0, 2.0, 4.5)]
    assert lengths[0] > lengths[1] > 15 > lengths[2]


def test_without_buoyancy_two_layers_give_the_mixed_models_result():
    cold = held_at(2.0, heat_release=0.0, congestion_after=400.0)
    assert SOLVER.run([cold | LAYERS]) == SOLVER.run([cold])
    mixed, layered = (SOLVER.history(cold | {"heat_release": 1e3, "smoke_model": m}) for m in MODELS)
    far = mixed.positions > 1200
    assert layered.extinction[-1, far] == pytest.approx(mixed.extinction[-1, far], rel=0.05)


@pytest.mark.parametrize("seed", range(4))
def test_a_mirrored_tunnel_gives_the_same_layers(seed):
    original, image = SOLVER.run([drawn(seed) | LAYERS, mirrored(drawn(seed)) | LAYERS])
    assert image == pytest.approx(original, rel=1e-3, abs=1e-3)


def test_the_worse_model_is_taken_for_each_fire():
    cases = [held_at(0.0, congestion_before=400.0, alarm_time=inf), drawn(4)]
    mixed, layered, worse = (
        [each["deaths"] for each in SOLVER.run([c | {"smoke_model": m} for c in cases])]
        for m in (*MODELS, "worse")
    )
    assert worse == [layered[0], mixed[1]]
    assert layered[0] > mixed[0] and mixed[1] > layered[1]
    assert SOLVER.history(cases[0] | {"smoke_model": "worse"}).outputs["deaths"] == pytest.approx(layered[0])


@pytest.mark.parametrize("megawatts", [5, 100])
def test_the_guard_follows_lis_formulas(megawatts):
    heat = megawatts * 1e6 / (1.2 * 1005 * 288 * sqrt(9.80665) * 7**2.5)
    critical = sqrt(9.80665 * 7) * min(0.81 * heat ** (1 / 3), 0.43)
    slow, fast = SOLVER.run(
        [held_at(speed, megawatts, congestion_before=600.0, staying_share=1.0) for speed in (1.5, 4.5)]
    )
    length = 18.5 * 7 * log(critical / 1.5)
    assert (slow["critical_velocity"], slow["backlayer_length"]) == pytest.approx((critical, length), rel=0.1)
    assert slow["people_under_backlayer"] / slow["occupants"] == pytest.approx(length / 600, rel=0.1)
    assert fast["people_under_backlayer"] < 0.01 * fast["occupants"]


def test_fans_lose_thrust_to_the_walls_and_to_the_fire():
    ideal = held_at(3.0, 0, duration=200.0)
    needed = 53 * 1.2 * 3**2 / 2 * (1.5 + 0.02 * 1500 * 28 / (4 * 53)) / (1 - 3 / 33)
    found = SOLVER.run([ideal, ideal | {"fan_efficiency": 0.5, "fan_loss_length": 300.0}])
    assert [each["thrust_needed"] for each in found] == pytest.approx([needed, needed / 0.5 / 0.8], rel=0.01)


def test_fresh_air_goes_under_the_layer_and_dampers_draw_from_it():
    dampers = {"extraction_flow": 120.0, "extraction_length": 600.0}
    case = empty_tube(1500.0, 0.0, **fire(30) | AT_ONCE | dampers | LAYERS)
    run = SOLVER.history(case | {"supply_flow": 60.0})
    near = np.abs(run.positions - 850).argmin()
    assert run.extinction[-1, near] < run.layer_extinction[-1, near] / 2
    assert (
        run.extraction_mass_flow[-1]
        < 120 * 1.2 * 288 / run.mean_temperature[-1, np.abs(run.positions - 750) < 300].min()
    )


def test_thin_smoke_radiates_less_heat_to_the_wall():
    thin, thick = (SOLVER.history(held_at(3.0, soot_rate=soot)).temperature[-1, -1] for soot in (0.0, 10.0))
    assert thin > thick + 1


def test_radiation_kills_upwind_as_far_as_a_line_of_flame_says():
    flux = 9e6 / (4 * pi * 10 * (10 + 15))
    flames = {"radiant_power": 9e6, "median_flux": 15 * flux, "harmless_flux": 1.0}
    [outputs] = SOLVER.run([held_at(4.0, congestion_before=100.0, staying_share=1.0, **flames)])
    assert outputs["deaths"] / outputs["occupants"] == pytest.approx(10 / 100, rel=0.05)


@pytest.mark.parametrize("model", MODELS)
def test_more_traffic_kills_no_fewer_where_drivers_stop_at_smoke(model):
    open_tube = TWO_WAY | {"closure_time": inf, "stopping_extinction": 0.5, "smoke_model": model}
    cases = [
        scenario(**open_tube | {"forward_flow": flow, "backward_flow": flow}) for flow in (0.05, 0.1, 0.2)
    ]
    deaths = [each["deaths"] for each in SOLVER.run(cases)]
    assert deaths == sorted(deaths)


def test_mixed_smoke_gives_the_deaths_of_the_first_release_where_nobody_has_a_choice_of_exit():
    cases = [scenario(**fire(size), **EVENTS["secondary"], exit_spacing=inf) for size in (30, 100)]
    assert [each["deaths"] for each in SOLVER.run(cases)] == pytest.approx([126.42, 126.42], rel=0.05)
