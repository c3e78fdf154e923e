"""A limit far outside all that a field can plausibly be, such as `length > 500 km`, has the wrong unit."""

import ast
from collections.abc import Iterator

from ruleengine.common.units import parse_unit
from ruleengine.language.check.names import Names
from ruleengine.language.check.typed_tree import TypedTree, alike_parts
from ruleengine.language.operations import Arithmetic, Exact, FieldRef, If, Op, Reduce, Ref
from ruleengine.language.slips.doubts import Doubt
from ruleengine.tunnel.fields import Field

CODE = "implausible"
MARGIN = 3  # beyond the field's plausible range, as a factor


def magnitude_doubts(tree: TypedTree, field: Field | None) -> Iterator[Doubt]:
    """`field` is the one whose value the formula gives, in a variant or as a default."""
    root = tree.source.tree
    if field and (number := tree.types[root].exact) is not None:
        scale = 1 if tree.source.is_bare_number else _scale(tree, root) / float(parse_unit(field.unit).scale)
        yield from _doubts(tree, root, float(number) * scale, field, has_floor=True)
    for node in tree.types:
        parts = alike_parts(node)
        fields = (_field_behind(tree.names, tree.types[part].op) for part in parts)
        if len(parts) < 2 or not (behind := next(filter(None, fields), None)):
            continue
        for part in parts:
            if (written := tree.source.literal(part)) and written.unit:
                size = float(written.number) * _scale(tree, part) / float(parse_unit(behind.unit).scale)
                # A small step may be added to anything, but is no limit for it.
                yield from _doubts(tree, part, size, behind, has_floor=isinstance(node, ast.Compare))


def _scale(tree: TypedTree, node: ast.expr) -> float:
    return float(unit.scale) if (unit := tree.types[node].unit) else 1.0


def _doubts(tree: TypedTree, node: ast.expr, size: float, field: Field, has_floor: bool) -> Iterator[Doubt]:
    if field.plausible and size and (size, field.unit) != (100, "%"):
        low, high = field.plausible
        if size > MARGIN * high > 0 or (has_floor and 0 < size < low / MARGIN):
            text = tree.source.fragment(node)
            usual = f"{field.key} usually lies between {low:,g} and {high:,g} {field.unit}".strip()
            yield Doubt(CODE, f"check the unit of {text}: {usual}", tree.source.at.narrowed_to(text))


def _field_behind(names: Names, op: Op) -> Field | None:
    """The field whose value an operation picks out, as the longest tube's length does."""
    below: list[Op] = []
    match op:
        case FieldRef(column=""):
            return names.fields[op.name]
        case Ref() if op.name in names.definitions:
            below, unit = (
                [case.body.op for case in names.definitions[op.name].cases],
                names.definitions[op.name].unit,
            )
            field = _field_behind(names, below[0]) if len(below) == 1 else None
            return field if field and field.unit == unit else None
        case Reduce(reducer="min" | "max" | "mean" | "same"):
            below = [op.body]
        case Arithmetic(operator="min" | "max" | "abs"):
            below = list(op.operands)
        case If():
            below = [op.then, op.otherwise]
    fields = [_field_behind(names, each) for each in below if not isinstance(each, Exact)]
    return fields[0] if fields and all(field is fields[0] for field in fields) else None
