"""Why two methods give one tunnel different verdicts, told in its inputs."""

from collections.abc import Iterator, Mapping
from itertools import combinations

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.evaluator import Node
from ruleengine.backends.trace.remarks import quantity_text
from ruleengine.common.numbers import brief
from ruleengine.studies.comparison import VerdictCause, credits_of, verdict_causes, verdict_of

CAUSES_SHOWN = 2


def verdict_reasons(methods: Mapping[str, Assessment]) -> Iterator[str]:
    """`methods` holds each assessment under its label."""
    labels = {id(assessment): label for label, assessment in methods.items()}
    judged = [assessment for assessment in methods.values() if verdict_of(assessment)]
    differing = [pair for pair in combinations(judged, 2) if verdict_of(pair[0]) != verdict_of(pair[1])]
    explained = 0
    for one, other in differing:
        if causes := [_cause_text(cause, labels) for cause in verdict_causes(one, other)[:CAUSES_SHOWN]]:
            verdicts = ", and ".join(f"{verdict_of(each)} under {labels[id(each)]}" for each in (one, other))
            explained += 1
            yield " ".join([f"The tunnel is {verdicts}.", *causes])
    if explained < len(differing):
        which = "the other differences" if explained else "why the verdicts differ"
        simulated = ", ".join(labels[id(each)] for each in judged if each.is_simulated)
        untried = f" The inputs of a method that simulates are not tried: {simulated}." if simulated else ""
        yield f"No single input was found that explains {which}.{untried}"


def _cause_text(cause: VerdictCause, labels: Mapping[int, str]) -> str:
    def values(nodes: list[Node]) -> str:
        texts = (quantity_text(cause.decided.program, node.definition, node.value, 4) for node in nodes)
        return " and ".join(dict.fromkeys(texts))

    own, other, (field, *sides) = labels[id(cause.decided)], labels[id(cause.other)], cause.effect.beside
    here, there = map(values, sides)
    given = f"{field.title[:1].lower()}{field.title[1:]} ({field.name}: {here or 'not given'})"
    opening = (
        f"The reason is the {given}: {own} takes it into account, and {other} does not."
        if cause.is_ignored
        else f"Under {own}, one input that decides is the {given}."
    )
    change = f"With the reference tunnel's {there}" if there else "Without it"
    figure = "a ratio" if "ratio" in cause.decided.program.heading.headline else "a result"
    outcome = f"{verdict_of(cause.other)}, at {figure} of {brief(cause.effect.figure)}"
    return f"{opening} {change}, {own} would also say {outcome}."


def credit_grid(methods: Mapping[str, Assessment]) -> list[tuple[str, ...]]:
    """With its heading. A field that no method uses is left out."""
    answered = {label: assessment for label, assessment in methods.items() if assessment.results}
    credits = credits_of(list(answered.values()))
    rows = [
        (name, *("yes" if is_used else "no" for is_used in credits[name]))
        for name in sorted(credits, key=lambda name: (all(credits[name]), name))
        if any(credits[name])
    ]
    return [("Input", *answered), *rows] if rows and len(answered) > 1 else []
