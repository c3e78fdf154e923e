"""Writes the tables of docs/upgrading.md from the rules: `python -m validation.upgrading`."""

from collections.abc import Iterator
from pathlib import Path

from ruleengine.audit.corrections import corrections_in
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.rule_files import load_rule_file
from ruleengine.language.sources import gather

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "upgrading.md"
MARK = "<!-- `python -m validation.upgrading` writes the rest from the files named corrections.yaml. -->\n"
FIRST_METHODS = ROOT / "rules" / "first-methods.txt"


def sections() -> Iterator[str]:
    catalogue, released = Catalogue(), FIRST_METHODS.read_text(encoding="utf-8").split()
    methods: dict[Path, list[str]] = {ROOT / "rules" / "corrections.yaml": []}
    for edition in (each for each in catalogue.editions.values() if each.id in released):
        for file in (file for layer in gather(catalogue, edition).layers for file in layer):
            if file.path.name == "corrections.yaml":
                methods.setdefault(file.path, []).append(f"`{edition.id}`")
    for path, ids in methods.items():
        yield f"\n### {', '.join(ids) or 'Every method'}\n"
        yield "| Correction | Clause | Which results change | To get the earlier reading |\n|---|---|---|---|"
        for each in corrections_in(load_rule_file(ROOT, path)):
            yield f"| {each.title}. | {each.clause or '–'} | {each.results} | {each.earlier} |"


def page() -> str:
    return PAGE.read_text(encoding="utf-8").partition(MARK)[0] + MARK + "\n".join(sections()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
