"""Workbooks, recalculated by LibreOffice and held against the interpreter, also with cells changed."""

import csv
import functools
import io
import re
import subprocess

import formualizer
import openpyxl
import pytest
from python_calamine import CalamineWorkbook
from support import EXAMPLES, TWO_WAY, invented, method, overriding, tunnel
from workbook_support import Book, Summary, assert_agrees, edited, figures, parts_of

from ruleengine.reports.workbook import workbook_of

# Each value in full, not as its cell shows it; only the first sheet.
AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false"
PROFILE = [{"length": 700, "gradient": -2.5}, {"length": 1500, "gradient": 1}]

RULES = """
method: {id: xx-test, edition: '1', title: Test, source: Invented, results: [x, y, z], only_when: {z: busy}}
tables:
  factor:
    title: Factor
    clause: '1'
    keys: [spacing]
    axes: {spacing: {of: exit_spacing, match: linear, unit: m, below: extend, above: hold}}
    rows: [[100, 1], [200, 3], [300, ~], [400, guess]]
values:
  guess: {title: Guess, clause: '1', value: 7, stand_in: {reason: Lost., range: [1, 9], supply: Ask.}}
  busy: {title: Busy, clause: '1', formula: aadt > 1000 vehicles/day}
  x: {title: X, clause: '1', formula: factor * length / 1 km}
  y: {title: Y, clause: '1', formula: ceil(length / exit_spacing) + floor(length * 0.29 / 1 m)}
  z: {title: Z, clause: '1', formula: "1 if fan_thrust > 1 N and length > 5 km else 0"}
checks:
  barred: {clause: '2', when: length > 2 km, effect: not-applicable, text: Barred., about: guess}
"""
SEQUENCE = """
sequences:
  queue:
    title: Queue
    clause: '1'
    while: place > 0 m
    at_most: 100
    terms: {place: {title: Place, clause: '1', unit: m, first: length, next: previous(place) - 100 m}}
values:
  total: {title: Total, clause: '1', unit: m, formula: 'sum(place, over=queue)'}
  x: {title: X, clause: '1', formula: total / length}
"""
SMALL = {
    "traffic": "one-way",
    "length": 700,
    "exit_spacing": 150,
    "aadt": 5000,
    "hgv_share": 9,
    "bus_share": 1,
}

# A method and a tunnel for each workbook.
BOOKS = {
    "sk": ("sk", tunnel(tubes=2)),
    "sk two-way": ("sk", tunnel(**TWO_WAY)),
    "sk overridden": ("sk", tunnel("sk-example", **overriding("sk-tp02", {"length_factor": 0.9}))),
    "ro": ("ro", tunnel(tubes=2, fire_air_speed=3)),
    "ro profile": ("ro", tunnel(without=["gradient"], profile=PROFILE)),
    "eu": ("eu", tunnel()),
    "bare": ("sk", {"name": "=1+1", "traffic": "one-way"}),
    "small": (RULES, SMALL),
    "sequence": (SEQUENCE, {**SMALL, "tubes": 2}),
}
# Fields changed alike in the workbook and in the tunnel. None is `none`.
CHANGES = [
    *((book, {}) for book in ("sk", "sk overridden", "ro", "eu", "bare", "small", "sequence")),
    ("sk", {"length": 3400, "aadt": 61000, "exit_spacing": 420, "gradient": 3.5}),
    ("sk", {"length": 450, "aadt": 3000, "ventilation": "natural", "exit_spacing": None}),
    ("sk", {"exit_spacing": None}),
    ("sk", {"traffic": "two-way", "length": 1100, "ventilation": "transverse"}),
    ("sk two-way", {"length": 1099, "aadt": 17000, "exit_spacing": 250}),
    ("small", {"hgv_share": 60, "bus_share": 50}),
    ("ro", {"length": 800, "aadt": 45000, "exit_spacing": 500, "gradient": -2.2, "ventilation": "natural"}),
    ("ro", {"traffic": "two-way", "length": 600, "aadt": 4000, "exit_spacing": None}),
    ("ro", {"length": 3100, "exit_spacing": 250, "hgv_share": 5, "speed_limit": 80}),
    ("ro", {"fire_air_speed": 0.5}),
    ("eu", {"length": 3500, "exit_spacing": None, "cctv": "no"}),
    *(("small", {"exit_spacing": spacing}) for spacing in (50, 200, 250, 400, None)),
    ("small", {"length": 2500}),
    ("small", {"length": 2500, "exit_spacing": None}),
    ("small", {"length": 100, "aadt": 1000}),
]
SPOILT = [
    ("sequence", {"tubes": 1}),
    ("small", {"traffic": "two-way"}),  # which by default has one tube
    ("small", {"length": "1,5 km"}),
    ("small", {"length": ""}),
    ("small", {"length": -5}),
    ("small", {("factor_cells", 0, 0): ""}),
    ("small", {("factor_cells", 0, -1): 120}),  # a key
]
OTHERS = [
    ("small", {("factor_cells", 1, 0): 5}),
    ("sk", {("base_collision_rate_cells", 0, 0): 0.01}),
    ("sk", {"model_tunnel": "interpolate"}),
    ("sk", {"fire_damage_source": "simulated"}),
    ("ro profile", {"profile_gradient_1": 2.8}),
    ("sequence", {"length": 900}),
]


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    found = {}
    for name, (rules, fields) in BOOKS.items():
        loaded = invented(tmp_path_factory.mktemp("rules"), rules) if "\n" in rules else method(rules)
        found[name] = Book(loaded, fields, workbook_of(loaded.assess(fields)._assessment))
    return found


