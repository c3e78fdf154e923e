import shutil

import pytest
from support import EXAMPLES, ROOT, tunnel, write_rules

import ruleengine

TUNNEL = EXAMPLES / "sk-example.yaml"
AMENDMENT = """
method: {id: sk-tp02, edition: invented, in_force_from: 2020-03-01, title: New, extends: sk-tp02@2011-06-01}
amend:
  values:
    breakdown_rate: {clause: A.1, value: 7}
  tables:
    table_8: {clause: A.2, rows: [[single, car, 0.3685, 0.5]]}
remove:
  checks: {steep_gradient: A.3}
"""


def amended(folder, text=AMENDMENT):
    return write_rules(folder, text, "sk/sk-tp02/invented")


def test_a_changed_copy_changes_the_result_and_the_digest(run, tmp_path):
    shutil.copytree(ROOT / "jurisdictions" / "sk", tmp_path / "sk")
    command = ("assess", TUNNEL, "--method", "sk", "--format", "json")
    shipped = run(*command).json
    [path] = tmp_path.rglob("frequency.yaml")
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    copied = run(*command, "--rules", tmp_path).json
    assert copied.pop("rules") and copied == shipped

    path.write_text(path.read_text().replace("[one-way, 0.036]", "[one-way, 0.072]"))
    changed = run(*command, "--rules", tmp_path).json
    assert changed["method"]["digest"] != shipped["method"]["digest"]
    assert changed["results"]["risk"]["value"] > 1.9 * shipped["results"]["risk"]["value"]
    assert "cell (one-way): 0.036 → 0.072" in run("rules", "diff", "sk", "--rules", tmp_path).out


@pytest.mark.parametrize(
    ("address", "on", "edition"),
    [
        ("sk", "2020-02-29", "2011-06-01"),
        ("sk", "2020-03-01", "invented"),
        ("sk", "2011-06-01", "2011-06-01"),
        ("SK-TP02", None, "invented"),
        ("sk-tp02@2011-06-01", None, "2011-06-01"),
    ],
)
def test_the_edition_in_force(tmp_path, address, on, edition):
    assert ruleengine.load_method(address, on=on, rules=amended(tmp_path)).edition == edition


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (("sk", "--on", "2011-05-31"), "the first applies from 2011-06-01"),
        (("sk", "--on", "31.5.2011"), "YYYY-MM-DD"),
        (("sk@1999",), "it has: 2011-06-01, invented"),
        (("sk@invented", "--on", "2015-01-01"), "was not in force"),
        (("sk-tp20",), "did you mean 'sk-tp02'"),
    ],
)
def test_no_such_edition(run, tmp_path, options, said):
    refused = run("assess", TUNNEL, "--rules", amended(tmp_path), "--method", *options)
    assert (refused.status, said in refused.err) == (2, True)


def test_base_amended_and_base_again_in_one_process(tmp_path):
    folder = amended(tmp_path)
    first, second, third = (
        ruleengine.load_method("sk", on=on, rules=folder).assess(tunnel()).to_dict(trace=True)
        for on in ("2015-01-01", "2021-01-01", "2015-01-01")
    )
    assert first == third
    nodes = {node["id"]: node for node in second["trace"]}
    assert (nodes["breakdown_rate"]["value"], nodes["breakdown_rate"]["clause"]) == (7, "A.1")
    assert (nodes["table_8[car, single]"]["value"], nodes["table_8[hgv, single]"]["value"]) == (0.5, 0.2216)
    assert len(second["trace"]) == len(first["trace"])


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("breakdown_rate", "breakdwn_rate", "did you mean 'breakdown_rate'"),
        ("steep_gradient", "steep", "there is no 'steep' to remove"),
        ("[single, car,", "[single, van,", "has no row"),
        ("clause: A.1, ", "", "needs its own clause"),
        ("value: 7", "valeu: 7", "did you mean 'value'"),
        ("value: 7", "value: 7 m", "should be in events/million_vehicle_km"),
        ("sk-tp02@2011-06-01", "sk-tp02@invented", "extend each other"),
        ("sk-tp02@2011-06-01", "sk-tp02", "name the edition too"),
        (
            "remove:",
            "values: {portal_zone: {title: P, clause: 1, value: 1}}\nremove:",
            "use amend or replace",
        ),
    ],
)
def test_faulty_amendments(tmp_path, old, new, said):
    with pytest.raises(ruleengine.InputError) as error:
        ruleengine.load_method("sk@invented", rules=amended(tmp_path, AMENDMENT.replace(old, new)))
    assert said in str(error.value)


def test_diff_shows_each_change_and_its_own_effect(run, tmp_path):
    command = (
        "rules",
        "diff",
        "sk@2011-06-01",
        "sk@invented",
        "--rules",
        amended(tmp_path),
        "--tunnel",
        TUNNEL,
    )
    diff = run(*command, "--format", "json").json
    changes = {change["clause"]: change for change in diff["changes"]}
    assert "value: 3.5 → 7" in changes["A.1"]["details"]
    assert "cell (single, car, one-way): 0.4673 → 0.5" in changes["A.2"]["details"]
    assert changes["A.3"]["kind"] == "removed"

    # C7 is 0.0111 per million vehicle-km, and 12.13625 million are driven.
    effect = changes["A.2"]["alone"]["results"]["risk"] - diff["before"]["results"]["risk"]
    assert effect == pytest.approx(0.0111 * 12.13625 * (0.5 - 0.4673), rel=0.005)
    assert "For this tunnel, by itself: risk 0.0913 → 0.0957" in run(*command).words


def test_rules_new_never_overwrites(run, tmp_path):
    assert run("rules", "new", tmp_path).status == 0
    before = {path: path.read_text() for path in tmp_path.rglob("*.yaml")}
    assert run("rules", "new", tmp_path).status == 2
    assert {path: path.read_text() for path in tmp_path.rglob("*.yaml")} == before


def test_a_fresh_amendment_works_and_changes_no_number(run, tmp_path):
    assert run("rules", "new", tmp_path, "--amend", "ro").status == 0
    loaded = ruleengine.load_method("ro", rules=tmp_path)
    assert loaded.edition != "undated"
    assert loaded.assess(tunnel()).value("risk") == pytest.approx(0.1107628, abs=5e-8)
