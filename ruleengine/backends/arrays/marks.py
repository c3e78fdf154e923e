"""Gaps and uses on arrays: each is a mark, with a flag for the rows that bear it."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from ruleengine.backends.arrays.arithmetic import RangedArithmetic
from ruleengine.backends.arrays.steps import Flag, Number
from ruleengine.graph.terms import MISSING, UNDEFINED

# The rows that are left to the trace. It is a gap where they have no number, and a use where they have one.
UNDECIDED = "undecided"
DETAIL = "detail"  # a use: a gap in a branch of an open choice, which bears on the list of missing fields
_MANY_MARKS = 8


class Mark(NamedTuple):
    kind: str
    source: Hashable
    flag: Flag


Marks = frozenset[Mark]
NONE: Marks = frozenset()


class Marked(NamedTuple):
    """A row with a gap holds any number in the value's range."""

    value: Number
    gaps: Marks = NONE
    uses: Marks = NONE


def gap(kind: str, source: Hashable = None) -> Marked:
    return Marked(0.0, frozenset({Mark(kind, source, True)}))


class Marker(RangedArithmetic):
    def __init__(self) -> None:
        super().__init__()
        self._has_value: dict[Marks, Flag] = {NONE: True}
        self._unions: dict[tuple[Marks, Marks], Marks] = {}

    def has_value(self, marked: Marked) -> Flag:
        if marked.gaps not in self._has_value:
            self._has_value[marked.gaps] = self.not_(self.or_(*(mark.flag for mark in marked.gaps)))
        return self._has_value[marked.gaps]

    def bears(self, marks: Marks, *kinds: str) -> Flag:
        return self.or_(*(mark.flag for mark in marks if mark.kind in kinds))

    def by_source(self, marks: Iterable[Mark]) -> list[Mark]:
        """One mark for each kind and source."""
        flags: dict[tuple[str, Hashable], list[Flag]] = {}
        for kind, source, flag in marks:
            flags.setdefault((kind, source), []).append(flag)
        return [Mark(*what, self.or_(*each)) for what, each in flags.items()]

    def only(self, rows: Flag, marks: Iterable[Mark]) -> Marks:
        if isinstance(rows, bool):
            return frozenset(marks) if rows else NONE
        narrowed = (Mark(kind, source, self.and_(rows, flag)) for kind, source, flag in self.by_source(marks))
        return frozenset(mark for mark in narrowed if mark.flag is not False)

    def joined(self, value: Number, parts: Iterable[Marked]) -> Marked:
        """Many marks are merged. Otherwise each step of a sequence would test those of all before it."""
        gaps = uses = NONE
        for part in parts:
            gaps, uses = self._united(gaps, part.gaps), self._united(uses, part.uses)
        return Marked(value, gaps, uses)

    def _united(self, some: Marks, others: Marks) -> Marks:
        if not (some and others):
            return some or others
        if (some, others) not in self._unions:  # The sums over 1, 2, 3 ... members start alike.
            marks = some | others
            is_many = len(marks) > _MANY_MARKS
            self._unions[some, others] = frozenset(self.by_source(marks)) if is_many else marks
        return self._unions[some, others]

    def with_gap(self, marked: Marked, kind: str, source: Hashable, flag: Flag) -> Marked:
        """A gap arises only where there was none."""
        if flag is False:
            return marked
        return marked._replace(
            gaps=marked.gaps | self.only(self.has_value(marked), [Mark(kind, source, flag)])
        )

    def with_doubt(self, marked: Marked, flag: Flag) -> Marked:
        """As a gap, this would complicate every later test of whether the value has a number."""
        if flag is False:
            return marked
        return marked._replace(
            uses=marked.uses | self.only(self.has_value(marked), [Mark(UNDECIDED, None, flag)])
        )

    def with_failures(self, marked: Marked, name: str) -> Marked:
        """Takes over those of the arithmetic since the last call."""
        while self.failures:
            cause, flag = self.failures.pop(0)
            marked = self.with_gap(marked, UNDEFINED, name and (name, cause), flag)
        return marked

    def among(self, value: Number, decider: Marked, branches: Sequence[tuple[Flag, Marked]]) -> Marked:
        """Each row in which the decider has a value takes at least one of the branches."""
        if len(branches) == 1 and not decider.gaps:
            return self.joined(value, (decider, branches[0][1]))

        def gathered(each: list[Marks]) -> Marks:
            common = frozenset.intersection(*each) if each else NONE
            own = (self.only(rows, marks - common) for (rows, _), marks in zip(branches, each, strict=True))
            return self.only(self.has_value(decider), common.union(*own))

        return Marked(
            value,
            decider.gaps | gathered([branch.gaps for _, branch in branches]),
            decider.uses | gathered([branch.uses for _, branch in branches]),
        )

    def logic(self, stops_at: float, operands: Iterable[Marked]) -> Marked:
        """What has a gap counts only if nothing later stops the evaluation."""
        goes_on: Flag = True
        gaps = uses = late_gaps = late_uses = NONE
        for operand in operands:
            has_value, is_yes = self.has_value(operand), self.is_yes(operand.value)
            gaps |= self.only(goes_on, undecided_in(operand.gaps))
            uses |= self.only(goes_on, undecided_in(operand.uses))
            uses |= self.only(self.and_(goes_on, has_value), operand.uses)
            late_gaps, late_uses = late_gaps | operand.gaps, late_uses | operand.uses
            stops = self.and_(has_value, is_yes if stops_at else self.not_(is_yes))
            if (goes_on := self.and_(goes_on, self.not_(stops))) is False:
                break
        return Marked(
            self.number(self.not_(goes_on) if stops_at else goes_on),
            gaps | self.only(goes_on, late_gaps),
            uses | (self.only(goes_on, late_uses) if late_gaps else NONE),
        )

    def with_details(self, marked: Marked, decider: Marked, branches: Iterable[Marked]) -> Marked:
        """Tells apart the rows for which the trace could name other fields."""
        if (lacks_field := self.bears(decider.gaps, MISSING)) is False:
            return marked
        gaps, uses = marked.gaps, marked.uses
        for branch in branches:
            site = object()
            details = [Mark(DETAIL, (site, kind, source), flag) for kind, source, flag in branch.gaps]
            gaps |= self.only(lacks_field, undecided_in(branch.gaps))
            uses |= self.only(
                lacks_field, [*details, *(mark for mark in branch.uses if mark.kind in (DETAIL, UNDECIDED))]
            )
        return Marked(marked.value, gaps, uses)


def undecided_in(marks: Marks) -> Marks:
    return frozenset(mark for mark in marks if mark.kind == UNDECIDED) if marks else NONE
