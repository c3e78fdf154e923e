"""`assess_many`, and the quick way of `assess`, against the interpreter that writes the trace."""

import math

import numpy as np
import pytest
from many_support import COLUMNS, agree, drawn, in_an_array, interpreted, rows_of
from support import EXAMPLES, method, overriding, tunnel

import ruleengine
from ruleengine.backends.arrays import on_arrays, store

METHODS = {"sk-tp02": 90, "ro-standard": 30}  # and how many rows
PER_TUBE = {
    "tubes": [1, 2, 2, 2, 2, 2],
    "tube1.hgv_share": [0, 12, 30],
    "tube1.aadt": [0, 4000, 9000, 22000],
    "tube2.length": [math.nan, math.nan, 900, 2500],
    "tube2.exit_spacing": [math.nan, 250, math.inf],
}
ONE_WAY = {"traffic": ["one-way"], "ventilation": ["longitudinal"]}


@pytest.fixture(autouse=True)
def _plans_from_the_first_row(monkeypatch):
    monkeypatch.setattr(store, "ROWS_FOR_A_PLAN", 1)


@pytest.mark.parametrize("method_id", METHODS)
def test_rows_of_every_kind(method_id):
    columns = drawn(1, METHODS[method_id], COLUMNS, gaps=0.02)
    columns["hgv_share"][:2], columns["bus_share"][:2] = (101, 99), 2
    statuses = agree(method(method_id), columns)
    assert {"provisional", "not-applicable", "needs-input", "invalid"} <= set(statuses)


@pytest.mark.parametrize("method_id", METHODS)
def test_columns_for_single_tubes(method_id):
    statuses = agree(method(method_id), drawn(2, 20, COLUMNS | ONE_WAY | PER_TUBE))
    assert {"provisional", "invalid"} <= set(statuses)


@pytest.mark.parametrize(
    ("method_id", "shared", "readings"),
    [
        ("sk-tp02", {}, {"model_tunnel": "interpolate", "breakdown_parent": "A1"}),
        ("sk-tp02", overriding("sk-tp02", {"fire_damage": 3, "reference.weaving_factor": 2}), {}),
        ("sk-tp02", overriding("sk-tp02", {"rear_end_probability": 0.48}), {}),  # B4 may turn negative
        ("sk-tp02", {"profile": [{"length": 700, "gradient": -4}, {"length": 800, "gradient": 1}]}, {}),
        ("ro-standard", {"weaving_sections": [{"length": 250, "influence": 70}]}, {}),
    ],
    ids=["readings", "overrides", "out-of-bounds", "profile", "weaving-sections"],
)
def test_what_all_rows_share(method_id, shared, readings):
    replaced = {"profile": "gradient", "weaving_sections": "weaving_length"}
    columns = {name: each for name, each in COLUMNS.items() if name not in map(replaced.get, shared)}
    columns |= {"length": [700, 1500, 1500, 1500, 2200], "ventilation": ["longitudinal"]}
    statuses = agree(method(method_id), drawn(3, 12, columns) | shared, readings, most_alone=1)
    assert {"assessed", "provisional"} & set(statuses)


@pytest.mark.parametrize("method_id", ["eu-minimum", "es-minimum"])
def test_lists_of_requirements(method_id):
    answers = {name: [0, 1, 1] for name in ("cctv", "control_centre", "liquid_drainage", "exit_signs")}
    columns = drawn(8, 30, COLUMNS | answers | {"stage": ["new", "existing"]}, gaps=0.05)
    statuses = agree(method(method_id), tunnel("motorway") | columns)
    assert "provisional" in statuses
    assert len(set(map(str, method(method_id).assess_many(tunnel("motorway") | columns)["unmet"]))) > 5


def test_either_side_of_the_edges_of_tables_and_limits():
    edges = {"length": [500, 700, 1000, 1100, 2250], "exit_spacing": [250, 500], "gradient": [3]}
    nudges = (-2e-12, -1e-12, 0, 5e-13, 1e-12, 2e-12)
    rows = [
        tunnel("sk-example", **{name: edge * (1 + nudge)})
        for name, each in edges.items()
        for edge in each
        for nudge in nudges
    ]
    columns = rows[0] | {name: np.array([row[name] for row in rows]) for name in edges}
    assert set(agree(method("sk"), columns)) == {"assessed", "provisional", "not-applicable"}


def test_no_traffic_gives_no_risk_and_no_ratio():
    columns = tunnel("sk-example", aadt=np.array([0, 17500]))
    agree(method("sk"), columns)
    found = method("sk").assess_many(columns)
    assert found["risk"][0] == 0
    assert np.isnan(found["risk_ratio"]).tolist() == [True, False]


@pytest.mark.parametrize("method_id", METHODS)
def test_asking_for_one_result_changes_neither_it_nor_the_status(method_id):
    columns = drawn(4, 3000, COLUMNS | {"ventilation": ["longitudinal"]}, gaps=0.02)
    every, one = method(method_id).assess_many(columns), method(method_id).assess_many(columns, "risk")
    assert list(one) == ["risk", "status"]
    assert one["status"].tolist() == every["status"].tolist()
    np.testing.assert_allclose(one["risk"], every["risk"], rtol=1e-14)


