"""Exceptions, radio, short tunnels, the counted traffic and groups of tunnels."""

from random import Random

import pytest
from methods.minimum_support import COMPLETE, EXISTING, TWO_WAY, assess, outcomes
from support import ROOT, codes, method, tunnel

import ruleengine

SPAIN, DIRECTIVE = LISTS = ("es-minimum", "eu-minimum")
EXCEPTIONS = {"no-exception", "exception-possible", "exit-exception-possible"}
NO_EXITS = {"exit_spacing": None}
# One-way with four lanes in all, so 1,800 vehicles a lane.
QUIET = {"length": 900, "aadt": 7200}


def case(method_id, name, readings=None, **changes):
    fields = ruleengine.read_tunnel(ROOT / "tests" / "data" / "verdicts" / f"{name}.yaml")
    return method(method_id).assess({**fields, **changes}, readings=readings)


@pytest.mark.parametrize("name", LISTS)
def test_no_exception_is_offered_for_exits(name):
    result = case(name, "es-no-exits")
    verdict = result.to_dict()["results"]["verdict"]
    assert (verdict["value"], verdict["clause"]) == ("unacceptable", "1.2.2")
    assert codes(result) & EXCEPTIONS == {"no-exception"}


@pytest.mark.parametrize("name", LISTS)
@pytest.mark.parametrize(
    ("changes", "note"),
    [
        ({"emergency_station_spacing": None}, "no-exception"),
        ({"exit_signs": False}, "no-exception"),
        (TWO_WAY | {"lay_by_spacing": None}, "no-exception"),
        ({"radio_messages": False, "radio_relay": True}, "no-exception"),
        ({"hydrant_spacing": None}, "exception-possible"),
    ],
)
def test_only_the_facilities_for_users_allow_no_exception(name, changes, note):
    assert codes(assess(name, changes)) & EXCEPTIONS == {note}


@pytest.mark.parametrize(
    ("name", "changes", "note"),
    [
        *(
            (name, changes, note)
            for name in ("no-minimum", "lu-minimum")
            for changes, note in [
                ({"aadt": 15996, "length": 9999}, "exit-exception-possible"),
                ({"aadt": 16000}, "no-exception"),
                ({"aadt": 12000, "length": 10000}, "no-exception"),
            ]
        ),
        ("no-minimum", EXISTING | {"aadt": 12000, "exit_spacing": 600}, "exit-exception-possible"),
        ("lu-minimum", EXISTING | {"aadt": 12000, "exit_spacing": 600}, "no-exception"),
        *((name, {"aadt": 12000}, "no-exception") for name in (DIRECTIVE, "pt-minimum", SPAIN)),
    ],
)
def test_the_exception_of_norway_and_luxembourg(name, changes, note):
    result = assess(name, NO_EXITS | changes)
    assert (result.value("verdict"), codes(result) & EXCEPTIONS) == ("unacceptable", {note})


@pytest.mark.parametrize("name", LISTS)
@pytest.mark.parametrize(
    ("changes", "outcome", "verdict"),
    [
        ({}, "unknown", "conditional"),
        ({"radio_relay": False}, "not-applicable", "acceptable"),
        ({"radio_relay": True}, "not-met", "unacceptable"),
    ],
)
def test_radio_messages_are_due_only_where_channels_are_relayed(name, changes, outcome, verdict):
    result = case(name, "es-no-radio", **changes)
    assert (outcomes(result)["radio_break_in"], result.value("verdict")) == (outcome, verdict)


def test_whether_the_portals_count_as_exits_is_a_switch():
    results = [case(SPAIN, "es-390-m", {"portals_are_exits": each}) for each in ("count", "do-not-count")]
    assert [result.value("unmet") for result in results] == [[], ["2.21"]]


@pytest.mark.parametrize(("choice", "unmet"), [("required", ["2.7.3"]), ("not-required", [])])
def test_the_checklist_and_the_value_for_the_general_method_agree_on_lay_bys(choice, unmet):
    result = case(SPAIN, "es-lay-bys", {"other_lay_bys": choice})
    assert (result.value("unmet"), result.value("tube1.tube_lacks_lay_bys")) == (unmet, bool(unmet))


@pytest.mark.parametrize(
    ("changes", "reading", "choice", "clause"),
    [
        (
            {"congestion": 96, "portal_barriers": False, "length": 450},
            "congestion_in_days",
            "over-96-h",
            "2.5.5",
        ),
        (QUIET | {"congestion": 25, "control_centre": False}, "access_control_parts", "at-portals", "2.5.5"),
        (EXISTING | {"walkway_width": 0}, "listed_walkways", "on-terms", "2.21"),
    ],
)
def test_the_safer_reading_is_the_default(changes, reading, choice, clause):
    unmet = [assess(SPAIN, changes, readings=each).value("unmet") for each in ({}, {reading: choice})]
    assert unmet == [[clause], []]


