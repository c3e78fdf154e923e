"""What the result would be under each other reading, and across the range of each stand-in."""

import math
from dataclasses import replace
from typing import NamedTuple

from ruleengine.backends.trace.assessment import Assessment, Shown, assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.common.problems import InputError
from ruleengine.graph.adjustments import Adjustments, Trial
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
    found = []
    for name, reading in assessment.program.readings.items():
        if name in names:
            choice = adjustments.readings.get(name, reading.default)
            changes = {
                other: replace(adjustments, readings={**adjustments.readings, name: other})
                for other in reading.choices
                if other != choice and reading.try_others
            }
            others = {other: _what_if(calculation, name, other, own) for other, own in changes.items()}
            found.append(ReadingUsed(name, reading, choice, others))
    return found


def _what_if(calculation: Calculation, name: str, value: str | float, adjustments: Adjustments) -> Outcome:
    """The adjustments give this one name another value."""
    if (name, value) not in calculation.what_ifs:
        calculation.what_ifs[name, value] = outcome_for(calculation.under(adjustments, [name]))
    outcome: Outcome = calculation.what_ifs[name, value]
    return outcome


def without_overrides(assessment: Assessment) -> Outcome:
    adjustments = assessment.calculation.adjustments
    return outcome_for(assessment.calculation.under(Adjustments(adjustments.readings), adjustments.overrides))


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
            trials = {name: Trial(point, definition.stand_in.is_factor)}
            adjustments = replace(calculation.adjustments, trials=trials)
            samples[point] = _what_if(calculation, name, point, adjustments)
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
                    other = assessment.calculation.with_entries(tunnel.entries | changed)
                    found.setdefault(name, {})[percent] = outcome_for(other)
    return found


def outcome_for(calculation: Calculation) -> Outcome:
    try:
        other = assess(calculation, only_headline=True)
    except InputError as error:
        return Outcome("invalid", {}, error.problems[0].message)
    reason = (
        f"needs {', '.join(other.missing)}"
        if other.missing
        else ""
        if other.results
        else other.reasons[0].text
    )
    return Outcome(other.status, {name: other.value(name) for name in other.results}, reason)
