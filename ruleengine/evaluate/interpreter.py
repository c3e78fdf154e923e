"""Evaluates the operations of one node."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import reduce
from operator import add
from typing import TYPE_CHECKING, Any

from ruleengine.evaluate import curves, sequences
from ruleengine.evaluate.axes import beyond, weights_on
from ruleengine.evaluate.frames import Frame, Visit
from ruleengine.evaluate.functions import scalar_functions
from ruleengine.evaluate.gaps import NOT_APPLICABLE, UNDEFINED, Gap, Value, gap_among, merged, undecided
from ruleengine.model import operations as ops
from ruleengine.model.fields import TUBE
from ruleengine.model.numbers import is_close, rounded
from ruleengine.model.program import Key, clause_order

if TYPE_CHECKING:
    from ruleengine.evaluate.calculation import Calculation

MAX_MEMBERS = 2000


class Interpreter:
    def __init__(self, calculation: "Calculation") -> None:
        self.calculation = calculation
        self.program = calculation.program
        self.resolver = calculation.resolver
        self.functions = scalar_functions(self.program.source)
        self._awaited: dict[Hashable, tuple[dict[str, Any] | Gap, list[Key]]] = {}

    def value(self, op: ops.Op, frame: Frame) -> Value:
        return _BY_KIND[type(op)](self, op, frame)

    def undecided(self, condition: Gap, branches: Iterable[Value]) -> Gap:
        return undecided(condition, branches)

    def members(self, dimension: str, frame: Frame) -> Iterable[ops.Member] | Gap:
        if named := self.program.dimensions[dimension].members:
            return named
        count = self.value(self.resolver.count_of(dimension), frame)
        if isinstance(count, Gap):
            return count
        if not 0 <= count <= MAX_MEMBERS or not is_close(count, round(count)):
            message = f"{dimension} has {rounded(count)} members; it takes a whole number up to {MAX_MEMBERS}"
            return frame.fault("too-large", message)
        return range(1, round(count) + 1)

    def spread(self, dimensions: Sequence[str], frame: Frame) -> Iterator[Frame | Gap]:
        """A frame for each combination of members."""
        if not dimensions:
            yield frame
        elif isinstance(members := self.members(dimensions[0], frame), Gap):
            yield members
        else:
            for member in members:
                yield from self.spread(dimensions[1:], frame.at(dimensions[0], member))

    def _reference(self, op: ops.Ref | ops.FieldRef, frame: Frame) -> Value:
        for dimension, number in self.resolver.numbered_picks(op):
            members = self.members(dimension, frame.unrecorded())
            if isinstance(members, Gap):
                return members
            if number not in members:
                return frame.cause(NOT_APPLICABLE, f"this tunnel has no {dimension} {number}.")
        key = self.resolver.target(op, frame.variant, frame.members)
        if key is None:
            return Gap(frozenset({op.name}))
        frame.record.uses.append(key)
        return self.calculation.value_at(key)

    def _call(self, op: ops.Call, frame: Frame) -> Value:
        operands: list[Any] = [self.value(operand, frame) for operand in op.operands]
        if gap := gap_among(operands):
            return gap
        try:
            return _finite(self.functions[op.function](*operands), operands, frame)
        except ZeroDivisionError:
            return frame.cause(UNDEFINED, "undefined, because it divides by zero.")
        except (ArithmeticError, ValueError):
            return _finite(math.nan, operands, frame)

    def _member(self, op: ops.CurrentMember, frame: Frame) -> Value:
        member = frame.members[op.dimension]
        return float(self.program.words[member] if isinstance(member, str) else member)

    def _if(self, op: ops.If, frame: Frame) -> Value:
        condition = self.value(op.condition, frame)
        if isinstance(condition, Gap):
            return self.undecided(
                condition, (self.value(side, frame.unrecorded()) for side in (op.then, op.otherwise))
            )
        return self.value(op.then if condition else op.otherwise, frame)

    def _logic(self, stops_at: float, terms: Iterable[tuple[ops.Op, Frame]], uses: list[Key]) -> Value:
        gaps, behind_gaps = [], []
        for op, frame in terms:
            before = len(uses)
            value = self.value(op, frame)
            if isinstance(value, Gap):
                gaps.append(value)
                behind_gaps += uses[before:]
                del uses[before:]
            elif value == stops_at:
                return value
        uses += behind_gaps
        return merged(gaps) if gaps else 1 - stops_at

    def _known(self, op: ops.Known, frame: Frame) -> Value:
        trial = frame.unrecorded()
        value = self.value(op.operand, trial)
        if isinstance(value, Gap):
            return value if value.faults or value.pending else 0.0
        frame.record.uses += trial.record.uses
        return 1.0

    def _reduce(self, op: ops.Reduce, frame: Frame) -> Value:
        members = self.members(op.dimension, frame)
        if isinstance(members, Gap):
            may_be_empty = op.dimension != TUBE
            return members if may_be_empty else self.undecided(members, self._at_first(op, frame))
        terms = ((op.body, frame.at(op.dimension, member)) for member in members)
        if op.reducer in ("any", "all"):
            return self._logic(float(op.reducer == "any"), terms, frame.record.uses)
        values: list[Any] = [self.value(*term) for term in terms]
        if gap := gap_among(values):
            return gap
        if op.reducer != "sum" and not values:
            return frame.cause(UNDEFINED, f"undefined, because {op.dimension} is empty.")
        if op.reducer == "same" and not all(is_close(value, values[0]) for value in values):
            return frame.cause(
                NOT_APPLICABLE, f"the method needs one value, but it differs by {op.dimension}."
            )
        return _finite(_REDUCERS[op.reducer](values), values, frame)

    def _at_first(self, op: ops.Reduce, frame: Frame) -> Iterator[Value]:
        yield self.value(op.body, frame.unrecorded().at(op.dimension, 1))

    def _look_up(self, op: ops.Lookup, part: ops.Level | ops.Cell, weight: float, frame: Frame) -> Value:
        if isinstance(part, ops.Cell):
            frame.record.cells.append((part, weight))
            if part.content is None:
                return frame.cause(NOT_APPLICABLE, f"the table's cell is blank. {op.refusal}".strip())
            return self.value(part.content, frame)
        if not (part.points or part.bands):
            return self._look_up(op, part.children[0], weight, frame)
        axis = op.axes[part.axis]
        position = self.value(axis.operand, frame)
        if isinstance(position, Gap):
            return self.undecided(
                position, (self._look_up(op, child, 0, frame.unrecorded()) for child in part.children)
            )
        frame.record.visits.append(Visit(axis, part, position))
        shares = weights_on(axis, part, position)
        if not shares:
            cause = (
                f"the table has no such {axis.name}"
                if axis.match == "category"
                else beyond(axis, part, position)
            )
            return frame.cause(NOT_APPLICABLE, f"{cause}. {op.refusal}".strip())
        values: list[Any] = [
            self._look_up(op, part.children[child], weight * share, frame) for child, share in shares
        ]
        if gap := gap_among(values):
            return gap
        return _finite(
            reduce(add, (value * share for value, (_, share) in zip(values, shares, strict=True))),
            values,
            frame,
        )

    def _tally(self, op: ops.Tally, frame: Frame) -> Value:
        outcomes = {each.name: self.value(each, frame) for each in op.requirements}
        names = [name for name, outcome in outcomes.items() if outcome == self.program.words[op.outcome]]
        frame.record.listed = sorted(
            {self.program.definitions[name].clause for name in names}, key=clause_order
        )
        return gap_among(outcomes.values()) or float(len(names))

    def scenario(self, op: ops.Solve, frame: Frame) -> dict[str, Any] | Gap:
        """The solver's parameters, by name."""
        scenario: dict[str, Any] = {}
        gaps = []
        for argument in op.arguments:
            members = self.members(argument.series, frame) if argument.series else [0]
            values: list[Any] = (
                [members]
                if isinstance(members, Gap)
                else [self.value(argument.operand, frame.at(argument.series, member)) for member in members]
            )
            if gap := gap_among(values):
                gaps.append(gap)
            elif argument.series:
                scenario[argument.parameter] = tuple(values)
            else:
                scenario[argument.parameter] = self.program.word(values[0]) if argument.is_word else values[0]
        return merged(gaps) if gaps else scenario

    def _solve(self, op: ops.Solve, frame: Frame) -> Value:
        """A run is asked for twice, before and after its batch, and its parameters are gathered once."""
        place = (frame.definition.name, frame.variant, *frame.members.values())
        gathered = self._awaited.pop(place, None)
        if gathered is None:
            own = frame.unrecorded()
            gathered = self.scenario(op, own), own.record.uses
        scenario, uses = gathered
        frame.record.uses += uses
        if isinstance(scenario, Gap):
            return scenario
        value = self.calculation.simulations.output(op.solver, scenario, op.output)
        if isinstance(value, Gap):
            self._awaited[place] = gathered
        return value


