"""The folders in release/ were written by `rules new` of version 0.1, and are never edited."""

import shutil
from pathlib import Path

import pytest
from support import method, tunnel

import ruleengine

RELEASE = Path(__file__).parent / "release"


def test_a_method_gives_the_releases_results_before_and_after_an_upgrade(tmp_path, run):
    def results(folder):
        result = ruleengine.load_method("xx", rules=folder).assess(tunnel())
        return [result.value(name) for name in ("risk", "reference_risk", "verdict")]

    folder = shutil.copytree(RELEASE / "method", tmp_path / "rules")
    before = results(folder)
    assert before == [pytest.approx(0.1175592), pytest.approx(0.1146684), "unacceptable"]
    assert run("rules", "upgrade", folder).status == 0
    assert results(folder) == before
    assert run("rules", "check", "xx", "--strict", "--rules", folder).status == 0


def test_an_amendment_in_format_1_of_rules_in_format_2():
    amended = ruleengine.load_method("sk@2020-01-01", rules=RELEASE / "amendment").assess(tunnel())
    shipped = method("sk").assess(tunnel())
    assert (amended.value("risk"), amended.notes) == (shipped.value("risk"), shipped.notes)
