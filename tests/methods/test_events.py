"""Results of another program, judged by the dangerous-goods criteria."""

import re

import pytest
from support import invented, method

from ruleengine import InputError

ES = "es-dangerous-goods"


@pytest.fixture
def judge(run, tmp_path):
    """The tunnel file holds a name and nothing else."""

    def judged(table, *options, method=ES):
        (tmp_path / "tunnel.yaml").write_text("name: Any tunnel\n")
        (tmp_path / "events.csv").write_text(table)
        files = (tmp_path / "tunnel.yaml", "--events", tmp_path / "events.csv")
        return run("assess", *files, "--method", method, "--format", "json", *options)

    return judged


def results(outcome):
    return {name: entry["value"] for name, entry in outcome.json["results"].items()}


def test_spains_verdict_needs_no_field_and_rests_on_no_stand_in(judge):
    table = "frequency,victims,scenario\n1e-3,2,E1\n1e-4,30,E4\n2e-4,2,E2\n0,1,E3\n0,1,E9\n"
    outcome = judge(table, "--trace")
    assert (outcome.status, outcome.json["status"]) == (0, "assessed")
    assert "stand-in" not in {node["standing"] for node in outcome.json["trace"]}
    found = results(outcome)
    assert found["fn_curve"] == [[2, pytest.approx(1.3e-3)], [30, pytest.approx(1e-4)]]
    assert found["expected_value"] == pytest.approx(5.4e-3)
    assert (found["to_lower_limit"], found["verdict"]) == (pytest.approx(3), "conditional")
    assert outcome.json["results"]["expected_value"]["unit"] == "casualties/year"


def scenarios_missed(outcome):
    texts = [note["text"] for note in outcome.json["notes"] if note["code"] == "events-incomplete"]
    assert outcome.json["status"] == ("provisional" if texts else "assessed")
    return re.findall(r"E\d+", " ".join(texts))


@pytest.mark.parametrize(
    ("labels", "missed"),
    [
        (["E12"], ["E1", "E2", "E3", "E4", "E9"]),
        (["E10", "E2", "E13", "Fire 4 MW", "9 MW"], ["E1", "E3", "E4", "E9"]),
        (["1", "e2", "Scenario 3", "E04 Petrol pool fire", "Escenario E9"], []),
        (["E1", "E2", "E3", "E4", ""], ["E9"]),
        ([""], []),
    ],
)
def test_spain_names_the_mandatory_scenarios_that_a_table_lacks(judge, labels, missed):
    outcome = judge("scenario,frequency,victims\n" + "".join(f"{label},1e-6,2\n" for label in labels))
    assert (scenarios_missed(outcome), results(outcome)["verdict"]) == (missed, "acceptable")


def test_a_table_with_no_scenario_column_gets_its_verdict(judge):
    assert scenarios_missed(judge("frequency,victims\n1e-6,2\n")) == []


def test_banned_goods_need_no_events_and_listed_goods_do():
    fields = {"traffic": "one-way", "ban_liquefied_gases": True}
    fields["dangerous_goods_mix"] = [{"goods": "chlorine", "share": 40}, {"goods": "lpg-bulk", "share": 60}]
    fields["events"] = [{"scenario": name, "frequency": 1e-6, "victims": 2} for name in ("E1", "E2", "E4")]
    [note] = [note for note in method(ES).assess(fields).notes if note.code == "events-incomplete"]
    assert re.findall(r"E\d+", note.text) == ["E6"]


@pytest.mark.parametrize(
    ("frequency", "victims", "verdict"),
    [
        (1e-4, 10, "acceptable"),  # on the lower line
        (1.01e-4, 10, "conditional"),
        (1e-2, 10, "conditional"),  # on the upper line
        (1.01e-2, 10, "unacceptable"),
        (5, 0.9, "acceptable"),  # the lines begin at one victim
    ],
)
def test_spains_lines(judge, frequency, victims, verdict):
    assert results(judge(f"frequency,victims\n{frequency},{victims}\n"))["verdict"] == verdict


@pytest.mark.parametrize(("frequency", "verdict"), [(0.04, "unacceptable"), (0.0004, "conditional")])
def test_a_crossing_between_two_whole_numbers_counts(judge, frequency, verdict):
    """At N = 2 the curve is at 0.8 of the line, and at N = 3 it is zero."""
    found = results(judge(f"frequency,victims\n{frequency},2.9\n"))
    assert found["verdict"] == verdict
    assert found["to_upper_limit"] == pytest.approx(frequency * 2.9 / 0.1)


