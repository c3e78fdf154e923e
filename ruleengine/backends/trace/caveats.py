"""What would change a verdict. These notes stand beside it wherever it is shown."""

from collections.abc import Iterator

from ruleengine.backends.trace.alternatives import Outcome, readings_used, stand_ins_used, without_overrides
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.remarks import override_named
from ruleengine.common.messages import Message, amount, cited, joined, named, rule_text, say
from ruleengine.common.numbers import rounded
from ruleengine.language.program import clause_order
from ruleengine.tunnel.description import Note


def verdict_caveats(assessment: Assessment) -> Iterator[Note]:
    name = assessment.program.heading.headline.get("verdict")
    if name in assessment.results:
        assert name
        yield from _overrides(assessment, name)
        yield from _readings(assessment, name)
        # The ranges of a simulation take minutes, so only its report tries them.
        if not assessment.is_simulated:
            yield from _stand_ins(assessment, name)


def unmet_minimum(minimum: Assessment) -> Iterator[Note]:
    """From the same tunnel's assessment under its country's minimum requirements."""
    program = minimum.program
    if minimum.value(program.heading.headline.get("verdict", "")) != "unacceptable":
        return
    unmet = [
        node.definition
        for node in minimum.used
        if node.key.name in program.requirements and node.value == program.words["not-met"]
    ]
    unmet.sort(key=lambda definition: clause_order(definition.clause))
    listed = joined(
        (
            say("{title} ({clause})", title=rule_text(each.title.rstrip(".")), clause=cited(each.clause))
            for each in unmet
        ),
        "; ",
    )
    text = say(
        "Whatever its risk, the tunnel does not meet the minimum requirements of {method}.",
        method=named(program.heading.id, program.heading.title),
    )
    yield Note(
        "minimum-not-met",
        None,
        joined([text, say("Not met: {items}.", items=listed)], " ") if unmet else text,
    )


def _overrides(assessment: Assessment, verdict: str) -> Iterator[Note]:
    if applied := list(
        dict.fromkeys(override_named(node.override) for node in assessment.used if node.override)
    ):
        plain = without_overrides(assessment)
        if plain.values.get(verdict) != assessment.value(verdict):
            parts = {"names": joined(applied), "outcome": _described(assessment, plain, verdict)}
            text = (
                say("Without your overrides of {names}, {outcome}.", **parts)
                if applied[1:]
                else say("Without your override of {names}, {outcome}.", **parts)
            )
            yield Note("verdict-rests-on-override", assessment.results[verdict].definition.clause, text)


def _readings(assessment: Assessment, verdict: str) -> Iterator[Note]:
    for used in readings_used(assessment):
        for choice, outcome in used.others.items():
            if outcome.values.get(verdict) not in (None, assessment.value(verdict)):
                described, meaning = (
                    _described(assessment, outcome, verdict),
                    used.reading.choices[choice].rstrip("."),
                )
                text = say(
                    "The source is unclear on {reading}. If it is read as {choice}, {outcome}.",
                    reading=named(used.name, used.reading.title),
                    choice=named(choice, meaning),
                    outcome=described,
                )
                plain = (
                    f"With the reading {used.name}={choice}, {described}. "
                    f"{used.reading.title}, in that reading: {meaning}."
                )
                yield Note("verdict-rests-on-reading", used.reading.clause, text.in_terminal(plain))


def _stand_ins(assessment: Assessment, verdict: str) -> Iterator[Note]:
    for definition, samples in stand_ins_used(assessment, only_ends=True):
        assert definition.stand_in
        for point, outcome in samples.items():
            if outcome.values.get(verdict) not in (None, assessment.value(verdict)):
                value = (
                    say("{factor} times as large", factor=amount(rounded(point, 3)))
                    if definition.stand_in.is_factor
                    else amount(rounded(point, 3), definition.unit)
                )
                text = say(
                    "If the stand-in {name} is {value}, which is within its plausible range, {outcome}.",
                    name=named(definition.name, definition.title),
                    value=value,
                    outcome=_described(assessment, outcome, verdict),
                )
                yield Note("verdict-rests-on-stand-in", definition.clause, text)


def _described(assessment: Assessment, outcome: Outcome, verdict: str) -> Message:
    if outcome.values.get(verdict) is None:
        plain = f"there is no verdict ({outcome.reason.rstrip('.') or outcome.status})"
        return say("there is no verdict").in_terminal(plain)
    heading = assessment.program.heading
    name = heading.headline.get("ratio", heading.results[0])
    figure, definition = outcome.values.get(name), assessment.program.definitions[name]
    text = say("the verdict is {verdict}", verdict=rule_text(str(outcome.values[verdict])))
    if not isinstance(figure, float):
        return text
    value = amount(rounded(figure, 4), definition.unit)
    detail = say("({title}: {value})", title=rule_text(definition.title), value=value)
    return joined([text, detail.in_terminal(f"({name} {value})")], " ")
