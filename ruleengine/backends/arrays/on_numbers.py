"""Runs a plan for one tunnel, as one generated function."""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import compress
from typing import Any, NamedTuple

from ruleengine.backends.arrays.plan import ASSESSED, RANKED, UNDECIDED, Plan
from ruleengine.backends.arrays.shapes import Shape
from ruleengine.backends.arrays.steps import INSTRUCTIONS, Step
from ruleengine.backends.arrays.store import MAX_PLANS, kept_plan
from ruleengine.graph.adjustments import Adjustments
from ruleengine.language.program import Program
from ruleengine.tunnel.description import Tunnel


class Summary(NamedTuple):
    status: str
    values: dict[str, Any]  # the results that are not lists


@lru_cache(maxsize=MAX_PLANS)
def _function_for(plan: Plan) -> Callable[..., Any]:
    """The code holds only generated names and numbers, and no text from a rule."""
    names: dict[str, Any] = {"__builtins__": {"float": float, "abs": abs, "ValueError": ValueError}}
    names |= {"inf": math.inf, "power": math.pow}

    def written(part: Any) -> str:
        return f"s{part.serial}" if isinstance(part, Step) else f"({part!r})"

    lines = ["def run(entries):"]
    for step in plan.steps:
        own, operands = written(step), [*map(written, step.operands)]
        if step.operation == "input":
            names[f"slot_{own}"] = step.operands[0]
            lines.append(f"    {own} = float(entries[slot_{own}].value)")
            lines.append(f"    if not {step.low!r} <= {own} <= {step.high!r}: raise ValueError")
        elif isinstance(step.operation, str):
            lines.append(f"    {own} = {INSTRUCTIONS[step.operation].format(*operands)}")
        else:
            names[f"function_{own}"] = step.operation.on_numbers
            lines.append(f"    {own} = function_{own}({', '.join(operands)})")
    groups = (plan.values, plan.have_values, plan.statuses.values())
    lines.append(f"    return {', '.join('[' + ', '.join(map(written, group)) + ']' for group in groups)}")
    exec("\n".join(lines), names)
    run: Callable[..., Any] = names["run"]
    return run


def summary_of(program: Program, tunnel: Tunnel, adjustments: Adjustments) -> Summary | None:
    """None leaves the tunnel to the trace, as with every tunnel that it would refuse."""
    wanted = program.single_results
    plan = None if adjustments.trials else kept_plan(program, Shape(tunnel, adjustments, wanted), rows=1)
    if not isinstance(plan, Plan):
        return None
    try:
        numbers, have_values, holds = _function_for(plan)(tunnel.entries)
    except (ArithmeticError, ValueError):  # maybe in a branch that is not taken
        return None
    status = max(compress(plan.statuses, holds), default=ASSESSED)
    if status >= UNDECIDED:
        return None
    values = {
        key.name: program.decoded(key.name, number) if has_value else None
        for key, number, has_value in zip(wanted, numbers, have_values, strict=True)
    }
    return Summary(RANKED[status], values)