def test_chunks_change_nothing(monkeypatch):
    columns = drawn(5, 500, COLUMNS | {"ventilation": ["longitudinal"]}, gaps=0.02)
    whole = method("sk").assess_many(columns)
    monkeypatch.setattr(on_arrays, "CHUNK_ROWS", 37)
    for name, values in method("sk").assess_many(columns).items():
        assert list(map(repr, values)) == list(map(repr, whole[name]))


@pytest.mark.parametrize("rows_for_a_plan", [1, 10**9])
def test_values_other_than_results(monkeypatch, rows_for_a_plan):
    monkeypatch.setattr(store, "ROWS_FOR_A_PLAN", rows_for_a_plan)
    store._kept.cache_clear()
    names = [
        "S U13",
        "reference.risk_fire",
        "tube2.tube_weaving",
        "fire_effect[hgv]",
        "reference_ventilation",
    ]
    columns = tunnel("motorway", without=["tubes"], traffic=["one-way", "two-way"], aadt=9000, length=1500)
    found = method("sk").assess_many(columns, names)
    assert np.isnan(found["tube2.tube_weaving"]).tolist() == [False, True]  # a two-way tunnel has one tube
    for row, fields in enumerate(rows_of(columns)):
        alone = method("sk").assess(fields)
        assert [found[name][row] for name in names] == [in_an_array(alone.value(name)) for name in names]


def test_the_quick_way_of_assess_gives_the_interpreters_bits():
    for method_id, count in METHODS.items():
        quick = 0
        for fields in rows_of(drawn(6, count // 3, COLUMNS | {"ventilation": ["longitudinal"]})):
            status, values = interpreted(method(method_id), fields)
            if status == "invalid":
                with pytest.raises(ruleengine.InputError):
                    method(method_id).assess(fields)
                continue
            result = method(method_id).assess(fields)
            assert (result.status, {name: result.value(name) for name in values}) == (status, values)
            quick += "_assessment" not in vars(result)
            assert result.missing == result.to_dict()["missing"]
        assert quick > count // 6


def test_a_result_keeps_to_the_tunnel_as_it_was():
    described = ruleengine.read_tunnel(EXAMPLES / "sk-example.yaml")
    result = method("sk").assess(described)
    described.entries.clear()
    assert result.to_dict()["results"]["risk"]["value"] == result.value("risk") is not None


def test_empty_arrays_and_no_arrays():
    empty = method("sk").assess_many(tunnel("sk-example", length=np.array([]), traffic=[]))
    assert {len(values) for values in empty.values()} == {0}
    assert agree(method("sk"), tunnel("sk-example")) == ["assessed"]


def test_cells_are_read_as_single_values_are():
    lengths = ["1.8 km", 1800, 1800.0, "", math.nan, None, True, "long", -math.inf]
    found = method("sk").assess_many(tunnel("sk-example", length=lengths), "risk")
    assert found["status"].tolist() == ["assessed"] * 3 + ["needs-input"] * 2 + ["invalid"] * 4
    assert len(set(found["risk"][:3])) == 1
    spacings = np.ma.array([300, math.inf, 1e9, -5], mask=[0, 0, 0, 1])
    found = method("sk").assess_many(tunnel("sk-example", exit_spacing=spacings), "risk")
    assert found["status"].tolist() == ["assessed", "not-applicable", "invalid", "needs-input"]


def test_a_long_column_of_words_may_hold_rare_ones():
    words = np.array(["longitudinal", "transverse"] * 600 + ["Natural", "", "fans"])
    found = method("sk").assess_many(tunnel("sk-example", ventilation=words), "risk")
    listed = method("sk").assess_many(tunnel("sk-example", ventilation=words.tolist()), "risk")
    assert found["status"][-3:].tolist() == ["provisional", "needs-input", "invalid"]
    np.testing.assert_array_equal(found["risk"], listed["risk"])


def test_the_callers_arrays_are_left_alone():
    lengths = np.array([1800, -1, math.nan])
    method("sk").assess_many(tunnel("sk-example", length=lengths))
    np.testing.assert_array_equal(lengths, [1800, -1, math.nan])


@pytest.mark.parametrize(
    ("changes", "want", "code"),
    [
        ({"length": [900, 1000], "aadt": [1, 2, 3]}, None, "row-length"),
        ({"length": np.ones((2, 2))}, None, "wrong-type"),
        ({"lenght": [900]}, None, "unknown-field"),
        ({"aadt": -1, "length": [900]}, None, "out-of-range"),
        ({}, ["rysk"], "unknown-name"),
        ({}, ["fire_effect"], "bad-subscript"),
    ],
)
def test_what_is_wrong_for_all_rows_is_an_error(changes, want, code):
    with pytest.raises(ruleengine.InputError) as error:
        method("sk").assess_many(tunnel("sk-example", **changes), want)
    assert error.value.problems[0].code == code
