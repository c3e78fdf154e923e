"""Reads an inventory into a column for each field. A bad cell costs its row, and no other."""

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any

import numpy as np

from ruleengine.common import messages
from ruleengine.common.document import parse_document
from ruleengine.common.memory import seldom_collecting
from ruleengine.common.messages import named, say
from ruleengine.common.numbers import exact
from ruleengine.common.problems import InputError, Location, Problems, fault
from ruleengine.inventory.cells import CellReader, CellValue, decimal_mark_of
from ruleengine.inventory.column_units import doubted_by_column, read_shares
from ruleengine.inventory.headings import vocabulary_of
from ruleengine.inventory.layout import LayoutFinder
from ruleengine.inventory.mapping import NAME, ColumnMapping, Origin
from ruleengine.inventory.row_checks import check_rows
from ruleengine.inventory.table import Inventory, joined
from ruleengine.language.sources import shared_fields
from ruleengine.tunnel.columns import FieldColumn
from ruleengine.tunnel.description import Slot, slot_name
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.quantities import Unreadable, split_unit
from ruleengine.tunnel.tables.grid import Cell, Unusable, cell_text, is_number
from ruleengine.tunnel.tables.shape import Block, Table, read_table
from ruleengine.tunnel.values import read_entry


@seldom_collecting()
def read_inventory(
    path: Path,
    mapping: ColumnMapping,
    fields: Mapping[str, Field],
    needed: Collection[str],
    fixed: Collection[Slot],
    sheet: str | None = None,
    encoding: str | None = None,
) -> Inventory:
    # To rule out every other method's fields for each title and cell, all the rules would have to be read.
    likely = {name: fields[name] for name in (*shared_fields(), *needed) if name in fields}
    table = read_table(path, vocabulary_of(mapping, likely), sheet, encoding)
    readers = [
        _BlockReader(table, block, mapping, fields, needed, fixed) for block in table.blocks if block.rows
    ]
    if not readers:
        raise fault("no-rows", "there is no row beneath the header", table.at(table.blocks[0].line))
    inventory = joined([reader.read() for reader in readers])
    inventory.notes[:0] = table.notes
    check_rows(inventory, [label for reader in readers for label in reader.labels()], table)
    return inventory


