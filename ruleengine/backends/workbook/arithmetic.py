"""The primitives as spreadsheet formulas. A sheet has no infinity, so the answer `none` takes care."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

from ruleengine.backends.workbook import expressions
from ruleengine.backends.workbook.expressions import GAP, NO, NONE, YES, Expression, Shorten, joined, number
from ruleengine.language.formulas import FormulaPrinter, expression_of, symbols_for
from ruleengine.language.operations import Compiled
from ruleengine.language.primitives import PRIMITIVES, Primitive
from ruleengine.language.program import Kind, Program

_COMPARISONS = ("<", ">", "<=", ">=", "=", "<>")
_ABOVE_ALL = number(1e307)


def constant(program: Program, value: float, kind: Kind) -> Expression:
    if kind == "choice":
        return Expression(expressions.quoted(program.word(value)), kind, constant=value)
    return number(value) if kind == "number" else YES if value else NO


def applied(function: Primitive | Compiled, operands: Sequence[Expression], shorten: Shorten) -> Expression:
    """Each operand that may be `none` splits the formula in two."""
    if GAP in operands:
        return GAP
    if isinstance(function, Primitive) and function.sheet in ("+", "MIN", "MAX", "LAST"):
        return _primitive(function, operands, shorten)
    for position, operand in enumerate(operands):
        if operand.may_be_none and operand != NONE:
            without, given = (
                shorten(applied(function, [*operands[:position], own, *operands[position + 1 :]], shorten))
                for own in (NONE, expressions.finite(operand))
            )
            return expressions.chosen(expressions.is_none(operand), without, given)
    if isinstance(function, Primitive):
        return _primitive(function, operands, shorten)
    symbols = symbols_for(len(operands))
    printer = _SheetPrinter(dict(zip(symbols, operands, strict=True)), shorten)
    result: Expression = printer.printed(expression_of(function.shape, symbols))
    if all(operand.constant is not None for operand in operands):
        return _folded(function, operands, result.kind)
    return result


class _SheetPrinter(FormulaPrinter):
    def __init__(self, operands: dict[Any, Expression], shorten: Shorten) -> None:
        super().__init__()
        self.operands, self.shorten = operands, shorten

    def primitive(self, name: str, operands: list[Any]) -> Expression:
        return _primitive(PRIMITIVES[name], [self.shorten(operand) for operand in operands], self.shorten)

    def _print_Symbol(self, symbol: Any) -> Expression:
        return self.operands[symbol]

    def _print_Float(self, value: Any) -> Expression:
        return number(float(value))


def _folded(function: Primitive | Compiled, operands: Sequence[Expression], kind: Kind) -> Expression:
    try:
        value = function.scalar(*(operand.constant for operand in operands))
    except (ArithmeticError, ValueError):
        return GAP
    if math.isinf(value) and NONE not in operands:
        return GAP
    return number(value) if kind == "number" else YES if value else NO


def _primitive(primitive: Primitive, parts: Sequence[Expression], shorten: Shorten) -> Expression:
    form = primitive.sheet
    if GAP in parts:
        return GAP
    if form == "LAST":
        result = expressions.after(parts[-1], parts[:-1])
        return (
            replace(result, uses=result.uses.union(*(part.uses for part in parts))) if result != GAP else GAP
        )
    if form == "NOT":
        return expressions.negated(parts[0])
    if all(part.constant is not None for part in parts):
        return _folded(primitive, parts, "yes-no" if form in _COMPARISONS else "number")
    if form in _COMPARISONS:
        return _comparison(parts[0], form, parts[1])
    if form in ("+", "MIN", "MAX"):
        return _gathered(form, parts, shorten)
    if form in ("-", "*", "/"):
        return _calculated(parts[0], form, parts[1])
    if NONE in parts and primitive.name == "clamp":
        return _primitive(
            PRIMITIVES["min"], [_primitive(PRIMITIVES["max"], parts[:2], shorten), parts[2]], shorten
        )
    if NONE in parts:
        return GAP
    is_call = form[0].isalpha() and form.startswith(("{0})", "{0},"), form.index("(") + 1)
    texts = [
        part.text if is_call and form.count("{0}") == 1 else part.within(expressions.ATOM) for part in parts
    ]
    rank = expressions.PRODUCT if form.startswith("-") else expressions.ATOM
    result = expressions.built(form.format(*texts, noise=expressions.NOISE_NAME), parts, rank=rank)
    return (
        result
        if primitive.signature == "same unit" or primitive.name == "negate"
        else expressions.failing(result)
    )


def _comparison(left: Expression, sign: str, right: Expression) -> Expression:
    if NONE in (left, right):
        holds = ">" if left == NONE else "<"
        return expressions.after(YES if holds in sign else NO, (left, right))
    if left.kind == "number":
        return expressions.compared(left, sign, right)
    if right.kind == "yes-no" and right.constant is not None:
        return left if (right == YES) == (sign == "=") else expressions.negated(left)
    return expressions.related(left, sign, right)


def _calculated(left: Expression, sign: str, right: Expression) -> Expression:
    if NONE not in (left, right):
        return left if right.constant == 1 and sign in "*/" else joined(left, sign, right)
    other = right if left == NONE else left
    if right == NONE and sign in "-/":
        return joined(number(0), "*", left) if sign == "/" else GAP
    if sign == "-":
        return expressions.after(NONE, [other])
    return expressions.chosen(expressions.related(other, ">", number(0)), NONE, GAP)


def _gathered(form: str, given: Sequence[Expression], shorten: Shorten) -> Expression:
    """A sum, or the least or greatest, of numbers that may be `none`. In a sum, a yes counts as 1."""
    parts = [
        expressions.chosen(each, number(1), number(0)) if each.kind == "yes-no" else each for each in given
    ]
    nones = [expressions.is_none(part) for part in parts]
    if form == "MIN":
        numbers = [
            expressions.chosen(none, _ABOVE_ALL, expressions.finite(part))
            for none, part in zip(nones, parts, strict=True)
            if part != NONE
        ]
        least = expressions.gathered("MIN", numbers, shorten)
        return expressions.chosen(
            expressions.logical(False, nones, shorten), expressions.after(NONE, parts), least
        )
    if form == "MAX":
        total = expressions.gathered("MAX", parts, shorten)
    else:
        counted = [part for part in parts if part.constant != 0] or [number(0)]
        total = reduce(lambda left, right: joined(shorten(left), "+", right), counted)
    return expressions.chosen(
        expressions.logical(True, nones, shorten), expressions.after(NONE, parts), total
    )
