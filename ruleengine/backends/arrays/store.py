"""Plans that were made, kept for the next tunnel of the same shape."""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import count

from ruleengine.backends.arrays.plan import Plan, plan_for
from ruleengine.backends.arrays.shapes import MustAgree, Shape
from ruleengine.language.program import Program
from ruleengine.tunnel.description import Slot

ROWS_FOR_A_PLAN = 4  # making one costs about as much as interpreting so many
MAX_PLANS = 200


@dataclass
class _KeptPlan:
    program: Program  # held, so that no other takes its id
    rows: int = 0
    plan: Plan | Slot | None = None
    last_use: int = 0


_uses = count()
_entries: dict[Hashable, _KeptPlan] = {}


def kept_plan(program: Program, shape: Shape, rows: int) -> Plan | Slot | None:
    """None until enough rows have asked for it. A slot is a field that the rows must first agree on."""
    key = (id(program), shape.key())
    if (entry := _entries.get(key)) is None:
        if len(_entries) >= MAX_PLANS:
            for unused, _ in sorted(_entries.items(), key=lambda item: item[1].last_use)[: MAX_PLANS // 2]:
                _entries.pop(unused, None)
        entry = _entries[key] = _KeptPlan(program)
    entry.last_use = next(_uses)
    entry.rows += rows
    if entry.plan is None and entry.rows >= ROWS_FOR_A_PLAN:
        try:
            entry.plan = plan_for(program, shape)
        except MustAgree as demand:
            entry.plan = demand.slot
    return entry.plan
