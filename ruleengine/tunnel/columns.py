"""Many tunnels at once: fields that are single values or arrays with one entry for each row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ruleengine.common.problems import InputError, fault
from ruleengine.tunnel.description import Entry, Slot, Tunnel, slot_name
from ruleengine.tunnel.fields import TUBES, Field
from ruleengine.tunnel.reader import PYTHON, read_mapping, slot_of
from ruleengine.tunnel.values import plain_key, read_entry

_INVALID = -np.inf
_SAMPLE, _FEW, _BLOCK = 1000, 8, 65_536


class FieldColumn(NamedTuple):
    field: Field
    values: Any  # floats: a choice is its position among the field's, and NaN is a gap
    ends: tuple[float, float] | None = None  # the least and the greatest value, if they are known and no gap

    def entry(self, row: int) -> Entry:
        value = float(self.values[row])
        if self.field.type == "yes-no":
            return Entry(self.field, bool(value), PYTHON)
        return Entry(self.field, self.field.choices[int(value)] if self.field.choices else value, PYTHON)


@dataclass
class Columns:
    count: int
    shared: Tunnel
    arrays: dict[Slot, FieldColumn]
    is_invalid: Any  # the rows that hold an impossible value


def read_columns(given: Mapping[str, Any], fields: Mapping[str, Field]) -> Columns:
    single: dict[str, Any] = {}
    arrays: dict[Slot, FieldColumn] = {}
    impossible: dict[Slot, Any] = {}
    for key, value in given.items():
        is_array = np.ndim(value) > 0 if hasattr(value, "shape") else _is_list_of_rows(value)
        if not is_array:
            if not (isinstance(value, float | np.floating) and np.isnan(value)):
                single[key] = value
        elif plain_key(key) != "name":
            slot = slot_of(key, fields, PYTHON)
            if fields[slot[0]].type == "list":
                single[key] = value
            elif slot in arrays:
                raise fault("duplicate-key", f"'{slot_name(slot)}' is given twice; keep one", PYTHON)
            else:
                arrays[slot], impossible[slot] = _column(fields[slot[0]], value, slot_name(slot))
    shared = read_mapping(single, fields)
    _refuse_conflicts(shared, arrays)
    counts = {slot_name(slot): len(column.values) for slot, column in arrays.items()}
    if len(set(counts.values())) > 1:
        sizes = ", ".join(f"{name} has {count}" for name, count in counts.items())
        raise fault("row-length", f"the arrays differ in length: {sizes}", PYTHON)
    is_invalid = np.zeros(next(iter(counts.values()), 1), dtype=bool)
    for rows in impossible.values():
        if rows is not False:
            is_invalid |= rows
    return Columns(len(is_invalid), shared, arrays, is_invalid)


def _is_list_of_rows(value: Any) -> bool:
    """A list of mappings describes the tubes or the sections that every row has."""
    return (
        isinstance(value, Sequence)
        and not isinstance(value, str)
        and not any(isinstance(item, Mapping) for item in value)
    )


def _refuse_conflicts(shared: Tunnel, arrays: Mapping[Slot, FieldColumn]) -> None:
    for (name, tube), entry in shared.entries.items():
        if (name, tube) in arrays or (entry.field.instead_of, tube) in arrays:
            other = entry.field.instead_of or ("a list of tubes" if name == TUBES else "a single value")
            raise fault(
                "conflicting-fields", f"{slot_name((name, tube))} is given beside {other}; keep one", PYTHON
            )


def _column(field: Field, given: Any, name: str) -> tuple[FieldColumn, Any]:
    """The column, and the rows in which they are impossible."""
    # NumPy would turn the numbers of a mixed list into text, and text is read as typed.
    cells = np.asarray(given) if hasattr(given, "shape") else np.array(given, dtype=object)
    if cells.ndim != 1:
        raise fault("wrong-type", f"{name}: an array has one dimension, not {cells.ndim}", PYTHON)
    is_numeric = cells.dtype.kind in "fiu" and field.type in ("number", "count")
    values = cells.astype(float, copy=False) if is_numeric else _meanings(field, cells, name)
    if np.ma.isMaskedArray(given):
        values = np.where(given.mask, np.nan, values)
    if not is_numeric:
        impossible = values == _INVALID
    elif field.type == "number" and len(values) and (ends := _admitted_ends(field, values)):
        return FieldColumn(field, values, ends), False
    else:
        is_whole = values == np.floor(values) if field.type == "count" else True
        impossible = ~((field.admits(values) & is_whole) | np.isnan(values))
    if not impossible.any():
        return FieldColumn(field, values), False
    return FieldColumn(field, np.where(impossible, np.nan, values)), impossible


def _admitted_ends(field: Field, values: Any) -> tuple[float, float] | None:
    """Quicker than testing every row. Between a limit and `none` lie numbers that are impossible."""
    # Each block is read from memory once, and is still in the processor's cache for its second end.
    blocks = (values[start : start + _BLOCK] for start in range(0, len(values), _BLOCK))
    found = np.array([(block.min(), block.max()) for block in blocks])
    ends = float(found[:, 0].min()), float(found[:, 1].max())
    return ends if all(abs(end) < np.inf and field.admits(end) for end in ends) else None


def _meanings(field: Field, cells: Any, name: str) -> Any:
    """A few words fill most columns, and NumPy finds them without making an object of each cell."""
    common = set(cells[:_SAMPLE].tolist()) if cells.dtype.kind in "Ub" and len(cells) > _SAMPLE else set()
    if not 0 < len(common) <= _FEW:
        return _each_meaning(field, cells, name)
    positions = np.zeros(len(cells), dtype=np.uint8)
    for position, cell in enumerate(common, 1):
        positions += (cells == cell) * np.uint8(position)
    values = np.array([np.nan, *(_float(field, cell, name) for cell in common)])[positions]
    others = np.flatnonzero(positions == 0)
    values[others] = _each_meaning(field, cells[others], name)
    return values


def _each_meaning(field: Field, cells: Any, name: str) -> Any:
    """Reads each distinct cell once."""
    listed = cells.tolist()
    is_mixed = cells.dtype.kind == "O" and len(set(map(type, listed))) > 1
    keys = [*zip(map(type, listed), listed, strict=True)] if is_mixed else listed  # since True == 1
    try:
        distinct = set(keys)
    except TypeError:
        raise fault("wrong-type", f"{name}: each row takes one value", PYTHON) from None
    meanings = {key: _float(field, key[1] if is_mixed else key, name) for key in distinct}
    return np.fromiter(map(meanings.__getitem__, keys), float, len(keys))


def _float(field: Field, cell: Any, name: str) -> float:
    if cell != cell or (isinstance(cell, str) and not cell.strip()):
        return np.nan
    try:
        value: Any = read_entry(field, cell, PYTHON, name).value
    except InputError:
        return _INVALID
    return float(field.choices.index(value) if field.choices else value)
