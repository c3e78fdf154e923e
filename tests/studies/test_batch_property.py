"""One inventory in any shape gives its own figures or a cause, and never other figures."""

import random
import re

import numpy as np
import pytest
from inventory_shapes import TRAPS, TUNNELS, shaped

from ruleengine import InputError
from ruleengine.inventory.mapping import ColumnMapping
from ruleengine.inventory.reading import read_inventory
from ruleengine.language.sources import shared_fields

NEEDED = list(TUNNELS[0])[1:]


def tunnels_in(path):
    """Each row that would be assessed, by its name, and the causes of the others."""
    try:
        inventory = read_inventory(path, ColumnMapping(), shared_fields(), NEEDED, ())
    except InputError as error:
        return {}, str(error)
    found = {}
    for row, name in enumerate(inventory.names):
        own = {}
        for (field, _), column in inventory.columns.items():
            if not np.isnan(column.values[row]):
                value = column.entry(row).value
                own[field] = own[field] + value if field in own else None if value == np.inf else value
        if own and row not in inventory.problems:
            found[name] = {"name": name, **own}
    return found, " ".join(text for texts in inventory.problems.values() for text in texts)


def assert_right_or_refused(found, causes, may_refuse):
    clean = {tunnel["name"]: tunnel for tunnel in TUNNELS}
    for name, tunnel in found.items():
        assert {
            key: round(value, 8) if type(value) is float else value for key, value in tunnel.items()
        } == clean.get(name)
    if found.keys() != clean.keys():
        # A number such as 141.000 has two readings, if nothing else in its column shows the decimal mark.
        assert "To settle it" in causes or (may_refuse and re.search("(?i)aadt|length|head", causes))


@pytest.mark.parametrize("trap", ["", *TRAPS])
def test_every_shape_gives_the_clean_figures_or_a_cause(write, trap):
    for seed in range(15 if trap else 120):
        content = shaped(random.Random(f"{trap}{seed}"), trap)
        try:
            assert_right_or_refused(*tunnels_in(write("table", content)), may_refuse=bool(trap))
        except AssertionError as error:
            raise AssertionError(f"with the seed {seed}") from error
