"""A formula as its author wrote it, with the numbers put in."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.nodes import Node
from ruleengine.backends.trace.remarks import quantity_of
from ruleengine.graph.lowering import Place
from ruleengine.language.operations import CurrentMember, Exact, FieldRef, InVariant, Previous, Ref
from ruleengine.language.program import Blank, Key, Pieces, Repeat

DIGITS = 7

_JOINS = {"sum": " + ", "mean": " + ", "any": " or ", "all": " and ", "min": ", ", "max": ", ", "same": ", "}
_OF_NOTHING = {"sum": "0", "any": "no", "all": "yes"}


class Span(NamedTuple):
    text: str
    key: Key | None = None  # of the node whose number this is


def substituted(calculation: Calculation, node: Node, pieces: Pieces) -> list[Span]:
    """A name in a branch that was not taken stays a name."""
    writer = _NumberWriter(
        calculation, node, digits_needed(calculation, node) if _subtracts(pieces) else DIGITS
    )
    spans = list(writer.spans(pieces, node.place))
    is_wrapped = (
        len(pieces) == 1 and isinstance(pieces[0], Repeat) and pieces[0].reducer == "sum" and len(spans) > 1
    )
    return spans[1:-1] if is_wrapped else spans


def _subtracts(pieces: Pieces) -> bool:
    return any("-" in piece for piece in pieces if isinstance(piece, str))


def digits_needed(calculation: Calculation, node: Node) -> int:
    """More where a difference cancels the leading ones, so that the line still gives its result."""
    if isinstance(node.value, Gap) or not node.value:
        return DIGITS
    alike = [calculation.nodes[key] for key in node.uses]
    sizes = [
        abs(used.value / node.value)
        for used in alike
        if used.definition.kind == "number"
        and not isinstance(used.value, Gap)
        and used.definition.unit == node.definition.unit
    ]
    return DIGITS + int(min(10, math.log10(max([1, *filter(math.isfinite, sizes)]))))


def _bracketed(quantity: str, blank: Blank, stands_alone: bool) -> str:
    """A sign or a unit must not bind to the formula's own operators."""
    is_loose = (
        quantity[0] == "-" or "/" in quantity or "*" in quantity or (blank.is_tight and " " in quantity)
    )
    return f"({quantity})" if is_loose and not stands_alone else quantity


class _NumberWriter:
    def __init__(self, calculation: Calculation, node: Node, digits: int) -> None:
        self.calculation = calculation
        self.uses = set(node.uses)
        self.digits = digits

    def spans(self, pieces: Pieces, place: Place) -> Iterator[Span]:
        for piece in pieces:
            if isinstance(piece, str):
                yield Span(piece)
            elif isinstance(piece, Blank):
                yield self.number(piece, place, stands_alone=len(pieces) == 1)
            else:
                yield from self.written_out(piece, place)

    def number(self, blank: Blank, place: Place, stands_alone: bool) -> Span:
        op, variant = blank.op, place.variant
        if isinstance(op, InVariant):
            variant, op = op.variant, op.operand
        if isinstance(op, Previous):
            op = op.reference(place.members)
        if isinstance(op, Exact):
            return Span(_bracketed(blank.text, blank, stands_alone))
        if isinstance(op, CurrentMember):
            return Span(repr(place.members[op.dimension]))
        key = (
            self.calculation.resolver.target(op, variant, place.members)
            if isinstance(op, Ref | FieldRef)
            else None
        )
        if key is None or key not in self.uses:
            return Span(blank.text)
        used = self.calculation.nodes[key]
        text = str(quantity_of(self.calculation.program, used.definition, used.value, self.digits))
        if used.definition.kind == "choice":
            return Span(repr(text), key)
        return Span(_bracketed(text, blank, stands_alone), key)

    def written_out(self, repeat: Repeat, place: Place) -> Iterator[Span]:
        found = self.calculation.members(repeat.dimension, place)
        members = found or []
        if not members:
            yield Span(_OF_NOTHING.get(repeat.reducer, "undefined") if found is not None else "…")
            return
        is_call = repeat.reducer in ("min", "max", "same") and len(members) > 1
        yield Span(f"{repeat.reducer}(" if is_call else "((" if repeat.reducer == "mean" else "(")
        for position, member in enumerate(members):
            term = list(self.spans(repeat.body, place.at(repeat.dimension, member)))
            needs_brackets = any(" if " in span.text or " or " in span.text for span in term)
            yield from [Span(_JOINS[repeat.reducer])] if position else []
            yield from [Span("("), *term, Span(")")] if needs_brackets else term
        yield Span(f") / {len(members)})" if repeat.reducer == "mean" else ")")
