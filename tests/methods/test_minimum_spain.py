"""RD 635/2006, annex I, and table 1 of the Spanish methodology."""

import pytest
from methods.minimum_support import EXISTING, TWO_WAY, analysis, assess, outcomes
from support import method, overriding, tunnel

URBAN = {"setting": "urban"}
QUEUES = {"congestion": 25}
UNCONTROLLED = {"length": 900, "aadt": 7000, "control_centre": False}

# A model-labelled transcription of 2.21 as lists, where the rules have a matrix.
CENTRE = "control-centre cctv smoke-control incident-detection message-signs"
LIGHTS = "safety-lighting evacuation-lighting ups"
FANS = "mechanical-ventilation generators fire-detection loudspeakers hydrants"
STATIONS = "exits co-detectors opacimeters emergency-stations portal-signals"
PLAIN = "normal-lighting road-signs"
LONG = f"{PLAIN} {LIGHTS} {FANS} {STATIONS} exit-signs portal-barriers"
LONG += " walkways liquid-drainage traffic-counters radio-messages"
LONGEST = f"{LONG} {CENTRE} lay-bys dual-supply inside-signals service-radio"
TOWN = f"{CENTRE} {FANS} portal-barriers"
# Traffic, length and vehicles a lane at two opposite corners of the class; its list; what a town adds.
CLASSES = {
    "2.21.1.1": ("one-way", (1001, 9000), (9000, 100), f"{LONGEST} cross-connections median-crossing", ""),
    "2.21.1.2.1": ("one-way", (501, 2001), (1000, 9000), f"{LONG} {CENTRE} median-crossing", ""),
    "2.21.1.2.2": ("one-way", (501, 100), (1000, 2000), f"{LONG} median-crossing", CENTRE),
    "2.21.1.3.1": ("one-way", (201, 2001), (500, 9000), f"{PLAIN} {STATIONS} exit-signs", f"{TOWN} {LIGHTS}"),
    "2.21.1.3.2": ("one-way", (201, 100), (500, 2000), PLAIN, f"{TOWN} {LIGHTS} {STATIONS} exit-signs"),
    "2.21.1.4": (
        "one-way",
        (50, 100),
        (200, 9000),
        "",
        f"{PLAIN} {LIGHTS} {STATIONS} exit-signs portal-barriers",
    ),
    "2.21.2.1.1": ("two-way", (1001, 1001), (9000, 9000), LONGEST, ""),
    "2.21.2.1.2": ("two-way", (1001, 100), (9000, 1000), f"{LONG} dual-supply", CENTRE),
    "2.21.2.2.1": ("two-way", (501, 2001), (1000, 9000), f"{LONG} {CENTRE}", ""),
    "2.21.2.2.2": ("two-way", (501, 100), (1000, 2000), LONG, CENTRE),
    "2.21.2.3.1": (
        "two-way",
        (201, 1001),
        (500, 9000),
        f"{PLAIN} {LIGHTS} exit-signs extinguishers",
        f"{TOWN} {STATIONS}",
    ),
    "2.21.2.3.2": ("two-way", (201, 100), (500, 1000), f"{PLAIN} exit-signs", f"{TOWN} {LIGHTS} {STATIONS}"),
    "2.21.2.4": ("two-way", (50, 100), (200, 9000), "road-signs", f"normal-lighting {LIGHTS} extinguishers"),
}
ITEMS = {item for *_, listed, urban in CLASSES.values() for item in f"{listed} {urban}".split()}


def spain(changes=(), **options):
    return assess("es-minimum", changes, **options)


def sized(traffic, length, per_lane):
    return {"traffic": traffic, "length": length, "aadt": per_lane * (4 if traffic == "one-way" else 2)}


@pytest.mark.parametrize("name", CLASSES)
def test_the_boundaries_and_the_list_of_each_class(name):
    traffic, low, high, listed, urban = CLASSES[name]
    results = [
        spain(sized(traffic, *high)),
        spain(sized(traffic, *high) | URBAN),
        spain(sized(traffic, *low)),
    ]
    assert [result.value("equipment_class") for result in results] == [name] * 3
    found = [{item for item in ITEMS if result.value(f"class_lists[{item}]")} for result in results[:2]]
    assert found == [set(listed.split()), set(f"{listed} {urban}".split())]


def test_the_longest_tube_and_the_busiest_set_the_class():
    tubes = [{"length": 490, "aadt": 4100}, {"length": 505, "aadt": 3000}]
    assert spain({"tubes": tubes}, without=["length", "aadt"]).value("equipment_class") == "2.21.1.2.1"


