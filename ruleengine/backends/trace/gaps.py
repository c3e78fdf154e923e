"""Why a value has no number. A gap travels like a value, so that one run finds every cause."""

from collections.abc import Hashable, Iterable
from typing import Any

from ruleengine.common.immutable import immutable
from ruleengine.common.problems import Problem
from ruleengine.graph.terms import MISSING, REFUSED
from ruleengine.tunnel.description import Note


@immutable
class Gap:
    missing: frozenset[str] = frozenset()  # fields
    causes: tuple[Note, ...] = ()  # coded REFUSED or UNDEFINED
    faults: tuple[Problem, ...] = ()
    pending: frozenset[Hashable] = frozenset()  # solver runs

    @property
    def refusals(self) -> list[Note]:
        return [cause for cause in self.causes if cause.code == REFUSED]

    @property
    def kinds(self) -> set[str]:
        return {cause.code for cause in self.causes} | ({MISSING} if self.missing else set())


Value = float | Gap


def merged(gaps: Iterable[Gap]) -> Gap:
    found = list(gaps)
    if len(found) == 1:
        return found[0]
    return Gap(
        frozenset().union(*(gap.missing for gap in found)),
        tuple(dict.fromkeys(cause for gap in found for cause in gap.causes)),
        tuple(dict.fromkeys(problem for gap in found for problem in gap.faults)),
        frozenset().union(*(gap.pending for gap in found)),
    )


def gap_among(values: Iterable[Any]) -> Gap | None:
    gaps = [value for value in values if type(value) is Gap]
    return merged(gaps) if gaps else None
