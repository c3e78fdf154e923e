"""One tunnel under several methods, and why those that share a measure differ."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ruleengine.backends.trace.assessment import Assessment, decoded
from ruleengine.language.program import Key
from ruleengine.language.tags import comparison_terms
from ruleengine.studies.causes import InputEffect, fields_used, input_effects
from ruleengine.tunnel.fields import PROTECTION


class Factor(NamedTuple):
    tag: str
    title: str
    unit: str
    base: float | None
    other: float | None
    contribution: float  # to the difference in the measure


class Difference(NamedTuple):
    base: Assessment
    other: Assessment
    measure: Factor
    factors: list[Factor]  # empty unless both methods tag them all


class Comparison(NamedTuple):
    assessments: list[Assessment]
    alike: list[list[Assessment]]  # those with a result, grouped by a measure that several share
    differences: list[Difference]


class VerdictCause(NamedTuple):
    """An input without which one method would give the other's verdict."""

    decided: Assessment
    other: Assessment
    effect: InputEffect
    is_ignored: bool  # by the other method


def verdict_of(assessment: Assessment) -> Any:
    return assessment.value(assessment.program.heading.headline.get("verdict", ""))


def verdict_causes(one: Assessment, other: Assessment) -> list[VerdictCause]:
    """Those that only one method uses, if there are any. A simulation would take too long to try."""
    causes = [
        VerdictCause(own, rival, effect, effect.beside.field.name not in fields_used(rival))
        for own, rival in ((one, other), (other, one))
        for effect in ([] if own.is_simulated else input_effects(own))
        if effect.outcome.values.get(own.program.heading.headline["verdict"]) == verdict_of(rival)
    ]
    return [cause for cause in causes if cause.is_ignored] or causes


def credits_of(assessments: Sequence[Assessment]) -> dict[str, list[bool]]:
    """For each field of protection that the tunnel states, whether each method's result uses it."""
    stated = (entry.field for each in assessments for entry in each.calculation.tunnel.stated.values())
    used = [{node.entry.field.key for node in each.used if node.entry} for each in assessments]
    return {field.key: [field.key in own for own in used] for field in stated if field.role == PROTECTION}


def net_causes(difference: Difference) -> list[list[Factor]]:
    """The factors of one product often cancel, so they count together. A shared one counts alone."""
    products, by_tag = (
        comparison_terms().sums[difference.measure.tag],
        {each.tag: each for each in difference.factors},
    )
    shared = [tag for tag in by_tag if sum(tag in product for product in products) > 1]
    groups = [
        *([tag] for tag in shared),
        *([tag for tag in product if tag not in shared] for product in products),
    ]
    return [[by_tag[tag] for tag in group] for group in groups if group]


def address_of(assessment: Assessment) -> str:
    return f"{assessment.program.heading.id}@{assessment.program.heading.edition}"


def compare(assessments: Sequence[Assessment]) -> Comparison:
    """Measures are alike only if they carry the same tag: the same unit is not enough."""
    by_measure: dict[str, list[Assessment]] = {}
    for assessment in assessments:
        program = assessment.program
        measure = program.definitions[program.heading.results[0]]
        if measure.tag and isinstance(assessment.value(measure.name), float):
            by_measure.setdefault(measure.tag, []).append(assessment)
    shared = {tag: group for tag, group in by_measure.items() if len(group) > 1}
    differences = [_difference(tag, group[0], other) for tag, group in shared.items() for other in group[1:]]
    return Comparison(list(assessments), list(shared.values()), differences)


def _tagged(assessment: Assessment) -> dict[str, Any]:
    keys = [Key(None, name) for name, definition in assessment.program.definitions.items() if definition.tag]
    return {
        node.definition.tag: decoded(assessment.program, node) for node in assessment.calculation.settle(keys)
    }


def _difference(measure: str, base: Assessment, other: Assessment) -> Difference:
    terms = comparison_terms()
    before, after = _tagged(base), _tagged(other)

    def factor(tag: str, contribution: float) -> Factor:
        return Factor(tag, *terms.quantities[tag], before[tag], after[tag], contribution)

    products = terms.sums.get(measure, [])
    contributions: dict[str, float] = {}
    if all(_adds_up(measure, products, tagged) for tagged in (before, after)):
        for product in products:
            for tag, part in _parts(product, before, after):
                contributions[tag] = contributions.get(tag, 0.0) + part
    factors = [factor(tag, part) for tag, part in contributions.items()]
    return Difference(base, other, factor(measure, after[measure] - before[measure]), factors)


def _product(tags: list[str], tagged: dict[str, Any]) -> float:
    """Events that never happen have no mean damage, and add nothing."""
    return float(math.prod(tagged[tag] or 0.0 for tag in tags))


def _adds_up(measure: str, products: list[list[str]], tagged: dict[str, Any]) -> bool:
    """An override of the measure itself, or a wrong tag, would make the explanation false."""
    if not products or any(tag not in tagged or (tagged[tag] or 0) < 0 for tags in products for tag in tags):
        return False
    return math.isclose(sum(_product(tags, tagged) for tags in products), tagged[measure], rel_tol=1e-9)


def _parts(tags: list[str], before: dict[str, Any], after: dict[str, Any]) -> Iterator[tuple[str, float]]:
    """The logarithmic mean splits the change in a product exactly, whatever the order of its factors."""
    old, new = _product(tags, before), _product(tags, after)
    if old and new:
        weight = old if math.isclose(old, new) else (new - old) / math.log(new / old)
        yield from ((tag, weight * math.log(after[tag] / before[tag])) for tag in tags)
    else:
        vanished = next(tag for tag in tags if not (before[tag] and after[tag]))
        yield from ((tag, new - old if tag == vanished else 0.0) for tag in tags)