def test_a_rise_in_traffic_changes_the_class():
    classes = [spain(sized("one-way", 900, 1600) | {"traffic_rise": rise}) for rise in (25, 26)]
    assert [result.value("equipment_class") for result in classes] == ["2.21.1.2.2", "2.21.1.2.1"]


@pytest.mark.parametrize(
    ("changes", "spacing"),
    [
        ({}, 400),
        (QUEUES, 400),
        (QUEUES | {"portal_barriers": False}, 200),
        (UNCONTROLLED, 400),
        (UNCONTROLLED | QUEUES, 200),
        (UNCONTROLLED | QUEUES | {"congestion_days": 4}, 400),
        (UNCONTROLLED | QUEUES | {"congestion_days": 5}, 200),
        (URBAN, 200),
        (TWO_WAY | QUEUES, 400),
        (TWO_WAY | QUEUES | UNCONTROLLED, 150),
        (TWO_WAY | URBAN, 150),
    ],
)
def test_spacing_of_exits(changes, spacing):
    clause = "2.5.6" if "traffic" in changes else "2.5.5"
    at, over = (spain(changes | {"exit_spacing": spacing + extra}) for extra in (0, 1))
    assert at.value("required_exit_spacing") == spacing
    assert (clause in at.value("unmet"), clause in over.value("unmet")) == (False, True)


def test_the_other_reading_of_urban_exits():
    assert spain(URBAN, readings={"urban_exit_spacing": "if-congested"}).value("required_exit_spacing") == 400


def test_the_equipment_of_the_class_decides_the_spacing_of_an_equipped_tunnel():
    changes = [QUEUES | {"portal_barriers": False}, QUEUES | {"length": 900, "aadt": 7000}]
    assert [spain(each).value("exit_spacing_if_equipped") for each in changes] == [400, 200]


def test_exits_too_far_apart_in_any_setting_fail_without_it():
    unknown, failed = (spain({"exit_spacing": spacing}, without=["setting"]) for spacing in (300, 450))
    assert ("2.5.5" in unknown.value("unknown"), failed.value("unmet")) == (True, ["2.5.5"])


def test_the_short_bare_tunnel():
    result = method("es-minimum").assess(tunnel("short-bare"))
    failed = {item for item, outcome in outcomes(result).items() if outcome == "not-met"}
    assert failed == {"stations_fitted", "exit_signs_fitted", "portal_signals_fitted"}
    assert (result.value("equipment_class"), analysis(result)) == ("2.21.1.3.1", (True, "2.2.2"))


