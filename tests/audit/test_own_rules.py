import json
import pickle
import shutil

import jsonschema
import pytest
import yaml
from support import EXAMPLES, ROOT, invented, tunnel, write_rules

import ruleengine

RULES = """\
values:
  x: {title: X, clause: '4.10', unit: m, formula: factor * length}
  base:
    title: Base
    clause: '2'
    value: 0.50
tables:
  factor:
    title: Factor
    clause: '3'
    keys: [traffic]
    rows: factor.csv
"""
ROWS = "one-way,2\ntwo-way,3\n"
TUNNEL = {"length": 900, "traffic": "one-way"}
AMENDMENT = """
    method: {id: eu-minimum, edition: mine, title: Mine, extends: eu-minimum@2004-04-29}
    amend:
      values:
        evacuation_light_limit: {clause: '7', value: 2}
"""


def loaded(folder, rules=RULES, rows=ROWS):
    (write_rules(folder, rules) / "xx/xx-test/1/factor.csv").write_text(rows)
    return ruleengine.load_method("xx-test", rules=folder)


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return loaded(tmp_path_factory.mktemp("rules"))


@pytest.fixture
def record(original):
    return original.assess(TUNNEL).to_dict()


@pytest.mark.parametrize(
    ("rules", "rows"),
    [
        (f"# A comment\n\n{RULES}".replace("factor * length", "factor*length").replace("0.50", "5e-1"), ROWS),
        (yaml.safe_dump(yaml.safe_load(RULES), sort_keys=True, indent=6), "one-way; 2.0\r\ntwo-way; 3\r\n"),
        (RULES.replace("factor.csv", "[[one-way, 2], [two-way, 3]]"), ""),
    ],
)
def test_layout_and_translations_leave_the_digest_alone(original, tmp_path, rules, rows):
    (tmp_path / "xx/translations").mkdir(parents=True)
    (tmp_path / "xx/translations/sk.yaml").write_text("texts: [{en: Base, sk: Základ}]", encoding="utf-8")
    assert loaded(tmp_path, rules, rows).digest == original.digest


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.50", "0.5000001"),
        ("two-way,3", "two-way,4"),
        ("unit: m", "unit: km"),
        ("'4.10'", "'4.1'"),
        ("factor * length", "length / factor"),
        ("value: 0.50", "value: 0.50\n    stand_in: {reason: Lost., range: [0, 1], supply: Override it.}"),
    ],
)
def test_meaning_changes_the_digest(original, tmp_path, old, new):
    assert loaded(tmp_path, RULES.replace(old, new), ROWS.replace(old, new)).digest != original.digest


def test_a_new_comment_serves_no_stale_line_numbers(tmp_path):
    rules = "values:\n  x: {title: X, clause: '1', formula: 1}\n"
    before = invented(tmp_path, rules)
    pickled = pickle.dumps(before)
    after = invented(tmp_path, f"# A comment\n{rules}")
    assert [each._program.definitions["x"].origin[-1] for each in (before, after)] == ["2", "3"]
    with pytest.raises(ruleengine.InputError, match="rules-changed"):
        pickle.loads(pickled)


def test_a_record_verifies_without_its_folder_and_names_the_changes(run, verify, tmp_path):
    folder = write_rules(tmp_path / "rules", AMENDMENT, "eu/eu-minimum/mine")
    write_rules(folder, "values: {x: {title: Secret, clause: '1', formula: 1}}")
    (folder / "eu/eu-minimum/mine/clients.csv").write_text("Secret")
    options = ("-m", "eu-minimum@mine", "--rules", folder, "--format", "json")
    saved = run("assess", EXAMPLES / "motorway.yaml", *options)
    jsonschema.validate(saved.json, json.loads((ROOT / "rules/schemas/result.schema.json").read_text()))
    shutil.rmtree(folder)
    done = verify(saved.out)
    assert done.status == 0 and "Secret" not in saved.out
    assert "the user's own rules. They differ from our eu-minimum@2004-04-29" in done.words
    assert "changed evacuation_light_limit [clause 7]" in done.words and "1.5 → 2" in done.words


def test_a_record_holds_the_rules_as_they_were_loaded(faults, tmp_path):
    method = loaded(tmp_path / "rules")
    shutil.rmtree(tmp_path / "rules")
    assert faults(method.assess(tunnel()).to_dict()) == {}


def test_rules_that_the_auditor_gives_count_for_more(faults, record, tmp_path):
    loaded(folder := tmp_path / "rules", rows=ROWS.replace("3", "4"))
    assert faults(record, "--rules", folder) == {}
    loaded(folder, rows=ROWS.replace("2", "4"))
    assert faults(record, "--rules", folder) == {"rules": ["method.digest"], "figures": ["results.x.value"]}


def test_a_record_of_the_release_asks_for_the_folder(verify, record):
    del record["rules"]
    done = verify(record)
    assert done.status == 2 and "--rules DIR" in done.err


def test_the_users_own_translation_is_disclosed(run, tmp_path):
    (tmp_path / "rules/translations").mkdir(parents=True)
    (tmp_path / "rules/translations/sk.yaml").write_text("texts: [{en: X, sk: Iks}]")
    loaded(tmp_path / "rules").assess(TUNNEL).write_report(tmp_path / "report.md", lang="sk")
    done = run("verify", tmp_path / "report.md")
    assert done.status == 0 and "wording of a report: translations/sk.yaml" in done.words


@pytest.mark.parametrize(
    "name", ["../a.yaml", "xx/../../a.yaml", "{}/a.yaml", "..\\a.yaml", "C:a", "xx/nul", ""]
)
def test_no_name_leads_out_of_the_folder(verify, record, tmp_path, monkeypatch, name):
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    record["rules"][0][name.format(scratch)] = "values: {}"
    done = verify(record)
    assert (done.status, list(scratch.iterdir())) == (2, []) and "outside-rules" in done.err


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"xx/xx-test/1/a.yaml": 3}, "wrong-type"),
        ({"xx/xx-test/1": "a file in a folder's place"}, "cannot be unpacked"),
        ({f"xx/{number}": "" for number in range(1001)}, "too-large"),
        ({"xx/xx-test/1/a.yaml": "#" * 2_000_001}, "too-large"),
        ({"xx/xx-test/1/a.yaml": "values: !!python/name:len"}, "saved.json/rules1/xx/xx-test/1/a.yaml:1"),
        ({"xx/xx-test/1/a.yaml": "values: {y: {title: Y, clause: '1', formula: length + aadt}}"}, "a.yaml:1"),
    ],
)
def test_carried_rules_get_the_checks_of_a_folder(verify, record, files, cause):
    record["rules"][0] |= files
    done = verify(record)
    assert done.status == 2 and cause in done.err.replace("\\", "/")
