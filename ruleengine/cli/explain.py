"""The command that follows one value to its inputs, or an input to the results."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from ruleengine.audit.records import Saved, address_in, is_saved, read_saved
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.gaps import Gap, gap_among
from ruleengine.cli import options
from ruleengine.cli.console import NO_ANSWER, progress_bar, show, show_json, tell
from ruleengine.common.problems import InputError, fault
from ruleengine.graph.addresses import find_address
from ruleengine.language.catalogue import Catalogue
from ruleengine.loading.assessor import Assessor, assessor_for
from ruleengine.reports.lines import conditions_of, lines_of
from ruleengine.reports.record import record_of, trace_of
from ruleengine.reports.terminal import status_lines, working_text
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.events import read_events_file
from ruleengine.tunnel.hazards import read_hazards_files
from ruleengine.tunnel.reader import with_settings

Texts = tuple[str, ...]
Folders = tuple[Path, ...]


@click.command()
@options.tunnel_file
@click.argument("value")
@click.option(
    "--method", "-m", metavar="ID", help="A method's id, ID@EDITION or a country's code. A record needs none."
)
@click.option("--depth", type=click.IntRange(min=0), help="How many steps down to go.")
@click.option("--backwards", is_flag=True, help="Show the results that VALUE affects. It may be a clause.")
@options.events
@options.hazards
@options.of_a_calculation
def explain(
    tunnel: Path,
    value: str,
    method: str | None,
    depth: int | None,
    backwards: bool,
    events: Path | None,
    hazards: Texts,
    output_format: str,
    trace: bool,
    settings: Texts,
    readings: Texts,
    on: str | None,
    folders: Folders,
) -> int:
    """How one value arises, or which results it affects.

    TUNNEL is a tunnel file, a saved result or a report. VALUE is a name, a symbol or the source's label, as
    in: risk, "S U13", tube2.B1.
    """
    with _opened(tunnel, method, on, folders) as (loaded, described, record), progress_bar() as progress:
        if not backwards:
            find_address(loaded.program, value)  # A misspelt name is refused before the work is done.
        described = with_settings(described, settings, loaded.fields)
        described.events = read_events_file(events, tell) if events else described.events
        described.hazards = read_hazards_files(hazards) if hazards else described.hazards
        chosen = options.chosen_readings(readings)
        assessment = loaded.assess(described, chosen, options.READING_OPTION, progress)
        if record and not (settings or readings or events or hazards):
            _tell_of_differences(record, assessment)
        if backwards:
            return _backwards(assessment, value, output_format)
        return _forwards(assessment, value, output_format, depth, trace)


@contextmanager
def _opened(
    path: Path, method: str | None, on: str | None, folders: Folders
) -> Iterator[tuple[Assessor, Tunnel, dict[str, Any] | None]]:
    if not is_saved(path):
        if not method:
            raise click.UsageError("Missing option '--method' / '-m'. Only a saved result needs none.")
        loaded = assessor_for(Catalogue(folders), method, on)
        yield loaded, options.tunnel_from(path, (), loaded.catalogue, loaded.program.fields), None
        return
    from ruleengine.audit.carried_rules import rule_folders
    from ruleengine.audit.repetition import method_of, tunnel_of

    saved = read_saved(path)
    if on:
        raise fault("bad-option", "a saved result names its edition; leave --on out", saved.at)
    record = _chosen(saved, method, folders)
    with rule_folders(record, folders, saved.at) as own:
        loaded = method_of(record, own, saved.at)
        yield loaded, tunnel_of(record, loaded, saved.at)[0], record


def _chosen(saved: Saved, method: str | None, folders: Folders) -> dict[str, Any]:
    wanted = (method or "").strip().lower()
    country = Catalogue(folders).countries.get(wanted) if wanted else None
    names = {wanted, country.main if country else wanted}
    found = [
        each
        for each in saved.records
        if not wanted or names & {each["method"]["id"], address_in(each).lower()}
    ]
    if len(found) != 1:
        held = ", ".join(map(address_in, saved.records))
        mend = "name one of them with --method" if saved.is_comparison else "leave --method out"
        raise fault("bad-option", f"this holds the result of {held}; {mend}", saved.at)
    return found[0]


def _tell_of_differences(record: dict[str, Any], assessment: Assessment) -> None:
    from ruleengine.audit.figures import changed_figures

    if next(changed_figures(record, record_of(assessment, "trace" in record), assessment), None):
        tell("The figures below are computed again, and the record states others. `verify` shows both.")


def _backwards(assessment: Assessment, value: str, output_format: str) -> int:
    from ruleengine.audit.influence import influence_of, influence_text

    influence = influence_of(assessment, value)
    if assessment.status != "assessed":
        tell(*status_lines(assessment))
    if not assessment.results:
        return NO_ANSWER
    if output_format == "json":
        show_json({"status": assessment.status, **influence._asdict()})
    else:
        show(influence_text(assessment, value, influence))
    return 0


def _forwards(assessment: Assessment, value: str, output_format: str, depth: int | None, trace: bool) -> int:
    calculation = assessment.calculation
    roots = calculation.settle(calculation.keys_at(find_address(assessment.program, value)))
    gap = gap_among(node.value for node in roots) or Gap()
    if gap.faults:
        raise InputError(*gap.faults)
    if assessment.status != "assessed":
        tell(*status_lines(assessment))
    if gap.missing or not roots:
        tell(f"{value} needs {', '.join(sorted(gap.missing))}." if roots else f"This tunnel has no {value}.")
        return NO_ANSWER
    nodes = calculation.behind(roots)
    lines = lines_of(calculation, nodes)
    if output_format == "json":
        tried = {lines[node.key].id: conditions_of(calculation, node) for node in nodes}
        show_json(
            {
                "status": assessment.status,
                "values": [lines[node.key].id for node in roots],
                "trace": trace_of(assessment.program, nodes),
                "conditions": {name: [each._asdict() for each in own] for name, own in tried.items() if own},
            }
        )
    else:
        show(working_text(calculation, lines, [node.key for node in roots], len(lines) if trace else depth))
    return 0 if assessment.results and not gap.refusals else NO_ANSWER