@pytest.fixture(scope="module")
def recalculated(books, program, tmp_path_factory):
    """Gives the first sheet of a workbook with some changes.

    LibreOffice takes a second for a large one. It gets each of those once, and the library that stores our
    values gets their other changes.
    """
    folder, trials = tmp_path_factory.mktemp("workbooks"), [*CHANGES, *SPOILT, *OTHERS]
    last = {book: position for position, (book, _) in enumerate(CHANGES)}
    paths = {
        position: folder / f"{position}.xlsx"
        for position, (book, _) in enumerate(trials)
        if not book.startswith(("sk", "ro")) or position == last.get(book)
    }
    for position, path in paths.items():
        path.write_bytes(edited(books[trials[position][0]].content, trials[position][1]))
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", AS_CSV, "--outdir", folder]
    subprocess.run([*command, *paths.values()], check=True, capture_output=True, timeout=300)

    @functools.cache
    def summary(position):
        if position in paths:
            text = paths[position].with_suffix(".csv").read_text(encoding="utf-8")
            rows = list(csv.reader(io.StringIO(text)))
        else:
            book, changes = trials[position]
            content = formualizer.recalculate_xlsx_bytes(edited(books[book].content, changes))["bytes"]
            rows = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()
            text = str(rows)
        return Summary({row[0].removesuffix(" (how many)"): row[1:] for row in rows}, rows[1][0], text)

    return lambda book, changes: summary(trials.index((book, changes)))


@pytest.mark.parametrize(("name", "changes"), CHANGES, ids=str)
def test_it_recalculates_to_our_figures(books, recalculated, name, changes):
    book, summary = books[name], recalculated(name, changes)
    assert_agrees(summary, book.method, {**book.fields, **changes})
    if not changes:
        assert "no" not in [row[2] for row in summary.rows.values()]
    if not summary.warning.startswith("NO RESULT"):
        assert summary.warning.startswith("Cells have changed") == bool(changes)


@pytest.mark.parametrize("name", ["sk", "ro"])
def test_the_changes_reach_other_classes_verdicts_and_a_refusal(books, recalculated, name):
    seen = [
        figures(recalculated(*trial), books[name].method) for trial in CHANGES if trial[0].startswith(name)
    ]
    for result in ("risk_class", "verdict"):
        assert "no value" in (words := {each[result] for each in seen})
        assert len(words) >= 3


@pytest.mark.parametrize(("name", "changes"), SPOILT, ids=str)
def test_a_fixed_or_impossible_cell_voids_every_result(books, recalculated, name, changes):
    summary = recalculated(name, changes)
    assert summary.status == "invalid"
    assert set(figures(summary, books[name].method).values()) == {"no value"}


def test_a_changed_table_cell_counts(books, recalculated):
    assert float(recalculated(*OTHERS[0]).rows["X"][0]) == pytest.approx((1 + 5) / 2 * 0.7)
    overridden = {**books["sk"].fields, **overriding("sk-tp02", {"base_collision_rate": 0.01})}
    overridden["methods"]["sk-tp02"]["overrides"]["base_collision_rate"]["applies_to"] = "both"
    live, result = figures(recalculated(*OTHERS[1]), method("sk")), method("sk").assess(overridden)
    for name in ("risk", "reference_risk"):
        assert float(live[name]) == pytest.approx(result.value(name), rel=1e-9)


