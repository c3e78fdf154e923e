"""The first sheet: the live results beside the stored ones, the status, the notes and the method."""

from collections.abc import Mapping
from typing import NamedTuple

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.workbook import expressions
from ruleengine.backends.workbook.expressions import NO_VALUE, Expression, quoted
from ruleengine.graph.status import STATUSES
from ruleengine.reports.lines import plain_unit
from ruleengine.reports.summary import STATUS_MEANINGS, why_no_answer
from ruleengine.reports.workbook.limits import CHANGED_NAME
from ruleengine.reports.workbook.sheet import BOLD, WARNING_NAME, Live, Sheet
from ruleengine.reports.workbook.supplied import shown
from ruleengine.version import VERSION

STATUS_NAME = "result_status"
WIDTHS = (40, 23, 23, 8, 17, 18, 44)
_LEFT_OUT = '"left out"'
_AGREEMENT = "1E-9"
_LONGEST_TEXT = 250  # in a formula

_WARNINGS = {
    "invalid": "NO RESULT: a cell is empty, impossible, or fixed and changed. The sheet Limits says which. "
    "Disregard every figure.",
    "no answer": "NO RESULT: the method does not apply to these inputs, or needs a field or a simulation "
    "that this workbook lacks. Disregard every figure.",
    "stale": "NOT VALID: cells have changed, but what came from a solver, a sequence or an F-N curve has not "
    "followed. Assess the changed tunnel with tunnelrisk.",
}
_CHANGED = "Cells have changed. The stored figures and the notes are for the inputs as issued."


class LiveResult(NamedTuple):
    value: Expression
    is_reported: Expression


def fill_summary(
    sheet: Sheet, assessment: Assessment, outcomes: Mapping[str, LiveResult], effects: str, frozen: int
) -> None:
    heading = assessment.program.heading
    sheet.paragraph(f"{heading.title} ({heading.id}, edition {heading.edition})")
    sheet.row += 1
    sheet.header("Result", "In this workbook", "Stored figure", "Agree", "Unit", "Clause", "Meaning")
    first = sheet.row + 1
    verdict = heading.headline.get("verdict")
    for name in sorted(outcomes, key=lambda name: name != verdict):
        _add_result(sheet, assessment, name, outcomes[name])
        if name in (verdict, heading.results[0]):
            sheet.restyle(BOLD, 1, 2)
    sheet.alarm(f"D{first}:D{sheet.row}", f'D{first}="no"')
    sheet.alarm(f"B{first}:B{sheet.row + 1}", f'{sheet.address(2, sheet.row + 1)}="stale"')
    status = _status(effects, frozen)
    meaning = f"As issued: {STATUS_MEANINGS[assessment.status]}"
    sheet.add("Status", Live(status), assessment.status, "", "", "", meaning)
    sheet.name(STATUS_NAME, 2)
    sheet.restyle(BOLD, 1, 2)

    warning = f'IF({CHANGED_NAME}>0,{quoted(_CHANGED)},"")'
    for word, text in _WARNINGS.items():
        warning = f"IF({STATUS_NAME}={quoted(word)},{quoted(text)},{warning})"
    sheet.cells["A2"] = f"={warning}"
    sheet.name(WARNING_NAME, 1, row=2)

    sheet.heading("How to use it")
    sheet.paragraph(
        "Change a yellow cell on the sheet Inputs or Tables: the results, the limits and the status follow. "
        "The stored figures are tunnelrisk's own, for the inputs as issued. A reading is a choice made where "
        "the source is unclear, and a stand-in takes the place of a value that the source lacks."
    )
    if frozen:
        sheet.paragraph(
            f"{frozen} value(s) come from a solver, a sequence or an F-N curve. They are the orange "
            "constants on the sheet Constants, and hold only for the inputs as issued."
        )
        sheet.restyle(BOLD, 1)
    _add_notes(sheet, assessment)
    sheet.heading("Method")
    facts = {"Method": heading.id, "Edition": heading.edition, "Source": heading.source}
    facts |= {"Digest of the rules": assessment.program.digest, "Written by": f"tunnelrisk {VERSION}"}
    for label, text in facts.items():
        sheet.paragraph(text, label=label)


def result_name(name: str) -> str:
    return f"result_{name}"


def _add_notes(sheet: Sheet, assessment: Assessment) -> None:
    if assessment.notes or assessment.missing:
        sheet.heading("Notes, for the inputs as issued")
    if assessment.missing:
        sheet.paragraph(why_no_answer(assessment))
    for note in assessment.notes:
        sheet.paragraph(note.text + (f" ({note.clause})" if note.clause else ""))


def _add_result(sheet: Sheet, assessment: Assessment, name: str, outcome: LiveResult) -> None:
    program, node = assessment.program, assessment.results.get(name)
    definition, value = program.definitions[name], outcome.value
    text = f'IF({value.text},"yes","no")' if definition.kind == "yes-no" else value.text
    text = f"IFERROR({text},{NO_VALUE})" if value.may_fail else text
    if outcome.is_reported != expressions.YES:
        text = f"IF({outcome.is_reported.text},{text},{_LEFT_OUT})"
    stored = shown(program, definition, node.value) if node else "left out" if assessment.results else None
    now, before = (sheet.address(column, sheet.row + 1) for column in (2, 3))
    close = f"IF(COUNT({now},{before})=2,ABS({now}-{before})<={_AGREEMENT}*ABS({before}),{now}={before})"
    agree = f'IF({close},"yes","no")'
    meanings = [
        f"IF({now}={quoted(word)},{quoted(meaning[:_LONGEST_TEXT])},"
        for word, meaning in definition.choices.items()
        if meaning
    ]
    listed = assessment.value(name) if definition.is_list else None
    clauses = "; ".join(each for each in listed if isinstance(each, str)) if isinstance(listed, list) else ""
    title = definition.title + (" (how many)" if definition.is_list else "")
    sheet.add(
        title,
        Live(f'IF(OR({STATUS_NAME}="invalid",{STATUS_NAME}="no answer"),{NO_VALUE},{text})'),
        "no value" if stored is None else stored,
        Live(agree),
        plain_unit(definition.unit),
        definition.clause,
        Live(f'IFERROR({"".join(meanings)}""{")" * len(meanings)},"")')
        if meanings
        else clauses and f"As issued: {clauses}",
    )
    sheet.name(result_name(name), 2)
    sheet.make_room(
        [(title, WIDTHS[0]), *((text, WIDTHS[-1]) for text in (clauses, *definition.choices.values()))]
    )


def _status(effects: str, frozen: int) -> str:
    """The worst effect on the sheet Limits. A sheet cannot tell a missing field from a refusal."""
    status = '"assessed"'
    for word in STATUSES[1:]:
        shown = word if word in ("provisional", "invalid") else "no answer"
        status = f'IF(COUNTIF({effects},"{word}")>0,"{shown}",{status})'
        if frozen and word == "provisional":
            status = f'IF({CHANGED_NAME}>0,"stale",{status})'
    return status
