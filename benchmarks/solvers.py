"""Times the smoke and escape solver on one core: `python -m benchmarks.solvers`."""

from __future__ import annotations

import time
from collections.abc import Sequence

from ruleengine.solvers import SOLVERS
from ruleengine.solvers.fire.parameters import MODELS
from validation.scenarios import Scenario, study

REPEATS = 3


def milliseconds(scenarios: Sequence[Scenario], model: str) -> float:
    """Processor time for a scenario, at best. Each repeat has a new area, so that no airflow is reused."""
    times = []
    for repeat in range(REPEATS):
        batch = [case | {"smoke_model": model, "area": case["area"] + repeat / 100} for case in scenarios]
        start = time.process_time()
        SOLVERS["tunnel_fire"].run(batch)
        times.append(time.process_time() - start)
    return 1e3 * min(times) / len(scenarios)


def main() -> None:
    exits = [case | {"exit_offset": offset} for case in study(1501.0) for offset in (0.0, 0.33, 0.67)]
    sets = {
        "1.5 km, one fire": study(1499.0)[80:81],
        "1.5 km, an airflow each": study(1500.0),
        "1.5 km, three to an airflow": exits,
        "3 km": study(3000.0),
        "25 km": study(25000.0)[::9],
    }
    print("| Case | Scenarios | Mixed, ms | Two layers, ms |\n| --- | ---: | ---: | ---: |")
    for name, scenarios in sets.items():
        figures = " | ".join(f"{milliseconds(scenarios, model):.1f}" for model in MODELS)
        print(f"| {name} | {len(scenarios)} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
