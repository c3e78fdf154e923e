"""The quantities that rules can tag, and how they multiply up to a measure."""

from functools import cache
from typing import NamedTuple

from ruleengine.common.document import plain
from ruleengine.common.locations import RULES
from ruleengine.common.problems import Problems
from ruleengine.language.rule_files import load_rule_file


class TaggedQuantity(NamedTuple):
    title: str
    unit: str


class ComparisonTerms(NamedTuple):
    quantities: dict[str, TaggedQuantity]
    sums: dict[str, list[list[str]]]  # each measure as a sum of products


@cache
def comparison_terms() -> ComparisonTerms:
    document = plain(load_rule_file(RULES, RULES / "comparison.yaml").parse(Problems()))
    return ComparisonTerms(
        {tag: TaggedQuantity(**spec) for tag, spec in document["tags"].items()}, document["measures"]
    )
