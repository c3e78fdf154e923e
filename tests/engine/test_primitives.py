"""Every function of the table gives the same in each back end. A new row is tested with no change here."""

import io
import math

import numpy as np
import openpyxl
import pytest
from many_support import agree
from support import invented

from ruleengine.language.primitives import FUNCTIONS, SEVERAL

NUMBERS = [-2.5, -1.5, -0.5, -0.3, 0.0, 0.5, 0.7, 1.5, 2.4999999999999996, 2.9999999999999996, 3.0, 7.25]
ARGUMENTS = ("a", "a * a - 1", "2")


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_back_ends_agree(tmp_path, name):
    arity = FUNCTIONS[name].arity
    call = f"{name}({', '.join(ARGUMENTS[: 2 if arity == SEVERAL else arity])})"
    probes = [
        call.replace("(a", f"(p{place}").replace(" a * a", f" p{place}**2") for place in range(len(NUMBERS))
    ]
    values = [
        f"  p{place}: {{title: P, clause: '1', value: {number!r}}}" for place, number in enumerate(NUMBERS)
    ]
    values += [
        f"  q{place}: {{title: Q, clause: '1', formula: '{probe}'}}" for place, probe in enumerate(probes)
    ]
    results = [f"q{place}" for place in range(len(NUMBERS))]
    text = "\n".join(
        [
            f"method: {{id: xx-test, edition: '1', title: T, source: S, results: [x, {', '.join(results)}]}}",
            "fields: {a: {title: A}}",
            f"values:\n  x: {{title: X, clause: '1', formula: '{call}'}}",
            *values,
        ]
    )
    loaded = invented(tmp_path, text)
    agree(loaded, {"a": np.array(NUMBERS)})

    result = loaded.assess({"a": 2})
    result.write_report(tmp_path / "book.xlsx")
    book = openpyxl.load_workbook(io.BytesIO((tmp_path / "book.xlsx").read_bytes()), data_only=True)
    for each in results:
        [(sheet, cell)] = book.defined_names[f"result_{each}"].destinations
        expected = result.value(each)
        assert book[sheet][cell].value == (
            "no value" if expected is None else pytest.approx(expected, abs=1e-7)
        )


def test_round_takes_a_half_away_from_zero(tmp_path):
    loaded = invented(
        tmp_path, "fields: {a: {title: A}}\nvalues: {x: {title: X, clause: '1', formula: round(a)}}"
    )
    rounded = {2.5: 3, -2.5: -3, 0.5: 1, 2.4: 2, 1.005 * 100: 101, 3.5: 4}
    assert {number: loaded.assess({"a": number}).value("x") for number in rounded} == rounded


def test_a_sequence_runs_on_arrays(tmp_path):
    text = """
        sequences:
          queue:
            title: Queue
            clause: '1'
            while: place > 0 m
            at_most: 200
            terms:
              place: {title: Place, clause: '1', unit: m, first: length - 10 m, next: previous(place) * 0.9 - 10 m}
        values:
          x: {title: X, clause: '1', unit: m, formula: 'sum(place, over=queue) + mean(place, over=queue)'}
    """  # noqa: E501
    statuses = agree(invented(tmp_path, text), {"length": np.linspace(10, 30000, 160)})
    assert set(statuses) == {
        "assessed",
        "not-applicable",
    }  # The shortest tunnel has no queue to take a mean of.


def test_a_curve_runs_on_arrays(tmp_path):
    text = """
        method: {id: xx-test, edition: '1', title: T, source: S, results: [x, line]}
        dimensions: {size: {title: Size, members: {small: Small, large: Large, same: Same}}}
        values:
          x: {title: X, clause: '1', unit: fatalities/year, formula: "fn['area']"}
        curves:
          fn:
            {title: F-N, clause: '1', over: [size], victims_unit: fatalities,
             frequency: "(1e-3 if size == 'small' else 1e-5) * max(length / 1 km - 1, 0) * 1 events/year",
             victims: "(3 if size == 'small' else lanes_per_tube * 2) * 1 fatalities"}
        criteria:
          line: {title: Line, clause: '1', curve: fn, coefficient: 0.1, exponent: 2, from: 4}
    """
    loaded = invented(tmp_path, text)
    agree(loaded, {"length": np.linspace(500, 5000, 12), "lanes_per_tube": np.array([1, 2, 6] * 4)})
    result = loaded.assess({"length": 2000, "lanes_per_tube": 6})
    assert (result.value("x"), result.value("line")) == pytest.approx((3e-3 + 24e-5, 2e-5 * 144 / 0.1))


def test_a_long_sequence_does_not_overflow_the_stack(tmp_path):
    text = """
        sequences:
          steps:
            {title: Steps, clause: '1', while: steps <= 1900, at_most: 2000,
             terms: {total: {title: Total, clause: '1', first: 1, next: previous(total) + steps}}}
        values:
          x: {title: X, clause: '1', formula: 'total[1900]'}
    """
    assert invented(tmp_path, text).assess({}).value("x") == math.comb(1901, 2)


def tree(fan, depth):
    def fork(stem, left):
        branches = []
        for label in (f"{stem}_{place}" for place in range(fan)):
            end = (
                f"branches: {fork(label, left - 1)}"
                if left > 1
                else f"scenario: S{label}, group: g, damage: 1"
            )
            branches.append(f"{{label: {label}, title: n, probability: {1 / fan!r}, {end}}}")
        return f"[{', '.join(branches)}]"

    return f"""
        trees:
          x:
            {{title: X, clause: '1', unit: fatalities/year, frequency_unit: events/year, groups: {{g: G}},
             damage_unit: fatalities/event, branches: [{{label: A, title: a, frequency: 1, branches: {fork("N", depth)}}}]}}
    """  # noqa: E501


def test_a_fork_may_be_wider_than_the_stack_is_deep(tmp_path):
    assert invented(tmp_path, tree(1100, 1)).assess({}).value("x") == pytest.approx(1)


def test_a_tree_above_the_limit_is_refused(tmp_path):
    with pytest.raises(ValueError, match="6,481 branches"):
        invented(tmp_path, tree(80, 2))
