"""`rules upgrade`: a folder of rules, from format 1 to format 2."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import click

from ruleengine.cli import options
from ruleengine.cli.console import show, tell
from ruleengine.common.files import write_output
from ruleengine.common.problems import Location, Problem, fault, spelling_hint
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.sources import Sources, gather
from ruleengine.loading.programs import build_program


@click.command()
@click.argument("folder", type=options.PATH)
@click.option(
    "--meant",
    "statements",
    multiple=True,
    metavar="CODE=REASON",
    help="Every warning with this code is meant.",
)
@click.option("--dry-run", is_flag=True, help="Show the changes, and write nothing.")
@options.rules
def upgrade(folder: Path, statements: tuple[str, ...], dry_run: bool, folders: tuple[Path, ...]) -> None:
    """Rewrite FOLDER in format 2. Its comments stay, and no result changes."""
    catalogue = Catalogue([*folders, folder])
    editions = [edition for edition in catalogue.editions.values() if edition.root == folder]
    older = [gather(catalogue, edition) for edition in editions if edition.format == 1]
    texts, warnings = upgraded(older, [folder], _reasons(statements))
    texts |= dict(_country_files(catalogue, folder))
    if dry_run:
        show(line for path, text in texts.items() for line in _differences(path, text))
    for path, text in () if dry_run else texts.items():
        has_returns = path.exists() and b"\r\n" in path.read_bytes()
        write_output(path, (text.replace("\n", "\r\n") if has_returns else text).encode())
        show([f"Wrote {path}"])
    tell(*(f"warning: {warning}" for warning in warnings))
    if not texts:
        show([f"{folder} is in format 2 already."])
    elif warnings:
        show(["Each warning stays until you mend the line, or put your reason in place of 'unreviewed'."])


def upgraded(
    editions: Sequence[Sources], within: Sequence[Path], reasons: Mapping[str, str]
) -> tuple[dict[Path, str], list[Problem]]:
    """The new text of each file that changes, and the warnings that are left. The new texts are checked."""
    from ruleengine.language.check.rulebook import read_rulebook
    from ruleengine.language.upgrade import Upgrade

    files = {
        str(file.path): Upgrade(file, reasons)
        for sources in editions
        for layer in sources.layers
        for file in layer
        if any(map(file.path.is_relative_to, within))
    }
    for sources in editions:
        build_program(sources, book := read_rulebook(sources))
        for doubt in book.doubts.found:
            owners = [(name, entry) for name, entry in book.doubts.owners(doubt.at) if name.at.file in files]
            if owners and not book.doubts.reason_for(doubt):
                files[owners[0][0].at.file].settle(doubt, *owners[0])
    texts = {each.file.path: text for each in files.values() if (text := each.text()) != each.file.text}
    warnings: list[Problem] = []
    for sources in editions:
        layers = (
            tuple(replace(file, text=texts.get(file.path, file.text)) for file in layer)
            for layer in sources.layers
        )
        rewritten = replace(sources, layers=tuple(layers))
        warnings += build_program(rewritten, read_rulebook(rewritten)).warnings
    return texts, list(dict.fromkeys(warnings))


def _reasons(statements: Sequence[str]) -> dict[str, str]:
    from ruleengine.language.check.schema import doubt_codes

    reasons = {code.strip(): why.strip() for code, _, why in (each.partition("=") for each in statements)}
    for code, reason in reasons.items():
        if code not in doubt_codes() or not reason:
            hint = spelling_hint(code, doubt_codes()) if reason else ""
            raise fault(
                "bad-option", f"'{code}' is not a warning's code with a reason{hint}", Location("--meant")
            )
    return reasons


def _country_files(catalogue: Catalogue, folder: Path) -> Iterator[tuple[Path, str]]:
    """In format 2, only a jurisdiction.yaml keeps a country's code for the user's own method."""
    for country in catalogue.countries.values():
        for edition in catalogue.editions_of(country.main):
            path = edition.folder.parents[1] / "jurisdiction.yaml"
            if (
                edition.root == folder
                and edition.format == 1
                and catalogue.is_claimed(edition)
                and not path.exists()
            ):
                yield path, f"code: '{country.code}'\nname: {country.name!r}\nmain: {country.main}\n"


def _differences(path: Path, text: str) -> Iterator[str]:
    from difflib import unified_diff

    old = path.read_text(encoding="utf-8", errors="replace") if path.exists() else ""
    return unified_diff(old.splitlines(), text.splitlines(), str(path), str(path), n=0, lineterm="")
