"""The tunnels of a study in batches, which run in this process or on an executor."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from ruleengine.backends.trace.simulations import Executor, Progress, Simulations
from ruleengine.graph.adjustments import Adjustments, Trial
from ruleengine.loading.assessor import Assessor
from ruleengine.loading.pickling import PinnedMethod, packed_runs, unpacked_runs
from ruleengine.studies.outcomes import Outcomes, outcomes_of, part_of
from ruleengine.tunnel.columns import Columns
from ruleengine.tunnel.description import MethodRequests, Tunnel
from ruleengine.tunnel.reader import PYTHON

MAX_PARTS = 256


@dataclass(frozen=True)
class Batch:
    """Tunnels that differ in some fields and rule values. `requests` holds the overrides of measures."""

    columns: Columns
    trials: Mapping[str, Trial] = field(default_factory=dict)
    requests: dict[str, MethodRequests] = field(default_factory=dict)

    def part(self, start: int, stop: int) -> "Batch":
        rows, columns = slice(start, stop), self.columns
        arrays = {slot: each._replace(values=each.values[rows]) for slot, each in columns.arrays.items()}
        trials = {
            name: trial._replace(number=trial.number[rows]) if np.ndim(trial.number) else trial
            for name, trial in self.trials.items()
        }
        return Batch(
            Columns(stop - start, columns.shared, arrays, columns.is_invalid[rows]), trials, self.requests
        )


def adjustments_with(assessor: Assessor, tunnel: Tunnel, requests: dict[str, MethodRequests]) -> Adjustments:
    """The overrides in `requests` come first. The tunnel's own still hold wherever those do not reach."""
    own = assessor.prepared(tunnel, {}, PYTHON)[1]
    if not requests:
        return own
    new = assessor.prepared(Tunnel(requests=requests), {}, PYTHON)[1]
    overrides = {name: [*group, *own.overrides.get(name, ())] for name, group in new.overrides.items()}
    parted = {variant: names.union(own.parted.get(variant, ())) for variant, names in new.parted.items()}
    return replace(own, overrides={**own.overrides, **overrides}, parted={**own.parted, **parted})


def run_batches(
    assessor: Assessor,
    batches: Sequence[Batch],
    size: int | None,
    simulations: Simulations,
    executor: Executor | None,
    progress: Progress,
) -> list[Outcomes]:
    """Runs each batch in parts of about `size` rows, or whole if there is no size."""
    places = [
        (position, start, stop)
        for position, batch in enumerate(batches)
        for start, stop in _bounds(batch.columns.count, size)
    ]
    parts = [batches[position].part(start, stop) for position, start, stop in places]
    if executor is None:
        done = [
            _assess(assessor, part, simulations, part_of(progress, count, 1, len(parts)))
            for count, part in enumerate(parts)
        ]
    else:
        done = _run_on(executor, assessor, parts, simulations, progress)
    joined = [Outcomes.invalid(assessor.program, batch.columns.count) for batch in batches]
    for (position, start, stop), outcomes in zip(places, done, strict=True):
        joined[position].fill(slice(start, stop), outcomes)
    return joined


def _bounds(rows: int, size: int | None) -> list[tuple[int, int]]:
    count = min(MAX_PARTS, -(-rows // size)) if size else 1
    return list(pairwise(rows * part // count for part in range(count + 1)))


def _assess(assessor: Assessor, batch: Batch, simulations: Simulations, progress: Progress) -> Outcomes:
    adjustments = replace(
        adjustments_with(assessor, batch.columns.shared, batch.requests), trials=batch.trials
    )
    return outcomes_of(assessor.program, batch.columns, adjustments, simulations, progress)


def _run_on(
    executor: Executor,
    assessor: Assessor,
    parts: Sequence[Batch],
    simulations: Simulations,
    progress: Progress,
) -> list[Outcomes]:
    pinned, known = PinnedMethod.of(assessor), packed_runs(simulations)
    futures, done = [], []
    try:
        for part in parts:
            futures.append(executor.submit(assess_part, pinned, part, known))
        for future in futures:
            outcomes, runs = future.result()
            simulations.results.update(unpacked_runs(runs).results)
            done.append(outcomes)
            progress(len(done) / len(parts))
    except BaseException:
        for future in futures:
            if hasattr(future, "cancel"):
                future.cancel()
        raise
    return done


def assess_part(pinned: PinnedMethod, batch: Batch, known: bytes) -> tuple[Outcomes, bytes]:
    """A worker's task. It gets the simulations that are already done, and returns those that it adds."""
    simulations = unpacked_runs(known)
    old = list(simulations.results)
    outcomes = _assess(pinned.load(), batch, simulations, lambda _: None)
    for run in old:
        del simulations.results[run]
    return outcomes, packed_runs(simulations)
