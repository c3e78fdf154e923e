"""The dangerous-goods model, against its sources' equations worked separately."""

import math
from functools import cache
from itertools import pairwise

import pytest
from methods.dangerous_goods_support import EVEN_DAY, SMALL, VILLAGE, assess, only, without_simulation
from support import method, overriding, tunnel

from ruleengine import InputError

GOODS_A_YEAR = 12000 * 0.2 * 0.05 * 365
# The slides' table of Finney (1971), every tenth entry and its ends.
FINNEY = {1: 2.67, 10: 3.72, 20: 4.16, 30: 4.48, 40: 4.75, 50: 5.00, 60: 5.25, 70: 5.52, 80: 5.84, 90: 6.28}
FINNEY |= {99: 7.33, 99.9: 8.09}


@cache
def base():
    return assess()


@pytest.mark.parametrize(("percent", "probit"), FINNEY.items())
def test_the_probit_matches_finneys_table(percent, probit):
    low, high = (
        without_simulation(**overriding("dg-qram", {"zone_probit[middle]": probit + rounding}))
        for rounding in (-0.005, 0.005)
    )
    assert low.value("lethality[middle]") <= percent <= high.value("lethality[middle]")


def test_the_probits_give_their_medians():
    result = without_simulation()
    assert -6.35 + 0.5 * math.log(result.value("median_concentration[E6]") ** 2.75) == pytest.approx(5)
    assert -15.6 + math.log(result.value("median_concentration[E10]") ** 2) == pytest.approx(5)
    assert -36.38 + 2.56 * math.log(60 * (1000 * result.value("median_flux")) ** (4 / 3)) == pytest.approx(5)
    assert -77.1 + 6.91 * math.log(1000 * result.value("zone_pressure[outer]")) == pytest.approx(2.67)


@pytest.mark.parametrize(
    ("period", "hours", "hgvs", "goods"),
    [("peak", 8, 795 * 0.22, 3.12), ("normal", 9, 556 * 0.17, 1.69), ("quiet", 7, 261 * 0.30, 1.4)],
)
def test_tauerns_frequencies_follow_lnecs_equations(period, hours, hgvs, goods):
    chosen = {f"scenario_probability[{scenario}]": 0.01 for scenario in ("E1", "E4", "E5", "E10")}
    fields = tunnel("tauern", dangerous_goods_accident_factor=0.5, **overriding("dg-qram", chosen))
    result = method("dg-qram").assess(fields | {"events": [{"frequency": 1e-3, "victims": 1}]})
    # Table 5 adds up to 13,191 vehicles, and the study's AADT is 13,300.
    accidents = 0.01 * 0.129 * hours * 365e-6 * 6.401 * 13300 / 13191
    expected = {
        "E1": accidents * (hgvs - 0.55 * goods),
        "E4": accidents * 0.5 * goods * 0.53,
        "E5": accidents * 0.5 * goods * 0.53 * 0.23,
        "E10": accidents * 0.5 * goods * 0.01,
    }
    found = {name: result.value(f"tube1.scenario_frequency[{name}, {period}]") for name in expected}
    assert found == pytest.approx(expected, rel=0.003)  # the file's daily shares are rounded


def test_congestion_takes_its_traffic_from_the_other_periods():
    result = without_simulation(congestion=876)
    found = [result.value(f"tube1.goods_traffic[{period}]") for period in ("normal", "congested")]
    assert found == pytest.approx([120 * 0.9, 120 * 0.1])


def test_the_area_under_the_curve_is_the_expected_value_and_the_scenarios_add_up():
    result = assess(congestion=100)
    curve = result.value("fn_curve")
    area = sum((n - before) * f for (before, _), (n, f) in pairwise([(0, 0), *curve]))
    parts = [result.value(f"scenario_risk[E{number}]") for number in range(1, 14)]
    assert area == pytest.approx(result.value("expected_value"), rel=1e-9)
    assert sum(parts) == pytest.approx(area, rel=1e-9)
    assert min(parts) > 0
    assert all(a[0] < b[0] and a[1] > b[1] for a, b in pairwise(curve))
    own = result.value("scenario_curve[E8]")
    assert sum((n - before) * f for (before, _), (n, f) in pairwise([(0, 0), *own])) == pytest.approx(
        parts[7]
    )


