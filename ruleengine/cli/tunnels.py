"""The commands of an engineer with a tunnel."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruleengine.cli import options
from ruleengine.cli.console import NO_ANSWER, progress_bar, show, show_json, tell, write_report
from ruleengine.common.files import write_output
from ruleengine.common.problems import InputError, Location, fault
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.sources import shared_fields
from ruleengine.loading.assessor import assessor_for
from ruleengine.reports.lines import lines_of
from ruleengine.reports.record import record_of
from ruleengine.reports.terminal import assessment_text, working_text
from ruleengine.tunnel.events import read_events_file

if TYPE_CHECKING:
    from ruleengine.studies.comparison import Comparison

Texts = tuple[str, ...]
Folders = tuple[Path, ...]


@click.command()
@options.tunnel_file
@options.method
@options.events
@options.hazards
@click.option(
    "--export-fires",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Write the worst simulated fires there, each as an input for FDS and as a file for --hazards.",
)
@click.option(
    "--report",
    type=options.PATH,
    metavar="FILE",
    help="Also write a report: .docx, .pdf, .html, .md or .xlsx.",
)
@click.option(
    "--annex",
    type=options.PATH,
    metavar="FILE",
    help="Also write the full working: .docx, .pdf, .html or .md.",
)
@options.language
@options.of_a_calculation
def assess(
    tunnel: Path,
    method: str,
    events: Path | None,
    hazards: Texts,
    export_fires: Path | None,
    report: Path | None,
    annex: Path | None,
    language: str,
    output_format: str,
    trace: bool,
    settings: Texts,
    readings: Texts,
    on: str | None,
    folders: Folders,
) -> int:
    """One tunnel under one method."""
    catalogue = Catalogue(folders)
    loaded = assessor_for(catalogue, method, on)
    if outputs := [path for path in (report, annex) if path]:
        from ruleengine.reports.report import check_paths, translator_of, write_assessment

        for path in outputs:
            options.refuse_overwriting(path, tunnel, events)
        check_paths(report, annex, language)
        translator_of(loaded, language)  # An unknown language is refused before the work is done.
    described = options.tunnel_from(tunnel, settings, catalogue, loaded.program.fields)
    if events:
        described.events = read_events_file(events, tell)
    if hazards:
        from ruleengine.tunnel.hazards import read_hazards_files

        described.hazards = read_hazards_files(hazards)
    with progress_bar() as progress:
        assessment = loaded.assess(
            described, options.chosen_readings(readings), options.READING_OPTION, progress
        )
        if outputs:
            write_assessment(loaded, assessment, report, annex, language)
            tell(*(f"Wrote {path}" for path in outputs))
        if export_fires:
            from ruleengine.reports.fire_files import write_fires

            tell(f"Wrote {write_fires(export_fires, assessment)} files to {export_fires}")
    if output_format == "json":
        show_json(record_of(assessment, trace))
    else:
        show(assessment_text(assessment))
        if trace and assessment.results:
            lines = lines_of(assessment.calculation, assessment.used)
            roots = [node.key for node in assessment.results.values()]
            show(["", *working_text(assessment.calculation, lines, roots, len(lines))])
    return 0 if assessment.results else NO_ANSWER


@click.command()
@options.tunnel_file
@click.option(
    "--method", "-m", "methods", multiple=True, metavar="ID", help="By default, each country's main method."
)
@options.events
@click.option(
    "--report", type=options.PATH, metavar="FILE", help="Also write a report: .docx, .pdf, .html or .md."
)
@options.language
@options.of_a_calculation
def compare(
    tunnel: Path,
    methods: Texts,
    events: Path | None,
    report: Path | None,
    language: str,
    output_format: str,
    trace: bool,
    settings: Texts,
    readings: Texts,
    on: str | None,
    folders: Folders,
) -> int:
    """One tunnel under several methods, and why they differ."""
    from ruleengine.reports.comparison import comparison_text
    from ruleengine.reports.comparison_record import comparison_record
    from ruleengine.studies import comparison

    catalogue = Catalogue(folders)
    if report:
        options.refuse_overwriting(report, tunnel, events)
    write_document = report and _comparison_writer(report, catalogue, language)
    loaded = {}
    for address in methods or catalogue.main_methods():
        try:
            method = assessor_for(catalogue, address, on)
            loaded[method.program.heading.id, method.program.heading.edition] = method
        except InputError as error:
            if methods or error.problems[0].code != "not-in-force":
                raise
            tell(f"Left out: {error.problems[0].message}")
    if not loaded:
        raise fault("not-in-force", f"no method was in force on {on}")
    chosen = options.chosen_readings(readings)
    listed = read_events_file(events, tell) if events else ()
    known = {name for method in loaded.values() for name in method.program.readings}
    with progress_bar() as progress:
        assessments = []
        for method in loaded.values():
            own = {
                name: choice
                for name, choice in chosen.items()
                if name in method.program.readings or name not in known
            }
            described = options.tunnel_from(tunnel, settings, catalogue, method.program.fields)
            described.events = listed or described.events
            assessments.append(method.assess(described, own, options.READING_OPTION, progress))
        compared = comparison.compare(assessments)
        if write_document:
            write_document(compared)
    if output_format == "json":
        show_json(comparison_record(compared, trace))
    else:
        show(comparison_text(compared))
    if unanswered := sum(not assessment.results for assessment in assessments):
        tell(f"{unanswered} of {len(assessments)} methods gave no result.")
    return NO_ANSWER if unanswered == len(assessments) else 0


def _comparison_writer(path: Path, catalogue: Catalogue, language: str) -> Callable[["Comparison"], None]:
    """A bad name or language is refused at once, before the work is done."""
    from ruleengine.reports.comparison import comparison_report
    from ruleengine.reports.comparison_document import comparison_document
    from ruleengine.reports.document.writing import DOCUMENT_SUFFIXES, written_as
    from ruleengine.reports.rendering import REPORT_SUFFIXES, check_report_path
    from ruleengine.reports.translation.files import ENGLISH
    from ruleengine.reports.translation.translator import translator_for_all

    check_report_path(path, DOCUMENT_SUFFIXES)
    if path.suffix.lower() in REPORT_SUFFIXES:
        if language != ENGLISH:
            message = "this format of a comparison is in English only; write a .docx or a .pdf"
            raise fault("bad-option", message, Location(str(path)))
        return lambda compared: write_report(path, "comparison", lambda: comparison_report(compared))
    translate = translator_for_all(catalogue, language)

    def write(compared: "Comparison") -> None:
        write_output(path, written_as(comparison_document(compared, translate), path.suffix.lower()))
        tell(f"Wrote {path}")

    return write


@click.command()
@click.option(
    "--method",
    "-m",
    metavar="ID",
    help="Only the fields that this method uses, each marked as needed or optional.",
)
@click.option("--example", is_flag=True, help="Fill in invented values, to try things out.")
@options.on
@options.rules
def new(method: str | None, example: bool, on: str | None, folders: Folders) -> None:
    """Print a commented tunnel file to fill in."""
    from ruleengine.reports.starters import tunnel_starter

    program = assessor_for(Catalogue(folders), method, on).program if method else None
    show([tunnel_starter(program.fields if program else shared_fields(), program, example).rstrip()])
