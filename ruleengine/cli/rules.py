"""The commands of a guideline's author."""

import datetime
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from ruleengine.backends.trace.examples import PrintedFigure, figures_of
from ruleengine.cli import options
from ruleengine.cli.console import FAULT_FOUND, show, show_json, tell, write_report
from ruleengine.cli.rules_diff import diff
from ruleengine.cli.rules_export import export
from ruleengine.cli.rules_schema import schema
from ruleengine.cli.rules_translate import translate, translation_gaps
from ruleengine.cli.rules_upgrade import upgrade
from ruleengine.common.problems import InputError, Location, fault
from ruleengine.language.catalogue import Catalogue, Edition, parse_date
from ruleengine.language.sources import gather
from ruleengine.loading.assessor import assessor_for
from ruleengine.loading.programs import load_program
from ruleengine.reports.terminal import bullet, columns

Folders = tuple[Path, ...]


@click.group()
def rules() -> None:
    """List, show, check, compare, export, start and upgrade rules."""


rules.add_command(diff)
rules.add_command(export)
rules.add_command(schema)
rules.add_command(upgrade)
rules.add_command(translate)


@rules.command("list")
@options.output_format
@options.rules
def list_methods(output_format: str, folders: Folders) -> None:
    """Every method and edition."""
    catalogue = Catalogue(folders)
    listed = [
        {
            "id": edition.id,
            "edition": edition.edition,
            "in_force_from": edition.in_force_from and edition.in_force_from.isoformat(),
            "country": catalogue.countries[edition.country].name,
            "main": catalogue.countries[edition.country].main == edition.id,
            "title": edition.title,
        }
        for method_id in sorted({edition.id for edition in catalogue.editions.values()})
        for edition in catalogue.editions_of(method_id)
    ]
    if output_format == "json":
        show_json({"methods": listed})
        return
    rows = [
        (
            f"{row['id']}{' *' if row['main'] else ''}",
            *(str(row[key] or "unknown") for key in ("edition", "in_force_from", "country", "title")),
        )
        for row in listed
    ]
    show(
        [
            *columns([("Method", "Edition", "In force from", "Country", "Title"), *rows], ""),
            "",
            "* The country's code alone means this one.",
        ]
    )


@rules.command("show")
@click.argument("method")
@click.option("--report", type=options.PATH, metavar="FILE", help="Write the rule book instead, as .html.")
@options.on
@options.rules
def show_method(method: str, report: Path | None, on: str | None, folders: Folders) -> None:
    """A method's readings, stand-ins and limits, or its whole rule book."""
    from ruleengine.reports.outline import outline_text
    from ruleengine.reports.rule_book import rule_book_of

    if report and report.suffix.lower() != ".html":
        raise fault("bad-option", "a rule book's name ends in .html", Location(str(report)))
    program = assessor_for(Catalogue(folders), method, on).program
    if report:
        write_report(report, "rulebook", lambda: rule_book_of(program))
    else:
        show(outline_text(program))


@rules.command()
@click.argument("methods", nargs=-1, metavar="[METHOD]...")
@click.option("--method", "-m", "more_methods", multiple=True, metavar="ID", help="The same as METHOD.")
@click.option("--strict", is_flag=True, help="Exit with 1 on a warning too.")
@options.output_format
@options.on
@options.rules
def check(
    methods: tuple[str, ...],
    more_methods: tuple[str, ...],
    strict: bool,
    output_format: str,
    on: str | None,
    folders: Folders,
) -> int:
    """Check the rules and reproduce their examples. By default, every edition of every method."""
    for folder in (folder for folder in folders if not folder.is_dir()):
        raise fault("no-rules", "no such folder of rules", Location(str(folder)))
    try:
        catalogue = Catalogue(folders)
    except InputError as error:
        tell(*(f"error: {problem}" for problem in error.problems))
        return FAULT_FOUND
    day = parse_date(on) if on else None
    editions = [
        catalogue.find(method, day) for method in (*methods, *more_methods)
    ] or catalogue.editions.values()
    verdicts = [_checked(catalogue, edition) for edition in editions]
    if output_format == "json":
        show_json({"methods": verdicts})
    else:
        show(line for verdict in verdicts for line in _verdict_text(verdict))
    for kind in ("warning", "error"):
        for text in dict.fromkeys(text for verdict in verdicts for text in verdict[f"{kind}s"]):
            tell(f"{kind}: {text}")
    passes = all(verdict["ok"] and not (strict and verdict["warnings"]) for verdict in verdicts)
    return 0 if passes else FAULT_FOUND


