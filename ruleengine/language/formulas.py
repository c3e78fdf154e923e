"""Each run of arithmetic as a sympy expression. It stays unevaluated, so that its written order survives.

Printers turn the expression into Python code here, and into a spreadsheet formula in the workbook.
"""

import marshal
from collections.abc import Sequence
from typing import Any

import sympy
from sympy.printing.printer import Printer

from ruleengine.language.operations import Op, worked_out


def expression_of(op: Op, symbols: Sequence[Any]) -> Any:
    """`symbols` stand for the run's parameters."""
    # sympy drops its own Integer 1 from a product, but leaves a Float in its place.
    return worked_out(op, symbols, sympy.Float, _applied)


def _applied(operator: str, operands: list[Any]) -> Any:
    match operator:
        case "add":
            return sympy.Add(*operands, evaluate=False)
        case "subtract":
            return _applied("add", [operands[0], _applied("negate", operands[1:])])
        case "negate":
            return sympy.Mul(-1, *operands, evaluate=False)
        case "multiply":
            return sympy.Mul(*operands, evaluate=False)
        case "divide":
            return sympy.Mul(operands[0], sympy.Pow(operands[1], -1, evaluate=False), evaluate=False)
    # sympy's own functions assume complex numbers, and simplify by other rules than floats follow.
    return sympy.Function(operator)(*operands, evaluate=False)


class FormulaPrinter(Printer):  # type: ignore[misc]  # sympy has no type annotations
    """Reads an expression back as primitives, in its written order. A subclass writes each of them."""

    def primitive(self, name: str, operands: list[Any]) -> Any:
        raise NotImplementedError

    def printed(self, expression: Any) -> Any:
        return self._print(expression)

    def _print_Add(self, expression: Any) -> Any:
        first, *others = expression.args
        total = self._print(first)
        for part in others:
            name, operand = ("subtract", part.args[1]) if _is_negation(part) else ("add", part)
            total = self.primitive(name, [total, self._print(operand)])
        return total

    def _print_Mul(self, expression: Any) -> Any:
        left, right = expression.args
        if _is_negation(expression):
            return self.primitive("negate", [self._print(right)])
        name, operand = ("divide", right.base) if right.is_Pow else ("multiply", right)
        return self.primitive(name, [self._print(left), self._print(operand)])

    def _print_Function(self, call: Any) -> Any:
        return self.primitive(call.func.__name__, [self._print(operand) for operand in call.args])


def _is_negation(expression: Any) -> bool:
    return bool(expression.is_Mul and expression.args[0] is sympy.S.NegativeOne)


class _CodePrinter(FormulaPrinter):
    def primitive(self, name: str, operands: list[Any]) -> str:
        sign = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/"}.get(name)
        return f"({operands[0]} {sign} {operands[1]})" if sign else f"{name}_({', '.join(operands)})"

    def _print_Symbol(self, symbol: Any) -> str:
        return str(symbol.name)

    def _print_Float(self, number: Any) -> str:
        return repr(float(number))


def symbols_for(count: int) -> list[Any]:
    return [sympy.Symbol(f"x{position}") for position in range(count)]


def code_of(shape: Op, count: int) -> bytes:
    """It holds only generated symbols, numbers and the names of primitives: no text from a rule."""
    symbols = symbols_for(count)
    source = f"lambda {', '.join(map(str, symbols))}: {_CodePrinter().printed(expression_of(shape, symbols))}"
    return marshal.dumps(compile(source, "<formula>", "eval"))
