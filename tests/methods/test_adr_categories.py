"""The ADR tunnel categories in the dangerous-goods methods."""

import pytest
from methods.dangerous_goods_support import without_simulation
from support import codes

BARRED = {
    "A": set(),
    "B": {7, 8, 9},
    "C": {6, 7, 8, 9, 10, 11, 13},
    "D": set(range(3, 14)),
    "E": set(range(3, 14)),
}


def frequencies(**changes):
    result = without_simulation(**changes)
    return {number: result.value(f"tube1.scenario_frequency[normal, E{number}]") for number in range(1, 14)}


@pytest.mark.parametrize("category", BARRED)
def test_a_category_removes_its_scenarios_and_leaves_the_other_goods(category):
    free, found = frequencies(), frequencies(adr_category=category)
    goods = range(3, 14)
    assert [found[each] for each in goods] == [
        0 if each in BARRED[category] else free[each] for each in goods
    ]


def test_d_and_e_also_bar_goods_that_have_no_scenario_of_their_own():
    fires = [frequencies(adr_category=category)[2] for category in "CDE"]
    # With 5 % of the lorries gone, the rest burn like those on a road with no dangerous goods.
    assert fires[-1] == pytest.approx(0.95 * frequencies(dangerous_goods_share=0)[2])
    assert fires[0] > fires[1] == pytest.approx(fires[2])
    assert frequencies(adr_category="D")[1] > frequencies(adr_category="E")[1]


def test_a_category_leaves_the_users_events_alone_and_says_so():
    result = without_simulation(adr_category="E")
    assert (result.value("expected_value"), "events-ignore-category" in codes(result)) == (1e-3, True)
