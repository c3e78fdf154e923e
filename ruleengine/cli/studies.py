"""The commands of a designer who asks what would change a tunnel's result."""

import functools
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ruleengine.api import studies
from ruleengine.api.method import Method
from ruleengine.api.studies import StudyResult
from ruleengine.backends.trace.simulations import Progress
from ruleengine.cli import options
from ruleengine.cli.console import NO_ANSWER, progress_bar, show, show_json, tell, write_report
from ruleengine.cli.tunnels import Folders, Texts
from ruleengine.common.problems import InputError
from ruleengine.language.catalogue import Catalogue
from ruleengine.loading.assessor import assessor_for
from ruleengine.tunnel.description import Tunnel

if TYPE_CHECKING:
    from ruleengine.reports.studies.pages import Page

PATIENCE = 0.5  # A progress bar appears after this many seconds of work.


@contextmanager
def slow_progress_bar(title: str) -> Iterator[Progress]:
    start = time.monotonic()
    with progress_bar(title) as advance:
        yield lambda share: advance(share) if time.monotonic() - start > PATIENCE else None


def present(page: "Page", report: Path | None, output_format: str) -> None:
    if report:
        write_report(report, "study", page.context)
    if output_format == "json":
        show_json(page.record)
    else:
        show(page.lines())


def _of_a_study(work: Callable[..., StudyResult]) -> Callable[..., int]:
    """Adds the options that all studies share, and hands the command the method and the tunnel."""

    @options.tunnel_file
    @options.method
    @click.option("--result", metavar="NAME", help="The result to follow; by default the method's measure.")
    @options.report
    @options.output_format
    @options.settings
    @options.readings
    @options.on
    @options.rules
    @functools.wraps(work)
    def command(
        tunnel: Path,
        method: str,
        result: str | None,
        report: Path | None,
        output_format: str,
        settings: Texts,
        readings: Texts,
        on: str | None,
        folders: Folders,
        **own: Any,
    ) -> int:
        inputs = [tunnel, *(given for given in own.values() if isinstance(given, Path))]
        catalogue = Catalogue(folders)
        loaded = assessor_for(catalogue, method, on)
        # Only `measures` has a language. Its study can be a chapter of the tunnel's own report.
        language, whole_report = own.pop("language", None), None
        if report and language and (language != "en" or report.suffix.lower() in (".docx", ".pdf")):
            whole_report, report = report, None
            options.check_whole_report(loaded, whole_report, language, inputs)
        options.check_report(report, *inputs)
        described = options.tunnel_from(tunnel, settings, catalogue, loaded.program.fields)
        chosen = options.chosen_readings(readings)
        # A fault in a reading must point to the option, so the readings are checked here first.
        loaded.prepared(described, chosen, options.READING_OPTION)
        try:
            with slow_progress_bar("Trying changes") as progress:
                found = work(
                    Method(loaded), described, result=result, readings=chosen, progress=progress, **own
                )
        except InputError as error:
            if error.problems[0].code != studies.NOTHING_TO_START_FROM:
                raise
            tell(error.problems[0].message)
            return NO_ANSWER
        page = found._page
        if whole_report:
            from ruleengine.reports.report import write_assessment

            assessment = loaded.assess(described, chosen)
            write_assessment(loaded, assessment, whole_report, None, language, page.record["summary"])
            tell(f"Wrote {whole_report}")
        present(page, report, output_format)
        return 0 if page.has_result else NO_ANSWER

    return command


def _vary(purpose: str) -> Callable[[options.Command], options.Command]:
    text = f"{purpose} NAME is a field or a rule value. A range is 1..3km, or x0.5..x2 for factors."
    return click.option("--vary", multiple=True, metavar="NAME[=LOW..HIGH]", help=text)


@click.command()
@_of_a_study
@_vary("Once or twice; by default the input that matters most.")
@click.option(
    "--steps",
    type=click.IntRange(2, studies.MAX_STEPS),
    multiple=True,
    metavar="N",
    help="For each --vary in turn.",
)
def sweep(method: Method, tunnel: Tunnel, **given: Any) -> StudyResult:
    """A result against one or two inputs.

    Finds the points at which the class, the verdict or the status changes.
    """
    return studies.sweep(method, tunnel, **given)


@click.command()
@_of_a_study
@_vary("Only these.")
@click.option(
    "--change",
    type=float,
    metavar="PERCENT",
    help="Up and down, for what has no range of its own; by default 10.",
)
def sensitivity(method: Method, tunnel: Tunnel, **given: Any) -> StudyResult:
    """Which inputs, rule values and stand-ins move a result most."""
    return studies.sensitivity(method, tunnel, **given)


@click.command()
@_of_a_study
@click.option("--distributions", type=options.PATH, metavar="FILE", help="What to draw, and from what.")
@_vary("Draw it evenly from a range.")
@click.option(
    "--samples",
    type=click.IntRange(2, studies.MAX_SAMPLES),
    metavar="N",
    help="10,000, or fewer for a slow method.",
)
@click.option(
    "--seed", type=click.IntRange(min=0), default=0, metavar="N", help="The same seed gives the same draws."
)
def uncertainty(method: Method, tunnel: Tunnel, **given: Any) -> StudyResult:
    """Percentiles, and the chance of each class and verdict."""
    return studies.uncertainty(method, tunnel, **given)


@click.command()
@_of_a_study
@click.argument("measures", metavar="[MEASURES]", type=options.PATH, required=False)
@options.language
@click.option(
    "--verdict",
    type=click.Choice(["acceptable", "conditional"]),
    default="acceptable",
    help="The one to reach.",
)
def measures(method: Method, tunnel: Tunnel, **given: Any) -> StudyResult:
    """Safety measures, alone and in combination.

    With no file of MEASURES, the usual ones are tried. A report in .docx or .pdf, or in another language,
    is the tunnel's whole report with a chapter of measures.
    """
    return studies.measures(method, tunnel, **given)