def _checked(catalogue: Catalogue, edition: Edition) -> dict[str, Any]:
    verdict: dict[str, Any] = {
        "id": edition.id,
        "edition": edition.edition,
        "errors": [],
        "warnings": [],
        "examples": [],
        "translations": [],
    }
    try:
        program = load_program(gather(catalogue, edition))
        verdict["warnings"] = list(map(str, program.warnings))
        verdict["translations"] = list(translation_gaps(catalogue, edition))
        for example in program.examples.values():
            figures = figures_of(program, example)
            verdict["examples"].append(
                {
                    "title": example.title,
                    "clause": example.clause,
                    "printed": len(example.printed),
                    "matched": sum(figure.holds for figure in figures if not figure.erratum),
                    "errata": [_described(figure) for figure in figures if figure.erratum and figure.holds],
                    "mismatches": [_described(figure) for figure in figures if not figure.holds],
                }
            )
    except InputError as error:
        verdict["errors"] = list(map(str, error.problems))
    return verdict | {
        "ok": not verdict["errors"] and not any(example["mismatches"] for example in verdict["examples"])
    }


def _described(figure: PrintedFigure) -> dict[str, str]:
    described = {"value": figure.label, "printed": figure.printed, "computed": figure.computed}
    return described | (figure.erratum._asdict() if figure.erratum else {})


def _verdict_text(verdict: dict[str, Any]) -> Iterator[str]:
    yield f"{verdict['id']}@{verdict['edition']}: {'ok' if verdict['ok'] else 'FAILED'}"
    yield from (f"  {line}" for line in verdict["translations"])
    for example in verdict["examples"]:
        yield "  {title} ({clause}): {matched} of {printed} printed values match".format_map(example)
        for item in example["errata"]:
            kind = "Erratum" if item["cause"] == "misprint" else "Gap from a stand-in"
            yield bullet(
                kind + ", {value}: printed {printed}, computed {correct}. {reason}".format_map(item),
                "    ",
            )
        for item in example["mismatches"]:
            claim = f" (the erratum expects {item['correct']})" if "correct" in item else ""
            yield bullet(
                f"MISMATCH, {item['value']}: printed {item['printed']}, computed {item['computed']}{claim}",
                "    ",
            )


@rules.command("new")
@click.argument("folder", type=options.PATH)
@click.option(
    "--id",
    "method_id",
    metavar="ID",
    help="Of a new method, starting with its country's code. [default: xx-simple]",
)
@click.option("--amend", metavar="METHOD", help="Write a new edition of this method instead.")
@click.option("--transpose", metavar="METHOD", help="Write a national text that takes over this method.")
@click.option("--fn-criterion", is_flag=True, help="Write a limit line for a user's own events.")
@click.option("--on", metavar="DATE", help="The day from which it applies. [default: today]")
@options.rules
def new_rules(
    folder: Path,
    method_id: str | None,
    amend: str | None,
    transpose: str | None,
    fn_criterion: bool,
    on: str | None,
    folders: Folders,
) -> None:
    """Write a small working method, an amendment, a transposition or a criterion into FOLDER."""
    from ruleengine.reports.starters import amendment_starter, method_starter, write_starter

    if method_id and amend:
        raise click.UsageError("An amendment keeps its method's id; give --id or --amend, not both.")
    if sum(map(bool, (amend, transpose, fn_criterion))) > 1:
        raise click.UsageError("Give only one of --amend, --transpose and --fn-criterion.")
    day = parse_date(on) if on else datetime.date.today()
    has_rules = any(folder.glob("*/*/*/method.yaml"))
    catalogue = Catalogue([*folders, *([folder] if has_rules else [])])
    if amend:
        base = assessor_for(catalogue, amend, None if "@" in amend else day).program
        method_id, files = base.heading.id, amendment_starter(base, day)
    elif transpose:
        base = assessor_for(catalogue, transpose, None if "@" in transpose else day).program
        method_id = method_id or f"xx-{base.heading.id.partition('-')[2] or 'national'}"
        files = method_starter("transposition", method_id, day, catalogue, base)
    else:
        method_id = method_id or ("xx-criterion" if fn_criterion else "xx-simple")
        files = method_starter("criterion" if fn_criterion else "method", method_id, day, catalogue)
    if f"{method_id}@{day}" in catalogue.editions:
        raise fault("duplicate-edition", f"{method_id}@{day} exists already; choose another day with --on")
    write_starter(folder, files)
    for later in catalogue.editions_of(method_id):
        if later.in_force_from and later.in_force_from > day:
            tell(f"{later.address} is later. To keep these changes, let it extend {method_id}@{day}.")
    show(
        [
            *(f"Wrote {folder / name}" for name in files),
            f"Next: tunnelrisk rules check {method_id}@{day} --rules {folder}",
        ]
    )
