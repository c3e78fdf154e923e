"""Columns for each direction. Twin tubes take one direction each, and a single tube takes both together."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.graph.adjustments import Adjustments
from ruleengine.inventory.table import Inventory
from ruleengine.language.operations import FieldRef
from ruleengine.language.program import Program
from ruleengine.tunnel.columns import FieldColumn
from ruleengine.tunnel.description import Slot, Tunnel
from ruleengine.tunnel.fields import TUBES


def with_directions_joined(
    inventory: Inventory, program: Program, shared: Tunnel, adjustments: Adjustments
) -> Inventory:
    """The rules say how tubes make a whole, such as by the sum of their traffic. Directions do the same."""
    slots = sorted(
        slot for slot in inventory.directions if slot[0] in program.fields and slot not in inventory.lists
    )
    if not slots:
        return inventory
    given, most = inventory.columns, max(2, *(tube for _, tube in slots))
    columns = {slot: column._replace(values=column.values.copy()) for slot, column in given.items()}
    problems = defaultdict(list, {row: list(texts) for row, texts in inventory.problems.items()})
    for name, tube in slots:
        columns.setdefault(
            (name, 0), FieldColumn(given[name, tube].field, np.full(len(inventory.lines), np.nan))
        )
    as_tubes = FieldColumn(program.fields[TUBES], [most]).entry(0)

    def whole(name: str, row: int, used: Iterable[Slot]) -> float:
        own = {slot: given[slot].entry(row) for slot in used if not np.isnan(given[slot].values[row])}
        entries = shared.entries | own | ({} if name == TUBES else {(TUBES, 0): as_tubes})
        calculation = Calculation(program, replace(shared, entries=entries), adjustments)
        key = calculation.resolver.target(FieldRef(name, "whole"), None, {})
        value = calculation.settle([key])[0].value if key else None
        return value if isinstance(value, float | int) else np.nan

    deciding = [
        slot for slot, (own, _, _) in given.items() if not own.per_tube and own.type in ("choice", "count")
    ]
    tube_counts: dict[str, float] = {}
    for row in sorted(set(range(len(inventory.lines))) - problems.keys()):
        if (kind := repr([given[slot].values[row] for slot in deciding])) not in tube_counts:
            tube_counts[kind] = whole(TUBES, row, deciding)
        for name in dict.fromkeys(name for name, _ in slots) if tube_counts[kind] != most else ():
            own = [slot for slot in slots if slot[0] == name]
            values, described = [given[slot].values[row] for slot in own], given[own[0]].field
            if np.isnan(values).all() or np.isnan(tube_counts[kind]):
                continue
            if tube_counts[kind] != 1 or len(own) < 2 or described.type == "count" or np.isnan(values).any():
                joint = np.nan
            elif described.type == "number":
                joint = whole(name, row, slots)
            else:
                joint = values[0] if len(set(values)) == 1 else np.nan
            for slot in own:
                columns[slot].values[row] = np.nan
            if np.isnan(columns[name, 0].values[row]):
                columns[name, 0].values[row] = joint
            if np.isnan(columns[name, 0].values[row]):
                cause = f"its directions do not give one value for the tunnel's {tube_counts[kind]:g} tube(s)"
                problems[row].append(f"{name}: {cause}; give it for the whole tunnel or for each tube")
    return replace(inventory, columns=columns, problems=problems)
