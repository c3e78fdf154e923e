"""What can be told of an operation or a definition without evaluating it."""

import math
from functools import lru_cache

from ruleengine.model import operations as ops
from ruleengine.model.fields import Field
from ruleengine.model.program import DEFAULT, Definition, Kind, Program
from ruleengine.present.workbook.arithmetic import COMPARISONS

_BEYOND_FORMULAS = (ops.Solve, ops.Steps, ops.Previous, ops.Gather, ops.OnCurve, ops.EventsSupplied)


def kind_of(program: Program, op: ops.Op) -> Kind | None:
    """None for a constant, whose place decides."""
    match op:
        case ops.Ref() | ops.FieldRef():
            return _definition_of(program, op).kind
        case ops.Call():
            negates = any(kind_of(program, operand) == "yes-no" for operand in op.operands)
            return "yes-no" if negates or op.function in _comparing(program.source) else "number"
        case ops.CurrentMember():
            return "choice" if program.dimensions[op.dimension].members else "number"
        case ops.InVariant():
            return kind_of(program, op.operand)
        case ops.If():
            return kind_of(program, op.then) or kind_of(program, op.otherwise)
        case ops.Reduce() if op.reducer not in ("any", "all"):
            return kind_of(program, op.body)
        case ops.Logic() | ops.Known() | ops.Reduce():
            return "yes-no"
        case ops.Constant() | ops.Refuse():
            return None
    return "number"


def unit_of(program: Program, op: ops.Op) -> str:
    """Of a name in a formula."""
    if isinstance(op, ops.InVariant):
        return unit_of(program, op.operand)
    return _definition_of(program, op).unit if isinstance(op, ops.Ref | ops.FieldRef) else ""


def field_of(program: Program, definition: Definition) -> Field:
    """The field that a definition stands for, or else one that takes any number."""
    name, _, column = (definition.shown_as or definition.name.removeprefix(DEFAULT)).partition(".")
    field = program.fields.get(name)
    field = field.items.get(column) if field and column else field
    return field or Field(definition.name, definition.title)


def _definition_of(program: Program, op: ops.Ref | ops.FieldRef) -> Definition:
    column = op.column if isinstance(op, ops.FieldRef) else ""
    return program.definitions[f"{op.name}.{column}" if column else op.name]


@lru_cache(maxsize=8)
def _comparing(source: str) -> set[int]:
    """The generated functions that hold a comparison."""
    bodies = source.split("def ")[1:]
    return {at for at, body in enumerate(bodies) if any(f"{name}(" in body for name in COMPARISONS)}


def frozen_definitions(program: Program) -> set[str]:
    """Those that come from a solver, a sequence or a curve."""
    within = {name: list(ops.operations_in(own.cases)) for name, own in program.definitions.items()}
    sequences = {op.sequence for found in within.values() for op in found if isinstance(op, ops.Steps)}
    return {
        name
        for name, found in within.items()
        for op in found
        if isinstance(op, _BEYOND_FORMULAS) or (isinstance(op, ops.Reduce) and op.dimension in sequences)
    }


def live_number(table: Definition, cell: ops.Cell) -> float | None:
    """The number of a table's cell, if formulas take it from the sheet."""
    is_number = table.kind == "number" and isinstance(cell.content, ops.Constant)
    value = getattr(cell.content, "value", math.inf)
    return value if is_number and math.isfinite(value) else None
