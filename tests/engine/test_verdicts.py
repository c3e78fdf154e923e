"""References, overrides and the notes beside a verdict, on a small invented method."""

import numpy as np
import pytest
from support import codes, method, tunnel, write_rules

import ruleengine

RULES = """
method:
  id: xx-test
  edition: '1'
  title: Test
  source: Invented
  results: [risk, reference_risk, ratio, verdict]
  headline: {verdict: verdict, reference: reference_risk, ratio: ratio}
readings:
  spacing:
    {title: Spacing, clause: '1', reason: Unclear., default: close, choices: {close: 300 m, far: 500 m}}
values:
  rate: {title: Rate, clause: '2', value: 2}
  damage: {title: Damage, clause: '2', value: 1, stand_in: {reason: Lost., range: [0.5, 2]}}
  background: {title: Background, clause: '2', formula: damage if length > 5 km else 1}
  risk: {title: Risk, clause: '3', formula: rate * background * exit_spacing / 100 m}
  required_spacing: {title: Spacing, clause: '4', unit: m, formula: 300 m if spacing == 'close' else 500 m}
  reference_risk: {title: Reference, clause: '4', formula: reference(risk)}
  ratio: {title: Ratio, clause: '4', formula: risk / reference_risk}
  verdict:
    title: Verdict
    clause: '4'
    choices: {acceptable: Passes., unacceptable: Fails.}
    cases: [{when: ratio <= 1, value: acceptable}, {value: unacceptable}]
variants:
  reference: {title: Reference, clause: '4', set: {exit_spacing: required_spacing}}
"""


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return write_rules(tmp_path_factory.mktemp("rules"), RULES)


@pytest.fixture(scope="module")
def invented(rules):
    return ruleengine.load_method("xx-test", rules=rules)


def described(name=None, value=None, applies_to=None, **fields):
    override = {"value": value, "reason": "Own study"} | ({"applies_to": applies_to} if applies_to else {})
    block = {"methods": {"xx-test": {"overrides": {name: override}}}} if name else {}
    return {"length": 1000, "exit_spacing": 200, **fields, **block}


def text_of(result, code):
    return " ".join(note.text for note in result.notes if note.code == code)


@pytest.mark.parametrize(
    ("override", "length", "risk", "reference", "status"),
    [
        (("rate", 4), 1000, 8, 6, "assessed"),
        (("rate", 4, "tunnel"), 1000, 8, 6, "assessed"),
        (("rate", 4, "reference"), 1000, 4, 12, "provisional"),
        (("reference.rate", 4), 1000, 4, 12, "provisional"),
        (("rate", 4, "both"), 1000, 8, 12, "provisional"),
        (("damage", 2), 6000, 8, 12, "assessed"),
        (("damage", 2, "tunnel"), 6000, 8, 6, "provisional"),
        (("reference_risk", 9), 1000, 4, 9, "provisional"),
        (("required_spacing", 400), 1000, 4, 8, "provisional"),
        (("required_spacing", 400, "reference"), 1000, 4, 8, "provisional"),
        (("risk", 1), 1000, 1, 6, "provisional"),
        (("ratio", 3), 1000, 4, 6, "provisional"),
    ],
)
def test_an_override_holds_where_it_should(invented, override, length, risk, reference, status):
    fields = described(*override, length=length)
    result = invented.assess(fields)
    assert (result.value("risk"), result.value("reference_risk"), result.status) == (risk, reference, status)
    many = invented.assess_many({**fields, "length": np.full(8, length)})
    assert (many["risk"][0], many["reference_risk"][0], many["status"][0]) == (risk, reference, status)
    assert invented.assess(result.to_dict()["tunnel"]).to_dict() == result.to_dict()


def test_a_misspelt_scope_is_refused(invented):
    with pytest.raises(ruleengine.InputError, match="tunnel, reference or both"):
        invented.assess(described("rate", 4, "refrence"))


def test_the_verdict_without_the_override_stands_beside_it(invented):
    result = invented.assess(described("reference_risk", 20, exit_spacing=600))
    assert result.value("verdict") == "acceptable"
    assert "the verdict is unacceptable (ratio 2)" in text_of(result, "verdict-rests-on-override")
    assert "verdict-rests-on-override" not in codes(invented.assess(described("rate", 1)))


def test_a_reading_that_changes_the_verdict_is_named(invented):
    note = text_of(invented.assess(described(exit_spacing=400)), "verdict-rests-on-reading")
    assert "spacing=far, the verdict is acceptable (ratio 0.8)" in note
    assert "verdict-rests-on-reading" not in codes(invented.assess(described()))