def _finite(result: float, operands: list[float], frame: Frame) -> Value:
    """Infinity stands for `none`, so it may pass through but never arise."""
    if math.isfinite(result) or (result == result and any(map(math.isinf, operands))):
        return result
    return frame.cause(UNDEFINED, "undefined, because it has no finite value.")


# From Python 3.12 `sum` rounds otherwise than plain addition, which the array code uses.
_REDUCERS: dict[str, Callable[[list[float]], float]] = {
    "sum": lambda values: reduce(add, values, 0.0),
    "mean": lambda values: reduce(add, values) / len(values),
    "min": min,
    "max": max,
    "same": lambda values: values[0],
}

_BY_KIND: dict[type, Callable[[Interpreter, Any, Frame], Value]] = {
    ops.Constant: lambda _, op, frame: op.value,
    ops.Ref: Interpreter._reference,
    ops.FieldRef: Interpreter._reference,
    ops.Call: Interpreter._call,
    ops.CurrentMember: Interpreter._member,
    ops.If: Interpreter._if,
    ops.Known: Interpreter._known,
    ops.Reduce: Interpreter._reduce,
    ops.Solve: Interpreter._solve,
    ops.Tally: Interpreter._tally,
    ops.Previous: sequences.earlier_step,
    ops.Steps: sequences.count_steps,
    ops.Gather: curves.gather,
    ops.OnCurve: curves.measure,
    ops.EventsSupplied: curves.are_supplied,
    ops.InVariant: lambda self, op, frame: self.value(op.operand, frame._replace(variant=op.variant)),
    ops.Lookup: lambda self, op, frame: self._look_up(op, op.root, 1.0, frame),
    ops.Refuse: lambda _, op, frame: frame.cause(NOT_APPLICABLE, op.reason),
    ops.Logic: lambda self, op, frame: self._logic(
        op.stops_at, ((operand, frame) for operand in op.operands), frame.record.uses
    ),
}
