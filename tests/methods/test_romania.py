import re
import shutil

import pytest
from support import EXAMPLES, NATURAL, TWO_WAY, codes, method, overriding, tunnel

RISKS = ("risk", "risk_mechanical", "risk_fire", "risk_dangerous_goods")


def assess(example="motorway", readings=None, **changes):
    return method("ro").assess(tunnel(example, **changes), readings=readings)


@pytest.mark.parametrize(
    ("example", "changes", "risks", "risk_class", "status"),
    [
        ("ro-example", {}, (0.0871895, 0.0728269, 0.0129514, 0.0014112), "II", "provisional"),
        ("motorway", {}, (0.1107628, 0.1015967, 0.0083038, 0.0008623), "III", "provisional"),
        ("motorway", TWO_WAY, (0.1321784, 0.0700158, 0.0591704, 0.0029922), "III", "provisional"),
        ("motorway", NATURAL, (0.1047681, 0.0549575, 0.0452228, 0.0045879), "III", "assessed"),
    ],
)
def test_risks_under_the_default_readings(example, changes, risks, risk_class, status):
    result = assess(example, **changes)
    assert [result.value(name) for name in RISKS] == pytest.approx(risks, abs=5.1e-8)
    assert (result.value("risk_class"), result.status) == (risk_class, status)


def test_reference_tunnel():
    result = assess("ro-example")
    assert result.value("reference_risk") == pytest.approx(0.0713391, abs=5e-8)
    assert result.value("risk_ratio") == pytest.approx(1.2222, abs=5e-5)


def test_the_case_studys_own_readings():
    result = assess("ro-example", {"full_fire_source": "example", "leak_damage_sum": "alone"})
    parts = [f"tube1.tube_risk{part}" for part in (".mechanical", ".fire", ".dangerous-goods", "")]
    values = [result.value(name) for name in (*parts, "tube2.tube_risk.mechanical")]
    assert values == pytest.approx([0.0370, 0.0062, 0.0007, 0.0439, 0.0359], abs=5e-5)
    assert result.value("risk") == pytest.approx(0.0866912, abs=5e-8)


def test_each_printed_value_matches_or_has_its_erratum(run):
    checked = run("rules", "check", "ro", "--format", "json")
    [example] = checked.json["methods"][0]["examples"]
    assert (checked.status, example["mismatches"]) == (0, [])
    assert example["matched"] == example["printed"] > 300
    assert {"tube1.A1", "tube1.E7", "tube1.S FU2", "risk"} <= {item["value"] for item in example["errata"]}


@pytest.mark.parametrize(
    ("minutes", "whole", "small"), [(3, 0.1, 0.9), (10, 0.15, 0.825), (20, 0.6, 0.75), (40, 1, 0.75)]
)
def test_arrival_of_the_fire_brigade(minutes, whole, small):
    result = assess(emergency_arrival=minutes)
    assert [result.value(f"tube1.{label}.probability") for label in ("H2", "I13")] == pytest.approx(
        [whole, small]
    )


@pytest.mark.parametrize(
    ("changes", "car", "hgv"),
    [
        ({"speed_limit": 130}, 1.69, 1),
        ({"speed_limit": 60}, 0.36, 0.5625),
        ({"speed_enforcement": True}, 0.92**2, (77 / 80) ** 2),
    ],
)
def test_speed_scales_the_mechanical_damage_but_not_the_leak(changes, car, hgv):
    result = assess(**changes)
    assert result.value("tube1.S U1") == pytest.approx(0.175 * car)
    assert result.value("tube1.S U4") == pytest.approx(0.083 * hgv + 0.5)


def test_the_second_tube_has_the_opposite_gradient():
    result = assess(**NATURAL | {"length": 500, "gradient": -3, "exit_spacing": 500})
    assert [result.value(f"tube{tube}.S PF3") for tube in (1, 2)] == pytest.approx([23.23, 0.11])


