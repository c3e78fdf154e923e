"""A checked formula, with the type of each of its parts and the units in which they were written."""

import ast
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from ruleengine.common.units import Unit, parse_unit, unit_terms
from ruleengine.language.check.names import Names
from ruleengine.language.check.syntax import PREVIOUS, ParsedFormula
from ruleengine.language.check.typed import Typed
from ruleengine.language.operations import (
    Convert,
    Exact,
    FieldRef,
    InVariant,
    Op,
    Previous,
    Ref,
    operations_in,
)
from ruleengine.language.primitives import FUNCTIONS
from ruleengine.language.program import Definition
from ruleengine.language.slips.doubts import Rewording


@cache
def unit_powers(unit: str) -> dict[str, int]:
    powers = Counter[str]()
    for name, power in unit_terms(unit):
        powers[name] += power
    return dict(powers)


def is_percentage(unit: str) -> bool:
    """Per cent, per mille and their like."""
    return len(unit_powers(unit)) == 1 and not parse_unit(unit).dimensionality


def is_product(node: ast.AST) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)


def alike_parts(node: ast.expr) -> list[ast.expr]:
    """The parts that are added, compared or chosen among, and so are brought to one unit."""
    match node:
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return [node.left, node.right]
        case ast.IfExp():
            return [node.body, node.orelse]
        case ast.Compare(comparators=[ast.Tuple(elts=among) | ast.List(elts=among)]):
            return [node.left, *among]
        case ast.Compare():
            return [node.left, *node.comparators]
        case ast.Call(func=ast.Name(id=name)) if name == PREVIOUS:
            return []
        case ast.Call(func=ast.Name(id=name)) if (
            name not in FUNCTIONS or FUNCTIONS[name].signature == "same unit"
        ):
            return node.args
    return []


@dataclass
class TypedTree:
    names: Names
    source: ParsedFormula
    types: dict[ast.expr, Typed]  # each part after those within it

    def rewording(self, node: ast.expr, new: str) -> Rewording:
        return Rewording(self.source.at, self.source.text, node.col_offset, node.end_col_offset or 0, new)

    def definition(self, node: ast.expr) -> Definition | None:
        op = self.types[node].op if node in self.types and not isinstance(node, ast.UnaryOp) else None
        op = op.operand if isinstance(op, InVariant) else op
        if isinstance(op, FieldRef) and op.column:
            return self.names.definitions.get(f"{op.name}.{op.column}")
        return self.names.definitions.get(op.name) if isinstance(op, Ref | FieldRef | Previous) else None

    def written_unit(self, node: ast.expr) -> str:
        """Of a number or a name."""
        if written := self.source.literal(node):
            return written.unit
        return definition.unit if (definition := self.definition(node)) else ""

    def written_units(self, node: ast.expr) -> set[str]:
        """Every name of a unit within a part."""
        parts = (each for each in ast.walk(node) if isinstance(each, ast.expr) and each in self.types)
        return {name for part in parts for name in unit_powers(self.written_unit(part))}

    def constant(self, node: ast.expr) -> Fraction | None:
        """The value of written numbers, or of a name that stands for one."""
        if (definition := self.definition(node)) and len(definition.cases) == 1:
            op = definition.cases[0].body.op
            return op.value if isinstance(op, Exact) else None
        return self.types[node].exact

    def factors(self, node: ast.expr, power: int = 1) -> Iterator[tuple[ast.expr, int]]:
        if isinstance(node, ast.BinOp) and is_product(node):
            yield from self.factors(node.left, power)
            yield from self.factors(node.right, -power if isinstance(node.op, ast.Div) else power)
        else:
            yield node, power

    def percent_power(self, node: ast.expr) -> int:
        """1 for a percentage, and 0 for the ratio of two."""
        if is_product(node):
            factors = (pair for pair in self.factors(node) if not self.is_complement(pair[0]))
            return sum(self.percent_power(factor) * power for factor, power in factors)
        match node:
            case ast.UnaryOp(operand=inner) | ast.BinOp(op=ast.Pow(), left=inner):
                return self.percent_power(inner)
        if parts := alike_parts(node):
            return max(map(self.percent_power, parts))
        definition = self.definition(node)
        is_local = definition is not None and definition.name in self.names.percentages
        return int(is_local or is_percentage(self.written_unit(node)))

    def is_complement(self, node: ast.expr) -> bool:
        """Such as `100 % - share`. In a product it is a plain factor."""
        wholes = [part for part in alike_parts(node) if self.source.fragment(part) in ("1", "100 %", "100%")]
        return isinstance(node, ast.BinOp) and bool(wholes)

    def is_percentage(self, node: ast.expr) -> bool:
        typed = self.types[node]
        is_pure = typed.kind == "number" and typed.unit is not None and not typed.unit.dimensionality
        return is_pure and self.percent_power(node) > 0

    def powers(self, node: ast.expr) -> dict[str, int]:
        """The unit in which a part is worked out, as the written units with their powers."""
        powers, unit = Counter[str](), self.types[node].unit
        if is_product(node):
            for factor, power in self.factors(node):
                powers.update({name: own * power for name, own in self.powers(factor).items()})
            return {name: power for name, power in powers.items() if power}
        parts = [node.operand] if isinstance(node, ast.UnaryOp) else alike_parts(node)
        if same := [part for part in parts if self.types[part].unit == unit]:
            return self.powers(same[0])
        if (
            isinstance(node, ast.BinOp)
            and unit
            and unit.scale != 1
            and (exponent := self.types[node.right].exact)
        ):
            return {name: power * int(exponent) for name, power in self.powers(node.left).items()}
        bases = {name: int(power) for name, power in unit.dimensionality} if unit else {}
        return unit_powers(self.written_unit(node)) or bases

    def conversions(self, result: Op, unit: str) -> Iterator[str]:
        """Each change of unit that the formula as written does not show."""
        steps = [op for op in operations_in(result) if isinstance(op, Convert)]
        nodes = {id(typed.op): node for node, typed in self.types.items()} if steps else {}
        for step in reversed(steps):
            if (node := nodes.get(id(step.operand))) is None or (given := self.types[node].unit) is None:
                continue
            is_last = step is result and unit
            wanted = unit if is_last else self._unit_text(given._replace(scale=given.scale / step.factor))
            is_divisor = step.factor.numerator == 1 or (step.factor < 1 and not _is_short(step.factor))
            factor = f"÷ {float(1 / step.factor):.7g}" if is_divisor else f"× {float(step.factor):.7g}"
            subject = "The result" if node is self.source.tree else self.source.fragment(node)
            yield f"{subject} is converted from {_text_of(self.powers(node))} to {wanted}: {factor}"

    def _unit_text(self, unit: Unit) -> str:
        if unit.scale == 1:
            return unit.base_name() or _text_of({})
        return next(
            (_text_of(self.powers(node)) for node, typed in self.types.items() if typed.unit == unit), ""
        )


def _is_short(factor: Fraction) -> bool:
    return Fraction(f"{float(factor):.7g}") == factor


def _text_of(powers: dict[str, int]) -> str:
    def term(name: str) -> str:
        return name if abs(powers[name]) == 1 else f"{name}{abs(powers[name])}"

    above = "·".join(term(name) for name in powers if powers[name] > 0)
    below = "".join(f"/{term(name)}" for name in powers if powers[name] < 0)
    return (above or "1") + below if powers else "a pure number"
