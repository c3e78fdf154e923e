"""Tables: laid out as printed, and checked to cover each axis exactly once."""

import re
from dataclasses import replace
from typing import Any

from ruleengine.common.document import Entries, Number, Text
from ruleengine.common.problems import Problems, fault
from ruleengine.language.amendments.parts import items_at
from ruleengine.language.amendments.rows import columns_of, content_of
from ruleengine.language.check.checker import Checker, needs_of
from ruleengine.language.check.names import Scope, expect_name
from ruleengine.language.check.syntax import parse_formula, text_of
from ruleengine.language.check.typed import Typed, ranges
from ruleengine.language.constructs.table_axes import AxisDraft, KeyedCell, build_levels
from ruleengine.language.operations import Cell, Constant, Lookup, Op
from ruleengine.language.program import Case, Definition, Formula, Pieces, TableLayout
from ruleengine.language.slips.doubts import with_mend
from ruleengine.language.slips.grids import grid_doubts
from ruleengine.language.slips.separators import points_in


def add_table(checker: Checker, name: Text, spec: Entries) -> None:
    outline = checker.outline(name, "table", spec, name.at)
    readings = checker.readings_of(spec)
    keys = [str(key) for key in spec.get("keys", ())]
    column_axes, columns = columns_of(spec)
    axes = _axes(name, spec, keys + column_axes)
    rows = [items_at(row.at, map(content_of, row)) for row in spec["rows"]]
    clauses = {
        (row, column): text_of(cell["clause"])
        for row, cells in enumerate(spec["rows"])
        for column, cell in enumerate(cells[len(keys) :])
        if content_of(cell) is not cell
    }
    _check_row_lengths(rows, keys, len(columns))
    checker.book.doubts.found += points_in((cell for row in rows for cell in row[len(keys) :]), outline.unit)
    for index, axis in enumerate(axes):
        listed = (
            [row[index] for row in rows]
            if axis.name in keys
            else [each[index - len(keys)] for each in columns]
        )
        axis.written_keys = listed
        if axis.name in keys and axis.match in ("linear", "nearest") and name not in checker.book.thinned:
            checker.book.doubts.found += grid_doubts(rows, len(keys), index)
        checker.book.doubts.found += points_in(
            listed if axis.match != "category" else (), axis.spec.get("unit", "")
        )
    formulas = {
        (row, column): checker.parse(cell, outline, cells.at)
        for row, cells in enumerate(rows)
        for column, cell in enumerate(cells[len(keys) :])
        if not _is_blank(cell) and (outline.choices or not isinstance(cell, Number))
    }

    def finish() -> Definition:
        operands = [axis.check(checker) for axis in axes]
        results: list[Typed] = []
        entries = []
        pieces: dict[tuple[int, int], Pieces] = {}
        conversions = {}
        for row, cells in enumerate(rows):
            for column, (headings, cell) in enumerate(zip(columns, cells[len(keys) :], strict=True)):
                content: Op | None = None
                if source := formulas.get((row, column)):
                    formula, typed = checker.formula(source, Scope(), outline)
                    content, pieces[row, column] = formula.op, formula.pieces
                    conversions[row, column] = formula.conversions
                    results.append(typed)
                elif not _is_blank(cell):
                    content = Constant(float(cell))
                    results.append(Typed(content, unit=None))
                if content is not None or spec.get("blank") != "skip":
                    made = Cell(row, column, content, clauses.get((row, column), ""))
                    entries.append(KeyedCell([*cells[: len(keys)], *headings], made, cells.at))
        settled = checker.settled(outline, results, ranges(operands), name.at)
        if settled.kind != "number" and any(axis.match == "linear" for axis in axes):
            raise fault("wrong-kind", f"{name}: only numbers can be interpolated", name.at)
        if not entries:
            raise fault("table-gap", f"{name}: every cell is blank", name.at)
        root = build_levels(axes, entries, may_lack_choices="otherwise" in spec)
        lookup = Lookup(tuple(axis.finished for axis in axes), root, text_of(spec.get("otherwise", "")))
        captions = {
            axis.name: axis.name + (f" ({unit})" if (unit := axis.finished.unit) else "") for axis in axes
        }
        layout = TableLayout(
            tuple(keys),
            tuple(column_axes),
            _as_text(columns),
            _as_text(rows),
            captions,
            pieces,
            clauses,
            conversions,
        )
        return replace(settled, cases=(Case(Formula("", lookup), readings=readings),), layout=layout)

    checker.add(
        str(name), name.at, needs_of([*formulas.values(), *(axis.source for axis in axes)], Scope()), finish
    )


def _is_blank(cell: Any) -> bool:
    return cell is None or cell == "-"


def _axes(name: Text, spec: Entries, used: list[str]) -> list[AxisDraft]:
    described = spec.get("axes", {})
    if not used or len(set(used)) < len(used):
        raise fault("missing-key", f"{name}: name each axis once, under keys or columns", name.at)
    for axis in described:
        expect_name(axis, used, "among the keys or columns")
    drafts = []
    for axis in used:
        own = described.get(axis, {})
        at = described.key(axis).at if axis in described else name.at
        drafts.append(AxisDraft(axis, own, parse_formula(own.get("of", axis), at), at))
    return drafts


def _check_row_lengths(rows: Any, keys: list[str], columns: int) -> None:
    problems = Problems()
    for row in rows:
        if len(row) != len(keys) + columns:
            mend = "; a decimal comma splits a number in two" if len(row) > len(keys) + columns else ""
            expected = f"{len(keys) + columns} ({len(keys)} for the keys, {columns} for the cells)"
            message = f"this row has {len(row)} entries, not {expected}{mend}"
            mended = re.sub(r"(?<=\d),(?=\d)", ".", line := row.at.line_text.strip())
            mended = re.sub(r" *\t *", ", ", mended) if line.startswith(("-", "rows")) else line
            problems.add("row-length", with_mend(message, mended if mended != line else ""), row.at)
        elif any(isinstance(cell, list | dict) for cell in row[len(keys) :]):
            problems.add(
                "wrong-type", "a cell is a number, a formula or ~; quote a formula with brackets", row.at
            )
    problems.raise_any()


def _as_text(rows: Any) -> tuple[tuple[str, ...], ...]:
    def shown(entry: Any) -> str:
        if isinstance(entry, list):
            return ", ".join(map(text_of, entry))
        return "–" if _is_blank(entry) else text_of(entry)

    return tuple(tuple(map(shown, row)) for row in rows)
