"""Editions, scope and the other ways in which the countries' checklists differ, and the Dutch group risk."""

import pytest
from methods.minimum_support import COMPLETE, EXISTING, TWO_WAY, analysis, assess, outcomes
from support import EXAMPLES, codes, method, overriding, tunnel

MOTORWAY = EXAMPLES / "motorway.yaml"
DUTCH = {"exit_spacing": 250, "emergency_station_spacing": 100, "hydrant_spacing": 100, "height": 5}
ONE_TUBE = {"traffic": "two-way", "length": 2000}


@pytest.mark.parametrize(("day", "outcome"), [("2008-01-01", "not-met"), ("2015-01-01", "met")])
def test_austrias_hydrants_before_and_after_the_amendment(run, day, outcome):
    record = run(
        "assess", MOTORWAY, "-m", "at", "--set", "hydrant_spacing=200", "--on", day, "--format", "json"
    )
    assert [item["outcome"] for item in record.json["requirements"] if item["clause"] == "2.11"] == [outcome]


def test_the_tunnels_of_the_inventory_that_austrias_amendment_affects(run):
    inventory = EXAMPLES / "inventory"
    editions = ("at-minimum@2006-05-09", "at-minimum@2010-12-31")
    done = run(
        "rules",
        "diff",
        *editions,
        "--inventory",
        inventory / "tunnels.csv",
        "--defaults",
        inventory / "defaults.yaml",
    )
    assert [name in done.out for name in ("North Ridge", "Lakeside", "Old Summit")] == [True, True, False]


@pytest.mark.parametrize("name", ["at", "cz", "gr", "it-minimum", "lu", "nl", "no", "sk-minimum"])
def test_a_full_tunnel_passes_and_an_empty_file_meets_nothing(name):
    assert assess(name, DUTCH).value("verdict") == "acceptable"
    empty = method(name).assess({})
    assert (empty.status, empty.value("verdict")) == ("provisional", "conditional")
    assert "met" not in outcomes(empty).values()


@pytest.mark.parametrize(
    ("name", "networks"),
    [("gr", 1), ("it-minimum", 1), ("at", 2), ("no", 2), ("sk-minimum", 2), ("cz", 3), ("lu", 3), ("nl", 3)],
)
def test_the_roads_that_each_law_binds(name, networks):
    statuses = [assess(name, {"network": each}).status for each in ("trans-european", "national", "other")]
    assert [status != "not-applicable" for status in statuses] == [True] * networks + [False] * (3 - networks)


@pytest.mark.parametrize(
    ("name", "changes", "status"),
    [
        ("at", {"road": "conventional", "network": "national"}, "not-applicable"),
        ("at", {"road": "conventional"}, "provisional"),
        ("at", {}, "assessed"),
        ("at", {"dangerous_goods_share": 0}, "provisional"),
        ("lu", {"network": "national"}, "provisional"),
        ("gr", {}, "assessed"),
        ("gr", {"walkway_width": 0, "shoulder_width": 3}, "provisional"),
        ("nl", {"length": 250}, "not-applicable"),
        ("nl", DUTCH | {"length": 251}, "provisional"),
        ("nl", DUTCH | {"exit_spacing": 300}, "assessed"),
    ],
)
def test_a_result_is_provisional_where_a_lost_part_could_change_it(name, changes, status):
    assert assess(name, {"dangerous_goods_share": 3} | changes).status == status


@pytest.mark.parametrize(
    ("name", "network", "expected"),
    [
        ("sk", "national", {"minimum-not-met"}),
        ("sk", "other", {"outside-regulation"}),
        ("ro", "trans-european", {"minimum-not-met"}),
        ("ro", "national", {"outside-law"}),
    ],
)
def test_the_minimum_beside_a_risk_follows_the_national_law(name, network, expected):
    result = method(name).assess(tunnel(network=network, exit_signs=False))
    assert codes(result) & {"minimum-not-met", "outside-regulation", "outside-law"} == expected


@pytest.mark.parametrize(("name", "rises"), [("at", True), ("gr", True), ("cz", False)])
def test_czechia_raises_no_traffic_for_heavy_vehicles(name, rises):
    quiet = {"aadt": 7000, "ventilation": "natural"}
    asked = [
        "traffic-rise-not-given" in codes(assess(name, quiet | {"hgv_share": share})) for share in (14, 14.1)
    ]
    assert asked == [False, rises]
    assert bool(assess(name, quiet | {"traffic_rise": 20}).value("unmet")) is rises


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("it-minimum", {}, (True, "2.1.4")),
        ("it-minimum", EXISTING | {"walkway_width": 0}, (True, "2.3.2")),
        ("it-minimum", EXISTING | {"exit_spacing": None}, (True, "2.3.7")),
        ("it-minimum", EXISTING | {"hydrant_spacing": 300}, (True, "article 13 (3)")),
        ("cz", EXISTING, (True, "§ 2 (2) b, (3)")),
        ("no", {"dangerous_goods_share": 3, "liquid_drainage": False}, (True, "2.6.2")),
        ("no", {"aadt": 12000, "exit_spacing": None}, (True, "§ 8")),
        ("lu", {"gradient": 4}, (True, "art. 5 (3)")),
    ],
)
def test_each_countrys_grounds_for_a_risk_analysis(name, changes, expected):
    assert analysis(assess(name, changes)) == expected


