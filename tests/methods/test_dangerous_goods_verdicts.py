"""The reference tunnel, Italy's verdict for each tube, the injured, and Spain's recommended routes."""

from random import Random

import pytest
from methods.dangerous_goods_support import VILLAGE, assess, only, without_simulation
from support import codes, overriding

from ruleengine import InputError

SPAIN, ITALY = "es-dangerous-goods", "it-dangerous-goods"
# The reference of the small tunnel: 600 m, with 6,000 vehicles a lane.
MINIMUM = {"ventilation": "natural", "exit_spacing": 500, "closure_time": None, "speed_limit": 100}


def without_scenarios(method_id, *numbers):
    return overriding(method_id, {f"scenario_probability[E{number}]": 0 for number in numbers})


def explosions_only(method_id):
    """Without fires, nothing is simulated."""
    mix = [{"goods": goods, "share": 50} for goods in ("lpg-bulk", "flammable-liquid")]
    return {"dangerous_goods_mix": mix} | without_scenarios(method_id, 1, 2, 4, 9)


def modelled(name, **changes):
    return without_simulation(**explosions_only("dg-qram"), compare_with_reference=True, **changes).value(
        name
    )


def test_a_tunnel_with_just_the_minimum_is_its_own_reference():
    fields = MINIMUM | {"length": 1200, "ventilation": "longitudinal", "closure_time": 90}
    result = assess(compare_with_reference=True, **fields, **only("other"))
    assert (result.value("risk_ratio"), result.value("verdict")) == (1, "acceptable")
    assert result.value("reference_risk") == pytest.approx(result.value("expected_value"))


@pytest.mark.parametrize(
    ("changes", "has"),
    [
        ({"aadt": 4000, "length": 3001}, (None, "natural", False, True)),
        ({"aadt": 4002, "length": 1000}, (500, "natural", False, False)),
        ({"length": 1001}, (500, "longitudinal", False, True)),
        ({"length": 3001, "traffic": "two-way"}, (500, "transverse", True, True)),
    ],
)
def test_the_reference_has_what_allegato_2_requires(changes, has):
    result = without_simulation(**changes)
    names = (
        "reference_exit_spacing",
        "tube1.reference_system",
        "reference_has_centre",
        "reference_has_signals",
    )
    assert tuple(map(result.value, names)) == has


@pytest.mark.parametrize("seed", range(3))
def test_protection_leaves_the_reference_alone(seed):
    random = Random(seed)
    protection = {
        "exit_spacing": random.choice([100, 300, None]),
        "speed_limit": random.choice([50, 80, 120]),
        "closure_time": random.uniform(20, 600),
        "detection_time": random.uniform(20, 600),
        "warning_system": random.choice(["W0", "W3"]),
        "hgv_standing_gap": random.uniform(5, 100),
        "ban_liquefied_gases": seed == 0,
        **({"convoy_size": 2} if seed == 1 else {}),
    }
    assert modelled("reference_risk", **protection) == modelled("reference_risk") > 0


def test_a_lower_speed_limit_does_not_count_against_the_tunnel_and_closer_exits_count_for_it():
    quick = MINIMUM | {"detection_time": 60, "warning_system": "W3"}
    assert modelled("risk_ratio", **MINIMUM | {"speed_limit": 50}) == 1
    assert modelled("risk_ratio", **quick | {"exit_spacing": 100}) < modelled("risk_ratio", **quick) < 1


def test_more_risk_than_the_reference_is_unacceptable_except_in_spain():
    worse = MINIMUM | {"liquid_drainage": False, "compare_with_reference": True}
    results = [without_simulation(name, **explosions_only(name), **worse) for name in ("dg-qram", SPAIN)]
    assert [result.value("verdict") for result in results] == ["unacceptable", "acceptable"]
    assert all({"riskier-than-reference", "comparison-by-model"} <= codes(result) for result in results)


