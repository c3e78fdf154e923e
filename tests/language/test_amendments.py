import pytest
from support import write_rules

import ruleengine

BASE = """
method: {id: xx-test, edition: '1', in_force_from: 2020-01-01, title: T, source: S,
  results: [x, cell, step, unmet]}
values:
  step:
    title: Step
    clause: '1'
    cases: [{when: length > 2 km, value: 3}, {when: length > 1 km, value: 2}, {value: 1}]
  unmet: {title: Unmet, clause: annex I, requirements: not-met}
tables:
  cell:
    title: Cell
    clause: 2.1, table 1
    keys: [length]
    columns: {traffic: [one-way, two-way]}
    axes: {length: {match: linear, unit: km, below: hold, above: hold}}
    rows: [[1, 10, 20], [2, 30, 40], [3, 50, 60]]
trees:
  x:
    title: Risk
    clause: '3'
    unit: fatalities/year
    frequency_unit: events/year
    damage_unit: fatalities/event
    groups: {all: All}
    branches:
      - label: A
        title: Collision
        frequency: 10
        branches:
          - {label: B1, title: No fire, probability: rest, scenario: S1, group: all, damage: 1}
          - {label: B2, title: Fire, probability: 0.1, scenario: S2, group: all, damage: 11}
requirements:
  exits: {title: Exits, clause: '2.3.8, 2.4', met: exit_spacing <= 500 m}
  lanes_wide: {title: Short, clause: 'annex II, 2.4', met: length <= 2 km}
"""
HEADER = "method: {id: xx-test, edition: '2', in_force_from: 2021-01-01, title: T, extends: xx-test@1}\n"
ENTRIES = {"cell": "tables", "step": "values", "x": "trees"}


def editions(folder, text):
    return write_rules(write_rules(folder, BASE), HEADER + text, "xx/xx-test/2")


def amended(folder, name, change):
    text = f"amend: {{{ENTRIES[name]}: {{{name}: {{clause: New, {change}}}}}}}"
    return ruleengine.load_method("xx-test", rules=editions(folder, text))


def traced(method, length, traffic="one-way"):
    result = method.assess({"length": length, "traffic": traffic, "exit_spacing": 600})
    return {node["id"]: (node["value"], node["clause"]) for node in result.to_dict(trace=True)["trace"]}


def test_each_cell_keeps_its_own_clause(tmp_path):
    change = (
        "rows: [[1.0, 10, 25]], change_cells: [[2, one-way, 35]], add_rows: [[5, 70, 80]], remove_rows: [3]"
    )
    method = amended(tmp_path, "cell", change)
    assert traced(method, 1000)["cell"] == (10, "2.1, table 1")
    assert traced(method, 1000, "two-way")["cell"] == (25, "New")
    assert traced(method, 2000, "two-way")["cell"] == (40, "2.1, table 1")
    assert traced(method, 1500)["cell"] == (22.5, "2.1, table 1; New")
    assert traced(method, 3500)["cell"] == (52.5, "New")


def test_cases_are_named_by_their_conditions(tmp_path):
    change = """remove_cases: [length>2 km], change_cases: {otherwise: {value: 0.5}},
      add_cases: [{when: length > 4 km, value: 9, before: length > 1 km}]"""
    method = amended(tmp_path, "step", change)
    assert [traced(method, length)["step"] for length in (500, 3000, 5000)] == [
        (0.5, "New"),
        (2, "1"),
        (9, "New"),
    ]


def test_branches_are_named_by_their_labels(tmp_path):
    change = """add_branches: [{under: A, label: B3, title: Spill, probability: 0.2,
        scenario: S3, group: all, damage: 5}],
      change_branches: {A: {frequency: 100}, B2: {branches: [
        {label: C1, title: Small, probability: rest, scenario: S2, group: all, damage: 11},
        {label: C2, title: Large, probability: 0.5, scenario: S4, group: all, damage: 21}]}}"""
    trace = traced(amended(tmp_path, "x", change), 1000)
    assert trace["x"] == (pytest.approx(70 * 1 + 5 * 11 + 5 * 21 + 20 * 5), "3")
    assert [trace[label][1] for label in ("A", "B1", "S1", "B3", "C2", "S4")] == [
        "New",
        "3",
        "3",
        "New",
        "New",
        "New",
    ]
    assert traced(amended(tmp_path, "x", "remove_branches: [B2]"), 1000)["x"][0] == 10


@pytest.mark.parametrize(
    ("name", "change", "told"),
    [
        ("cell", "rows: [[4, 1, 2]]", "add_rows"),
        ("cell", "add_rows: [[2, 1, 2]]", "has a row \\[2\\] already"),
        ("cell", "add_rows: [[4, 1]]", "this row has 2 entries"),
        ("cell", "change_cells: [[2, 1]]", "\\[length, traffic, the new cell\\]"),
        ("cell", "change_cells: [[2, oneway, 1]]", "did you mean '\\[one-way\\]'"),
        ("cell", "remove_rows: [2], rows: [[2, 1, 2]]", "no row"),
        ("step", "add_cases: [{when: length > 4 km, value: 9}]", "before: length > 2 km"),
        ("step", "remove_cases: [length > 3 km]", "has no case"),
        ("step", "value: 1, remove_cases: [otherwise]", "one by one"),
        ("x", "remove_branches: [B9]", "has no branch 'B9'"),
        ("x", "add_branches: [{under: B1, label: C, title: C, probability: 1}]", "ends in a scenario"),
        ("x", "change_branches: {A: {branches: []}}", "would delete the branches of A"),
    ],
)
def test_a_part_that_cannot_be_changed_so_is_an_error(tmp_path, name, change, told):
    with pytest.raises(ruleengine.InputError, match=told):
        amended(tmp_path, name, change)


def test_a_transposition_renumbers_what_it_inherits(tmp_path, run):
    folder = editions(
        tmp_path, "renumber: {2.3.8: § 12, 2.*: 'annex 1, 7.*', 9.9: § 1, annex II*: Directive II*}"
    )
    result = ruleengine.load_method("xx-test", rules=folder).assess(
        {"length": 3000, "traffic": "one-way", "exit_spacing": 600}
    )
    assert set(result.to_dict()["results"]["unmet"]["value"]) == {"§ 12, annex 1, 7.4", "Directive II, 2.4"}
    assert "no inherited entry cites '9.9'" in run("rules", "check", "xx-test", "--rules", folder).err


def test_the_tunnels_of_an_inventory_that_an_edition_changes(tmp_path, run):
    text = "renumber: {2.*: 7.*}\namend: {requirements: {exits: {clause: New, met: exit_spacing <= 300 m}}}"
    table = tmp_path / "tunnels.csv"
    table.write_text(
        "name,length,traffic,exit_spacing\nClose,900,one-way,250\nBetween,900,one-way,400\nFar,900,one-way,600\n"
    )
    command = (
        "rules",
        "diff",
        "xx-test",
        "--rules",
        editions(tmp_path / "rules", text),
        "--inventory",
        table,
    )
    [row] = run(*command, "--format", "json").json["inventory"]["changed"]
    assert (row["name"], row["decisive"]) == ("Between", True)
    assert "[New] Exits: met → not-met" in run(*command).out
