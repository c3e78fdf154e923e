"""The functions and reductions that a formula may call."""

from fractions import Fraction

from ruleengine.common.problems import spelling_hint
from ruleengine.common.units import PURE
from ruleengine.language.check.names import Names
from ruleengine.language.check.typed import Mismatch, Typed, alike, expect, in_scale, ranges
from ruleengine.language.operations import Arithmetic, Reduce
from ruleengine.language.primitives import FUNCTIONS, SEVERAL

REDUCERS = ("sum", "mean", "min", "max", "any", "all", "same")


def check_call(name: str, count: int) -> None:
    if name not in FUNCTIONS:
        raise Mismatch("unknown-function", f"there is no function '{name}'{spelling_hint(name, FUNCTIONS)}")
    arity = FUNCTIONS[name].arity
    if count < 2 if arity == SEVERAL else count != arity:
        raise Mismatch("bad-formula", f"{name} takes {'two or more' if arity == SEVERAL else arity} values")


def applied(name: str, arguments: list[Typed]) -> Typed:
    check_call(name, len(arguments))
    expect("number", *arguments)
    if FUNCTIONS[name].signature == "same unit":
        operands, shared = alike(arguments)
        return shared._replace(op=Arithmetic(name, operands))
    units = [argument.unit or PURE for argument in arguments]
    op = Arithmetic(name, tuple(in_scale(argument).op for argument in arguments))
    if FUNCTIONS[name].signature == "square root":
        return Typed(op, unit=PURE.times(units[0], Fraction(1, 2)), dimensions=ranges(arguments))
    if any(unit.dimensionality for unit in units):
        message = f"{name} takes a pure number; divide by a unit first, as in length / 1 km"
        raise Mismatch("unit-mismatch", message)
    return Typed(op, dimensions=ranges(arguments))


def reduced(names: Names, reducer: str, dimension: str, body: Typed) -> Typed:
    if dimension not in body.dimensions:
        mend = "; write a field as name[tube]" if not names.dimensions[dimension].members else ""
        raise Mismatch("bad-dimension", f"this does not range over {dimension}{mend}")
    left = body.dimensions - {dimension}
    if inner := [name for name in left if dimension in names.counted_per.get(name, ())]:
        raise Mismatch("bad-dimension", f"{inner[0]} differs by {dimension}, so reduce over {inner[0]} first")
    if reducer != "same":
        expect("yes-no" if reducer in ("any", "all") else "number", body)
    return body._replace(op=Reduce(reducer, dimension, body.op), dimensions=left)
