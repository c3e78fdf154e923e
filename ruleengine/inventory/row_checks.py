"""What shows only in a whole row: that it is a total, or that its fields do not go together."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ruleengine.common.messages import say
from ruleengine.inventory.table import Inventory
from ruleengine.tunnel.description import slot_name
from ruleengine.tunnel.tables.shape import Table
from ruleengine.tunnel.tables.totals import Figures, find_totals


def check_rows(inventory: Inventory, labels: Sequence[str], table: Table) -> None:
    _check_alternatives(inventory)
    _note_blank_tubes(inventory)
    # With the defaults, a total would come out as the riskiest tunnel of all.
    totals, suspected = find_totals(labels, _figures(inventory))
    for row in totals:
        inventory.problems[row] = [say("this is a row of totals, not a tunnel")]
    for row in suspected:
        inventory.remarks[row].append(
            say("The row adds up the rows beside it. If it is a total, name it Total.")
        )
    for row in inventory.set_aside:
        inventory.problems.pop(row, None)
    for title, rows in (
        (say("Set aside as totals"), totals),
        (say("Read as a tunnel, though it may be a total"), suspected),
        (say("Set aside by the mapping"), sorted(inventory.set_aside)),
    ):
        if rows:
            places = table.rows_in_words(inventory.lines[row] for row in rows)
            inventory.notes.append(say("{title}: {items}.", title=title, items=places))


def _check_alternatives(inventory: Inventory) -> None:
    for (name, tube), column in inventory.columns.items():
        if other := inventory.columns.get((column.field.instead_of, tube)):
            for row in np.flatnonzero(~np.isnan(column.values) & ~np.isnan(other.values)).tolist():
                inventory.problems[row].append(f"{name} stands in place of {other.field.name}; give only one")


def _note_blank_tubes(inventory: Inventory) -> None:
    for (name, tube), column in inventory.columns.items():
        if tube and (first := inventory.columns.get((name, 2 if tube == 1 else 1))):
            is_lacking = np.isnan(column.values) & ~np.isnan(first.values)
            if whole := inventory.columns.get((name, 0)):
                is_lacking &= np.isnan(whole.values)
            for row in np.flatnonzero(is_lacking).tolist():
                inventory.remarks[row].append(
                    f"{slot_name((name, tube))} is blank; if that tube exists, it takes the default."
                )


def _figures(inventory: Inventory) -> Figures:
    kinds: dict[str, list[Any]] = {"amounts": [], "others": [], "words": []}
    for described, values, _ in inventory.columns.values():
        is_amount = described.type == "number" and described.unit != "%"
        kinds[
            "amounts" if is_amount else "others" if described.type in ("number", "count") else "words"
        ].append(values)
    count = len(inventory.lines)
    amounts, others, words = (np.array(columns).reshape(-1, count).T for columns in kinds.values())
    return Figures(amounts, others, ~np.isnan(words).all(axis=1), np.diff(inventory.lines, prepend=0) > 1)
