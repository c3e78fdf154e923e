"""A method's requirements with their outcomes."""

from typing import NamedTuple

from ruleengine.backends.trace.assessment import Assessment, decoded
from ruleengine.backends.trace.gaps import Gap, gap_among
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.messages import joined, named, rule_text, say
from ruleengine.language.program import Key


class Item(NamedTuple):
    node: Node
    group: str
    clause: str
    title: str
    outcome: str
    detail: str  # the fields that would decide it, or what has to be judged


def decides(assessment: Assessment) -> bool:
    """Whether the results rest on the checklist, or it only stands beside them."""
    return any(node.definition.role == "requirement" for node in assessment.used)


def checklist_of(assessment: Assessment) -> list[Item]:
    program, calculation = assessment.program, assessment.calculation
    items = []
    is_shown = assessment.results and program.heading.checklist
    for name, requirement in program.requirements.items() if is_shown else ():
        [node] = calculation.settle([Key(None, name)])
        outcome = str(decoded(program, node) or "unknown")
        detail = requirement.judgement if outcome == "judgement" else node.definition.note
        if node.override:
            detail = say("Stated by the user: {reason}", reason=node.override.reason)
        elif outcome == "unknown":
            parts = [
                Key(None, part) for part in (f"{name}.applies", f"{name}.met") if part in program.definitions
            ]
            gap = gap_among(part.value for part in calculation.settle(parts)) or Gap()
            lacking = joined(
                named(name, field.title) for name, field in program.fields.items() if name in gap.missing
            )
            detail = (
                say("Needs {fields}.", fields=lacking)
                if lacking
                else joined((rule_text(cause.text) for cause in gap.causes), " ")
            )
        items.append(
            Item(node, requirement.group, node.definition.clause, node.definition.title, outcome, detail)
        )
    return items
