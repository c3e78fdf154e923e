import json
import shutil

import jsonschema
import pytest
from support import EXAMPLES, NATURAL, ROOT, method, overriding, tunnel, write_rules

SK = EXAMPLES / "sk-example.yaml"
RULES = "values:\n  x: {title: X, clause: '1', unit: m, formula: 2 * length}\n"


@pytest.fixture
def record():
    return json.loads(json.dumps(method("sk").assess(tunnel("sk-example")).to_dict(trace=True)))


@pytest.fixture
def verify(run, tmp_path):
    def command(content, *options, name="saved.json"):
        if not isinstance(content, str | bytes):
            content = json.dumps(content)
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return run("verify", tmp_path / name, *options)

    return command


@pytest.fixture
def faults(verify):
    """The places that differ, by part."""

    def found(content, *options, **named):
        done = verify(content, "--format", "json", *options, **named)
        places = {}
        for check in done.json["checks"]:
            if check["outcome"] != "same":
                places.setdefault(check["part"], []).extend(each["at"] for each in check["differences"])
        assert (done.status, done.json["ok"]) == ((1, False) if places else (0, True))
        return places

    return found


def test_an_untouched_record_passes(verify, record):
    jsonschema.validate(record, json.loads((ROOT / "rules/schemas/result.schema.json").read_text()))
    done = verify(record)
    assert done.status == 0
    assert f"{len(record['trace'])} traced values" in done.out and "Verified" in done.out


@pytest.mark.parametrize(
    ("method_id", "fields"),
    [
        ("ro", tunnel(**{"tube2.gradient": 2.345, "length": 1234.5678901234})),
        ("sk", tunnel(name="Višňové </script>", **overriding("sk", {"length_factor": 1}))),
        ("sk", tunnel(without=["gradient"], profile=[{"length": 2200, "gradient": 1.125}])),
        ("sk", tunnel(without=["aadt"])),
        ("ro", tunnel(ventilation="point-extraction")),
        ("eu", tunnel(without=["cctv"])),
        ("es", tunnel("short-bare")),
        ("it", tunnel(events=[{"frequency": 1e-4, "victims": 3}, {"frequency": 1e-6, "victims": 40}])),
    ],
)
def test_any_kind_of_result_passes(faults, method_id, fields):
    assert faults(method(method_id).assess(fields).to_dict(trace=True)) == {}


def test_what_the_command_line_adds_is_recorded(run, faults):
    options = ("--set", "hgv_share=0.15%", "--set", "length=5906 ft", "--reading", "model_tunnel=interpolate")
    assert faults(run("assess", SK, "-m", "sk", "--format", "json", *options).out) == {}


@pytest.mark.parametrize(("change", "places"), [(5e-10, {}), (2e-9, {"figures": ["results.risk.value"]})])
def test_the_tolerance(faults, record, change, places):
    record["results"]["risk"]["value"] *= 1 + change
    assert faults(record) == places


def test_only_what_rests_on_a_solver_has_the_wider_tolerance(faults):
    fields = tunnel(**NATURAL, **overriding("sk", {"reference_risk": 1}))
    record = method("sk").assess(fields, readings={"fire_damage_source": "simulated"}).to_dict()
    for name, change in (("risk", 5e-7), ("risk_fire", 2e-6), ("risk_mechanical", 5e-7)):
        record["results"][name]["value"] *= 1 + change
    assert faults(record) == {"figures": ["results.risk_mechanical.value", "results.risk_fire.value"]}


@pytest.mark.parametrize(
    ("change", "place"),
    [
        (lambda record: record.update(status="provisional"), "status"),
        (lambda record: record["results"]["risk_class"].update(value="I"), "results.risk_class.value"),
        (lambda record: record["results"]["risk"].update(value=float("nan")), "results.risk.value"),
        (lambda record: record["results"]["risk"].update(value=10**400), "results.risk.value"),
        (lambda record: record["results"]["risk"].update(unit="events/year"), "results.risk.unit"),
        (lambda record: record["results"].pop("verdict"), "results.verdict"),
        (lambda record: record["results"].update(other=1), "results.other"),
        (lambda record: record["notes"].pop(), "notes"),
        (lambda record: record.update(trace=7), "trace"),
        (
            lambda record: next(n for n in record["trace"] if n["id"] == "B2").update(value=1),
            "trace.B2.value",
        ),
        (lambda record: record.update(trace=[n for n in record["trace"] if n["id"] != "B2"]), "trace.B2"),
    ],
)
def test_a_changed_figure_is_named(faults, verify, record, change, place):
    change(record)
    assert faults(record) == {"figures": [place]}
    assert "the recorded inputs and the rules are unchanged" in verify(record).out


def test_a_changed_input_is_told_from_a_changed_figure(faults, record):
    record["tunnel"]["length"] = "1900 m"
    found = faults(record)
    assert found["inputs"] == ["tunnel_digest"] and "results.risk.value" in found["figures"]