def test_exits_that_are_not_required_keep_the_spacing_by_one_reading():
    results = [
        assess(DIRECTIVE, QUIET | {"exit_spacing": 600}, readings={"voluntary_exits": choice})
        for choice in ("bound", "free")
    ]
    assert [result.value("verdict") for result in results] == ["unacceptable", "acceptable"]
    assert "verdict-rests-on-reading" in codes(results[0])


def test_four_days_cannot_hold_97_hours_of_congestion():
    results = [assess(SPAIN, {"congestion": hours, "congestion_days": 4}) for hours in (96, 97)]
    assert [result.value("has_queues") for result in results] == [False, True]
    assert ["too-few-days-with-queues" in codes(result) for result in results] == [False, True]


def test_a_tube_no_longer_than_the_spacing_needs_no_exits_beside_a_longer_one():
    tubes = [{"length": 490, "exit_spacing": None}, {"length": 520}]
    assert assess(DIRECTIVE, {"tubes": tubes}, without=["length"]).value("unmet") == []


@pytest.mark.parametrize("name", LISTS)
@pytest.mark.parametrize(
    ("changes", "readings", "per_lane"),
    [
        ({"design_aadt": 10000}, {}, 2500),
        ({"design_aadt": 6000}, {}, 1800),
        ({"design_aadt": 10000}, {"traffic_year": "opening"}, 1800),
        ({"design_aadt": 10000} | EXISTING, {}, 1800),
        ({"seasonal_aadt": 10800}, {}, 2700),
        ({"seasonal_aadt": 10800, "traffic_rise": 60}, {}, 2880),
        ({"seasonal_aadt": 10800, "traffic_rise": 10}, {"seasonal_traffic": "stated-rise"}, 1980),
    ],
)
def test_the_design_year_and_the_busiest_season_count(name, changes, readings, per_lane):
    result = assess(name, QUIET | changes, readings=readings)
    assert result.value("counted_lane_traffic") == pytest.approx(per_lane)


@pytest.mark.parametrize("name", LISTS)
def test_a_season_that_is_not_counted_leaves_the_result_provisional(name):
    result = assess(name, QUIET | {"seasonal_aadt": 10800}, readings={"seasonal_traffic": "stated-rise"})
    assert (result.status, "traffic-rise-not-given" in codes(result)) == ("provisional", True)


def test_the_second_tube_rests_on_15_years_and_not_on_the_design_year():
    assert assess(SPAIN, TWO_WAY | {"forecast_aadt": 15000, "design_aadt": 17000}).value("unmet") == []


@pytest.mark.parametrize(
    ("changes", "equipment_class", "needs_fans"),
    [
        ({"neighbour_length": None}, "2.21.1.3.1", False),
        ({"neighbour_length": 1001, "neighbour_distance": 9999}, "2.21.1.1", True),
        ({"neighbour_length": 1001, "neighbour_distance": 10000}, "2.21.1.3.1", False),
        ({"neighbour_length": 1001, "aadt": 8000}, "2.21.1.3.2", False),
        ({"neighbour_length": 501}, "2.21.1.2.1", True),
        ({"neighbour_length": 501, "neighbour_lane_traffic": 2000}, "2.21.1.3.1", False),
        ({"neighbour_length": 201, "neighbour_setting": "urban"}, "2.21.1.3.1", True),
        ({"neighbour_length": 200, "neighbour_setting": "urban"}, "2.21.1.3.1", False),
        (TWO_WAY | {"neighbour_length": 1001, "neighbour_lane_traffic": 1001}, "2.21.2.1.1", True),
        (TWO_WAY | {"neighbour_length": 1001, "neighbour_lane_traffic": 1000}, "2.21.2.3.1", False),
    ],
)
def test_a_tunnel_in_a_group_takes_the_class_of_its_leader(changes, equipment_class, needs_fans):
    result = assess(SPAIN, {"length": 300, "ventilation": "natural", "lay_by_spacing": None} | changes)
    assert result.value("equipment_class") == equipment_class
    assert result.value("requires_mechanical_ventilation") is needs_fans
    assert outcomes(result)["lay_bys_of_class"] == "not-applicable"


@pytest.mark.parametrize("seed", range(8))
def test_what_the_virtual_tunnel_takes_depends_on_the_situation_alone(seed):
    random = Random(seed)
    situation = {
        "traffic": random.choice(["one-way", "two-way"]),
        "setting": random.choice(["interurban", "urban"]),
        "length": random.choice([150, 450, 900, 3500]),
        "aadt": random.choice([1500, 7000, 24000]),
        "congestion": random.choice([0, 25]),
    }
    bare = {field: False for field, value in (tunnel() | COMPLETE).items() if value is True}
    bare |= NO_EXITS | {"ventilation": "natural", "message_signs": "none", "shoulder_width": 3}
    names = ["exit_spacing_if_equipped", "required_message_signs", "required_emergency_station_spacing"]
    names += [
        f"requires_{item}" for item in ("access_control", "lay_bys", "radio_messages", "control_centre")
    ]
    equipped, stripped = (assess(SPAIN, protection | situation) for protection in ({}, bare))
    assert [equipped.value(name) for name in names] == [stripped.value(name) for name in names]
