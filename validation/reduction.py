"""Takes the means that are compared from NIST's files: `python -m validation.reduction FOLDER [ROLE ...]`.

FOLDER holds `memorial`, `memorial-transverse`, `cstb` and `wu-bakar`. The files are not part of this project.
"""

from __future__ import annotations

import csv
import json
import sys
from pathlib import Path
from typing import Any

import numpy as np

from ruleengine.solvers.arrays import Floats
from ruleengine.solvers.constants import HEAD_HEIGHT

from . import fire_tests as tests
from .fire_tests import FIRE_POSITION, LOOPS, WARM, FireTest


def _read(path: Path, names_in_line: int = 0) -> dict[str, Floats]:
    rows = list(csv.reader(path.read_text().splitlines()))
    values = np.array([[float(cell or "nan") for cell in row] for row in rows[2:]])
    return dict(zip(rows[names_in_line], values.T, strict=True))


def _mean(table: dict[str, Floats], column: str, window: tuple[float, float]) -> float:
    return float(np.nanmean(table[column][(table["Time"] >= window[0]) & (table["Time"] <= window[1])]))


def _probes(table: dict[str, Floats], loop: str) -> list[str]:
    """From the floor up."""
    return sorted((name for name in table if name[4:7] == loop), key=lambda name: name[-1])


def _profile(heights: Floats, rises: Floats, height: float, head: float, vault: float) -> list[float]:
    """The rise as a mean over the area, at the highest probe, and at head height. `vault` is its radius."""
    levels = np.linspace(0.0, height, 200)
    widths = (
        np.sqrt(np.maximum(vault**2 - np.maximum(levels - (height - vault), 0.0) ** 2, 0.0))
        if vault
        else None
    )
    mean = np.average(np.interp(levels, heights, rises), weights=widths)
    return [round(float(rise), 1) for rise in (mean, rises[-1], np.interp(head, heights, rises))]


def memorial(folder: Path, test: FireTest) -> dict[str, Any]:
    folder = folder / ("memorial-transverse" if test.zones else "memorial")
    heat = _read(folder / f"{'HR' if test.zones else 'HRR'}{test.name}.csv")
    flows, probes = (_read(folder / f"{kind}{test.name}.csv") for kind in ("QP", "TP"))
    air = float(np.nanmedian([values[0] for name, values in probes.items() if name != "Time"]))
    rises = {
        loop: np.array([_mean(probes, name, test.window) - air for name in _probes(probes, loop)])
        for loop in LOOPS
    }
    found: dict[str, Any] = {
        "air": round(air, 1),
        "megawatts": round(_mean(heat, "Based On Efficiency", test.window) / 1000, 1),
        "warm_loops": [loop for loop in LOOPS if rises[loop][-1] > WARM],
    }
    far = [loop for loop, x in LOOPS.items() if abs(x - FIRE_POSITION) >= 60 and loop not in ("214", "202")]
    if test.zones:
        fans = _read(folder / f"AP{test.name}.csv")
        south, north = (_mean(fans, f"{end} Central Fans", test.window) for end in ("South", "North"))
        # The north fans extract and the south fans supply, unless both are reversed.
        found["extraction"], found["supply"] = map(round, (north, south) if north > 0 else (-south, -north))
        shape = np.array(tests.LOW_PROBE_HEIGHTS), tests.CEILING_HEIGHT, 0.0
        stations = [loop for loop in far if loop in found["warm_loops"]]
    else:
        # The flows are negative downhill, and ours are positive.
        cold_side = ("214", "307", "305") if test.fans else ("202",)
        found["flow"] = -round(np.mean([_mean(flows, f"Loop {loop}", test.window) for loop in cold_side]))
        shape = np.array(tests.PROBE_HEIGHTS), tests.HEIGHT, tests.WIDTH / 2
        stations = [
            loop for loop in far if (LOOPS[loop] > FIRE_POSITION) == bool(test.fans) and loop != "213"
        ]
    found["rises"] = {
        loop: _profile(shape[0], rises[loop], shape[1], HEAD_HEIGHT, shape[2]) for loop in stations
    }
    if test in tests.NATURAL:
        found["first_flow"] = -round(float(np.mean([flows[f"Loop {loop}"][0] for loop in ("214", "202")])))
        found["early_flow"] = -round(_mean(flows, "Loop 202", (170, 330)))
        found["early_megawatts"] = round(_mean(heat, "Based On Efficiency", (60, 330)) / 1000, 1)
        tops = {loop: probes[_probes(probes, loop)[-1]] for loop in ("208", "209", "211", "213")}
        found["arrivals"] = {
            loop: round(probes["Time"][np.argmax(top - top[0] > WARM)]) for loop, top in tops.items()
        }
    return found


def cstb(folder: Path) -> dict[str, Any]:
    probes = _read(folder / "cstb" / "CSTB_Tunnel_Test_2_EXP.csv", names_in_line=1)
    places = list(csv.DictReader((folder / "cstb" / "probes_test_2.csv").read_text().splitlines()))
    air = float(np.median([probes[place["probe"]][0] for place in places]))
    rises = {}
    for station in tests.CSTB_STATIONS:
        own = [place for place in places if float(place["x_m"]) == station]
        heights = np.unique([float(place["z_m"]) for place in own])
        means = [
            np.mean([_mean(probes, p["probe"], tests.CSTB.window) for p in own if float(p["z_m"]) == height])
            for height in heights
        ]
        rises[str(station)] = _profile(
            heights, np.array(means) - air, tests.CSTB_HEIGHT, HEAD_HEIGHT / 3, 1.2
        )
    return {"air": round(air, 1), "rises": rises}


def wu_bakar(folder: Path) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for row in csv.DictReader((folder / "wu-bakar" / "critical_velocity.csv").read_text().splitlines()):
        tunnel = found.setdefault(
            row["tunnel"], {"diameter": float(row["hydraulic_diameter_m"]), "speeds": []}
        )
        tunnel["speeds"].append(float(row["critical_velocity_m_s"]))
    return found


def main(folder: str, *roles: str) -> None:
    roles = roles or (tests.CALIBRATION, tests.HELD_OUT, tests.BLIND)
    every = (*tests.NATURAL, *tests.WITH_FANS, *tests.TRANSVERSE)
    found = {test.name: memorial(Path(folder), test) for test in every if test.role in roles}
    if tests.BLIND in roles:
        found |= {tests.CSTB.name: cstb(Path(folder)), "Wu and Bakar": wu_bakar(Path(folder))}
    lines = ",\n".join(f"{json.dumps(name)}: {json.dumps(figures)}" for name, figures in found.items())
    tests.MEASUREMENTS.write_text(f"{{\n{lines}\n}}\n", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
