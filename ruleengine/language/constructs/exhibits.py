"""Exhibits: what a method adds to its report. They play no part in the result."""

from typing import Any

from ruleengine.common.document import Entries, Text
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.names import expect_name
from ruleengine.language.check.syntax import text_of
from ruleengine.language.program import DiagramLine, Exhibit


def add_exhibit(checker: Checker, name: Text, spec: Entries) -> Exhibit:
    book, title, clause = checker.book, text_of(spec["title"]), text_of(spec["clause"])
    values = book.names_in("fields", "values", "tables", "criteria")
    numbers = [field.name for field in checker.names.fields.values() if field.type == "number"]
    shown = [expect_name(own, values, "a value, a table or a field") for own in spec.get("values", ())]
    nudges = {
        expect_name(field, numbers, "a field that holds a number"): float(percent)
        for field, percent in spec.get("nudge", {}).items()
    }
    beside = expect_name(spec["beside"], book.section("variants"), "a variant") if "beside" in spec else None
    panels = checker.dimensions_of(spec.get("panels", ()))

    def part(label: str, formula: Any, unit: str | None) -> str:
        if formula is None:
            return ""
        described = {"title": title, "clause": clause, "unit": unit or ""}
        kind = "yes-no" if unit is None else "number"
        outline = checker.outline(f"{name}.{label}", "exhibit", described, name.at, kind=kind)
        draft = checker.add_formula(outline, name.at, formula)
        draft.may_range_over = frozenset(panels) if label == "when" else None
        return outline.name

    lines = [
        DiagramLine(
            text_of(line["title"]),
            "".join(checker.dimensions_of([line["along"]] if "along" in line else ())),
            part(f"{label}.when", line.get("when"), None),
            tuple(
                (
                    part(f"{label}.x{position}", x, spec["x"]["unit"]),
                    part(f"{label}.y{position}", y, spec["y"]["unit"]),
                )
                for position, (x, y) in enumerate(line["points"], 1)
            ),
        )
        for label, line in spec.get("lines", {}).items()
    ]
    axes = [spec[axis] for axis in "xy" if axis in spec]
    return Exhibit(
        title=title,
        clause=clause,
        note=text_of(spec.get("note", "")),
        beside=beside,
        values=tuple(shown),
        nudges=nudges,
        panels=panels,
        when=part("when", spec.get("when"), None),
        axes=tuple(", ".join(filter(None, (text_of(axis["title"]), str(axis["unit"])))) for axis in axes),
        lines=tuple(lines),
    )
