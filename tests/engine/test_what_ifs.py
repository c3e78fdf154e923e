"""A what-if keeps the steps that its change cannot reach, and must give what a new calculation gives."""

from dataclasses import replace

import pytest
from support import method, tunnel

from ruleengine.backends.trace.alternatives import outcome_for
from ruleengine.backends.trace.calculation import Calculation


@pytest.mark.parametrize(("name", "example"), [("sk", "sk-example"), ("ro", "ro-example")])
def test_a_field_that_is_changed_or_left_out(name, example):
    base = method(name).assess(tunnel(example))._assessment.calculation
    entries, outcomes = base.tunnel.entries, []
    for slot, entry in entries.items():
        changed = {key: each for key, each in entries.items() if key != slot}
        if type(entry.value) is float and entry.field.type != "count":
            changed[slot] = entry._replace(value=entry.value * 0.9)
        new = Calculation(base.program, replace(base.tunnel, entries=changed), base.adjustments)
        outcomes.append(outcome_for(new))
        assert outcome_for(base.with_entries(changed)) == outcomes[-1], slot
    assert len({str(outcome) for outcome in outcomes}) > 2
