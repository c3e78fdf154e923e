"""A result as the JSON object of `rules/schemas/result.schema.json`."""

import hashlib
import json
import numbers
import unicodedata
from collections.abc import Mapping
from typing import Any

from ruleengine.backends.trace.assessment import Assessment, decoded, standings_of
from ruleengine.backends.trace.nodes import Node
from ruleengine.graph.addresses import node_id
from ruleengine.language.operations import Cell
from ruleengine.language.program import Program
from ruleengine.reports.checklist import checklist_of
from ruleengine.version import VERSION

FORMAT = 1


def clause_of(node: Node) -> str | None:
    """None for what the user supplied."""
    if node.entry or node.is_supplied:
        return None
    if node.definition.layout and node.definition.layout.clauses:
        cells = [note.clause or node.definition.clause for note, _ in node.notes if isinstance(note, Cell)]
        return "; ".join(dict.fromkeys(cells)) or node.definition.clause
    return (node.case and node.case.clause) or node.definition.clause


def tunnel_digest(document: Mapping[str, Any]) -> str:
    text = json.dumps(_canonical(document), sort_keys=True, separators=(",", ":"))
    return f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"


def _canonical(part: Any) -> Any:
    """Other programs that save JSON write 2.0 as 2, and may compose accents differently."""
    if isinstance(part, Mapping):
        return {_canonical(str(key)): _canonical(value) for key, value in part.items()}
    if isinstance(part, list | tuple):
        return [_canonical(item) for item in part]
    if part is None or isinstance(part, bool):
        return part
    return float(part) + 0.0 if isinstance(part, numbers.Real) else unicodedata.normalize("NFC", str(part))


def record_of(assessment: Assessment, with_trace: bool = False, language: str = "") -> dict[str, Any]:
    program, tunnel = assessment.program, assessment.calculation.tunnel.document()
    record: dict[str, Any] = {
        "format": FORMAT,
        "engine": VERSION,
        "method": {"id": program.heading.id, "edition": program.heading.edition, "digest": program.digest},
        "tunnel": tunnel,
        "tunnel_digest": tunnel_digest(tunnel),
        "status": assessment.status,
        "results": {
            name: {
                "value": decoded(program, node),
                "unit": node.definition.unit,
                "clause": clause_of(node) or node.definition.clause,
                "standing": assessment.standings[node.key],
            }
            for name, node in assessment.results.items()
        },
        "readings": {
            node.key.name: decoded(program, node)
            for node in assessment.used
            if node.definition.role == "reading" and node.definition.choices
        },
        "missing": assessment.missing,
        "notes": [note._asdict() | {"text": str(note.text)} for note in assessment.notes],
    }
    if checklist := checklist_of(assessment):
        record["requirements"] = [
            {
                "id": item.node.key.name,
                "clause": item.clause,
                "title": item.title,
                "outcome": item.outcome,
                "detail": str(item.detail),
            }
            for item in checklist
        ]
    if assessment.on:
        record["on"] = assessment.on
    if folders := assessment.own_rules(language):
        record["rules"] = folders
    return record | {"trace": trace_of(program, assessment.used)} if with_trace else record


def report_record(assessment: Assessment, language: str, is_annex: bool) -> dict[str, Any]:
    """Its `report` holds what is needed, beside the result, to write the same document again."""
    written = {"language": language, "is_annex": is_annex, "libraries": library_versions()}
    return record_of(assessment, language=language) | {"report": written}


def library_versions() -> dict[str, str]:
    """Another version of one of these may draw or word the same report a little differently."""
    from importlib.metadata import version

    return {name: version(name) for name in ("babel", "matplotlib", "typst")}


def embedded(record: Mapping[str, Any]) -> str:
    """The keys keep their order, on which a report's order rests. No text can end the element around it."""
    return json.dumps(record).replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026")


def trace_of(program: Program, nodes: list[Node]) -> list[dict[str, Any]]:
    ids = {node.key: node_id(program, node.key) for node in nodes}
    standings = standings_of(nodes)
    return [
        {
            "id": ids[node.key],
            "value": "none" if node.value == float("inf") else decoded(program, node),
            "unit": node.definition.unit,
            "standing": standings[node.key],
            "clause": clause_of(node),
            "uses": [ids[key] for key in dict.fromkeys(node.uses)],
        }
        for node in nodes
    ]
