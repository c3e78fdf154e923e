"""What an inventory's results come to: counts, the highest of each method, and what they rest on."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from ruleengine.backends.trace.remarks import quantity_text
from ruleengine.inventory.table import Inventory
from ruleengine.reports.lines import figure_text
from ruleengine.reports.studies import charts
from ruleengine.reports.studies.pages import (
    Page,
    Section,
    column_title,
    grade_cells,
    grade_headings,
    reasons_section,
    record_heading,
    shown,
)
from ruleengine.studies.inventory import MethodRun
from ruleengine.studies.outcomes import grades_of
from ruleengine.tunnel.description import slot_name, written

RANKED, RANKED_IN_TERMINAL = 20, 10
NAME_WIDTH = 42


def _highest(run: MethodRun) -> list[tuple[int, int]]:
    """Each with its rank and its row."""
    if (ranks := run.ranks) is None:
        return []
    rows = np.argsort(ranks, kind="stable")[:RANKED].tolist()
    return [(int(ranks[row]), row) for row in rows if not np.isnan(ranks[row])]


def _counted(counts: dict[str, int], word: str = "") -> str:
    return ", ".join(f"{count:,} {word}{name}" for name, count in counts.items() if count)


def _record(inventory: Inventory, run: MethodRun) -> dict[str, Any]:
    program, outcomes = run.program, run.outcomes
    return {
        "method": {"id": program.heading.id, "edition": program.heading.edition, "digest": program.digest},
        "statuses": outcomes.status_counts(),
        "counts": {name: outcomes.choice_counts(program, name) for name in grades_of(program).values()},
        "ranking": [
            {
                "rank": rank,
                "name": inventory.names[row],
                "line": inventory.lines[row],
                **outcomes[row].record(),
            }
            for rank, row in _highest(run)
        ],
    }


def _finding(run: MethodRun) -> str:
    sentences = [f"{run.label}: {_counted(run.outcomes.status_counts())}."]
    for role, name in grades_of(run.program).items():
        if counted := _counted(
            run.outcomes.choice_counts(run.program, name), "in class " * (role == "class")
        ):
            sentences.append(f"{counted}.")
    return " ".join(sentences)


def _sections(inventory: Inventory, run: MethodRun) -> Iterator[Section]:
    program, outcomes = run.program, run.outcomes
    measure = program.heading.results[0]
    if highest := _highest(run):
        table = [["Rank", "Name", "Line", column_title(program, measure), *grade_headings(program)]]
        bars = []
        for rank, row in highest:
            outcome, name = outcomes[row], inventory.names[row]
            name = name if len(name) <= NAME_WIDTH else f"{name[: NAME_WIDTH - 1]}…"
            figure = shown(outcome.results[measure])
            table.append([str(rank), name, str(inventory.lines[row]), figure, *grade_cells(program, outcome)])
            verdict = outcome.results.get(program.heading.headline.get("verdict", ""))
            label = name or f"line {inventory.lines[row]}"
            bars.append(charts.Bar(label, outcomes.results[measure][row], figure, verdict, outcome.status))
        chart = partial(charts.bar_chart, bars, column_title(program, measure), f"Ranking under {run.label}")
        yield Section(f"Highest under {run.label}", "", table, (), chart, RANKED_IN_TERMINAL)
    yield from reasons_section(f"Provisional, or with no result, under {run.label}", outcomes, "rows")


def _defaults_taken(runs: Sequence[MethodRun]) -> dict[str, tuple[str, str, str]]:
    defaults: dict[str, tuple[str, str, str]] = {}
    for run in runs:
        for slot, count in run.defaulted.items():
            if count and slot[0] in run.program.fields:
                entry = run.defaults.entries[slot]
                value = written(entry.field, entry.value)
                text = figure_text(value) if isinstance(value, bool) else str(value)
                defaults.setdefault(slot_name(slot), (slot_name(slot), text, f"{count:,}"))
    return defaults


def _assumptions(inventory: Inventory, runs: Sequence[MethodRun]) -> Iterator[Section]:
    origins = [("Field", "Read from"), *((slot_name(slot), text) for slot, text in inventory.origins.items())]
    yield Section("Fields from the table", table=origins, rows_in_terminal=0)
    if defaults := _defaults_taken(runs):
        text = "These come from --defaults or --set, and not from the table."
        yield Section(
            "Assumed fields", text, [("Field", "Value", "Rows"), *defaults.values()], rows_in_terminal=0
        )
    bullets = []
    for run in runs:
        bullets += [
            f"{run.label}: {name} is read as '{choice}'." for name, choice in run.adjustments.readings.items()
        ]
        overrides = [each for group in run.adjustments.overrides.values() for each in group]
        bullets += [
            f"{run.label}: {each.text} is overridden with "
            f"{quantity_text(run.program, each.address.definition, each.value)}: {each.reason}"
            for each in overrides
        ]
    if bullets:
        yield Section("Readings and overrides", bullets=bullets)
    if inventory.notes:
        yield Section("Notes on the table", bullets=inventory.notes, rows_in_terminal=0)


def summary_page(inventories: Sequence[Inventory], runs: Sequence[MethodRun]) -> Page:
    first = inventories[0]
    findings = [f"{len(first.lines):,} rows.", *map(_finding, runs)]
    if defaults := _defaults_taken(runs):
        findings.append(f"Assumed for some or all rows: {', '.join(defaults)}.")
    if len(runs) > 1:
        findings.append(
            "Each class, verdict and rank is the method's own. Methods are not ranked against each other."
        )
    pairs = list(zip(inventories, runs, strict=True))
    record = record_heading() | {"rows": len(first.lines), "methods": [_record(*pair) for pair in pairs]}
    sections = [section for pair in pairs for section in _sections(*pair)]
    sections += _assumptions(first, runs)
    return Page("Inventory", first.path.name, [run.program for run in runs], findings, record, sections)
