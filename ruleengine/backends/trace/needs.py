"""Every field that a tunnel may still be asked for, so that the user is asked only once."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.evaluator import Evaluator
from ruleengine.backends.trace.gaps import Gap, gap_among
from ruleengine.backends.trace.nodes import Node
from ruleengine.graph.terms import Switch, Term
from ruleengine.language.program import Key


class _EveryBranch(Evaluator):
    """Follows every side of each choice that a missing field or a solver run leaves open."""

    def undecided(self, condition: Gap, branches: Iterable[Term], node: Node) -> Gap:
        if not (condition.missing or condition.pending):
            return condition
        needs = (gap_among(self.walk(branch, node) for branch in branches) or Gap()).missing
        return replace(condition, missing=condition.missing | needs)

    def switch(self, term: Switch, node: Node) -> Any:
        count = self.walk(term.count, node)
        if isinstance(count, Gap):
            # A sequence's second step has another formula than its first.
            return self.undecided(count, [term.case(2 if term.is_computed else 1)], node)
        return super().switch(term, node)


def possible_needs(calculation: Calculation) -> frozenset[str]:
    program, heading = calculation.program, calculation.program.heading
    ahead = _EveryBranch(program, calculation.tunnel, calculation.adjustments, calculation.simulations)

    def lacks(name: str) -> frozenset[str]:
        value = ahead.node_at(Key(None, name)).value
        return value.missing if isinstance(value, Gap) else frozenset()

    needs = frozenset[str]().union(
        *(lacks(name) for name in heading.results if name not in heading.only_when)
    )
    for name, condition in heading.only_when.items():
        # A result stays out while its condition lacks a field that nothing else asks for.
        if ahead.node_at(Key(None, condition)).value != 0 and lacks(condition) <= needs:
            needs |= lacks(name)
    return needs
