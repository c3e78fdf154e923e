"""Every field that a tunnel may still be asked for, so that the user is asked only once."""

from collections.abc import Iterable
from dataclasses import replace

from ruleengine.evaluate.calculation import Calculation
from ruleengine.evaluate.frames import Frame
from ruleengine.evaluate.gaps import Gap, Value, gap_among
from ruleengine.evaluate.interpreter import Interpreter
from ruleengine.model.operations import Member, Steps
from ruleengine.model.program import Key


class _EveryBranch(Interpreter):
    """Follows both sides of each choice that is still open, and runs no solver."""

    def undecided(self, condition: Gap, branches: Iterable[Value]) -> Gap:
        if not (condition.missing or condition.pending):
            return condition
        needs = (gap_among(branches) or Gap()).missing
        return replace(condition, missing=condition.missing | needs)

    def members(self, dimension: str, frame: Frame) -> Iterable[Member] | Gap:
        members = super().members(dimension, frame)
        if not isinstance(members, Gap) or not (members.missing or members.pending):
            return members
        count = self.resolver.count_of(dimension)
        if count.name in self.program.fields and self.program.fields[count.name].type == "list":
            return members
        self.unknown_counts |= members.missing
        cases = self.program.definitions[count.name].cases
        # A sequence's second step has another formula than its first.
        return (1, 2) if cases and isinstance(cases[0].body.op, Steps) else (1,)

    unknown_counts: frozenset[str] = frozenset()


def possible_needs(calculation: Calculation) -> frozenset[str]:
    ahead = Calculation(calculation.program, calculation.tunnel, calculation.adjustments)
    interpreter = ahead.interpreter = _EveryBranch(ahead)
    heading = calculation.program.heading

    def lacks(name: str) -> frozenset[str]:
        value = ahead.value_at(Key(None, name))
        return value.missing if isinstance(value, Gap) else frozenset()

    needs = frozenset[str]().union(
        *(lacks(name) for name in heading.results if name not in heading.only_when)
    )
    for name, condition in heading.only_when.items():
        # A result stays out while its condition lacks a field that nothing else asks for.
        if ahead.value_at(Key(None, condition)) != 0 and lacks(condition) <= needs:
            needs |= lacks(name)
    return needs | interpreter.unknown_counts
