"""A factor copied from a printed formula, such as 365 or 1000, applies twice: the units apply it too."""

import ast
import math
import re
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache
from itertools import product

from ruleengine.common.locations import RULES
from ruleengine.common.units import parse_unit
from ruleengine.language.check.typed_tree import TypedTree, is_percentage, is_product, unit_powers
from ruleengine.language.slips.doubts import Doubt

CODE = "converted-twice"

_LEAP = Fraction(36525, 36500)


def conversion_doubts(tree: TypedTree, unit: str | None) -> Iterator[Doubt]:
    """`unit` is that of the result, or None where the result's use decides it."""
    inner = {side for node in tree.types if is_product(node) for side in ast.iter_child_nodes(node)}
    for node in (node for node in tree.types if is_product(node) and node not in inner):
        for factor, power in tree.factors(node):
            number = tree.constant(factor)
            if not number or number < 0 or number == 1 or tree.written_units(factor):
                continue
            if _is_conversion(tree, node, number**power, unit):
                yield _doubt(tree, factor)


def _is_conversion(tree: TypedTree, node: ast.expr, number: Fraction, unit: str | None) -> bool:
    if number == Fraction(1, 100) and tree.percent_power(node) > 0:
        return True
    if number == 100 and is_percentage(unit or "") and not tree.source.literal(node):
        return node is tree.source.tree or isinstance(tree.source.tree, ast.IfExp)
    own, measure = _with_parts(tree.written_units(node)), tree.types[node].unit
    if not own or measure is None:
        return False
    # In `1000 * length / 1 km` the author has made a pure number, and the factor runs against the conversion.
    if not measure.dimensionality and (measure.scale == 1 or (measure.scale < 1) != (number < 1)):
        return False
    # A day's traffic or a length in metres is nearly always wanted by the year or the kilometre.
    usual = ["year", "day", "km"] if unit is None else ["year"]
    others = _with_parts([*tree.written_units(tree.source.tree), *unit_powers(unit or ""), *usual])
    return any(
        math.isclose(number, ratio * leap) or math.isclose(1 / number, ratio * leap)
        for ratio in _ratios(own, others)
        for leap in (1, _LEAP)
    )


def _with_parts(names: Iterable[str]) -> set[str]:
    return {part for name in names if not is_percentage(name) for part in _compounds().get(name, [name])}


@cache
def _compounds() -> dict[str, list[str]]:
    """The parts of each unit that is made of several: million_vehicle_km holds km and 1000000."""
    lines = re.findall(r"(?m)^(\w+) = ([^=\n]+)(.*)", (RULES / "units.txt").read_text(encoding="utf-8"))
    return {
        spelling: re.findall(r"[A-Za-z_]+|\d{3,}", definition)
        for name, definition, aliases in lines
        if len(re.findall(r"[A-Za-z_]+", definition)) > 1 and parse_unit(name).scale != 1
        for spelling in (name, *re.findall(r"[A-Za-z]\w*", aliases))
    }


def _ratios(own: set[str], others: set[str]) -> set[Fraction]:
    """The factor between any two units of a kind, and products such as 3.6 of one factor for each kind."""
    kinds: dict[object, set[Fraction]] = {}
    for first, second in product(own, others):
        if second.isdigit():
            kinds.setdefault("multiple", set()).add(Fraction(second))
        elif (
            not first.isdigit()
            and (kind := parse_unit(first).dimensionality) == parse_unit(second).dimensionality
        ):
            kinds.setdefault(kind, set()).add(parse_unit(first).scale / parse_unit(second).scale)
    ratios = {Fraction(1)}
    for factors in kinds.values():
        ratios |= {ratio * factor**power for ratio in ratios for factor in factors for power in (1, -1)}
    return ratios - {Fraction(1)}


def _doubt(tree: TypedTree, factor: ast.expr) -> Doubt:
    text, rewording = tree.source.text, tree.rewording(factor, "")
    if before := re.search(r" ?[*/] ?$", text[: rewording.start]):
        rewording = rewording._replace(start=before.start())
    elif after := re.match(r" ?\* ?", text[rewording.end :]):
        rewording = rewording._replace(end=rewording.end + after.end())
    else:
        rewording = rewording._replace(new="1")
    written = tree.source.fragment(factor)
    message = f"the units are converted for you, so the factor {written} would apply twice"
    return Doubt(CODE, message, tree.source.at.narrowed_to(written), rewording.line())
