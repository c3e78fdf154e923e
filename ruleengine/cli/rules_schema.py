"""The command that prints the JSON Schema of a user's file."""

from pathlib import Path

import click

from ruleengine.cli import options
from ruleengine.cli.console import show
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.sources import KnownFields


@click.command()
@click.argument("kind", type=click.Choice(["tunnel", "mapping", "measures", "distributions"]))
@options.rules
def schema(kind: str, folders: tuple[Path, ...]) -> None:
    """Print the JSON Schema with which an editor completes a file, with the fields of every method."""
    from ruleengine.studies.schemas import schema_text

    show([schema_text(kind, KnownFields(Catalogue(folders)))])
