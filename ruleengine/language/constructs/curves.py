"""F-N curves, and the lines that judge them."""

import math
from dataclasses import replace
from typing import Any

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import fault, spelling_hint
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.syntax import text_of
from ruleengine.language.operations import EventsSupplied, Gather, OnCurve, Ref
from ruleengine.language.program import Bounds, Case, Criterion, Definition, Formula
from ruleengine.tunnel.fields import EVENTS

FREQUENCY_UNIT = "events/year"

_NOT_NEGATIVE = Bounds(0, math.inf, "it cannot be negative")
_LINE = {"coefficient": None, "exponent": None, "from": "1", "to": "none"}


def _add_part(checker: Checker, owner: Definition, at: Any, part: str, formula: Any, unit: str) -> Ref:
    described = {"title": f"{owner.title}: {part}", "clause": owner.clause, "unit": unit}
    outline = checker.outline(f"{owner.name}.{part}", "local", described, at, bounds=_NOT_NEGATIVE)
    checker.add_formula(outline, at, formula)
    return Ref(outline.name)


def _ranges(checker: Checker, parts: tuple[Ref, ...]) -> frozenset[str]:
    return frozenset(over for part in parts for over in checker.names.definitions[part.name].dimensions)


def _ask_for_events(checker: Checker) -> Ref:
    """A curve with no events of its own asks for the user's, as a formula asks for a field."""
    checker.names.fields[EVENTS.name] = EVENTS
    checker.names.definitions[EVENTS.name] = Definition(EVENTS.name, "input", EVENTS.title)
    return Ref(EVENTS.name)


def add_curve(checker: Checker, name: Text, spec: Entries) -> None:
    names, counted = checker.names, str(spec["victims_unit"])
    outline = checker.outline(name, "curve", spec, name.at, is_list=True)
    over, by = checker.dimensions_of(spec.get("over", [])), str(spec.get("by", ""))
    if by and by not in over:
        raise fault("bad-dimension", f"{name}: '{by}' is not among 'over'{spelling_hint(by, over)}", name.at)
    parts = (
        _add_part(checker, outline, name.at, "frequency", spec.get("frequency", "0"), FREQUENCY_UNIT),
        _add_part(checker, outline, name.at, "victims", spec.get("victims", "0"), counted),
    )
    asks_for = None if "over" in spec else _ask_for_events(checker)
    gather = Gather(over, *parts, by, spec.get("takes_events", False), asks_for)
    case = Case(Formula("F of N or more victims", gather), readings=checker.readings_of(spec))

    def finish() -> Definition:
        if idle := set(over) - _ranges(checker, parts):
            raise fault(
                "bad-dimension", f"{name}: neither frequency nor victims ranges over {min(idle)}", name.at
            )
        left = _ranges(checker, parts) - set(over)
        return replace(outline, cases=(case,), dimensions=names.in_order(left))

    checker.add(outline.name, name.at, [part.name for part in parts], finish)

    described = {"title": f"{outline.title}: area", "clause": outline.clause, "unit": f"{counted}/year"}
    area = checker.outline(f"{name}.area", "curve", described, name.at)
    body = Formula("sum of frequency times victims", OnCurve(Ref(outline.name)))
    checker.add(
        area.name,
        name.at,
        [part.name for part in parts],
        lambda: replace(area, cases=(Case(body),), dimensions=finish().dimensions),
    )
    _add_event_parts(checker, outline, name, spec)
    names.parts[outline.name] = ["area", "supplied"]


def _add_event_parts(checker: Checker, curve: Definition, name: Text, spec: Entries) -> None:
    """Whether a table of events stands for the curve, and what that table must cover."""
    takes_events, by = spec.get("takes_events", False), str(spec.get("by", ""))

    def part(suffix: str, title: str) -> Definition:
        described = {"title": f"{curve.title}: {title}", "clause": curve.clause}
        return checker.outline(f"{name}.{suffix}", "local", described, name.at, kind="yes-no")

    supplied = part("supplied", "comes from the user's events")
    body = Formula("a table of events is given", EventsSupplied(takes_events))
    checker.add(supplied.name, name.at, [], lambda: replace(supplied, cases=(Case(body),)))
    if "must_cover" in spec:
        if not (takes_events and by and checker.names.dimensions[by].members):
            message = f"{name}: must_cover needs takes_events, and 'by' with named members"
            raise fault("missing-key", message, name.at)
        draft = checker.add_formula(
            part("must_cover", "the events must cover it"), name.at, spec["must_cover"]
        )
        draft.ranges_over = draft.may_range_over = frozenset({by})


def add_criterion(checker: Checker, name: Text, spec: Entries) -> Criterion:
    curve, curves = spec["curve"], checker.book.section("curves")
    if curve not in curves:
        raise fault("unknown-name", f"'{curve}' is not a curve{spelling_hint(curve, curves)}", curve.at)
    outline = checker.outline(name, "criterion", spec, name.at)
    line = tuple(
        _add_part(
            checker,
            outline,
            name.at,
            part,
            spec.get(part, default),
            FREQUENCY_UNIT if part == "coefficient" else "",
        )
        for part, default in _LINE.items()
    )
    parts = (Ref(str(curve)), *line)
    body = Formula("highest F / (coefficient / N**exponent)", OnCurve(parts[0], line))
    case = Case(body, readings=checker.readings_of(spec))
    checker.add(
        outline.name,
        name.at,
        [part.name for part in parts],
        lambda: replace(outline, cases=(case,), dimensions=checker.names.in_order(_ranges(checker, parts))),
    )
    return Criterion(str(curve), text_of(spec.get("above", "")))
