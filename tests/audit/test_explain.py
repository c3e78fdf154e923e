import json

import pytest
from support import EXAMPLES, method, overriding, tunnel, write_rules

RULES = """
    method: {id: xx-test, edition: '1', title: Test, source: Invented, results: [x, y, grade]}
    values:
      factor: {title: Factor, clause: '5.1.2, tables 8 to 10', value: 2}
      x: {title: X, clause: '5.12', unit: m, formula: factor * length}
      y: {title: Y, clause: '6', unit: vehicles/day, formula: aadt}
      grade:
        title: Grade
        clause: '7'
        cases:
          - {when: x > 3000 m, formula: 1 if y > 100 vehicles/day else 2}
          - {when: x > 1000 m, value: 3}
          - {value: 4}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("explain")
    (folder / "tunnel.yaml").write_text("length: 900 m\naadt: 5000\n")
    write_rules(folder / "rules", RULES)
    return folder


@pytest.fixture
def explain(run, folder):
    return lambda *more: run(
        "explain", folder / "tunnel.yaml", *more, "-m", "xx-test", "--rules", folder / "rules"
    )


def test_the_condition_that_failed_stands_beside_the_one_that_held(explain):
    lines = explain("grade").out.splitlines()
    assert lines[2:4] == [
        "  | failed: x > 3000 m  (1800 m > 3000 m)",
        "  | when x > 1000 m  (1800 m > 1000 m)",
    ]
    tried = explain("grade", "--set", "length=100", "--format", "json").json["conditions"]["grade"]
    assert [each["holds"] for each in tried] == [False, False]


@pytest.mark.parametrize(
    ("start", "affects", "may_affect"),
    [
        ("length", {"x": ["length", "x"], "grade": ["length", "x", "grade"]}, []),
        ("aadt", {"y": ["aadt", "y"]}, ["grade"]),
        ("clause 5.1", {"x": ["factor", "x"], "grade": ["factor", "x", "grade"]}, []),
        ("Table 9", {"x": ["factor", "x"], "grade": ["factor", "x", "grade"]}, []),
        ("7", {"grade": ["grade"]}, []),
    ],
)
def test_backwards(explain, start, affects, may_affect):
    found = explain(start, "--backwards", "--format", "json").json
    assert (found["affects"], found["may_affect"]) == (affects, may_affect)


def test_backwards_refuses_what_is_neither_name_nor_clause(explain):
    done = explain("lenght", "--backwards")
    assert done.status == 2 and "did you mean 'length'" in done.err


def test_a_record_is_explained_as_its_tunnel_is(run, tmp_path):
    record = method("sk").assess(tunnel("sk-example", **overriding("sk", {"length_factor": 1.5}))).to_dict()
    (path := tmp_path / "saved.json").write_text(json.dumps(record))
    done = run("explain", path, "risk", "--format", "json")
    assert (done.json["trace"][-1]["value"], done.err) == (record["results"]["risk"]["value"], "")
    assert "Own study" in run("explain", path, "length_factor", "-m", "sk").out
    assert "leave --method out" in run("explain", path, "risk", "-m", "ro").err
    record["results"]["risk"]["value"] /= 2
    path.write_text(json.dumps(record))
    assert "the record states others" in run("explain", path, "risk").err


def test_a_report_is_explained_with_the_rules_that_it_carries(run, folder, tmp_path):
    options = ("-m", "xx-test", "--rules", folder / "rules", "--report", tmp_path / "report.md")
    run("assess", folder / "tunnel.yaml", *options)
    assert run("explain", tmp_path / "report.md", "x").out.startswith("x = 1800 m")


def test_a_tunnel_file_needs_a_method(run):
    done = run("explain", EXAMPLES / "motorway.yaml", "risk")
    assert done.status == 2 and "--method" in done.err


def test_events_are_taken(run):
    options = ("-m", "it", "--events", EXAMPLES / "events.csv")
    assert "from the user's table" in run("explain", EXAMPLES / "motorway.yaml", "fn_curve", *options).out