class _BlockReader:
    def __init__(
        self,
        table: Table,
        block: Block,
        mapping: ColumnMapping,
        fields: Mapping[str, Field],
        needed: Collection[str],
        fixed: Collection[Slot],
    ) -> None:
        self.table, self.block, self.mapping, self.fields = table, block, mapping, fields
        self.inventory = Inventory(table.path, [line for line, _ in block.rows], fixed, table.is_on_its_side)
        self.columns = self._cells_by_column()
        self.layout = LayoutFinder(table, block, self.columns, mapping, fields).find(needed)
        self.units: list[str] = []  # in words

    def read(self) -> Inventory:
        inventory, layout = self.inventory, self.layout
        inventory.kept = {heading: list(self.columns[position]) for heading, position in layout.kept.items()}
        if name := layout.origins.get(NAME):
            inventory.names = list(map(cell_text, self.columns[layout.positions[name.column]]))
        elif self.table.is_on_its_side:
            inventory.names = [str(self.table.rows_in_words([line])) for line in inventory.lines]
        else:  # A message for each row would slow a long table.
            inventory.names = [f"row {line}" for line in inventory.lines]
        fixed = [
            slot for slot in layout.origins if slot in inventory.fixed or (slot[0], 0) in inventory.fixed
        ]
        for slot, origin in layout.origins.items():
            if slot != NAME and slot not in fixed:
                self._read_column(slot, origin)
        inventory.directions = layout.directions & inventory.columns.keys()
        self._set_aside()
        own = [
            say("'{column}' is {field}", column=origin.column, field=self._named(slot))
            for slot, origin in layout.origins.items()
            if slot[1] and origin.column not in ("", slot_name(slot))
        ]
        decided = say("Not read from the table, because one value is set for all rows")
        lists: dict[str, Sequence[str]] = {
            say("Units"): self.units,
            say("Columns for single tubes or directions"): own,
            say("Columns not used"): layout.unused,
            decided.in_terminal("Not read from the table, because --set decides"): [*map(self._named, fixed)],
        }
        inventory.notes += [
            say("{title}: {items}.", title=title, items=messages.joined(items))
            for title, items in lists.items()
            if items
        ]
        return inventory

    def _named(self, slot: Slot) -> str:
        title = named(slot[0], self.fields[slot[0]].title)
        own = say("{field}, tube {number}", field=title, number=slot[1]) if slot[1] else title
        return own.in_terminal(slot_name(slot))

    def labels(self) -> list[str]:
        """Each row's name, or else its first text that is no field's value. A total is labelled there."""
        layout = self.layout
        names = self.inventory.names if NAME in layout.origins else [""] * len(self.inventory.lines)
        used = {layout.positions[origin.column] for origin in layout.origins.values() if origin.column}
        others = [column for position, column in enumerate(self.columns) if position not in used]
        return [
            name
            or next(
                (
                    cell
                    for column in others
                    if isinstance(cell := column[row], str) and cell.strip() and not is_number(cell)
                ),
                "",
            )
            for row, name in enumerate(names)
        ]

    def _cells_by_column(self) -> list[Sequence[Cell]]:
        inventory, rows, separator = self.inventory, self.block.rows, self.table.grid.separator
        width = len(self.block.headings)
        # Some programs end every row with a separator.
        usual = min((len(cells) for _, cells in rows if len(cells) >= width), default=width)
        named = max(position for position, heading in enumerate(self.block.headings, 1) if heading)
        for row, (_, cells) in enumerate(rows) if separator else ():
            if len(cells) == width:
                continue
            if len(cells) > usual or any(map(cell_text, cells[width:])):
                inventory.problems[row].append(
                    f"the row has {len(cells)} cells and the header {width}; "
                    f"quote a value that holds '{separator}'"
                )
                cells[1:] = [""] * (width - 1)  # they may have slipped into other columns
            elif 1 < len(cells) < named:
                inventory.remarks[row].append(
                    f"The row has {len(cells)} of {named} cells; the rest count as blank."
                )
        columns: list[Sequence[Cell]] = list(zip_longest(*(cells for _, cells in rows), fillvalue=""))
        return columns + [[""] * len(rows)] * (width - len(columns))

    def _cells(self, column: str) -> Sequence[Cell]:
        cells = self.columns[self.layout.positions[column]]
        if self.table.grid.separator:
            return cells
        # Python takes a workbook's TRUE for the number 1, which it is not.
        return [cell_text(cell) if type(cell) is bool else cell for cell in cells]

    def _read_column(self, slot: Slot, origin: Origin) -> None:
        described, name, inventory = self.fields[slot[0]], slot_name(slot), self.inventory
        unit = origin.unit
        if origin.formula:
            reader = CellReader(described, name, unit, {}, ".", False)
            cells, meanings = self._by_formula(origin, name, reader.read)
        elif described.type == "list":
            inventory.lists[slot], cells = [], self._cells(origin.column)
            meanings = {cell: self._listed(slot, cell) for cell in dict.fromkeys(cells)}
        else:
            cells = self._with_units(slot, self._cells(origin.column))
            meanings, unit = self._by_cell(cells, described, name, origin)
        inventory.columns[slot] = FieldColumn(described, self._spread(cells, meanings))
        source = (
            origin.formula.source.text if origin.formula else say("column {heading}", heading=origin.column)
        )
        codes = ", ".join(f"{code} is {meaning or 'blank'}" for code, meaning in origin.codes.items())
        stated = unit and f" [{unit}]"
        parts = [source, stated, codes and f": {codes}"]
        # A document does not repeat a unit that ends the column's heading.
        shown = [parts[0], parts[2]] if source.endswith(stated) else parts
        inventory.origins[slot] = messages.joined(shown, "").in_terminal("".join(parts))
        if described.unit:
            units = " or ".join(_units_in(meanings, unit or described.unit))
            self.units.append(say("{field} in {units}", field=self._named(slot), units=units))

    def _with_units(self, slot: Slot, cells: Sequence[Cell]) -> Sequence[Cell]:
        if slot not in self.layout.unit_columns:
            return cells
        return [
            f"{exact(cell) if isinstance(cell, float) else cell} {cell_text(unit)}"
            if is_number(cell) and not isinstance(cell, Unusable) and not split_unit(cell_text(cell))[1]
            else cell
            for cell, unit in zip(cells, self.columns[self.layout.unit_columns[slot]], strict=True)
        ]

    def _by_cell(
        self, cells: Sequence[Cell], described: Field, name: str, origin: Origin
    ) -> tuple[dict[Any, CellValue], str]:
        """With the unit of the bare numbers, where it is stated or the cells show it."""
        distinct, stated = dict.fromkeys(cells), self.mapping.decimal_mark
        reader = CellReader(
            described, name, origin.unit, origin.codes, stated or decimal_mark_of(distinct), bool(stated)
        )
        reader.weigh(distinct)
        doubted = read_shares(distinct, reader) if described.unit == "%" else {}
        meanings = reader.read_each(distinct) | doubted
        return meanings | doubted_by_column(cells, meanings, reader), reader.unit

    def _by_formula(
        self, origin: Origin, name: str, read: Callable[[Cell], CellValue]
    ) -> tuple[Sequence[Any], dict[Any, CellValue]]:
        formula, given = origin.formula, [self._cells(column) for column in origin.columns]
        assert formula
        marks = [self.mapping.decimal_mark or decimal_mark_of(set(column)) for column in given]

        def derived(operands: tuple[Cell, ...]) -> CellValue:
            try:
                return read(
                    formula.value(dict(zip(formula.columns, zip(operands, marks, strict=True), strict=True)))
                )
            except Unreadable as error:
                return CellValue(np.nan, f"{name}: {error}")

        rows = list(zip(*given, strict=True)) or [()] * len(self.inventory.lines)
        return rows, {operands: derived(operands) for operands in dict.fromkeys(rows)}

    def _listed(self, slot: Slot, cell: Cell) -> CellValue:
        if not (text := cell_text(cell)):
            return CellValue(np.nan)
        name, entries = slot_name(slot), self.inventory.lists[slot]
        try:
            problems, at = Problems(), Location(str(self.inventory.path))
            entry = read_entry(self.fields[slot[0]], parse_document(text, at.file, problems), at, name)
            problems.raise_any()
        except InputError as error:
            return CellValue(np.nan, f"{name}: {error.problems[0].message.removeprefix(f'{name}: ')}")
        entries.append(entry)
        return CellValue(len(entries) - 1, "", entry.remark.text if entry.remark else "")

    def _set_aside(self) -> None:
        for when, reason in self.mapping.set_aside:
            holds = self._spread(
                *self._by_formula(when, "set_aside", lambda answer: CellValue(answer is True))
            )
            for row in np.flatnonzero(holds == 1).tolist():
                self.inventory.set_aside.setdefault(row, reason)

    def _spread(self, cells: Sequence[Hashable], meanings: Mapping[Any, CellValue]) -> Any:
        """Gives each row the meaning of its cell."""
        numbers = {cell: meaning.number for cell, meaning in meanings.items()}
        if doubtful := {
            cell: meaning for cell, meaning in meanings.items() if meaning.problem or meaning.remark
        }:
            for row, cell in enumerate(cells):
                if meaning := doubtful.get(cell):
                    found = self.inventory.problems if meaning.problem else self.inventory.remarks
                    found[row].append(meaning.problem or meaning.remark)
        return np.fromiter(map(numbers.__getitem__, cells), float, len(cells))


def _units_in(meanings: Mapping[Any, CellValue], of_bare_numbers: str) -> list[str]:
    """As they are written, among the first of the cells that were read."""
    cells = (cell for cell, meaning in meanings.items() if np.isfinite(meaning.number))
    units = (
        split_unit(cell)[1].partition(" (")[0] if isinstance(cell, str) else "" for cell in islice(cells, 500)
    )
    return list(dict.fromkeys(unit or of_bare_numbers for unit in units)) or [of_bare_numbers]
