import pytest
from support import NATURAL, TWO_WAY, codes, method, overriding, tunnel

RISKS = ("risk", "risk_mechanical", "risk_fire", "risk_dangerous_goods")


def assess(example="motorway", readings=None, **changes):
    return method("sk").assess(tunnel(example, **changes), readings=readings)


@pytest.mark.parametrize(
    ("example", "changes", "risks", "risk_class"),
    [
        ("sk-example", {}, (0.0913340, 0.0879440, 0.0030150, 0.0003751), "II"),
        ("motorway", {}, (0.1398445, 0.1364306, 0.0032598, 0.0001541), "III"),
        ("motorway", TWO_WAY, (0.1023345, 0.0556179, 0.0382216, 0.0084950), "III"),
        ("motorway", NATURAL, (0.1245667, 0.0748168, 0.0424980, 0.0072520), "III"),
    ],
)
def test_risks_under_the_default_readings(example, changes, risks, risk_class):
    result = assess(example, **changes)
    assert [result.value(name) for name in RISKS] == pytest.approx(risks, abs=5.1e-8)
    assert (result.value("risk_class"), result.status) == (risk_class, "assessed")


def test_reference_tunnel():
    result = assess("sk-example")
    assert result.value("reference_risk") == pytest.approx(0.0892886, abs=5e-8)
    assert result.value("risk_ratio") == pytest.approx(1.0229, abs=5e-5)
    assert result.value("verdict") == "unacceptable"


def test_the_examples_own_readings():
    readings = {"breakdown_parent": "A1", "squared_car_share": "example"}
    result = assess("sk-example", readings, congestion="1.14 %")
    assert result.value("risk") == pytest.approx(0.0913711, abs=5e-8)


def test_all_114_printed_values_are_reproduced(run):
    checked = run("rules", "check", "sk")
    assert checked.status == 0
    assert "114 of 114 printed values match" in checked.out


def test_a_tunnel_equal_to_its_reference_is_acceptable():
    result = assess(
        hgv_share=14.5, bus_share=0.5, dangerous_goods_share=5, congestion="0.29 %", exit_spacing=500
    )
    assert (result.value("risk_ratio"), result.value("verdict")) == (pytest.approx(1), "acceptable")


def test_a_busy_two_way_tunnel_has_a_one_way_reference():
    result = assess(**TWO_WAY | {"aadt": 21000})
    assert result.value("reference_risk") == pytest.approx(
        assess(length=1200, aadt=21000).value("reference_risk")
    )


@pytest.mark.parametrize(
    ("changes", "readings", "expected"),
    [
        ({"length": 1099}, {}, 2.17 + 0.2 * (9.60 - 2.17)),
        ({"length": 1100}, {}, 9.336),  # a tie goes to the longer model
        ({"length": 1100}, {"model_tunnel": "interpolate"}, (3.656 + 9.336) / 2),
        ({"length": 1500, "exit_spacing": 100}, {}, 4.17),
        ({"length": 4000, "exit_spacing": 250}, {}, 42.00),  # the 250 m cell is blank
        ({"length": 6000, "ventilation": "transverse", "exit_spacing": 500}, {}, 2.00),
    ],
)
def test_congestion_damage_of_an_hgv_fire(changes, readings, expected):
    assert assess(readings=readings, **changes).value("fire_damage[hgv, congestion]") == pytest.approx(
        expected
    )


@pytest.mark.parametrize(("aadt", "expected"), [(2000, 4.00), (10000, 5.50), (19000, 7.00)])
def test_two_way_damage_is_linear_in_traffic_and_held_outside(aadt, expected):
    result = assess(**TWO_WAY | {"length": 700, "aadt": aadt, "exit_spacing": 500})
    assert result.value("fire_damage[hgv, flowing]") == pytest.approx(expected)


@pytest.mark.parametrize(("length", "counted"), [(200, 0.5), (1800, 1.9), (8000, 3)])
def test_length_is_held_only_inside_the_length_factor(length, counted):
    result = assess(length=length)
    assert result.value("f_TL") == pytest.approx(0.56 * (1 + counted - 0.2) / counted)
    assert result.value("L_TU") == pytest.approx(length / 1000 + 0.1)


def test_each_weaving_section_counts_200_m_at_most():
    sections = [{"length": 350, "influence": 70}, {"length": 100, "influence": 0}]
    assert assess(weaving_sections=sections).value("f_VF") == pytest.approx(1 + 2 * 0.370 / (2 * 2.3))


@pytest.mark.parametrize(
    "changes", [{"exit_spacing": 500.001}, {"exit_spacing": None}, {"ventilation": "point-extraction"}]
)
def test_no_table_means_no_result_until_the_user_supplies_the_damage(changes):
    refused = assess(**changes)
    assert (refused.status, refused.value("risk")) == ("not-applicable", None)
    assert any("override fire_damage" in note.text for note in refused.notes)

    supplied = assess(
        **changes, **overriding("sk-tp02", {"fire_damage[flowing]": 0, "fire_damage[congestion]": 50})
    )
    assert supplied.status == "assessed"
    assert supplied.value("S P1") == pytest.approx(50 * 25 / 8760)
    assert supplied.value("reference_risk") == pytest.approx(assess().value("reference_risk"))


@pytest.mark.parametrize(
    ("changes", "code", "status"),
    [
        ({"gradient": -3}, "steep-gradient", "provisional"),
        ({"lanes_per_tube": 3}, "other-lanes", "provisional"),
        ({"length": 500}, "short-tunnel", "provisional"),
        ({"shoulder_width": 3}, "hard-shoulder", "provisional"),
        ({"detection_time": 151}, "slow-detection", "provisional"),
        ({"ventilation": "natural"}, "longer-than-model", "provisional"),
        (TWO_WAY | {"aadt": 30000}, "busier-than-model", "provisional"),
        ({"tube2.length": 2500}, "unequal-tubes", "provisional"),
        ({"without": ["gradient"]}, "limit-unchecked", "provisional"),
        ({"speed_limit": 80}, "other-speed", "assessed"),
        ({"lay_by_spacing": None}, "distant-lay-bys", "assessed"),
    ],
)
def test_limits_and_remarks(changes, code, status):
    result = assess(**changes)
    assert (result.status, code in codes(result)) == (status, True)
