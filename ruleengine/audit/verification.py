"""Computes a saved result again, and says whether its inputs, its rules or a figure differ."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ruleengine.audit.mismatches import ABSENT, Discrepancy, by_id, mismatches
from ruleengine.audit.records import Saved, opening_links, opening_status
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.simulations import Progress
from ruleengine.common.problems import InputError, fault
from ruleengine.graph.addresses import node_id
from ruleengine.language.catalogue import Catalogue
from ruleengine.language.program import Key
from ruleengine.loading.assessor import Assessor, assessor_for
from ruleengine.reports.lines import figure_text
from ruleengine.reports.record import comparison_record, record_of, tunnel_digest
from ruleengine.studies.comparison import compare
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.reader import read_mapping, read_tunnel_file
from ruleengine.version import VERSION

TOLERANCE, SOLVER_TOLERANCE = 1e-9, 1e-6
_REPEATABLE = ("minimum-not-met", "minimum-unchecked", "field-ignored", "fact-unused")


@dataclass
class AuditFinding:
    """What one look at one part of the record found."""

    subject: str  # a method's address, or the comparison
    part: str  # inputs, tunnel-file, rules, figures or page
    scope: str  # what was set against what
    mismatches: list[Discrepancy] = field(default_factory=list)
    obstacle: str = ""  # why it could not be done

    @property
    def outcome(self) -> str:
        return "unchecked" if self.obstacle else "different" if self.mismatches else "same"


@dataclass
class Verification:
    findings: list[AuditFinding] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def holds(self) -> bool:
        return all(finding.outcome == "same" for finding in self.findings)


def verify(
    saved: Saved, catalogue: Catalogue, tunnel_file: Path | None = None, progress: Progress | None = None
) -> Verification:
    verification = Verification()
    methods = [_method_of(record, catalogue, saved) for record in saved.records]
    again = [
        _verify_one(verification.findings, saved, record, method, tunnel_file, progress)
        for record, method in zip(saved.records, methods, strict=True)
    ]
    if saved.is_comparison:
        verification.findings.append(_comparison(saved, [each for each in again if each]))
    verification.notes = list(_notes(saved))
    return verification


def _address(record: dict[str, Any]) -> str:
    return "{id}@{edition}".format_map(record["method"])


def _method_of(record: dict[str, Any], catalogue: Catalogue, saved: Saved) -> Assessor:
    try:
        catalogue.find(_address(record))
    except InputError as error:
        code, cause, _ = error.problems[0]
        message = f"{cause.rstrip('.?')}. If the record was made with your own rules, give --rules DIR"
        raise fault(code, message, saved.at) from None
    return assessor_for(catalogue, _address(record))


def _verify_one(
    findings: list[AuditFinding],
    saved: Saved,
    record: dict[str, Any],
    method: Assessor,
    tunnel_file: Path | None,
    progress: Progress | None,
) -> Assessment | None:
    def add(part: str, scope: str, found: Iterator[Discrepancy] | None = None, obstacle: str = "") -> None:
        findings.append(AuditFinding(_address(record), part, scope, list(found or ()), obstacle))

    given = read_tunnel_file(tunnel_file, method.fields) if tunnel_file else None
    digests = record.get("tunnel_digest", ABSENT), tunnel_digest(record["tunnel"])
    add("inputs", "the recorded tunnel against its digest", mismatches("tunnel_digest", *digests))
    digests = record["method"]["digest"], method.program.digest
    add("rules", "the rules at hand against the recorded digest", mismatches("method.digest", *digests))
    try:
        tunnel = read_mapping(record["tunnel"], method.fields, saved.at)
        assessment = method.assess(tunnel, {}, saved.at, progress)
    except InputError as error:
        causes = "; ".join(problem.message for problem in error.problems)
        add("figures", "computed again", obstacle=f"the recorded tunnel is refused: {causes}")
        return None
    if given is not None and tunnel_file:
        add("tunnel-file", f"the recorded tunnel against {tunnel_file}", _fields(tunnel, given, tunnel_file))
    fresh = record_of(assessment, "trace" in record)
    scope = f"the status, {len(fresh['results'])} results"
    scope += f", {len(fresh['trace'])} traced values" if "trace" in fresh else ""
    add("figures", f"{scope} and the notes, computed again", _figures(record, fresh, assessment))
    if saved.page and not saved.is_comparison:
        add("page", "the status and the results that open the page, against its record", _page(saved))
    return assessment


def _fields(recorded: Tunnel, given: Tunnel, path: Path) -> Iterator[Discrepancy]:
    """A tunnel with no name of its own is named after its file, which may have been renamed since."""
    found = mismatches("", dict(recorded), dict(given))
    return (each for each in found if not (each.at == "name" and given.name == path.stem))


def _behind_a_solver(assessment: Assessment) -> set[Key]:
    keys: set[Key] = set()
    for node in assessment.used:
        if node.definition.role == "solver" or not keys.isdisjoint(node.uses):
            keys.add(node.key)
    return keys


def _figures(record: dict[str, Any], fresh: dict[str, Any], assessment: Assessment) -> Iterator[Discrepancy]:
    solved = _behind_a_solver(assessment)
    loose = {node_id(assessment.program, key) for key in solved}

    def each(part: str, recorded: Any, found: Any) -> Iterator[Discrepancy]:
        if not (isinstance(recorded, dict) and isinstance(found, dict)):
            yield from mismatches(part, recorded, found)
            return
        for name in found | recorded:
            pair = recorded.get(name, ABSENT), found.get(name, ABSENT)
            yield from mismatches(f"{part}.{name}", *pair, SOLVER_TOLERANCE if name in loose else TOLERANCE)

    yield from mismatches("status", record["status"], fresh["status"])
    for part in ("results", "readings", "missing"):
        yield from each(part, record.get(part, ABSENT), fresh[part])
    for part in ("requirements", "trace"):
        yield from each(part, by_id(record.get(part, ABSENT)), by_id(fresh.get(part, ABSENT)))
    recorded, found = (_notes_of_the_rules(side) for side in (record, fresh))
    yield from (Discrepancy("notes", note, ABSENT) for note in recorded if note not in found)
    yield from (Discrepancy("notes", ABSENT, note) for note in found if note not in recorded)


def _notes_of_the_rules(record: dict[str, Any]) -> list[Any]:
    """The other notes with no clause tell how the original file was read, which cannot be done again."""
    notes = record.get("notes")
    listed = notes if isinstance(notes, list) else []
    return [
        note
        for note in listed
        if not isinstance(note, dict) or note.get("clause") is not None or note.get("code") in _REPEATABLE
    ]


def _page(saved: Saved) -> Iterator[Discrepancy]:
    links = opening_links(saved.page)
    yield from mismatches("status", saved.document["status"], opening_status(saved.page) or ABSENT)
    for name, result in saved.document["results"].items():
        try:
            expected = figure_text(result["value"])
        except (KeyError, TypeError, ValueError):
            expected = "a value that cannot be shown"
        for shown in [text for title, text in links if title == name] or [ABSENT]:
            if shown not in (expected, expected.capitalize()):
                yield Discrepancy(name, expected, shown)


def _comparison(saved: Saved, assessments: list[Assessment]) -> AuditFinding:
    finding = AuditFinding("comparison", "figures", "the differences between the methods, computed again")
    if len(assessments) < len(saved.records):
        finding.obstacle = "not every method could be computed"
        return finding
    tolerance = SOLVER_TOLERANCE if any(map(_behind_a_solver, assessments)) else TOLERANCE
    compared = compare(assessments)
    size = min((abs(each.measure.base or 0) for each in compared.differences), default=0)
    pair = saved.document.get("differences", ABSENT), comparison_record(compared)["differences"]
    finding.mismatches = list(mismatches("differences", *pair, tolerance, size))
    return finding


def _notes(saved: Saved) -> Iterator[str]:
    if saved.page and saved.is_comparison:
        yield "Only the embedded record is checked, and not what the page shows."
    elif saved.page:
        yield "The page's other text, its charts and its working are not checked."
    for engine in sorted({str(record.get("engine", "unknown")) for record in saved.records} - {VERSION}):
        yield f"The record was made by tunnelrisk {engine}, and this is {VERSION}."
    if saved.guessed_code_page:
        yield f"The file is not UTF-8 and was read as {saved.guessed_code_page}; names may be misread."
