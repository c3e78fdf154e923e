"""Pieces of spreadsheet formulas, and the ways to join them.

A choice is its word, yes or no is TRUE or FALSE, `none` is that text, and a gap is an error.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ruleengine.language.program import Kind

COMPARISON, SUM, PRODUCT, ATOM = range(4)  # how tightly a term binds
NOISE_NAME = "noise"
NO_VALUE = '"no value"'  # what a cell shows in place of an error
_RANKS = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT}
_MOST_ARGUMENTS = 30


class Use(NamedTuple):
    name: str
    conditions: tuple[str, ...] = ()  # under which the formula comes to that name


@dataclass(frozen=True)
class Expression:
    text: str
    kind: Kind = "number"
    rank: int = ATOM
    uses: frozenset[Use] = frozenset()
    constant: float | None = None  # where no cell can change it
    may_fail: bool = False
    may_be_none: bool = False
    is_typed_in: bool = False  # and so free of rounding noise
    opposite: "Expression | None" = field(default=None, compare=False)  # of a NOT, so that two cancel

    def within(self, rank: int) -> str:
        return self.text if self.rank >= rank else f"({self.text})"


Shorten = Callable[[Expression], Expression]  # moves a long term to a cell of its own

GAP = Expression("NA()", may_fail=True)
NONE = Expression('"none"', constant=math.inf, may_be_none=True)
YES, NO = Expression("TRUE", "yes-no", constant=1.0), Expression("FALSE", "yes-no", constant=0.0)


def number(value: float) -> Expression:
    if not math.isfinite(value):
        return NONE if value > 0 else GAP
    text = repr(value + 0.0).removesuffix(".0").upper()
    return Expression(text, rank=SUM if value < 0 else ATOM, constant=value, is_typed_in=True)


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def built(text: str, parts: Sequence[Expression], kind: Kind = "number", rank: int = ATOM) -> Expression:
    """A formula that evaluates all its parts, and so fails if one does."""
    if GAP in parts:
        return GAP
    uses = frozenset().union(*(part.uses for part in parts))
    return Expression(text, kind, rank, uses, may_fail=any(part.may_fail for part in parts))


def called(function: str, *parts: Expression, kind: Kind = "number") -> Expression:
    return built(f"{function}({','.join(part.text for part in parts)})", parts, kind)


def gathered(
    function: str, parts: Sequence[Expression], shorten: Shorten, kind: Kind = "number"
) -> Expression:
    """SUM, MIN, MAX, AND or OR, in groups where one formula could not hold all the parts."""
    while len(parts) > _MOST_ARGUMENTS:
        groups = [parts[start : start + _MOST_ARGUMENTS] for start in range(0, len(parts), _MOST_ARGUMENTS)]
        parts = [shorten(called(function, *group, kind=kind)) for group in groups]
    return parts[0] if len(parts) == 1 else called(function, *parts, kind=kind)


def failing(term: Expression) -> Expression:
    return replace(term, may_fail=True)


def joined(left: Expression, sign: str, right: Expression) -> Expression:
    rank = _RANKS[sign]
    term = built(f"{left.within(rank)}{sign}{right.within(rank + 1)}", (left, right), rank=rank)
    return failing(term) if sign == "/" and not right.constant else term


def related(left: Expression, sign: str, right: Expression) -> Expression:
    return built(f"{left.within(SUM)}{sign}{right.within(SUM)}", (left, right), "yes-no", COMPARISON)


def compared(left: Expression, sign: str, right: Expression) -> Expression:
    """Two finite numbers, which count as equal if only rounding noise parts them."""
    if 0 in (left.constant, right.constant) or (left.is_typed_in and right.is_typed_in):
        return related(left, sign, right)
    size = called("ABS", right) if right.constant is None else number(abs(right.constant))
    margin = joined(Expression(NOISE_NAME), "*", size)
    if sign in ("=", "<>"):
        return related(called("ABS", joined(left, "-", right)), "<=" if sign == "=" else ">", margin)
    return related(left, sign, joined(right, "-" if sign in ("<", ">=") else "+", margin))


def negated(term: Expression) -> Expression:
    if term.constant is not None:
        return NO if term.constant else YES
    if term.opposite:
        return replace(term.opposite, uses=term.uses, may_fail=term.may_fail)
    return GAP if term == GAP else replace(called("NOT", term, kind="yes-no"), opposite=term)


def is_none(term: Expression) -> Expression:
    if term.constant is not None or not term.may_be_none:
        return YES if term.constant == math.inf else NO
    return related(term, "=", NONE)


def finite(term: Expression) -> Expression:
    """The term, where it is known not to be `none`."""
    return replace(term, may_be_none=False)


def only_if(condition: str, term: Expression) -> Expression:
    return replace(term, uses=frozenset(Use(use.name, (condition, *use.conditions)) for use in term.uses))


def chosen(condition: Expression, then: Expression, otherwise: Expression) -> Expression:
    if condition == GAP or then == otherwise == GAP:
        return GAP
    if condition.constant is not None:
        return then if condition.constant else otherwise
    sides = only_if(condition.text, then), only_if(f"NOT({condition.text})", otherwise)
    return Expression(
        f"IF({condition.text},{then.text},{otherwise.text})",
        otherwise.kind if then == GAP else then.kind,
        uses=condition.uses | sides[0].uses | sides[1].uses,
        may_fail=condition.may_fail or then.may_fail or otherwise.may_fail,
        may_be_none=then.may_be_none or otherwise.may_be_none,
    )


def first_of(
    cases: Sequence[tuple[Expression, Expression]], otherwise: Expression, shorten: Shorten
) -> Expression:
    for condition, then in reversed(cases):
        otherwise = chosen(condition, shorten(then), shorten(otherwise))
    return otherwise


def or_else(term: Expression, fallback: Expression) -> Expression:
    if term == GAP:
        return fallback
    if not term.may_fail:
        return term
    return replace(called("IFERROR", term, fallback, kind=term.kind), may_fail=False)


def known(term: Expression) -> Expression:
    if term == GAP or term.constant is not None:
        return NO if term == GAP else YES
    return replace(negated(called("ISERROR", term)), may_fail=False)


def after(result: Expression, dropped: Iterable[Expression]) -> Expression:
    """A result that does not depend on some operands, but has a gap if they have."""
    for term in dropped:
        if term.may_fail:
            result = chosen(known(term), result, GAP)
    return result


def logical(stops_at: bool, parts: Sequence[Expression], shorten: Shorten) -> Expression:
    """A spreadsheet's AND fails with any operand, but the rules' is no as soon as one operand is no."""
    function, decisive, neutral = ("OR", YES, NO) if stops_at else ("AND", NO, YES)
    if any(part.constant == decisive.constant for part in parts):
        return decisive
    parts = [part for part in parts if part.constant is None]
    if len(parts) < 2:
        return parts[0] if parts else neutral
    reached = [parts[0]]
    for count, part in enumerate(parts[1:], start=1):
        earlier = [or_else(each, neutral) for each in parts[:count]]
        goes_on = shorten(gathered(function, earlier, shorten, "yes-no"))
        guarded = only_if((negated(goes_on) if stops_at else goes_on).text, part)
        reached.append(part if part == GAP else replace(guarded, uses=guarded.uses | goes_on.uses))
    strict = gathered(function, reached, shorten, "yes-no")
    if not strict.may_fail:
        return strict
    tolerant = [or_else(part, neutral) for part in reached if part != GAP]
    if not tolerant:
        return GAP
    lenient = gathered(function, tolerant, shorten, "yes-no")
    return chosen(lenient, YES, strict) if stops_at else chosen(lenient, strict, NO)
