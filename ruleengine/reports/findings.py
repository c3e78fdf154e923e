"""Whether the class and the verdict survive the other readings and the stand-ins' ranges."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ruleengine.backends.trace.alternatives import Outcome, ReadingUsed, StandInUsed
from ruleengine.backends.trace.assessment import Assessment, Shown
from ruleengine.common.numbers import brief, with_unit
from ruleengine.reports.summary import Figure, headline_of


class Finding(NamedTuple):
    text: str
    matters: bool  # a class or a verdict changes
    changes_verdict: bool = False


class _Trials(NamedTuple):
    opening: str
    outcomes: Mapping[str, list[Outcome]]

    def causes(self, figure: Figure) -> dict[str, set[Shown]]:
        """The trials that change the figure, each with what it becomes."""
        changes = {name: _values(group, figure) - {figure.value} for name, group in self.outcomes.items()}
        return {name: changed for name, changed in changes.items() if changed}


def findings_of(
    assessment: Assessment,
    readings: list[ReadingUsed],
    stand_ins: list[StandInUsed],
    nudged: Mapping[str, Mapping[float, Outcome]],
) -> Iterator[Finding]:
    headline, every = headline_of(assessment), list(_trials(readings, stand_ins, nudged))
    roles = [role for role in ("class", "verdict") if role in headline]
    in_doubt: set[str] = {role for role in roles if any(trials.causes(headline[role]) for trials in every)}
    if assessment.caveats:
        in_doubt.add("verdict")
    yield from (_finding(trials, headline, in_doubt) for trials in every)
    if settled := sum(not used.reading.choices for used in readings):
        yield Finding(f"Unclear points of the source with no second sensible reading: {settled}.", False)


def _trials(
    readings: list[ReadingUsed], stand_ins: list[StandInUsed], nudged: Mapping[str, Mapping[float, Outcome]]
) -> Iterator[_Trials]:
    if trials := {used.definition.name: list(used.samples.values()) for used in stand_ins if used.samples}:
        scope = (
            "the stand-in's range"
            if len(trials) == 1
            else f"the ranges of the {len(trials)} stand-ins, one at a time"
        )
        yield _Trials(f"Across {scope}", trials)
    if others := {
        f"{used.name}={choice}": [outcome] for used in readings for choice, outcome in used.others.items()
    }:
        count = "the other reading" if len(others) == 1 else f"the {len(others)} other readings"
        yield _Trials(f"Under {count} of the source", others)
    if nudged:
        nearby = {
            f"{name} {percent:+g} %": [outcome]
            for name, own in nudged.items()
            for percent, outcome in own.items()
        }
        yield _Trials(f"With a small change of {', '.join(nudged)}", nearby)


def _finding(trials: _Trials, headline: Mapping[str, Figure], in_doubt: set[str]) -> Finding:
    measure, opening = headline["measure"], trials.opening
    outcomes = [outcome for group in trials.outcomes.values() for outcome in group]
    if not any(outcome.values for outcome in outcomes):
        return Finding(f"{opening}, there is no result ({', '.join(trials.outcomes)}).", False)
    values = [measure.value, *(outcome.values.get(measure.key.name) for outcome in outcomes)]
    numbers = [value for value in values if isinstance(value, float)]
    sentences = [f"{opening}:"]
    if numbers:
        span = with_unit(" to ".join(dict.fromkeys((brief(min(numbers)), brief(max(numbers))))), measure.unit)
        sentences = [f"{opening}, the result is {span}."]
    matters = False
    for role in (role for role in ("class", "verdict") if role in headline):
        if causes := trials.causes(headline[role]):
            others = sorted({str(value or "undefined") for changed in causes.values() for value in changed})
            sentences.append(
                f"The {role} does not hold: it can be {' or '.join(others)} ({', '.join(causes)})."
            )
            matters = True
        else:
            sentences.append(
                f"This alone does not change the {role}." if role in in_doubt else f"The {role} holds."
            )
    unanswered = [name for name, group in trials.outcomes.items() if not all(each.values for each in group)]
    if unanswered:
        sentences.append(f"There is no result for {', '.join(unanswered)}.")
    return Finding(
        " ".join(sentences), matters, "verdict" in headline and bool(trials.causes(headline["verdict"]))
    )


def _values(outcomes: Iterable[Outcome], figure: Figure) -> set[Shown]:
    return {outcome.values.get(figure.key.name) for outcome in outcomes if outcome.values}
