"""Names and subscripts in a formula, resolved to what they stand for."""

import math
from collections.abc import Sequence
from fractions import Fraction

from ruleengine.common.problems import spelling_hint
from ruleengine.common.units import parse_unit
from ruleengine.language.check.names import Names, Scope
from ruleengine.language.check.typed import Mismatch, Typed, literal
from ruleengine.language.operations import Constant, CurrentMember, FieldRef, Member, Op, Ref
from ruleengine.language.program import Definition
from ruleengine.tunnel.fields import TUBE, Field

KEYWORDS = {
    "yes": Typed(Constant(1.0, "yes-no"), "yes-no"),
    "no": Typed(Constant(0.0, "yes-no"), "yes-no"),
    "none": Typed(Constant(math.inf), unit=None),
}
ROW = "row"  # as the column of a list: the number of the row at hand
EACH = 0  # as a subscript: the tube at hand


def resolve(names: Names, scope: Scope, name: str, subscripts: Sequence[Member] = ()) -> tuple[Typed, Op]:
    """The typed value, and the bare reference that a report puts a number for."""
    name = scope.aliases.get(name, name)
    if subscripts and subscripts[0] in names.parts.get(name, ()):
        name, subscripts = f"{name}.{subscripts[0]}", subscripts[1:]
    if name in names.fields:
        return _field(names, scope, names.fields[name], subscripts)
    if name in names.definitions and name not in names.dimensions:
        return _definition(names, scope, names.definitions[name], subscripts)
    if name in names.dimensions and not subscripts:
        typed = member_of(names, scope, name)
        return typed, typed.op
    if name in names.parts:
        raise Mismatch("unknown-name", f"write {name}['part'] with one of: {', '.join(names.parts[name])}")
    if name in names.declared:
        raise Mismatch("wrong-kind", f"'{name}' is not a value")
    hint = spelling_hint(name, [*scope.aliases, *names.declared])
    raise Mismatch("unknown-name", f"'{name}' is not defined{hint}")


def member_of(names: Names, scope: Scope, dimension: str) -> Typed:
    members, pick = names.dimensions[dimension].members, scope.picks.get(dimension)
    if pick is not None:
        if members:
            return Typed(names.word(str(pick)), "choice", choices=tuple(members))
        return literal(Fraction(pick))
    ranged = frozenset({dimension}) | names.counted_per.get(dimension, frozenset())
    return Typed(
        CurrentMember(dimension), "choice" if members else "number", dimensions=ranged, choices=tuple(members)
    )


def _typed(op: Op, definition: Definition, dimensions: frozenset[str]) -> tuple[Typed, Op]:
    if definition.kind == "number":
        return Typed(op, unit=parse_unit(definition.unit), dimensions=dimensions), op
    return Typed(op, definition.kind, dimensions=dimensions, choices=tuple(definition.choices)), op


def _field(names: Names, scope: Scope, field: Field, subscripts: Sequence[Member]) -> tuple[Typed, Op]:
    if len(subscripts) > 1:
        raise Mismatch("bad-subscript", f"{field.name} takes one subscript")
    subscript = subscripts[0] if subscripts else None
    if field.type == "list" and subscript == ROW:
        typed = member_of(names, scope, field.name)
        return typed, typed.op
    if field.type == "list":
        if subscript not in (None, EACH, *field.items):
            raise Mismatch("bad-subscript", f"{field.name} has the columns {', '.join(field.items)}")
        column = subscript if isinstance(subscript, str) else ""
        definition = names.definitions[f"{field.name}.{column}" if column else field.name]
        ranged = frozenset({TUBE, field.name} if column else {TUBE})
        return _typed(FieldRef(field.name, "tube", column=column), definition, ranged)
    definition = names.definitions[field.name]
    if subscript is None:
        reach = FieldRef(field.name, "stated" if scope.stated == field.name else "whole")
        return _typed(reach, definition, frozenset())
    if isinstance(subscript, str):
        raise Mismatch("bad-subscript", f"a field takes [tube] or a tube's number, not ['{subscript}']")
    return _typed(
        FieldRef(field.name, "tube", subscript or None), definition, frozenset(() if subscript else {TUBE})
    )


def _definition(
    names: Names, scope: Scope, definition: Definition, subscripts: Sequence[Member]
) -> tuple[Typed, Op]:
    picks = {name: scope.picks[name] for name in definition.dimensions if name in scope.picks}
    for subscript in subscripts:
        if isinstance(subscript, int):
            fitting = [name for name in definition.dimensions if not names.dimensions[name].members]
        else:
            fitting = [name for name in definition.dimensions if subscript in names.dimensions[name].members]
        if subscript == EACH:
            continue
        if len(fitting) != 1:
            members = [member for name in definition.dimensions for member in names.dimensions[name].members]
            cause = "fits several dimensions" if fitting else "is no member of any dimension"
            hint = spelling_hint(str(subscript), [*members, *names.parts.get(definition.name, ())])
            raise Mismatch(
                "bad-subscript", f"'{subscript}' {cause} of {definition.name}{'' if fitting else hint}"
            )
        picks[fitting[0]] = subscript
    op = Ref(definition.name, tuple(picks.items()))
    return _typed(op, definition, frozenset(definition.dimensions) - set(picks))
