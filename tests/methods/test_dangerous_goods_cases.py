"""The two published studies, as on the validation page."""

from functools import cache
from random import Random

import pytest

from validation.dangerous_goods import GROUPS, OPTIONS, PUBLISHED, assessed, risk_of


@cache
def tauern(option):
    return assessed(OPTIONS[option])


@cache
def san_demetrio(**changes):
    """The two tubes are nearly alike. A table of events settles the result, so only one is simulated."""
    events = [{"frequency": 1e-3, "victims": 1}]
    return assessed("san-demetrio", events=events, **changes).value("tube1.tube_risk")


@pytest.mark.parametrize("group", GROUPS)
def test_tauerns_options_come_out_in_the_published_order(group):
    risks = [risk_of(tauern(option), GROUPS[group]) for option in OPTIONS]
    assert risks[0] > risks[1] > risks[2] > risks[3]


@pytest.mark.parametrize("group", ["All scenarios", "Flammable liquids"])
def test_tauerns_new_options_are_within_a_factor_of_three_of_the_published_risk(group):
    for option, published in list(zip(OPTIONS, PUBLISHED[group], strict=True))[1:]:
        assert 1 / 3 < risk_of(tauern(option), GROUPS[group]) / published < 3


def test_ten_times_the_accidents_give_ten_times_the_risk():
    tenfold = san_demetrio(**{"tube1.hgv_accident_rate": 1.61, "tube2.hgv_accident_rate": 1.6})
    assert tenfold == pytest.approx(10 * san_demetrio(), rel=1e-9)


@pytest.mark.parametrize(
    ("field", "low", "high"), [("car_occupancy", 2, 3), ("hgv_occupancy", 1.1, 3), ("bus_share", 1, 10)]
)
def test_more_people_raise_the_risk(field, low, high):
    assert san_demetrio(**{field: Random(field).uniform(low, high)}) > san_demetrio()


def test_a_later_closure_never_lowers_the_risk():
    risks = [*(san_demetrio(closure_time=seconds) for seconds in (60, 240, 300)), san_demetrio()]
    assert risks == sorted(risks)
    assert risks[0] < risks[-1]
