import pickle
from collections import Counter

import pytest
import yaml
from support import EXAMPLES, method, tunnel, write_rules

import ruleengine
from ruleengine.common.problems import Problem, Problems
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.sources import gather
from ruleengine.reports.translation.files import every_folder, files_in
from ruleengine.reports.translation.originals import originals_of
from ruleengine.reports.translation.translator import UNTRANSLATED, languages_of, translator_for_all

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


LANGUAGES = ("sk", "ro", "es")


def test_the_languages_start_with_english(folder):
    assert languages_of(Catalogue([folder])) == ["en", "de", "es", "ro", "sk"]


def test_the_chosen_method_has_the_last_word(folder):
    (folder / "xx/translations/sk.yaml").write_text("texts: [{en: Slovakia, sk: Iné}]", encoding="utf-8")
    catalogue = Catalogue([folder])
    said = [translator_for_all(catalogue, "sk", catalogue.find(each))("Slovakia") for each in ("xx", "sk")]
    assert said == ["Iné", "Slovensko"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_text_has_two_translations(language):
    """Otherwise a comparison would depend on the method that was chosen, and could not be verified."""
    pairs = {pair for file in files_in(every_folder(Catalogue()), language) for pair in file.texts.items()}
    assert [text for text, count in Counter(text for text, _ in pairs).items() if count > 1] == []


def test_what_every_country_shows_is_in_every_language():
    catalogue = Catalogue()
    texts = {country.name for country in catalogue.countries.values()}
    texts |= {
        each.text for each in originals_of(catalogue, catalogue.find("sk")) if each.origin.endswith(".py")
    }
    files = {
        file
        for each in catalogue.editions.values()
        for layer in gather(catalogue, each).layers
        for file in layer
    }
    for rules in (file.parse(Problems()) for file in files):
        for field in rules.get("fields", {}).values():
            texts |= {field.get("title"), field.get("description"), *field.get("choices", ())}
        for requirement in rules.get("requirements", {}).values():
            texts.add(requirement.get("topic"))
        texts |= {rules.get("method", {}).get(key) for key in ("title", "source")}
    for language in LANGUAGES:
        translate = translator_for_all(catalogue, language)
        assert [text for text in filter(None, texts) if translate(str(text)).endswith(UNTRANSLATED)] == []


@pytest.mark.parametrize(
    ("fields", "english", "slovak"),
    [
        (
            {"length": "abc"},
            "length: 'abc' is not a number, such as 1800 m",
            "„abc“ nie je číslo, ako napríklad 1800 m",
        ),
        ({"tubes": 1.5}, "tubes: 1.5 is not a whole number", "1,5 nie je celé číslo"),
        ({"length": "3 kg"}, "length: kg cannot be converted to m", "kg nemožno previesť na m"),
        (
            {"hgv_share": "120 %"},
            "hgv_share: 120 % is impossible; it must be 0 to 100 %",
            "hodnota 120 % nie je možná; musí byť 0 až 100 %",
        ),
        (
            {"profile": [{"length": "3 kg", "gradient": 1}]},
            "profile, item 1, length: kg cannot be converted to m",
            "položka 1, „Dĺžka úseku“: kg nemožno previesť na m",
        ),
    ],
)
def test_a_form_says_a_problem_in_its_language_without_the_field(fields, english, slovak):
    with pytest.raises(ruleengine.InputError) as caught:
        method("sk").assess(fields)
    [problem] = pickle.loads(pickle.dumps(caught.value)).problems
    assert problem.message == english
    assert translator_for_all(Catalogue(), "sk").problem(problem).replace("\xa0", " ") == slovak


def test_any_other_problem_stays_english_with_no_mark():
    assert (
        translator_for_all(Catalogue(), "sk").problem(Problem("syntax", "It is broken.")) == "It is broken."
    )
