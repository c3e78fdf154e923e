"""Random columns of tunnels, and the comparison of `assess_many` with the interpreter."""

import math
import random
from unittest import mock

import numpy as np
import pytest

import ruleengine
from ruleengine.backends.arrays import single_rows
from ruleengine.tunnel.reader import read_mapping

# A row takes one entry of each. A pair is a range to draw from.
COLUMNS = {
    "traffic": ["one-way", "two-way"],
    "road": ["motorway", "conventional"],
    "ventilation": ["natural", "longitudinal", "longitudinal", "point-extraction", "transverse"],
    "cross_section": ["arch", "rectangular"],
    "length": [(100, 1200), (500, 3000), (500, 3000), (3000, 12000), 500, 700, 1000, 1100, 1500, 3000],
    "lanes_per_tube": [2, 2, 2, 2, 2, 3],
    "gradient": [(-2.9, 2.9), (-2.9, 2.9), (-7, 7), 0, 3],
    "exit_spacing": [(100, 500), (100, 500), (250, 500), (400, 900), 250, 500, math.inf],
    "aadt": [(500, 20000), (500, 20000), (10000, 90000), 0, 5000, 15000, 20000],
    "hgv_share": [(0, 40), (0, 40), (0, 40), (0, 40), (0, 40), (60, 104), 0],
    "bus_share": [(0, 8), (0, 8), 0],
    "dangerous_goods_share": [(0, 12), (0, 12), 0, 100],
    "congestion": [(0, 300), (0, 300), 0, 8760],
    "weaving_length": [0, 0, (0, 400), (0, 800), math.nan],
    "speed_limit": [60, 80, 100, 100],
    "emergency_arrival": [(3, 40)],
    "detection_time": [math.nan, (30, 170)],
}


def drawn(seed, count, columns, gaps=0.0):
    chance = random.Random(seed)

    def cell(entries):
        entry = math.nan if chance.random() < gaps else chance.choice(entries)
        return chance.uniform(*entry) if isinstance(entry, tuple) else entry

    return {
        name: np.array(
            [cell(entries) for _ in range(count)], object if isinstance(entries[0], str) else float
        )
        for name, entries in columns.items()
    }


def rows_of(columns):
    arrays = {
        name: list(values)
        for name, values in columns.items()
        if isinstance(values, list | np.ndarray) and not isinstance(values[0], dict)
    }
    for row in range(max(map(len, arrays.values()), default=1)):
        fields = columns | {name: values[row] for name, values in arrays.items()}
        yield {name: value for name, value in fields.items() if value == value}


def assessment_of(method, fields, readings=None):
    """By the interpreter alone. None if it refuses the tunnel."""
    assessor = method._assessor
    try:
        return assessor.assess(read_mapping(fields, assessor.fields), readings or {})
    except ruleengine.InputError:
        return None


def interpreted(method, fields, readings=None):
    assessment = assessment_of(method, fields, readings)
    values = {name: assessment and assessment.value(name) for name in method._program.heading.results}
    return assessment.status if assessment else "invalid", values


def in_an_array(value):
    if value is None:
        return pytest.approx(math.nan, nan_ok=True)
    return pytest.approx(value, rel=1e-12, abs=0) if isinstance(value, float) else value


def agree(method, columns, readings=None, most_alone=0.0):
    """Returns the statuses. Rows left to the interpreter would prove nothing, so their share is limited."""
    with mock.patch.object(single_rows, "assess", wraps=single_rows.assess) as alone:
        found = method.assess_many(columns, readings=readings)
    assert alone.call_count <= most_alone * len(found["status"])
    # With no class or verdict to decide, the sums behind the measure may be factored.
    measure = method._program.heading.results[0]
    only = method.assess_many(columns, [measure], readings=readings)
    for row, fields in enumerate(rows_of(columns)):
        status, values = interpreted(method, fields, readings)
        assert found["status"][row] == status, fields
        for name, value in values.items():
            assert found[name][row] == in_an_array(value), (name, fields)
        assert (only["status"][row], only[measure][row]) == (status, in_an_array(values[measure])), fields
    return found["status"].tolist()
