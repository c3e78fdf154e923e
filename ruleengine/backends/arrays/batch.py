"""Many tunnels under one method, with the status that each would get alone."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ruleengine.backends.arrays.on_arrays import Rows, chunks_of, index_of
from ruleengine.backends.arrays.plan import INVALID, NEEDS_LONGER, RANKED, UNDECIDED, Plan
from ruleengine.backends.arrays.shapes import Input, Shape, range_of, shapes_the_tunnel
from ruleengine.backends.arrays.single_rows import assess_together
from ruleengine.backends.arrays.steps import Step
from ruleengine.backends.arrays.store import kept_plan
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.simulations import Simulations
from ruleengine.common.memory import seldom_collecting
from ruleengine.common.problems import InputError
from ruleengine.graph.adjustments import Adjustments
from ruleengine.graph.terms import Listing
from ruleengine.language.program import Key, Program
from ruleengine.tunnel.columns import Columns, FieldColumn
from ruleengine.tunnel.description import Slot, Tunnel

STATUSES = ("assessed", "provisional", "not-applicable", "needs-input", "invalid")
# A plan with a sequence written out takes seconds to make, which only so many rows repay.
_ROWS_FOR_COUNTS, _LONGEST_COUNTS = 150, (64, 256)
# With so many rows, a plan for just their ranges repays making it. It drops every test that they all pass.
_ROWS_FOR_RANGES = 100_000
_SAMPLE = 1000
_ORDINARY_TRIAL = 1e12  # products of numbers below this cannot overflow, so a plan need not test for it


def assess_rows(
    program: Program,
    columns: Columns,
    adjustments: Adjustments,
    wanted: Sequence[Key],
    simulations: Simulations | None = None,
    *,
    with_causes: bool = False,
    on_single_row: Callable[[int, Assessment | InputError], None] | None = None,
) -> dict[Any, Any]:
    """An array for each wanted key, and one under "status". A row with no value holds NaN.

    `with_causes` adds "cause": rows with the same number have the same status, missing fields and reasons,
    but for the row's own number where a reason quotes it. A row that no plan settles has the cause -1, and is
    passed to `on_single_row` once it is interpreted.
    """
    copies = {
        (hidden.name, tube): column._replace(field=hidden)
        for (name, tube), column in columns.arrays.items()
        for hidden in program.hidden_fields.get(name, ())
        if (hidden.type, hidden.unit) == (column.field.type, column.field.unit)
    }
    hidden_keys = {field.key for field in program.fields.values()} - program.fields.keys()
    kept = {slot: column for slot, column in columns.arrays.items() if slot[0] not in hidden_keys}
    columns = replace(columns, arrays=kept | copies)
    batch = _RowsInProgress(program, columns, adjustments, tuple(wanted), with_causes)
    valid = np.flatnonzero(~columns.is_invalid) if columns.is_invalid.any() else range(columns.count)
    with np.errstate(all="ignore"), seldom_collecting():
        if len(valid) >= _ROWS_FOR_RANGES:
            batch.narrow_ranges()
        batch.follow_plans(columns.shared, columns.arrays, valid)
        for longest in _LONGEST_COUNTS:
            if len(unfinished := np.flatnonzero(batch.status == NEEDS_LONGER)) < _ROWS_FOR_COUNTS:
                break
            batch.narrow_ranges()
            batch.shape = replace(batch.shape, longest_count=longest)
            batch.follow_plans(columns.shared, columns.arrays, unfinished)
    batch.interpret_the_rest(simulations or Simulations(), on_single_row)
    arrays: dict[Any, Any] = {
        key: np.where(np.isnan(numbers), np.nan, batch.lists[key])
        if key in batch.lists
        else _decoded(program, key, numbers)
        for key, numbers in zip(wanted, batch.numbers, strict=True)
    }
    arrays["status"] = _words(RANKED, batch.status)
    if with_causes:
        arrays["cause"] = batch.causes
    return arrays


class _Numbers(NamedTuple):
    values: Any
    low: float
    high: float
    has_gaps: bool

    @staticmethod
    def of(given: Any) -> "_Numbers":
        values = np.asarray(given, dtype=float)
        high = values.max(initial=-np.inf)
        if has_gaps := bool(np.isnan(high)):
            high = np.fmax.reduce(values, None)
        return _Numbers(values, np.fmin.reduce(values, None, initial=np.inf), high, has_gaps)


class _RowsInProgress:
    def __init__(
        self,
        program: Program,
        columns: Columns,
        adjustments: Adjustments,
        wanted: tuple[Key, ...],
        with_causes: bool,
    ) -> None:
        self.program, self.columns = program, columns
        self.inputs: dict[Input, _Numbers] = {
            slot: _Numbers(column.values, *column.ends, False)
            if column.ends
            else _Numbers.of(_encoded(program, column))
            for slot, column in columns.arrays.items()
            if slot[0] in program.fields
        }
        self.inputs |= {name: _Numbers.of(trial.number) for name, trial in adjustments.trials.items()}
        ranges = {name: _trial_range(self.inputs[name]) for name in adjustments.trials}
        self.shape = Shape(columns.shared, adjustments, wanted, {}, ranges, with_causes, is_for_arrays=True)
        self.numbers = [np.full(columns.count, np.nan) for _ in wanted]
        self.lists = {
            key: np.empty(columns.count, object) for key in wanted if program.definitions[key.name].is_list
        }
        self.status = np.full(columns.count, UNDECIDED, dtype=np.int8)
        self.status[columns.is_invalid] = INVALID
        self.causes = np.full(columns.count if with_causes else 0, -1)
        # Over all rows and not for each group, so that more groups share a plan.
        self.has_gaps = {
            slot: slot not in self.inputs or self.inputs[slot].has_gaps for slot in columns.arrays
        }

    def narrow_ranges(self) -> None:
        """Rounded outwards, so that the next batch of like tunnels finds the same plan."""
        ranges = {
            slot: (float(entry.value),) * 2
            for slot, entry in self.columns.shared.entries.items()
            if slot[0] in self.program.fields and isinstance(entry.value, float | bool)
        }
        for slot, column in self.columns.arrays.items():
            numbers = self.inputs.get(slot)
            if numbers and not shapes_the_tunnel(column.field) and numbers.low <= numbers.high:
                least, most = range_of(column.field)
                ranges[slot] = max(least, -_rounded_up(-numbers.low)), min(most, _rounded_up(numbers.high))
        self.shape = replace(self.shape, ranges=ranges)

    def follow_plans(self, tunnel: Tunnel, arrays: Mapping[Slot, FieldColumn], rows: Rows) -> None:
        shape = replace(self.shape, tunnel=tunnel, varying={slot: self.has_gaps[slot] for slot in arrays})
        plan = kept_plan(self.program, shape, len(rows)) if len(rows) else None
        if isinstance(plan, Plan):
            self._follow(plan, tunnel, rows)
        elif plan:
            self._divide(plan, tunnel, arrays, rows)

    def _divide(self, slot: Slot, tunnel: Tunnel, arrays: Mapping[Slot, FieldColumn], rows: Rows) -> None:
        column, others = arrays[slot], {other: column for other, column in arrays.items() if other != slot}
        values = column.values[index_of(rows)]
        rows = np.arange(rows.start, rows.stop) if isinstance(rows, range) else rows
        is_gap = np.isnan(values)
        self.follow_plans(tunnel, others, rows[is_gap])
        if not shapes_the_tunnel(column.field):
            self.has_gaps[slot] = False
            self.follow_plans(tunnel, arrays, rows[~is_gap])
            self.has_gaps[slot] = True
            return
        for value in np.flatnonzero(np.bincount(values[~is_gap].astype(np.intp))):
            alike = rows.compress(values == value)
            entries = tunnel.entries | {slot: column.entry(alike[0])}
            self.follow_plans(replace(tunnel, entries=entries), others, alike)

    def _follow(self, plan: Plan, tunnel: Tunnel, rows: Rows) -> None:
        inputs: dict[Input, Any] = {}
        for term in plan.steps:
            if term.operation == "input":
                name = term.operands[0]
                numbers = self.inputs.get(name) or _Numbers.of(tunnel.entries[name].value)
                if numbers.low < term.low or numbers.high > term.high:
                    return  # the plan relies on the field's limits
                inputs[name] = numbers.values
        signatures = []
        for chunk in chunks_of(plan, inputs, rows):
            self.status[chunk.rows] = chunk.status
            for wanted, values in zip(self.numbers, chunk.values, strict=False):
                wanted[chunk.rows] = values
            for key, held in chunk.lists.items():
                self.lists[key][chunk.rows] = _lists(*plan.lists[key], held, len(chunk.status))
            if self.shape.with_causes:
                signatures.append((chunk.rows, _packed([chunk.status == INVALID, *chunk.causes])))
        if signatures:
            kinds = np.unique(np.concatenate([bits for _, bits in signatures]), return_inverse=True)[1]
            kinds += self.causes.max() + 1
            for (some, _), own in zip(signatures, np.split(kinds, len(signatures)), strict=True):
                self.causes[some] = np.where(np.isin(self.status[some], (UNDECIDED, NEEDS_LONGER)), -1, own)

    def interpret_the_rest(
        self, simulations: Simulations, tell: Callable[[int, Assessment | InputError], None] | None
    ) -> None:
        wanted = self.shape.wanted
        rows = np.flatnonzero((self.status == UNDECIDED) | (self.status == NEEDS_LONGER))
        outcomes = assess_together(self._calculations(rows, simulations), wanted, simulations)
        for position, said, nodes in outcomes:
            row = int(rows[position])
            self.status[row] = INVALID if isinstance(said, InputError) else RANKED.index(said.status)
            if tell:
                tell(row, said)
            for key, numbers, node in zip(wanted, self.numbers, nodes, strict=False):
                if node:
                    numbers[row] = node.value
                    if key in self.lists:
                        self.lists[key][row] = list(node.listed)

    def _calculations(self, rows: Rows, simulations: Simulations) -> Iterator[Calculation]:
        shared, adjustments = self.columns.shared, self.shape.adjustments
        for row in rows:
            own = {
                slot: column.entry(row)
                for slot, column in self.columns.arrays.items()
                if not np.isnan(column.values[row])
            }
            trials = {
                name: trial._replace(number=float(trial.number[row])) if np.ndim(trial.number) else trial
                for name, trial in adjustments.trials.items()
            }
            tunnel = replace(shared, entries=shared.entries | own)
            yield Calculation(self.program, tunnel, replace(adjustments, trials=trials), simulations)


def _rounded_up(number: float) -> float:
    """To one significant digit."""
    if number == 0 or not math.isfinite(number):
        return float(number)
    unit = 10.0 ** math.floor(math.log10(max(abs(number), 1e-300)))
    return max(float(number), math.ceil(number / unit) * unit)


def _packed(flags: Any) -> Any:
    """Each row's flags as one item, so that NumPy can find the rows that are alike."""
    bits = np.packbits(np.stack(flags, axis=1), axis=1)
    return bits.view(f"V{bits.shape[1]}").ravel()


