"""Notes on what a result rests on: stand-ins, overrides, chosen readings, defaults and doubtful input."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.messages import Message, amount, joined, named, rule_text, say
from ruleengine.common.numbers import rounded
from ruleengine.graph.adjustments import Override
from ruleengine.language.program import DEFAULT, Definition, Program
from ruleengine.tunnel.description import Event, HazardRun, Note
from ruleengine.tunnel.fields import PROTECTION, SITUATION


def value_text(program: Program, definition: Definition, value: float | Gap, digits: int = 6) -> str:
    """Without the unit."""
    if isinstance(value, Gap):
        return "undefined"
    if definition.kind == "number":
        return rounded(value, digits)
    return program.word(value) if definition.kind == "choice" else ("yes" if value else "no")


def fields_named(program: Program, keys: Iterable[str]) -> Message:
    titles = {field.key: field.title for field in program.fields.values()}
    return joined(named(key, titles[key]) if key in titles else key for key in keys)


def override_named(override: Override) -> Message:
    return named(override.text, override.address.definition.title)


def quantity_of(program: Program, definition: Definition, value: float | Gap, digits: int = 6) -> Message:
    text = value_text(program, definition, value, digits)
    return amount(text, "" if isinstance(value, Gap) else definition.unit)


def unused_fields(calculation: Calculation, used: list[Node]) -> Iterator[Note]:
    """A limit that reads a field of protection gives it no credit, but a fact that it reads is used."""
    given = dict(
        sorted({entry.field.key: entry.field for entry in calculation.tunnel.stated.values()}.items())
    )

    def left_out(role: str, nodes: Iterable[Node]) -> Message:
        read = {node.entry.field.key for node in nodes if node.entry}
        return joined(
            named(key, field.title) for key, field in given.items() if field.role == role and key not in read
        )

    if names := left_out(PROTECTION, used):
        text = say("This result gives no credit for these fields of protection: {names}.", names=names)
        yield Note("field-ignored", None, text)
    if names := left_out(SITUATION, calculation.nodes.values()):
        yield Note("fact-unused", None, say("These facts play no part in this result: {names}.", names=names))


def remarks_on(calculation: Calculation, used: list[Node]) -> Iterator[Note]:
    program, tunnel = calculation.program, calculation.tunnel
    if used:
        for code, message, _ in program.warnings:
            yield Note(code, None, say("A warning about the rules: {warning}.", warning=rule_text(message)))
        yield from _overrides(calculation, used)
        yield from _readings(calculation, used)
        yield from _events(tunnel.events, used)
        yield from _hazards(tunnel.hazards, used)
    for node in used:
        definition = node.definition
        if definition.role == "solver" and not node.override:
            yield Note("simulated", definition.clause, definition.note)
        elif definition.role == "default" and not (node.override or node.key.variant or definition.stand_in):
            name = definition.name.removeprefix(DEFAULT)
            if (name, 0) not in tunnel.entries:  # or else only a variant took it
                text = say(
                    "{field} is not given, and is taken as {value}.",
                    field=named(name, program.fields[name].title),
                    value=quantity_of(program, definition, node.value),
                )
                yield Note("default", definition.clause, joined([text, rule_text(definition.note)], " "))
    # In an order that a saved result keeps, so that its report can be written again.
    yield from (
        note for _, note in sorted((slot, e.remark) for slot, e in tunnel.entries.items() if e.remark)
    )
    yield from tunnel.remarks


def _events(events: tuple[Event, ...], used: list[Node]) -> Iterator[Note]:
    if events and any(node.is_supplied and node.items for node in used):
        text = say("The user's {count} events take the place of the method's own.", count=len(events))
        yield Note("events", None, text)
        if _look_cumulative(events):
            text = say(
                "The frequencies only fall as the victims rise. If they are the F of a curve, they count "
                "twice here: give each event's own frequency."
            )
            yield Note("events-cumulative", None, text)
    elif events:
        text = say("This method takes no table of events, so the one given has no effect.")
        yield Note("events-unused", None, text)


def _hazards(runs: tuple[HazardRun, ...], used: list[Node]) -> Iterator[Note]:
    for run in runs:
        taking = {(node.key.variant, node.key.members) for node in used if node.hazards is run}
        if not taking:
            text = say(
                "No simulated fire of this result takes the fields for '{fires}', so they have no effect.",
                fires=run.fires or "*",
            )
        elif run.fires:
            text = say(
                "The user's fields replace our smoke model in the fires of '{fires}' ({count} in all).",
                count=len(taking),
                fires=run.fires,
            )
        else:
            text = say(
                "The user's fields name no fire, so they replace our smoke model in all {count} simulated "
                "fires of this tunnel, whatever their size. The reference tunnel keeps our model.",
                count=len(taking),
            )
        yield Note("hazards" if taking else "hazards-unused", None, text)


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
        name = override_named(override)
        if override.text in applied:
            text = say(
                "{name} is overridden with {value}",
                name=name,
                value=quantity_of(calculation.program, definition, override.value, 10),
            )
            text = joined([text, _scope(calculation.program, override)], " ")
            yield Note("override", definition.clause, joined([text, override.reason], ": "))
        else:
            text = say(
                "The override of {name} has no effect: this result does not use that value.", name=name
            )
            yield Note("override-unused", definition.clause, text)


def _scope(program: Program, override: Override) -> str:
    references = {name for name, variant in program.variants.items() if variant.is_reference}
    if override.address.variant or override.address.definition.name not in program.yardstick.computed:
        return ""
    if None not in override.variants:
        return say("in the reference alone")
    return (
        say("in this tunnel and its reference")
        if references & override.variants
        else say("in this tunnel alone")
    )


def _readings(calculation: Calculation, used: list[Node]) -> Iterator[Note]:
    names = {node.key.name for node in used}
    for name, choice in calculation.adjustments.readings.items():
        reading = calculation.program.readings[name]
        if choice != reading.default and name in names:
            text = say(
                "For {reading}, the user chose {choice} in place of the default, {default}.",
                reading=named(name, reading.title),
                choice=named(choice, reading.choices[choice]),
                default=named(reading.default, reading.choices[reading.default]),
            )
            plain = f"{name} is read as '{choice}', not '{reading.default}': {reading.choices[choice]}."
            yield Note("reading", reading.clause, text.in_terminal(plain))
