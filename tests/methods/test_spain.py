"""Spain's general method as a whole."""

import pytest
from methods.spain_support import SCENARIOS
from support import codes, method, overriding, tunnel

import ruleengine

# For tests of the geometry, which need no count of the trapped
UNCOUNTED = {"weighted_trapped": 1, "virtual.weighted_trapped": 1, "is_cut_short": False}
ONE_TUBE = {"tubes": 1, "aadt": 10000}


def assessed(example="short-bare", overrides=None, readings=None, **changes):
    fields = tunnel(example, **changes) | (overriding("es-general", overrides) if overrides else {})
    return method("es-general").assess(fields, readings=readings)


def trapped(result, prefix="", pattern="one-way"):
    return [result.value(f"{prefix}tube1.trapped[{scenario}, {pattern}]") for scenario in SCENARIOS]


def test_the_short_bare_tunnel():
    result = assessed()
    assert (result.status, result.value("verdict")) == ("assessed", "conditional")
    assert result.value("correction_factor") == pytest.approx(1.4267728, abs=5e-8)
    assert result.value("virtual.tube1.tube_factor") == pytest.approx(1.15)
    assert result.value("risk_coefficient") == pytest.approx(37.849624, abs=5e-7)
    assert result.value("reference_risk_coefficient") == pytest.approx(25.931617, abs=5e-7)
    assert result.value("risk_index") == pytest.approx(1.4595937, abs=5e-8)
    assert trapped(result) == pytest.approx([3, 28.33, 45.85, 56.83, 34.07])
    assert trapped(result, "virtual.") == pytest.approx([2.7, 22.59, 38.1045, 51.09, 34.07])


@pytest.mark.parametrize(("length", "index"), [(280, 1.26), (290, 2.25), (300, 1.31)])
def test_the_index_jumps(length, index):
    assert assessed(length=length, tubes=1, aadt=10000).value("risk_index") == pytest.approx(index, abs=0.005)


def test_the_report_warns_of_a_jump(tmp_path):
    assessed(length=280, **ONE_TUBE).write_report(tmp_path / "report.md")
    text = (tmp_path / "report.md").read_text(encoding="utf-8")
    warning = next(line for line in text.splitlines() if "With a small change of" in line)
    assert "does not hold" in warning
    assert "unacceptable" in warning
    assert "scenario by scenario" in text


@pytest.mark.parametrize(
    ("index", "verdict"),
    [(1.149, "acceptable"), (1.15, "conditional"), (1.5, "conditional"), (1.501, "unacceptable")],
)
def test_the_limits_of_the_verdict(index, verdict):
    assert assessed(length=60, overrides={"risk_index": index}).value("verdict") == verdict


@pytest.mark.parametrize(
    ("changes", "readings", "real", "virtual"),
    [
        ({"length": 400}, {}, (320, 320), (320, 320)),
        ({"length": 450}, {}, (360, 360), (320, 320)),
        ({"length": 400, "exit_spacing": 150}, {}, (120, 120), (320, 320)),
        ({"length": 450, "exit_spacing": 150}, {}, (150, 150), (400, 400)),
        ({"length": 450, "exit_spacing": 450}, {}, (360, 360), (320, 320)),
        ({"length": 2200}, {}, (1760, 1760), (1760, 320)),
        ({"length": 2200, "exit_spacing": 300}, {}, (1760, 300), (1760, 400)),
        ({"length": 1000, "exit_spacing": 300}, {}, (600, 300), (600, 400)),
        ({"length": 600, "exit_spacing": 250}, {}, (350, 250), (400, 400)),
        ({"length": 2200, "exit_spacing": 300}, {"stretch_place": "first"}, (300, 300), (400, 400)),
    ],
)
def test_the_position_of_the_fire_and_the_way_out(changes, readings, real, virtual):
    result = assessed(overrides=UNCOUNTED, readings=readings, **changes)
    pattern = "stretch-one-way" if result.value("tube1.lacks_exits") else "one-way"
    for prefix, expected in (("tube1", real), ("virtual.tube1", virtual)):
        names = (f"fire_position[{pattern}]", f"escape_distance[{pattern}, before]")
        assert [result.value(f"{prefix}.{name}") for name in names] == pytest.approx(expected)


