import json
import random

import openpyxl
import pytest
from pytest import approx
from support import EXAMPLES, method, tunnel

from ruleengine import InputError
from ruleengine.studies.outcomes import outcome_of, refused

NAMES = ["=1+1", "@SUM(A1)", "+cmd", "-2+3", "#N/A", "<b>x</b>", "{{ x }}", "a|b *c* $x$"]


@pytest.mark.parametrize("method_id", ["sk-tp02", "ro-standard"])
def test_each_row_has_the_result_and_the_reason_that_it_gets_alone(batch, method_id):
    draw = random.Random(method_id)
    rows = [
        {
            "traffic": draw.choice(["one-way", "two-way"]),
            "ventilation": draw.choice(["natural", "longitudinal"]),
            "length": draw.choice([400, 650, 690, 1500, 9000]),
            "aadt": draw.choice([4000, 30000]),
            "gradient": draw.choice([1, -5]),
            "exit_spacing": draw.choice([300, 2000]),
            "hgv_share": draw.choice([12, 15, 20, 25, 99.5]),
        }
        for _ in range(16)
    ]
    table = "\n".join(",".join(map(str, cells)) for cells in [rows[0], *(row.values() for row in rows)])
    done = batch(table, "-m", method_id, defaults="motorway.yaml")
    for row, found, risk in zip(rows, done.rows, done.numbers(), strict=True):
        try:
            alone = outcome_of(method(method_id).assess(tunnel(**row))._assessment)
        except InputError as error:
            alone = refused(error)
        assert (found["status"], found["reason"]) == (alone.status, alone.reason)
        assert risk == (approx(alone.results["risk"], rel=1e-12) if alone.results else None)
        assert bool(found["reason"]) == (found["status"] != "assessed")
    assert len(set(done.column("reason"))) > 3


def test_rows_of_one_status_keep_their_own_causes_and_ranks(batch):
    rows = ["400,one-way", "1000,two-way", "400,two-way", "6000,one-way", "1000,one-way", "3000,"]
    done = batch("length,traffic\n" + "\n".join(rows * 2))
    short, guess = "Too short. [6]", "Rests on the stand-in guess."
    assert done.column("reason") == [short, guess, f"{short} {guess}", "Risk: Too long. [3]", "", ""] * 2
    assert done.column("rank") == ["7", "3", "7", "", "3", "1"] * 2
    assert list(done.rows[0]) == ["name", "status", "risk", "grade", "verdict", "rank", "reason", "notes"]


def test_set_beats_a_cell_and_a_cell_beats_a_default(batch):
    table = "length,aadt\n1000,\n1000,5000\n1000,bad\n"
    assert batch(table).numbers() == [approx(0.1), approx(0.05), None]
    assert batch(table).column("notes") == ["aadt is blank, so it takes the default.", "", ""]
    assert batch(table, "--set", "aadt=20000").numbers() == approx([0.2] * 3)
    assert batch(table, "--set", "aadt=").column("reason") == ["Needs aadt."] * 3


def test_a_default_for_one_tube_does_not_hide_a_cell(batch):
    defaults = "traffic: one-way\naadt: 10000\ncctv: yes\ntubes: [{length: 1 km}, {length: 3 km}]"
    table = "length,cctv,tube1.length\n500,yes,\n,yes,\n,yes,2000\n"
    assert batch(table, defaults=defaults).numbers() == approx([0.05, 0.2, 0.25])
    assert batch(table, "--set", "tube2.length=1500", defaults=defaults).numbers() == approx(
        [0.1, 0.125, 0.175]
    )


def test_a_list_in_a_cell_takes_the_place_of_its_alternative(batch):
    sections = "[{length: 250 m, influence: 70 m}]"
    table = f"length;weaving_sections;weaving_length\n1800;{sections};\n1800;;\n1800;{sections};50\n"
    done = batch(table, "-m", "sk", "--set", "aadt=24000", defaults="motorway.yaml")
    changes = [{"weaving_sections": [{"length": 250, "influence": 70}]}, {}]
    risks = [method("sk").assess(tunnel(length=1800, **each)).value("risk") for each in changes]
    assert done.numbers() == [*map(approx, risks), None]
    assert risks[0] > risks[1] and "give only one" in done.rows[2]["reason"]


