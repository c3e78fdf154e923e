"""The four studies of one tunnel, as functions.

Each imports its work when it is called, so that `import ruleengine` stays fast.
"""

import copy
import os
from collections.abc import Iterable, Mapping
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ruleengine.api.method import Method
from ruleengine.backends.trace.simulations import Executor, Progress
from ruleengine.common.problems import Location, fault

if TYPE_CHECKING:
    from ruleengine.loading.settings_files import Settings
    from ruleengine.reports.studies.pages import Page
    from ruleengine.studies.study import Study
    from ruleengine.studies.variables import Vary

NOTHING_TO_START_FROM = "no-result"
MAX_STEPS, MAX_SAMPLES = 200, 1_000_000


class StudyResult:
    """What a study found. It can be pickled, and needs no rules to be read again."""

    def __init__(self, page: "Page") -> None:
        self._page = page

    def __repr__(self) -> str:
        return f"<StudyResult: {self._page.kind} of {self._page.title}>"

    def __str__(self) -> str:
        return "\n".join(self._page.lines())

    def to_dict(self) -> dict[str, Any]:
        """The object that the command prints with `--format json`."""
        return copy.deepcopy(self._page.record)

    def write_report(self, path: str | os.PathLike[str]) -> None:
        """The report, as `.html` with charts or as `.md`."""
        from ruleengine.reports.rendering import write_report

        write_report(Path(path), "study", self._page.context)


def sweep(
    method: Method,
    tunnel: Mapping[str, Any],
    vary: "Vary" = (),
    *,
    steps: int | Iterable[int] = (),
    result: str | None = None,
    readings: Mapping[str, str] | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> StudyResult:
    """Follows a result along one or two variables, and finds where its class, verdict or status changes."""
    from ruleengine.reports.studies.sweep import sweep_page
    from ruleengine.studies.sweep import sweep
    from ruleengine.studies.variables import vary_texts

    texts = vary_texts(vary)
    counts = [
        _whole(each, "--steps", 2, MAX_STEPS) for each in (steps if isinstance(steps, Iterable) else [steps])
    ]
    # A sweep over a stated range needs no result for the tunnel as it is.
    study = _study(method, tunnel, result, readings, executor, progress, needs_a_result=not texts)
    return StudyResult(sweep_page(study, sweep(study, texts, counts)))


def sensitivity(
    method: Method,
    tunnel: Mapping[str, Any],
    vary: "Vary" = (),
    *,
    change: float | None = None,
    result: str | None = None,
    readings: Mapping[str, str] | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> StudyResult:
    """Ranks inputs, rule values and stand-ins by how far each one alone moves a result."""
    from ruleengine.reports.studies.sensitivity import sensitivity_page
    from ruleengine.studies.sensitivity import CHANGE, sensitivity
    from ruleengine.studies.variables import vary_texts

    study = _study(method, tunnel, result, readings, executor, progress)
    found = sensitivity(study, vary_texts(vary), CHANGE if change is None else change)
    return StudyResult(sensitivity_page(study, found))


def uncertainty(
    method: Method,
    tunnel: Mapping[str, Any],
    vary: "Vary" = (),
    *,
    distributions: "Settings | None" = None,
    samples: int | None = None,
    seed: int = 0,
    result: str | None = None,
    readings: Mapping[str, str] | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> StudyResult:
    """Draws tunnels at random, and gives percentiles and the chance of each class and verdict."""
    from ruleengine.reports.studies.uncertainty import uncertainty_page
    from ruleengine.studies.uncertainty import distributions_for, uncertainty
    from ruleengine.studies.variables import vary_texts

    samples = None if samples is None else _whole(samples, "--samples", 2, MAX_SAMPLES)
    seed = _whole(seed, "--seed", 0)
    study = _study(method, tunnel, result, readings, executor, progress)
    drawn = distributions_for(study, vary_texts(vary), distributions)
    return StudyResult(uncertainty_page(study, uncertainty(study, drawn, samples, seed)))


def measures(
    method: Method,
    tunnel: Mapping[str, Any],
    measures: "Settings | None" = None,
    *,
    verdict: str = "acceptable",
    result: str | None = None,
    readings: Mapping[str, str] | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> StudyResult:
    """Tries safety measures alone and in combination, and finds the cheapest set that reaches a verdict.

    With no `measures`, it tries the built-in catalogue, and ranks by the risk that each removes.
    """
    from ruleengine.language.sources import shared_fields
    from ruleengine.reports.studies.measures import measures_page
    from ruleengine.studies.measures import tried_sets
    from ruleengine.studies.measures_catalogue import catalogue_for
    from ruleengine.studies.measures_file import read_measures

    study = _study(method, tunnel, result, readings, executor, progress)
    file = (
        catalogue_for(study.tunnel, shared_fields())
        if measures is None
        else read_measures(measures, study.assessor.fields)
    )
    return StudyResult(measures_page(study, file, tried_sets(study, file, verdict), verdict))


def _whole(number: object, option: str, least: int, most: int | None = None) -> int:
    if isinstance(number, Integral) and least <= int(number) <= (most or int(number)):
        return int(number)
    limit = f" to {most:,}" if most else ""
    raise fault("bad-option", f"takes a whole number from {least}{limit}, not {number!r}", Location(option))


def _study(
    method: Method,
    tunnel: Mapping[str, Any],
    result: str | None,
    readings: Mapping[str, str] | None,
    executor: Executor | None,
    progress: Progress | None,
    needs_a_result: bool = True,
) -> "Study":
    from ruleengine.reports.terminal import status_lines
    from ruleengine.studies.study import Study

    if not isinstance(method, Method):
        raise TypeError(f"a study takes a method from load_method, not a {type(method).__name__}")
    study = Study(
        method._assessor, method._read(tunnel), readings or {}, result, executor, progress or (lambda _: None)
    )
    if needs_a_result and study.own.results.get(study.result) is None:
        opening = f"The tunnel as it is has no {study.result} to start from."
        raise fault(NOTHING_TO_START_FROM, "\n".join([opening, *status_lines(study.base)]))
    return study
