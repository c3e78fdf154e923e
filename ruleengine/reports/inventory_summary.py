"""What an inventory's results come to: counts, the highest of each method, and what they rest on."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from ruleengine.backends.trace.remarks import override_named, quantity_of
from ruleengine.common.messages import Message, joined, named, say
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
from ruleengine.tunnel.description import Entry, Slot, slot_name, written

RANKED, RANKED_IN_TERMINAL = 20, 10
NAME_WIDTH = 42
NEVER_RANKED = say(
    "Each class, verdict and rank is the method's own. Methods are not ranked against each other."
)


def highest(run: MethodRun) -> list[tuple[int, int]]:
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
            for rank, row in highest(run)
        ],
    }


def summary_record(inventories: Sequence[Inventory], runs: Sequence[MethodRun]) -> dict[str, Any]:
    methods = [_record(*pair) for pair in zip(inventories, runs, strict=True)]
    return record_heading() | {"rows": len(inventories[0].lines), "methods": methods}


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
    if ranked := highest(run):
        table = [["Rank", "Name", "Line", column_title(program, measure), *grade_headings(program)]]
        bars = []
        for rank, row in ranked:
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


def defaults_taken(runs: Sequence[MethodRun]) -> dict[Slot, tuple[Entry, int]]:
    """Each with the number of rows that take it."""
    defaults: dict[Slot, tuple[Entry, int]] = {}
    for run in runs:
        for slot, count in run.defaulted.items():
            if count and slot[0] in run.program.fields:
                defaults.setdefault(slot, (run.defaults.entries[slot], count))
    return defaults


def _default_row(slot: Slot, entry: Entry, count: int) -> tuple[str, str, str]:
    value = written(entry.field, entry.value)
    return slot_name(slot), figure_text(value) if isinstance(value, bool) else str(value), f"{count:,}"


def adjustment_texts(run: MethodRun) -> Iterator[Message]:
    for name, choice in run.adjustments.readings.items():
        reading = run.program.readings[name]
        chosen = named(f"'{choice}'", reading.choices[choice])
        yield say("{reading} is read as {choice}.", reading=named(name, reading.title), choice=chosen)
    for each in (each for group in run.adjustments.overrides.values() for each in group):
        value = quantity_of(run.program, each.address.definition, each.value)
        yield joined(
            [say("{name} is overridden with {value}", name=override_named(each), value=value), each.reason],
            ": ",
        )


def _assumptions(inventory: Inventory, runs: Sequence[MethodRun]) -> Iterator[Section]:
    origins = [("Field", "Read from"), *((slot_name(slot), text) for slot, text in inventory.origins.items())]
    yield Section("Fields from the table", table=origins, rows_in_terminal=0)
    if defaults := defaults_taken(runs):
        text = "These come from --defaults or --set, and not from the table."
        rows = [_default_row(slot, *taken) for slot, taken in defaults.items()]
        yield Section("Assumed fields", text, [("Field", "Value", "Rows"), *rows], rows_in_terminal=0)
    if bullets := [f"{run.label}: {text}" for run in runs for text in adjustment_texts(run)]:
        yield Section("Readings and overrides", bullets=bullets)
    if inventory.notes:
        yield Section("Notes on the table", bullets=inventory.notes, rows_in_terminal=0)


def summary_page(inventories: Sequence[Inventory], runs: Sequence[MethodRun]) -> Page:
    first = inventories[0]
    findings = [f"{len(first.lines):,} rows.", *map(_finding, runs)]
    if defaults := defaults_taken(runs):
        findings.append(f"Assumed for some or all rows: {', '.join(map(slot_name, defaults))}.")
    if len(runs) > 1:
        findings.append(NEVER_RANKED)
    pairs = list(zip(inventories, runs, strict=True))
    record = summary_record(inventories, runs)
    sections = [section for pair in pairs for section in _sections(*pair)]
    sections += _assumptions(first, runs)
    return Page("Inventory", first.path.name, [run.program for run in runs], findings, record, sections)
