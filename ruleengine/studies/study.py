"""One tunnel under one method, ready to be tried with other values."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.simulations import Executor, Progress, Simulations
from ruleengine.common.problems import Location, fault, spelling_hint
from ruleengine.graph.adjustments import Trial
from ruleengine.language import operations as ops
from ruleengine.loading.assessor import Assessor
from ruleengine.studies.batches import Batch, run_batches
from ruleengine.studies.outcomes import Outcomes, grades_of, outcome_of
from ruleengine.tunnel.changes import cleared_for
from ruleengine.tunnel.columns import Columns, FieldColumn
from ruleengine.tunnel.description import Slot, Tunnel
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.quantities import span
from ruleengine.tunnel.reader import PYTHON

INPUT, RULE_VALUE, STAND_IN = "input", "rule value", "stand-in"
ROWS_IN_A_PART, ROWS_IN_A_SLOW_PART, ROWS_BEHIND_A_SOLVER = 2500, 25, 4


@dataclass(frozen=True, eq=False)
class Variable:
    """What a study changes. Its numbers are in `field`'s unit, and a choice is its position.

    `own` is its value in the tunnel as it is, if that is one finite number. The numbers of a factor
    multiply a value of the rules.
    """

    name: str
    kind: str
    field: Field
    own: float | None
    slot: Slot | None = None
    is_factor: bool = False

    @property
    def is_numeric(self) -> bool:
        return self.field.type in ("number", "count")

    def value(self, number: float) -> float | str | bool:
        if self.field.choices:
            return self.field.choices[int(number)]
        return float(number) if self.is_numeric else bool(number)

    def record(self) -> dict[str, Any]:
        return {"name": self.name, "kind": self.kind, "unit": "factor" if self.is_factor else self.field.unit}


class Study:
    def __init__(
        self,
        assessor: Assessor,
        tunnel: Tunnel,
        readings: Mapping[str, str],
        result: str | None,
        executor: Executor | None,
        progress: Progress,
        simulations: Simulations | None = None,
    ) -> None:
        self.assessor, self.program, self.progress = assessor, assessor.program, progress
        self.result = self._numeric_result(result)
        self.tunnel, self.adjustments = assessor.prepared(tunnel, readings, PYTHON)
        self.executor, self.simulations = executor, simulations or Simulations(executor=executor)
        self.base = assessor.assessment_of(
            Calculation(self.program, self.tunnel, self.adjustments, self.simulations)
        )
        self.own = outcome_of(self.base)
        # A method may report its verdict only for a tunnel that states a criterion.
        reported = self.base.results or self.program.heading.results
        self.grades = {role: name for role, name in grades_of(self.program).items() if name in reported}

    def _numeric_result(self, name: str | None) -> str:
        heading, definitions = self.program.heading, self.program.definitions
        numbers = [
            each
            for each in heading.results
            if definitions[each].kind == "number" and not definitions[each].is_list
        ]
        if name and name not in numbers:
            message = f"{heading.id} has no result '{name}' that is a number{spelling_hint(name, numbers)}"
            raise fault("bad-option", message, Location("--result"))
        if (measure := name or heading.results[0]) not in numbers:
            kind = "a list" if definitions[measure].is_list else "a word"
            mend = f"choose --result {' or '.join(numbers)}" if numbers else "try a change with assess --set"
            message = (
                f"the measure of {heading.id}, {measure}, is {kind}, and this study needs a number; {mend}"
            )
            raise fault("not-a-number", message)
        return measure

    @cached_property
    def _operations(self) -> set[type]:
        definitions = {node.key.name: node.definition for node in self.base.used}.values()
        bodies = tuple(case.body.op for definition in definitions for case in definition.cases)
        return {type(op) for op in ops.operations_in(bodies)}

    @property
    def runs_a_solver(self) -> bool:
        return ops.Solve in self._operations

    @property
    def is_slow(self) -> bool:
        """Says whether the method works out its tunnels one by one."""
        return bool(self._operations & {ops.Solve, ops.Gather, ops.Steps})

    def run(self, batches: Sequence[Batch], progress: Progress) -> list[Outcomes]:
        """The parts are the same for every executor, so the result does not depend on which one runs them."""
        size: int | None = ROWS_IN_A_SLOW_PART if self.is_slow else ROWS_IN_A_PART
        if self.runs_a_solver:
            # In this process the rows stay together, so that their simulations fill all the cores.
            size = None if self.executor is None else ROWS_BEHIND_A_SOLVER
        return run_batches(self.assessor, batches, size, self.simulations, self.executor, progress)

    def outcomes(self, values: Mapping[Variable, Any], progress: Progress) -> Outcomes:
        """Assesses one tunnel for each row, given an array of numbers for each variable."""
        numbers = {variable: np.asarray(given, dtype=float) for variable, given in values.items()}
        beyond = {variable: ~variable.field.admits(given) for variable, given in numbers.items()}
        is_invalid = np.any(list(beyond.values()), axis=0)
        arrays = {
            each.slot: FieldColumn(each.field, np.where(is_invalid, np.nan, given))
            for each, given in numbers.items()
            if each.slot
        }
        trials = {each.name: Trial(given, each.is_factor) for each, given in numbers.items() if not each.slot}
        tunnel = cleared_for(self.tunnel, ((slot, column.field) for slot, column in arrays.items()))
        columns = Columns(len(is_invalid), tunnel, arrays, is_invalid)
        (outcomes,) = self.run([Batch(columns, trials)], progress)
        for variable, rows in beyond.items():
            limits = span(variable.field.limits, variable.field)
            outcomes.reasons[rows] = f"{variable.name} is impossible; it must be {limits}."
        return outcomes
