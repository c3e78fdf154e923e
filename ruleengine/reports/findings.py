"""Whether the class and the verdict survive the other readings and the stand-ins' ranges."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ruleengine.backends.trace.alternatives import Outcome, ReadingUsed, StandInUsed
from ruleengine.backends.trace.assessment import Assessment, Shown
from ruleengine.common.messages import Message, amount, joined, named, rule_text, say
from ruleengine.common.numbers import brief
from ruleengine.reports.summary import Figure, headline_of
from ruleengine.tunnel.description import Note


class Finding(NamedTuple):
    text: str
    matters: bool  # a class or a verdict changes
    changes_verdict: bool = False


class _Trials(NamedTuple):
    opening: Message
    outcomes: Mapping[str, list[Outcome]]

    def causes(self, figure: Figure) -> dict[str, set[Shown]]:
        """The trials that change the figure, each with what it becomes."""
        changes = {name: _values(group, figure) - {figure.value} for name, group in self.outcomes.items()}
        return {name: changed for name, changed in changes.items() if changed}


def notes_on_headline(assessment: Assessment) -> list[Note]:
    """The rules' own remarks that test the ratio, the class or the verdict, such as a close call."""
    names = set(assessment.program.heading.headline.values())
    texts = {
        node.definition.title
        for node in assessment.checks_held
        if any(key.name in names for key in node.uses)
    }
    return [note for note in assessment.remarks if note.text in texts]


def findings_of(
    assessment: Assessment,
    readings: list[ReadingUsed],
    stand_ins: list[StandInUsed],
    nudged: Mapping[str, Mapping[float, Outcome]],
) -> Iterator[Finding]:
    headline, every = headline_of(assessment), list(_trials(assessment, readings, stand_ins, nudged))
    roles = [role for role in ("class", "verdict") if role in headline]
    in_doubt: set[str] = {role for role in roles if any(trials.causes(headline[role]) for trials in every)}
    if assessment.caveats or notes_on_headline(assessment):
        in_doubt.add("verdict")
    # No trial covers a missing fact, an override of the headline or a limit that is passed.
    if any(note.code != "stand-in" for note in assessment.reasons):
        in_doubt |= set(roles)
    yield from (_finding(trials, headline, in_doubt) for trials in every)


def _trials(
    assessment: Assessment,
    readings: list[ReadingUsed],
    stand_ins: list[StandInUsed],
    nudged: Mapping[str, Mapping[float, Outcome]],
) -> Iterator[_Trials]:
    ranges: dict[str, list[Outcome]] = {
        named(used.definition.name, used.definition.title): list(used.samples.values())
        for used in stand_ins
        if used.samples
    }
    if ranges:
        yield _Trials(say("Across the plausible range of each stand-in"), ranges)
    others: dict[str, list[Outcome]] = {
        named(f"{used.name}={choice}", used.reading.title): [outcome]
        for used in readings
        for choice, outcome in used.others.items()
    }
    if others:
        yield _Trials(say("Under the other readings of the source"), others)
    fields = assessment.program.fields
    nearby: dict[str, list[Outcome]] = {
        named(f"{name} {percent:+g} %", fields[name].title): [outcome]
        for name, own in nudged.items()
        for percent, outcome in own.items()
    }
    if nearby:
        names = joined(named(name, fields[name].title) for name in nudged)
        yield _Trials(say("With a small change of {names}", names=names), nearby)


def _finding(trials: _Trials, headline: Mapping[str, Figure], in_doubt: set[str]) -> Finding:
    measure, opening = headline["measure"], trials.opening
    outcomes = [outcome for group in trials.outcomes.values() for outcome in group]
    values = [measure.value, *(outcome.values.get(measure.key.name) for outcome in outcomes)]
    numbers = [value for value in values if isinstance(value, float)]
    has_results = any(outcome.values for outcome in outcomes)
    sentences = [say("{opening}:", opening=opening)]
    if numbers and has_results:
        low, high = brief(min(numbers)), amount(brief(max(numbers)), measure.unit)
        span = high if low == high.source else say("{low} to {high}", low=amount(low), high=high)
        sentences = [say("{opening}, the result is {span}.", opening=opening, span=span)]
    roles = [role for role in ("class", "verdict") if role in headline and has_results]
    causes = {role: trials.causes(headline[role]) for role in roles}
    sentences += [_sentence(role, causes[role], role in in_doubt) for role in roles]
    unanswered = [name for name, group in trials.outcomes.items() if not all(each.values for each in group)]
    if unanswered:
        sentences.append(say("There is no result for {names}.", names=joined(unanswered)))
    return Finding(joined(sentences, " "), any(causes.values()), bool(causes.get("verdict")))


def _sentence(role: str, causes: Mapping[str, set[Shown]], is_in_doubt: bool) -> Message:
    if causes:
        words = sorted({str(value or "undefined") for changed in causes.values() for value in changed})
        parts = {"others": joined(map(rule_text, words), " / "), "names": joined(causes)}
        if role == "class":
            return say("The class does not hold: it can be {others} ({names}).", **parts)
        return say("The verdict does not hold: it can be {others} ({names}).", **parts)
    if role == "class":
        return say("This alone does not change the class.") if is_in_doubt else say("The class holds.")
    return say("This alone does not change the verdict.") if is_in_doubt else say("The verdict holds.")


def _values(outcomes: Iterable[Outcome], figure: Figure) -> set[Shown]:
    return {outcome.values.get(figure.key.name) for outcome in outcomes if outcome.values}
