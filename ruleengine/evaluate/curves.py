"""F-N curves: F is the yearly frequency of events with N or more victims."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from ruleengine.evaluate.frames import Frame
from ruleengine.evaluate.gaps import UNDEFINED, Gap, Value, gap_among, merged
from ruleengine.model.numbers import is_close
from ruleengine.model.operations import EventsSupplied, Gather, OnCurve
from ruleengine.model.program import Key
from ruleengine.model.tunnel import Event, Note

if TYPE_CHECKING:
    from ruleengine.evaluate.calculation import Calculation, Node
    from ruleengine.evaluate.interpreter import Interpreter

# "E4", "4", "Scenario 4" and "E04 Pool fire" all name the fourth. "Fire 4 MW" and "E4.5" do not.
_NUMBERED = re.compile(r"(?:(?:e?scen\w*?|[a-z]{1,2})\.?[ _-]*)?(?:[a-z])?0*(\d+)(?![\d.,]*\d| ?[km]?w\b)")


def steps_of(events: Iterable[Event]) -> list[list[float]]:
    """Pairs of N and F, with N rising. F holds from just above the N before it, up to its own."""
    steps: list[list[float]] = []
    frequency = 0.0
    for event in sorted(events, key=lambda event: -event.victims):
        if event.victims > 0 and event.frequency > 0:
            frequency += event.frequency
            if steps and is_close(steps[-1][0], event.victims):
                steps[-1][1] = frequency
            else:
                steps.append([event.victims, frequency])
    return steps[::-1]


def _supplied(interpreter: "Interpreter", op: Gather | EventsSupplied, frame: Frame) -> tuple[Event, ...]:
    return interpreter.calculation.tunnel.events if op.takes_events and not frame.variant else ()


def are_supplied(interpreter: "Interpreter", op: EventsSupplied, frame: Frame) -> Value:
    return float(bool(_supplied(interpreter, op, frame)))


def gather(interpreter: "Interpreter", op: Gather, frame: Frame) -> Value:
    supplied = _supplied(interpreter, op, frame)
    events, gaps = list(supplied), []
    if supplied:
        frame.record.uses.clear()  # the curve's readings concern the model's events
    for place in () if supplied else interpreter.spread(op.dimensions, frame):
        frequency = place if isinstance(place, Gap) else interpreter.value(op.frequency, place)
        if frequency == 0:
            continue  # an event that never happens needs no simulation
        victims = place if isinstance(place, Gap) else interpreter.value(op.victims, place)
        if isinstance(frequency, Gap) or isinstance(victims, Gap) or isinstance(place, Gap):
            gaps += [gap for gap in (frequency, victims) if isinstance(gap, Gap)]
        else:
            member = str(place.members.get(op.by, ""))
            titles = interpreter.program.dimensions[op.by].members if op.by else {}
            events.append(Event(frequency, victims, titles.get(member, member)))
    if gaps:
        return merged(gaps)
    if not all(math.isfinite(event.frequency * event.victims) for event in events):
        return frame.cause(UNDEFINED, "undefined, because an event has no finite value.")
    frame.record.events, frame.record.listed = events, steps_of(events)
    return float(len(frame.record.listed))


def measure(interpreter: "Interpreter", op: OnCurve, frame: Frame) -> Value:
    values: list[Any] = [interpreter.value(operand, frame) for operand in (op.curve, *op.line)]
    if gap := gap_among(values):
        return gap
    curve = interpreter.calculation.nodes[
        interpreter.resolver.key(op.curve.name, frame.variant, frame.members)
    ]
    if not op.line:
        return math.fsum(event.frequency * event.victims for event in curve.record.events)
    _, coefficient, exponent, least, greatest = values
    # Along a step the line only falls, so the curve comes closest at the step's last N within the range.
    judged = [
        (min(victims, greatest), frequency)
        for victims, frequency in curve.record.listed
        if victims > least or is_close(victims, least)
    ]
    try:
        return float(
            max((frequency * victims**exponent / coefficient for victims, frequency in judged), default=0)
        )
    except ArithmeticError:
        return frame.cause(UNDEFINED, "undefined, because the line has no finite value.")


def coverage_notes(calculation: "Calculation", used: list["Node"]) -> Iterator[Note]:
    """What a table of events must cover and does not. A table that names nothing cannot be checked."""
    program, labels = calculation.program, {_label(event.scenario) for event in calculation.tunnel.events}
    for node in used if labels - {""} else ():
        demand = program.definitions.get(f"{node.key.name}.must_cover")
        if demand and node.is_supplied:
            [by] = demand.dimensions
            absent = [
                member
                for member, title in program.dimensions[by].members.items()
                if labels.isdisjoint({_label(member), _label(title)})
            ]
            answers = calculation.settle([Key(None, demand.name, (member,)) for member in absent])
            if due := [member for member, answer in zip(absent, answers, strict=True) if answer.value != 0]:
                text = (
                    f"The table of events has no row for {', '.join(due)}, which the method requires, so the"
                    " risk may be too low. Add the events under those names. Give a frequency of 0 to one"
                    " that cannot happen."
                )
                yield Note("events-incomplete", demand.clause, text)


def _label(text: str) -> str:
    plain = text.strip().casefold()
    numbered = _NUMBERED.match(plain)
    return numbered[1] if numbered else plain
