"""The words for each ground of a status."""

from collections.abc import Iterator

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.nodes import Node
from ruleengine.backends.trace.remarks import fields_named, override_named
from ruleengine.common.messages import about, joined, named, rule_text, say
from ruleengine.common.problems import Problem
from ruleengine.graph.addresses import node_id
from ruleengine.graph.lowering import Place
from ruleengine.graph.status import Ground
from ruleengine.graph.terms import UNDEFINED
from ruleengine.language.program import Key
from ruleengine.tunnel.description import Note, slot_name
from ruleengine.tunnel.fields import TUBE


def problems_on(calculation: Calculation, ground: Ground) -> Iterator[Problem]:
    """Why a tunnel is invalid."""
    if ground.cause == "no such tube":
        count = len(calculation.members(TUBE, Place(None, {})) or ())
        for slot, entry in calculation.tunnel.stated.items():
            if str(slot[1]) == ground.name:
                message = about(
                    slot_name(slot), say("the tunnel has {count} tube(s); set tubes", count=count)
                )
                yield Problem("no-such-tube", message, entry.at)
        return
    check = calculation.nodes[Key(None, ground.name)]
    entries = [used.entry for used in calculation.behind([check]) if used.entry]
    named = [entry.at for entry in entries if entry.field.key in check.definition.title]
    yield Problem(_code(ground), rule_text(check.definition.title), next(iter(named), None))


def notes_on(calculation: Calculation, grounds: list[Ground], used: list[Node]) -> list[Note]:
    """Stand-ins come in the order in which the calculation met them."""
    met = {node.key.name: position for position, node in reversed(list(enumerate(used))) if node.is_stand_in}
    stand_ins = iter(
        sorted((each for each in grounds if each.cause == "stand-in"), key=lambda each: met[each.name])
    )
    ordered = [next(stand_ins) if ground.cause == "stand-in" else ground for ground in grounds]
    return list(dict.fromkeys(note for ground in ordered for note in _notes(calculation, ground, grounds)))


def _code(check: Ground) -> str:
    return check.name.replace("_", "-")


def _notes(calculation: Calculation, ground: Ground, every: list[Ground]) -> Iterator[Note]:
    if ground.cause == "moving override":
        yield _moving_override(calculation, ground.name)
        return
    program = calculation.program
    definition, node = program.definitions[ground.name], calculation.nodes.get(Key(None, ground.name))
    gap = node.value if node and isinstance(node.value, Gap) else Gap()
    match ground.cause:
        case "check holds":
            yield Note(_code(ground), definition.clause, definition.title)
        case "check unknown":
            limit = rule_text(definition.title)
            if lack := fields_named(program, sorted(program.fields[name].key for name in gap.missing)):
                text = say("A limit cannot be checked without {fields}: {limit}", fields=lack, limit=limit)
            else:
                name = node_id(program, Key(None, ground.name))
                text = say(
                    "A limit cannot be checked for this tunnel ({name}): {limit}", name=name, limit=limit
                )
            yield Note("limit-unchecked", definition.clause, text)
        case "no answer":
            yield from gap.causes
        case "no value":
            title = rule_text(definition.title)
            for note in gap.causes:
                text = say("{title} has no value. {cause}", title=title, cause=rule_text(note.text))
                yield note if note.text.startswith(f"{title}:") else note._replace(text=text)
            if not gap.causes:
                yield Note(UNDEFINED, definition.clause, say("{title} has no finite value.", title=title))
        case "scenario absent":
            text = say(
                "The table of events has no row for {absent}, which the method requires, so the risk may be "
                "too low. Add the events under those names. Give a frequency of 0 to one that cannot happen.",
                absent=", ".join(each.detail for each in every if each[:3] == ground[:3]),
            )
            yield Note("events-incomplete", definition.clause, text)
        case "stand-in":
            assert definition.stand_in
            opening = say(
                "Stand-in for {name}.",
                name=named(f"{definition.name} ({definition.title})", definition.title),
            )
            advice = map(rule_text, (definition.stand_in.reason, definition.stand_in.supply))
            yield Note("stand-in", definition.clause, joined([opening, *advice], " "))


def _moving_override(calculation: Calculation, text: str) -> Note:
    groups = calculation.adjustments.overrides.values()
    override = next(each for group in groups for each in group if each.text == text and each.moves)
    if override.moves == "reference":
        sentence = say(
            "Your override of {name} changes the reference that this tunnel is measured against, so the "
            "result is no longer the method's own.",
            name=override_named(override),
        )
    else:
        sentence = say(
            "Your override of {name} replaces a value of the headline, so the result is no longer the "
            "method's own.",
            name=override_named(override),
        )
    return Note(f"{override.moves}-overridden", override.address.definition.clause, sentence)
