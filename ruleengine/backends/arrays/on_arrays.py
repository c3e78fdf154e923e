"""Runs a plan on arrays, a chunk at a time, in a few buffers that stay in the processor's cache."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

from ruleengine.backends.arrays.plan import Plan
from ruleengine.backends.arrays.shapes import Input
from ruleengine.backends.arrays.steps import Kernel, Step
from ruleengine.language.program import Key

CHUNK_ROWS = 16_384
_LARGE_PLAN = 20_000  # steps; such a plan keeps thousands of buffers alive, so its chunks are narrower
_ALIGNMENT = 64  # bytes; vector loads that straddle cache lines are slower

_ARITHMETIC = ("add", "subtract", "multiply", "divide")
_SLOW_ON_SCALARS = ("minimum", "maximum", "logical_and", "logical_or")
Rows = Any  # a range, or an array of row numbers

_SPECIAL: dict[str, Callable[..., Any]] = {
    "number": lambda flags, out: np.copyto(out, flags),
    "where": lambda flags, then, otherwise, out: np.copyto(out, np.where(flags, then, otherwise)),
}


def _function_of(operation: str | Kernel) -> Callable[..., Any]:
    if isinstance(operation, str):
        return _SPECIAL.get(operation) or getattr(np, operation)
    return lambda *operands, out: np.copyto(out, operation.on_arrays(np, *operands))


def _buffer(rows: int, is_flag: bool) -> Any:
    size = rows * (1 if is_flag else 8)
    memory = np.empty(size + _ALIGNMENT, dtype=np.uint8)
    start = -memory.ctypes.data % _ALIGNMENT
    return memory[start : start + size].view(bool if is_flag else float)


class Chunk(NamedTuple):
    """Its arrays are overwritten by the next chunk."""

    rows: Any  # an index
    status: Any
    values: list[Any]  # NaN where there is none
    causes: list[Any]
    lists: dict[Key, list[Any]]  # the items that differ between rows


def chunks_of(plan: Plan, inputs: Mapping[Input, Any], rows: Rows) -> Iterator[Chunk]:
    """An input is an array over all rows, or has no dimension."""
    widest = CHUNK_ROWS // 2 if len(plan.steps) > _LARGE_PLAN else CHUNK_ROWS
    width = math.ceil(len(rows) / math.ceil(len(rows) / widest))
    machine = _Machine(plan, inputs, width)
    values, have_values, causes = (
        [machine.full(part) for part in parts] for parts in (plan.values, plan.have_values, plan.causes)
    )
    possible = {np.int8(status): flag for status, flag in plan.statuses.items() if flag is not False}
    statuses = {status: machine.full(flag).view(np.int8) for status, flag in possible.items()}
    assessed = np.zeros(width, dtype=np.int8)
    lists = {
        key: [machine.full(item) for item in items if isinstance(item, Step)]
        for key, (_, items) in plan.lists.items()
    }
    # The last chunk overlaps the one before it, so that all have one width.
    for start in (*range(0, len(rows) - width, width), len(rows) - width):
        index = index_of(rows[start : start + width])
        for name, buffer in machine.inputs.items():
            buffer[:] = inputs[name][index]
        for call in machine.calls:
            call()
        shown = [
            numbers if has_value.all() else np.where(has_value, numbers, np.nan)
            for numbers, has_value in zip(values, have_values, strict=True)
        ]
        status = reduce(np.maximum, (code * flags for code, flags in statuses.items()), assessed)
        yield Chunk(index, status, shown, causes, lists)


def index_of(rows: Rows) -> Any:
    return slice(rows.start, rows.stop) if isinstance(rows, range) else rows


class _Machine:
    """Each call writes into a buffer that no later step reads. What all rows share is done here, once."""

    def __init__(self, plan: Plan, inputs: Mapping[Input, Any], width: int) -> None:
        self.width = width
        self.inputs: dict[Input, Any] = {}
        self.calls: list[Callable[[], Any]] = []
        self._arrays: dict[Step, Any] = {}
        self._filled: dict[str, Any] = {}
        last_user = {operand: step for step in plan.steps for operand in step.operands}
        kept = set(plan.outputs)
        free: dict[bool, list[Any]] = {False: [], True: []}
        for step in plan.steps:
            if step.operation == "input":
                self._arrays[step] = inputs[name := step.operands[0]]
                if inputs[name].ndim:
                    self._arrays[step] = self.inputs[name] = _buffer(width, is_flag=False)
                    kept.add(step)
                continue
            function = _function_of(step.operation)
            if not any(self._array(operand).ndim for operand in step.operands):
                self._arrays[step] = np.zeros((), bool if step.is_flag else float)
                function(*map(self._array, step.operands), out=self._arrays[step])
                continue
            for operand in dict.fromkeys(step.operands):
                if last_user[operand] is step and operand not in kept and self._array(operand).ndim:
                    free[operand.is_flag].append(self._arrays[operand])
            out = free[step.is_flag].pop() if free[step.is_flag] else _buffer(width, step.is_flag)
            operands = map(self.full if step.operation in _SLOW_ON_SCALARS else self._array, step.operands)
            if step.operation in _ARITHMETIC:  # These take their output with no keyword, which is quicker.
                self.calls.append(partial(function, *operands, out))
            else:
                self.calls.append(partial(function, *operands, out=out))
            self._arrays[step] = out

    def _array(self, part: Any) -> Any:
        return self._arrays[part] if isinstance(part, Step) else np.array(part)

    def full(self, part: Any) -> Any:
        if (array := self._array(part)).ndim:
            return array
        if (name := repr(array.item())) not in self._filled:
            self._filled[name] = _buffer(self.width, array.dtype == bool)
            self._filled[name][:] = array
        return self._filled[name]
