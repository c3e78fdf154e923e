"""Times the simulations beside another checkout: `python -m benchmarks.solvers_beside PATH [REPEATS]`.

The two take turns, so that a busy machine slows both. The aims are for a checkout of release 0.1.0.
"""

from __future__ import annotations

import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from validation.scenarios import study

ROOT = Path(__file__).resolve().parents[1]
# The first run loads the solver, and has an airflow that the timed batch does not.
_FIRES = """
import json, sys, time
from ruleengine.solvers import SOLVERS
solver, batch = SOLVERS["tunnel_fire"], json.load(sys.stdin)
batch = [{name: value for name, value in case.items() if name in solver.parameters} for case in batch]
solver.run([batch[0] | {"area": 50.0}])
starts = time.process_time(), time.perf_counter()
solver.run(batch)
print((time.process_time() - starts[0]) / len(batch), (time.perf_counter() - starts[1]) / len(batch))
"""


class Timing(NamedTuple):
    processor: float  # s, of all threads and processes
    clock: float


def _python(checkout: Path, *arguments: str, given: str = "") -> str:
    environment = os.environ | {"PYTHONPATH": str(checkout)}
    command = [sys.executable, *arguments]
    done = subprocess.run(command, input=given, cwd=checkout, env=environment, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"A run in {checkout} failed:\n{done.stderr}")
    return done.stdout


def fire(model: str, checkout: Path) -> Timing:
    """One of 162 fires in 1.5 km, each with its own airflow. The release has only one model."""
    batch = json.dumps([case | {"smoke_model": model} for case in study(1500.0)])
    return Timing(*map(float, _python(checkout, "-c", _FIRES, given=batch).split()))


def _now() -> Timing:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return Timing(used.ru_utime + used.ru_stime, time.perf_counter())


def assess(example: str, method: str, checkout: Path, *options: str) -> Timing:
    start = _now()
    _python(checkout, "-m", "ruleengine", "assess", f"examples/{example}.yaml", "-m", method, *options)
    end = _now()
    return Timing(end.processor - start.processor, end.clock - start.clock)


def spanish_report(checkout: Path) -> Timing:
    with tempfile.TemporaryDirectory() as folder:
        return assess("motorway", "es-general", checkout, "--report", str(Path(folder, "report.html")))


CASES: dict[str, tuple[Callable[[Path], Timing], float]] = {
    "A mixed fire": (partial(fire, "mixed"), 1 / 4),
    "A two-layer fire": (partial(fire, "two-layer"), 1),
    "`assess ro-example.yaml -m ro-detailed`": (partial(assess, "ro-example", "ro-detailed"), 1 / 3),
    "The Spanish report of `motorway.yaml`": (spanish_report, 1 / 8),
}


def _shown(seconds: float) -> str:
    return f"{seconds:.1f} s" if seconds > 0.5 else f"{1e3 * seconds:.1f} ms"


def main(other: Path, repeats: int) -> int:
    for checkout in (other, ROOT):  # This compiles the rules and the loops.
        assess("ro-example", "ro-detailed", checkout)
        assess("motorway", "es-general", checkout)
    print("| Case | Processor time: this, the other | Ratio | Clock: this, the other | Ratio | Aim |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    is_missed = False
    for name, (timed, aim) in CASES.items():
        theirs, ours = zip(*((timed(other), timed(ROOT)) for _ in range(repeats)), strict=True)
        pairs = [(min(each[kind] for each in ours), min(each[kind] for each in theirs)) for kind in (0, 1)]
        cells = [f"{_shown(new)}, {_shown(old)} | {new / old:.2f}" for new, old in pairs]
        is_met = pairs[0][0] <= aim * pairs[0][1]
        is_missed |= not is_met
        print(
            f"| {name} | {' | '.join(cells)} | {aim:.3g}: {'met' if is_met else '**missed**'} |", flush=True
        )
    return int(is_missed)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1], "ruleengine").is_dir():
        raise SystemExit("Give the path of another checkout of tunnelrisk.")
    raise SystemExit(main(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if sys.argv[2:] else 2))
