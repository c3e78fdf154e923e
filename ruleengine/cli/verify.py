"""The command of an auditor with a saved result."""

from pathlib import Path

import click

from ruleengine.cli import options
from ruleengine.cli.console import FAULT_FOUND, progress_bar, show, show_json


@click.command()
@click.argument("record", type=options.PATH)
@click.option(
    "--tunnel", type=options.PATH, metavar="FILE", help="Also set the recorded inputs against this file."
)
@options.output_format
@options.rules
def verify(record: Path, tunnel: Path | None, output_format: str, folders: tuple[Path, ...]) -> int:
    """Compute a saved result again, write its report again, and show any difference.

    RECORD is the JSON of `assess` or `compare`, or their report: .html, .md, .pdf or .docx. The rules that it
    carries are used, unless you give --rules.
    """
    from ruleengine.audit import verification, views
    from ruleengine.audit.records import read_saved

    saved = read_saved(record)
    with progress_bar() as progress:
        found = verification.verify(saved, folders, tunnel, progress)
    if output_format == "json":
        show_json(views.verification_record(found))
    else:
        show(views.verification_text(found))
    return 0 if found.holds else FAULT_FOUND
