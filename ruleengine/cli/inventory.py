"""The command of a road authority with a table of tunnels."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ruleengine.cli import options
from ruleengine.cli.console import BAD_INPUT, NO_ANSWER, tell
from ruleengine.cli.studies import present, slow_progress_bar
from ruleengine.cli.tunnels import Folders, Texts
from ruleengine.common.memory import seldom_collecting
from ruleengine.common.problems import Location, fault
from ruleengine.language.catalogue import Catalogue
from ruleengine.loading.assessor import Assessor, assessor_for
from ruleengine.tunnel.description import Slot, Tunnel
from ruleengine.tunnel.reader import SET_OPTION, read_tunnel_file, slot_of, with_settings
from ruleengine.tunnel.values import plain_key

if TYPE_CHECKING:
    from ruleengine.inventory.table import Inventory
    from ruleengine.studies.inventory import MethodRun

OUTPUT_SUFFIXES = (".csv", ".xlsx")
BAD_ROWS_TOLD = 5


@click.command()
@click.argument("table", type=options.PATH)
@click.option(
    "--method", "-m", "methods", multiple=True, required=True, metavar="ID", help="One or more methods."
)
@click.option(
    "--output", "-o", type=options.PATH, required=True, metavar="FILE", help="The results, as .csv or .xlsx."
)
@click.option(
    "--defaults", type=options.PATH, metavar="FILE", help="A tunnel file for what a row leaves out."
)
@click.option("--mapping", type=options.PATH, metavar="FILE", help="Your own column names, units and codes.")
@click.option("--sheet", metavar="NAME", help="The worksheet. [default: the one whose header fits best]")
@click.option("--encoding", metavar="NAME", help="Of a CSV file, such as cp932. [default: detected]")
@options.report
@options.output_format
@options.settings
@options.readings
@options.on
@options.rules
@seldom_collecting()
def batch(
    table: Path,
    methods: Texts,
    output: Path,
    defaults: Path | None,
    mapping: Path | None,
    sheet: str | None,
    encoding: str | None,
    report: Path | None,
    output_format: str,
    settings: Texts,
    readings: Texts,
    on: str | None,
    folders: Folders,
) -> int:
    """An inventory, CSV, XLSX, XLS or ODS: one row in and one row out."""
    from ruleengine.inventory.mapping import ColumnMapping, read_mapping_file
    from ruleengine.inventory.reading import read_inventory
    from ruleengine.reports.inventory_summary import summary_page
    from ruleengine.reports.inventory_table import write_results
    from ruleengine.studies.inventory import run_method
    from ruleengine.studies.outcomes import part_of

    options.refuse_overwriting(output, table, defaults, mapping)
    if output.suffix.lower() not in OUTPUT_SUFFIXES or output.is_dir():
        raise fault(
            "bad-option",
            f"the output is a file whose name ends in {' or '.join(OUTPUT_SUFFIXES)}",
            Location(str(output)),
        )
    options.check_report(report, table, defaults, mapping)
    loaded = _labelled(Catalogue(folders), methods, on)
    chosen = options.chosen_readings(readings)
    known = {name for each in loaded.values() for name in each.program.readings}
    needed = list(dict.fromkeys(name for each in loaded.values() for name in each.program.needed_fields))
    inventories: list[Inventory] = []
    runs = []
    with slow_progress_bar("Assessing") as progress:
        for done, (label, method) in enumerate(loaded.items()):
            fields = method.fields
            shared = with_settings(
                read_tunnel_file(defaults, fields) if defaults else Tunnel(), settings, fields
            )
            # Two methods may declare a field differently, and then each reads the table for itself.
            fitting = (
                each
                for each in inventories
                if all(fields[name] == column.field for (name, _), column in each.columns.items())
            )
            if (inventory := next(fitting, None)) is None:
                columns = read_mapping_file(mapping, fields) if mapping else ColumnMapping()
                inventory = read_inventory(
                    table, columns, fields, needed, fixed_by(settings, method), sheet, encoding
                )
            inventories.append(inventory)
            own = {
                name: choice
                for name, choice in chosen.items()
                if name in method.program.readings or name not in known
            }
            advance = part_of(progress, done, 1, len(loaded))
            runs.append(run_method(label, method, inventory, shared, own, options.READING_OPTION, advance))
    write_results(output, inventories, runs)
    for message in _messages(inventories[0], runs):
        tell(message)
    tell(f"Wrote {output}")
    present(summary_page(inventories, runs), report, output_format)
    if any(run.outcomes.has_result.any() for run in runs):
        return 0
    return BAD_INPUT if all((run.outcomes.status == "invalid").all() for run in runs) else NO_ANSWER


def _labelled(catalogue: Catalogue, addresses: Sequence[str], on: str | None) -> dict[str, Assessor]:
    """By id, with the edition only where a method is there in two."""
    loaded = [assessor_for(catalogue, address, on) for address in addresses]
    editions = {(each.program.heading.id, each.program.heading.edition): each for each in loaded}
    ids = [method for method, _ in editions]
    return {
        method if ids.count(method) == 1 else f"{method}@{edition}": each
        for (method, edition), each in editions.items()
    }


def fixed_by(settings: Sequence[str], method: Assessor) -> set[Slot]:
    """What `--set` decides for every row."""
    names = [setting.partition("=")[0] for setting in settings]
    if "name" in map(plain_key, names):
        raise fault("bad-option", "each row has its own name", SET_OPTION)
    slots = {slot_of(name, method.fields, SET_OPTION) for name in names}
    rivals = {name: field.instead_of for name, field in method.program.fields.items() if field.instead_of}
    rivals |= {second: first for first, second in rivals.items()}
    return slots | {(rivals[name], tube) for name, tube in slots if name in rivals}


def _messages(inventory: "Inventory", runs: Sequence["MethodRun"]) -> list[str]:
    defaults = runs[0].defaults
    remarks = [*(entry.remark for entry in defaults.entries.values() if entry.remark), *defaults.remarks]
    messages = [*inventory.notes, *(f"Defaults: {note.text}" for note in remarks)]
    for row in sorted(inventory.problems)[:BAD_ROWS_TOLD]:
        messages.append(f"{inventory.place(row)}: {'; '.join(inventory.problems[row])}")
    if inventory.remarks:
        messages.append(f"{len(inventory.remarks):,} row(s) have a note on how they were read.")
    for run in runs:
        if lacking := int((~run.outcomes.has_result).sum()):
            messages.append(f"{lacking:,} of {len(run.outcomes):,} rows have no result under {run.label}.")
    return messages
