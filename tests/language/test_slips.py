"""Each slip is a warning in format 1 and an error in format 2. Formulas that only look like one pass."""

import pytest
from support import codes, write_rules

import ruleengine

METHOD = "format: %d\nmethod: {id: xx-test, edition: '1', title: T, source: S, results: [x]}\n"
TREE = """trees:
  x:
    {title: T, clause: '1', unit: fatalities/year, frequency_unit: events/year, damage_unit: fatalities/event,
     groups: {g: G}, branches: [{label: A, title: A, frequency: 1, branches: [
       {label: B1, title: B, probability: hgv_share, scenario: S1, group: g, damage: 1},
       {label: B2, title: B, %s}]}]}
"""
TABLE = """tables:
  x:
    title: T
    clause: '1'
    keys: [k]
    axes: {k: {match: band, %s}}
    rows: %s
"""
GRID = """tables:
  x:
    {title: T, clause: '1', keys: [a, b], axes: {a: &axis {of: tubes, match: linear, unit: '', below: hold,
     above: hold}, b: *axis}, rows: [[1, 1, 7], [1, 2, 7], [2, 1, 7], [2, 2, 7], [3, 1, 7]]}
"""


def value(formula, unit=""):
    return f"values:\n  x:\n    title: X\n    clause: '1'\n    unit: '{unit}'\n    {formula}\n"


def formula(text, unit=""):
    return value(f"formula: {text}", unit)


def check(run, folder, text, version=2):
    return run(
        "rules", "check", "xx-test", "--strict", "--rules", write_rules(folder, METHOD % version + text)
    )


SLIPS = [
    ("percent", formula("2 if hgv_share > 15 else 1"), "formula: 2 if hgv_share > 15 % else 1"),
    ("percent", formula("100 - hgv_share", "%"), "formula: 100 % - hgv_share"),
    ("percent", formula("2 if length > 1 km else 1", "%"), "formula: 2 % if length > 1 km else 1 %"),
    ("percent", formula("clamp(2 * gradient, -3, 3)", "%"), "clamp(2 * gradient, -3 %, 3 %)"),
    ("percent", formula("hgv_share > top") + "  top: {title: T, clause: '1', value: 15}", "unit: '%'"),
    ("percent", value("where: {p: hgv_share}\n    formula: p > 0.15"), "p > 15 %"),
    ("percent", TABLE % ("of: hgv_share, unit: ''", "[[x <= 15, 1], [x > 15, 2]]"), "unit: '%'"),
    ("converted-twice", formula("aadt * 365 * length", "million_vehicle_km/year"), "formula: aadt * length`"),
    ("converted-twice", formula("aadt * length / 1e6", "million_vehicle_km/year"), "formula: aadt * length`"),
    ("converted-twice", formula("length / 1000", "km"), "formula: length`"),
    ("converted-twice", formula("3.6 * length / speed_limit", "s"), "formula: length / speed_limit`"),
    ("converted-twice", formula("hgv_share / 100"), "formula: hgv_share`"),
    ("converted-twice", formula("100 * exit_spacing / length", "%"), "formula: exit_spacing / length`"),
    ("decimal-comma", formula("max(0,5 * tubes, 1)"), "max(0.5 * tubes, 1)"),
    (
        "decimal-comma",
        TABLE % ("of: length, unit: m", "[[any, 0,5]]\n    columns: {traffic: [one-way, two-way]}"),
        "0.5",
    ),
    ("thousands-point", formula("aadt > 20.000 vehicles/day"), "aadt > 20000 vehicles/day"),
    ("thousands-point", TABLE % ("of: length, unit: m", "[[x <= 1.500, 1], [x > 1.500, 2]]"), "x <= 1500"),
    ("percent", value("cases: [{when: length > 1 km, formula: hgv_share}, {value: 15}]"), "unit: '%'"),
    ("percent", formula("(hgv_share / 15)**2"), "(hgv_share / 15 %)**2"),
    (
        "implausible",
        value("where: {L: 'max(length[tube], over=tube)'}\n    formula: L > 500 km"),
        "of 500 km",
    ),
    (
        "implausible",
        formula("v(length)", "m") + "variants: {v: {title: V, clause: '1', set: {length: 1.5}}}",
        "1.5",
    ),
    ("missing-row", GRID, "- [3, 2, ...]"),
    ("no-damage", TREE % "probability: rest", "damage: 0"),
    ("fork-sum", TREE % "probability: 0.5, damage: 0", "probability: rest"),
    (
        "unreachable",
        value("cases: [{when: length > 500 m, value: 1}, {when: length > 1 km, value: 2}, {value: 3}]"),
        "`when: length > 1 km` above `when: length > 500 m`",
    ),
    ("unreachable", formula("length > 3 km and length < 1 km"), "no for every tunnel"),
]


@pytest.mark.parametrize(
    ("code", "text", "mended"), SLIPS, ids=[f"{row[0]}-{i}" for i, row in enumerate(SLIPS)]
)
def test_format_2_refuses_a_slip_and_shows_the_mended_line(tmp_path, code, text, mended):
    with pytest.raises(ruleengine.InputError) as error:
        ruleengine.load_method("xx-test", rules=write_rules(tmp_path, METHOD % 2 + text))
    assert {problem.code for problem in error.value.problems} == {code}
    assert mended in error.value.problems[0].message


def test_format_1_keeps_its_meaning_and_warns(tmp_path, run):
    assert "warning:" in (checked := check(run, tmp_path, SLIPS[0][1], version=1)).err
    result = ruleengine.load_method("xx-test", rules=tmp_path).assess({"hgv_share": "18 %"})
    assert (checked.status, result.value("x"), "percent" in codes(result)) == (1, 1, True)