def test_a_two_way_fire_at_an_exit_has_one_position_and_three_patterns():
    result = assessed(
        overrides=UNCOUNTED, traffic="two-way", length=700, exit_spacing=250, ventilation="longitudinal"
    )
    assert not result.value("position_is_studied[centre]")
    for pattern in ("back", "onward", "split"):
        assert result.value(f"pattern_belongs[main, {pattern}]")
        assert result.value(f"escape_distance[{pattern}, after]") == 250
        assert result.value(f"virtual.escape_distance[{pattern}, after]") == 300


@pytest.mark.parametrize(
    ("changes", "spacing"),
    [
        ({"length": 1200, "congestion": 40}, 400),  # its own access control keeps the 400 m
        ({"length": 450, "congestion": 40}, 200),
        ({"length": 450, "congestion": 40, "congestion_days": 4}, 400),
        ({"length": 1200, "setting": "urban", "traffic": "two-way"}, 150),
    ],
)
def test_the_exits_of_the_virtual_tunnel(changes, spacing):
    assert assessed(overrides=UNCOUNTED, **changes).value("virtual.tube1.longest_gap") == spacing


@pytest.mark.parametrize(
    ("changes", "speeds"),
    [
        ({"congestion": 0}, {"one-way": 2}),
        ({}, {"one-way": 1.25}),
        ({"traffic": "two-way"}, {"back": -1.25, "onward": 1.25, "split": 0}),
    ],
)
def test_both_tunnels_follow_one_strategy(changes, speeds):
    result = assessed("motorway", UNCOUNTED, **changes)
    for pattern, speed in speeds.items():
        assert result.value(f"tube1.target_speed[{pattern}]") == speed
        assert result.value(f"virtual.tube1.target_speed[{pattern}]") == speed


def test_the_virtual_tunnel_takes_no_setting_of_the_real_one():
    settings = {"fire_air_speed": 3, "detection_time": 60, "fan_thrust": 4000, "closure_time": 90}
    result = assessed("motorway", UNCOUNTED, congestion=0, speed_limit=70, **settings)
    names = ("target_speed[one-way]", "fan_start", "available_thrust", "closure_time")
    assert [result.value(f"tube1.{name}") for name in names] == [3, 60, 4000, 90]
    assert [result.value(f"virtual.tube1.{name}") for name in names] == [2, 150, None, 180]
    assert result.value("virtual.tube1.driving_speed") == 100


def test_the_results_are_those_of_the_worst_tube():
    result = assessed(**{"tube2.lane_width": 2.9})
    assert result.value("correction_factor") == pytest.approx(1.4267728 * 1.15 / 1.015)
    assert result.value("risk_index") == pytest.approx(1.4595937 * 1.15 / 1.015)
    assert result.value("risk_coefficient") == pytest.approx(37.849624 * 1.15 / 1.015)


def test_nobody_trapped():
    neither = assessed(overrides={"weighted_trapped": 0, "virtual.weighted_trapped": 0})
    assert neither.value("risk_index") == pytest.approx(1.4267728 / 1.15)
    assert "nobody-is-trapped" in codes(neither)
    only_real = assessed(overrides={"weighted_trapped": 1, "virtual.weighted_trapped": 0})
    assert (only_real.value("risk_index"), only_real.value("verdict")) == (None, "unacceptable")
    assert "index-is-unbounded" in codes(only_real)


def test_level_of_service_c():
    busy = {"length": 100, "aadt": 60000}
    assert "level-c-not-given" in codes(assessed(**busy))
    uncapped, capped = (assessed(level_c_traffic=cap, **busy) for cap in (15000, 12000))
    assert (uncapped.status, capped.status) == ("assessed", "assessed")
    assert capped.value("virtual.tube1.lane_flow") == pytest.approx(1200)
    assert capped.value("tube1.lane_flow") == pytest.approx(1500)
    assert capped.value("risk_index") == pytest.approx(uncapped.value("risk_index") * 1.25**0.9291)


