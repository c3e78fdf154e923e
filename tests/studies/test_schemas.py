"""The schemas for editors take the files that the readers take, and mark the usual slips."""

import json

import jsonschema
import pytest
import yaml
from support import EXAMPLES, ROOT, write_rules

FILES = {
    "tunnel": [
        *EXAMPLES.glob("*.yaml"),
        *EXAMPLES.glob("inventory/*defaults.yaml"),
        EXAMPLES / "studies/old-tunnel.yaml",
    ],
    "mapping": [EXAMPLES / "inventory/us-nti-mapping.yaml"],
    "measures": [EXAMPLES / "studies/measures.yaml"],
    "distributions": [EXAMPLES / "studies/distributions.yaml"],
}


def shipped(kind):
    return (ROOT / "rules" / "schemas" / f"{kind}.schema.json").read_text("utf-8")


def faults(schema, text):
    validator = jsonschema.Draft202012Validator(json.loads(schema))
    return [error.message for error in validator.iter_errors(yaml.safe_load(text))]


@pytest.mark.parametrize("kind", FILES)
def test_the_examples_fit_and_the_shipped_schema_is_current(run, kind):
    schema = run("rules", "schema", kind).out
    assert [fault for path in FILES[kind] for fault in faults(schema, path.read_text("utf-8"))] == []
    is_current = schema == shipped(kind)
    assert is_current, "run `make schemas`"


def test_a_new_tunnel_file_and_a_users_own_field_fit(run, tmp_path):
    assert (
        faults(shipped("tunnel"), run("new").out)
        == faults(shipped("tunnel"), run("new", "--example").out)
        == []
    )
    rules = write_rules(tmp_path, "fields:\n  niches: {title: Niches, type: count}")
    assert faults(run("rules", "schema", "tunnel", "--rules", rules).out, "tube2.niches: 4") == []


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("tunnel", "lenght: 900"),
        ("tunnel", "length: -900"),
        ("tunnel", "ventilation: longtudinal"),
        ("tunnel", "tube2.traffic: one-way"),
        ("tunnel", "tubes: [{lenght: 900}]"),
        ("tunnel", "methods: {sk-tp02: {overrides: {rate: {value: 1}}}}"),
        ("mapping", "fields: {length: {column: A, units: ft}}"),
        ("mapping", "fields: {lenght: A}"),
        ("measures", "measures: {exits: {set: {exit_spacing: 250}}}"),
        ("measures", "measures: {exits: {set: {exits: 250}, yearly_cost: 1}}"),
        ("distributions", "vary: {aadt: {distribution: normal, low: 1, high: 2}}"),
    ],
)
def test_a_slip_is_marked(kind, text):
    assert faults(shipped(kind), text)
