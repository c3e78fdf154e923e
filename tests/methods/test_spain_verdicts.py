"""Tunnels on which Spain's general method must give a verdict that an authority can rely on."""

from random import Random

import pytest
from methods.spain_support import QUICK, UNCOUNTED, in_both, only
from support import ROOT, codes, method

import ruleengine

ONE_TUBE = {"tubes": 1, "aadt": 12000}
EQUIPMENT = (
    *("control_centre", "cctv", "incident_detection", "safety_lighting", "evacuation_lighting", "ups"),
    *("backup_power", "exit_signs", "loudspeakers", "radio_messages", "portal_signals", "portal_barriers"),
    *("liquid_drainage", "speed_enforcement", "hgv_overtaking_ban"),
)


def case(name):
    return dict(ruleengine.read_tunnel(ROOT / "tests" / "data" / "verdicts" / f"es-{name}.yaml"))


def assessed(name, readings=None, **changes):
    return method("es-general").assess(case(name) | changes, readings=readings)


def headline(result):
    return result.value("risk_index"), result.value("verdict")


def values(results, name):
    return [result.value(name) for result in results]


def test_a_bare_tunnel_under_the_tabulated_model():
    result = assessed("bare", length=500, **ONE_TUBE)
    assert headline(result) == (pytest.approx(3.59, abs=0.005), "unacceptable")
    real, virtual = (
        result.to_dict()["results"][f"governing_{name}coefficient"] for name in ("", "reference_")
    )
    assert real["value"] / virtual["value"] == pytest.approx(result.value("risk_index"))


@pytest.mark.parametrize("length", [510, 1500, 3000])
def test_a_bare_tunnel_does_not_pass_because_it_is_simulated(length):
    assert assessed("bare", length=length, **ONE_TUBE, **in_both(QUICK)).value("verdict") == "unacceptable"


def test_a_congested_urban_tunnel_needs_its_exits():
    fields = {"tubes": 1, "aadt": 30000, "portal_pressure": 0} | in_both(QUICK)
    result = assessed("urban-congested", **fields)
    assert result.value("verdict") == "unacceptable"
    assert result.value("standing_trapped[E2, stretch-one-way, after]") > 0


def test_standing_traffic_counts_for_its_share_of_the_year():
    """The fire is at 80 m of 100 m. In E5 nobody is out within 122 s: 7 rows before it, and 1 after."""
    fields = {"length": 100, "congestion": 876, **ONE_TUBE}
    result, flowing = (
        assessed("bare", {"congested_fire": choice}, **fields) for choice in ("both-sides", "flowing")
    )
    row = 2 * (0.87 * 1.5 + 0.13 * 1)
    assert result.value("standing_trapped[E5, one-way, before]") == pytest.approx(2.5 + 7 * row)
    assert result.value("standing_trapped[E5, one-way, after]") == pytest.approx(row)
    expected = 0.9 * flowing.value("trapped[E5, one-way]") + 0.1 * (2.5 + 8 * row)
    assert result.value("trapped[E5, one-way]") == pytest.approx(expected)


def test_the_air_speed_of_fans_that_are_not_there_plays_no_part():
    slow, fast = (
        assessed("no-fans", fire_air_speed=speed, portal_pressure=0, **in_both(QUICK)) for speed in (1, 4)
    )
    assert slow.value("risk_index") == fast.value("risk_index")


def test_slower_detection_is_never_better():
    fields = {"length": 1100, "aadt": 6000, "portal_pressure": 0}
    results = [
        assessed("slow-detection", detection_time=time, **fields, **in_both(QUICK)) for time in (60, 200, 600)
    ]
    assert values(results, "risk_index") == sorted(values(results, "risk_index"))
    assert len(set(values(results, "reference_risk_coefficient"))) == 1


@pytest.mark.parametrize(
    ("detection", "starts", "counts", "expected"),
    [
        (450, (150, 300, 600), (10, 20, 5), 20),
        (450, (150, 300, 600), (10, 4, 30), 20),
        (105, (150, 60), (10, 4), 7),
        (30, (150, 60, 0), (10, 12, 14), 10),
    ],
)
def test_the_count_between_the_starts_that_are_tried(detection, starts, counts, expected):
    supplied = {f"tube1.trapped_by_start[{number}]": count for number, count in enumerate(counts, 1)}
    overrides = in_both(supplied | {"is_cut_short": False})
    result = assessed("slow-detection", detection_time=detection, **overrides)
    assert [result.value(f"tube1.tried_start[{number + 1}]") for number in range(len(starts))] == list(starts)
    assert result.value("trapped_at_own_start[E2, back]") == pytest.approx(expected)


