"""A percentage is a kind of its own: beside it, 15 means 1,500 %."""

import ast
import math
from collections.abc import Iterable, Iterator
from fractions import Fraction

from ruleengine.common.problems import Location
from ruleengine.common.units import PURE
from ruleengine.language.check.typed import Typed
from ruleengine.language.check.typed_tree import TypedTree, alike_parts, is_percentage
from ruleengine.language.operations import Constant, Exact
from ruleengine.language.slips.doubts import Doubt, mended_line

CODE = "percent"
LEAST_SHARE = 10


def percentage_doubts(tree: TypedTree, unit: str) -> Iterator[Doubt]:
    root = tree.source.tree
    for node in tree.types:
        parts = alike_parts(node)
        if any(map(tree.is_percentage, parts)):
            bare = [each for part in parts if not tree.is_percentage(part) for each in _bare(tree, part)]
            if bare:
                yield _doubt(tree, bare, is_beside=True, is_harmless=_is_whole(tree, node, bare))
        elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div) and tree.is_percentage(node.left):
            yield from _divisor_doubts(tree, node.right, unit)
    is_pure = is_percentage(unit) and not tree.source.is_bare_number and not tree.is_percentage(root)
    if is_pure and (bare := list(_bare(tree, root))):
        yield _doubt(tree, bare, is_beside=False, is_harmless=False)


def mixed_case_doubts(results: Iterable[Typed], at: Location) -> Iterator[Doubt]:
    """Of an entry with no unit, in which another case or cell is a percentage."""
    numbers = [
        float(each.op.value) for each in results if isinstance(each.op, Constant | Exact) and not each.unit
    ]
    for number in [number for number in numbers if 1 < number < math.inf][:1]:
        message = f"another case is a percentage, and with no unit {number:g} means {number * 100:,g} %"
        yield Doubt(CODE, message, at, "unit: '%'")


def _divisor_doubts(tree: TypedTree, divisor: ast.expr, unit: str) -> Iterator[Doubt]:
    """`share / 2` is half a share, but `share / 15` sets it against 15 %. 100 has a doubt of its own."""
    written = tree.source.literal(divisor)
    if written and not written.unit and LEAST_SHARE <= written.number < 100 and not is_percentage(unit):
        yield _doubt(tree, [divisor], is_beside=True, is_harmless=False)


def _bare(tree: TypedTree, node: ast.expr) -> Iterator[ast.expr]:
    """The numbers with no unit that a part may come to. A named one counts if it is above 1."""
    typed, number = tree.types[node], tree.constant(node)
    if isinstance(node, ast.IfExp | ast.Call):
        for part in alike_parts(node):
            yield from _bare(tree, part)
    elif number and typed.unit == PURE and not tree.written_units(node):
        yield from [node] if typed.exact is not None or abs(number) > 1 else ()


def _is_whole(tree: TypedTree, node: ast.expr, bare: list[ast.expr]) -> bool:
    """In `1 - share`, 1 can only mean 100 %. In `1 + 0.02 * share`, the source may count in per cent."""
    if [tree.types[each].exact for each in bare] != [1] or isinstance(node, ast.Compare):
        return False
    others = [part for part in alike_parts(node) if part is not bare[0]]
    if not isinstance(node, ast.BinOp):
        return all(map(tree.is_complement, others))
    return all(tree.types[factor].exact is None for factor, _ in tree.factors(others[0]))


def _doubt(tree: TypedTree, bare: list[ast.expr], is_beside: bool, is_harmless: bool) -> Doubt:
    source, whole = tree.source, tree.source.text
    numbers = [tree.constant(node) or Fraction(0) for node in bare]
    are_shares = max(map(abs, numbers)) <= 1
    rewordings = [tree.rewording(node, _with_sign(tree, node, are_shares)) for node in bare]
    for each in sorted(rewordings, key=lambda each: -each.start):
        whole = whole[: each.start] + each.new + whole[each.end :]
    text, where = source.fragment(bare[0]), "beside a percentage" if is_beside else "within a formula"
    message = f"{where}, {text} means {float(numbers[0] * 100):,.12g} %"
    mended = mended_line(source.at, source.text, whole)
    if tree.types[bare[0]].exact is None:
        mended = f"{text}: {{unit: '%', ...}}"
    return Doubt(CODE, message, source.at.narrowed_to(text), mended, rewordings[0] if is_harmless else None)


def _with_sign(tree: TypedTree, node: ast.expr, is_share: bool) -> str:
    text, number = tree.source.fragment(node), tree.constant(node) or Fraction(0)
    if not tree.source.literal(node.operand if isinstance(node, ast.UnaryOp) else node):
        return f"({text}) * {100 if is_share else 1} %"
    return f"{float(number * 100):.12g} %" if is_share else f"{text} %"