def test_several_methods_have_their_own_columns_and_readings(batch):
    methods = ["-m", "sk", "-m", "sk-tp02", "-m", "eu-minimum", "--reading", "model_tunnel=interpolate"]
    done = batch("name,length,exit_spacing\nA,2200,600\n", *methods, defaults="motorway.yaml")
    fields = tunnel(exit_spacing=600)
    assert done.numbers("sk-tp02.risk") == approx(
        [method("sk").assess(fields, readings={"model_tunnel": "interpolate"}).value("risk")]
    )
    assert done.column("eu-minimum.unmet") == ["; ".join(method("eu-minimum").assess(fields).value("unmet"))]
    assert [heading for heading in done.rows[0] if heading.endswith("rank")] == ["sk-tp02.rank"]
    assert batch("length\n900\n", "-m", "sk", "--reading", "no_such=thing").status == 2


def test_the_exit_status_says_whether_anything_was_computed(batch):
    assert [batch(f"length\n{cells}\n").status for cells in ("900\nbad", "9000\nbad", "bad")] == [0, 3, 2]


def test_a_users_text_stays_text(run, toy, write, tmp_path, batch):
    text = "name;length;=x\n" + "".join(f"{name};1000;{name}\n" for name in NAMES)
    done = batch(text, "--report", tmp_path / "r.html", mapping="keep: ['=x']")
    assert done.column("name") == done.column("'=x") == [*(f"'{name}" for name in NAMES[:4]), *NAMES[4:]]
    html = (tmp_path / "r.html").read_text("utf-8")
    assert "<b>x" not in html and html.count("&lt;b&gt;x&lt;/b&gt;") == 2 and "{{ x }}" in html

    defaults = ["--defaults", tmp_path / "defaults.yaml"]
    run(
        "batch",
        write("t.csv", text),
        *toy,
        *defaults,
        "-o",
        tmp_path / "r.xlsx",
        "--report",
        tmp_path / "r.md",
    )
    rows = list(openpyxl.load_workbook(tmp_path / "r.xlsx").active.iter_rows(min_row=2))
    assert [(row[0].value, row[0].data_type, row[2].value) for row in rows] == [
        (name, "s", approx(0.1)) for name in NAMES
    ]
    markdown = (tmp_path / "r.md").read_text("utf-8")
    assert "<b>" not in markdown and r"a\|b \*c\* \$x\$" in markdown


def test_no_input_is_overwritten_and_a_failure_leaves_the_old_output(run, toy, write, tmp_path):
    table, old = write("t.csv", "length\n900\n"), write("old.csv", "kept")
    (tmp_path / "link.csv").symlink_to(table)
    for output in (table, tmp_path / "link.csv"):
        assert "would overwrite an input" in run("batch", table, *toy, "-o", output).err
    assert "ends in .csv or .xlsx" in run("batch", table, *toy, "-o", tmp_path / "r.pdf").err
    assert "cannot be written" in run("batch", table, *toy, "-o", old / "r.csv").err
    assert run("batch", table, *toy, "-o", old, "--set", "aadt=many").status == 2
    assert (table.read_text(), old.read_text()) == ("length\n900\n", "kept")


def test_the_summary_of_the_example(run, tmp_path):
    folder = EXAMPLES / "inventory"
    done = run(
        "batch",
        folder / "tunnels.csv",
        "-m",
        "sk",
        "--defaults",
        folder / "defaults.yaml",
        "-o",
        tmp_path / "r.csv",
        "--format",
        "json",
    )
    summary = json.loads(done.out)["methods"][0]
    assert summary["statuses"] == {"assessed": 5, "provisional": 2, "needs-input": 1}
    risks = [each["results"]["risk"] for each in summary["ranking"]]
    assert (
        risks == sorted(risks, reverse=True) and len(risks) == sum(summary["counts"]["verdict"].values()) == 7
    )
    assert "1 of 8 rows" in done.err
