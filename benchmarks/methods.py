"""Times `assess_many` under the methods that call no solver, and rewrites that table in docs/speed.md.

python -m benchmarks.methods
"""

from __future__ import annotations

import time
from typing import Any
from unittest import mock

import numpy as np

import ruleengine
from benchmarks.engines import ROOT, publish, table
from ruleengine.backends.arrays import single_rows

EXAMPLES = ROOT / "examples"
ROWS, SHORT_ROWS, REPEATS = 500_000, 20_000, 3
CHECKLISTS = sorted(folder.name for folder in (ROOT / "jurisdictions").glob("*/*-minimum"))
METHODS = ["sk-tp02", "ro-standard", *CHECKLISTS, "es-general"]


def tunnels(method_id: str) -> dict[str, Any]:
    """Spain's general method simulates above 500 m, so it gets short tunnels."""
    is_short = method_id == "es-general"
    chance, count = np.random.default_rng(1), SHORT_ROWS if is_short else ROWS
    example = ruleengine.read_tunnel(EXAMPLES / ("short-bare.yaml" if is_short else "motorway.yaml"))
    return {
        **example,
        "length": chance.uniform(*((200, 500) if is_short else (520, 6000)), count),
        "aadt": chance.uniform(2000, 40000, count),
        "hgv_share": chance.uniform(2, 30, count),
        "gradient": chance.uniform(-3, 3, count),
        "exit_spacing": chance.uniform(100, 500, count),
        "cross_section": chance.choice(["arch", "rectangular"], count),
        "pavement": chance.choice(["concrete", "asphalt"], count),
        "cctv": chance.random(count) < 0.5,
    }


def timed(method_id: str) -> tuple[float, float, int]:
    """The best rate, the seconds of the first call, and how many rows left the arrays."""
    method, columns, seconds = ruleengine.load_method(method_id), tunnels(method_id), []
    with mock.patch.object(single_rows, "assess", wraps=single_rows.assess) as traced:
        for _ in range(REPEATS):
            start = time.process_time()
            rows = len(method.assess_many(columns, ["verdict"])["status"])
            seconds.append(time.process_time() - start)
    return rows / min(seconds), seconds[0], traced.call_count // REPEATS


def main() -> None:
    measured = {method_id: timed(method_id) for method_id in METHODS}
    first = measured[METHODS[0]][0]
    rows = [
        (f"`{method_id}`", f"{rate:,.0f}", f"{rate / first:.3g}", f"{seconds:.1f}", str(traced))
        for method_id, (rate, seconds, traced) in measured.items()
    ]
    heading = f"Method | Rows a second | Against `{METHODS[0]}` | First call, s | Rows traced singly"
    publish("methods", table(heading, rows)[:-1])


if __name__ == "__main__":
    main()
