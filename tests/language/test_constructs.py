import pytest
from support import invented, write_rules

import ruleengine

TABLE = """\
tables:
  x:
    title: T
    clause: '1'
    keys: [traffic]
    columns: {length: [500, 1500]}
    axes: {length: {match: linear, unit: m, below: hold, above: hold}}
    rows: %s
"""
TUNNEL = {"traffic": "two-way", "length": 1000}


def test_rows_pasted_from_a_spreadsheet(tmp_path):
    pasted = "|\n      traffic\t500\t1500\n      one-way\t1\t\n      two-way\t0,5\t1,500"
    assert invented(tmp_path, TABLE % pasted).assess(TUNNEL).value("x") == 1


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        ("one-way;1;2\ntwo-way;3;1,500", "may be 1.500 or 1500"),
        ("one-way;1,5;2\ntwo-way;3;1.500", "may part thousands"),
        ("traffic,1500,500\none-way,1,2\ntwo-way,3,4", "headed '1500'"),
        ("one-way,1,2\ntwo-way,3", r"rates\.csv:2: this row has 2 entries"),
    ],
)
def test_a_csv_file_that_could_be_misread_is_refused(tmp_path, rows, told):
    (write_rules(tmp_path, "") / "xx/xx-test/1/rates.csv").write_text(rows)
    with pytest.raises(ruleengine.InputError, match=told):
        invented(tmp_path, TABLE % "rates.csv")


def test_a_csv_file_counts_in_the_digest(tmp_path):
    results = []
    for last in (4, 6):
        (write_rules(tmp_path, "") / "xx/xx-test/1/rates.csv").write_text(f"one-way,1,2\ntwo-way,2,{last}\n")
        results.append(invented(tmp_path, TABLE % "rates.csv").assess(TUNNEL))
    assert [result.value("x") for result in results] == [3, 4]
    assert len({result.to_dict()["method"]["digest"] for result in results}) == 2


def test_ordered_choices(tmp_path):
    text = """
    fields:
      grade: {title: G, choices: [A, B, C, D, E]}
      level: {title: L, choices: [low, medium, high], ordered: true}
    values:
      x: {title: X, clause: 1, formula: "(1 if grade >= 'D' else 0) + (2 if 'medium' < level else 0)"}
    """
    method = invented(tmp_path, text)
    tunnels = [
        {"grade": grade, "level": level}
        for grade, level in zip("CDE", ("low", "medium", "high"), strict=True)
    ]
    assert [method.assess(tunnel).value("x") for tunnel in tunnels] == [0, 1, 3]
    with pytest.raises(ruleengine.InputError, match="ordered: true"):
        invented(tmp_path, text.replace(", ordered: true", ""))


def test_a_tree_of_frequencies_alone(tmp_path):
    text = """
    values:
      x: {title: X, clause: 1, unit: events/year, formula: "t + t['fire']"}
    trees:
      t:
        {title: T, clause: 1, frequency_unit: events/year, groups: {fire: Fire}, branches: [
          {label: A, title: A, frequency: 10, branches: [
            {label: B1, title: No fire, probability: rest},
            {label: B2, title: Fire, probability: 0.2, group: fire}]}]}
    """
    assert invented(tmp_path, text).assess({}).value("x") == pytest.approx(12)


def test_a_curve_from_the_users_events_alone(tmp_path):
    text = """
    curves: {fn: {title: F-N, clause: 1, victims_unit: fatalities, takes_events: true}}
    criteria: {x: {title: Line, clause: 2, curve: fn, coefficient: 0.1, exponent: 2, from: 10}}
    """
    method = invented(tmp_path, text)
    assert (method.assess({}).status, method.assess({}).missing) == ("needs-input", ["events"])
    events = [{"frequency": 0.01, "victims": 2}, {"frequency": 1e-4, "victims": 20}]
    assert method.assess({"events": events}).value("x") == pytest.approx(1e-4 * 20**2 / 0.1)


def test_the_working_shows_each_conversion(tmp_path, run):
    text = "values: {x: {title: X, clause: 1, unit: million_vehicle_km/year, formula: aadt * length}}"
    (tunnel := tmp_path / "tunnel.yaml").write_text("{aadt: 10000, length: 1000}")
    shown = run(
        "explain", tunnel, "x", "-m", "xx-test", "--rules", write_rules(tmp_path / "rules", text)
    ).words
    assert "from vehicles·m/day to million_vehicle_km/year: × 3.65e-07" in shown


@pytest.mark.parametrize("has_country_file", [True, False])
@pytest.mark.parametrize("own_id", ["zz-own", "zz-minimum"])
def test_a_users_country_keeps_working_once_it_is_built_in(tmp_path, monkeypatch, own_id, has_country_file):
    from ruleengine.language import catalogue

    header = "method: {id: %s, edition: %s, in_force_from: %s, title: T, source: S, results: [x]}\n"
    shipped, own = tmp_path / "shipped", tmp_path / "own"
    write_rules(shipped, header % ("zz-minimum", "built-in", "2020-01-01"), "zz/zz-minimum/built-in")
    (shipped / "zz/jurisdiction.yaml").write_text("{code: zz, name: Z, main: zz-minimum}")
    write_rules(own, header % (own_id, "own", "2010-01-01"), f"zz/{own_id}/own")
    if has_country_file:
        (own / "zz/jurisdiction.yaml").write_text(f"{{code: zz, name: Z, main: {own_id}}}")
    monkeypatch.setattr(catalogue, "JURISDICTIONS", shipped)
    found = catalogue.Catalogue([own])
    assert (found.find("zz").edition, found.find(own_id).edition) == ("own", "own")
    assert found.find("zz-minimum@built-in").root == shipped
