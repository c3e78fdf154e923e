"""A node's formula as mathematics: first in symbols, and then with its numbers put in."""

import math
import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.numbers import rounded
from ruleengine.graph.lowering import Place
from ruleengine.language import operations as ops
from ruleengine.language.formulas import FormulaPrinter, expression_of, symbols_for
from ruleengine.language.primitives import PRIMITIVES
from ruleengine.language.program import Definition
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.document.model import MathNode
from ruleengine.reports.substitution import DIGITS, digits_needed

WIDEST = 56  # letters; no format breaks a line within a formula, so a wider one is set in several pieces
ALL_DIGITS = 13

# How tightly a piece binds, from the loosest.
CHOICE, LOGIC, RELATION, SUM, PRODUCT, QUANTITY, ATOM = range(7)
_BINDINGS = {"+": SUM, "−": SUM, "·": PRODUCT}
_LITERAL = re.compile(r"([-+]?[\d._]+(?:[eE][-+]?\d+)?)\s*(.*)")


class NotAFormula(Exception):
    """The value comes from a solver, a curve or a count, and only its inputs can be shown."""


class Typeset(NamedTuple):
    node: MathNode
    binding: int = ATOM

    def within(self, binding: int) -> MathNode:
        return self.node if self.binding >= binding else _fenced(self.node)


def sign(text: str) -> MathNode:
    return MathNode("sign", text)


def row(*parts: MathNode) -> MathNode:
    leaves = [leaf for part in parts for leaf in (part.children if part.kind == "row" else (part,))]
    return MathNode("row", "", tuple(leaves))


def _fenced(node: MathNode, brackets: str = "()") -> MathNode:
    if width_of(node) > WIDEST:
        return row(sign(brackets[0]), node, sign(brackets[1]))
    return MathNode("fence", brackets, (node,))


def _between(separator: MathNode, parts: list[MathNode]) -> MathNode:
    return row(*[item for part in parts for item in (separator, part)][1:])


def _indexed(base: MathNode, index: str) -> MathNode:
    return MathNode("index", children=(base, MathNode("name", index))) if index else base


def width_of(node: MathNode) -> int:
    if not node.children:
        return len(node.text) + (node.kind in ("sign", "word"))
    widths = map(width_of, node.children)
    return max(widths) if node.kind == "fraction" else sum(widths) + len(node.text)


def in_pieces(equation: MathNode, breaks: tuple[str, ...] = ("=", "+−<≤>≥≠", "·/")) -> Iterator[MathNode]:
    """A piece that is too wide is broken before its loosest signs, or after a comma."""
    if not breaks or width_of(equation) <= WIDEST // 2:
        yield equation
        return
    groups: list[list[MathNode]] = [[]]
    for part in row(equation).children:
        is_loose = (part.kind == "sign" and part.text in breaks[0]) or (
            part.kind == "word" and len(breaks) < 3
        )
        groups += [[]] if is_loose else []
        groups[-1].append(part)
        groups += [[]] if part.text in (",", ";") and len(breaks) < 3 else []
    for group in filter(None, groups):
        piece = row(*group)
        yield from in_pieces(piece, breaks[1:] if width_of(piece) > WIDEST else ())


def symbol_of(definition: Definition, index: list[str], link: str = "", hint: str = "") -> MathNode:
    """The source's own symbol or label if there is one, and else the name in the rules."""
    (label, _, part), raised = definition.name.rpartition("."), ""
    if definition.symbol:
        lower, _, raised = definition.symbol.partition("^")
        base, _, own = lower.partition("_")
    elif definition.role == "tree" and part in ("probability", "risk"):
        base, own = {"probability": "p", "risk": "R"}[part], label
    else:
        return _indexed(
            MathNode("name", definition.shown_as or definition.name, (), link, hint), ", ".join(index)
        )
    symbol = _indexed(MathNode("symbol", base, (), link, hint), ", ".join(filter(None, (own, *index))))
    return MathNode("power", children=(symbol, MathNode("name", f"({raised})"))) if raised else symbol


@lru_cache(maxsize=4096)
def _expression(shape: ops.Op) -> tuple[Any, list[ops.Op]]:
    """A written number becomes a symbol, so that it keeps its text. Units are shown, so no conversion is."""
    leaves: list[ops.Op] = []

    def lifted(op: ops.Op) -> ops.Op:
        if isinstance(op, ops.Convert):
            return lifted(op.operand)
        if isinstance(op, ops.Arithmetic):
            return ops.Arithmetic(op.operator, tuple(map(lifted, op.operands)))
        leaves.append(op)
        return ops.Placeholder(len(leaves) - 1)

    return expression_of(lifted(shape), symbols_for(len(leaves))), leaves


