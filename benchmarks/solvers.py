"""Times the smoke and escape solver on one core: `python -m benchmarks.solvers`."""

from __future__ import annotations

import time
from collections.abc import Sequence

from ruleengine.solvers import SOLVERS
from ruleengine.solvers.air.grid import lay_out
from ruleengine.solvers.fire.case import fire_case
from validation.scenarios import Scenario, study

MOST_MILLISECONDS = 50.0  # for a scenario of 3 km in a batch
REPEATS = 3


def measure(name: str, scenarios: Sequence[Scenario]) -> tuple[float, float]:
    """Print a row. Return the milliseconds for a scenario, and the nanoseconds for a cell and step."""
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        SOLVERS["tunnel_fire"].run(scenarios)
        times.append(time.process_time() - start)
    flow = fire_case(scenarios[0]).flow
    cells, each = lay_out(flow).cells, min(times) / len(scenarios)
    milliseconds, nanoseconds = 1e3 * each, 1e9 * each / (cells * flow.steps)
    figures = f"{min(times):.2f} | {milliseconds:.1f} | {nanoseconds:.0f}"
    print(f"| {name} | {len(scenarios)} | {cells} | {figures} |", flush=True)
    return milliseconds, nanoseconds


def main() -> int:
    print("| Case | Scenarios | Cells | Batch, s | Scenario, ms | Cell and step, ns |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    short = study(1500.0)
    shifted = [case | {"fire_position": case["fire_position"] + 100} for case in short]
    exits = [case | {"exit_offset": offset} for case in short for offset in (0.0, 0.33, 0.67)]
    measure("1.5 km, one fire", short[80:81])
    measure("1.5 km, an airflow each", short + shifted)
    measure("1.5 km, three to an airflow", exits)
    milliseconds, at_3_km = measure("3 km", study(3000.0))
    _, at_25_km = measure("25 km", study(25000.0))
    print(f"\n3 km: {milliseconds:.1f} ms a scenario, against a limit of {MOST_MILLISECONDS:g} ms.")
    print(f"25 km: a cell and step cost {at_25_km / at_3_km:.2f} times what they cost at 3 km.")
    return int(milliseconds >= MOST_MILLISECONDS)


if __name__ == "__main__":
    raise SystemExit(main())