def test_a_tunnel_without_a_route_has_only_its_own_results_and_no_null():
    record = base().to_dict()
    assert list(record["results"]) == ["expected_value", "fn_curve"]
    assert record["status"] == "provisional"
    assert {note["code"] for note in record["notes"]} <= {"stand-in", "simulated", "default", "fact-unused"}


def test_an_explosion_counts_the_queue_and_the_flowing_traffic():
    """The cloud fills the tube, nobody has left, and the traffic ahead has driven out."""
    flow, people = 12000 / 86400, 0.8 * 1.4 + 0.2 * 1.1
    queue = flow * 60 * (0.8 * 6.85 + 0.2 * 17.5) / 2
    expected = 1.1 + people * (flow * 60 + (300 - queue) * flow / 20)
    at_one_time = without_simulation(**overriding("dg-qram", {"timing_factor": 1}))
    assert at_one_time.value("tube1.explosion_victims[E8, normal, third]") == pytest.approx(
        0.999 * expected, 1e-4
    )


@pytest.mark.parametrize(
    ("earlier", "later"),
    [({"closure_time": 200}, {"closure_time": 400}), ({"warning_system": "W3"}, {"warning_system": "W0"})],
)
def test_closure_and_warning_after_the_usual_ignition_still_save_people(earlier, later):
    few, many = (
        without_simulation(detection_time=120, **changes).value("tube1.explosion_victims[E8, normal, third]")
        for changes in (earlier, later)
    )
    assert few < many


def test_all_tanks_are_breached_equally_often():
    chance = {name: base().value(f"scenario_probability[{name}]") for name in ("E6", "E8", "E10", "E11")}
    assert chance["E6"] == chance["E10"] == chance["E11"] == pytest.approx(0.2 * 0.25, rel=0.01)
    assert chance["E8"] == pytest.approx(0.5 * 0.5 * chance["E6"])


def test_smoke_does_not_slow_a_stated_escape_speed_again():
    speeds = [
        without_simulation(**stated).value("tube1.release.smoke_walking_speed")
        for stated in ({}, {"escape_speed": 0.5})
    ]
    assert speeds == [0.36, 0.5]


def test_a_toxic_gas_gets_no_credit_for_a_layer():
    models = [base().value(f"release.smoke_model[{scenario}]") for scenario in ("E2", "E10")]
    assert models == ["worse", "mixed"]


def test_a_fireballs_volume_fills_the_tube():
    half = math.pi / 6 * (5.8 * 50 ** (1 / 3)) ** 3 / 60 / 2
    assert base().value("tube1.reach[E3, inner]") == pytest.approx(half)
    assert half < base().value("tube1.reach[E3, outer]") < half + 15


def test_a_ban_removes_its_scenarios_and_sends_them_over_the_route():
    banned = assess(ban_toxic_goods=True, alternative_route=VILLAGE)
    toxic = sum(base().value(f"scenario_risk[E{number}]") for number in (6, 10, 11, 12))
    assert banned.value("expected_value") == pytest.approx(base().value("expected_value") - toxic)
    assert 0 < banned.value("diverted_risk") < banned.value("route_expected_value")
    left = sum(base().value(f"scenario_risk[E{number}]") for number in range(3, 14)) - toxic
    assert banned.value("through_tunnel_expected_value") == pytest.approx(
        left + banned.value("diverted_risk")
    )


def test_a_restriction_by_hour_moves_the_goods_and_keeps_their_number():
    result = without_simulation(traffic_periods=[], dangerous_goods_hours="quiet", congestion=100)
    periods = ("peak", "normal", "quiet", "congested")
    assert [result.value(f"tube1.goods_traffic[{each}]") for each in periods] == pytest.approx([0, 0, 120, 0])
    assert result.value("tube1.hgv_traffic[congested]") > 0


def test_a_convoy_exposes_its_crews_alone():
    result = assess(convoy_size=3, congestion=100, **only("lpg-bulk"))
    assert max(n for n, _ in result.value("scenario_curve[E8]")) == pytest.approx(3 * 1.1 * 0.999, rel=1e-4)
    assert max(n for n, _ in result.value("scenario_curve[E9]")) <= 3 * 1.1 + 1e-9
    assert max(n for n, _ in result.value("scenario_curve[E2]")) > 3 * 1.1


