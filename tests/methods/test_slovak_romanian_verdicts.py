"""Whole verdicts. The ratios of the files in data/verdicts were worked out apart from the product."""

import csv

import pytest
from support import NATURAL, ROOT, TWO_WAY, codes, method, overriding, tunnel

import ruleengine


def case(name, country=None, readings=None, **changes):
    fields = dict(ruleengine.read_tunnel(ROOT / "tests" / "data" / "verdicts" / f"{name}.yaml"))
    return method(country or name[:2]).assess(fields | changes, readings=readings)


def motorway(country, readings=None, **changes):
    return method(country).assess(tunnel(**changes), readings=readings)


@pytest.mark.parametrize(
    ("name", "ratio", "verdict"),
    [
        ("sk-no-fans", "1.20", "unacceptable"),
        ("sk-heavy-traffic", "1.197", "unacceptable"),
        ("sk-override", "1.94", "unacceptable"),
        ("ro-forecast", "5.3", "unacceptable"),
        ("ro-overload", "1.23", "unacceptable"),
        ("ro-short-two-way", "1.000", "acceptable"),
    ],
)
def test_ratio_and_verdict(name, ratio, verdict):
    result = case(name)
    assert (f"{result.value('risk_ratio'):.{len(ratio) - 2}f}", result.value("verdict")) == (ratio, verdict)


@pytest.mark.parametrize("country", ["sk", "ro"])
def test_taking_the_fans_out_leaves_the_reference_and_fails(country):
    fans, none = (case("sk-long-two-way", country, ventilation=kind) for kind in ("transverse", "natural"))
    assert none.value("reference_risk") == fans.value("reference_risk")
    assert none.value("risk_ratio") > fans.value("risk_ratio")
    assert none.value("verdict") == "unacceptable"


def test_adding_fans_passes_by_more():
    none, fans = case("ro-fans"), case("ro-fans", ventilation="longitudinal")
    assert fans.value("risk_ratio") < none.value("risk_ratio") < 1


@pytest.mark.parametrize("country", ["sk", "ro"])
def test_a_long_tunnel_without_fans_passes_only_on_condition(country):
    light = {"length": 1500, "hgv_share": 2, "bus_share": 0, "congestion": 0, "ventilation": "natural"}
    result = motorway(country, **TWO_WAY | light)
    assert (result.value("risk_ratio") < 1, result.value("verdict")) == (True, "conditional")
    studied = motorway(country, **TWO_WAY | light, **overriding(country, {"needs_fire_study": False}))
    assert studied.value("verdict") == "acceptable"


def test_the_reading_that_would_pass_heavy_traffic_stands_beside_the_verdict():
    notes = [note.text for note in case("sk-heavy-traffic").notes if note.code == "verdict-rests-on-reading"]
    assert any("reference_traffic=own" in text for text in notes)


def test_an_overridden_reference_is_provisional():
    result = case("sk-heavy-traffic", **overriding("sk", {"reference_risk": 0.6}))
    assert (result.status, result.value("verdict")) == ("provisional", "acceptable")
    assert "verdict-rests-on-override" in codes(result)


