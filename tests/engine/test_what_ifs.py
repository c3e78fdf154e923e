"""A what-if keeps the steps that its change leaves alone, and must give what a new calculation gives."""

import random
from dataclasses import replace

import pytest
from support import method, overriding, tunnel

from ruleengine.backends.trace.alternatives import outcome_for
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.what_ifs import under, with_entries
from ruleengine.graph.adjustments import Adjustments, Trial

SIMULATED = overriding("es-general", {"smoke_model": "one-dimensional"}, "both")


def calculation_of(name, example, **changes):
    return method(name).assess(tunnel(example, **changes))._assessment.calculation


def checked_outcome(what_if):
    new = Calculation(what_if.program, what_if.tunnel, what_if.adjustments, what_if.simulations)
    outcome = outcome_for(what_if)
    assert outcome == outcome_for(new)
    for key in new.nodes.keys() & what_if.nodes.keys():
        assert what_if.nodes[key].value == new.nodes[key].value, key
    return str(outcome)


def with_each_field_changed(base):
    entries = base.tunnel.entries
    for slot, entry in entries.items():
        changed = {key: each for key, each in entries.items() if key != slot}
        if type(entry.value) is float and entry.field.type != "count":
            changed[slot] = entry._replace(value=entry.value * 0.9)
        yield with_entries(base, changed)


def with_each_assumption_changed(base):
    used, own = {key.name for key in base.nodes}, base.adjustments
    for name, definition in base.program.definitions.items():
        if name in used and (stand_in := definition.stand_in):
            yield under(base, replace(own, trials={name: Trial(stand_in.high, stand_in.is_factor)}), [name])
        elif name in used and (reading := base.program.readings.get(name)) and reading.try_others:
            for choice in reading.choices.keys() - {reading.default}:
                yield under(base, replace(own, readings={name: choice}), [name])


@pytest.mark.parametrize("what_ifs", [with_each_field_changed, with_each_assumption_changed])
@pytest.mark.parametrize(("name", "example"), [("sk", "sk-example"), ("ro", "ro-example")])
def test_each_change_gives_what_a_new_calculation_gives(name, example, what_ifs):
    assert len({*map(checked_outcome, what_ifs(calculation_of(name, example)))}) > 2


@pytest.mark.parametrize("what_ifs", [with_each_field_changed, with_each_assumption_changed])
def test_so_do_changes_among_sequences_and_simulations(what_ifs):
    every = list(
        what_ifs(calculation_of("es", "short-bare", traffic="one-way", length=150, tubes=1, **SIMULATED))
    )
    assert len({*map(checked_outcome, random.Random(1).sample(every, 6))}) > 1


def test_leaving_out_an_override_joins_the_reference_to_the_tunnel_again():
    base = calculation_of("sk", "sk-example", **overriding("sk", {"base_collision_rate": 0.01}, "reference"))
    assert checked_outcome(under(base, Adjustments(), base.adjustments.overrides)) != str(outcome_for(base))


def test_a_change_that_moves_no_value_repeats_no_later_step():
    base = calculation_of("es", "short-bare", without=["peak_hour_share"])
    same = under(base, Adjustments(trials={"usual_peak_share": Trial(10.0, False)}), ["usual_peak_share"])
    assert outcome_for(same) == outcome_for(base)
    assert {key.name for key, node in same.nodes.items() if node is not base.nodes[key]} == {
        "usual_peak_share"
    }