def test_a_changed_input_that_moves_no_result_is_found(faults, record):
    record["tunnel"]["name"] = "Another tunnel"
    assert faults(record) == {"inputs": ["tunnel_digest"]}


def test_a_record_without_its_digest_fails(faults, record):
    del record["tunnel_digest"]
    assert faults(record) == {"inputs": ["tunnel_digest"]}


def test_an_impossible_input_fails(verify, record):
    record["tunnel"]["length"] = "-5 m"
    done = verify(record)
    assert done.status == 1 and "UNCHECKED" in done.out and "-5 m is impossible" in done.out


def test_changed_rules(run, verify, faults, tmp_path):
    folder = write_rules(tmp_path / "rules", RULES)
    saved = run("assess", SK, "-m", "xx-test", "--rules", folder, "--format", "json").out
    assert faults(saved, "--rules", folder) == {}
    without = verify(saved)
    assert without.status == 2 and "--rules DIR" in without.err
    write_rules(folder, RULES + "# a comment\n")
    assert faults(saved, "--rules", folder) == {"rules": ["method.digest"]}
    write_rules(folder, RULES.replace("2 *", "3 *"))
    assert faults(saved, "--rules", folder) == {"rules": ["method.digest"], "figures": ["results.x.value"]}


def test_the_tunnel_file_is_compared_field_by_field(faults, record, tmp_path):
    copy = shutil.copy(SK, tmp_path / "copy.yaml")
    assert faults(record, "--tunnel", copy) == {}
    copy.write_text(copy.read_text() + "\npavement: asphalt\n")
    assert faults(record, "--tunnel", copy) == {"tunnel-file": ["pavement"]}


def test_a_comparison(run, faults, verify, tmp_path):
    page = tmp_path / "page.html"
    methods = ("-m", "sk", "-m", "ro", "-m", "eu")
    saved = run("compare", EXAMPLES / "motorway.yaml", *methods, "--format", "json", "--report", page).json
    assert faults(saved) == {}
    done = run("verify", page)
    assert done.status == 0 and "Only the embedded record is checked" in done.out
    saved["assessments"][1]["results"]["risk"]["value"] *= 2
    saved["differences"][0]["factors"][0]["contribution"] += 1
    assert faults(saved) == {"figures": ["results.risk.value", "differences[1].factors[1].contribution"]}


def test_a_report_is_checked_with_what_it_shows(faults, tmp_path):
    result = method("sk").assess(tunnel("sk-example", name='<script id="record">{}</script><h2>'))
    result.write_report(tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert faults(page) == {}
    assert faults(page.replace(">0.0913<", ">0.0813<", 1)) == {"page": ["risk"]}
    assert faults(page.replace('">II</a>', '">I</a>', 1)) == {"page": ["risk_class"]}
    assert faults(page.replace(f">{result.status}</span>", ">checked</span>", 1)) == {"page": ["status"]}
    changed = page.replace(f'"value": {result.to_dict()["results"]["risk"]["value"]!r}', '"value": 0.05')
    assert faults(changed) == {"figures": ["results.risk.value"], "page": ["risk"]}


@pytest.mark.parametrize(("method_id", "without"), [("eu", []), ("sk", ["aadt"])])
def test_reports_with_lists_or_with_no_result_pass(faults, tmp_path, method_id, without):
    method(method_id).assess(tunnel(without=without, exit_spacing=900)).write_report(tmp_path / "report.html")
    assert faults((tmp_path / "report.html").read_bytes()) == {}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1250"])
def test_a_record_saved_again_by_another_program_passes(faults, encoding):
    fields = tunnel("sk-example", name="Považský Chlmec", **overriding("sk", {"length_factor": 1.0}))
    text = json.dumps(method("sk").assess(fields).to_dict(), ensure_ascii=False, sort_keys=True, indent="\t")
    assert faults(text.replace(": 1.0\n", ": 1\n").replace("\n", "\r\n").encode(encoding)) == {}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"\x00\x01\x02\xff" * 9, "not a text file"),
        (b"PK\x03\x04", "a workbook"),
        (b"name: A tunnel\n", "is not JSON"),
        (b'{"format": 1, "method": {"id"', "line 1, column"),
        (b"[1, 2]", "not a saved result"),
        (b'{"assessments": []}', "at least one result"),
        (b'{"assessments": [3]}', "no usable method"),
        (b'{"format": 2}', "format 2 is unknown"),
        (b'{"method": {}, "tunnel": {}, "status": "", "results": {}}', "method.id"),
        (b'{"status": 1, "status": 2}', "given twice"),
        (b"<html><body>A page</body></html>", "no embedded records"),
        pytest.param(b"[" * 100_000, "30 levels", id="deep"),
    ],
)
def test_what_is_no_record(verify, content, cause):
    done = verify(content)
    assert (done.status, done.out) == (2, "")
    assert cause in done.err and "saved.json" in done.err
