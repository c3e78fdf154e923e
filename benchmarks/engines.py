"""Times the Slovak risk in four engines, and rewrites the figures in docs/speed.md.

python -m benchmarks.engines [--rivals PYTHON]
"""

from __future__ import annotations

import argparse
import json
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "speed.md"
ROUNDS, STARTS = 3, 20
# The set-up, its name on the page, whether it needs the rivals' packages, and how closely it must agree.
ON_ARRAYS = [
    ("ours_on_arrays", "tunnelrisk, `assess_many`", False, 1e-12),
    ("openfisca", "OpenFisca", True, 1e-5),  # it computes in float32
    ("by_hand", "NumPy, factored by hand", False, 1e-12),
]
ONE_BY_ONE = [
    ("ours_on_one", "tunnelrisk, `assess`", False, 1e-12),
    ("zen", "GoRules ZEN", True, 1e-12),
    ("openfisca", "OpenFisca", True, 1e-5),
]


class Bench:
    def __init__(self, rivals: str, scratch: Path) -> None:
        self.rivals, self.scratch = rivals, scratch
        # As after `pip install`, every module has its bytecode.
        own = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(scratch / "bytecode")}
        self.environment = os.environ | own | {"TUNNELRISK_CACHE": str(scratch / "cache")}

    def output_of(self, *command: Any) -> str:
        return subprocess.check_output(command, cwd=ROOT, env=self.environment, text=True)

    def starts(self) -> dict[str, float]:
        """The shortest wall time of each command. The first round warms the caches."""
        script = Path(sys.executable).with_name("tunnelrisk")
        commands = {
            "numpy": (sys.executable, "-c", "import numpy"),
            "assess": (script, "assess", "examples/sk-example.yaml", "--method", "sk"),
        }
        seconds: dict[str, list[float]] = {name: [] for name in commands}
        for _ in range(STARTS):
            for name, command in commands.items():
                start = time.perf_counter()
                self.output_of(*command)
                seconds[name].append(time.perf_counter() - start)
        return {name: min(each) for name, each in seconds.items()}

    def trial(self, set_up: str, way: str, is_rival: bool = False) -> dict[str, Any]:
        python, risks = self.rivals if is_rival else sys.executable, self.scratch / "risks.npy"
        printed = self.output_of(python, "-m", "benchmarks.engines_trial", set_up, way, risks)
        return {**json.loads(printed), "risks": np.load(risks)}

    def race(self, engines: list[Any], way: str, references: list[Any]) -> dict[str, dict[str, Any]]:
        """The engines take turns, so that a busy spell slows them all. Each keeps its best figures."""
        rounds = [
            [self.trial(set_up, way, is_rival) for set_up, _, is_rival, _ in engines] for _ in range(ROUNDS)
        ]
        references = [*references, rounds[0][0]["risks"]]
        best = {}
        for (set_up, title, _, tolerance), *trials in zip(engines, *rounds, strict=True):
            risks = trials[0]["risks"]
            error = np.max([np.abs(risks[: len(each)] / each[: len(risks)] - 1).max() for each in references])
            if not error <= tolerance:
                raise SystemExit(f"{title} differs from tunnelrisk by {error:.1e}")
            figures = {name: max(trial[name] for trial in trials) for name in ("rate", "first_rate", "peak")}
            best[set_up] = figures | {"title": title, "error": error, "risks": risks}
        return best

    def machine(self) -> str:
        script = "from importlib.metadata import version as v; print(v('openfisca-core'), v('zen-engine'))"
        openfisca, zen = self.output_of(self.rivals, "-c", script).split()
        about = Path("/proc/cpuinfo")
        model = re.search(r"model name\s*: (.*)", about.read_text()) if about.exists() else None
        return (
            f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {platform.system()}; "
            f"Python {platform.python_version()}, NumPy {np.__version__}, OpenFisca {openfisca}, ZEN {zen}."
        )


def targets(
    many: dict[str, Any], one: dict[str, Any], starts: dict[str, float]
) -> list[tuple[str, str, str, bool]]:
    ours = many["ours_on_arrays"]
    openfisca, by_hand = (ours["rate"] / many[name]["rate"] for name in ("openfisca", "by_hand"))
    zen, start = one["ours_on_one"]["rate"] / one["zen"]["rate"], starts["assess"] / starts["numpy"]
    return [
        ("`assess_many`, against OpenFisca's rate", "3 or more", f"{openfisca:.1f}", openfisca >= 3),
        ("`assess_many`, against hand-factored NumPy's", "0.5 or more", f"{by_hand:.2f}", by_hand >= 0.5),
        ("`assess_many`, peak memory", "300 MiB or less", f"{ours['peak']:.0f} MiB", ours["peak"] <= 300),
        ("A warm `assess` call, against ZEN's rate", "3 or more", f"{zen:.2f}", zen >= 3),
        (
            'The `assess` command, against the time of `python -c "import numpy"`',
            "2 or less",
            f"{start:.1f} ({1e3 * starts['assess']:.0f} ms and {1e3 * starts['numpy']:.0f} ms)",
            start <= 2,
        ),
    ]


def table(heading: str, rows: list[tuple[str, ...]]) -> list[str]:
    columns = heading.split(" | ")
    rule = ("---", *["---:"] * (len(columns) - 1))
    return [*(f"| {' | '.join(row)} |" for row in (columns, rule, *rows)), ""]


def publish(marker: str, lines: list[str]) -> None:
    print(figures := "\n".join(lines))
    before, _, after = re.split(
        rf"(?s)(?<=<!-- {marker} -->\n)(.*?)(?=<!-- end -->)", PAGE.read_text("utf-8")
    )
    PAGE.write_text(f"{before}{figures}\n{after}", "utf-8")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rivals", default=sys.executable, help="a Python that has OpenFisca and ZEN")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(parser.parse_args().rivals, Path(scratch))
        machine, starts = bench.machine(), bench.starts()
        traced = bench.trial("ours_with_the_trace", "few")
        many = bench.race(ON_ARRAYS, "arrays", [traced["risks"]])
        one = bench.race(ONE_BY_ONE, "single", [traced["risks"], many["ours_on_arrays"]["risks"]])
    goals = targets(many, one, starts)
    lines = [
        *table(
            "Target | Limit | Measured | Met", [(*goal, "yes" if is_met else "no") for *goal, is_met in goals]
        ),
        *table(
            "A million tunnels | Millions a second | In the first call | Peak, MiB | Relative difference",
            [
                (
                    each["title"],
                    f"{each['rate'] / 1e6:.1f}",
                    f"{each['first_rate'] / 1e6:.1f}",
                    f"{each['peak']:.0f}",
                    f"{each['error']:.0e}",
                )
                for each in many.values()
            ],
        ),
        *table(
            "One tunnel a call | Calls a second | Relative difference",
            [
                *((each["title"], f"{each['rate']:,.0f}", f"{each['error']:.0e}") for each in one.values()),
                ("tunnelrisk, `assess` and its trace", f"{traced['rate']:,.0f}", "the reference"),
            ],
        ),
        machine,
    ]
    publish("figures", lines)
    return int(not all(is_met for *_, is_met in goals))


if __name__ == "__main__":
    raise SystemExit(main())
