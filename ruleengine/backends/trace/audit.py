"""Finds impossible probabilities and forks when the rules load, as far as no number of a tunnel is needed."""

from collections.abc import Iterator

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap, Value
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.problems import Location, Problems
from ruleengine.graph.addresses import Address
from ruleengine.graph.adjustments import Adjustments
from ruleengine.graph.terms import UNDEFINED, Simulate
from ruleengine.language.program import Program
from ruleengine.tunnel.description import Entry, Tunnel
from ruleengine.tunnel.fields import TUBES, FieldValue

MAX_TRIALS = 300  # each calculation checks the bounds again, so nothing rests on reaching the end


class _WithoutSolvers(Calculation):
    """No solver runs while rules load, so their many parameters need not be gathered."""

    def simulate(self, term: Simulate, node: Node) -> Value:
        return node.gap(UNDEFINED, "not simulated.")


def audit(program: Program) -> None:
    """Tries each reading, and each combination of the choices that a bounded value turns out to need."""
    problems = Problems()
    bounded = [name for name, definition in program.definitions.items() if definition.bounds]
    others = [
        {name: choice}
        for name, own in program.readings.items()
        if program.downstream([name]).intersection(bounded)
        for choice in own.choices
        if choice != own.default
    ]
    trials: list[tuple[dict[str, str], dict[str, FieldValue], list[str]]] = [
        (readings, {TUBES: 1.0}, bounded) for readings in ({}, *others)
    ]
    for _ in range(MAX_TRIALS):
        if not trials:
            break
        readings, stated, names = trials.pop(0)
        for field, waiting in _waiting_for_a_choice(program, readings, stated, names, problems).items():
            choices: tuple[FieldValue, ...] = program.fields[field].choices or (True, False)
            trials += [(readings, {**stated, field: choice}, waiting) for choice in choices]
    problems.raise_any()


def _waiting_for_a_choice(
    program: Program,
    readings: dict[str, str],
    stated: dict[str, FieldValue],
    names: list[str],
    problems: Problems,
) -> dict[str, list[str]]:
    waiting: dict[str, list[str]] = {}
    for name, gap in gaps_in(program, readings, stated, names):
        problems.found.extend(gap.faults)
        fields = [program.fields.get(field) for field in gap.missing]
        if fields and all(field and field.type in ("choice", "yes-no") for field in fields):
            waiting.setdefault(min(gap.missing), []).append(name)
    return waiting


def gaps_in(
    program: Program, readings: dict[str, str], stated: dict[str, FieldValue], names: list[str]
) -> Iterator[tuple[str, Gap]]:
    """What keeps each of the names from having a value, for a tunnel with these fields."""
    entries = {(name, 0): Entry(program.fields[name], value, Location("")) for name, value in stated.items()}
    calculation = _WithoutSolvers(program, Tunnel(entries=entries), Adjustments(readings))
    for name in names:
        keys = calculation.keys_at(Address(None, program.definitions[name], {}))
        yield from ((name, node.value) for node in calculation.settle(keys) if isinstance(node.value, Gap))
