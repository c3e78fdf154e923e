"""Takes the common factors out of sums of products, such as an event tree's.

This is the one place where a plan departs from the interpreter's order. It touches only steps that cannot be
negative, so nothing cancels and a value moves by a few roundings, and only steps that no test depends on.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import reduce

from ruleengine.backends.arrays.arithmetic import RangedArithmetic
from ruleengine.backends.arrays.steps import Flag, Number, Step, ends, in_order, is_finite

_LARGEST_FACTOR = 1e30  # far from overflow, in whatever order they are multiplied
_MOST_PRODUCTS = 400

Sum = dict[tuple[Step, ...], float]  # each product with its coefficient


def factored(
    builder: RangedArithmetic, values: Sequence[Number], tests: Sequence[Number | Flag]
) -> Sequence[Number]:
    """The same values, in fewer steps if that can be done."""
    steps = in_order([*values, *tests])
    exact = set(in_order([*tests, *(step for step in steps if not _may_be_reordered(step))]))
    loose = [step for step in steps if step not in exact]
    uses = Counter([*values, *(operand for step in loose for operand in step.operands)])
    sums: dict[Number, Sum] = {}

    def sum_of(number: Number) -> Sum:
        return sums.get(number) or ({(number,): 1.0} if isinstance(number, Step) else {(): number})

    for step in loose:
        left, right = step.operands
        if step.operation == "add":
            whole = _gathered([*sum_of(left).items(), *sum_of(right).items()])
        else:
            first, second = sum_of(left), sum_of(1 / right if step.operation == "divide" else right)
            if len(first) * len(second) > _MOST_PRODUCTS:
                first, second = _closed(builder, first), _closed(builder, second)
            whole = _gathered(((*a, *b), x * y) for a, x in first.items() for b, y in second.items())
        # A sum that is used twice is cheaper computed once than multiplied out.
        is_long = len(whole) > (1 if uses[step] > 1 else _MOST_PRODUCTS)
        sums[step] = _closed(builder, whole) if is_long else whole
    results = [
        builder.multiply(*_nested(builder, sums[value])) if value in sums else value for value in values
    ]
    is_sound = not builder.failures and all(
        is_finite(new) or new is old for new, old in zip(results, values, strict=True)
    )
    return results if is_sound and len(in_order([*results, *tests])) < len(steps) else values


def _may_be_reordered(step: Step) -> bool:
    if step.operation == "multiply" and all(isinstance(operand, Step) for operand in step.operands):
        # A table's weight, held to the rows where it counts, is shared by many cells.
        return not any(operand.operation == "number" for operand in step.operands) and _are_moderate(step)
    divides_by_a_constant = step.operation == "divide" and not isinstance(step.operands[1], Step)
    return (step.operation in ("add", "multiply") or divides_by_a_constant) and _are_moderate(step)


def _are_moderate(step: Step) -> bool:
    return all(
        low >= 0 and 1 / _LARGEST_FACTOR < high < _LARGEST_FACTOR for low, high in map(ends, step.operands)
    )


def _gathered(products: Iterable[tuple[tuple[Step, ...], float]]) -> Sum:
    whole: Sum = {}
    for factors, coefficient in products:
        product = tuple(sorted(factors, key=lambda step: step.serial))
        whole[product] = whole.get(product, 0.0) + coefficient
    return whole


def _closed(builder: RangedArithmetic, whole: Sum) -> Sum:
    scale, number = _nested(builder, whole)
    return {(number,): scale} if isinstance(number, Step) else {(): scale * number}


def _nested(builder: RangedArithmetic, whole: Sum) -> tuple[float, Number]:
    """A constant and a step whose product is the sum. The commonest factor is always taken out first."""
    parts: list[tuple[float, Number]] = []
    rest = {product: coefficient for product, coefficient in whole.items() if product}
    while rest:
        ((common, _),) = Counter(factor for product in rest for factor in dict.fromkeys(product)).most_common(
            1
        )
        inner = {_without(product, common): rest.pop(product) for product in list(rest) if common in product}
        scale, number = _nested(builder, inner)
        parts.append((scale, builder.multiply(common, number)))
    parts += [(whole[()], 1.0)] if () in whole else []
    scale = parts[0][0] or 1.0
    return scale, reduce(builder.add, (builder.multiply(own / scale, number) for own, number in parts))


def _without(product: tuple[Step, ...], factor: Step) -> tuple[Step, ...]:
    position = product.index(factor)
    return product[:position] + product[position + 1 :]
