"""The sheet that decides the status: the method's checks, its stand-ins and bounds, and what is fixed."""

import math
from collections.abc import Mapping

from openpyxl import Workbook

from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.workbook import expressions
from ruleengine.backends.workbook.cells import NamedCell
from ruleengine.backends.workbook.expressions import Expression
from ruleengine.backends.workbook.translation import Translation
from ruleengine.backends.workbook.usage import ALWAYS, NEVER, LiveUsage
from ruleengine.common.numbers import NOISE
from ruleengine.graph.status import Ground
from ruleengine.language.program import Key
from ruleengine.reports.workbook.sheet import FIXED, Live, Sheet
from ruleengine.reports.workbook.supplied import Watch, title_of

CHANGED_NAME = "cells_changed"
_SLACK = 1e-9  # that `Bounds.admit` allows
_SENTENCES = {
    "no such tube": "The tunnel has no tube {0.name}.",
    "check unknown": "This limit cannot be checked: {1}",
    "no answer": "The method gives no value for: {1}.",
    "field missing": "A field is missing for: {1}.",
    "no value": "This result has no value: {1}.",
    "moving override": "The results use an override that changes the reference or the headline: {0.name}.",
    "scenario absent": "The table of events has no row for {0.detail}.",
    "stand-in": "The results use the stand-in for {0.name} ({1}).",
}
_PER_ROW = 16  # bounds in one formula


def add_limits(
    book: Workbook,
    translation: Translation,
    cells: dict[str, NamedCell],
    usage: LiveUsage,
    grounds: list[tuple[Ground, Expression]],
    watches: Mapping[str, Watch],
) -> str:
    """Returns the range that holds each row's effect on the status."""
    sheet = Sheet(book, "Limits", "Limits of application, and what else decides the status", (90, 22, 16, 16))
    first, noise = sheet.row + 1, expressions.number(NOISE).text
    _add_workbook_checks(sheet, translation, watches)
    _add_row(
        sheet,
        "The allowance for rounding noise is changed.",
        "",
        f"{expressions.NOISE_NAME}<>{noise}",
        "invalid",
        "invalid",
    )
    own = [cell for cell in cells.values() if cell.source != "part"]
    _add_grounds(sheet, translation, grounds)
    _add_bounds(sheet, translation, own, usage)
    effects = sheet.span(4, first)
    sheet.alarm(f"D{first}:D{sheet.row}", f'AND(D{first}<>"Effect now",D{first}<>"note")')

    sheet.heading("Workings")
    changed = "+".join(watch.changed for watch in watches.values() if watch.changed != "0")
    sheet.add("Cells that differ from those issued", CHANGED_NAME, Live(f"IFERROR({changed or 0},1)"))
    sheet.name(CHANGED_NAME, 3)
    sheet.add("Numbers closer than this share count as equal", expressions.NOISE_NAME, NOISE)
    sheet.restyle(FIXED, 3)
    sheet.name(expressions.NOISE_NAME, 3)
    for name, (about, formula) in usage.rows.items():
        sheet.add(f"The results use {about}", name, Live(formula))
        sheet.name(name, 3)
    return effects


def _section(sheet: Sheet, title: str) -> None:
    sheet.heading(title)
    sheet.header("What", "Clause", "Holds", "Effect now")


def _add_row(
    sheet: Sheet, text: str, clause: str, holds: str, effect: str, if_unknown: str, counts: str = ALWAYS
) -> None:
    answer = sheet.address(3, sheet.row + 1)
    now = f'IF({answer}="yes","{effect}",IF({answer}="no","","{if_unknown}"))'
    sheet.add(
        text,
        clause,
        Live(f'IFERROR(IF({holds},"yes","no"),"unknown")'),
        Live(now if counts == ALWAYS else f'IF({counts},{now},"")'),
    )


def _add_workbook_checks(sheet: Sheet, translation: Translation, watches: Mapping[str, Watch]) -> None:
    _section(sheet, "The workbook")
    for title, watch in watches.items():
        if watch.faulty != "0":
            text = (
                f"A cell on the sheet {title} is empty, holds what it cannot take, or is fixed and changed."
            )
            _add_row(sheet, text, "", f"{watch.faulty}>0", "invalid", "invalid")
    key = translation.tube_count
    if key and not isinstance(count := translation.calculation.settle([key])[0].value, Gap):
        differs = expressions.related(translation.at(key), "<>", expressions.number(count))
        text = f"The number of tubes is not {count:g}, for which the sheets are laid out."
        _add_row(sheet, text, "", differs.text, "invalid", "invalid")


def _add_grounds(sheet: Sheet, translation: Translation, grounds: list[tuple[Ground, Expression]]) -> None:
    """The same grounds as tunnelrisk's own status has. One that no cell can bring about is left out."""
    definitions = translation.program.definitions
    _section(sheet, "The method's checks. An unknown one cannot be checked with the fields given.")
    for ground, holds in grounds:
        if ground.cause == "check holds":
            check, own = definitions[ground.name], translation.at(Key(None, ground.name))
            effect = "note" if ground.status == "assessed" else ground.status
            answer = Live(f'IFERROR(IF({own.text},"yes","no"),"unknown")')
            sheet.add(check.title, check.clause, answer, Live(f'IF({holds.text},"{effect}","")'))
    _section(sheet, "Stand-ins, overrides and gaps")
    for ground, holds in grounds:
        if ground.cause in _SENTENCES and ground.status != "assessed" and holds != expressions.NO:
            about = definitions.get(ground.name)
            text = _SENTENCES[ground.cause].format(ground, about.title if about else "")
            _add_row(sheet, text, about.clause if about else "", holds.text, ground.status, ground.status)


def _add_bounds(sheet: Sheet, translation: Translation, cells: list[NamedCell], usage: LiveUsage) -> None:
    program = translation.program
    bounded = [(cell, bounds) for cell in cells if (bounds := program.definitions[cell.key.name].bounds)]
    groups: dict[tuple[str, str], list[tuple[NamedCell, str]]] = {}
    for cell, bounds in bounded:
        outside = [f"{cell.name}<{bounds.low - _SLACK:.12G}"] * math.isfinite(bounds.low)
        outside += [f"{cell.name}>{bounds.high + _SLACK:.12G}"] * math.isfinite(bounds.high)
        if (counts := usage.of_any([cell.name], cell.name).text) != NEVER:
            groups.setdefault((bounds.demand, counts), []).append((cell, ",".join(outside)))
    if groups:
        _section(sheet, "Bounds")
    for (demand, counts), own in groups.items():
        for start in range(0, len(own), _PER_ROW):
            some = own[start : start + _PER_ROW]
            tests = ",".join(f"IFERROR(OR({outside}),FALSE)" for _, outside in some)
            subject = title_of(program, some[0][0].key) + f", or one of {len(some) - 1} more," * (
                len(some) > 1
            )
            _add_row(
                sheet, f"{subject} is out of bounds: {demand}.", "", f"OR({tests})", "invalid", "", counts
            )