class _MathPrinter(FormulaPrinter):
    def __init__(self, leaf: Callable[[int], Typeset], comma: MathNode) -> None:
        super().__init__()
        self.leaf, self.comma = leaf, comma

    def _print(self, expression: Any) -> Any:
        return self.leaf(int(expression.name[1:])) if expression.is_Symbol else super()._print(expression)

    def primitive(self, name: str, operands: list[Typeset]) -> Typeset:
        form, first, last = PRIMITIVES[name].typeset or name, operands[0], operands[-1]
        is_wide = any(width_of(operand.node) > WIDEST for operand in operands)
        if form == "fraction" and is_wide:
            return Typeset(row(first.within(PRODUCT), sign("/"), last.within(ATOM)), PRODUCT)
        if form in ("fraction", "root"):
            children = tuple(row(operand.node) for operand in operands)
            return Typeset(MathNode("root" if form == "root" else "fraction", children=children), QUANTITY)
        if form == "power":
            return Typeset(MathNode("power", children=(row(first.within(ATOM)), row(last.node))), QUANTITY)
        if "{0}" in form:
            return Typeset(_fenced(first.node, form.replace("{0}", "")))
        if PRIMITIVES[name].signature != "operator":
            return called(form, operands, self.comma)
        if len(operands) == 1:
            return Typeset(row(sign(form), first.within(QUANTITY)), SUM)
        binding = _BINDINGS.get(form, RELATION)
        is_negative = last.node.kind == "row" and last.node.children[0].text == "−" and binding > RELATION
        right = last.within(ATOM if is_negative else binding + (form != "·"))
        return Typeset(row(first.within(binding), sign(form), right), binding)


def called(name: str, operands: list[Typeset], comma: MathNode) -> Typeset:
    arguments = _between(comma, [operand.node for operand in operands])
    return Typeset(row(MathNode("name", name), _fenced(arguments)))


