import pytest
from support import ROOT, method

import ruleengine

CASES = ROOT / "tests" / "data" / "verdicts"


@pytest.fixture(scope="module")
def heavy():
    return ruleengine.read_tunnel(CASES / "sk-heavy-traffic.yaml")


def test_compare_names_the_input_that_decides(run):
    words = run("compare", CASES / "urban-80.yaml", "-m", "sk", "-m", "ro").words
    assert "The reason is the speed limit (speed_limit: 80 km/h): ro-standard takes it into account" in words
    assert "speed_limit no yes" in words


def test_factors_that_cancel_are_no_main_cause(run):
    command = ("compare", CASES / "urban-80.yaml", "-m", "sk", "-m", "ro")
    factors = run(*command, "--format", "json").json["differences"][0]["factors"]
    net = sum(each["contribution"] for each in factors if "collision" in each["tag"])
    assert f"with a net effect of {net:+.4f}" in run(*command).words


def test_the_catalogue_shows_the_nearest_miss_and_what_earns_no_credit(heavy, tmp_path):
    study = ruleengine.measures(method("sk"), heavy)
    record = study.to_dict()
    ratios = [each["results"]["risk_ratio"] for each in record["sets"]]
    assert record["cheapest"] is None
    assert record["nearest_miss"]["results"]["risk_ratio"] == min(ratios) > 1
    assert "second_tube" in record["nearest_miss"]["measures"]
    assert {"speed_60", "section_control"} <= set(record["not_credited"])
    # The tunnel has 80 km/h, exits every 360 m and transverse ventilation.
    assert not {"speed_80", "exits_500", "jet_fans", "smoke_extraction"} & set(record["summary"]["titles"])
    assert "The nearest miss is" in str(study)
    method("sk").assess(heavy).write_report(tmp_path / "r.md", measures=study)
    assert "The nearest is: Emergency exits every 250 m" in (tmp_path / "r.md").read_text(encoding="utf-8")
    with pytest.raises(ruleengine.InputError, match="same tunnel"):
        method("sk").assess({**heavy, "aadt": 9000}).write_report(tmp_path / "r.md", measures=study)
