"""Times a keystroke in the browser app until its verdict is on the page: `python -m benchmarks.app`.

It needs the `dev` extra and Chromium, and rewrites its table in docs/speed.md.
"""

import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmarks.engines import publish, table

ROOT = Path(__file__).resolve().parents[1]
KEYSTROKES, WARMING = 30, 5
CASES = [
    ("sk-tp02", "motorway"),
    ("ro-standard", "motorway"),
    ("eu-minimum", "motorway"),
    ("es-minimum", "motorway"),
    ("es-general", "short-bare"),
]

# The clock runs in the page, from the key's event until the new verdict is laid out, and then its notes.
_WATCH = """() => {
  window.timed = new Promise((resolve) => {
    const times = [];
    let start;
    addEventListener("keydown", (event) => (start = event.timeStamp), { once: true });
    new MutationObserver((_, observer) => {
      const { pending } = document.documentElement.dataset;
      if (pending === "all") return;
      document.body.getBoundingClientRect();
      times.push(performance.now() - start);
      if (pending) return;
      observer.disconnect();
      resolve([times[0], times.at(-1)]);
    }).observe(document.documentElement, { attributeFilter: ["data-pending"] });
  });
}"""


@contextmanager
def serving(method: str, example: str) -> Iterator[str]:
    tunnel = ROOT / "examples" / f"{example}.yaml"
    command = [sys.executable, "-m", "ruleengine", "serve", str(tunnel), "-m", method, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()


def import_time() -> float:
    """With its bytecode in place, without which it takes far longer."""
    start, environment = time.perf_counter(), os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    subprocess.run([sys.executable, "-c", "import numpy"], check=True, env=environment)
    return 1e3 * (time.perf_counter() - start)


def keystroke_time(page: Page, count: int) -> list[float]:
    """Each one gives a traffic that the app has not yet seen."""
    field = page.locator("[name='tunnel/field/aadt']")
    field.fill(str(900 + count))
    page.wait_for_selector("html:not([data-pending])")
    time.sleep(0.4)  # The bars of the last answer have stopped moving.
    page.evaluate(_WATCH)
    field.press("7")
    milliseconds = page.evaluate("window.timed")
    assert page.locator("#panel .verdict .badge").count(), "the page shows no verdict"
    return list(milliseconds)


def main() -> None:
    rows, limit = [], min(import_time() for _ in range(30))  # No browser runs yet.
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for method, example in CASES:
            with serving(method, example) as address:
                page = browser.new_page(viewport={"width": 1400, "height": 900})
                page.goto(address, timeout=0)
                times = [keystroke_time(page, count) for count in range(WARMING + KEYSTROKES)][WARMING:]
                page.close()
            verdicts, notes = zip(*times, strict=True)
            median = statistics.median(verdicts)
            figures = (f"{each:.0f}" for each in (median, max(verdicts), statistics.median(notes), limit))
            rows.append((f"`{method}`", *figures, "yes" if median < limit else "**no**"))
    heading = "Method | Verdict, ms | Slowest, ms | With its notes, ms | `import numpy`, ms | Met"
    publish("app", table(heading, rows)[:-1])


if __name__ == "__main__":
    main()
