"""Solver runs. They are collected first and then run as one batch, which is what makes them fast."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, Protocol

from ruleengine.backends.trace.gaps import Gap, Value
from ruleengine.common.problems import fault

MAX_RUNS = 20_000
# A smaller part would not repay sending it to a process, and a larger one would hold up the progress bar.
SMALLEST_PART, LARGEST_PART = 24, 150
# Threads start at once and share their airflows, but only the compiled loops run side by side. Processes use
# any number of cores, but each must first load the solver.
MOST_THREADS, FEWEST_FOR_PROCESSES = 4, 1000

Progress = Callable[[float], None]  # takes the share done of the batch that is running
Outputs = dict[str, float]


class Executor(Protocol):
    """Such as those of `concurrent.futures`, or a Dask client. What it returns must have `result()`."""

    def submit(self, function: Callable[..., Any], /, *arguments: Any) -> Any: ...


class SolverRun:
    """One scenario for one solver. It holds long series, so its hash is worked out only once."""

    __slots__ = ("_hash", "scenario", "solver")

    def __init__(self, solver: str, scenario: dict[str, Any]) -> None:
        self.solver, self.scenario = solver, scenario
        self._hash = hash((solver, *scenario.values()))

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SolverRun) and (self.solver, self.scenario) == (other.solver, other.scenario)

    def __reduce__(self) -> tuple[Any, ...]:
        return SolverRun, (self.solver, self.scenario)  # Another process hashes texts in another way.

    def order(self) -> tuple[Any, ...]:
        return self.solver, *self.scenario.items()


class Simulations:
    """Keeps its results, so that calculations which share it repeat no run."""

    def __init__(self, progress: Progress | None = None, executor: Executor | None = None) -> None:
        self.progress = progress
        self.executor = executor
        self.results: dict[SolverRun, Outputs] = {}

    def output(self, run: SolverRun, output: str) -> Value:
        outputs = self.results.get(run)
        return outputs[output] if outputs else Gap(pending=frozenset({run}))

    def run(self, pending: Iterable[Any]) -> None:
        from ruleengine.solvers import SolverError

        runs = sorted(pending, key=SolverRun.order)
        if len(runs) > MAX_RUNS:
            raise fault("too-large", f"this needs {len(runs):,} simulations; the limit is {MAX_RUNS:,}")
        for solver in dict.fromkeys(run.solver for run in runs):
            try:
                self._run_batch(
                    solver, [run for run in runs if run.solver == solver and run not in self.results]
                )
            except SolverError as error:
                raise fault("simulation", f"the solver {solver} cannot run this tunnel: {error}") from None

    def _run_batch(self, solver: str, runs: Sequence[SolverRun]) -> None:
        from ruleengine.backends.trace.workers import WorkerLost, shared_workers, worker_count
        from ruleengine.solvers import SOLVERS

        workers = worker_count()
        threads, repays = (
            min(workers, MOST_THREADS),
            workers > MOST_THREADS and len(runs) >= FEWEST_FOR_PROCESSES,
        )
        if self.executor:  # of unknown size, and maybe a cluster
            workers = max(2, workers, len(runs) // (2 * SMALLEST_PART))
        is_sent = (self.executor or repays) and not SOLVERS[solver].stays_in_process
        parts = _parts(solver, runs, workers) if is_sent else []
        if len(parts) < (1 if self.executor else 2):
            self.results.update(zip(runs, solve(solver, runs, self.progress, threads), strict=True))
            return
        executor = self.executor or shared_workers(workers)
        futures, done = [executor.submit(solve, solver, part) for part in parts], 0
        try:
            for part, future in zip(parts, futures, strict=True):
                if self.progress:
                    self.progress(done / len(runs))
                try:
                    outputs = future.result()
                except WorkerLost:
                    outputs = solve(solver, part)
                self.results.update(zip(part, outputs, strict=True))
                done += len(part)
        except BaseException:
            for future in futures:
                if hasattr(future, "cancel"):
                    future.cancel()
            raise
        if self.progress:
            self.progress(1.0)


def solve(
    solver: str, runs: Sequence[SolverRun], progress: Progress | None = None, threads: int = 1
) -> list[Outputs]:
    from ruleengine.solvers import SOLVERS

    options = {"threads": threads} if SOLVERS[solver].takes_threads else {}
    return SOLVERS[solver].run([dict(run.scenario) for run in runs], progress, **options)


def _parts(solver: str, runs: Sequence[SolverRun], workers: int) -> list[Sequence[SolverRun]]:
    """Of about equal size, and never parting runs that share work. No run's result depends on its part."""
    from ruleengine.solvers import SOLVERS

    rounds = -(-len(runs) // (workers * LARGEST_PART))
    count = max(1, min(rounds * workers, len(runs) // SMALLEST_PART))
    if count == 1:
        return [runs] if runs else []
    families: dict[Hashable, list[SolverRun]] = {}
    for run in runs:
        families.setdefault(SOLVERS[solver].shared_part(run.scenario), []).append(run)
    parts: list[list[SolverRun]] = [[] for _ in range(count)]
    placed = 0
    for family in families.values():
        parts[(2 * placed + len(family)) * count // (2 * len(runs))] += family
        placed += len(family)
    return [part for part in parts if part]
