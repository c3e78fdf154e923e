import dataclasses
import json

import pytest
from support import EXAMPLES, ROOT, SMALL_METHOD, overriding, tunnel, write_rules

import ruleengine
from ruleengine.audit.document import verification_document
from ruleengine.audit.records import read_saved
from ruleengine.audit.verification import verify
from ruleengine.inventory.mapping import ColumnMapping
from ruleengine.inventory.reading import read_inventory
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.sources import gather
from ruleengine.loading.assessor import assessor_for
from ruleengine.reports.comparison_document import comparison_document
from ruleengine.reports.document.model import Picture, VerdictBox
from ruleengine.reports.document.writing import written_as
from ruleengine.reports.editions_document import editions_document
from ruleengine.reports.inventory_document import inventory_document
from ruleengine.reports.record import record_of
from ruleengine.reports.rule_book_document import rule_book_document
from ruleengine.reports.translation.translator import translator_for_all
from ruleengine.studies.comparison import compare
from ruleengine.studies.inventory import run_method
from ruleengine.tunnel.reader import PYTHON, read_mapping


def words(document):
    """All that the blocks show, as one text."""

    def texts(part):
        if dataclasses.is_dataclass(part):
            hidden = ("anchor", "link", "tone", "style", "svg", "number", "hint")
            part = [getattr(part, each.name) for each in dataclasses.fields(part) if each.name not in hidden]
        if isinstance(part, list | tuple):
            return [text for each in part for text in texts(each)]
        return [part] if isinstance(part, str) else []

    return " ".join(" ".join(texts(document.blocks)).split())


def assessed(method_id, fields, folders=()):
    method = assessor_for(Catalogue(folders), method_id)
    return method.assess(read_mapping(fields, method.fields), {})


def in_language(language):
    return translator_for_all(Catalogue(), language)


def boxes(document):
    return {block.verdict.text: block.tone for block in document.blocks if isinstance(block, VerdictBox)}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_rules(tmp_path_factory.mktemp("rules"), SMALL_METHOD)


@pytest.fixture(scope="module")
def compared():
    fields = dict(ruleengine.read_tunnel(ROOT / "tests/data/verdicts/urban-80.yaml"))
    return compare([assessed(method_id, fields) for method_id in ("sk", "ro", "nl-minimum", "eu-minimum")])


def test_a_comparison_says_in_titles_why_the_verdicts_differ(compared):
    document = comparison_document(compared, in_language("en"))
    text, tones = words(document), boxes(document)
    assert (tones["Slovakia: unacceptable"], tones["Romania: acceptable"]) == ("bad", "doubtful")
    assert "“Speed limit” (80 km/h): the method of Romania takes it into account" in text
    assert "Speed limit no yes" in text
    assert "Emergency exits Not met: Netherlands Met: European Union, Slovakia" in text
    assert not any(name in text for name in ("speed_limit", "sk-tp02", "ro-standard"))
    [picture] = (block for block in document.blocks if isinstance(block, Picture))
    assert picture.svg.count("<rect") == 4


def test_a_comparison_names_what_a_method_needs():
    text = words(comparison_document(compare([assessed("sk", {"length": 900})]), in_language("sk")))
    assert "„Ročný priemer denných intenzít (RPDI)“" in text
    assert "[en]" not in text


@pytest.mark.parametrize(("changes", "tone"), [({}, "good"), (overriding("xx-test", {"x": 10}), "doubtful")])
def test_only_a_firm_acceptable_is_green(folder, changes, tone):
    assessment = assessed("xx-test", {"length": 600 if changes else 400, **changes}, [folder])
    assert boxes(comparison_document(compare([assessment]), in_language("en"))) == {"xx: acceptable": tone}


@pytest.mark.parametrize("suffix", ["pdf", "docx"])
def test_a_comparison_is_verified_with_the_translations_that_it_carries(run, tmp_path, suffix):
    rules = write_rules(tmp_path / "rules", SMALL_METHOD)
    (rules / "xx/translations").mkdir()
    (rules / "xx/translations/sk.yaml").write_text("texts: [{en: Twice the length, sk: Dvakrat}]")
    (tmp_path / "tunnel.yaml").write_text("length: 400")
    report = tmp_path / f"comparison.{suffix}"
    run("compare", tmp_path / "tunnel.yaml", "-m", "xx", "--rules", rules, "--lang", "sk", "--report", report)
    assert read_saved(report).document["report"]["language"] == "sk"
    assert "Verified: the figures, and all that the report shows" in run("verify", report).words


