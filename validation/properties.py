"""Changes to a scenario whose effect on the deaths has a known sign."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .page import Section, percent, table
from .refinement import DRAWS, FEWEST_DEATHS, deaths
from .scenarios import Scenario, drawn, mirrored, with_exits_between

CHANGES: dict[str, Callable[[Scenario], Scenario]] = {
    "Mirrored tunnel": mirrored,
    "Alarm 60 s earlier": lambda case: case | {"alarm_time": case["alarm_time"] - 60},
    "A new exit between each two": with_exits_between,
    "Spacing cut by a fifth, which moves the exits": lambda case: (
        case | {"exit_spacing": 0.8 * case["exit_spacing"]}
    ),
}


def section() -> Section:
    scenarios = [drawn(seed) | {"smoke_model": "worse"} for seed in range(DRAWS)]
    before = deaths(scenarios)
    rows = []
    for name, change in CHANGES.items():
        after = deaths([change(each) for each in scenarios])
        rise = (after - before) / np.maximum(before, FEWEST_DEATHS)
        counts = (rise < -1e-6).sum(), (rise > 1e-6).sum()
        rows.append((name, f"{after.sum() / before.sum():.3f}", *counts, percent(max(0.0, rise.max()))))
    return Section(
        "Mirroring, alarms and exits",
        [
            f"The same {DRAWS} random fires under the worse smoke model, each with one change. A rise is "
            f"relative to the deaths before, or to {FEWEST_DEATHS} if that is more.",
            table(("Change", "Deaths, after over before", "Fall", "Rise", "Largest rise"), rows),
            "A mirrored fire differs only where mixed smoke runs short of oxygen. Such a fire burns in "
            "pulses, whose timing follows the rounding.",
            "People choose their exit by the smoke that they see as they set off, and do not turn round. So "
            "an earlier alarm or a new exit can send some towards a fire whose smoke then meets them. Under "
            "two layers, smoke also sinks to head height far from the fire, and those who leave earlier can "
            "walk into it sooner. In a rare fire, a new exit multiplies the deaths. So compare alarms and "
            "spacings on a mean over several fires and values of `exit_offset`.",
        ],
    )
