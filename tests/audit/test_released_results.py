"""The files in `release/` were written by release 0.1.0, and only compressed since."""

import json
import lzma
from pathlib import Path

import pytest
from support import ROOT, method

from ruleengine.audit.corrections import SIMULATIONS, STATUS, corrections_of
from ruleengine.language.sources import gather
from validation import upgrading

FOLDER = Path(__file__).parent / "release"
# For each result whose figures have changed: a figure, and words of the correction that explains it.
CORRECTED = {
    "sk-tp02-two-way": ("reference_risk", "reference's ventilation follows", "4.2"),
    "sk-tp02-override": ("reference_risk", "no longer changes its reference", "4.2"),
    "sk-tp02-reference": ("status", "overridden is provisional", "4.2"),
    "ro-standard-closure": ("risk", "sets the queue", "8.2.3, 8.8"),
    "ro-detailed": ("risk_fire", "the worse counts", "8.4.1"),
    "es-dangerous-goods-scenarios": ("status", "mandatory scenarios", "5.2.2.1"),
    "eu-minimum-radio": ("verdict", "only where the tunnel relays", "2.16.2"),
}


def saved(name):
    return lzma.decompress((FOLDER / f"{name}.xz").read_bytes()).decode()


@pytest.mark.parametrize("name", sorted(path.stem for path in FOLDER.glob("*.xz")))
def test_every_saved_result_stands_or_names_its_correction(verify, name):
    done = verify(saved(name), "--format", "json")
    if Path(name).stem not in CORRECTED:
        assert done.status == 0 and done.json["conclusion"].startswith("Only the figures were checked")
        return
    figure, words, clause = CORRECTED[Path(name).stem]
    [check] = [each for each in done.json["checks"] if each["part"] == "figures"]
    [cause] = [each for each in check["corrections"] if words in each["title"]]
    assert done.status == 1 and cause["clause"] == clause
    assert (figure if figure == "status" else f"results.{figure}.value") in cause["at"]
    explained = {at for each in check["corrections"] for at in each["at"]}
    assert explained == {each["at"] for each in check["differences"]}


def test_both_figures_are_shown_with_the_one_correction_that_fits(verify):
    record = json.loads(saved("sk-tp02-two-way.json"))
    now = method("sk").assess(record["tunnel"]).value("reference_risk")
    done = verify(record)
    assert f"recorded {record['results']['reference_risk']['value']}, computed {now}" in done.out
    assert done.out.count("A correction can explain") == 1 and "could not be checked" in done.out


@pytest.mark.parametrize("name", ["sk-tp02", "sk-tp02-two-way"])
def test_an_edited_figure_does_not_pass_as_a_correction(verify, name):
    record = json.loads(saved(f"{name}.json"))
    record["results"]["risk"]["value"] /= 2
    done = verify(record)
    assert done.status == 1 and "No correction explains risk." in done.out


def test_a_verdict_cannot_be_left_out(faults):
    record = json.loads(saved("sk-tp02.json"))
    del record["results"]["verdict"]
    assert faults(record)["figures"] == ["results.verdict"]


def test_the_top_of_an_old_page_is_checked(faults):
    assert faults(saved("sk-tp02.html").replace(">0.0913<", ">0.0813<", 1)) == {"page": ["risk"]}


def test_corrections_name_only_what_the_rules_have():
    """Those of the engine, and those that a method inherits, may concern other methods."""
    named, known = {}, {}
    for method_id in {json.loads(saved(path.stem))["method"]["id"] for path in FOLDER.glob("[!c]*.json.xz")}:
        assessor = method(method_id)._assessor
        names = {*assessor.program.definitions, STATUS, SIMULATIONS}
        names |= {name.replace("_", "-") for name in assessor.program.checks}
        names |= {"simulated", "override", "override-unused", "events-incomplete"}
        names |= {"reference-overridden", "headline-overridden"}
        for each in corrections_of(gather(assessor.catalogue, assessor.catalogue.find(method_id))):
            own = {*each.changes, *each.given, *each.notes, *(name for case in each.when for name in case)}
            named[each.title, each.clause] = own
            known.setdefault((each.title, each.clause), set()).update(names)
    assert {key: own - known[key] for key, own in named.items() if own - known[key]} == {}


def test_the_page_on_upgrading_lists_the_corrections():
    assert upgrading.page() == (ROOT / "docs" / "upgrading.md").read_text(encoding="utf-8")