def test_no_output_says_that_a_doubtful_verdict_holds(run, rules, tmp_path):
    (tmp_path / "t.yaml").write_text("length: 6 km\nexit_spacing: 400 m\n")
    for report in ("r.html", "r.md"):
        command = ("assess", tmp_path / "t.yaml", "-m", "xx", "--rules", rules, "--reading", "spacing=far")
        printed = run(*command, "--report", tmp_path / report).words
        page = (tmp_path / report).read_text()
        assert "Verdict: acceptable (rests on a reading)" in printed
        assert "the verdict is unacceptable" in page
        assert "verdict holds" not in page
    assert 'class="verdict doubtful"' in (tmp_path / "r.html").read_text()


def test_protection_that_earns_no_credit_is_listed_in_one_note(invented):
    result = invented.assess(described(cctv=True, speed_limit=80, gradient=2))
    assert [note.text.split(": ")[1] for note in result.notes if note.code == "field-ignored"] == [
        "cctv, speed_limit."
    ]
    assert "gradient" in text_of(result, "fact-unused")


def test_an_unmet_legal_minimum_stands_beside_the_risk():
    bare = method("sk").assess(tunnel(safety_lighting=False))
    assert "lighting" in text_of(bare, "minimum-not-met").lower()
    assert bare.notes[0].code == "minimum-not-met"


@pytest.mark.parametrize(
    ("old", "new", "field"),
    [
        ("300 m if spacing", "exit_spacing if spacing", "exit_spacing"),
        ("damage if length > 5 km", "damage if cctv", "cctv"),
        ("formula: reference(risk)", "formula: reference(risk) * (2 if ups else 1)", "ups"),
    ],
)
def test_rules_check_reports_protection_in_a_reference(run, tmp_path, rules, old, new, field):
    assert run("rules", "check", "xx", "--rules", rules, "--strict").status == 0
    leaking = write_rules(tmp_path, RULES.replace(old, new))
    checked = run("rules", "check", "xx", "--rules", leaking)
    assert (checked.status, checked.err.startswith("warning:")) == (0, True)
    assert f"protection: {field}." in checked.err
    assert run("rules", "check", "xx", "--rules", leaking, "--strict").status == 1


def test_needs_input_asks_for_the_fields_of_every_open_branch(tmp_path):
    text = """
        values:
          x: {title: X, clause: '1', formula: "(lane_width if cctv else 1 m) / 1 m if traffic == 'one-way' else lanes_per_tube"}
    """  # noqa: E501
    asking = ruleengine.load_method("xx-test", rules=write_rules(tmp_path, text))
    assert asking.assess({}).missing == ["traffic", "lanes_per_tube", "lane_width", "cctv"]
    assert asking.assess({"traffic": "one-way"}).missing == ["lane_width", "cctv"]


def test_a_users_entry_hides_a_shared_field_and_can_still_read_it(tmp_path):
    text = """
        fields:
          design_aadt: {title: Our own kind of traffic, choices: [low, high]}
        values:
          closure_time: {title: Ours, clause: '1', unit: s, formula: 2 * shared_closure_time}
          x: {title: X, clause: '1', unit: s, formula: closure_time if design_aadt == 'low' else 0 s}
    """
    own = ruleengine.load_method("xx-test", rules=write_rules(tmp_path, text))
    assert own.assess({"design_aadt": "low"}).missing == ["closure_time"]
    result = own.assess({"design_aadt": "low", "closure_time": "1 min"})
    assert (result.value("x"), result.value("closure_time")) == (120, 120)
    assert set(result.to_dict()["tunnel"]) == {"name", "design_aadt", "closure_time"}
    many = own.assess_many({"design_aadt": "low", "closure_time": np.arange(30.0, 40)})
    assert list(many["x"]) == list(range(60, 80, 2))


def test_a_users_entry_hides_one_of_a_shipped_method_with_a_warning(tmp_path):
    text = """
        method:
          {id: sk-own, edition: '1', title: Own, extends: sk-tp02@2011-06-01,
           results: [risk, twice], headline: {}}
        values:
          exposure: {title: Ours, clause: '1', value: 21}
          twice: {title: Twice, clause: '1', formula: 2 * exposure}
    """
    result = ruleengine.load_method("sk-own", rules=write_rules(tmp_path, text, "sk/sk-own/1")).assess(
        tunnel()
    )
    assert (result.value("risk"), result.value("twice")) == (method("sk").assess(tunnel()).value("risk"), 42)
    assert "hides-name" in codes(result)


def test_a_script_that_names_no_member_reads_the_usual_one(tmp_path):
    text = """
        dimensions: {timing: {title: Timing, members: {early: Early, late: Late}, usual: late}}
        values:
          part: {title: Part, clause: '1', formula: 1 if timing == 'early' else 3}
          x: {title: X, clause: '1', formula: 'sum(part, over=timing)'}
    """
    own = ruleengine.load_method("xx-test", rules=write_rules(tmp_path, text))
    assert [own.assess({}).value(name) for name in ("part", "part[early]")] == [3, 1]
    assert own.assess(described("part", 5)).value("x") == 10
