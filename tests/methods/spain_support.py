"""Overrides that make Spain's general method quicker, for tests that do not need all of it."""

from support import overriding

SCENARIOS = ("E1", "E2", "E3", "E4", "E5")
UNCOUNTED = {"weighted_trapped": 1, "is_cut_short": False}


def only(scenario):
    """Leaves out the other four fires, and gives this one a size that the solver takes in long steps."""
    others = {f"trapped[{other}]": 0 for other in SCENARIOS if other != scenario}
    return others | {"fire_power": 15, "is_cut_short": False}


QUICK = only("E2") | {"grid_scale": 2.5}


def in_both(overrides):
    return overriding("es-general", overrides, "both")