def test_barriers_do_not_count_against_a_tunnel_without_fans():
    fields = {"length": 900, "ventilation": "natural", "portal_pressure": -20} | ONE_TUBE | in_both(QUICK)
    closed, left_open = (assessed("lay-bys", portal_barriers=has, **fields) for has in (True, False))
    assert closed.value("CR_TR") / 0.9 <= left_open.value("CR_TR")  # leaving out table 11's factor


@pytest.mark.parametrize(
    ("name", "index", "earlier_reading", "earlier_index"),
    [
        ("control-centre", 1.183, {"control_centre_credit": "alone"}, 1.065),
        ("two-way-ban", 1.163, {"overtaking_scope": "any-tube"}, 1.012),
    ],
)
def test_a_factor_needs_what_its_table_says(name, index, earlier_reading, earlier_index):
    result, earlier = assessed(name), assessed(name, earlier_reading, **in_both(UNCOUNTED))
    assert headline(result) == (pytest.approx(index, abs=5e-4), "conditional")
    change = earlier.value("correction_factor") / result.value("correction_factor")
    assert result.value("risk_index") * change == pytest.approx(earlier_index, abs=5e-4)


def test_a_new_tunnel_is_assessed_on_its_design_year():
    short = {"length": 250, "tubes": 1, "aadt": 3000}
    result = assessed("design-year", **short)
    assert (result.status, "design-traffic-not-given" in codes(result)) == ("provisional", True)
    new = assessed("design-year", design_aadt=9000, **short)
    grown = assessed("design-year", **short | {"stage": "existing", "aadt": 9000})
    assert new.status == "assessed"
    for name in ("risk_index", "risk_coefficient", "equipment_class"):
        assert new.value(name) == pytest.approx(grown.value(name))
    existing = short | {"stage": "existing", "design_aadt": 9000}
    assert assessed("design-year", **existing).value("lane_traffic") == 1500
    assert assessed("design-year", {"assessed_year": "design-year"}, **existing).value("lane_traffic") == 4500


def test_the_closure_time_counts_for_the_real_tunnel_alone():
    result = assessed("closure-time")
    assert result.value("risk_index") == pytest.approx(1.02, abs=0.005)
    assert result.value("reference_risk_coefficient") == pytest.approx(25.931617)
    assert (result.status, result.value("closure_without_signals")) == ("provisional", True)


@pytest.mark.parametrize(("choice", "are_needed"), [("required", True), ("not-required", False)])
def test_both_spanish_methods_agree_on_lay_bys(choice, are_needed):
    readings = {"other_lay_bys": choice}
    assert bool(method("es-minimum").assess(case("lay-bys"), readings=readings).value("unmet")) == are_needed
    factor = assessed("lay-bys", readings, **in_both(UNCOUNTED)).value("tube1.lay_by_factor")
    assert factor == (1.05 if are_needed else 1)


@pytest.mark.parametrize(
    ("check", "within", "beyond"),
    [
        ("air_too_fast_for_a_layer", {"congestion": 200}, {"congestion": 200, "fire_air_speed": 3}),
        ("air_too_slow_to_push_smoke", {"fire_air_speed": 3}, {"fire_air_speed": 1}),
        ("fans_cannot_be_relied_on", {"fan_thrust": 5000}, {"backup_power": False}),
        ("missing_equipment_not_weighed", {}, {"hydrant_spacing": None}),
    ],
)
def test_a_limit_is_checked_against_the_fields(check, within, beyond):
    results = [assessed("lay-bys", **fields, **ONE_TUBE, **in_both(UNCOUNTED)) for fields in (within, beyond)]
    assert values(results, check) == [False, True]


@pytest.mark.parametrize("seed", range(4))
def test_more_protection_leaves_the_virtual_tunnel_alone_and_never_raises_the_index(seed):
    pick = Random(seed)
    length = pick.uniform(380, 500)
    fields = {name: pick.random() < 0.6 for name in EQUIPMENT} | {
        **{
            "tubes": 1,
            "length": length,
            "aadt": pick.uniform(3000, 7000),
            "congestion": pick.choice([0, 300]),
        },
        "traffic": ("one-way", "one-way", "two-way")[seed % 3],
    }
    better = dict.fromkeys(pick.sample(EQUIPMENT, 5), True) | {"speed_limit": 60}
    closer = {"exit_spacing": pick.uniform(0.3, 0.9) * length}
    results = [
        assessed("bare", **fields | more | in_both(only("E5"))) for more in ({}, better, better | closer)
    ]
    assert len(set(values(results, "reference_risk_coefficient"))) == 1
    assert values(results, "risk_index") == sorted(values(results, "risk_index"), reverse=True)
