"""`rules diff`: two editions, change by change."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.cli import options
from ruleengine.cli.console import progress_bar, show, show_json
from ruleengine.common.problems import fault
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.program import Program
from ruleengine.language.sources import Sources, gather
from ruleengine.loading.assessor import Assessor
from ruleengine.loading.programs import load_program
from ruleengine.reports.lines import figure_text
from ruleengine.reports.summary import why_no_answer
from ruleengine.reports.terminal import bullet


@click.command()
@click.argument("editions", nargs=-1, required=True, metavar="[OLD] NEW")
@click.option(
    "--tunnel", type=options.PATH, metavar="FILE", help="Show what each change does to this tunnel's result."
)
@click.option(
    "--inventory",
    type=options.PATH,
    metavar="FILE",
    help="List the tunnels of this table whose result changes.",
)
@click.option(
    "--defaults", type=options.PATH, metavar="FILE", help="A tunnel file for what a row leaves out."
)
@click.option(
    "--mapping", type=options.PATH, metavar="FILE", help="The table's column names, units and codes."
)
@click.option("--sheet", metavar="NAME", help="The worksheet. [default: the one whose header fits best]")
@click.option("--encoding", metavar="NAME", help="Of a CSV file, such as cp932. [default: detected]")
@options.settings
@options.output_format
@options.rules
def diff(
    editions: tuple[str, ...],
    tunnel: Path | None,
    inventory: Path | None,
    defaults: Path | None,
    mapping: Path | None,
    sheet: str | None,
    encoding: str | None,
    settings: tuple[str, ...],
    output_format: str,
    folders: tuple[Path, ...],
) -> None:
    """What changed between two editions, each given as ID@EDITION.

    Without OLD, NEW is held against the built-in edition that it replaces, or else the one that it extends.
    """
    from ruleengine.studies.editions import Editions

    if len(editions) > 2:
        raise click.UsageError("Give at most two editions, and a tunnel with --tunnel.")
    if not inventory and (defaults or mapping or sheet or encoding):
        raise click.UsageError("--defaults, --mapping, --sheet and --encoding go with --inventory.")
    catalogue = Catalogue(folders)
    old, new = _sources(catalogue, editions)
    programs = [load_program(old), load_program(new)]
    pair = Editions(old, new)
    changes = pair.changes()
    document: dict[str, Any] = {
        "old": old.edition.address,
        "new": new.edition.address,
        "changes": [change._asdict() for change in changes],
    }
    if tunnel:
        with progress_bar() as progress:
            described = options.tunnel_from(
                tunnel, settings, catalogue, programs[0].fields | programs[1].fields
            )

            def assess(program: Program) -> Assessment:
                return Assessor(catalogue, program).assess(described, {}, progress=progress)

            document["before"], document["after"] = (_outcome(assess(program)) for program in programs)
            for change, entry in zip(changes, document["changes"], strict=True):
                entry["alone"] = _outcome(alone) if (alone := pair.alone(change, assess)) else None
    if inventory:
        from ruleengine.cli.rules_inventory import InventoryFiles, inventory_changes

        files = InventoryFiles(inventory, defaults, mapping, sheet, encoding)
        document["inventory"] = inventory_changes(catalogue, programs, files, settings)
    if output_format == "json":
        show_json(document)
    else:
        show(_text(document, {change.name for change in changes if change.is_renumbering}))


def _sources(catalogue: Catalogue, addresses: tuple[str, ...]) -> tuple[Sources, Sources]:
    edition = catalogue.find(addresses[-1])
    new = gather(catalogue, edition)
    if len(addresses) == 2 and (old := catalogue.find(addresses[0])) is not edition:
        return gather(catalogue, old), new
    built_in = Catalogue()
    if (shipped := built_in.editions.get(edition.address)) and (
        len(addresses) == 2 or shipped.folder != edition.folder
    ):
        return gather(built_in, shipped), new
    if len(lineage := catalogue.lineage(edition)) == 1:
        raise fault("bad-option", f"{edition.address} extends nothing; name the edition to hold it against")
    return gather(catalogue, lineage[-2]), new


def _outcome(assessment: Assessment) -> dict[str, Any]:
    results = {name: assessment.value(name) for name in assessment.results}
    return {"status": assessment.status, "results": results, "reason": why_no_answer(assessment)}


def _effect(before: dict[str, Any], after: dict[str, Any]) -> str:
    effects = (
        [f"status {before['status']} → {after['status']}"] if before["status"] != after["status"] else []
    )
    for name, new in after["results"].items():
        if (old := before["results"].get(name)) != new:
            relative = (
                f" ({100 * (new / old - 1):+.3g} %)"
                if old and isinstance(old, float) and isinstance(new, float)
                else ""
            )
            effects.append(f"{name} {figure_text(old)} → {figure_text(new)}{relative}")
    return "; ".join(filter(None, [*effects, after["reason"]])) or "no effect"


def _text(document: dict[str, Any], renumbered: set[str]) -> Iterator[str]:
    yield f"{document['old']} → {document['new']}: {len(document['changes']) or 'no'} change(s)"
    for change in (change for change in document["changes"] if change["name"] not in renumbered):
        clause = f"[{change['clause']}] " if change["clause"] else ""
        yield f"\n{clause}{change['name']} {change['kind']}" + (
            f": {change['title']}" if change["title"] else ""
        )
        yield from map(bullet, change["details"])
        if change.get("alone"):
            yield bullet(f"For this tunnel, by itself: {_effect(document['before'], change['alone'])}")
        elif "alone" in change and change["section"] != "method":
            yield bullet("For this tunnel: it acts only together with other changes.")
    if renumbered:
        yield f"\nOnly the clause changed in {len(renumbered)} of them. --format json lists these."
    if "before" in document:
        yield "\nAll changes together"
        yield bullet(_effect(document["before"], document["after"]))
    if "inventory" in document:
        yield from _inventory_text(document["inventory"])


def _inventory_text(inventory: dict[str, Any]) -> Iterator[str]:
    changed = inventory["changed"]
    decisive = sum(row["decisive"] for row in changed)
    yield (
        f"\nOf {inventory['tunnels']:,} tunnel(s), {len(changed):,} change. "
        f"The status, a verdict, a class or a requirement changes for {decisive:,}."
    )
    if inventory["without_result"]:
        yield f"{inventory['without_result']:,} have no result under either edition; `batch` says why."
    for row in changed:
        yield f"\n{row['name']} ({row['place']})" if row["name"] else f"\n{row['place']}"
        if (effect := _effect(row["before"], row["after"])) != "no effect":
            yield bullet(effect)
        for item in row["requirements"]:
            yield bullet("[{clause}] {title}: {before} → {after}".format_map(item))
