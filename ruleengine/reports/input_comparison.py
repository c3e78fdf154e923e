"""Why two methods give one tunnel different verdicts, told in its inputs."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.nodes import Node
from ruleengine.backends.trace.remarks import quantity_of
from ruleengine.common.messages import Message, amount, joined, named, rule_text, say
from ruleengine.common.numbers import brief
from ruleengine.studies.comparison import VerdictCause, credits_of, verdict_causes, verdict_of
from ruleengine.tunnel.fields import Field

CAUSES_SHOWN = 2


def verdict_reasons(methods: Mapping[str, Assessment]) -> Iterator[Message]:
    """`methods` holds each assessment under its label."""
    labels = {id(assessment): label for label, assessment in methods.items()}
    judged = [assessment for assessment in methods.values() if verdict_of(assessment)]
    differing = [pair for pair in combinations(judged, 2) if verdict_of(pair[0]) != verdict_of(pair[1])]
    explained = 0
    for one, other in differing:
        if causes := [_cause_text(cause, labels) for cause in verdict_causes(one, other)[:CAUSES_SHOWN]]:
            explained += 1
            opening = say(
                "The tunnel is {verdict} under {method}, and {other_verdict} under {other}.",
                verdict=_verdict(one),
                method=labels[id(one)],
                other_verdict=_verdict(other),
                other=labels[id(other)],
            )
            yield joined([opening, *causes], " ")
    if explained < len(differing):
        finding = (
            say("No single input was found that explains the other differences.")
            if explained
            else say("No single input was found that explains why the verdicts differ.")
        )
        simulated = joined(labels[id(each)] for each in judged if each.is_simulated)
        untried = say("The inputs of a method that simulates are not tried: {methods}.", methods=simulated)
        yield joined([finding, untried if simulated else ""], " ")


def _verdict(assessment: Assessment) -> Message:
    return rule_text(str(verdict_of(assessment)))


def _cause_text(cause: VerdictCause, labels: Mapping[int, str]) -> Message:
    def values(nodes: list[Node]) -> Message:
        texts = dict.fromkeys(
            quantity_of(cause.decided.program, node.definition, node.value, 4) for node in nodes
        )
        return joined(texts, " / ").in_terminal(" and ".join(texts))

    own, other, (field, *sides) = labels[id(cause.decided)], labels[id(cause.other)], cause.effect.beside
    here, there = values(sides[0]) or say("not given"), values(sides[1])
    given = say("{field} ({value})", field=named(field.name, field.title), value=here)
    given = given.in_terminal(f"{field.title[:1].lower()}{field.title[1:]} ({field.name}: {here})")
    opening = (
        say(
            "The reason is the {input}: {method} takes it into account, and {other} does not.",
            input=given,
            method=own,
            other=other,
        )
        if cause.is_ignored
        else say("Under {method}, one input that decides is the {input}.", method=own, input=given)
    )
    figure = amount(brief(cause.effect.figure))
    outcome = say(
        "{change}, {method} would also say {verdict}, at {figure}.",
        change=say("With the reference tunnel's {value}", value=there) if there else say("Without it"),
        method=own,
        verdict=_verdict(cause.other),
        figure=say("a ratio of {figure}", figure=figure)
        if "ratio" in cause.decided.program.heading.headline
        else say("a result of {figure}", figure=figure),
    )
    return joined([opening, outcome], " ")


def credited_fields(answered: Sequence[Assessment]) -> list[tuple[Field, list[bool]]]:
    """Those on which the methods differ come first. A field that no method uses is left out."""
    credits = credits_of(answered) if len(answered) > 1 else {}
    fields = {
        entry.field.key: entry.field for each in answered for entry in each.calculation.tunnel.stated.values()
    }
    names = sorted(credits, key=lambda name: (all(credits[name]), name))
    return [(fields[name], credits[name]) for name in names if any(credits[name])]


def credit_grid(methods: Mapping[str, Assessment]) -> list[tuple[str, ...]]:
    """With its heading."""
    answered = {label: assessment for label, assessment in methods.items() if assessment.results}
    rows = [
        (field.key, *("yes" if is_used else "no" for is_used in credits))
        for field, credits in credited_fields(list(answered.values()))
    ]
    return [("Input", *answered), *rows] if rows else []
