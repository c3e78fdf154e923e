"""What the three lists have in common, the Directive, Portugal, and Slovakia's hazard analysis."""

from collections import Counter

import pytest
from methods.minimum_support import COMPLETE, EXISTING, TWO_WAY, analysis, assess, outcomes
from support import codes, method, overriding, tunnel

LISTS = ("es-minimum", "eu-minimum", "pt-minimum")
UNSUPERVISED = {"control_centre": False}


def test_exits_at_450_m_satisfy_the_directive_and_not_spain():
    european, spanish = (method(name).assess(tunnel(exit_spacing=450)) for name in ("eu", "es-minimum"))
    assert [item["outcome"] for item in european.to_dict()["requirements"] if item["clause"] == "2.3.8"] == [
        "met"
    ]
    assert (european.value("unmet"), european.value("verdict")) == ([], "conditional")
    assert (spanish.value("unmet"), spanish.value("verdict")) == (["2.5.5"], "unacceptable")


@pytest.mark.parametrize("name", LISTS[:2])
@pytest.mark.parametrize("changes", [{}, TWO_WAY])
def test_a_complete_tunnel_is_acceptable(name, changes):
    result = assess(name, changes)
    assert (result.value("unmet"), result.value("unknown"), result.status) == ([], [], "assessed")
    assert (result.value("verdict"), result.value("risk_analysis_required")) == ("acceptable", False)


@pytest.mark.parametrize(("name", "clause"), [("es-minimum", "2.13.1"), ("eu", "2.11"), ("pt", "2.11")])
def test_a_fact_left_out_is_unknown(name, clause):
    result = assess(name, EXISTING, without=["hydrant_spacing"])
    assert (result.value("unmet"), result.value("unknown")) == ([], [clause])
    assert (result.status, result.value("verdict")) == ("provisional", "conditional")
    assert result.value("risk_analysis_required") is None
    details = [item["detail"] for item in result.to_dict()["requirements"] if item["outcome"] == "unknown"]
    assert details == ["Needs hydrant_spacing."]


@pytest.mark.parametrize("name", LISTS)
@pytest.mark.parametrize("fields", [{}, {"length": 2000}, {"length": 2000, "traffic": "two-way"}])
def test_an_almost_empty_file_meets_nothing(name, fields):
    result = method(name).assess(fields)
    assert (result.status, result.value("verdict"), result.value("unmet")) == (
        "provisional",
        "conditional",
        [],
    )
    assert "met" not in outcomes(result).values()


@pytest.mark.parametrize("name", LISTS[:2])
def test_leaving_a_fact_out_never_excuses_a_failure(name):
    failing = {field: False for field, value in (tunnel() | COMPLETE).items() if value is True}
    failing |= {
        "length": 3500,
        "exit_spacing": 600,
        "walkway_width": 0,
        "lay_by_spacing": None,
        "gradient": 6,
    }
    failing |= TWO_WAY | {"aadt": 21000, "ventilation": "natural", "dangerous_goods_share": 3}
    failed = [item for item, outcome in outcomes(assess(name, failing)).items() if outcome == "not-met"]
    assert len(failed) >= 15
    for field in tunnel() | COMPLETE:
        after = outcomes(assess(name, failing, without=[field]))
        assert {after[item] for item in failed} <= {"not-met", "unknown"}, field


@pytest.mark.parametrize(
    ("second_tube", "european", "spanish"),
    [
        ({"exit_spacing": 600}, {"2.3.8"}, {"2.5.5"}),
        ({"exit_spacing": None}, {"2.3.6", "2.3.8"}, {"2.21", "2.5.5"}),
        ({"cctv": False}, {"2.14.1"}, {"2.21", "2.16.1"}),
        ({"ventilation": "natural"}, {"2.9.2"}, {"2.21"}),
        ({"hydrant_spacing": None}, {"2.11"}, {"2.13.1"}),
    ],
)
def test_one_failing_tube_fails_the_tunnel(second_tube, european, spanish):
    changes = {"tubes": [{}, second_tube]}
    assert set(assess("eu", changes).value("unmet")) == european
    assert set(assess("es-minimum", changes).value("unmet")) == spanish


