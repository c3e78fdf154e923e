"""Writes docs/validation.md: `python -m validation [MODULE ...]`. Sections that are not named are kept."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path

from .page import Section

# To add a comparison, add a module whose function `section` returns it.
MODULES = (
    "known_answers",
    "balances",
    "memorial",
    "refinement",
    "properties",
    "guideline_tables",
    "dangerous_goods",
)
INTRODUCTION = (
    "# Validation\n\n"
    "`python -m validation` computes the figures and writes this page. With the name of a module, such as "
    "`memorial`, it rewrites that section alone. [The manual](solvers.md) describes the two smoke models, "
    "and `validation/scenarios.py` holds the sample scenarios.\n\n"
    "Only airflow and temperature are compared with measurements. The tests that we have hold no smoke "
    "density and no usable gas concentrations, so **visibility, toxic dose and deaths are not validated**."
)


def write(docs: Path, sections: Iterable[Section]) -> Path:
    page = docs / "validation.md"
    before = page.read_text(encoding="utf-8").split("\n## ")[1:] if page.exists() else []
    texts = {text.partition("\n")[0]: text.strip() for text in before}
    texts |= {section.title: "\n\n".join([section.title, *section.blocks]) for section in sections}
    docs.mkdir(exist_ok=True)
    page.write_text("\n\n## ".join([INTRODUCTION, *texts.values()]) + "\n", encoding="utf-8")
    return page


if __name__ == "__main__":
    for name in sys.argv[1:] or MODULES:
        if name not in MODULES:
            raise SystemExit(f"There is no section '{name}'. Choose from: {', '.join(MODULES)}.")
        section = import_module(f"validation.{name}").section()
        print(f"Wrote '{section.title}' to {write(Path(__file__).resolve().parents[1] / 'docs', [section])}")
