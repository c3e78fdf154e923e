"""Tunnels and rule folders that several tests share."""

import functools
import textwrap
from pathlib import Path

import ruleengine

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"

TWO_WAY = {
    "traffic": "two-way",
    "road": "conventional",
    "length": 1200,
    "aadt": 9000,
    "speed_limit": 80,
    "exit_spacing": 400,
}
NATURAL = {"length": 800, "ventilation": "natural", "gradient": -2, "exit_spacing": 400}

HEADER = "method: {id: xx-test, edition: '1', title: Test, source: Invented, results: [x]}\n"
# A small method keeps the many runs quick.
SMALL_METHOD = """
    format: 2
    method:
      {id: xx-test, edition: '1', title: Test, source: Invented, results: [x, verdict],
       headline: {verdict: verdict}}
    values:
      x: {title: Twice the length, clause: '1', unit: m, formula: 2 * length}
      verdict:
        title: Verdict
        clause: '2'
        choices: {acceptable: It is short., unacceptable: It is too long.}
        cases: [{when: x > 1000 m, value: unacceptable}, {value: acceptable}]
"""

method = functools.cache(ruleengine.load_method)


def tunnel(example="motorway", without=(), **changes):
    fields = {**_example(example), **changes}
    return {name: value for name, value in fields.items() if name not in without}


@functools.cache
def _example(name):
    return dict(ruleengine.read_tunnel(EXAMPLES / f"{name}.yaml"))


def overriding(method_id, values, applies_to=None):
    scope = {"applies_to": applies_to} if applies_to else {}
    overrides = {name: {"value": value, "reason": "Own study", **scope} for name, value in values.items()}
    return {"methods": {method_id: {"overrides": overrides}}}


def codes(result):
    return {note.code for note in result.notes}


def write_rules(folder, text, place="xx/xx-test/1"):
    """Text with no `method` block gets one after it, so that line numbers hold."""
    text = textwrap.dedent(text).lstrip("\n")
    path = folder / place / "method.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text if "method:" in text else f"{text}\n{HEADER}", encoding="utf-8")
    return folder


def invented(folder, text):
    return ruleengine.load_method("xx-test", rules=write_rules(folder, text))
