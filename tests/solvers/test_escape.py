"""Queue, walk and dose in made-up smoke, where the answer follows from a formula."""

import math

import numpy as np
import pytest

from ruleengine.solvers.fire.case import fire_case
from ruleengine.solvers.people.counting import count, evacuate
from ruleengine.solvers.people.dose import fill_hazards, gas_dose_rate
from ruleengine.solvers.smoke.conditions import Conditions
from ruleengine.solvers.smoke.simulation import simulate
from validation.scenarios import empty_tube

# One person a metre, from the edge of the fire's zone at 500 m to the portal at 1,000 m.
ONE_A_METRE = {
    "fire_position": 495.0,
    "fire_length": 10.0,
    "congestion_after": math.inf,
    "congestion_density": 1.0,
    "vehicle_occupancies": (1.0, 1.0, 1.0),
    "exit_spacing": math.inf,
    "alarm_time": 0.0,
    "staying_share": 0.0,
    "people_shares": (1.0,),
    "walking_speeds": (1.0,),
    "smoke_walking_speed": 0.4,
}


def counted(extinction=0.0, gas=0.0, heat=0.0, **changes):
    """The outputs in smoke that never changes. Doses are per second, and each may be a function of x."""
    case = fire_case(empty_tube(1000.0, **ONE_A_METRE | changes))
    flow = simulate(case.flow)
    smoke = np.zeros((3, case.flow.steps, flow.layout.cells))
    for index, hazard in enumerate((extinction, gas, heat)):
        smoke[index] = hazard(flow.layout.centres) if callable(hazard) else hazard
    return count(evacuate(flow, smoke, case.flow.traffic, case.people, case.radiation), case.people)


@pytest.mark.parametrize(
    ("changes", "survivors"),
    [
        ({}, 200),
        ({"alarm_time": 50.0}, 150),
        ({"lethal_dose": 0.5}, 100),
        ({"extinction": 0.25}, 0.7 * 200),
        ({"extinction": 5.0}, 0.4 * 200),
        ({"extinction": 5.0, "alarm_time": math.inf, "reaction_time": 50.0}, 0.4 * 150),
        ({"alarm_time": math.inf}, 0),
        ({"heat": 1 / 250}, 200),
        ({"heat": 1 / 100}, 100),
        ({"staying_share": 0.1}, 0.9 * 200),
        ({"people_shares": (0.25, 0.75), "walking_speeds": (0.5, 1.5)}, 0.25 * 100 + 0.75 * 300),
        ({"walking_speeds": (0.25,), "exit_spacing": 200.0}, 5 * 50),
        ({"walking_speeds": (0.25,), "exit_spacing": 400.0, "exit_offset": 0.5}, 3 * 50),
    ],
)
def test_those_survive_who_reach_an_exit_before_their_dose(changes, survivors):
    outputs = counted(gas=1 / 200, **changes)
    assert outputs["occupants"] == pytest.approx(500)
    assert outputs["deaths"] == pytest.approx(500 - survivors, abs=2)


def test_those_who_stay_are_counted_apart():
    assert counted(gas=1 / 600, staying_share=0.03)["deaths_in_vehicles"] == pytest.approx(15)


def test_clean_air_harms_nobody_and_a_short_run_leaves_people_walking():
    outputs = counted(duration=200.0)
    assert (outputs["deaths"], outputs["exposed"]) == (0, 0)
    assert outputs["still_walking"] == pytest.approx(300, abs=10)


def test_the_queue_holds_those_on_their_way_and_those_let_in_until_closure():
    queue = {"congestion_after": 0.0, "forward_flow": 0.2, "vehicle_speeds": (20.0, 20.0, 20.0)}
    assert counted(**queue, closure_time=60.0)["occupants"] == pytest.approx(0.2 * (490 / 20 + 60))
    mean_length = 0.775 * 4.35 + 0.225 * 15
    assert counted(**queue, closure_time=math.inf)["occupants"] == pytest.approx(
        2 * 490 / (mean_length + 2.5)
    )


def test_the_people_of_the_incident_are_added():
    assert counted(people_at_fire=40.0)["occupants"] == pytest.approx(540)