@pytest.mark.parametrize(
    ("changes", "field", "allowed", "refused", "clauses"),
    [
        (TWO_WAY, "forecast_aadt", 15000, 15002, "2.1.2"),
        ({"pavement": "asphalt"}, "length", 1000, 1001, "2.3.1"),
        ({}, "lining", "unlined-monitored", "unlined", "2.3.2"),
        ({"length": 500, "walkway_width": 0}, "shoulder_width", 2.6, 2.5, "2.4.1"),
        (EXISTING | {"walkway_width": 0}, "length", 500, 501, "2.21"),
        ({"exit_spacing": None}, "length", 400, 401, "2.21 2.5.5"),
        ({"exit_spacing": None, "length": 500}, "aadt", 8000, 8004, "2.21 2.5.5"),
        ({}, "cross_connection_spacing", 1200, 1201, "2.6.1"),
        ({}, "median_crossing", True, False, "2.6.2"),
        (TWO_WAY, "lay_by_spacing", 1000, 1001, "2.7.1"),
        (TWO_WAY | {"lay_by_spacing": 1100}, "length", 1500, 1501, "2.7.1"),
        (TWO_WAY | {"lay_by_spacing": 1100}, "aadt", 4000, 4002, "2.7.1"),
        (TWO_WAY | {"lay_by_spacing": None}, "shoulder_width", 2.6, 2.5, "2.7.1"),
        ({"lay_by_spacing": None}, "length", 1000, 1001, "2.7.3"),
        ({"liquid_drainage": False, "dangerous_goods_share": 3}, "length", 500, 501, "2.8.1 2.21"),
        (TWO_WAY, "extraction_flow", 120, 119, "2.11.4"),
        (URBAN | {"ventilation": "natural", "exit_spacing": 200}, "length", 200, 201, "2.11.5 2.21"),
        ({}, "emergency_station_spacing", 150, 151, "2.12.3"),
        (EXISTING, "emergency_station_spacing", 250, 251, "2.12.3"),
        ({"length": 210} | EXISTING, "emergency_station_spacing", 210, None, "2.12.3"),
        (TWO_WAY | {"length": 300, "emergency_station_spacing": None}, "extinguishers", True, False, "2.21"),
        ({}, "hydrant_spacing", 250, 251, "2.13.1"),
        ({}, "speed_limit", 100, 110, "2.14.3"),
        ({"speed_limit": 120}, "length", 200, 201, "2.14.3"),
        (TWO_WAY, "speed_limit", 80, 90, "2.14.4"),
        (TWO_WAY, "hgv_overtaking_ban", True, False, "2.14.4"),
        ({"message_signs": "portals"}, "length", 1000, 1001, "2.14.7"),
        (UNCONTROLLED, "aadt", 8000, 8004, "2.15.1"),
        ({"length": 300, "cctv": False}, "control_centre", False, True, "2.16.1"),
        (UNCONTROLLED | {"length": 300}, "fire_detection", True, False, "2.16.2"),
        ({"traffic_counters": False}, "length", 500, 501, "2.16.3"),
        (TWO_WAY | {"length": 800, "portal_barriers": False}, "aadt", 3000, 3002, "2.17.1"),
        (TWO_WAY | {"length": 800, "portal_signals": False}, "aadt", 3000, 3002, "2.17.1"),
        ({"inside_signals": False}, "length", 2999, 3000, "2.21"),
        ({"service_radio": False}, "length", 1000, 1001, "2.18.1"),
        ({"length": 300, "radio_messages": False}, "control_centre", False, True, "2.18.2"),
        ({"dual_supply": False, "exit_spacing": 200}, "setting", "urban", "interurban", "2.19.1"),
        ({"generators": False}, "length", 500, 501, "2.19.1"),
        ({"ups": False}, "length", 500, 501, "2.19.1"),
    ],
)
def test_limits(changes, field, allowed, refused, clauses):
    unmet = [set(spain(changes | {field: value}).value("unmet")) for value in (allowed, refused)]
    assert unmet == [set(), set(clauses.split())]


@pytest.mark.parametrize(
    "field",
    [
        *(
            "normal_lighting",
            "safety_lighting",
            "evacuation_lighting",
            "smoke_control",
            "air_quality_sensors",
        ),
        *("exit_signs", "incident_detection", "fire_detection", "radio_messages", "loudspeakers"),
    ],
)
def test_listed_equipment_that_is_absent(field):
    assert outcomes(spain({field: False}))[f"{field}_fitted"] == "not-met"


def test_no_backup_power_means_no_generators():
    assert spain({"backup_power": False}, without=["generators", "dual_supply"]).value("unmet") == ["2.19.1"]


def test_the_other_reading_of_lay_bys():
    assert spain({"lay_by_spacing": None}, readings={"other_lay_bys": "not-required"}).value("unmet") == []


def settled(name):
    return overriding("es-minimum", {name: "met"})


@pytest.mark.parametrize(
    ("changes", "clause"),
    [
        (EXISTING | {"exit_spacing": 450}, "article 4.2"),
        (settled("innovation_study"), "article 14"),
        (settled("special_characteristics_study"), "1.1.3"),
        ({"hydrant_spacing": 300}, "1.2.1"),
        ({"exit_spacing": 450}, "methodology, 1.3.2"),
        ({"gradient": -3.1}, "2.2.2"),
        ({"lane_width": 3.4}, "2.2.3"),
        (settled("further_exits"), "2.5.4"),
        (TWO_WAY | {"ventilation": "longitudinal"}, "2.11.3"),
        (TWO_WAY | EXISTING | {"lay_by_spacing": None}, "2.7.2"),
        (TWO_WAY | settled("own_services_study"), "3.4"),
        ({"dangerous_goods_share": 3, "dangerous_goods_route": False}, "3.7"),
        (EXISTING | {"dangerous_goods_share": 3, "liquid_drainage": False}, "2.8.2"),
        ({"hgv_overtaking_ban": False}, "3.8"),
    ],
)
def test_the_cases_of_table_1(changes, clause):
    assert analysis(spain(changes)) == (True, clause)


@pytest.mark.parametrize(
    "changes",
    [
        {"gradient": 3},
        {"dangerous_goods_share": 3, "dangerous_goods_route": True},
        QUEUES | {"congestion_days": 4},
    ],
)
def test_no_case_of_table_1(changes):
    assert spain(changes).value("risk_analysis_required") is False
