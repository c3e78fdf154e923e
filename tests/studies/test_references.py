"""What measures and varied rule values do to the reference tunnel."""

import pytest
from pytest import approx
from support import invented, overriding

import ruleengine

# The tunnel has twice the risk of its reference, because it has no cameras.
RULES = """
method:
  id: xx-test
  edition: '1'
  title: Test
  source: Invented
  results: [risk, reference_risk, verdict]
  headline: {verdict: verdict, reference: reference_risk}
variants:
  reference: {title: Reference, clause: '1', set: {cctv: true}}
values:
  rate: {title: Rate, clause: '2', value: 1}
  damage:
    title: Damage
    clause: '3'
    value: 1
    stand_in: {reason: Lost., range: [0.5, 1.5], supply: Override it.}
  margin: {title: Margin, clause: '4', value: 1.1}
  risk: {title: Risk, clause: '5', formula: rate * damage * (length / 1 km + (0 if cctv else 1))}
  reference_risk: {title: Risk of the reference, clause: '6', formula: reference(risk)}
  verdict:
    title: Verdict
    clause: '7'
    choices: {acceptable: Low., unacceptable: High.}
    cases:
      - {when: risk <= margin * reference_risk, value: acceptable}
      - {value: unacceptable}
"""
TUNNEL = {"length": 1000, "cctv": False}


@pytest.fixture(scope="module")
def relative(tmp_path_factory):
    return invented(tmp_path_factory.mktemp("rules"), RULES)


def risks(outcome):
    return outcome["results"]["risk"], outcome["results"]["reference_risk"]


@pytest.mark.parametrize(
    ("own", "name", "reference"),
    [
        ({}, "rate", 1),
        ({}, "damage", 1),
        (overriding("xx-test", {"damage": 1.5}), "damage", 1.5),
        (overriding("xx", {"rate": 3}), "rate", 1),
    ],
)
def test_a_measures_override_leaves_the_reference_where_it_was(relative, own, name, reference):
    measures = {"one": {"set": overriding("xx-test", {name: 0.5}), "cost": 0}}
    record = ruleengine.measures(relative, TUNNEL | own, measures).to_dict()
    assert record["assessment"]["results"]["reference_risk"]["value"] == reference
    assert risks(record["cheapest"]) == (1, reference)
    assert "verdict-rests-on-override" in [note["code"] for note in record["cheapest_notes"]]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (overriding("xx-test", {"verdict": "acceptable"}), "replaces a value of the headline"),
        (overriding("xx-test", {"risk": 0.1}), "replaces a value of the headline"),
        (overriding("xx-test", {"reference.rate": 3}), "changes the reference"),
        (overriding("xx-test", {"damage": 3}, "reference"), "changes the reference"),
        (overriding("xx-test", {"margin": 3}), "changes how the verdict is reached"),
        ({"length": 20_000}, "only because it moves the reference"),
    ],
)
def test_a_measure_that_passes_by_changing_the_test_is_not_offered(relative, changes, cause):
    measures = {"trick": {"set": changes, "cost": 0}, "cameras": {"set": {"cctv": True}, "yearly_cost": 9}}
    found = ruleengine.measures(relative, TUNNEL, measures)
    trick, cameras, _ = (record := found.to_dict())["sets"]
    assert trick["results"]["verdict"] == "acceptable" and cause in trick["not_offered"]
    assert record["cheapest"] == cameras
    assert "trick is not offered as a solution" in str(found)


def test_a_measure_that_lowers_the_reference_and_still_passes_is_offered(relative):
    measures = {"both": {"set": {"length": 500, "cctv": True}, "cost": 0}}
    assert risks(ruleengine.measures(relative, TUNNEL, measures).to_dict()["cheapest"]) == (0.5, 0.5)


@pytest.mark.parametrize(("ends", "last"), [("x1..x2", (2, 2)), ("1..2", (4, 2))])
def test_a_varied_rule_value_changes_in_the_reference_too(relative, ends, last):
    fields = TUNNEL | overriding("xx-test", {"rate": 0.5})
    points = ruleengine.sweep(relative, fields, {"rate": ends}, steps=2).to_dict()["points"]
    assert risks(points[-1]) == approx(last)