class Typesetter:
    def __init__(self, report: ReportContext, node: Node, with_numbers: bool) -> None:
        self.report, self.calculation, self.with_numbers = report, report.calculation, with_numbers
        self.node, self.uses = node, set(node.uses)
        text = node.case.body.text if node.case else ""
        self.digits = digits_needed(report.calculation, node) if "-" in text else DIGITS
        if re.search(r"\b(floor|ceil)\(", text):  # The ceiling of 3.0000001 is not that of 3.
            self.digits = max(self.digits, ALL_DIGITS)
        self.comma = sign(";" if report.translate.decimal_sign == "," else ",")

    def number(self, text: str, link: str = "", hint: str = "") -> Typeset:
        if text.startswith("−"):
            return Typeset(row(sign("−"), MathNode("number", text[1:], (), link, hint)), SUM)
        if not re.fullmatch(r"\d+([.,\xa0]\d+)*(?![\w.]).*", text):
            return Typeset(MathNode("name", text, (), link, hint))
        is_plain = not re.search(r"[^\d.,\xa0]", text)
        return Typeset(
            MathNode("number", text, (), link, hint),
            ATOM if is_plain else PRODUCT if "/" in text else QUANTITY,
        )

    def written(self, text: str, value: float) -> Typeset:
        match = _LITERAL.fullmatch(text.strip())
        number, unit = (match[1].replace("_", "").lower(), match[2]) if match else (rounded(value, 12), "")
        return self.number(self.report.translate.quantity(number, unit))

    def word(self, text: str) -> Typeset:
        return Typeset(MathNode("name", self.report.translate.word(text)))

    def value_of(self, op: ops.Op, place: Place) -> float | Gap:
        value: float | Gap = self.calculation.values_of([self.calculation.graph.lowering.term(op, place)])[0]
        return value

    def typeset(self, op: ops.Op, place: Place) -> Typeset:
        say = self.report.say
        match op:
            case ops.Constant(value, "number") if math.isinf(value):
                return Typeset(MathNode("name", "∞"))
            case ops.Constant(value, "number", text) | ops.Exact(value, text):
                return self.written(text, float(value))
            case ops.Constant(value, kind):
                return self.word(
                    self.report.program.word(value) if kind == "choice" else "yes" if value else "no"
                )
            case ops.Call(function, operands):
                expression, leaves = _expression(function.shape)
                parts = [
                    operands[leaf.position] if isinstance(leaf, ops.Placeholder) else leaf for leaf in leaves
                ]
                printer = _MathPrinter(lambda position: self.typeset(parts[position], place), self.comma)
                printed: Typeset = printer.printed(expression)
                return printed
            case ops.Total(terms):
                return self.summed([self.typeset(term, place) for term in terms])
            case ops.Ref() | ops.FieldRef():
                return self.reference(op, place, [])
            case ops.InVariant(variant, operand):
                return self.in_variant(operand, place._replace(variant=variant))
            case ops.Previous():
                return self.reference(op.reference(place.members), place, [])
            case ops.CurrentMember(dimension):
                member = place.members.get(dimension) if self.with_numbers else None
                return self.number(str(member)) if isinstance(member, int) else self.word(member or dimension)
            case ops.If(condition, then, otherwise):
                if self.with_numbers and not isinstance(holds := self.value_of(condition, place), Gap):
                    return self.typeset(then if holds else otherwise, place)
                first, test = (self.typeset(part, place).within(LOGIC) for part in (then, condition))
                words = [MathNode("word", say("if")), MathNode("word", say("otherwise"))]
                return Typeset(
                    row(first, words[0], test, self.comma, words[1], self.typeset(otherwise, place).node),
                    CHOICE,
                )
            case ops.Connective(stops_at, operands):
                return self.connected(bool(stops_at), [self.typeset(operand, place) for operand in operands])
            case ops.Known(operand):
                if self.with_numbers:
                    return self.word("yes" if self.value_of(op, place) == 1 else "no")
                return called(say("known"), [self.typeset(operand, place)], self.comma)
            case ops.Reduce():
                return self.reduced(op, place)
        raise NotAFormula

    def summed(self, terms: list[Typeset]) -> Typeset:
        if len(terms) < 2:
            return terms[0] if terms else self.number("0")
        return Typeset(_between(sign("+"), [term.within(PRODUCT) for term in terms]), SUM)

    def connected(self, by_or: bool, parts: list[Typeset]) -> Typeset:
        word = MathNode("word", self.report.say("or") if by_or else self.report.say("and"))
        return Typeset(_between(word, [part.within(RELATION) for part in parts]), LOGIC)

    def in_variant(self, op: ops.Op, place: Place) -> Typeset:
        if isinstance(op, ops.Ref | ops.FieldRef):
            return self.reference(op, place, [str(place.variant)])
        return self.typeset(op, place)

    def reference(self, op: ops.Ref | ops.FieldRef, place: Place, index: list[str]) -> Typeset:
        """A value that was not needed stays a symbol."""
        try:
            key = self.calculation.resolver.target(op, place.variant, place.members)
        except KeyError:  # Within a sum in symbols, there is no one member.
            key = None
        line = self.report.lines.get(key) if key in self.uses else None
        link, hint = (line.anchor, line.id) if line else ("", "")
        if line and self.with_numbers:
            text = self.report.quantity_text(line.node, self.digits)
            if line.node.definition.is_list and isinstance(line.node.value, float):
                text = rounded(line.node.value)
            if line.node.definition.kind != "number" or line.node.value == math.inf:
                text = "∞" if line.node.value == math.inf else self.report.translate.word(line.value)
                return Typeset(MathNode("name", text, (), link, hint))
            return self.number(text, link, hint)
        if isinstance(op, ops.Ref):
            name, picks = op.name, [str(member) for _, member in op.picks]
        else:
            name, picks = op.name + (f".{op.column}" if op.column else ""), [str(op.tube)] if op.tube else []
        return Typeset(symbol_of(self.report.program.definitions[name], [*picks, *index], link, hint))

    def reduced(self, op: ops.Reduce, place: Place) -> Typeset:
        members = self.calculation.members(op.dimension, place) if self.with_numbers else None
        if members is None:
            free = {over: member for over, member in place.members.items() if over != op.dimension}
            symbols = Typesetter(self.report, self.node, with_numbers=False)
            name = {"sum": "Σ", "any": "∃", "all": "∀"}.get(op.reducer, op.reducer)
            body = symbols.typeset(op.body, place._replace(members=free))
            return Typeset(row(_indexed(MathNode("name", name), op.dimension), _fenced(body.node)), QUANTITY)
        terms = [self.typeset(op.body, place.at(op.dimension, member)) for member in members]
        if op.reducer == "sum":
            return self.summed(terms)
        if not terms:
            return self.word({"any": "no", "all": "yes"}.get(op.reducer, "undefined"))
        if len(terms) == 1 or op.reducer == "same":
            return terms[0]
        if op.reducer == "mean":
            printer = _MathPrinter(terms.__getitem__, self.comma)
            return printer.primitive("divide", [self.summed(terms), self.number(str(len(terms)))])
        if op.reducer in ("any", "all"):
            return self.connected(op.reducer == "any", terms)
        return called(op.reducer, terms, self.comma)
