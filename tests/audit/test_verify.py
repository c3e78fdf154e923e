import json
import shutil

import jsonschema
import pytest
from support import EXAMPLES, NATURAL, ROOT, method, overriding, tunnel

SK = EXAMPLES / "sk-example.yaml"


@pytest.fixture
def record():
    return json.loads(json.dumps(method("sk").assess(tunnel("sk-example")).to_dict(trace=True)))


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
        (
            lambda record: record["notes"].append({"code": "x", "clause": None, "text": "It is safe."}),
            "notes",
        ),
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


def test_what_the_result_rests_on_comes_first(verify):
    fields = tunnel("sk-example", **overriding("sk", {"reference_risk": 1, "length_factor": 1.5}))
    record = method("sk").assess(fields, readings={"model_tunnel": "interpolate"}).to_dict()
    first, rest = " ".join(verify(record).out.split()).split(" Inputs same ")
    assert 'reference_risk = 1 fatalities/year. The reason given: "Own study"' in first
    assert "model_tunnel = interpolate" in first and "the rules that tunnelrisk ships" in first
    assert "rests on the user's own overrides and readings" in rest
    [basis] = verify(record, "--format", "json").json["rests_on"]
    verdicts = {each["name"]: each["without"]["results"]["verdict"] for each in basis["overrides"]}
    assert verdicts == {"reference_risk": "unacceptable", "length_factor": "acceptable"}
    assert basis["without_overrides"]["results"]["verdict"] == "unacceptable"


def test_the_tunnel_file_is_compared_field_by_field(faults, record, tmp_path):
    copy = shutil.copy(SK, tmp_path / "copy.yaml")
    assert faults(record, "--tunnel", copy) == {}
    copy.write_text(copy.read_text() + "\npavement: asphalt\n")
    assert faults(record, "--tunnel", copy) == {"tunnel-file": ["pavement"]}


def test_a_comparison(run, faults):
    saved = run("compare", EXAMPLES / "motorway.yaml", "-m", "sk", "-m", "ro", "--format", "json").json
    assert faults(saved) == {}
    saved["assessments"][1]["results"]["risk"]["value"] *= 2
    saved["differences"][0]["factors"][0]["contribution"] += 1
    assert faults(saved) == {"figures": ["results.risk.value", "differences[1].factors[1].contribution"]}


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
        (b"%PDF-1.7 and no more", "damaged"),
        (b"# A report\n", "holds no record"),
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
