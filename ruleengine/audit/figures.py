"""Sets the figures of a record against those computed again."""

from collections.abc import Iterator
from typing import Any

from ruleengine.audit.mismatches import ABSENT, Discrepancy, by_id, mismatches
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.graph.addresses import node_id
from ruleengine.language.program import Key

TOLERANCE, SOLVER_TOLERANCE = 1e-9, 1e-6
# What makes a figure, in each part of a record. The rest is wording, which may change with the rules.
_FIGURES = {"results": ("value", "unit"), "requirements": ("outcome",), "trace": ("value", "unit")}


def behind_a_solver(assessment: Assessment) -> set[Key]:
    keys: set[Key] = set()
    for node in assessment.used:
        if node.definition.role == "solver" or not keys.isdisjoint(node.uses):
            keys.add(node.key)
    return keys


def every_difference(
    record: dict[str, Any], fresh: dict[str, Any], assessment: Assessment
) -> Iterator[Discrepancy]:
    """For a record that these same rules made."""
    yield from mismatches("status", record["status"], fresh["status"])
    parts = ("results", "readings", "missing", "requirements", "trace")
    yield from _in_parts({part: (_part(record, part), _part(fresh, part)) for part in parts}, assessment)
    recorded, found = record.get("notes"), fresh["notes"]
    recorded = recorded if isinstance(recorded, list) else []
    yield from (Discrepancy("notes", note, ABSENT) for note in recorded if note not in found)
    yield from (Discrepancy("notes", ABSENT, note) for note in found if note not in recorded)


def changed_figures(
    record: dict[str, Any], fresh: dict[str, Any], assessment: Assessment
) -> Iterator[Discrepancy]:
    """For a record of other rules: what it states must hold, and what is new since then is no difference."""
    yield from mismatches("status", record["status"], fresh["status"])
    if record["status"] == fresh["status"] == "needs-input":
        lacked = record.get("missing")
        if not (isinstance(lacked, list) and all(name in fresh["missing"] for name in lacked)):
            yield Discrepancy("missing", lacked, fresh["missing"])
    pairs = {}
    for part, keys in _FIGURES.items():
        recorded, found = _part(record, part), _part(fresh, part)
        recorded, found = ({} if side is ABSENT else side for side in (recorded, found))
        if isinstance(recorded, dict):
            names = list(recorded)
            if part == "results":
                names += [name for name in assessment.program.heading.leading if name in found]
            elif part == "trace" or not found:
                names = [name for name in names if name in found]
            recorded, found = (_only(side, names, keys) for side in (recorded, found))
        pairs[part] = recorded, found
    yield from _in_parts(pairs, assessment)


def _part(record: dict[str, Any], part: str) -> Any:
    content = record.get(part, ABSENT)
    return by_id(content) if part in ("requirements", "trace") else content


def _only(entries: dict[str, Any], names: list[str], keys: tuple[str, ...]) -> dict[str, Any]:
    return {
        name: {key: entry.get(key) for key in keys} if isinstance(entry, dict) else entry
        for name in names
        if (entry := entries.get(name, ABSENT)) is not ABSENT
    }


def _in_parts(pairs: dict[str, tuple[Any, Any]], assessment: Assessment) -> Iterator[Discrepancy]:
    loose = {node_id(assessment.program, key) for key in behind_a_solver(assessment)}
    for part, (recorded, found) in pairs.items():
        if not (isinstance(recorded, dict) and isinstance(found, dict)):
            yield from mismatches(part, recorded, found)
            continue
        for name in found | recorded:
            pair = recorded.get(name, ABSENT), found.get(name, ABSENT)
            yield from mismatches(f"{part}.{name}", *pair, SOLVER_TOLERANCE if name in loose else TOLERANCE)