def _lists(listing: Listing, items: Sequence[Any], held: list[Any], count: int) -> Any:
    """Rows of yes or no repeat, so each distinct one is decoded once."""

    def decoded(row: Sequence[float]) -> list[Any]:
        own = iter(row)
        return listing.decode([next(own) if isinstance(item, Step) else item for item in items])

    rows = np.stack([*held, np.zeros(count)], axis=1)
    if not all(item.operation == "number" for item in items if isinstance(item, Step)):
        return np.fromiter(map(decoded, rows.tolist()), object, count)
    _, firsts, kinds = np.unique(_packed(rows.T != 0), return_index=True, return_inverse=True)
    distinct = np.fromiter(map(decoded, rows[firsts].tolist()), object, len(firsts))
    return np.fromiter(map(list.copy, distinct[kinds].tolist()), object, count)


def _trial_range(numbers: _Numbers) -> tuple[float, float]:
    if numbers.has_gaps:
        raise ValueError("a trial takes a number in every row")
    high = _ORDINARY_TRIAL if max(-numbers.low, numbers.high) <= _ORDINARY_TRIAL else np.inf
    return 0.0 if numbers.low >= 0 else -high, high


def _encoded(program: Program, column: FieldColumn) -> Any:
    if not column.field.choices:
        return column.values
    return _looked_up([float(program.words[choice]) for choice in column.field.choices], column.values, float)


def _decoded(program: Program, key: Key, values: Any) -> Any:
    kind = program.definitions[key.name].kind
    if kind == "number":
        values += 0.0  # no negative zero
        return values
    return _looked_up(list(program.words) if kind == "choice" else [False, True], values, object)


def _words(words: Sequence[str], positions: Any) -> Any:
    """Most rows have the same word, and filling an array with it is quicker than looking each one up."""
    found = np.empty(len(positions), dtype=object)
    if len(positions):
        usual = np.bincount(positions[:_SAMPLE]).argmax()
        found.fill(words[int(usual)])
        others = np.flatnonzero(positions != usual)
        found[others] = np.array(words, dtype=object)[positions[others]]
    return found


def _looked_up(meanings: list[Any], positions: Any, kind: type) -> Any:
    """NaN stays NaN."""
    return np.array([*meanings, np.nan], dtype=kind)[np.fmin(positions, len(meanings)).astype(np.intp)]