@pytest.mark.parametrize(("choice", "hgvs", "buses"), [("own", 25, 1), ("base", 20, 3.5)])
def test_the_slovak_references_heavy_vehicles(choice, hgvs, buses):
    twin = {"dangerous_goods_share": 5, "congestion": "0.29 %", "exit_spacing": 500}
    expected = case("sk-heavy-traffic", hgv_share=hgvs, bus_share=buses, **twin).value("risk")
    result = case("sk-heavy-traffic", readings={"reference_traffic": choice})
    assert result.value("reference_risk") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("country", "changes", "readings", "expected"),
    [
        ("sk", {"length": 1000}, {}, "natural"),
        ("sk", {"length": 1001}, {}, "transverse"),
        ("sk", {}, {"reference_system": "longitudinal"}, "longitudinal"),
        ("sk", {"forecast_aadt": 20001}, {}, "longitudinal"),
        ("sk", {"aadt": 19000, "traffic_rise": 10}, {}, "longitudinal"),
        ("ro", {"length": 999}, {}, "natural"),
        ("ro", {}, {}, "transverse"),
        ("ro", {}, {"congestion_cause": "incidents"}, "longitudinal"),
        ("ro", {"length": 3000, "congestion": 0}, {}, "longitudinal"),
        ("ro", {"length": 3001, "congestion": 0}, {}, "transverse"),
        ("ro", {"length": 3001, "forecast_aadt": 20001}, {}, "longitudinal"),
    ],
)
def test_the_ventilation_of_a_two_way_tunnels_reference(country, changes, readings, expected):
    assert motorway(country, readings, **TWO_WAY | changes).value("tube1.reference_ventilation") == expected


def test_the_standard_model_admits_its_lenient_reference():
    assert "congested-long-tunnel" in codes(motorway("ro"))
    assert "congested-long-tunnel" not in codes(motorway("ro", congestion=0))


def test_a_slovak_tunnel_with_no_exits_is_provisional():
    result = case("sk-no-exits")
    assert (result.status, result.value("verdict")) == ("provisional", "unacceptable")
    assert result.value("fire_damage[hgv, flowing]") == pytest.approx(6.67 + 0.7 * (10.67 - 6.67))
    assert result.value("risk") == case("sk-no-exits", exit_spacing=550).value("risk")
    assert result.value("risk") > case("sk-no-exits", exit_spacing=500).value("risk")


@pytest.mark.parametrize(
    ("table", "ventilation", "length"),
    [
        (25, "natural", 700),
        (27, "longitudinal", 700),
        (29, "longitudinal", 1500),
        (31, "point-extraction", 3000),
        (33, "transverse", 5000),
        (35, "transverse", 7000),
    ],
)
def test_the_slovak_stand_in_is_the_last_romanian_column(table, ventilation, length):
    with (ROOT / "tests" / "data" / "ro-standard-tables.csv").open() as file:
        printed = {
            (int(row["table"]), row["cell"].removeprefix("15000/")): row["value"]
            for row in csv.DictReader(file)
        }
    model = {"ventilation": ventilation, "length": length, "aadt": 15000, "exit_spacing": None}
    result = motorway("sk", **TWO_WAY | model)
    for hazard in ("car", "hgv", "bus", "dangerous-goods"):
        flowing, added = (
            result.value(f"fire_damage[{hazard}, {when}]") for when in ("flowing", "congestion")
        )
        expected = printed[table, f"{hazard}/none"], printed[table + 1, f"{hazard}/none"]
        assert [flowing, flowing + added] == pytest.approx(list(map(float, expected)))


def test_unequal_slovak_tubes_get_the_risk_at_each_length():
    unequal = {"tube1.length": 1000, "tube2.length": 1400}
    result, longest = motorway("sk", **unequal), motorway("sk", length=1400)
    assert [result.value(name) for name in ("risk_at_shortest_length", "risk_at_longest_length")] == [
        pytest.approx(motorway("sk", length=1000).value("risk")),
        pytest.approx(longest.value("risk")),
    ]
    assert result.value("exposure") == pytest.approx(1.3 * 24000 * 365e-6)
    at_longest = motorway("sk", {"unequal_lengths": "longest"}, **unequal)
    assert at_longest.value("risk_ratio") == pytest.approx(longest.value("risk_ratio"))


@pytest.mark.parametrize(
    "forecast", [{"ten_year_aadt": 28000}, {"forecast_aadt": 31000}, {"design_aadt": 34000}]
)
def test_the_romanian_class_is_for_the_tenth_year(forecast):
    result = motorway("ro", length=1800, aadt=22000, **forecast)
    later = motorway("ro", length=1800, aadt=28000).value("risk")
    assert result.value("risk") < 0.1 < later
    assert (result.value("risk_for_class"), result.value("risk_class")) == (pytest.approx(later), "III")