def test_an_author_can_say_what_is_meant(tmp_path, run):
    assert check(run, tmp_path, SLIPS[0][1] + "    meant: {percent: It is so.}").status == 0
    assert "error:" in check(run, tmp_path, SLIPS[0][1] + "    meant: {no-date: Something else.}").err


def test_sound_formulas_raise_no_doubt(tmp_path, run):
    sound = {
        "hgv_share > 15 % and hgv_share > 0": "",
        "1 + 0.02 * hgv_share / 1 %": "",
        "1 + tubes * (100 % - hgv_share)": "",
        "exit_spacing / length + hgv_share": "%",
        "1000 * length / 1 km": "",
        "aadt * 365 day": "vehicles",
        "24 * length": "m",
        "1.125 * max(0, 5 * tubes) + clamp(tubes, 0, 5)": "",
        "1 if length > 1 km else 2 if length > 500 m else 3": "",
    }
    text = "".join(
        f"  x{n}: {{title: X, clause: '1', unit: '{unit}', formula: '{text}'}}\n"
        for n, (text, unit) in enumerate(sound.items())
    )
    known = " and ".join(f"known(x{n})" for n in range(len(sound)))
    text += f"  all_known: {{title: X, clause: '1', formula: {known}}}\n"
    text += "checks: {c: {clause: '1', when: all_known, effect: note, text: T}}\n"
    checked = check(run, tmp_path, "values:\n" + text + TREE % "probability: 100 % - hgv_share, damage: 0")
    assert checked.status == 0, checked.words


def test_what_plays_no_part_is_a_warning(tmp_path, run):
    text = formula("t['a']") + "  idle: {title: I, clause: '1', value: 1}\n"
    text += "dimensions: {d: {title: D, members: {a: A, b: B}}}\n"
    text += "tables: {t: {title: T, clause: '1', keys: [d], rows: [[a, 1], [b, 2]]}}\n"
    edition = write_rules(tmp_path, "") / "xx" / "xx-test" / "1"
    (edition / ".ipynb_checkpoints").mkdir()
    for name in ("extra.yaml.txt", "method.yaml~", "method.yaml.bak", ".ipynb_checkpoints/method.yaml"):
        (edition / name).write_text(text)
    warnings = [line for line in check(run, tmp_path, text).err.splitlines() if line.startswith("warning:")]
    assert len(warnings) == 3
    assert all(
        any(said in line for line in warnings) for said in ("idle plays", "this row", "extra.yaml.txt")
    )


def test_doubts_about_an_edition(tmp_path, run):
    def edition(name, rest, text=""):
        header = (METHOD % 2).replace("edition: '1'", f"edition: {name}, {rest}")
        write_rules(tmp_path, header + text, f"xx/xx-test/{name}")
        return run("rules", "check", f"xx-test@{name}", "--strict", "--rules", tmp_path)

    assert edition("a", "in_force_from: 2020-01-01", TREE % "probability: rest, damage: 0").status == 0
    assert "[no-date]" in edition("b", "extends: xx-test@a").err
    assert edition("c", "extends: xx-test@b, in_force_from: 2030-01-01").status == 1
    one_branch = "amend: {trees: {x: {clause: N, branches: [{label: Z, title: Z, frequency: 1, damage: 0}]}}}"
    assert "add_branches" in edition("b", "extends: xx-test@a, in_force_from: 2028-01-01", one_branch).err
    assert "extends: xx-test@b" in edition("c", "extends: xx-test@a, in_force_from: 2030-01-01").err


@pytest.mark.parametrize(
    ("text", "mended"),
    [
        ("traffic = 'one-way'", "traffic == 'one-way'"),
        ("traffic == one-way", "traffic == 'one-way'"),
        ("2 × tubes² – 1 ≥ 3", "2 * tubes**2 - 1 >= 3"),
        ("=IF(tubes>2;1,5;MAX(tubes;1))", "1.5 if tubes>2 else max(tubes,1)"),
        ("aadt > 20,000 vehicles/day", "aadt > 20000 vehicles/day"),
        ("0,5 * tubes", "0.5 * tubes"),
    ],
)
def test_a_formula_from_print_or_a_spreadsheet_is_shown_mended(tmp_path, run, text, mended):
    assert f"`formula: {mended}`" in check(run, tmp_path, formula(text)).err


def test_upgrade_keeps_comments_and_results(tmp_path, run):
    text = (
        """\
# Kept.
method: {id: xx-test, edition: 2020-01-01, title: T, source: S, results: [x, y, z]}
values:
  y:
    title: Y  # This too.
    clause: '1'
    formula: >-
      2 *
      (1 - hgv_share)
  z: {title: Z, clause: '1', formula: 2 if hgv_share > 15 else 1}
"""
        + TREE % "probability: rest"
    )
    path = write_rules(tmp_path, text) / "xx" / "xx-test" / "1" / "method.yaml"
    done = run("rules", "upgrade", tmp_path, "--meant", "no-damage=Harmless")
    assert done.status == 0, done.words
    new = path.read_text()
    assert new.startswith("# Kept.\nformat: 2\n")
    assert all(part in new for part in ("# This too.", "(100 % - hgv_share)", "rest, damage: 0}"))
    result = ruleengine.load_method("xx-test", rules=tmp_path).assess({"hgv_share": "20 %"})
    assert [result.value(name) for name in "xyz"] == pytest.approx([0.2, 1.6, 1])
    assert {"percent", "no-date"} <= codes(result)  # until somebody has reviewed them
    assert "already" in run("rules", "upgrade", tmp_path).out
