"""The array back end against the trace, on random methods that use every operation a plan follows."""

import json
import math
import random
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from many_support import COLUMNS, agree, assessment_of, drawn, interpreted, rows_of
from support import ROOT, invented, method, tunnel

from ruleengine.backends.arrays import store
from ruleengine.backends.arrays.batch import assess_rows
from ruleengine.backends.trace.assessment import assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.graph.adjustments import Adjustments, Trial
from ruleengine.language.program import Key
from ruleengine.tunnel.columns import read_columns
from ruleengine.tunnel.reader import read_mapping

SEEDS = range(8, 16)
# What the interpreter of the first release gave for the first rows of each seed: the status and the results.
RELEASED = json.loads((ROOT / "tests" / "data" / "random-methods.json").read_text())
NUMBERS = [(-4, 4), (-4, 4), (0, 3), 0, 1, 2, 2 - 1e-13, -1, 1.5]
OWN_COLUMNS = {
    "a": [*NUMBERS, 1e300],
    "b": [(0, 5), (0, 5), 0, 1, 2, math.inf],
    "c": NUMBERS,
    "d": [(1, 3), 1, 3],
    "cctv": [0, 1],
    "traffic": ["one-way", "two-way"],
}
RULES = """
method:
  {{id: xx-test, edition: '1', title: T, source: S, results: [v5, v4, v3], only_when: {{v3: shown}}}}
fields:
  a: {{title: A, example: 1}}
  b: {{title: B, example: 1, limits: [0, 10], may_be_none: true}}
  c: {{title: C, example: 1, limits: [-4, 4], default: {{formula: d - 2, clause: '1'}}}}
  d: {{title: D, example: 1, limits: [1, 3]}}
tables:
  lines:
    title: Lines
    clause: '1'
    keys: [first]
    columns: {{second: [0, 2]}}
    axes:
      first: {{of: c, match: linear, unit: '', below: {ends[0]}, above: {ends[1]}}}
      second: {{of: v0, match: linear, unit: '', below: {ends[2]}, above: {ends[3]}}}
    rows: [[-1, 3, 1], [1, -2, b], [2, 0.5, ~], [3, guess, 7]]
  steps:
    title: Steps
    clause: '1'
    keys: [first]
    columns: {{second: [1, 2, 4]}}
    axes:
      first: {{of: a, match: band, unit: '', below: {holds[0]}}}
      second: {{of: b, match: nearest, unit: '', tie: {tie}, below: hold, above: {holds[1]}}}
    rows: [[-1 < x < 1, 1, 2, 3], [1 <= x <= 2, 0, guess, c], [x > 2, 4, 5, 6]]
checks:
  limit: {{clause: '1', when: "{tests[0]}", effect: provisional, text: Limit, about: v1}}
  barred:
    {{clause: '1', when: "d > 2.6 and {tests[1]}", effect: not-applicable, text: Barred, about: v2,
     optional: true}}
  wrong: {{clause: '1', when: "d < 1.2 and {tests[2]}", effect: error, text: Wrong}}
values:
  shown: {{title: Shown, clause: '1', formula: d > 1.5 or c > 0}}
  guess: {{title: Guess, clause: '1', value: 2, stand_in: {{reason: Lost., range: [1, 3], supply: Ask.}}}}
"""
_NUMBER_FORMS = [
    *(
        "({n} + {n})",
        "({n} - {n})",
        "({n} * {n})",
        "({n} / {n})",
        "(-{n})",
        "({n})**2",
        "({n})**3",
        "(d ** {n})",
    ),
    *("({n})**-1", "min({n}, {n})", "max({n}, {n}, 1)", "abs({n})", "sqrt({n})", "exp({n})", "ln({n})"),
    *(
        "log10({n})",
        "floor({n})",
        "ceil({n})",
        "normal_cdf({n})",
        "({n} if {t} else {n})",
        "({n} if {t} else {n})",
    ),
    *("sum(c[tube] * {n}, over=tube)", "mean(tube + {n}, over=tube)", "same(tube * {n}, over=tube)", "d[2]"),
]
_TEST_FORMS = [
    *(f"({{n}} {comparison} {{n}})" for comparison in ("<", "<=", ">", ">=", "==", "!=")),
    *("({t} and {t})", "({t} or {t})", "(not {t})", "known({n})", "any(tube > {n}, over=tube)"),
]


