"""What a method says about one tunnel."""

import os
from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol

from ruleengine.backends.trace.assessment import Assessment, decoded
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.simulations import Executor, Simulations
from ruleengine.common.problems import fault
from ruleengine.graph.addresses import single_address
from ruleengine.graph.adjustments import Adjustments
from ruleengine.loading.assessor import Assessor
from ruleengine.loading.pickling import PinnedMethod, packed_runs, unpacked_runs
from ruleengine.reports.record import record_of
from ruleengine.tunnel.description import Note, Tunnel
from ruleengine.tunnel.reader import PYTHON


class StudyOfMeasures(Protocol):
    def to_dict(self) -> dict[str, Any]: ...


class Result:
    """Get it from `Method.assess`. It can be pickled."""

    def __init__(
        self, assessor: Assessor, tunnel: Tunnel, readings: Mapping[str, str], executor: Executor | None
    ) -> None:
        """Where a plan gives the status and the results, the trace waits until something needs it."""
        from ruleengine.backends.arrays.on_numbers import summary_of  # Commands start sooner without it.

        self._assessor, self._tunnel, self._readings = assessor, tunnel, dict(readings)
        self._simulations = Simulations(executor=executor)
        summary = summary_of(assessor.program, *self._prepared)
        self.status: str = summary.status if summary else self._assessment.status
        self._values = summary.values if summary else {}
        if executor is not None:
            self._simulations.executor = _WhileOpen(executor)

    def __getstate__(self) -> dict[str, Any]:
        """A pickle holds what the result was made from. The working is done again when it is needed."""
        return {
            "method": PinnedMethod.of(self._assessor),
            "tunnel": self._tunnel,
            "readings": self._readings,
            "runs": packed_runs(self._simulations),
            "status": self.status,
            "values": self._values,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._assessor = state["method"].load()
        self._tunnel, self._readings = state["tunnel"], state["readings"]
        self._simulations = unpacked_runs(state["runs"])
        self.status, self._values = state["status"], state["values"]

    @cached_property
    def _prepared(self) -> tuple[Tunnel, Adjustments]:
        """A copy, so that a later change to the user's tunnel cannot reach the trace."""
        return self._assessor.prepared(self._tunnel, self._readings, PYTHON)

    @cached_property
    def _assessment(self) -> Assessment:
        calculation = Calculation(self._assessor.program, *self._prepared, self._simulations)
        return self._assessor.assessment_of(calculation)

    @cached_property
    def missing(self) -> list[str]:
        return list(self._assessment.missing) if self.status == "needs-input" else []

    @cached_property
    def notes(self) -> list[Note]:
        return [note._replace(text=str(note.text)) for note in self._assessment.notes]

    def __repr__(self) -> str:
        heading = self._assessor.program.heading
        measure = heading.results[0]
        return f"<Result of {heading.id}: {self.status}, {measure} = {self.value(measure)}>"

    def value(self, name: str) -> Any:
        """A result, or any one value by name or label. None where there is none; `notes` then say why."""
        if name in self._values:
            return self._values[name]
        assessment = self._assessment
        if name in assessment.program.heading.results:
            return assessment.value(name)
        keys = assessment.calculation.keys_at(single_address(assessment.program, name))
        if len(keys) > 1:
            raise fault("bad-subscript", f"'{name}' stands for {len(keys)} values; name its tube or members")
        return (
            decoded(assessment.program, assessment.calculation.settle(keys)[0])
            if keys and assessment.results
            else None
        )

    def to_dict(self, *, trace: bool = False) -> dict[str, Any]:
        """The object that `assess --format json` prints."""
        return record_of(self._assessment, trace)

    def write_report(
        self,
        path: str | os.PathLike[str],
        *,
        lang: str = "en",
        annex: str | os.PathLike[str] | None = None,
        measures: StudyOfMeasures | None = None,
    ) -> None:
        """The report as `.docx`, `.pdf`, `.html` or `.md`, or a workbook, `.xlsx`.

        `annex` names a second file, for the full working. `measures` is what the function `measures` gave for
        the same tunnel, and adds a chapter.
        """
        from ruleengine.reports.report import write_assessment

        study = measures.to_dict() if measures else None
        if study and ("summary" not in study or study["assessment"] != self.to_dict()):
            raise fault("bad-option", "measures: takes a study of measures for the same tunnel and method")
        annex_path = None if annex is None else Path(annex)
        write_assessment(
            self._assessor, self._assessment, Path(path), annex_path, lang, study and study["summary"]
        )


class _WhileOpen:
    """Notes and reports may need more simulations after the user has shut the executor down."""

    def __init__(self, executor: Executor) -> None:
        self._executor = executor

    def submit(self, function: Callable[..., Any], /, *arguments: Any) -> Any:
        from ruleengine.backends.trace.workers import shared_workers, worker_count

        try:
            return self._executor.submit(function, *arguments)
        except Exception:  # Each library has its own error for a closed executor.
            return shared_workers(worker_count()).submit(function, *arguments)
