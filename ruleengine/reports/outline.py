"""What a user should know of a method before relying on it, as plain text."""

import textwrap
from collections.abc import Iterator

from ruleengine.common.messages import Message, amount, say
from ruleengine.common.numbers import rounded
from ruleengine.language.program import Program, StandIn
from ruleengine.reports.terminal import WIDTH, bullet
from ruleengine.reports.usage import Usage


def outline_text(program: Program) -> Iterator[str]:
    heading, usage = program.heading, Usage(program)
    yield f"{heading.country_name}: {heading.title} ({heading.id}@{heading.edition})"
    yield from (
        textwrap.fill(text, WIDTH) for text in (heading.source, heading.description, program.digest) if text
    )
    for title, items in (
        ("Readings", _readings(usage)),
        ("Stand-ins", _stand_ins(usage)),
        ("Limits", _limits(usage)),
    ):
        if lines := list(items):
            yield from (f"\n{title}", *lines)


def range_text(stand_in: StandIn, unit: str) -> Message:
    low, high = amount(rounded(stand_in.low)), rounded(stand_in.high)
    if stand_in.is_factor:
        return say("We judge its range to be {low} to {high} times its value.", low=low, high=amount(high))
    return say("We judge its range to be {low} to {high}.", low=low, high=amount(high, unit))


def _readings(usage: Usage) -> Iterator[str]:
    for name, reading in usage.program.readings.items():
        if usage.shows(name):
            yield bullet(f"{name}: {reading.title}. {reading.reason} [{reading.clause}]")
            for choice, meaning in reading.choices.items():
                yield bullet(
                    f"{choice}{' (default)' if choice == reading.default else ''}: {meaning}", "    "
                )


def _stand_ins(usage: Usage) -> Iterator[str]:
    for name, definition in usage.program.definitions.items():
        if (stand_in := definition.stand_in) and usage.shows(name):
            span = range_text(stand_in, definition.unit)
            text = f"{name}: {definition.title}. {stand_in.reason} {span} {stand_in.supply}"
            yield bullet(f"{text.strip()} [{definition.clause}]")


def _limits(usage: Usage) -> Iterator[str]:
    for name, check in usage.program.checks.items():
        if check.effect != "error" and usage.shows(name):
            yield bullet(f"{check.effect}: {check.text} [{usage.program.definitions[name].clause}]")
