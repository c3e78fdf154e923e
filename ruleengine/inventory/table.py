"""An inventory as a column for each field, with what is wrong or doubtful in each row."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ruleengine.tunnel.columns import FieldColumn
from ruleengine.tunnel.description import Entry, Slot
from ruleengine.tunnel.tables.grid import Cell, letter


@dataclass
class Inventory:
    path: Path
    lines: list[int]  # each row's number in the file
    fixed: Collection[Slot]  # for all rows, whatever their cells say
    is_on_its_side: bool = False  # the lines are then columns
    names: list[str] = field(default_factory=list)
    kept: dict[str, list[Cell]] = field(default_factory=dict)
    origins: dict[Slot, str] = field(default_factory=dict)  # in words
    columns: dict[Slot, FieldColumn] = field(default_factory=dict)
    directions: set[Slot] = field(default_factory=set)  # whose number is a direction's, and not a tube's
    lists: dict[Slot, list[Entry]] = field(default_factory=dict)  # their columns hold positions in these
    problems: defaultdict[int, list[str]] = field(default_factory=lambda: defaultdict(list))
    remarks: defaultdict[int, list[str]] = field(default_factory=lambda: defaultdict(list))
    set_aside: dict[int, str] = field(default_factory=dict)  # each with its reason
    notes: list[str] = field(default_factory=list)  # on the whole table

    def place(self, row: int) -> str:
        line = self.lines[row]
        return f"{self.path}, column {letter(line - 1)}" if self.is_on_its_side else f"{self.path}:{line}"


def joined(parts: list[Inventory]) -> Inventory:
    """The rows under several headers, one after another. What a header lacks is blank in its rows."""
    if len(parts) == 1:
        return parts[0]
    lines = [line for part in parts for line in part.lines]
    whole, start = Inventory(parts[0].path, lines, parts[0].fixed, parts[0].is_on_its_side), 0
    for part in parts:
        end = start + len(part.lines)
        whole.names += part.names
        for heading, cells in zip(parts[0].kept, part.kept.values(), strict=True):
            whole.kept.setdefault(heading, []).extend(cells)
        for slot, (described, values, _) in part.columns.items():
            if slot not in whole.columns:
                whole.columns[slot] = FieldColumn(described, np.full(len(lines), np.nan))
            whole.columns[slot].values[start:end] = values + len(whole.lists.get(slot, ()))
            if slot in part.lists:
                whole.lists.setdefault(slot, []).extend(part.lists[slot])
            known = whole.origins.setdefault(slot, part.origins[slot])
            whole.origins[slot] += "" if part.origins[slot] in known else f"; later {part.origins[slot]}"
        whole.directions |= part.directions
        whole.problems.update({start + row: texts for row, texts in part.problems.items()})
        whole.remarks.update({start + row: texts for row, texts in part.remarks.items()})
        whole.set_aside.update({start + row: reason for row, reason in part.set_aside.items()})
        whole.notes += part.notes
        start = end
    whole.notes = list(dict.fromkeys(whole.notes))
    return whole
