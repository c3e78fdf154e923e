"""Notes on what a result rests on: stand-ins, overrides, chosen readings, defaults and doubtful input."""

from collections.abc import Iterator
from itertools import pairwise

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.evaluator import Node
from ruleengine.backends.trace.gaps import Gap
from ruleengine.common.numbers import rounded, with_unit
from ruleengine.graph.adjustments import Override
from ruleengine.language.program import DEFAULT, Definition, Program
from ruleengine.tunnel.description import Event, Note
from ruleengine.tunnel.fields import PROTECTION, SITUATION


def value_text(program: Program, definition: Definition, value: float | Gap, digits: int = 6) -> str:
    """Without the unit."""
    if isinstance(value, Gap):
        return "undefined"
    if definition.kind == "number":
        return rounded(value, digits)
    return program.word(value) if definition.kind == "choice" else ("yes" if value else "no")


def quantity_text(program: Program, definition: Definition, value: float | Gap, digits: int = 6) -> str:
    text = value_text(program, definition, value, digits)
    return text if isinstance(value, Gap) else with_unit(text, definition.unit)


def unused_fields(calculation: Calculation, used: list[Node]) -> Iterator[Note]:
    """A limit that reads a field of protection gives it no credit, but a fact that it reads is used."""
    given = dict(sorted((entry.field.key, entry.field.role) for entry in calculation.tunnel.stated.values()))
    credited = {node.entry.field.key for node in used if node.entry}
    if names := [name for name, role in given.items() if role == PROTECTION and name not in credited]:
        text = f"This result gives no credit for these fields of protection: {', '.join(names)}."
        yield Note("field-ignored", None, text)
    read = {node.entry.field.key for node in calculation.nodes.values() if node.entry}
    if names := [name for name, role in given.items() if role == SITUATION and name not in read]:
        yield Note("fact-unused", None, f"These facts play no part in this result: {', '.join(names)}.")


def remarks_on(calculation: Calculation, used: list[Node]) -> Iterator[Note]:
    program, tunnel = calculation.program, calculation.tunnel
    if used:
        for code, message, _ in program.warnings:
            yield Note(code, None, f"A warning about the rules: {message}.")
        yield from _overrides(calculation, used)
        yield from _readings(calculation, used)
        if tunnel.events and any(node.is_supplied and node.items for node in used):
            yield Note(
                "events", None, f"The user's {len(tunnel.events)} events take the place of the method's own."
            )
            if _look_cumulative(tunnel.events):
                text = (
                    "The frequencies only fall as the victims rise. If they are the F of a curve, they count"
                )
                yield Note("events-cumulative", None, f"{text} twice here: give each event's own frequency.")
        elif tunnel.events:
            yield Note(
                "events-unused", None, "This method takes no table of events, so the one given has no effect."
            )
    for node in used:
        definition = node.definition
        if definition.role == "solver" and not node.override:
            yield Note("simulated", definition.clause, definition.note)
        elif definition.role == "default" and not (node.override or node.key.variant or definition.stand_in):
            name = definition.name.removeprefix(DEFAULT)
            if (name, 0) not in tunnel.entries:  # or else only a variant took it
                shown = quantity_text(program, definition, node.value)
                text = f"{name} is not given, and is taken as {shown}. {definition.note}"
                yield Note("default", definition.clause, text.strip())
    yield from (entry.remark for entry in tunnel.entries.values() if entry.remark)
    yield from tunnel.remarks


def _look_cumulative(events: tuple[Event, ...]) -> bool:
    rising = sorted(events, key=lambda event: event.victims)
    always_fall = all(first.frequency > second.frequency for first, second in pairwise(rising))
    return always_fall and len(events) >= 10 and len({event.scenario for event in events}) == 1


def _overrides(calculation: Calculation, used: list[Node]) -> Iterator[Note]:
    applied = {node.override.text for node in used if node.override}
    told = set()
    for override in (override for group in calculation.adjustments.overrides.values() for override in group):
        definition = override.address.definition
        if override.text in told:
            continue
        told.add(override.text)
        if override.text in applied:
            shown = quantity_text(calculation.program, definition, override.value, 10)
            text = f"{override.text} is overridden with {shown}{_scope(calculation.program, override)}"
            yield Note("override", definition.clause, f"{text}: {override.reason}")
        else:
            text = f"The override of {override.text} has no effect: this result does not use that value."
            yield Note("override-unused", definition.clause, text)


def _scope(program: Program, override: Override) -> str:
    references = {name for name, variant in program.variants.items() if variant.is_reference}
    if override.address.variant or override.address.definition.name not in program.yardstick.computed:
        return ""
    if None not in override.variants:
        return " in the reference alone"
    return " in this tunnel and its reference" if references & override.variants else " in this tunnel alone"


def _readings(calculation: Calculation, used: list[Node]) -> Iterator[Note]:
    names = {node.key.name for node in used}
    for name, choice in calculation.adjustments.readings.items():
        reading = calculation.program.readings[name]
        if choice != reading.default and name in names:
            text = f"{name} is read as '{choice}', not '{reading.default}': {reading.choices[choice]}."
            yield Note("reading", reading.clause, text)
