"""The command of an auditor with a saved result."""

from pathlib import Path

import click

from ruleengine.cli import options
from ruleengine.cli.console import FAULT_FOUND, progress_bar, show, show_json
from ruleengine.language.catalogue import Catalogue


@click.command()
@click.argument("record", type=options.PATH)
@click.option(
    "--tunnel", type=options.PATH, metavar="FILE", help="Also set the recorded inputs against this file."
)
@options.output_format
@options.rules
def verify(record: Path, tunnel: Path | None, output_format: str, folders: tuple[Path, ...]) -> int:
    """Compute a saved result again, and report any difference.

    RECORD is the JSON or the HTML report of `assess` or `compare`.
    """
    from ruleengine.audit import verification, views
    from ruleengine.audit.records import read_saved

    saved = read_saved(record)
    with progress_bar() as progress:
        found = verification.verify(saved, Catalogue(folders), tunnel, progress)
    if output_format == "json":
        show_json(views.verification_record(found))
    else:
        show(views.verification_text(found))
    return 0 if found.holds else FAULT_FOUND