def test_a_reading_is_live_unless_it_needs_a_solver(books, recalculated):
    chosen = {"methods": {"sk-tp02": {"readings": OTHERS[2][1]}}}
    assert_agrees(recalculated(*OTHERS[2]), method("sk"), {**books["sk"].fields, **chosen})
    assert recalculated(*OTHERS[3]).status == "no answer"


def test_a_row_of_a_profile_reaches_both_tubes(books, recalculated):
    profile = [{**PROFILE[0], "gradient": 2.8}, PROFILE[1]]
    assert_agrees(recalculated(*OTHERS[4]), method("ro"), {**books["ro profile"].fields, "profile": profile})


def test_a_sequence_is_a_constant_that_a_change_makes_stale(recalculated):
    assert "1 value(s) come from a solver, a sequence" in recalculated("sequence", {}).text
    changed = recalculated(*OTHERS[5])
    assert changed.status == "stale"
    assert changed.warning.startswith("NOT VALID")


def test_a_name_that_looks_like_a_formula_stays_text(recalculated):
    assert recalculated("bare", {}).text.lstrip('"').startswith("=1+1")


@pytest.mark.parametrize(("name", "status"), [("es-general", 0), ("es-minimum", 0), ("pt-minimum", 3)])
def test_the_command_writes_one_for_other_methods(run, tmp_path, name, status):
    path = tmp_path / "audit.xlsx"
    assert run("assess", EXAMPLES / "short-bare.yaml", "--method", name, "--report", path).status == status
    book = openpyxl.load_workbook(path, read_only=True)
    assert f"result_{method(name)._program.heading.results[0]}" in book.defined_names
    assert "aadt" in book.defined_names
    summary = CalamineWorkbook.from_path(path).get_sheet_by_name("Summary").to_python()
    assert "no" not in {row[3] for row in summary}
    assert ("Constants" in book.sheetnames) == (name == "es-general")


@pytest.mark.parametrize("name", ["sk", "ro", "eu", "bare", "small"])
def test_values_are_stored_beside_the_formulas_and_none_is_an_error(books, name):
    assert not [part for part in parts_of(books[name].content).values() if re.search(' t="e"|<v ?/>', part)]
    sheets = CalamineWorkbook.from_filelike(io.BytesIO(books[name].content))
    rows = sheets.get_sheet_by_name("Summary").to_python()
    assert {row[3] for row in rows} - {""} == {"Agree", "yes"}
    if name != "bare":
        working = sheets.get_sheet_by_name("Calculation").to_python()
        pairs = [(row[2], row[5]) for row in working if isinstance(row[5], float)]
        assert pairs and [live for live, _ in pairs] == pytest.approx([ours for _, ours in pairs], rel=1e-9)


def test_a_stand_in_and_a_reading_are_labelled(books):
    def clause(book, name):
        inputs = CalamineWorkbook.from_filelike(io.BytesIO(books[book].content)).get_sheet_by_name("Inputs")
        return next(row[4] for row in inputs.to_python() if row[1] == name)

    assert clause("small", "guess") == "1 (stand-in)"
    assert clause("sk", "model_tunnel").endswith("(reading)")


def test_cells_are_named_and_formulas_read_like_the_rule_in_any_spreadsheet(books):
    book = openpyxl.load_workbook(io.BytesIO(books["sk"].content))
    ((sheet, cell),) = book.defined_names["length_factor"].destinations
    title, name, formula, _, clause, *_ = (each.value for each in book[sheet][book[sheet][cell].row])
    assert (title, name, clause) == ("Correction for tunnel length", "length_factor", "5.1.1.1.1")
    assert formula == '=IF(traffic="one-way",0.56*(1+(length_factor_L-0.2))/length_factor_L,1)'
    assert method("sk")._program.digest in [cell.value for cell in book["Summary"]["B"]]

    formulas = [cell.value for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    bare = re.sub(r'"[^"]*"', "", " ".join(formulas))
    assert set(re.findall(r"([A-Z][A-Z0-9.]*)\(", bare)) <= {
        *("IF", "IFERROR", "ISERROR", "ISNUMBER", "ISTEXT", "NA", "AND", "OR", "NOT", "EXACT", "INDEX"),
        *("ABS", "INT", "MIN", "MAX", "POWER", "SUM", "SUMPRODUCT", "COUNT", "COUNTIF"),
    }
    assert max(map(len, formulas)) < 8192
    assert not [name for name in book.defined_names if re.fullmatch(r"(?i)[a-z]{1,3}\d+|r|c|.*\W.*", name)]