def random_rules(seed):
    chance = random.Random(seed)

    def formula(kind, names, depth):
        if depth == 0:
            return chance.choice(names if kind == "n" else ["cctv", "(traffic == 'one-way')", "(c > 1)"])
        first, *rest = chance.choice(_NUMBER_FORMS if kind == "n" else _TEST_FORMS).split("{")
        return first + "".join(formula(part[0], names, chance.randrange(depth)) + part[2:] for part in rest)

    names, values = ["a", "b", "c", "d", "d", "2", "guess", "steps"], []
    for index in range(6):
        refusal = f'{{when: "c < -3 and {formula("t", names, 1)}", not-applicable: Never.}}'
        cases = f'{refusal}, {{when: "{formula("t", names, 2)}", formula: "{formula("n", names, 2)}"}}'
        last = f'{{formula: "{formula("n", names, 2)}"}}'
        values += [f'  v{index}: {{title: V{index}, clause: "1", cases: [{cases}, {last}]}}']
        names += [f"v{index}", f"v{index}", *(["lines"] * 2 if index == 0 else [])]
    return RULES.format(
        ends=chance.choices(["hold", "extend", "extend", "not-applicable"], k=4),
        holds=chance.choices(["hold", "not-applicable"], k=2),
        tie=chance.choice(["lower", "upper"]),
        tests=[formula("t", names, 2) for _ in range(3)],
    ) + "\n".join(values)


@pytest.fixture(autouse=True)
def _plans_from_the_first_row(monkeypatch):
    monkeypatch.setattr(store, "ROWS_FOR_A_PLAN", 1)


def nearly(value):
    return pytest.approx(value, rel=1e-9) if isinstance(value, float) else value


def causes_keep_their_promise(loaded, given):
    """Returns how many causes there are."""
    columns = read_columns(given, loaded._assessor.fields)
    found = assess_rows(loaded._program, columns, Adjustments(), [], with_causes=True)
    spoken = {}
    for cause, fields in zip(found["cause"], rows_of(given), strict=True):
        if cause >= 0:
            alone = assessment_of(loaded, fields)
            said = alone and (
                alone.status,
                alone.missing,
                {re.sub(r" is [^,]+,", "", note.text) for note in alone.reasons},
            )
            assert spoken.setdefault(cause, said) == said, fields
    return len(spoken)


@pytest.mark.parametrize("seed", SEEDS)
def test_random_methods(tmp_path, seed):
    loaded = invented(tmp_path, random_rules(seed))
    columns = drawn(seed, 250, OWN_COLUMNS, gaps=0.04)
    agree(loaded, columns, most_alone=0.1)
    assert causes_keep_their_promise(loaded, columns) < 200
    for fields, released in zip(rows_of(columns), RELEASED[str(seed)], strict=False):
        status, values = interpreted(loaded, fields)
        assert (status, [*values.values()]) == (released[0], [*map(nearly, released[1:])]), fields
        if status != "invalid":
            result = loaded.assess(fields)
            assert (result.status, {name: result.value(name) for name in values}) == (status, values), fields


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).parent.glob("good/*.yaml")), ids=lambda path: path.stem
)
def test_every_construct_of_the_language(tmp_path, path):
    loaded = invented(tmp_path, path.read_text())
    assert agree(loaded, tunnel("motorway") | drawn(0, 12, COLUMNS, gaps=0.05), most_alone=1)


def test_rows_with_one_cause_have_the_same_reasons():
    columns = drawn(7, 120, COLUMNS | {"ventilation": ["longitudinal"], "traffic": ["one-way"]}, gaps=0.02)
    assert 5 < causes_keep_their_promise(method("sk"), columns) < 60


def test_a_trial_can_differ_by_row():
    loaded, fields = method("sk"), tunnel("sk-example")
    factors, rates = np.array([0.5, 1, 2, -1]), np.array([3.5, 0, 7, 1])
    trials = {"fire_damage": Trial(factors, True), "breakdown_rate": Trial(rates, False)}
    columns = read_columns(fields | {"length": [1800] * 4}, loaded._assessor.fields)
    found = assess_rows(loaded._program, columns, Adjustments(trials=trials), [risk := Key(None, "risk")])
    assert found["status"].tolist() == ["assessed"] * 3 + ["invalid"]  # a damage cannot be negative
    for row in range(3):
        own = {name: trial._replace(number=float(trial.number[row])) for name, trial in trials.items()}
        described = read_mapping(fields, loaded._assessor.fields)
        alone = assess(Calculation(loaded._program, described, replace(Adjustments(), trials=own)))
        assert found[risk][row] == pytest.approx(alone.value("risk"), rel=1e-12)
    assert len(set(found[risk][:3])) == 3
