"""Amendments of a table's rows and cells, which are named by their keys."""

from collections.abc import Mapping
from itertools import product
from typing import Any

from ruleengine.common.document import Entries, Items, Number, Text, place_of, plain
from ruleengine.common.problems import fault, spelling_hint
from ruleengine.language.amendments.parts import entries_at, items_at
from ruleengine.language.check.syntax import text_of

ROW_KEYS = ("rows", "add_rows", "remove_rows", "change_cells")


def columns_of(spec: Mapping[str, Any]) -> tuple[list[str], list[list[Any]]]:
    """The axes that a table's columns belong to, and each column's headings."""
    axes: list[str] = []
    groups = []
    for key, headings in spec.get("columns", {}).items():
        names = [name.strip() for name in key.split(",")]
        if len(names) > 1 and any(not isinstance(item, list) or len(item) != len(names) for item in headings):
            raise fault("row-length", f"each heading under '{key}' is a list of {len(names)}", key.at)
        axes += names
        groups.append(headings if len(names) > 1 else [[heading] for heading in headings])
    return axes, [[heading for group in nested for heading in group] for nested in product(*groups)]


def content_of(cell: Any) -> Any:
    """A cell that cites its own clause is written {value: ..., clause: ...}."""
    return cell["value"] if isinstance(cell, dict) and set(cell) == {"value", "clause"} else cell


def amended_rows(name: Text, table: Entries, change: Entries) -> Items:
    count, clause = len(table.get("keys", ())), change["clause"]
    rows: dict[str, Any] = {}
    for row in table["rows"]:
        # Two rows may share their keys if each leaves blank what the other fills.
        label = label_of(row[:count])
        rows[f"{label} {len(rows)}" if label in rows else label] = row
    touched: set[str] = set()

    def listed(key: str) -> list[Items]:
        if not isinstance(given := change.get(key, []), list):
            raise fault("wrong-type", f"{key}: expected a list", change.key(key).at)
        return [row if isinstance(row, Items) else items_at(place_of(row) or name.at, [row]) for row in given]

    def existing(keys: list[Any], given: Items, mend: str = "", part: str = "") -> str:
        if (label := label_of(keys)) not in rows:
            message = f"{name} has no row {label}{spelling_hint(label, rows)}{mend}"
            raise fault("unknown-name", message, given.at)
        if {label, label + part} & touched:
            raise fault("unknown-name", f"the row {label} of {name} is amended twice", given.at)
        touched.add(label + part)
        return label

    def cited(cell: Any, old: list[Any], row: Items) -> Any:
        if old and label_of([content_of(old[0])]) == label_of([cell]):
            return old[0]
        return (
            cell if isinstance(cell, list | dict) else entries_at(row.at, {"value": cell, "clause": clause})
        )

    def with_clauses(row: Items, old: list[Any]) -> Items:
        cells = (cited(row[index], old[index : index + 1], row) for index in range(count, len(row)))
        return items_at(row.at, [*row[:count], *cells])

    for row in listed("remove_rows"):
        del rows[existing(row[:count], row)]
    for row in listed("rows"):
        label = existing(row[:count], row, " To add a row, write it under add_rows")
        rows[label] = with_clauses(row, rows[label])
    axes, columns = columns_of(table)
    headings = [label_of(column) for column in columns]
    for cell in listed("change_cells"):
        if len(cell) != count + len(axes) + 1:
            form = ", ".join([*table.get("keys", ()), *axes, "the new cell"])
            raise fault("row-length", f"a cell of {name} is changed as [{form}]", cell.at)
        if (heading := label_of(cell[count:-1])) not in headings:
            message = f"{name} has no column {heading}{spelling_hint(heading, headings)}"
            raise fault("unknown-name", message, cell.at)
        label, index = existing(cell[:count], cell, part=heading), count + headings.index(heading)
        old = rows[label]
        rows[label] = items_at(old.at, [*old[:index], cited(cell[-1], [], cell), *old[index + 1 :]])
    ordered = list(rows.values())
    for row in listed("add_rows"):
        if (label := label_of(row[:count])) in rows:
            message = f"{name} has a row {label} already; to change it, write it under rows"
            raise fault("duplicate-name", message, row.at)
        rows[label] = with_clauses(row, [])
        ordered.insert(_place_for(row[: max(count - 1, 0)], ordered), rows[label])
    return items_at(change.at, ordered)


def _place_for(keys: list[Any], rows: list[Any]) -> int:
    """After the last row that shares the most leading keys, so that the table still reads in order."""
    for depth in range(len(keys), 0, -1):
        if alike := [
            index for index, row in enumerate(rows) if label_of(row[:depth]) == label_of(keys[:depth])
        ]:
            return alike[-1] + 1
    return len(rows)


def label_of(keys: list[Any]) -> str:
    """Keys as one text, in which 3 and 3.0 are the same."""

    def shown(key: Any) -> str:
        if isinstance(key, list):
            return label_of(key)
        return f"{float(key):.15g}" if isinstance(key, Number) else text_of(plain(key))

    return f"[{', '.join(map(shown, keys))}]"
