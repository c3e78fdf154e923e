"""Every doubt that one formula can raise."""

from ruleengine.language.check.typed_tree import TypedTree
from ruleengine.language.program import DEFAULT, Definition
from ruleengine.language.slips.cases import condition_doubts
from ruleengine.language.slips.conversions import conversion_doubts
from ruleengine.language.slips.doubts import Doubt
from ruleengine.language.slips.magnitudes import magnitude_doubts
from ruleengine.language.slips.percentages import percentage_doubts
from ruleengine.language.slips.separators import separator_doubts


def formula_doubts(tree: TypedTree, unit: str | None, target: Definition) -> list[Doubt]:
    """`unit` is that of the target, or None where the formula decides it."""
    stands_for = target.shown_as if target.role == "setting" else target.name.removeprefix(DEFAULT)
    field = tree.names.fields.get(stands_for) if target.role in ("setting", "default") else None
    causes = [
        *separator_doubts(tree, unit or "", is_cell=target.role == "table"),
        *percentage_doubts(tree, unit or ""),
        *conversion_doubts(tree, unit),
    ]
    # A misread number is often also implausible or out of reach, and then its cause is message enough.
    return causes or list(magnitude_doubts(tree, field)) or list(condition_doubts(tree))
