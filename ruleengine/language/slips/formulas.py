"""Every doubt that one formula can raise."""

from collections.abc import Iterator

from ruleengine.language.check.typed_tree import TypedTree
from ruleengine.language.slips.cases import condition_doubts
from ruleengine.language.slips.conversions import conversion_doubts
from ruleengine.language.slips.doubts import Doubt
from ruleengine.language.slips.percentages import percentage_doubts
from ruleengine.language.slips.separators import separator_doubts


def formula_doubts(tree: TypedTree, unit: str | None, role: str) -> Iterator[Doubt]:
    """`unit` and `role` are those of the entry, and None is a unit that the formula decides."""
    yield from separator_doubts(tree, unit or "", is_cell=role == "table")
    if len(tree.types) > 1:
        of_units = [*percentage_doubts(tree, unit or ""), *conversion_doubts(tree, unit)]
        # A wrong unit often puts a condition out of reach, and one message is enough.
        yield from of_units or condition_doubts(tree)
