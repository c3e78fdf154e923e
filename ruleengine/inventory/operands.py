"""The arithmetic of a mapping's formula. A cell is a bare number, unless it has a unit of its own."""

import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from ruleengine.common.units import PURE, Unit, parse_unit
from ruleengine.inventory.cells import FRACTION, bare_number
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.quantities import Unreadable, chainage_in, split_unit, standard_unit
from ruleengine.tunnel.tables.grid import Cell


class Measured(NamedTuple):
    """Exact, so that 16 % comes out as the 16 of a tunnel file."""

    quantity: Unit  # its scale is the amount in base units
    text: str  # of a cell that it comes from


Operand = float | Measured


def _refusal(operand: Measured, cause: str) -> Unreadable:
    return Unreadable("wrong-unit", f"'{operand.text}' has its own unit, {cause}")


def _quantity(operand: Operand, unit: Unit = PURE) -> Unit:
    if isinstance(operand, Measured):
        return operand.quantity
    return unit._replace(scale=Fraction(repr(operand)) * unit.scale)


def comparable(one: Operand, other: Operand) -> tuple[float, float]:
    measured = one if isinstance(one, Measured) else other
    if not isinstance(measured, Measured):
        return one, other  # type: ignore[return-value]
    units = {
        each.quantity.dimensionality if isinstance(each, Measured) else None for each in (one, other) if each
    }
    if len(units) > 1:
        raise _refusal(measured, "so compare it with a like quantity, as in hgv > 15 % or length > 500 m")
    return float(_quantity(one).scale), float(_quantity(other).scale)


class Target(NamedTuple):
    """The field that a formula gives, and the unit of its result."""

    field: Field
    unit: str

    def operand(self, cell: Cell, mark: str, column: str) -> Operand:
        if not isinstance(cell, str) or cell.isdigit():
            return bare_number(cell, mark, column)
        if (metres := chainage_in(cell)) is not None:
            return self.measured(metres, "m")._replace(text=cell)
        digits, unit = split_unit(cell)
        number = bare_number(digits, mark if type(cell) is str else ".", column)
        try:
            return self.measured(Fraction(repr(number)), unit)._replace(text=cell) if unit else number
        except Unreadable as error:
            raise Unreadable(error.code, f"{column}: in '{cell}', {error}") from None

    def measured(self, number: Fraction, unit: str) -> Measured:
        parsed = parse_unit(standard_unit(unit, self.field))
        return Measured(parsed._replace(scale=parsed.scale * number), f"{float(number):g} {unit}")

    def calculated(self, left: Operand, combine: Any, right: Operand, constant: float = 1.0) -> Operand:
        """`constant` is the side that the formula writes as a number, if one is."""
        measured = left if isinstance(left, Measured) else right
        if not isinstance(measured, Measured):
            return float(combine(left, right))
        if combine in (operator.add, operator.sub):
            return self.applied(combine, [left, right])
        if not (0.5 <= constant <= 1.5 or constant in range(13)):
            raise _refusal(
                measured, f"which is converted already; take the factor {constant:g} out of the formula"
            )
        power = Fraction(1 if combine is operator.mul else -1)
        return measured._replace(quantity=_quantity(left).times(_quantity(right), power))

    def applied(self, function: Callable[..., Any], operands: Sequence[Operand]) -> Operand:
        """For a sum, a least value or a rounding. A bare number beside a quantity is in the result's unit."""
        measured = next((each for each in operands if isinstance(each, Measured)), None)
        if measured is None:
            return float(function(*operands))
        unit = self._unit_of(measured) or measured.quantity._replace(scale=Fraction(1))
        quantities = [_quantity(each, unit) for each in operands]
        is_mixed = not self._unit_of(measured) and not all(isinstance(each, Measured) for each in operands)
        if len({each.dimensionality for each in quantities}) > 1 or (is_mixed and unit.dimensionality):
            raise _refusal(measured, "which does not fit the rest of the formula")
        number = function(*(each.scale / unit.scale for each in quantities))
        number = Fraction(repr(number)) if isinstance(number, float) else number
        return measured._replace(quantity=unit._replace(scale=number * unit.scale))

    def result(self, operand: Operand) -> float:
        if not isinstance(operand, Measured):
            return operand
        unit = self._unit_of(operand)
        if unit is None and operand.quantity.dimensionality:
            raise _refusal(operand, f"so the formula does not give {self.unit or 'a pure number'}")
        return float(operand.quantity.scale / (unit or PURE).scale)  # such as a share of a bare traffic count

    def _unit_of(self, operand: Measured) -> Unit | None:
        """The result's unit, if the operand is of that kind."""
        unit = (
            PURE if self.unit.lower() in ("", FRACTION) else parse_unit(standard_unit(self.unit, self.field))
        )
        return unit if unit.dimensionality == operand.quantity.dimensionality else None
