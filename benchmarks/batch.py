"""Times the whole `tunnelrisk batch` command on invented inventories: `python -m benchmarks.batch`."""

import argparse
import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

DEFAULTS = Path(__file__).resolve().parents[1] / "examples" / "inventory" / "defaults.yaml"
ROWS, MOST_SECONDS = 100_000, 10.0
MOST_GROWTH = 12.0  # of the time, for ten times the rows


def write_inventory(path: Path, count: int) -> None:
    """Of every kind of tunnel, with a blank in one row of a hundred and a bad cell in another."""
    draw = random.Random(1)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        headings = (
            "name,traffic,length [m],aadt,hgv_share [%],gradient [%],ventilation,exit_spacing,congestion"
        )
        writer.writerow(headings.split(","))
        for row in range(count):
            length = round(draw.uniform(300, 6000), 1)
            writer.writerow(
                [
                    f"Tunnel {row}",
                    draw.choice(("one-way", "two-way")),
                    "see plan" if row % 100 == 7 else length,
                    "" if row % 100 == 3 else draw.randint(2000, 60000),
                    round(draw.uniform(2, 30), 2),
                    round(draw.uniform(-4, 4), 2),
                    draw.choice(("natural" if length < 1000 else "transverse", "longitudinal")),
                    draw.choice((250, 300, 400, 500, "none")),
                    draw.randint(0, 300),
                ]
            )


def measure(table: Path, method: str, repeats: int) -> tuple[float, float, Counter[str]]:
    """The least wall time, the least processor time, and the rows by status."""
    output = table.with_name("results.csv")
    command = [
        sys.executable,
        "-m",
        "ruleengine",
        "batch",
        table,
        "-m",
        method,
        "--defaults",
        DEFAULTS,
        "-o",
        output,
    ]
    walls, processors = [], []
    for _ in range(repeats):
        before, start = os.times(), time.perf_counter()
        subprocess.run(list(map(str, command)), check=True, capture_output=True)
        walls.append(time.perf_counter() - start)
        processors.append(sum(os.times()[2:4]) - sum(before[2:4]))
    with output.open(newline="", encoding="utf-8-sig") as file:
        return min(walls), min(processors), Counter(row["status"] for row in csv.DictReader(file))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--method", default="sk-tp02")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--million", action="store_true", help="also time a million rows")
    given = parser.parse_args()
    print("| Rows | Wall, s | Processor, s | Statuses |\n|--:|--:|--:|---|")
    times = {}  # of the processor, which other work on the machine disturbs least
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "inventory.csv"
        write_inventory(table, 100)
        measure(table, given.method, 1)  # fills the cache of compiled rules
        for count in (ROWS // 10, ROWS, ROWS * 10)[: 3 if given.million else 2]:
            write_inventory(table, count)
            wall, times[count], statuses = measure(table, given.method, given.repeats)
            if statuses.total() != count:
                raise SystemExit(f"{count} rows went in and {statuses.total()} came out")
            counted = ", ".join(f"{each:,} {status}" for status, each in statuses.most_common())
            print(f"| {count:,} | {wall:.2f} | {times[count]:.2f} | {counted} |", flush=True)
    growth = max(times[count] / times[count // 10] for count in list(times)[1:])
    print(f"\n{ROWS:,} rows: {times[ROWS]:.1f} s, against a limit of {MOST_SECONDS:g} s.")
    print(f"Ten times the rows take at most {growth:.1f} times as long.")
    return int(times[ROWS] >= MOST_SECONDS or growth > MOST_GROWTH)


if __name__ == "__main__":
    raise SystemExit(main())
