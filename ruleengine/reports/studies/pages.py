"""A study's findings as sections of words, tables and charts, for the terminal and for a report alike."""

import textwrap
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ruleengine.backends.arrays.batch import STATUSES
from ruleengine.backends.trace.assessment import Shown
from ruleengine.common.numbers import with_unit
from ruleengine.language.program import Heading, Program
from ruleengine.reports.lines import figure_text, plain_unit
from ruleengine.reports.record import FORMAT
from ruleengine.reports.terminal import WIDTH, bullet, columns
from ruleengine.studies.outcomes import Outcomes, RowOutcome, grades_of
from ruleengine.version import VERSION

NO_VALUE = "–"
REASONS_SHOWN = 8


@dataclass
class Section:
    title: str
    text: str = ""
    table: Sequence[Sequence[str]] = ()  # Its first row is the heading.
    bullets: Sequence[str] = ()
    chart: Callable[[], str] | None = None
    rows_in_terminal: int | None = None  # With 0, only the report shows the section.

    @property
    def numeric(self) -> list[bool]:
        """For each column, whether it holds figures. The first names the row."""
        return [
            position > 0
            and all(
                cell.lstrip("+-×")[:1].isdigit() or cell in ("", NO_VALUE, "none", *STATUSES[2:])
                for cell in cells[1:]
            )
            and max(map(len, cells[1:]), default=0) < 26
            for position, cells in enumerate(zip(*self.table, strict=True))
        ]


class MethodLabel(NamedTuple):
    """All that a page shows of a method. Unlike the method, it is small enough to pickle."""

    heading: Heading
    digest: str


@dataclass
class Page:
    kind: str
    title: str
    programs: Sequence[Program | MethodLabel]
    findings: list[str]
    record: dict[str, Any]
    sections: list[Section] = field(default_factory=list)
    status: str = ""  # This is the status of the tunnel as it is.
    has_result: bool = True

    def context(self) -> dict[str, Any]:
        return {"page": self, "record": self.record}

    def lines(self) -> Iterator[str]:
        yield f"{self.kind}: {self.title}"
        for heading in (program.heading for program in self.programs):
            yield f"{heading.country_name}: {heading.title} ({heading.id}@{heading.edition})"
        yield ""
        yield from map(_wrapped, self.findings)
        for section in self.sections:
            if section.rows_in_terminal == 0:
                continue
            yield f"\n{section.title}"
            if section.text:
                yield _wrapped(section.text, "  ")
            shown = section.table[: section.rows_in_terminal and section.rows_in_terminal + 1]
            yield from columns(shown)
            if hidden := len(section.table) - len(shown):
                yield f"  {hidden} more in the report."
            yield from map(bullet, section.bullets)


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(text, WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False)


def record_heading() -> dict[str, Any]:
    return {"format": FORMAT, "engine": VERSION}


def shown(value: Shown) -> str:
    return NO_VALUE if value is None else figure_text(value)


def quantity(program: Program, name: str, value: Shown) -> str:
    unit = plain_unit(program.definitions[name].unit)
    return "undefined" if value is None else with_unit(figure_text(value), unit)


def column_title(program: Program, name: str) -> str:
    definition = program.definitions[name]
    return ", ".join(filter(None, (definition.title, plain_unit(definition.unit))))


def grade_text(role: str, value: Shown) -> str:
    return "class " * (role == "class") + figure_text(value)


def grade_headings(program: Program) -> list[str]:
    return [*(role.capitalize() for role in grades_of(program)), "Status"]


def grade_cells(program: Program, outcome: RowOutcome) -> list[str]:
    return [*(shown(outcome.results.get(name)) for name in grades_of(program).values()), outcome.status]


def commonest_reasons(outcomes: Outcomes) -> Iterator[tuple[str, list[tuple[str, int]], list[int]]]:
    """Each status with a few reasons and their counts, and the others' counts. Provisional comes last."""
    counts = sorted(outcomes.reason_counts(), key=lambda each: each[0] == "provisional")
    for status in dict.fromkeys(status for status, _, _ in counts):
        own = [(reason, count) for each, reason, count in counts if each == status]
        limit = REASONS_SHOWN // 2 if status == "provisional" else REASONS_SHOWN
        yield status, own[:limit], [count for _, count in own[limit:]]


def reasons_section(title: str, outcomes: Outcomes, things: str) -> list[Section]:
    """Nothing if every row is plainly assessed."""
    bullets = []
    for status, commonest, others in commonest_reasons(outcomes):
        bullets += [f"{count:,} {status}: {reason}" for reason, count in commonest]
        if others:
            bullets.append(f"{sum(others):,} more {things} are {status}, for {len(others):,} other reasons.")
    return [Section(title, bullets=bullets)] if bullets else []