def test_the_romanian_class_can_stay_with_aadt():
    result = motorway("ro", {"class_traffic": "aadt"}, length=1800, aadt=22000, forecast_aadt=31000)
    assert result.value("risk_class") == "II"
    assert "class-without-forecast" in codes(motorway("ro"))


def test_both_romanian_limits_are_named():
    result = case("ro-limits")
    assert result.status == "provisional"
    assert {"slow-closure", "adverse-portal-pressure"} <= codes(result)
    assert case("ro-limits", closure_time=90, portal_pressure=0).status == "assessed"


@pytest.mark.parametrize(
    ("closure", "readings", "seconds"),
    [(600, {}, 600), (None, {}, 15 * 60), (600, {"closure_in_queue": "standard"}, 90)],
)
def test_the_queue_grows_until_the_tunnel_closes(closure, readings, seconds):
    result = case("ro-limits", readings=readings, closure_time=closure)
    assert result.value("tube1.N") == pytest.approx((seconds / 3600 + 0.995 / 200) * 7500 / 24)


def test_a_lower_limit_under_section_control_lowers_the_risk():
    limits = (101, 100, 99, 81, 80)
    risks = [motorway("ro", speed_limit=limit, speed_enforcement=True).value("risk") for limit in limits]
    assert risks == sorted(risks, reverse=True)


@pytest.mark.parametrize(
    ("country", "within", "beyond", "code"),
    [
        ("sk", {"closure_time": 210}, {"closure_time": 211}, "slow-closure"),
        ("sk", {"portal_pressure": 100}, {"portal_pressure": -101}, "high-portal-pressure"),
        ("sk", {"cross_section_area": 50}, {"cross_section_area": 40}, "narrow-section"),
        ("sk", {"fire_air_speed": 2}, {"fire_air_speed": 1.9}, "weak-ventilation"),
        (
            "sk",
            {"ventilation": "transverse", "fire_air_speed": 1.5},
            {"fire_air_speed": 1},
            "weak-ventilation",
        ),
        ("sk", TWO_WAY | {"fire_air_speed": 1.5}, {"fire_air_speed": 3}, "fast-air-two-way"),
        ("sk", {"portal_pressure": 50, "fan_thrust": 9000}, {"fan_thrust": 2000}, "fans-below-pressure"),
        ("sk", {"fire_detection": False}, {"incident_detection": False}, "no-detection"),
        ("sk", {"portal_signals": False}, {"portal_barriers": False}, "no-signals"),
        ("sk", {"hgv_share": 5}, {"speed_limit": 130}, "higher-speed"),
        ("sk", TWO_WAY | {"design_aadt": 20000}, {"design_aadt": 26000}, "forecast-needed"),
        ("ro", NATURAL | {"cross_section_area": 48}, {"cross_section_area": 40}, "much-narrower-section"),
        ("ro", NATURAL | {"tubes": 1, "portal_pressure": 5}, {"tubes": 2}, "adverse-portal-pressure"),
        ("ro", {"fire_air_speed": 2.5}, {"fire_air_speed": 2.6}, "fast-air"),
        ("ro", {"portal_pressure": 50, "fan_thrust": 9000}, {"fan_thrust": 2000}, "fans-below-pressure"),
    ],
)
def test_a_limit_is_checked_against_the_given_field(country, within, beyond, code):
    assert code not in codes(motorway(country, **within))
    result = motorway(country, **within | beyond)
    assert (code in codes(result), result.status == "assessed") == (True, False)


def test_a_temporary_phase_keeps_case_1_where_case_2_has_no_table():
    works = TWO_WAY | {"temporary_two_way": True, "ventilation": "transverse"}
    result = motorway("ro", **works, normal_speed_limit=100)
    assert result.value("reference_risk") == motorway("ro", **works).value("reference_risk")
    assert "temporary-case-2-has-no-table" in codes(result)