def test_greek_lay_bys_at_1000_m_rest_on_a_reading():
    result = assess("gr", TWO_WAY | {"lay_by_spacing": 1000})
    assert (result.value("unmet"), "verdict-rests-on-reading" in codes(result)) == (["2.5.1"], True)


def test_dutch_two_way_traffic_needs_its_exception_and_then_its_safeguards():
    urban = DUTCH | TWO_WAY | {"setting": "urban", "speed_limit": 70}
    excused = overriding("nl-minimum", {"one_way_traffic": "met"})
    assert assess("nl", urban).value("unmet") == ["6.45 (2)"]
    assert assess("nl", urban | excused).value("verdict") == "conditional"


def test_the_dutch_article_that_the_second_edition_lacks_leaves_a_doubt():
    first, second = (
        assess(f"nl-minimum@{day}", DUTCH | TWO_WAY | EXISTING) for day in ("2012-04-01", "2015-11-23")
    )
    assert ["2.137" in result.value("unmet") for result in (first, second)] == [True, False]
    assert (second.status, "second-tube-in-doubt" in codes(second)) == ("provisional", True)


def test_one_file_gives_a_verdict_for_every_country_and_shows_where_they_differ(run):
    methods = [part for code in ("at", "cz", "eu", "gr", "lu", "nl", "no", "pt") for part in ("-m", code)]
    given = COMPLETE | {"fire_detection": False}
    settings = [part for name, value in given.items() for part in ("--set", f"{name}={value}")]
    compared = run("compare", MOTORWAY, *methods, *settings, "--format", "json").json
    assert all(each["results"]["verdict"]["value"] for each in compared["assessments"])
    failing = {
        row["topic"]: [
            address[:2] for address, cell in row["methods"].items() if cell["outcome"] == "not-met"
        ]
        for row in compared["requirements"]
    }
    assert failing == {
        "Emergency exits": ["nl"],
        "Emergency stations": ["nl"],
        "Hydrants": ["nl"],
        "Video and detection": ["at", "lu", "nl"],
    }


def group_risk(events, readings=None, **fields):
    rows = [{"frequency": frequency, "victims": victims} for frequency, victims in events]
    return method("nl-group-risk").assess(ONE_TUBE | fields | {"events": rows}, readings=readings)


@pytest.mark.parametrize(
    ("events", "ratio", "verdict"),
    [
        ([(4e-4, 20)], 0.8, "acceptable"),
        ([(5e-4, 20)], 1, "acceptable"),
        ([(6e-4, 20)], 1.2, "unacceptable"),
        ([(1, 9.9)], 0, "acceptable"),
        ([(2.1e-3, 10)], 1.05, "unacceptable"),
        ([(1.8e-3, 10), (4e-4, 20)], 1.1, "unacceptable"),
    ],
)
def test_the_dutch_norm_for_a_single_tube_of_2_km(events, ratio, verdict):
    result = group_risk(events)
    assert (result.status, result.value("verdict")) == ("assessed", verdict)
    assert result.value("to_norm") == pytest.approx(ratio)


def test_twin_tubes_count_twice_unless_the_events_are_of_one():
    both, one = (group_risk([(6e-4, 20)], each, traffic="one-way") for each in ({}, {"events_cover": "tube"}))
    assert [both.value("to_norm"), one.value("to_norm")] == pytest.approx([0.6, 1.2])
    assert "verdict-rests-on-reading" in codes(both)


def test_the_norm_needs_events_and_a_tunnel_over_250_m():
    bare = method("nl-group-risk").assess(ONE_TUBE)
    assert (bare.status, bare.missing) == ("needs-input", ["events"])
    assert [group_risk([(1e-6, 20)], length=each).status for each in (250, 251)] == [
        "not-applicable",
        "assessed",
    ]


@pytest.mark.parametrize(("day", "status"), [("2005-01-01", 3), ("2013-06-30", 3), ("2013-07-01", 0)])
def test_no_norm_was_in_force_before_july_2013(run, day, status):
    done = run("assess", MOTORWAY, "-m", "nl-group-risk", "--events", EXAMPLES / "events.csv", "--on", day)
    assert (done.status, "No such norm was in force" in done.words) == (status, bool(status))
