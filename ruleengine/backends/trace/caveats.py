"""What would change a verdict. These notes stand beside it wherever it is shown."""

from collections.abc import Iterator

from ruleengine.backends.trace.alternatives import Outcome, readings_used, stand_ins_used, without_overrides
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.numbers import rounded, with_unit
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
    listed = "; ".join(f"{definition.title.rstrip('.')} ({definition.clause})" for definition in unmet)
    text = f"Whatever its risk, the tunnel does not meet the minimum requirements of {program.heading.id}."
    yield Note("minimum-not-met", None, f"{text} Not met: {listed}." if unmet else text)


def _overrides(assessment: Assessment, verdict: str) -> Iterator[Note]:
    if applied := list(dict.fromkeys(node.override.text for node in assessment.used if node.override)):
        plain = without_overrides(assessment)
        if plain.values.get(verdict) != assessment.value(verdict):
            opening = f"Without your override{'s' if applied[1:] else ''} of {', '.join(applied)}"
            text = f"{opening}, {_described(assessment, plain, verdict)}."
            yield Note("verdict-rests-on-override", assessment.results[verdict].definition.clause, text)


def _readings(assessment: Assessment, verdict: str) -> Iterator[Note]:
    for used in readings_used(assessment):
        for choice, outcome in used.others.items():
            if outcome.values.get(verdict) not in (None, assessment.value(verdict)):
                text = (
                    f"With the reading {used.name}={choice}, {_described(assessment, outcome, verdict)}. "
                    f"{used.reading.title}, in that reading: {used.reading.choices[choice].rstrip('.')}."
                )
                yield Note("verdict-rests-on-reading", used.reading.clause, text)


def _stand_ins(assessment: Assessment, verdict: str) -> Iterator[Note]:
    for definition, samples in stand_ins_used(assessment, only_ends=True):
        assert definition.stand_in
        for point, outcome in samples.items():
            if outcome.values.get(verdict) not in (None, assessment.value(verdict)):
                is_factor = definition.stand_in.is_factor
                value = (
                    f"{rounded(point, 3)} times as large"
                    if is_factor
                    else with_unit(rounded(point, 3), definition.unit)
                )
                text = (
                    f"If the stand-in {definition.name} is {value}, which is within its plausible range, "
                    f"{_described(assessment, outcome, verdict)}."
                )
                yield Note("verdict-rests-on-stand-in", definition.clause, text)


def _described(assessment: Assessment, outcome: Outcome, verdict: str) -> str:
    if outcome.values.get(verdict) is None:
        return f"there is no verdict ({outcome.reason.rstrip('.') or outcome.status})"
    heading = assessment.program.heading
    name = heading.headline.get("ratio", heading.results[0])
    figure, definition = outcome.values.get(name), assessment.program.definitions[name]
    detail = (
        f" ({name} {with_unit(rounded(figure, 4), definition.unit)})" if isinstance(figure, float) else ""
    )
    return f"the verdict is {outcome.values[verdict]}{detail}"
