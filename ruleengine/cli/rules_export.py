"""A tunnel's event trees, for other programs."""

from pathlib import Path

import click

from ruleengine.cli import options
from ruleengine.cli.console import NO_ANSWER, progress_bar, show, tell
from ruleengine.common.files import write_output
from ruleengine.common.problems import fault
from ruleengine.language.catalogue import Catalogue
from ruleengine.loading.assessor import assessor_for
from ruleengine.reports.terminal import status_lines


@click.command()
@options.tunnel_file
@options.method
@click.option(
    "--format",
    "export_format",
    type=click.Choice(["open-psa", "graphviz"]),
    required=True,
    help="Open-PSA's XML, or Graphviz's DOT.",
)
@click.option("--output", "-o", type=options.PATH, metavar="FILE", help="In place of standard output.")
@options.settings
@options.readings
@options.on
@options.rules
def export(
    tunnel: Path,
    method: str,
    export_format: str,
    output: Path | None,
    settings: tuple[str, ...],
    readings: tuple[str, ...],
    on: str | None,
    folders: tuple[Path, ...],
) -> int:
    """A tunnel's event trees, for other programs."""
    from ruleengine.reports.graphviz import graphviz_text
    from ruleengine.reports.open_psa import open_psa_text
    from ruleengine.reports.tree_paths import paths_of

    catalogue = Catalogue(folders)
    if output:
        rule_files = (
            path for edition in catalogue.editions.values() for path in edition.folder.rglob("*.y*ml")
        )
        options.refuse_overwriting(output, tunnel, *rule_files)
    loaded = assessor_for(catalogue, method, on)
    method_id = loaded.program.heading.id
    if not loaded.program.trees:
        raise fault("no-tree", f"{method_id} has no event tree to export; `rules show` lists what it has")
    described = options.tunnel_from(tunnel, settings, catalogue, loaded.program.fields)
    with progress_bar() as progress:
        assessment = loaded.assess(
            described, options.chosen_readings(readings), options.READING_OPTION, progress
        )
        trees = paths_of(assessment) if assessment.results else []
    if assessment.status != "assessed":
        tell(*status_lines(assessment))
    if not assessment.results:
        return NO_ANSWER
    if not trees:
        tell(f"Under {method_id}, this tunnel's result rests on no event tree, or on an override of it.")
        return NO_ANSWER
    text = (open_psa_text if export_format == "open-psa" else graphviz_text)(assessment, trees)
    if output:
        write_output(output, text.encode())
        tell(f"Wrote {output}")
    else:
        show([text.rstrip()])
    return 0
