"""What a method says about many tunnels, with the reason for each row that is not plainly assessed."""

import itertools
import re
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ruleengine.backends.arrays.batch import STATUSES, assess_rows
from ruleengine.backends.trace.assessment import Assessment, Shown, assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.simulations import Progress, Simulations
from ruleengine.common.problems import InputError
from ruleengine.graph.adjustments import Adjustments
from ruleengine.language.program import Key, Program
from ruleengine.tunnel.columns import Columns
from ruleengine.tunnel.description import Note

STAND_INS_NAMED = 5

# Without the tunnel's own number, the words hold for every row that lies beyond that end of that table.
_OWN_NUMBER = re.compile(r" is [^ ,]+(?: [^ ,]+)?, (?=(?:above|below) the table's end)")


class RowOutcome(NamedTuple):
    """One tunnel's results, if it has any. The reason says why it is provisional, or why it has none."""

    status: str
    reason: str
    results: dict[str, Shown]

    def record(self) -> dict[str, Any]:
        return self._asdict()


@dataclass
class Outcomes:
    status: Any
    reasons: Any
    results: dict[str, Any]  # A row with no value holds NaN.

    @classmethod
    def invalid(cls, program: Program, count: int) -> "Outcomes":
        definitions = [program.definitions[name] for name in program.heading.results]
        results = {
            each.name: np.full(count, np.nan, float if each.kind == "number" and not each.is_list else object)
            for each in definitions
        }
        return cls(np.full(count, "invalid", object), np.full(count, "", object), results)

    def __len__(self) -> int:
        return len(self.status)

    def __getitem__(self, row: int) -> RowOutcome:
        has_result = self.status[row] in STATUSES[:2]
        values = {
            name: values[row : row + 1].tolist()[0] for name, values in self.results.items() if has_result
        }
        results = {name: value if value == value else None for name, value in values.items()}
        return RowOutcome(self.status[row], self.reasons[row], results)

    def __setitem__(self, row: int, outcome: RowOutcome) -> None:
        self.status[row], self.reasons[row] = outcome.status, outcome.reason
        for name, value in outcome.results.items():
            self.results[name][row] = np.nan if value is None else value

    def fill(self, rows: Any, others: "Outcomes") -> None:
        self.status[rows], self.reasons[rows] = others.status, others.reasons
        for name, values in others.results.items():
            self.results[name][rows] = values

    @property
    def has_result(self) -> Any:
        return (self.status == "assessed") | (self.status == "provisional")

    def status_counts(self) -> dict[str, int]:
        counts = Counter(self.status.tolist())
        return {status: counts[status] for status in STATUSES if counts[status]}

    def reason_counts(self) -> list[tuple[str, str, int]]:
        """Each status with its reasons, the most common first."""
        counts = Counter(zip(self.status.tolist(), self.reasons.tolist(), strict=True))
        return [(status, reason, count) for (status, reason), count in counts.most_common() if reason]

    def choice_counts(self, program: Program, name: str) -> dict[str, int]:
        counts = Counter(value for value in self.results[name].tolist() if value == value)
        return {choice: counts[choice] for choice in [*program.definitions[name].choices, *counts]}


def grades_of(program: Program) -> dict[str, str]:
    """The results that are the method's class and its verdict, by role."""
    headline = program.heading.headline
    return {role: headline[role] for role in ("class", "verdict") if role in headline}


def note_text(note: Note) -> str:
    return note.text + (f" [{note.clause}]" if note.clause else "")


def outcome_of(assessment: Assessment) -> RowOutcome:
    texts = [
        _OWN_NUMBER.sub(" is ", note_text(note)) for note in assessment.reasons if note.code != "stand-in"
    ]
    if assessment.missing:
        texts.append(f"Needs {', '.join(assessment.missing)}.")
    if stand_ins := sorted({node.key.name for node in assessment.used if node.is_stand_in}):
        more = f" and {len(stand_ins) - STAND_INS_NAMED} more" if len(stand_ins) > STAND_INS_NAMED else ""
        named = ", ".join(stand_ins[:STAND_INS_NAMED])
        texts.append(f"Rests on the stand-in{'s' * (len(stand_ins) > 1)} {named}{more}.")
    names = assessment.program.heading.results if assessment.results else ()
    return RowOutcome(
        assessment.status, " ".join(dict.fromkeys(texts)), {name: assessment.value(name) for name in names}
    )


def refused(error: InputError) -> RowOutcome:
    return RowOutcome("invalid", "; ".join(dict.fromkeys(problem.message for problem in error.problems)), {})


def outcomes_of(
    program: Program, columns: Columns, adjustments: Adjustments, simulations: Simulations, progress: Progress
) -> Outcomes:
    """The rows that `columns` marks as invalid are left for the caller to explain."""

    def alone(row: int) -> RowOutcome:
        given = {
            slot: column.entry(row)
            for slot, column in columns.arrays.items()
            if not np.isnan(column.values[row])
        }
        tunnel = replace(columns.shared, entries=columns.shared.entries | given)
        trials = {
            name: trial._replace(number=float(trial.number[row])) if np.ndim(trial.number) else trial
            for name, trial in adjustments.trials.items()
        }
        try:
            return outcome_of(
                assess(Calculation(program, tunnel, replace(adjustments, trials=trials), simulations))
            )
        except InputError as error:
            return refused(error)

    outcomes = Outcomes.invalid(program, columns.count)
    is_explained, done = columns.is_invalid.copy(), itertools.count(1)

    def keep_reason(row: int, found: Assessment | InputError) -> None:
        outcome = refused(found) if isinstance(found, InputError) else outcome_of(found)
        outcomes.reasons[row], is_explained[row] = outcome.reason, True
        progress(next(done) / columns.count)

    keys = [Key(None, name) for name in program.heading.results]
    arrays = assess_rows(
        program, columns, adjustments, keys, simulations, with_causes=True, on_single_row=keep_reason
    )
    outcomes.status, outcomes.results = arrays["status"], {key.name: arrays[key] for key in keys}
    rows = np.flatnonzero((outcomes.status != "assessed") & ~is_explained)
    # Rows that share a cause share its words, so only the first of them is worked out.
    causes = np.where(arrays["cause"][rows] < 0, -1 - rows, arrays["cause"][rows])
    _, first, group = np.unique(causes, return_index=True, return_inverse=True)
    outcomes.reasons[rows] = np.array([alone(row).reason for row in rows[first].tolist()], dtype=object)[
        group
    ]
    progress(1.0)
    return outcomes


def part_of(progress: Progress, done: float, size: float, whole: float) -> Progress:
    return lambda share: progress((done + share * size) / whole)
