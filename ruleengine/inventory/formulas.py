"""A field derived from a row's columns. The formula has the syntax and the primitives of a rule's.

Only the units differ: a rule declares them, but here each cell may bring its own.
"""

import ast
import operator
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from ruleengine.common.problems import Location
from ruleengine.inventory.cells import code_of
from ruleengine.inventory.operands import Target, comparable
from ruleengine.language.check.functions import check_call
from ruleengine.language.check.syntax import COMPARISONS, parse_formula
from ruleengine.language.check.typed import Mismatch
from ruleengine.language.primitives import FUNCTIONS, PRIMITIVES
from ruleengine.tunnel.quantities import Unreadable
from ruleengine.tunnel.tables.grid import Cell, Unusable

Row = Mapping[str, tuple[Cell, str]]  # each column's cell and decimal mark
Step = Callable[[Row], Any]


_ARITHMETIC: dict[type, Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


class _BlankCell(Exception):
    pass


def _is_word(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _is_condition(node: ast.expr) -> bool:
    return isinstance(node, ast.Compare | ast.BoolOp) or isinstance(getattr(node, "op", None), ast.Not)


class ColumnFormula:
    def __init__(self, given: Any, at: Location, target: Target) -> None:
        self.target = target
        self.source = parse_formula(given, at)
        self.columns: list[str] = []
        self.answers: list[str] = []  # the words that it can give
        self._step = self._answer(self.source.tree)
        self.is_condition = _is_condition(self.source.tree)

    def value(self, row: Row) -> Cell:
        """Blank if a cell that it needs is blank."""
        try:
            result: Cell = self._step(row)
        except _BlankCell:
            return ""
        except Unreadable:
            raise
        except (ArithmeticError, ValueError) as error:
            cause = "divides by zero" if isinstance(error, ZeroDivisionError) else "has no finite value"
            raise Unreadable("not-a-number", f"{self.source.text} {cause}") from None
        return result

    def _answer(self, node: ast.expr) -> Step:
        if isinstance(node, ast.IfExp):
            test, then, otherwise = (
                self._condition(node.test),
                self._answer(node.body),
                self._answer(node.orelse),
            )
            return lambda row: then(row) if test(row) else otherwise(row)
        if _is_word(node):
            self.answers.append(word := ast.literal_eval(node))
            return lambda _: word
        if _is_condition(node):
            return self._condition(node)
        number = self._number(node)
        return lambda row: self.target.result(number(row))

    def _cell(self, name: str) -> Callable[[Row], tuple[Cell, str]]:
        if name not in self.columns:
            self.columns.append(name)

        def cell(row: Row) -> tuple[Cell, str]:
            if not str(row[name][0]).strip():
                raise _BlankCell
            if isinstance(given := row[name][0], Unusable):
                raise Unreadable("not-a-number", f"{name}: {given.cause}")
            return row[name]

        return cell

    def _number(self, node: ast.expr) -> Step:
        if literal := self.source.literal(node):
            if literal.unit:
                raise self.source.fault(
                    "bad-formula", "a number here has no unit; it is in its column's", node
                )
            constant = float(literal.number)
            return lambda _: constant
        match node:
            case ast.Name(name):
                cell = self._cell(name)
                return lambda row: self.target.operand(*cell(row), name)
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                first, second, combine = self._number(left), self._number(right), _ARITHMETIC[type(op)]
                factor = next(filter(None, map(self.source.literal, (left, right))), None)
                constant = float(factor.number) if factor else 1.0
                return lambda row: self.target.calculated(first(row), combine, second(row), constant)
            case ast.UnaryOp(ast.USub(), operand):
                inner = self._number(operand)
                return lambda row: self.target.calculated(-1.0, operator.mul, inner(row))
            case ast.BinOp(left, ast.Pow(), ast.Name() | ast.UnaryOp(ast.USub(), ast.Name()) as right):
                return self._applied(PRIMITIVES["power"].scalar, [left, right])
            case ast.IfExp(test, then, otherwise):
                holds, first, second = self._condition(test), self._number(then), self._number(otherwise)
                return lambda row: first(row) if holds(row) else second(row)
            case ast.Call(ast.Name(name), arguments, []):
                try:
                    check_call(name, len(arguments))
                except Mismatch as error:
                    raise self.source.fault("bad-formula", str(error), node) from None
                return self._applied(FUNCTIONS[name].scalar, arguments)
        raise self.source.fault("bad-formula", "expected a column, a number, arithmetic or a function", node)

    def _applied(self, function: Callable[..., float], arguments: list[ast.expr]) -> Step:
        steps = [self._number(argument) for argument in arguments]
        return lambda row: self.target.applied(function, [step(row) for step in steps])

    def _condition(self, node: ast.expr) -> Step:
        match node:
            case ast.BoolOp(op, operands):
                steps = [self._condition(operand) for operand in operands]
                join = all if isinstance(op, ast.And) else any
                return lambda row: join(step(row) for step in steps)
            case ast.UnaryOp(ast.Not(), operand):
                inner = self._condition(operand)
                return lambda row: not inner(row)
            case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.Tuple(items) | ast.List(items)]):
                equals = [self._comparison(left, ast.Eq(), item) for item in items]
                return lambda row: any(equal(row) for equal in equals) == isinstance(op, ast.In)
            case ast.Compare(left, operators, others):
                links = list(self._links([left, *others], operators))
                return lambda row: all(link(row) for link in links)
        raise self.source.fault("bad-formula", "expected a comparison, such as bores > 1", node)

    def _links(self, operands: list[ast.expr], operators: list[ast.cmpop]) -> Iterator[Step]:
        for left, op, right in zip(operands, operators, operands[1:], strict=False):
            if type(op) not in COMPARISONS:
                raise self.source.fault("bad-formula", "compare with == and join with 'or'", left)
            yield self._comparison(left, op, right)

    def _side(self, node: ast.expr) -> Step:
        """Only here may a number have a unit, for a cell that has one too."""
        if (literal := self.source.literal(node)) and literal.unit:
            try:
                limit = self.target.measured(literal.number, literal.unit)
            except Unreadable as error:
                raise self.source.fault("bad-formula", str(error), node) from None
            return lambda _: limit
        return self._number(node)

    def _comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Step:
        holds = PRIMITIVES[COMPARISONS[type(op)]].scalar
        is_column = isinstance(left, ast.Name) and not self.source.literal(left)
        if is_column and _is_word(right) and isinstance(op, ast.Eq | ast.NotEq):
            cell, word = self._cell(self.source.fragment(left)), code_of(ast.literal_eval(right))
            return lambda row: (code_of(cell(row)[0]) == word) == isinstance(op, ast.Eq)
        first, second = self._side(left), self._side(right)
        return lambda row: bool(holds(*comparable(first(row), second(row))))