def test_the_open_route_by_hand():
    """One scenario with one sharp radius, beside an empty road."""
    chosen = {"open_reach": 100, "scenario_probability": 0.01}
    changes = {"alternative_route": VILLAGE, **only("carbon-dioxide"), **overriding("dg-qram", chosen)}
    result = without_simulation(**changes)
    per_km = 0.01 * 0.5e-6 * GOODS_A_YEAR
    victims = 0.999 * (1.1 + math.pi * 0.1**2 * 1000 * 0.25)
    assert result.value("route_fn_curve") == [pytest.approx([victims, 2 * per_km], rel=1e-4)]
    assert result.value("route_expected_value") == pytest.approx(victims * 2 * per_km, rel=1e-4)
    chord = 2 * math.sqrt(0.1**2 - 0.01**2)
    assert result.value("individual_risk") == pytest.approx(0.999 * per_km * chord, rel=1e-4)
    assert result.value("resident_risk[200m]") == 0
    assert result.value("safer_way") == "tunnel"


def test_a_short_empty_route_is_the_safer_way():
    desert = [{"length": 200, "population_density": 0, "aadt": 0, "accident_rate": 0.1}]
    assert (
        without_simulation(alternative_route=desert, **only("carbon-dioxide")).value("safer_way") == "route"
    )


def test_a_plume_ends_where_its_dose_is_the_probits():
    length = without_simulation().value("open_reach[E10, middle]")
    concentration = 36e6 / (math.pi * 0.08 * length * 0.06 * length * 3)
    assert -15.6 + math.log(concentration**2 * 20000 / 36 / 60) == pytest.approx(5)


@pytest.mark.parametrize("rate", [0.5, 20])
def test_the_verdict_holds_at_the_traffic_limit_and_not_far_beyond(rate):
    """Only explosions count here, so that the search runs no simulation."""
    no_fires = {f"scenario_probability[{scenario}]": 0 for scenario in ("E1", "E2", "E9")}
    fields = {"hgv_accident_rate": rate, **only("lpg-bulk"), **overriding("it-dangerous-goods", no_fires)}
    limit = assess("it", traffic_limit_for="acceptable", **fields).value("traffic_limit")
    assert assess("it", aadt=limit, **fields).value("verdict") == "acceptable"
    assert assess("it", aadt=1.1 * limit, **fields).value("verdict") == "conditional"


def test_spain_brings_its_rates_its_goods_and_the_injured():
    fields = {name: value for name, value in SMALL.items() if name not in ("hgv_accident_rate",)}
    del fields["dangerous_goods_share"]
    fields |= {"traffic_periods": EVEN_DAY, "events": [{"frequency": 1e-3, "victims": 1}]}
    result = method("es-dangerous-goods").assess(fields)
    assert result.value("tube1.accident_rate") == 0.086
    assert result.value("tube1.goods_traffic[normal]") == pytest.approx(0.007 * 12000)
    assert result.value("tube1.goods_share[flammable-liquid]") == 91.805
    assert result.value("tube1.ordinary_share") == pytest.approx(1 - 0.035 * (0.91805 + 0.02656 + 0.00147))
    event = "tube1.event_victims[E4, normal, third]"
    assert result.value(event) > base().value(event)


def test_spain_can_keep_to_its_mandatory_scenarios():
    result = without_simulation("es-dangerous-goods", readings={"scenarios_studied": "mandatory"})
    studied = [n for n in range(1, 14) if result.value(f"tube1.scenario_frequency[E{n}, normal]") > 0]
    assert studied == [1, 2, 3, 4, 9]


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"dangerous_goods_mix": [{"goods": "chlorine", "share": 60}]}, "add up to 100"),
        ({"traffic_periods": [EVEN_DAY[0] | {"hours": 20}]}, "add up to 24"),
        ({"traffic_periods": [EVEN_DAY[0] | {"flow": 0}]}, "no traffic"),
        ({"dangerous_goods_hours": "quiet"}, "leaves none of the hours"),
        ({"traffic_limit_for": "acceptable"}, "needs a criterion"),
    ],
)
def test_contradictory_input_is_refused(changes, complaint):
    with pytest.raises(InputError, match=complaint):
        assess(**changes)