def test_lines_for_each_kilometre_grow_with_the_tubes(judge):
    tunnel = ("--set", "traffic=one-way", "--set", "length=2 km", "--reading", "line_basis=kilometre")
    found = results(judge("frequency,victims\n3e-4,10\n", *tunnel))
    assert (found["to_lower_limit"], found["verdict"]) == (pytest.approx(3 / 4), "acceptable")


def test_italys_lines_are_stand_ins_even_for_events(judge):
    outcome = judge("frequency,victims\n2e-5,10\n", method="it")
    found = results(outcome)
    assert (found["to_lower_limit"], found["to_upper_limit"]) == pytest.approx((2, 0.002))
    assert (outcome.json["status"], found["verdict"]) == ("provisional", "conditional")


@pytest.mark.parametrize(
    ("event", "reading", "verdict"),
    [
        ("1.8e-5,10", "expected-value", "acceptable"),
        ("1.9e-5,10", "expected-value", "conditional"),
        ("1.9e-2,10", "expected-value", "unacceptable"),
        ("1e-8,101", "expected-value", "acceptable"),
        ("1e-8,101", "cut-off", "unacceptable"),
        ("1e-8,100", "cut-off", "acceptable"),
    ],
)
def test_the_vienna_proposal(judge, event, reading, verdict):
    options = ("--set", "risk_criterion=vienna", "--reading", f"vienna_limits={reading}")
    assert results(judge(f"frequency,victims\n{event}\n", *options, method="dg-qram"))["verdict"] == verdict


def test_without_a_criterion_there_is_no_verdict(judge):
    outcome = judge("frequency,victims\n1e-3,2\n", method="dg-qram")
    assert (outcome.json["status"], list(results(outcome))) == ("assessed", ["expected_value", "fn_curve"])


def test_scientific_notation_is_read_and_a_total_is_no_event(judge):
    table = "scenario,frequency,victims\nE7,1.200E-07,1.250E+03\n"
    assert results(judge(table))["fn_curve"] == [[1250, 1.2e-7]]
    outcome = judge(table + "Total,1.2e-7,1250\n")
    assert outcome.status == 2
    assert "row 3" in outcome.words


@pytest.mark.parametrize(
    "table",
    [
        "scenario;E1;E4\nfrequency [1/año];1e-3;1e-4\nvictims;2;30\n",
        "scenario;frequency;victims\n;per year;\nE1;1e-3;2\n\nscenario;victims;frequency\nE4;30;0,0001\n",
    ],
)
def test_a_table_of_events_takes_the_shapes_of_an_inventory(judge, table):
    outcome = judge(table)
    assert results(outcome)["expected_value"] == pytest.approx(5e-3)
    assert "events.csv: Read as CSV with semicolons" in outcome.err


@pytest.mark.parametrize("last", ["Spolu,1,1", ",1.1e-3,32"])
def test_a_total_is_known_in_any_language_or_by_its_sums(judge, last):
    assert "row 4 is a total" in judge(f"scenario,frequency,victims\nE1,1e-3,2\nE4,1e-4,30\n{last}\n").err


@pytest.mark.parametrize("row", ["often,3", "-1e-3,3", "1e-3,", "1e-3,-2", "nan,3", "1e-3,3,4"])
def test_a_malformed_row_is_named(judge, row):
    outcome = judge(f"frequency,victims\n1e-3,2\n{row}\n1e-4,9\n")
    assert (outcome.status, outcome.out) == (2, "")
    assert "row 3" in outcome.words


@pytest.mark.parametrize(
    ("table", "complaint"),
    [("frequency,deaths\n1e-3,2\n", "'victims' is missing"), ("frequency,victims\n", "0 events")],
)
def test_a_table_without_events_is_refused(judge, table, complaint):
    outcome = judge(table)
    assert outcome.status == 2
    assert complaint in outcome.words


def test_a_curve_with_no_events_of_its_own_asks_for_the_users(run, tmp_path):
    rules = """
        curves: {fn: {title: Curve, clause: '1', takes_events: true, victims_unit: fatalities}}
        values: {x: {title: Deaths, clause: '1', unit: fatalities/year, formula: "fn['area']"}}
        """
    judge = invented(tmp_path, rules)
    assert (judge.assess({}).status, judge.assess({}).missing) == ("needs-input", ["events"])
    assert list(judge.assess_many({"length": [500, 900]})["status"]) == ["needs-input"] * 2
    assert judge.assess({"events": [{"frequency": 1e-3, "victims": 4}]}).value("x") == pytest.approx(4e-3)
    assert "[needed] Events" in run("new", "--method", "xx-test", "--rules", tmp_path).out
    with pytest.raises(InputError, match="frequency"):
        invented(tmp_path, rules.replace("takes_events: true", "over: [tube]"))
