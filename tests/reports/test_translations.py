import pickle

import pytest
import yaml
from support import EXAMPLES, method, tunnel, write_rules

import ruleengine

RULES = """
values: {x: {title: Half the length, clause: '2, table 7', unit: m, formula: length / 2}}
checks: {long: {clause: '3', when: length > 1 km, effect: note, text: It is long.}}
"""
GERMAN = """
translator: Someone
texts:
  - {en: Half the length, de: Halbe Länge}
  - {en: 'table {1}', de: 'Tabelle {1}'}
  - {en: It was long., de: Er war lang.}
  - {en: 'Clauses refer to: {source}.', de: 'Quelle: {quelle}.'}
"""


@pytest.fixture
def folder(tmp_path):
    write_rules(tmp_path / "rules", RULES)
    (tmp_path / "rules/xx/translations").mkdir()
    (tmp_path / "rules/xx/translations/de.yaml").write_text(GERMAN, encoding="utf-8")
    return tmp_path / "rules"


def german(folder):
    fields = {"name": "Half the length", "length": 24691, "project": {"date": "2027-03-01"}}
    ruleengine.load_method("xx", rules=folder).assess(fields).write_report(folder.parent / "r.md", lang="de")
    return (folder.parent / "r.md").read_text(encoding="utf-8").replace("\\", "")


def test_an_author_adds_a_language_without_python(folder):
    text = german(folder)
    assert all(part in text for part in ("Halbe Länge", "2, Tabelle 7", "12.345,5", "1. März 2027"))
    assert text.startswith("# Half the length\n")  # The user's own text is never translated.


def test_a_stale_or_faulty_translation_falls_back_to_english_with_a_mark(folder):
    text = german(folder)
    assert "It is long. [en]" in text
    assert "Clauses refer to: Invented [en]. [en]" in text


def test_what_is_lacking_is_listed_and_can_be_filled_in(run, folder):
    checked = run("rules", "check", "xx", "--rules", folder, "--strict")
    assert (checked.status, "are missing or out of date" in checked.words) == (0, True)
    assert "other {placeholders}" in checked.words
    form = yaml.safe_load("texts:\n" + run("rules", "translate", "xx", "--lang", "de", "--rules", folder).out)
    assert {"en": "It is long.", "de": ""} in form["texts"]
    filled = [pair | {"de": f"de {pair['en']}"} for pair in form["texts"]]
    (folder / "translations").mkdir()
    (folder / "translations/de.yaml").write_text(yaml.safe_dump({"texts": filled}))
    (folder / "xx/translations/de.yaml").write_text(GERMAN.rpartition("  - ")[0], encoding="utf-8")
    assert "Translation into de: all" in run("rules", "check", "xx", "--rules", folder).words
    assert "[en]" not in german(folder)


def test_a_translation_changes_no_digest(folder):
    digest = ruleengine.load_method("xx", rules=folder).digest
    (folder / "xx/translations/de.yaml").unlink()
    assert ruleengine.load_method("xx", rules=folder).digest == digest


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--lang", "de", "--report", "r.pdf"), "the languages are: en, es, ro, sk"),
        (("--lang", "../sk", "--report", "r.pdf"), "is not a language's code"),
        (("--lang", "sk", "--report", "r.xlsx"), "English only"),
        (("--report", "r.pdf", "--annex", "r.pdf"), "need two names"),
    ],
)
def test_bad_options(run, options, cause):
    done = run("assess", EXAMPLES / "sk-example.yaml", "-m", "sk", *options)
    assert (done.status, cause in done.words) == (2, True)


def test_a_note_stays_plain_text():
    notes = method("sk").assess(tunnel("sk-example")).notes
    assert {type(note.text) for note in notes} == {str}
    assert pickle.loads(pickle.dumps(notes)) == notes
