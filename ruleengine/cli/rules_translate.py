"""`rules translate`, and what `rules check` says about translations."""

from collections.abc import Iterator
from pathlib import Path

import click

from ruleengine.cli import options
from ruleengine.cli.console import show, tell
from ruleengine.language.catalogue import Catalogue, Edition, parse_date
from ruleengine.reports.translation.files import (
    FOLDER,
    check_language_code,
    files_in,
    folders_for,
    languages_in,
)
from ruleengine.reports.translation.originals import blank_form, lacking_in, originals_of

LACKING_SHOWN = 5


@click.command()
@click.argument("methods", nargs=-1, required=True, metavar="METHOD...")
@click.option("--lang", "language", required=True, metavar="CODE", help="The language, such as de.")
@options.on
@options.rules
def translate(methods: tuple[str, ...], language: str, on: str | None, folders: tuple[Path, ...]) -> None:
    """Print the texts that a language lacks, ready to fill in."""
    check_language_code(language)
    catalogue = Catalogue(folders)
    editions = [catalogue.find(method, parse_date(on) if on else None) for method in methods]
    lacking = {each.text: each for edition in editions for each in lacking_in(catalogue, edition, language)}
    if lacking:
        show(blank_form(list(lacking.values()), language))
    tell(f"Texts with no translation into {language}: {len(lacking)}.")


def translation_gaps(catalogue: Catalogue, edition: Edition) -> Iterator[str]:
    """For each language that the method's country has a file for. A gap is no fault of the rules."""
    folders = folders_for(catalogue, edition)
    own = [folder for folder in folders if folder.parts[-2:] == (edition.country, FOLDER)]
    for language in languages_in([*own, *(root / FOLDER for root in catalogue.folders)]):
        lacking, total = lacking_in(catalogue, edition, language), len(originals_of(catalogue, edition))
        if not lacking:
            yield f"Translation into {language}: all {total} texts."
            continue
        command = f"tunnelrisk rules translate {edition.address} --lang {language}"
        yield f"Translation into {language}: {len(lacking)} of {total} texts are missing or out of date."
        faulty = {text for file in files_in(folders, language) for text in file.faulty}
        for original in sorted(lacking, key=lambda each: each.text not in faulty)[:LACKING_SHOWN]:
            cause = " (its translation has other {placeholders})" if original.text in faulty else ""
            yield f"  {original.origin}: {original.text[:70]}{cause}"
        yield f"  To list them all: {command}"
