"""`rules diff --inventory`: the tunnels of a table whose result differs between two editions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.cli import options
from ruleengine.cli.console import tell
from ruleengine.cli.inventory import fixed_by
from ruleengine.cli.studies import slow_progress_bar
from ruleengine.common.numbers import is_close
from ruleengine.inventory.mapping import ColumnMapping, read_mapping_file
from ruleengine.inventory.reading import read_inventory
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.program import Program, clause_order
from ruleengine.loading.assessor import Assessor
from ruleengine.studies.inventory import run_method
from ruleengine.studies.outcomes import RowOutcome, part_of
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.reader import read_tunnel_file, with_settings


class InventoryFiles(NamedTuple):
    table: Path
    defaults: Path | None
    mapping: Path | None
    sheet: str | None
    encoding: str | None


def inventory_changes(
    catalogue: Catalogue, programs: Sequence[Program], files: InventoryFiles, settings: Sequence[str]
) -> dict[str, Any]:
    needed = list(dict.fromkeys(name for program in programs for name in program.needed_fields))
    runs = []
    with slow_progress_bar("Assessing") as progress:
        for done, program in enumerate(programs):
            method = Assessor(catalogue, _with_requirements(program))
            fields = method.fields
            stated = read_tunnel_file(files.defaults, fields) if files.defaults else Tunnel()
            columns = read_mapping_file(files.mapping, fields) if files.mapping else ColumnMapping()
            inventory = read_inventory(
                files.table,
                columns,
                fields,
                [name for name in needed if name in fields],
                fixed_by(settings, method),
                files.sheet,
                files.encoding,
            )
            shared, advance = with_settings(stated, settings, fields), part_of(progress, done, 1, 2)
            runs.append(run_method("", method, inventory, shared, {}, options.READING_OPTION, advance))
    tell(*inventory.notes)
    old, new = (run.outcomes for run in runs)
    changed = [
        {"name": inventory.names[row], "place": str(inventory.place(row))} | change
        for row in range(len(old))
        if (change := _change(programs, old[row], new[row]))
    ]
    return {
        "tunnels": len(old),
        "without_result": int((~old.has_result & ~new.has_result).sum()),
        "changed": sorted(changed, key=lambda row: not row["decisive"]),
    }


def _with_requirements(program: Program) -> Program:
    """Requirements are compared by name, because an edition may renumber their clauses."""
    results = tuple(dict.fromkeys((*program.heading.results, *program.requirements)))
    return replace(program, heading=replace(program.heading, results=results))


def _change(programs: Sequence[Program], old: RowOutcome, new: RowOutcome) -> dict[str, Any] | None:
    before, after = (
        {
            name: value
            for name, value in outcome.results.items()
            if name not in program.requirements and not program.definitions[name].is_list
        }
        for program, outcome in zip(programs, (old, new), strict=True)
    )
    differing = [name for name in before if name in after and not _same(before[name], after[name])]
    requirements = sorted(_requirements(programs, old, new), key=lambda item: clause_order(item["clause"]))
    if not (differing or requirements or old.status != new.status):
        return None
    has_new_word = any(isinstance(after[name], str | bool) for name in differing)
    return {
        "decisive": bool(requirements) or has_new_word or old.status != new.status,
        "before": {"status": old.status, "results": before, "reason": "" if old.results else old.reason},
        "after": {"status": new.status, "results": after, "reason": "" if new.results else new.reason},
        "requirements": requirements,
    }


def _same(old: Any, new: Any) -> bool:
    return bool(old == new or (isinstance(old, float) and isinstance(new, float) and is_close(old, new)))


def _requirements(programs: Sequence[Program], old: RowOutcome, new: RowOutcome) -> Iterator[dict[str, str]]:
    """Those that are unmet under one edition only."""
    definitions = {name: program.definitions[name] for program in programs for name in program.requirements}
    for name, definition in definitions.items():
        before, after = (
            str(outcome.results.get(name, "not required")) if outcome.results else "no result"
            for outcome in (old, new)
        )
        if before != after and "not-met" in (before, after):
            described = {"name": name, "title": definition.title, "clause": definition.clause}
            yield described | {"before": before, "after": after}