def test_a_fact_given_for_one_tube_only_is_unknown():
    result = assess("eu", {"tubes": [{"safety_lighting": True}, {}]}, without=["safety_lighting"])
    assert result.value("unknown") == ["2.8.2"]


@pytest.mark.parametrize(
    ("changes", "field", "allowed", "refused", "clause"),
    [
        (TWO_WAY, "forecast_aadt", 20000, 20002, "2.1.2"),
        ({}, "gradient", -5, -5.1, "2.2.2"),
        ({"gradient": 6}, "stage", "existing", "new", "2.2.2"),
        ({"walkway_width": 0}, "shoulder_width", 2.5, 2.4, "2.3.1"),
        ({"exit_spacing": None}, "aadt", 8000, 8004, "2.3.6"),
        ({"exit_spacing": None}, "stage", "existing", "new", "2.3.6"),
        ({}, "exit_spacing", 500, 501, "2.3.8"),
        ({}, "cross_connection_spacing", 1500, 1501, "2.4.1"),
        ({"cross_connection_spacing": None}, "length", 1500, 1501, "2.4.1"),
        ({}, "median_crossing", True, False, "2.4.2"),
        (TWO_WAY, "lay_by_spacing", 1000, 1001, "2.5.1"),
        (TWO_WAY | {"lay_by_spacing": None}, "length", 1500, 1501, "2.5.1"),
        (TWO_WAY | {"lay_by_spacing": None}, "aadt", 4000, 4002, "2.5.1"),
        ({"liquid_drainage": False}, "dangerous_goods_share", 0, 1, "2.6.1"),
        ({}, "normal_lighting", True, False, "2.8.1"),
        ({}, "evacuation_lighting", True, False, "2.8.3"),
        ({"ventilation": "natural"}, "length", 1000, 1001, "2.9.2"),
        ({"ventilation": "natural"}, "aadt", 8000, 8004, "2.9.2"),
        ({"ventilation": "natural", "aadt": 7000}, "traffic_rise", 14, 15, "2.9.2"),
        ({}, "emergency_station_spacing", 150, 151, "2.10.3"),
        (EXISTING, "emergency_station_spacing", 250, 251, "2.10.3"),
        ({}, "hydrant_spacing", 250, 251, "2.11"),
        ({}, "exit_signs", True, False, "2.12"),
        (UNSUPERVISED, "length", 3000, 3001, "2.13.1"),
        ({"incident_detection": False}, "fire_detection", True, False, "2.14.1"),
        (UNSUPERVISED, "fire_detection", True, False, "2.14.2"),
        ({"portal_signals": False}, "length", 1000, 1001, "2.15.1"),
        ({"service_radio": False}, "length", 1000, 1001, "2.16.1"),
        ({"radio_messages": False}, "control_centre", False, True, "2.16.2"),
        ({"ups": False}, "backup_power", True, False, "2.17.1"),
    ],
)
def test_the_directives_limits(changes, field, allowed, refused, clause):
    unmet = [assess("eu", changes | {field: value}).value("unmet") for value in (allowed, refused)]
    assert unmet == [[], [clause]]


@pytest.mark.parametrize(
    ("changes", "clause", "verdict"),
    [
        ({"gradient": 3.1}, "2.2.3", "conditional"),
        ({"lane_width": 3.4}, "2.2.4", "conditional"),
        (EXISTING | {"dangerous_goods_share": 3, "liquid_drainage": False}, "2.6.2", "unacceptable"),
        ({"hydrant_spacing": 300}, "1.2.1", "unacceptable"),
        ({"exit_spacing": 600}, "1.1.3", "unacceptable"),
        ({"congestion": 25}, "2.9.3", "conditional"),
        (TWO_WAY | {"ventilation": "longitudinal"}, "2.9.3", "conditional"),
        ({"dangerous_goods_share": 3}, "3.7", "acceptable"),
        ({"hgv_overtaking_ban": False}, "3.8", "acceptable"),
    ],
)
def test_the_directives_grounds_for_a_risk_analysis(changes, clause, verdict):
    result = assess("eu", changes)
    assert (analysis(result), result.value("verdict")) == ((True, clause), verdict)


