"""The named cells of a workbook, before they have a place on a sheet."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ruleengine.backends.workbook.expressions import Expression, Use
from ruleengine.language import operations as ops
from ruleengine.language.program import DEFAULT, Definition, Key, Program
from ruleengine.tunnel.fields import TUBE, Field

# A supplied cell is the user's to change; a frozen one holds what a formula cannot work out.
Source = Literal["supplied", "frozen", "formula", "part"]

_NOT_A_NAME = re.compile(r"(?i)([a-z]{1,3}\d+|r|c|rc|true|false)$|\d|[rc]\d|rc\d")
_LONGEST_NAME = 200


@dataclass(frozen=True)
class NamedCell:
    name: str
    key: Key  # for a part, that of the value whose formula it shortens
    source: Source
    term: Expression


class CellNames:
    """Spreadsheets ignore case, and take neither `B2` nor a name with a space or a bracket."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.taken: set[str] = set()

    def new(self, wish: str) -> str:
        """For a cell that is no value of the rules, whose own names go first."""
        return self._free(f"{wish}_" if wish in self.program.definitions else wish)

    def of(self, key: Key) -> str:
        definition = self.program.definitions[key.name]
        dimensions = (TUBE, "") if definition.role == "input" else definition.dimensions
        members = dict(zip(dimensions, key.members, strict=False))
        tube = members.pop(TUBE, 0)
        words = [definition.shown_as or key.name, *map(str, members.values())]
        if definition.role == "tree" and _NOT_A_NAME.match(key.name.partition(".")[0]):
            words.insert(0, "tree")
        words += [f"tube{tube}"] * bool(tube) + [f"in_{key.variant}"] * bool(key.variant)
        return self._free("_".join(words))

    def _free(self, wish: str) -> str:
        stem = re.sub(r"\W+", "_", wish, flags=re.ASCII)[:_LONGEST_NAME]
        name = stem = f"_{stem}" if _NOT_A_NAME.match(stem) else stem
        count = 1
        while name.lower() in self.taken:
            count += 1
            name = f"{stem}_{count}"
        self.taken.add(name.lower())
        return name


def reference_to(name: str, term: Expression, is_typed_in: bool = False) -> Expression:
    return Expression(
        name,
        term.kind,
        uses=frozenset({Use(name)}),
        may_fail=term.may_fail,
        may_be_none=term.may_be_none,
        is_typed_in=is_typed_in,
    )


def needed(cells: dict[str, NamedCell], roots: Iterable[Expression]) -> dict[str, NamedCell]:
    """The cells that the roots come to, each after those it uses."""
    names = {use.name for root in roots for use in root.uses}
    for name in reversed(cells):
        if name in names:
            names |= {use.name for use in cells[name].term.uses}
    return {name: cell for name, cell in cells.items() if name in names}


def field_of(program: Program, definition: Definition) -> Field:
    """The field that a definition stands for, or else one that takes any number."""
    name, _, column = (definition.shown_as or definition.name.removeprefix(DEFAULT)).partition(".")
    field = program.fields.get(name)
    field = field.items.get(column) if field and column else field
    return field or Field(definition.name, definition.title)


def live_number(table: Definition, cell: ops.Cell) -> float | None:
    """The number of a table's cell, if formulas take it from the sheet."""
    is_number = table.kind == "number" and isinstance(cell.content, ops.Constant)
    value = getattr(cell.content, "value", math.inf)
    return value if is_number and math.isfinite(value) else None