def test_italy_judges_each_tube_and_compares_an_existing_tunnel_that_falls_short():
    tubes = [{"aadt": 12000, "liquid_drainage": False}, {"aadt": 300}]
    fields = MINIMUM | {"tubes": tubes, "aadt": 12300, "stage": "existing", "hgv_accident_rate": 0.5}
    result = assess(ITALY, **fields, **without_scenarios(ITALY, 1, 2, 9))
    highest = max(n * f for n, f in result.value("tube1.tube_curve") if n >= 1)
    assert result.value("to_lower_limit") == pytest.approx(highest / 1e-4)
    assert result.value("to_upper_limit") < 1 < result.value("risk_ratio")
    verdicts = [result.value(name) for name in ("tube1.tube_verdict", "tube2.tube_verdict", "verdict")]
    assert verdicts == ["unacceptable", "acceptable", "unacceptable"]
    parts = result.value("tube1.tube_risk") + result.value("tube2.tube_risk")
    assert parts == pytest.approx(result.value("expected_value"))


@pytest.mark.parametrize(
    ("changes", "is_due"),
    [
        ({}, False),
        ({"exit_spacing": 501}, True),
        ({"exit_spacing": 501, "stage": "new"}, False),
        ({"liquid_drainage": False}, True),
        ({"liquid_drainage": False, "length": 500}, False),
        ({"length": 1001, "ventilation": "natural"}, True),
    ],
)
def test_italy_says_when_a_table_of_events_leaves_the_comparison_out(changes, is_due):
    result = without_simulation(ITALY, **{"stage": "existing"} | changes)
    assert ("comparison-left-out" in codes(result)) is is_due
    assert "risk_ratio" not in result.to_dict()["results"]


@pytest.mark.parametrize(
    ("case", "seconds"),
    [
        ("rated", [450, 270, 180, 90]),
        ("best", [300, 180, 120, 60]),
        ("average", [420, 360, 240, 120]),
        ("worst", [720, 540, 360, 180]),
    ],
)
def test_the_slides_times_before_people_move(case, seconds):
    result = without_simulation(pre_movement_case=case, tubes=[{"warning_system": f"W{n}"} for n in range(4)])
    assert [result.value(f"tube{n}.pre_movement") for n in range(1, 5)] == pytest.approx(seconds)


def test_the_killed_and_the_injured_add_up_to_spains_casualties():
    fields = explosions_only(SPAIN) | {"count_injured": True}
    result = without_simulation(SPAIN, **fields)
    deaths, injured = result.value("expected_deaths"), result.value("expected_injured")
    assert injured > 0
    assert deaths + injured == pytest.approx(result.value("tube1.tube_risk"))
    assert (deaths, injured) == pytest.approx(
        (modelled("tube1.tube_risk"), modelled("expected_injured", count_injured=True))
    )


DESERT = [{"length": 200, "population_density": 0, "aadt": 0, "accident_rate": 0.1}]


@pytest.mark.parametrize(
    ("changes", "case", "note"),
    [
        ({"dangerous_goods_route": True}, "recommended-route", "on-recommended-route"),
        ({"only_route": True}, "only-route", "no-other-route"),
        ({"alternative_route": VILLAGE * 5}, "riskier-alternative", "other-route-is-riskier"),
        ({"alternative_route": DESERT}, "better-alternative", "other-route-is-better"),
        ({}, "not-shown", "passage-not-justified"),
    ],
)
def test_spains_grounds_for_letting_the_goods_through(changes, case, note):
    result = without_simulation(SPAIN, **{"dangerous_goods_route": False} | only("carbon-dioxide") | changes)
    assert (result.value("passage_case"), note in codes(result)) == (case, True)


def test_the_only_route_has_no_alternative():
    with pytest.raises(InputError, match="no other route"):
        without_simulation(SPAIN, only_route=True, alternative_route=VILLAGE)


@pytest.mark.parametrize(
    ("name", "changes", "note"),
    [
        (SPAIN, {"network": "other"}, "outside-state-network"),
        (ITALY, {"network": "national"}, "outside-decree"),
        (ITALY, {"length": 500}, "outside-decree"),
    ],
)
def test_a_tunnel_outside_the_scope_is_provisional(name, changes, note):
    result = without_simulation(name, **changes)
    assert (result.status, note in codes(result)) == ("provisional", True)
