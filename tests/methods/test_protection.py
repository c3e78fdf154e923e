"""In every method: protection never moves the reference, and more of it never worsens a verdict."""

import math
import random

import numpy as np
import pytest
from support import method, tunnel

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.program import Key
from ruleengine.tunnel.reader import PYTHON, read_mapping

RANKS = {"acceptable": 0, "conditional": 1, "unacceptable": 2}
EQUIPMENT = [
    *("control_centre", "cctv", "incident_detection", "safety_lighting", "evacuation_lighting", "ups"),
    *("backup_power", "exit_signs", "loudspeakers", "radio_messages", "portal_signals", "portal_barriers"),
    *("liquid_drainage", "speed_enforcement", "hgv_overtaking_ban"),
]
# Each with the lengths that it is tried on, its number of tunnels, and the result that is its reference.
QUICK = {
    "sk-tp02": ((520, 6000), 3000, "reference_risk"),
    "ro-standard": ((300, 6000), 3000, "reference_risk"),
    "es-general": ((210, 500), 4, "reference_risk_coefficient"),
}
SIMULATED = {
    "ro-detailed": "reference_risk",
    "es-general": "reference_risk_coefficient",
    "dg-qram": "reference_risk",
}


def situations(seed, lengths, count):
    chance = np.random.default_rng(seed)
    return {
        "traffic": chance.choice(["one-way", "two-way"], count),
        "length": chance.uniform(*lengths, count),
        "gradient": chance.uniform(-4, 4, count),
        "aadt": chance.uniform(3000, 30000, count),
        "hgv_share": chance.uniform(3, 30, count),
        "congestion": chance.choice([0.0, 25.0, 200.0], count),
    }


def protections(seed, count):
    chance = np.random.default_rng(seed)
    return {
        "ventilation": chance.choice(["natural", "longitudinal", "transverse"], count),
        "exit_spacing": chance.choice([125, 200, 250, 330, 500, math.inf], count),
        "speed_limit": chance.choice([60.0, 80.0, 90.0, 100.0], count),
        "emergency_arrival": chance.uniform(4, 30, count),
        "closure_time": chance.uniform(30, 400, count),
        "lane_width": chance.uniform(3, 3.8, count),
        **{name: chance.random(count) < 0.5 for name in EQUIPMENT},
    }


def assessed(method_id, *columns):
    fields = tunnel()
    for more in columns:
        fields |= more
    return method(method_id).assess_many(fields)


@pytest.mark.parametrize("method_id", QUICK)
def test_protection_leaves_the_reference_unchanged(method_id):
    lengths, count, reference = QUICK[method_id]
    situation = situations(1, lengths, count)
    first, second = (assessed(method_id, situation, protections(seed, count))[reference] for seed in (2, 3))
    both = ~np.isnan(first + second)
    assert both.sum() > count / 4
    assert first[both] == pytest.approx(second[both], rel=1e-12)


@pytest.mark.parametrize("method_id", SIMULATED)
def test_protection_leaves_a_simulated_reference_unchanged(method_id):
    """The reference's inputs decide its simulations, so they are compared and no solver has to run."""
    chance, seen = random.Random(method_id), []
    situation = {"length": chance.uniform(1100, 1400), "aadt": chance.uniform(9000, 30000), "tubes": 1}
    situation |= {"compare_with_reference": True} if method_id == "dg-qram" else {}
    drawn = protections(4, 2) | {"ventilation": ["natural", "longitudinal"], "exit_spacing": [math.inf, 200]}
    for row in range(2):
        own = {name: np.asarray(values)[row].item() for name, values in drawn.items()}
        fields = tunnel(**situation, **own, fire_air_speed=1.0 + row, detection_time=60 + 200 * row)
        seen.append(runs_of_the_reference(method_id, fields))
    assert seen[0] == seen[1]
    assert seen[0]


def runs_of_the_reference(method_id, fields):
    assessor = method(method_id)._assessor
    calculation = Calculation(
        assessor.program, *assessor.prepared(read_mapping(fields, assessor.fields), {}, PYTHON)
    )
    return calculation.node_at(Key(None, SIMULATED[method_id])).value.pending


def test_no_shipped_reference_can_reach_protection():
    for edition in Catalogue().editions.values():
        warnings = method(edition.address)._program.warnings
        assert [each for each in warnings if each.code == "reference-uses-protection"] == [], edition.address


IMPROVEMENTS = {
    "closer exits": lambda own: {"exit_spacing": np.minimum(own["exit_spacing"], 500) * 0.7},
    "a lower speed limit": lambda own: {"speed_limit": own["speed_limit"] - 10},
    "all equipment": lambda own: dict.fromkeys(EQUIPMENT, True),
    "quicker help": lambda own: {name: own[name] / 2 for name in ("emergency_arrival", "closure_time")},
}


@pytest.mark.parametrize("method_id", QUICK)
def test_more_protection_never_worsens_a_verdict(method_id):
    lengths, count, _ = QUICK[method_id]
    situation, own = situations(5, lengths, count), protections(6, count)
    before = assessed(method_id, situation, own)["verdict"]
    for name, improved in IMPROVEMENTS.items():
        after = assessed(method_id, situation, own, improved(own))["verdict"]
        pairs = [
            (RANKS[old], RANKS[new])
            for old, new in zip(before, after, strict=True)
            if {old, new} <= set(RANKS)
        ]
        assert len(pairs) > count / 4
        assert [pair for pair in pairs if pair[1] > pair[0]] == [], name
