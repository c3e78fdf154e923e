"""Every row of an inventory under one method."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ruleengine.backends.trace.simulations import Progress, Simulations
from ruleengine.common.messages import named, say
from ruleengine.common.problems import Location
from ruleengine.graph.adjustments import Adjustments
from ruleengine.inventory.directions import with_directions_joined
from ruleengine.inventory.table import Inventory
from ruleengine.language.program import Program
from ruleengine.loading.assessor import Assessor
from ruleengine.studies.outcomes import Outcomes, outcomes_of, part_of
from ruleengine.tunnel.changes import cleared_for, column_number, rivals_of
from ruleengine.tunnel.columns import Columns, FieldColumn
from ruleengine.tunnel.description import Slot, Tunnel, slot_name

ROWS_AT_ONCE = 250_000
_NO_FIELD = say("The row states no field.")


@dataclass
class MethodRun:
    label: str
    program: Program
    defaults: Tunnel
    adjustments: Adjustments
    outcomes: Outcomes
    defaulted: dict[Slot, int]  # how many rows take each default

    @property
    def ranks(self) -> Any:
        """1 for the highest measure, shared where equal, NaN with no result. None if it is no number."""
        measure = self.outcomes.results[self.program.heading.results[0]]
        if measure.dtype == object:
            return None
        ordered = np.sort(-measure)
        return np.where(np.isnan(measure), np.nan, np.searchsorted(ordered, -measure) + 1)


def run_method(
    label: str,
    assessor: Assessor,
    inventory: Inventory,
    defaults: Tunnel,
    readings: Mapping[str, str],
    readings_at: Location,
    progress: Progress,
) -> MethodRun:
    program, count = assessor.program, len(inventory.lines)
    shared, adjustments = assessor.prepared(defaults, readings, readings_at)
    inventory = with_directions_joined(inventory, program, shared, adjustments)
    outcomes = Outcomes.invalid(program, count)
    is_open = np.ones(count, dtype=bool)
    for row, problems in inventory.problems.items():
        outcomes.reasons[row], is_open[row] = "; ".join(problems), False
    for row, reason in inventory.set_aside.items():
        outcomes.status[row], outcomes.reasons[row], is_open[row] = "not-applicable", reason, False
    # A footnote beneath the table must not come out as a tunnel made of defaults.
    is_empty = is_open & np.all([np.isnan(column.values) for column in inventory.columns.values()], axis=0)
    if inventory.columns:
        outcomes.status[is_empty], outcomes.reasons[is_empty] = "needs-input", outcomes.plain(_NO_FIELD)
        is_open &= ~is_empty
    done, defaulted = count - int(is_open.sum()), dict.fromkeys(shared.entries, 0)
    for rows in _alike(inventory, shared, np.flatnonzero(is_open)):
        columns = _columns(inventory, shared, rows, program, defaulted)
        advance = part_of(progress, done, len(rows), count)
        outcomes.fill(rows, outcomes_of(program, columns, adjustments, Simulations(), advance))
        done += len(rows)
    return MethodRun(label, program, shared, adjustments, outcomes, defaulted)


def _alike(inventory: Inventory, shared: Tunnel, rows: Any) -> Iterator[Any]:
    """Rows that agree on their lists, and on which of the defaults they push aside."""
    marks = [
        np.nan_to_num(column.values[rows], nan=-1)
        if slot in inventory.lists
        else np.isnan(column.values[rows])
        for slot, column in inventory.columns.items()
        if slot in inventory.lists or rivals_of(shared, slot, column.field)
    ]
    groups = np.unique(marks, axis=1, return_inverse=True)[1].ravel() if marks and len(rows) else rows * 0
    order = np.argsort(groups, kind="stable")
    for group in np.split(rows[order], np.flatnonzero(np.diff(groups[order])) + 1):
        yield from (group[start : start + ROWS_AT_ONCE] for start in range(0, len(group), ROWS_AT_ONCE))


def _columns(
    inventory: Inventory, shared: Tunnel, rows: Any, program: Program, defaulted: dict[Slot, int]
) -> Columns:
    cells = {slot: column._replace(values=column.values[rows]) for slot, column in inventory.columns.items()}
    stated = {slot: column for slot, column in cells.items() if not np.isnan(column.values).all()}
    tunnel = cleared_for(shared, ((slot, column.field) for slot, column in stated.items()))
    tunnel.entries |= {slot: entry for slot, entry in shared.entries.items() if slot in inventory.fixed}
    for slot in tunnel.entries:
        defaulted[slot] += len(rows)
    arrays: dict[Slot, FieldColumn] = {}
    for slot, (described, values, _) in stated.items():
        if slot in inventory.lists:
            tunnel.entries[slot] = inventory.lists[slot][int(values[0])]
            continue
        if entry := shared.entries.get(slot):
            is_blank = np.isnan(values)
            values = np.where(is_blank, column_number(entry), values)
            defaulted[slot] += int(is_blank.sum())
        if slot[0] in program.fields:
            arrays[slot] = FieldColumn(described, values)
    for slot in (
        slot for slot in cells if slot in tunnel.entries or (slot in arrays and slot in shared.entries)
    ):
        remark = say(
            "{field} is blank, so it takes the default.",
            field=named(slot_name(slot), cells[slot].field.title),
        )
        for row in rows[np.isnan(cells[slot].values)].tolist():
            inventory.remarks[row].append(remark)
    return Columns(len(rows), tunnel, arrays, np.zeros(len(rows), dtype=bool))
