"""The sheet that decides the status: the method's checks, its stand-ins and bounds, and what is fixed."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from openpyxl import Workbook

from ruleengine.evaluate.gaps import Gap
from ruleengine.model.numbers import NOISE
from ruleengine.model.program import Key
from ruleengine.present.workbook import terms
from ruleengine.present.workbook.cells import NamedCell
from ruleengine.present.workbook.sheet import FIXED, Live, Sheet
from ruleengine.present.workbook.supplied import Watch, title_of
from ruleengine.present.workbook.terms import Term
from ruleengine.present.workbook.translation import Translation
from ruleengine.present.workbook.usage import ALWAYS, NEVER, Usage

CHANGED_NAME = "cells_changed"
_SLACK = 1e-9  # that `Bounds.admit` allows
_PER_ROW = 16  # bounds in one formula


class Counts(NamedTuple):
    """Formulas for how many rows have each effect now."""

    invalid: str
    not_applicable: str
    provisional: str


def add_limits(
    book: Workbook,
    translation: Translation,
    cells: dict[str, NamedCell],
    usage: Usage,
    checks: Mapping[str, Term],
    watches: Mapping[str, Watch],
) -> Counts:
    sheet = Sheet(book, "Limits", "Limits of application, and what else decides the status", (90, 22, 16, 16))
    first, noise = sheet.row + 1, terms.number(NOISE).text
    _add_workbook_checks(sheet, translation, watches)
    _add_row(
        sheet,
        "The allowance for rounding noise is changed.",
        "",
        f"{terms.NOISE_NAME}<>{noise}",
        "invalid",
        "invalid",
    )
    own = [cell for cell in cells.values() if cell.source != "part"]
    ours = [cell for cell in own if not translation.calculation.adjustments.override_of(cell.key)]
    _add_checks(sheet, translation, ours, usage, checks)
    _add_stand_ins(sheet, translation, ours, usage)
    _add_overrides(sheet, translation, own, usage)
    _add_bounds(sheet, translation, own, usage)
    effects = sheet.span(4, first)
    sheet.alarm(f"D{first}:D{sheet.row}", f'AND(D{first}<>"Effect now",D{first}<>"note")')

    sheet.heading("Workings")
    changed = "+".join(watch.changed for watch in watches.values() if watch.changed != "0")
    sheet.add("Cells that differ from those issued", CHANGED_NAME, Live(f"IFERROR({changed or 0},1)"))
    sheet.name(CHANGED_NAME, 3)
    sheet.add("Numbers closer than this share count as equal", terms.NOISE_NAME, NOISE)
    sheet.restyle(FIXED, 3)
    sheet.name(terms.NOISE_NAME, 3)
    for name, (about, formula) in usage.rows.items():
        sheet.add(f"The results use {about}", name, Live(formula))
        sheet.name(name, 3)
    return Counts(*(f'COUNTIF({effects},"{each}")' for each in ("invalid", "not-applicable", "provisional")))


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
    if key and not isinstance(count := translation.calculation.value_at(key), Gap):
        differs = terms.related(translation.at(key), "<>", terms.number(count))
        text = f"The number of tubes is not {count:g}, for which the sheets are laid out."
        _add_row(sheet, text, "", differs.text, "invalid", "invalid")


def _add_checks(
    sheet: Sheet, translation: Translation, cells: list[NamedCell], usage: Usage, checks: Mapping[str, Term]
) -> None:
    program = translation.program
    _section(sheet, "The method's checks. An unknown one cannot be checked with the fields given.")
    for name, term in checks.items():
        check = program.checks[name]
        counts = ALWAYS
        if check.about and check.effect != "error":
            about = [cell.name for cell in cells if cell.key[:2] == (None, check.about)]
            counts = usage.of_any(about, check.about)
        effect = "invalid" if check.effect == "error" else check.effect
        if_unknown = "" if check.optional or check.effect in ("note", "error") else "provisional"
        _add_row(sheet, check.text, program.definitions[name].clause, term.text, effect, if_unknown, counts)


def _add_stand_ins(sheet: Sheet, translation: Translation, cells: list[NamedCell], usage: Usage) -> None:
    """A constant brings along the stand-ins that went into it."""
    calculation = translation.calculation
    carriers: dict[str, list[str]] = {}
    for cell in cells:
        keys: list[Key] = [cell.key]
        if cell.source == "frozen":
            keys = [
                node.key for node in calculation.behind([translation.stored[cell.key]]) if node.is_stand_in
            ]
        for name in dict.fromkeys(key.name for key in keys):
            if translation.program.definitions[name].stand_in:
                carriers.setdefault(name, []).append(cell.name)
    if carriers:
        _section(sheet, "Stand-ins")
    for name, own in carriers.items():
        definition = translation.program.definitions[name]
        text = f"The results use the stand-in for {name} ({definition.title})."
        _add_row(sheet, text, definition.clause, usage.of_any(own, name), "provisional", "provisional")


def _add_overrides(sheet: Sheet, translation: Translation, cells: list[NamedCell], usage: Usage) -> None:
    for cell in cells:
        override = translation.calculation.adjustments.override_of(cell.key)
        if override and override.moves:
            text = f"The results use an override that changes the {override.moves}: {override.text}."
            _add_row(sheet, text, "", usage.of_any([cell.name], cell.name), "provisional", "provisional")


def _add_bounds(sheet: Sheet, translation: Translation, cells: list[NamedCell], usage: Usage) -> None:
    program = translation.program
    bounded = [(cell, bounds) for cell in cells if (bounds := program.definitions[cell.key.name].bounds)]
    groups: dict[tuple[str, str], list[tuple[NamedCell, str]]] = {}
    for cell, bounds in bounded:
        outside = [f"{cell.name}<{bounds.low - _SLACK:.12G}"] * math.isfinite(bounds.low)
        outside += [f"{cell.name}>{bounds.high + _SLACK:.12G}"] * math.isfinite(bounds.high)
        if (counts := usage.of_any([cell.name], cell.name)) != NEVER:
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
