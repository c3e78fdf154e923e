"""What a method says about many tunnels, with the reason for each row that is not plainly assessed."""

import itertools
import re
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ruleengine.backends.arrays.batch import STATUSES, assess_rows
from ruleengine.backends.trace.assessment import Assessment, Shown, assess
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.remarks import fields_named
from ruleengine.backends.trace.simulations import Progress, Simulations
from ruleengine.common.messages import Message, cited, joined, named, rule_text, say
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
    messages: dict[str, Message] = field(default_factory=dict)  # the reasons as a report translates them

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

    def plain(self, reason: Message) -> str:
        """The rows hold plain text, and the message is kept once for all of them."""
        self.messages.setdefault(text := str(reason), reason)
        return text

    def fill(self, rows: Any, others: "Outcomes") -> None:
        self.messages |= others.messages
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


def reason_of(found: Assessment | InputError) -> Message:
    if isinstance(found, InputError):
        return joined(dict.fromkeys(problem.message for problem in found.problems), "; ")
    texts = [_for_any_row(note) for note in found.reasons if note.code != "stand-in"]
    if found.missing:
        texts.append(say("Needs {fields}.", fields=fields_named(found.program, found.missing)))
    if stand_ins := sorted({node.key.name for node in found.used if node.is_stand_in}):
        names = joined(
            named(name, found.program.definitions[name].title) for name in stand_ins[:STAND_INS_NAMED]
        )
        if (rest := len(stand_ins) - STAND_INS_NAMED) > 0:
            names = joined([names, say("and {count} more", count=rest)], " ")
        texts.append(
            say("Rests on the stand-ins {names}.", names=names)
            if stand_ins[1:]
            else say("Rests on the stand-in {name}.", name=names)
        )
    return joined(dict.fromkeys(texts), " ")


def _for_any_row(note: Note) -> Message:
    general, changes = _OWN_NUMBER.subn(" is ", note.text)
    text = rule_text(general if changes else note.text)
    return say("{text} [{clause}]", text=text, clause=cited(note.clause)) if note.clause else text


def outcome_of(assessment: Assessment) -> RowOutcome:
    names = assessment.program.heading.results if assessment.results else ()
    return RowOutcome(
        assessment.status, str(reason_of(assessment)), {name: assessment.value(name) for name in names}
    )


def refused(error: InputError) -> RowOutcome:
    return RowOutcome("invalid", str(reason_of(error)), {})


def outcomes_of(
    program: Program, columns: Columns, adjustments: Adjustments, simulations: Simulations, progress: Progress
) -> Outcomes:
    """The rows that `columns` marks as invalid are left for the caller to explain."""

    def alone(row: int) -> Assessment | InputError:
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
            return assess(Calculation(program, tunnel, replace(adjustments, trials=trials), simulations))
        except InputError as error:
            return error

    outcomes = Outcomes.invalid(program, columns.count)
    is_explained, done = columns.is_invalid.copy(), itertools.count(1)

    def keep_reason(row: int, found: Assessment | InputError) -> None:
        outcomes.reasons[row], is_explained[row] = outcomes.plain(reason_of(found)), True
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
    reasons = [outcomes.plain(reason_of(alone(row))) for row in rows[first].tolist()]
    outcomes.reasons[rows] = np.array(reasons, dtype=object)[group]
    progress(1.0)
    return outcomes


def part_of(progress: Progress, done: float, size: float, whole: float) -> Progress:
    return lambda share: progress((done + share * size) / whole)
