"""The figures of the validation page, held to the bounds that were set before they were known."""

import numpy as np
import pytest

from ruleengine.solvers.fire.parameters import MODELS
from validation import balances, bounds, known_answers
from validation.__main__ import write
from validation.page import Section
from validation.refinement import FEWEST_DEATHS, deaths
from validation.scenarios import (
    EVENTS,
    TWO_WAY,
    VENTILATIONS,
    fire,
    on_methods_grid,
    refined,
    scenario,
)


@pytest.mark.parametrize("case", known_answers.CASES)
def test_known_answer(case):
    assert case().ratio == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("megawatts", [5, 100])
def test_mass_gas_and_energy_balance_under_every_ventilation(megawatts, model):
    for name in VENTILATIONS:
        ratios = balances.balance(megawatts, name, model)
        assert ratios == pytest.approx({"mass": 1, "gas": 1, "energy": 1}, abs=0.01), name


@pytest.mark.parametrize("model", MODELS)
def test_halving_the_cell_and_the_step_moves_the_deaths_by_under_five_percent(model):
    cases = [
        scenario(**fire(size), **EVENTS[kind]) for size in (30, 100) for kind in ("secondary", "tertiary")
    ]
    cases += [scenario(**TWO_WAY, **plant) for plant in VENTILATIONS.values()]
    cases = [on_methods_grid(case | {"smoke_model": model}) for case in cases]
    coarse = deaths(cases)
    assert np.count_nonzero(coarse > 1) >= 5
    assert deaths([refined(case) for case in cases]) == pytest.approx(
        coarse, rel=0.05, abs=0.05 * FEWEST_DEATHS
    )


def test_a_section_replaces_its_own_part_of_the_page(tmp_path):
    write(tmp_path, [Section("First", ["Old."]), Section("Second", ["### Part", "Kept."])])
    page = write(tmp_path, [Section("First", ["New."])]).read_text(encoding="utf-8")
    assert page.endswith("## First\n\nNew.\n\n## Second\n\n### Part\n\nKept.\n")
    assert "deaths are not validated" in page


# The validation page publishes these misses. A change that meets one of them must take it off this list.
MISSED = {
    "Inflow without fans",
    "Rise at the ceiling",
    "Arrival of the front",
    *(bound.quantity for bound in bounds.BLIND),
}


@pytest.mark.parametrize(
    "bound",
    [
        pytest.param(
            bound,
            id=bound.quantity,
            marks=pytest.mark.xfail(bound.quantity in MISSED, reason="missed", strict=True),
        )
        for bound in (*bounds.SEEN, *bounds.BLIND)
    ],
)
def test_two_layers_meet_the_bound(bound):
    finding = bound.find("two-layer")
    assert finding.is_met, finding.text


@pytest.mark.parametrize("bound", bounds.SEEN[:2], ids=lambda bound: bound.quantity)
def test_mixed_smoke_meets_the_bounds_on_the_flow(bound):
    finding = bound.find("mixed")
    assert finding.is_met, finding.text
