import json

import jsonschema
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import EXAMPLES, ROOT, TWO_WAY, codes, method, overriding, tunnel

import ruleengine

EXAMPLE = EXAMPLES / "sk-example.yaml"
SCHEMA = json.loads((ROOT / "rules" / "schemas" / "result.schema.json").read_text())


def trace_of(method_id, **changes):
    return {
        node["id"]: node for node in method(method_id).assess(tunnel(**changes)).to_dict(trace=True)["trace"]
    }


def test_the_worked_example_on_the_terminal(run):
    done = run("assess", EXAMPLE, "--method", "sk")
    assert (done.status, done.err) == (0, "")
    assert "0.0913 fatalities/year, class II" in done.out


@pytest.mark.parametrize(
    ("setting", "status", "exit_status"),
    [
        ("aadt=9000", "assessed", 0),
        ("gradient=5%", "provisional", 0),
        ("exit_spacing=none", "not-applicable", 3),
        ("aadt=", "needs-input", 3),
    ],
)
def test_json_follows_its_schema(run, setting, status, exit_status):
    done = run("assess", EXAMPLE, "--method", "sk", "--set", setting, "--format", "json", "--trace")
    jsonschema.validate(done.json, SCHEMA)
    assert (done.json["status"], done.status, bool(done.json["results"])) == (
        status,
        exit_status,
        exit_status == 0,
    )


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (("--set", "lenght=900"), "did you mean 'length'"),
        (("--set", "length"), "FIELD=VALUE"),
        (("--reading", "model_tunel=nearest"), "did you mean 'model_tunnel'"),
        (("--reading", "model_tunnel=best"), "is not a choice"),
        (("--report", "report.odt"), ".html"),
        (("--rules", "no-such-folder"), "no such folder"),
        (("--colour",), "No such option"),
    ],
)
def test_bad_options(run, options, said):
    refused = run("assess", EXAMPLE, "--method", "sk", *options)
    assert (refused.status, refused.out, said in refused.err) == (2, "", True)


def test_standing_is_inherited_from_what_was_really_used():
    trace = trace_of("ro", **overriding("ro", {"breakdown_rate": 3}))
    expected = {"length": "supplied", "tube1.length_factor": "stated", "tube1.breakdowns": "supplied"}
    expected |= {
        "tube1.S U4": "reading",
        "tube1.S FU5": "stand-in",
        "risk": "stand-in",
        "risk_mechanical": "reading",
    }
    assert {name: trace[name]["standing"] for name in expected} == expected
    assert "two_way_volume_factor" not in trace


def test_the_most_specific_override_wins_and_reasons_are_kept():
    result = method("ro").assess(
        tunnel(**overriding("ro", {"fire_damage": 1, "tube2.fire_damage[primary, 30MW]": 9}))
    )
    assert [result.value(f"tube{tube}.S PF3") for tube in (1, 2)] == [1, 9]
    assert any("Own study" in note.text for note in result.notes)


def test_an_override_takes_units_and_keeps_a_fork_whole():
    result = method("sk").assess(
        tunnel(**overriding("sk", {"portal_zone": "0.1 km", "D14.probability": "10 %"}))
    )
    assert [result.value("L_TU"), result.value("D13.probability")] == pytest.approx([2.4, 0.9])


def test_an_unused_override_is_pointed_out():
    assert "override-unused" in codes(
        method("ro").assess(tunnel(**overriding("ro", {"two_way_volume_factor": 2})))
    )


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"breakdown_rte": 1}, "did you mean 'breakdown_rate'"),
        ({"breakdown_rate": "3 m"}, "cannot be converted"),
        ({"breakdown_rate": -1}, "cannot be negative"),
        ({"length": 900}, "is a field"),
        ({"tube1.breakdown_rate": 1}, "one value for all tubes"),
        ({"fire_damage[lorry]": 1}, "does not fit"),
        ({"fire_damage[hgv]": 1, "fire_damage[flowing]": 2}, "neither is more specific"),
        ({"B3.probability": "90 %"}, "must sum to 1"),
        ({"steep_gradient": False}, "cannot be overridden"),
    ],
)
def test_bad_overrides(values, said):
    with pytest.raises(ruleengine.InputError, match=said):
        method("sk").assess(tunnel(**overriding("sk", values)))


def test_a_reference_risk_of_zero_leaves_the_ratio_undefined():
    result = method("sk").assess(tunnel(**overriding("sk", {"reference_risk": 0})))
    assert result.to_dict()["results"]["risk_ratio"]["value"] is None
    assert (result.value("verdict"), "undefined" in codes(result)) == ("unacceptable", True)


def test_explain_a_label_down_to_its_cells(run):
    explained = run("explain", EXAMPLE, "s u13", "--method", "sk")
    assert explained.status == 0
    assert explained.out.startswith("S U13 = 0.32817")
    assert all(
        text in explained.out for text in ("5.1.2.3", "table 10", "= 4.17, weight 0.8", "= 30.00, weight 0.2")
    )


def test_explain_covers_every_tube_or_one(run):
    command = ("explain", EXAMPLES / "ro-example.yaml", "--method", "ro", "--format", "json")
    assert run(*command, "B2").json["values"] == ["tube1.B2", "tube2.B2"]
    assert run(*command, "reference.tube2.U1").json["values"] == ["reference.tube2.S U1.risk"]
    assert [run(*command, name).status for name in ("tube3.B2", "rsk")] == [3, 2]


def test_a_new_file_asks_for_input_until_it_is_filled(run, tmp_path):
    path = tmp_path / "new.yaml"
    for options, status in (
        ((), 3),
        (("--method", "ro"), 3),
        (("--example",), 0),
        (("--example", "--method", "ro"), 0),
    ):
        path.write_text(run("new", *options).out)
        assert run("assess", path, "--method", "ro").status == status


def test_rules_list_and_show(run):
    assert {"sk-tp02", "ro-standard"} <= {
        row["id"] for row in run("rules", "list", "--format", "json").json["methods"]
    }
    assert all(name in run("rules", "show", "ro").out for name in ("speed_effect", "figures_4_to_15"))


tunnels = st.builds(
    lambda kind, **fields: tunnel(**kind | fields),
    st.sampled_from([{}, TWO_WAY, {"ventilation": "natural"}]),
    length=st.floats(300, 6000),
    aadt=st.floats(100, 19000),
    hgv_share=st.floats(0, 60),
    exit_spacing=st.floats(50, 500),
)


@given(st.sampled_from(["sk", "ro"]), tunnels)
def test_the_parts_add_up_and_more_congestion_is_no_safer_in_a_fire(method_id, fields):
    result = method(method_id).assess(fields)
    parts = [result.value(f"risk_{part}") for part in ("mechanical", "fire", "dangerous_goods")]
    assert (sum(parts), min(parts) >= 0) == (pytest.approx(result.value("risk")), True)
    if method_id == "sk":
        assert method("sk").assess(fields | {"congestion": 500}).value("risk_fire") > result.value(
            "risk_fire"
        )


@given(st.sampled_from(["sk", "ro"]), tunnels)
def test_closer_exits_never_raise_the_risk(method_id, fields):
    closer = fields | {"exit_spacing": fields["exit_spacing"] * 0.8}
    assert method(method_id).assess(closer).value("risk") <= method(method_id).assess(fields).value(
        "risk"
    ) * (1 + 1e-12)