@pytest.mark.parametrize(
    "changes", [{"gradient": 3}, {"lane_width": 3.4, "hgv_share": 0}, TWO_WAY | {"hgv_overtaking_ban": False}]
)
def test_no_ground_for_a_risk_analysis(changes):
    assert assess("eu", changes).value("risk_analysis_required") is False


def test_settling_a_study_makes_the_tunnel_acceptable():
    result = assess("eu", {"gradient": 4} | overriding("eu-minimum", {"gradient_measures": "met"}))
    assert (result.value("verdict"), analysis(result)) == ("acceptable", (True, "2.2.3"))


def test_a_busy_existing_tunnel_without_exits_awaits_a_study():
    assert assess("eu", EXISTING | {"exit_spacing": None}).value("verdict") == "conditional"


def test_luxembourg_asks_for_both_kinds_of_detection():
    result = assess("eu", {"fire_detection": False}, readings={"automatic_detection": "both"})
    assert result.value("unmet") == ["2.14.1"]


@pytest.mark.parametrize("name", LISTS[:2])
@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"hgv_share": 14}, "assessed"),
        ({"hgv_share": 14.1}, "provisional"),
        ({"hgv_share": 20, "traffic_rise": 5}, "assessed"),
        ({"hgv_share": 20, "aadt": 24000}, "assessed"),
        (TWO_WAY | {"hgv_share": 20}, "provisional"),
    ],
)
def test_heavy_traffic_is_provisional_only_where_a_rise_could_matter(name, changes, status):
    assert assess(name, {"length": 900, "aadt": 7000} | changes).status == status


@pytest.mark.parametrize(
    ("changes", "statuses"),
    [
        ({"length": 500}, ["assessed", "not-applicable", "not-applicable"]),
        ({"length": 501, "network": "trans-european"}, ["assessed", "assessed", "provisional"]),
        ({"network": "national"}, ["assessed", "not-applicable", "provisional"]),
        ({"network": "other"}, ["not-applicable"] * 3),
    ],
)
def test_scope(changes, statuses):
    assert [assess(name, changes).status for name in LISTS] == statuses


def test_portugal_has_the_directives_list_and_is_always_provisional():
    changes = {"exit_spacing": 600, "gradient": 4}
    assert outcomes(assess("pt", changes)) == outcomes(assess("eu", changes))
    assert "decree-not-at-hand" in codes(assess("pt"))
    assert assess("pt", {"length": 400}, readings={"length_covered": "any"}).status == "provisional"


def test_portugal_wants_a_risk_analysis_of_every_new_design():
    assert analysis(assess("pt")) == (True, "annex II, 2.3")
    assert assess("pt", EXISTING).value("risk_analysis_required") is False


def test_the_slovak_example_has_its_two_special_characteristics():
    described = {"lane_width": 3.5, "lay_by_spacing": 900, "walkway_width": 0.9, "liquid_drainage": True}
    result = method("sk").assess(tunnel("sk-example", cross_connection_spacing=900, **described))
    rows = Counter(item["clause"] for item in result.to_dict()["requirements"])
    assert rows == {"5.4.2.1": 7, "5.4.2.2": 5, "5.4.2.3": 8, "5.4.2.4": 12}
    flagged = {
        item: outcome for item, outcome in outcomes(result).items() if outcome not in ("met", "judgement")
    }
    assert flagged == {"hazard_heavy_traffic": "not-met", "hazard_congestion": "not-met"}


def test_the_hazard_analysis_leaves_the_slovak_result_alone():
    results = [
        method("sk").assess(tunnel(**changes))
        for changes in ({}, {"walkway_width": 0}, {"without": ["walkway_width"]})
    ]
    assert [outcomes(result)["hazard_walkways"] for result in results] == ["met", "not-met", "unknown"]
    assert {(result.status, result.value("risk")) for result in results} == {
        ("assessed", results[0].value("risk"))
    }
