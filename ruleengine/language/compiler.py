"""Merges each run of arithmetic into one function, so that a formula costs one call and not one a sign."""

from dataclasses import fields, is_dataclass, replace
from functools import lru_cache
from typing import Any

from ruleengine.language.formulas import code_of
from ruleengine.language.operations import (
    Arithmetic,
    Call,
    Compiled,
    Constant,
    Convert,
    Exact,
    Op,
    Placeholder,
)
from ruleengine.language.program import Program


def compile_program(program: Program) -> Program:
    compiler = Compiler()
    definitions = {
        name: replace(definition, cases=compiler.rewritten(definition.cases))
        for name, definition in program.definitions.items()
    }
    return replace(program, definitions=definitions)


class Compiler:
    """Equal parts become one object. They load sooner, and the outputs of a simulation share one run."""

    def __init__(self) -> None:
        self._functions: dict[Op, Compiled] = {}
        self.rewritten = lru_cache(maxsize=None, typed=True)(self._rewritten)

    def _rewritten(self, part: Any) -> Any:
        if isinstance(part, Exact):
            return Constant(float(part.value), text=part.text)
        if isinstance(part, Arithmetic | Convert):
            return self._call(part)
        if type(part) is tuple:  # the pieces of a formula's text are named tuples, and hold only references
            return tuple(map(self.rewritten, part))
        if is_dataclass(part) and not isinstance(part, type):
            return replace(
                part, **{item.name: self.rewritten(getattr(part, item.name)) for item in fields(part)}
            )
        return part

    def _call(self, run: Op) -> Call:
        operands: dict[Op, int] = {}

        def shape_of(op: Op) -> Op:
            if isinstance(op, Arithmetic):
                return Arithmetic(op.operator, tuple(map(shape_of, op.operands)))
            if isinstance(op, Convert):
                return Convert(shape_of(op.operand), op.factor)
            return op if isinstance(op, Exact) else Placeholder(operands.setdefault(op, len(operands)))

        shape = shape_of(run)
        if shape not in self._functions:
            self._functions[shape] = Compiled(shape, code_of(shape, len(operands)))
        return Call(self._functions[shape], tuple(map(self.rewritten, operands)))
