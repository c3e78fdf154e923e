"""What the result would be under each other reading, and across the range of each stand-in."""

import math
from collections.abc import Hashable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ruleengine.backends.trace.assessment import Assessment, Shown, assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import gap_among
from ruleengine.backends.trace.what_ifs import under, with_entries
from ruleengine.common.problems import InputError
from ruleengine.graph.adjustments import Adjustments, Trial
from ruleengine.graph.status import status_rule
from ruleengine.language.program import Definition, Reading, StandIn

SAMPLES = 9  # some methods jump, so the ends of a range are not enough
SAMPLES_IF_COSTLY = 3
MANY_NODES = 3000


class Outcome(NamedTuple):
    status: str
    values: dict[str, Shown]
    reason: str = ""  # why there is no result


class ReadingUsed(NamedTuple):
    name: str
    reading: Reading
    choice: str
    others: dict[str, Outcome]


class StandInUsed(NamedTuple):
    definition: Definition
    samples: dict[float, Outcome]


def readings_used(assessment: Assessment) -> list[ReadingUsed]:
    calculation, adjustments = assessment.calculation, assessment.calculation.adjustments
    names = {node.key.name for node in assessment.used}
    found = [
        ReadingUsed(name, reading, adjustments.readings.get(name, reading.default), {})
        for name, reading in assessment.program.readings.items()
        if name in names
    ]
    wanted = [
        (used, other)
        for used in found
        for other in used.reading.choices
        if other != used.choice and used.reading.try_others
    ]
    untried = {
        (used.name, other): under(
            calculation,
            replace(adjustments, readings={**adjustments.readings, used.name: other}),
            [used.name],
        )
        for used, other in wanted
        if (used.name, other) not in calculation.what_ifs
    }
    if untried and assessment.is_simulated:
        _simulate_together(list(untried.values()))
    calculation.what_ifs |= {change: outcome_for(other) for change, other in untried.items()}
    for used, other in wanted:
        used.others[other] = calculation.what_ifs[used.name, other]
    return found


def _simulate_together(calculations: list[Calculation]) -> None:
    """In one batch, the runs that can reuse an airflow come before those that would push it out of memory."""
    with suppress(InputError):  # The calculation that it concerns meets it again.
        pending: set[Hashable] = set()
        for each in calculations:
            gap = gap_among(map(each.value_of, status_rule(each.graph, True).roots))
            pending |= gap.pending if gap and not (gap.missing or gap.faults) else set()
        calculations[0].simulations.run(pending)


def without_overrides(assessment: Assessment) -> Outcome:
    adjustments = assessment.calculation.adjustments
    return outcome_for(
        under(assessment.calculation, Adjustments(adjustments.readings), adjustments.overrides)
    )


def is_costly(assessment: Assessment) -> bool:
    return len(assessment.used) > MANY_NODES or assessment.is_simulated


def stand_ins_used(assessment: Assessment, only_ends: bool = False) -> list[StandInUsed]:
    """One that neither the measure nor the headline uses gets no samples."""
    calculation, leading = assessment.calculation, assessment.program.heading.leading
    count = 2 if only_ends else SAMPLES_IF_COSTLY if is_costly(assessment) else SAMPLES
    behind = calculation.behind(node for name, node in assessment.results.items() if name in leading)
    tried = {node.key.name for node in behind}
    definitions = {node.key.name: node.definition for node in assessment.used if node.is_stand_in}
    found = []
    for name, definition in definitions.items():
        assert definition.stand_in
        samples = {}
        for point in _points(definition.stand_in, count) if name in tried else ():
            if (name, point) not in calculation.what_ifs:
                trials = {name: Trial(point, definition.stand_in.is_factor)}
                other = under(calculation, replace(calculation.adjustments, trials=trials), [name])
                calculation.what_ifs[name, point] = outcome_for(other)
            samples[point] = calculation.what_ifs[name, point]
        found.append(StandInUsed(definition, samples))
    return found


def _points(stand_in: StandIn, count: int) -> list[float]:
    """Rounded, so that a point at the stand-in's own value repeats no simulation."""
    low, high, shares = stand_in.low, stand_in.high, [step / (count - 1) for step in range(count)]
    is_geometric = stand_in.is_factor and low > 0
    points = (low * (high / low) ** share if is_geometric else low + (high - low) * share for share in shares)
    return [float(f"{point:.12g}") for point in points]


def nudged_outcomes(assessment: Assessment) -> dict[str, dict[float, Outcome]]:
    """For each field that the rules name and the tunnel states: the outcome by its change in per cent."""
    tunnel = assessment.calculation.tunnel
    found: dict[str, dict[float, Outcome]] = {}
    for exhibit in assessment.program.exhibits.values() if assessment.results else ():
        for name, most in exhibit.nudges.items():
            given = {slot: (entry, entry.value) for slot, entry in tunnel.entries.items() if slot[0] == name}
            for percent in (-most, -most / 2, most / 2, most):
                changed = {
                    slot: entry._replace(value=value * (1 + percent / 100))
                    for slot, (entry, value) in given.items()
                    if isinstance(value, float) and 0 < abs(value) < math.inf
                }
                if changed and all(entry.field.admits(entry.value) for entry in changed.values()):
                    other = with_entries(assessment.calculation, tunnel.entries | changed)
                    found.setdefault(name, {})[percent] = outcome_for(other)
    return found


def outcome_for(calculation: Calculation, with_reason: bool = True) -> Outcome:
    """Naming every field that is missing takes a walk through all the branches."""
    try:
        other = assess(calculation, only_headline=True)
    except InputError as error:
        return Outcome("invalid", {}, error.problems[0].message)
    reason = ""
    if with_reason and not other.results:
        reason = f"needs {', '.join(other.missing)}" if other.missing else other.reasons[0].text
    return Outcome(other.status, {name: other.value(name) for name in other.results}, reason)
