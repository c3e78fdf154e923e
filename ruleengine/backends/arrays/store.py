"""Plans that were made, kept for the next tunnel of the same shape."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import lru_cache

from ruleengine.backends.arrays.plan import Plan, plan_for
from ruleengine.backends.arrays.shapes import MustAgree, Shape
from ruleengine.language.program import Program
from ruleengine.tunnel.description import Slot

ROWS_FOR_A_PLAN = 4  # making one costs about as much as interpreting so many
MAX_PLANS = 200


@dataclass
class _KeptPlan:
    rows: int = 0
    plan: Plan | Slot | None = None


@lru_cache(maxsize=MAX_PLANS)
def _kept(program: Program, shape: Hashable) -> _KeptPlan:
    return _KeptPlan()


def kept_plan(program: Program, shape: Shape, rows: int) -> Plan | Slot | None:
    """None until enough rows have asked for it. A slot is a field that the rows must first agree on."""
    entry = _kept(program, shape.key())
    entry.rows += rows
    if entry.plan is None and entry.rows >= ROWS_FOR_A_PLAN:
        try:
            entry.plan = plan_for(program, shape)
        except MustAgree as demand:
            entry.plan = demand.slot
    return entry.plan