def test_a_profile_runs_backwards_in_the_second_tube():
    profile = [{"length": 600, "gradient": -3}, {"length": 200, "gradient": 1}]
    result = assess(**NATURAL, without=["gradient"], profile=profile)
    assert result.value("risk") == pytest.approx(0.1047681, abs=5e-8)  # as a steady -2 %
    assert (result.status, "changing-gradient" in codes(result)) == ("provisional", True)


@pytest.mark.parametrize(
    ("spacing", "expected"), [(100, 5.83), (375, 8.83), (500, 11.83), (501, 13.37), (None, 13.37)]
)
def test_two_way_damage_against_exits(spacing, expected):
    assert assess(**TWO_WAY | {"exit_spacing": spacing}).value("tube1.S PF3") == pytest.approx(expected)


def test_follow_up_collisions_can_be_left_out_of_a_two_way_tunnel():
    assert assess(**TWO_WAY).value("tube1.C2") > 0
    assert assess(readings={"two_way_follow_ups": "left-out"}, **TWO_WAY).value("tube1.C2") == 0


def test_a_busy_two_way_tunnel_has_a_one_way_reference():
    one_way = assess(length=1200, aadt=20001).value("reference_risk")
    assert assess(**TWO_WAY | {"aadt": 20001}).value("reference_risk") == pytest.approx(one_way)
    assert assess(**TWO_WAY | {"aadt": 20000}).value("reference_risk") > 2 * one_way


def test_a_temporary_phase_may_meet_either_case():
    works = TWO_WAY | {"road": "motorway", "aadt": 24000, "temporary_two_way": True}
    case_1 = assess(**works | {"aadt": 20000, "temporary_two_way": False}).value("reference_risk")
    assert assess(**works).value("reference_risk") == pytest.approx(case_1)
    assert "temporary-case-2-left-out" in codes(assess(**works))

    normal = {"normal_speed_limit": 130, "normal_aadt": 90000, "normal_congestion": 25}
    case_2 = assess(length=1200, exit_spacing=400, speed_limit=130, aadt=90000).value("risk")
    assert case_2 > case_1
    assert assess(**works, **normal).value("reference_risk") == pytest.approx(case_2)


@pytest.mark.parametrize(
    "changes",
    [
        {"ventilation": "transverse"},
        {"exit_spacing": 501},
        {"fire_air_speed": 1.4},
        TWO_WAY | {"ventilation": "point-extraction", "extraction_flow": 119},
    ],
)
def test_cases_that_need_the_detailed_model(changes):
    result = assess(**changes)
    assert result.status == "not-applicable"
    assert any("ro-detailed" in note.text for note in result.notes)


@pytest.mark.parametrize(
    "changes", [{"gradient": 3.1}, {"length": 1001}, {"length": 499}, {"lanes_per_tube": 3}, {"cctv": False}]
)
def test_outside_the_limits_of_8_6(changes):
    assert assess(**NATURAL | changes).status == "provisional"


def test_an_override_of_the_stand_in_settles_it():
    result = assess(**overriding("ro", {"figures_4_to_15": 10}))
    assert (result.status, "override" in codes(result)) == ("assessed", True)


def test_the_amendment_for_the_lost_figures(run, tmp_path):
    folder = shutil.copytree(EXAMPLES / "ro-figures", tmp_path / "figures")
    command = ("assess", EXAMPLES / "motorway.yaml", "--method", "ro", "--rules", folder, "--format", "json")
    assert run(*command).json["status"] == "not-applicable"  # blank cells give no number

    [path] = folder.rglob("method.yaml")
    flat = {"secondary": ("0.1208", "27.18", "39.94"), "tertiary": ("0.1204", "25.03", "37.12")}
    row = re.compile(r"- \[(\w+ary), (\d+)MW.*")
    path.write_text(
        row.sub(lambda m: m[0].replace("~", flat[m[1]][("5", "30", "100").index(m[2])]), path.read_text())
    )
    filled = run(*command).json
    assert filled["status"] == "assessed"
    assert filled["results"]["risk"]["value"] == pytest.approx(0.1107628, abs=5e-8)