def test_the_rise_for_heavy_traffic_can_change_the_virtual_tunnel():
    heavy = {"hgv_share": 20, "aadt": 3800, "length": 250, "tubes": 1}
    assert assessed(**heavy).status == "provisional"
    unraised, raised = (assessed(traffic_rise=rise, **heavy) for rise in (0, 10))
    assert (unraised.status, raised.status) == ("assessed", "assessed")
    assert [each.value("virtual.tube1.smoky_speed") for each in (unraised, raised)] == [0.3, 0.4]


def test_a_missing_peak_hour_has_a_stand_in_and_other_gaps_are_named():
    result = assessed(without=["peak_hour_share"], **ONE_TUBE)
    assert (result.status, result.value("risk_index")) == ("provisional", pytest.approx(1.4595937))
    assert assessed(without=["lane_width", "exit_signs"]).missing == ["lane_width", "exit_signs"]


def test_other_improvements_count_for_the_real_tunnel_only():
    assert assessed(overrides={"other_factor": 0.9}, **ONE_TUBE).value("risk_index") == pytest.approx(
        0.9 * 1.4595937
    )


def test_other_improvements_item_by_item():
    items = {"improvement_factor[hydrants]": 0.97, "improvement_factor[service-radio]": 0.98}
    result = assessed(overrides=items, hydrant_spacing=100, service_radio=True, **ONE_TUBE)
    assert result.value("risk_index") == pytest.approx(0.97 * 0.98 * 1.4595937)
    assert result.status == "assessed"
    assert assessed(overrides=items, length=60, hydrant_spacing=100).status == "provisional"
    assert "improvement-not-credited" in codes(assessed(length=60, hydrant_spacing=100))


@pytest.mark.parametrize(
    ("name", "entry"),
    [
        ("other_factor", 0.89),
        ("improvement_factor", 0.98),
        ("radio_gain", 6),
        ("portal_sign_gain", -1),
        ("exit_loudspeaker_share", "41 %"),
    ],
)
def test_an_override_beyond_what_the_source_allows_is_refused(name, entry):
    with pytest.raises(ruleengine.InputError, match=r"0\.9|at most|20 to 40"):
        assessed(overrides={name: entry})


@pytest.mark.parametrize(
    "changes",
    [
        {"aadt": 0},
        {"peak_hour_share": 0},
        {"aadt": 200000, "speed_limit": 40},
        {"traffic": "two-way", "lanes_per_tube": 1},
    ],
)
def test_traffic_that_forms_no_queue_is_outside_the_method(changes):
    assert assessed(**changes).status == "not-applicable"


def test_each_other_reading_has_its_effect():
    assert trapped(assessed(readings={"queue_mix": "cars"}, **ONE_TUBE))[1] == pytest.approx(
        2.5 + 9 * 2 * 1.5
    )
    slow = {"speed_limit": 60, "length": 60}
    assert assessed(**slow).value("tube1.stop_interval") == pytest.approx(7.2 - 10 / (100 / 3.6))
    own = assessed(readings={"speed_of_traffic": "own-limit"}, **slow)
    assert own.value("tube1.stop_interval") == pytest.approx(7.2 - 10 / (60 / 3.6))
    wide = assessed(overrides=UNCOUNTED, readings={"stopped_spacing": "twice-the-length"})
    assert wide.value("tube1.stop_place[E1, one-way, before, 2]") == 280 - 2 * 16
    two_way = {"traffic": "two-way", "aadt": 9000, "length": 250, "overrides": UNCOUNTED}
    assert trapped(assessed(**two_way), pattern="onward")[3] == 0.5 * 31 + 0.5 * 30
    assert trapped(assessed(readings={"smoke_free_side": "safe"}, **two_way), pattern="onward")[3] == 0.5 * 30
    assert trapped(assessed(readings={"two_way_flight": "to-the-entry"}, **two_way), pattern="back")[3] == 31
