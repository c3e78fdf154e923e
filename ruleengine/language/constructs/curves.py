"""F-N curves, and the lines that judge them."""

from typing import Any

from ruleengine.common.document import Entries, Text
from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.language.check.checker import Checker
from ruleengine.language.check.names import expect_name
from ruleengine.language.check.syntax import text_of
from ruleengine.language.operations import EventsSupplied, Gather, OnCurve, Ref
from ruleengine.language.program import NOT_NEGATIVE, Case, Criterion, Definition, Formula
from ruleengine.tunnel.fields import EVENTS

FREQUENCY_UNIT = "events/year"

# The parts of a criterion's line, each with its default and its unit.
_LINE = {"coefficient": (None, FREQUENCY_UNIT), "exponent": (None, ""), "from": ("1", ""), "to": ("none", "")}


def _add_part(checker: Checker, owner: Definition, at: Location, part: str, formula: Any, unit: str) -> str:
    outline = checker.part(owner, part, at, unit=unit, bounds=NOT_NEGATIVE)
    checker.add_formula(outline, at, formula)
    return outline.name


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
    parts = frequency, victims = (
        _add_part(checker, outline, name.at, "frequency", spec.get("frequency", "0"), FREQUENCY_UNIT),
        _add_part(checker, outline, name.at, "victims", spec.get("victims", "0"), counted),
    )

    def refuse_idle_dimension(_: Definition) -> None:
        if idle := set(over) - names.ranges_of(parts):
            message = f"{name}: neither frequency nor victims ranges over {min(idle)}"
            raise fault("bad-dimension", message, name.at)

    asks_for = None if "over" in spec else _ask_for_events(checker)
    gather = Gather(over, Ref(frequency), Ref(victims), by, spec.get("takes_events", False), asks_for)
    case = Case(Formula("F of N or more victims", gather), readings=checker.readings_of(spec))
    checker.add_operation(outline, name.at, case, parts, over).check = refuse_idle_dimension

    area = checker.part(outline, "area", name.at, unit=f"{counted}/year", role="curve")
    case = Case(Formula("sum of frequency times victims", OnCurve(Ref(outline.name))))
    checker.add_operation(area, name.at, case, parts, over)
    _add_event_parts(checker, outline, name, spec)
    names.parts[outline.name] = ["area", "supplied"]


def _add_event_parts(checker: Checker, curve: Definition, name: Text, spec: Entries) -> None:
    """Whether a table of events stands for the curve, and what that table must cover."""
    takes_events, by = spec.get("takes_events", False), str(spec.get("by", ""))
    supplied = checker.part(curve, "supplied", name.at, "comes from the user's events", kind="yes-no")
    case = Case(Formula("a table of events is given", EventsSupplied(takes_events)))
    checker.add_operation(supplied, name.at, case, [])
    if "must_cover" in spec:
        if not (takes_events and by and checker.names.dimensions[by].members):
            message = f"{name}: must_cover needs takes_events, and 'by' with named members"
            raise fault("missing-key", message, name.at)
        demand = checker.part(curve, "must_cover", name.at, "the events must cover it", kind="yes-no")
        draft = checker.add_formula(demand, name.at, spec["must_cover"])
        draft.ranges_over = draft.may_range_over = frozenset({by})


def add_criterion(checker: Checker, name: Text, spec: Entries) -> Criterion:
    curve = expect_name(spec["curve"], checker.book.section("curves"), "a curve")
    outline = checker.outline(name, "criterion", spec, name.at)
    line = [
        _add_part(checker, outline, name.at, part, spec.get(part, default), unit)
        for part, (default, unit) in _LINE.items()
    ]
    body = Formula("highest F / (coefficient / N**exponent)", OnCurve(Ref(curve), tuple(map(Ref, line))))
    checker.add_operation(outline, name.at, Case(body, readings=checker.readings_of(spec)), [curve, *line])
    return Criterion(curve, text_of(spec.get("above", "")))