@pytest.mark.parametrize(
    ("name", "language", "cause"),
    [
        ("c.html", "sk", "English only"),
        ("c.pdf", "de", "the languages are"),
        ("c.txt", "en", ".docx or .pdf"),
    ],
)
def test_bad_options_of_a_comparison(run, tmp_path, name, language, cause):
    done = run("compare", EXAMPLES / "sk-example.yaml", "--lang", language, "--report", tmp_path / name)
    assert (done.status, cause in done.words) == (2, True)


def verification_of(record, tmp_path, language="en"):
    (tmp_path / "saved.json").write_text(json.dumps(record))
    return verification_document(
        verify(read_saved(tmp_path / "saved.json"), []), "saved.json", in_language(language)
    )


def test_a_verification_is_green_only_if_all_holds(tmp_path):
    record = record_of(assessed("sk", tunnel("sk-example")))
    assert boxes(verification_of(record, tmp_path)) == {"Verified": "good"}
    assert boxes(verification_of(record | {"engine": "0.0.1"}, tmp_path)) == {"Checked in part": "doubtful"}
    record["results"]["risk"]["value"] = 0.001
    edited = verification_of(record, tmp_path, "sk")
    assert boxes(edited) == {"Overenie zlyhalo": "bad"}
    assert "results.risk.value: v zázname 0.001" in words(edited)
    assert "[en]" not in words(edited)


def test_a_verification_shows_an_override_first(folder, tmp_path):
    fields = {"length": 600, **overriding("xx-test", {"x": 10})}
    document = verification_of(record_of(assessed("xx-test", fields, [folder])), tmp_path)
    assert boxes(document) == {"Verified": "doubtful"}
    assert "What the result rests on Override: “Twice the length” = 10 m" in words(document)
    assert "Without it, “Verdict” is unacceptable" in words(document)


def test_an_inventory_is_ranked_and_says_why_a_row_has_no_result(folder, tmp_path):
    (tmp_path / "t.csv").write_text("name,length,tubes\nShort,400,1\n<Long>,900,1\nOdd,abc,1\nBare,,1\n")
    method = assessor_for(Catalogue([folder]), "xx-test")
    table = read_inventory(tmp_path / "t.csv", ColumnMapping(), method.fields, ["length"], set())
    run = run_method("xx-test", method, table, read_mapping({}, {}), {}, PYTHON, lambda share: None)
    document = inventory_document([table], [run], "t.csv", in_language("sk"))
    text = words(document)
    assert "1. <Long> (riadok 3) 1800 nevyhovuje 2. Short (riadok 2) 800" in text
    assert "Odd „Dĺžka tunela“: „abc“ nie je číslo" in text
    assert "Bare Treba zadať: „Dĺžka tunela“." in text
    assert "Dĺžka tunela stĺpec length" in text
    assert b"<Long>" not in written_as(document, ".html")


def test_editions_show_each_change_before_and_after(folder, tmp_path):
    changed = write_rules(tmp_path, SMALL_METHOD.replace("2 * length", "3 * length").replace("'2'", "'7'"))
    old, new = (gather(each, each.find("xx-test")) for each in (Catalogue([folder]), Catalogue([changed])))
    text = words(editions_document(old, new, in_language("en")))
    assert "Changed: Twice the length x Before After formula 2 * length 3 * length" in text
    assert text.endswith("Only the clause changed Rule Before After Verdict 2 7")
    assert words(editions_document(old, old, in_language("en"))).startswith("No rule differs.")


def test_a_rule_book_holds_the_rules_in_its_own_language():
    catalogue = Catalogue()
    program = assessor_for(catalogue, "sk").program
    document = rule_book_document(program, translator_for_all(catalogue, "sk", catalogue.find("sk")))
    text, anchors = words(document), document.anchors()
    assert "risk / reference_risk" in text
    assert "8.33 14.33" in text  # TP 02/2011, table 12
    assert all(name in text for name in program.readings if f"v-{name}" in anchors)
    assert "[en]" not in text
    assert len(anchors) == len(set(anchors))