@pytest.mark.parametrize(("choice", "staying"), [("some-stay", 54), ("all-walk", 50)])
def test_the_people_of_the_incident_stay_only_if_some_should(choice, staying):
    outputs = counted(1.0, gas=1.0, people_at_fire=40.0, staying_share=0.1, incident_people=choice)
    counts = [outputs[name] for name in ("occupants", "deaths_in_vehicles", "exposed_in_vehicles")]
    assert counts == pytest.approx([540, staying, staying])


def test_drivers_stop_where_they_meet_dense_smoke():
    """Smoke fills the 300 m beyond the fire, and kills in it. Only those who were there at the start stop in
    it.
    """
    queue = {
        "congestion_after": 0.0,
        "backward_flow": 0.1,
        "vehicle_speeds": (20.0,) * 3,
        "closure_time": 300.0,
    }
    smoke = {"extinction": lambda x: 1.0 * (x < 800), "gas": lambda x: 1.0 * (x < 750)}
    driving_on, stopping = (counted(**smoke, **queue, stopping_extinction=k) for k in (math.inf, 0.5))
    assert driving_on["deaths"] == pytest.approx(0.1 * (300 + 500 / 20))
    assert stopping["occupants"] == pytest.approx(driving_on["occupants"])
    assert stopping["deaths"] == pytest.approx(0.1 * 250 / 20, abs=0.5)


def test_people_choose_their_exit_by_the_smoke_that_they_see_and_not_by_their_dose():
    """Exits stand at 600 and 800 m. The air from 600 to 650 m is deadly."""
    tube = {"exit_spacing": 200.0, "exit_offset": 0.525, "cell_size": 4.0, "smoke_walking_speed": 0.05}
    gas = {"gas": lambda x: 1.0 * ((x > 610) & (x < 650))}
    unseen = counted(**tube, **gas)["deaths"]
    seen = counted(**tube, **gas, extinction=lambda x: 1.0 * ((x > 610) & (x < 650)))["deaths"]
    assert (unseen, seen) == pytest.approx((700 - 610, 650 - 610), abs=5)


def test_the_doses_agree_with_the_math_library_over_their_whole_range():
    random = np.random.default_rng(0)
    co, hcn, co2, celsius = (10 ** random.uniform(-2, most, 200) for most in (5, 3.3, 1.5, 3.3))
    o2 = random.uniform(0, 20, 200)
    air = Conditions(*(np.array([row, row]) for row in (celsius + 273.15, co, co, hcn, co2, o2)))
    for is_power_law, cyanide in enumerate((np.exp(hcn / 43) / 220 - 0.0045, hcn**2.36 / 1.2e6)):
        fill_hazards(hazards := np.zeros((3, 1, 200)), air, bool(is_power_law), 0, 200)
        toxic = (2.764e-5 * co**1.036 + cyanide) * np.exp(0.1903 * co2 + 2.0004) / 7.1
        np.testing.assert_allclose(60 * hazards[1, 0], toxic + np.exp(0.54 * (20.9 - o2) - 8.13), rtol=1e-10)
        np.testing.assert_allclose(60 * hazards[2, 0], celsius**3.4 / 5e7, rtol=1e-10)


def test_heat_follows_its_formula():
    hazards, hot = (
        np.zeros((3, 1, 1)),
        Conditions(*(np.full((2, 1), v) for v in (373.15, 0.0, 0.0, 0.0, 0.0, 20.9))),
    )
    fill_hazards(hazards, hot, False, 0, 1)
    assert 1 / hazards[2, 0, 0] == pytest.approx(60 * 7.9245, rel=1e-4)


@pytest.mark.parametrize(
    ("is_power_law", "rate"), [(False, math.e**2 / 220 - 0.0045), (True, 86**2.36 / 1.2e6)]
)
def test_cyanide_follows_either_law(is_power_law, rate):
    assert 60 * gas_dose_rate(0.0, 86.0, 0.0, 20.9, is_power_law) == pytest.approx(rate * 1.04113, rel=1e-4)
