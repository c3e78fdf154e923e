"""The options that several commands share, and what they stand for."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

import click

from ruleengine.common.problems import Location, fault
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.sources import KnownFields
from ruleengine.loading.assessor import Assessor
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.fields import Field
from ruleengine.tunnel.reader import read_tunnel_file, with_settings

Command = TypeVar("Command", bound=Callable[..., object])
READING_OPTION = Location("--reading")
PATH = click.Path(path_type=Path, readable=False)

tunnel_file = click.argument("tunnel", type=PATH)
method = click.option(
    "--method", "-m", required=True, metavar="ID", help="A method's id, ID@EDITION or a country's code."
)
output_format = click.option(
    "--format", "output_format", type=click.Choice(["text", "json"]), default="text", help="Of the output."
)
report = click.option("--report", type=PATH, metavar="FILE", help="Also write a report, as .html or .md.")
language = click.option(
    "--lang", "language", default="en", metavar="CODE", help="The language of the report: en, sk, ro or es."
)
events = click.option(
    "--events",
    type=PATH,
    metavar="FILE",
    help="Events from another program, for a method with an F-N curve.",
)
hazards = click.option(
    "--hazards",
    multiple=True,
    metavar="[FIRES=]FILE",
    help="Smoke and heat from a three-dimensional run, in place of our smoke model.",
)
trace = click.option("--trace", is_flag=True, help="Add every value that was used.")
on = click.option("--on", metavar="DATE", help="Take the edition in force on this day (YYYY-MM-DD).")
rules = click.option(
    "--rules",
    "folders",
    type=PATH,
    multiple=True,
    metavar="DIR",
    help="A folder of rules that adds to the built-in ones.",
)
settings = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="FIELD=VALUE",
    help="Change a field, such as tube2.gradient=2%.",
)
readings = click.option(
    "--reading", "readings", multiple=True, metavar="NAME=CHOICE", help="Take another reading of the source."
)


def of_a_calculation(command: Command) -> Command:
    for option in (rules, on, readings, settings, trace, output_format):
        command = option(command)
    return command


def tunnel_from(
    path: Path, changes: Sequence[str], catalogue: Catalogue, own: Mapping[str, Field] | None = None
) -> Tunnel:
    fields = KnownFields(catalogue, own)
    return with_settings(read_tunnel_file(path, fields), changes, fields)


def chosen_readings(texts: Sequence[str]) -> dict[str, str]:
    chosen: dict[str, str] = {}
    for text in texts:
        name, equals, choice = (part.strip() for part in text.partition("="))
        if not equals or name in chosen:
            cause = "is chosen twice" if equals else "is not of the form NAME=CHOICE"
            raise fault("bad-option", f"'{name}' {cause}", READING_OPTION)
        chosen[name] = choice
    return chosen


def check_report(path: Path | None, *inputs: Path | None) -> None:
    """Before the work is done, so that none is wasted."""
    if path is None:
        return
    from ruleengine.reports.rendering import check_report_path

    refuse_overwriting(path, *inputs)
    check_report_path(path)


def check_whole_report(assessor: Assessor, path: Path, language: str, inputs: Sequence[Path]) -> None:
    from ruleengine.reports.document.writing import DOCUMENT_SUFFIXES
    from ruleengine.reports.rendering import check_report_path
    from ruleengine.reports.report import translator_of

    refuse_overwriting(path, *inputs)
    check_report_path(path, DOCUMENT_SUFFIXES)
    translator_of(assessor, language)


def refuse_overwriting(path: Path, *inputs: Path | None) -> None:
    if path.exists() and any(given and given.exists() and path.samefile(given) for given in inputs):
        raise fault("bad-option", "this would overwrite an input", Location(str(path)))
