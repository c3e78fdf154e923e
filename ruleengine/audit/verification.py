"""Computes a saved result again, writes its report again, and says what differs and what was not checked."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.audit import figures
from ruleengine.audit.basis import basis_of
from ruleengine.audit.carried_rules import rule_folders
from ruleengine.audit.corrections import STATUS, Correction, corrections_of, explaining
from ruleengine.audit.mismatches import ABSENT, Discrepancy, mismatches
from ruleengine.audit.pages import opening_differences, page_differences
from ruleengine.audit.records import Saved, address_in
from ruleengine.audit.repetition import method_of, tunnel_of, written_again
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.simulations import Progress
from ruleengine.common.messages import joined, named, say
from ruleengine.common.problems import InputError
from ruleengine.language.sources import gather
from ruleengine.loading.assessor import Assessor
from ruleengine.reports.comparison_record import comparison_record
from ruleengine.reports.record import library_versions, record_of, tunnel_digest
from ruleengine.studies.comparison import compare
from ruleengine.tunnel.description import Tunnel
from ruleengine.tunnel.reader import read_tunnel_file
from ruleengine.version import VERSION


@dataclass
class AuditFinding:
    """What one look at one part of the record found."""

    subject: str  # a method's address, or the comparison
    part: str  # inputs, tunnel-file, rules, figures or page
    scope: str  # what was set against what
    mismatches: list[Discrepancy] = field(default_factory=list)
    obstacle: str = ""  # why it could not be done
    causes: dict[str, list[Correction]] | None = None  # by each changed place, if other rules made the record

    @property
    def outcome(self) -> str:
        return "unchecked" if self.obstacle else "different" if self.mismatches else "same"


class Omission(NamedTuple):
    """Something that a reader sees, and that could not be checked."""

    part: str  # page, charts, measures or wording
    reason: str
    mismatches: Sequence[Discrepancy] = ()  # which may be harmless


@dataclass
class Verification:
    bases: dict[str, dict[str, Any]] = field(default_factory=dict)  # by each method's address
    findings: list[AuditFinding] = field(default_factory=list)
    omissions: list[Omission] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    assessments: list[Assessment] = field(default_factory=list)  # those that could be computed again

    @property
    def holds(self) -> bool:
        return all(finding.outcome == "same" for finding in self.findings)


def verify(
    saved: Saved, folders: Sequence[Path], tunnel_file: Path | None = None, progress: Progress | None = None
) -> Verification:
    with ExitStack() as stack:
        methods = [
            method_of(record, stack.enter_context(rule_folders(record, folders, saved.at)), saved.at)
            for record in saved.records
        ]
        found = _Verifier(saved, methods, progress).run(tunnel_file)
    if folders and any("rules" in record for record in saved.records):
        text = say("The rules at hand are used, in place of those that the record carries.")
        found.notes.append(text.in_terminal(text.replace("at hand", "of --rules")))
    return found


def _subject(record: dict[str, Any], method: Assessor) -> str:
    return named(address_in(record), method.program.heading.title)


def _has_same_rules(record: dict[str, Any], method: Assessor) -> bool:
    return bool(record["method"]["digest"] == method.program.digest)


def _is_current(record: dict[str, Any], method: Assessor) -> bool:
    """Whether all of it must come out the same, down to the wording."""
    return _has_same_rules(record, method) and record.get("engine") == VERSION


class _Verifier:
    def __init__(self, saved: Saved, methods: list[Assessor], progress: Progress | None) -> None:
        self.saved, self.methods, self.progress = saved, methods, progress
        self.pairs = list(zip(saved.records, methods, strict=True))
        self.is_current = all(_is_current(*pair) for pair in self.pairs)
        self.subject = say("comparison") if saved.is_comparison else _subject(*self.pairs[0])
        asked = saved.document.get("report")
        self.language = str(asked.get("language")) if isinstance(asked, dict) else ""
        self.found = Verification()

    def run(self, tunnel_file: Path | None) -> Verification:
        again = [each for pair in self.pairs if (each := self.result(*pair, tunnel_file))]
        self.found.assessments = again
        if self.saved.is_comparison:
            self.comparison(again)
        if not self.is_current:
            reason = say("Notes, clauses and wording are not compared, since they change with the rules.")
            self.found.omissions.append(Omission("wording", reason))
        if self.saved.kind != ".json" and len(again) == len(self.pairs):
            self.page(again)
        for engine in sorted({str(each.get("engine", "unknown")) for each in self.saved.records} - {VERSION}):
            self.found.notes.append(
                say(
                    "The record was made by tunnelrisk {engine}, and this is {version}.",
                    engine=engine,
                    version=VERSION,
                )
            )
        if guessed := self.saved.guessed_code_page:
            self.found.notes.append(
                say(
                    "The file is not UTF-8 and was read as {encoding}; names may be misread.",
                    encoding=guessed,
                )
            )
        return self.found

    def add(self, subject: str, part: str, scope: str, found: Iterable[Discrepancy] = ()) -> AuditFinding:
        self.found.findings.append(finding := AuditFinding(subject, part, scope, list(found)))
        return finding

    def result(self, record: dict[str, Any], method: Assessor, tunnel_file: Path | None) -> Assessment | None:
        subject = _subject(record, method)
        given = read_tunnel_file(tunnel_file, method.fields) if tunnel_file else None
        digests = record.get("tunnel_digest", ABSENT), tunnel_digest(record["tunnel"])
        scope = say("the recorded tunnel against its digest")
        inputs = self.add(subject, "inputs", scope, mismatches("tunnel_digest", *digests))
        try:
            tunnel, trusted = tunnel_of(record, method, self.saved.at)
            assessment = method.assess(tunnel, {}, self.saved.at, self.progress)
        except InputError as error:
            causes = "; ".join(problem.message for problem in error.problems)
            obstacle = say("the recorded tunnel is refused: {causes}", causes=causes)
            self.add(subject, "figures", "computed again").obstacle = obstacle
            return None
        self.found.bases[subject] = basis_of(method, assessment, self.language) | {
            "has_same_digest": _has_same_rules(record, method),
            "taken_on_trust": trusted,
        }
        if given is not None and tunnel_file:
            scope = say("the recorded tunnel against {file}", file=tunnel_file)
            self.add(subject, "tunnel-file", scope, _fields(tunnel, given, tunnel_file))
        fresh, is_current = record_of(assessment, "trace" in record), _is_current(record, method)
        comparing = figures.every_difference if is_current else figures.changed_figures
        changed = list(comparing(record, fresh, assessment))
        if changed or _has_same_rules(record, method):  # Other rules are no fault while the figures stand.
            digests = record["method"]["digest"], method.program.digest
            scope = say("the rules at hand against the recorded digest")
            self.add(subject, "rules", scope, mismatches("method.digest", *digests))
        finding = self.add(subject, "figures", _recomputed(record, fresh, is_current), changed)
        if changed and not is_current and not inputs.mismatches:
            finding.causes = _causes(record, method, assessment, changed)
        return assessment

    def comparison(self, assessments: list[Assessment]) -> None:
        finding = self.add(
            self.subject, "figures", say("the differences between the methods, computed again")
        )
        if len(assessments) < len(self.pairs):
            finding.obstacle = say("not every method could be computed")
            return
        is_simulated = any(assessment.is_simulated for assessment in assessments)
        tolerance = figures.SOLVER_TOLERANCE if is_simulated else figures.TOLERANCE
        compared = compare(assessments)
        size = min((abs(each.measure.base or 0) for each in compared.differences), default=0)
        fresh = comparison_record(compared)
        for part in ("differences", "requirements") if self.is_current else ("differences",):
            pair = self.saved.document.get(part, ABSENT), fresh[part]
            finding.mismatches += mismatches(part, *pair, tolerance, size)

    def page(self, assessments: list[Assessment]) -> None:
        saved, omit = self.saved, self.found.omissions.append
        if "report" not in saved.document and not self.is_current and saved.kind == ".html":
            if not saved.is_comparison:
                scope = say("only the status and the results that open the page, against its record")
                self.add(self.subject, "page", scope, opening_differences(saved))
            omit(Omission("page", say("An earlier release wrote the page, so it cannot be written again.")))
            return
        scope = say("all that the report shows, written again from its record")
        try:
            written = written_again(saved, self.methods, assessments)
        except InputError as error:
            self.add(self.subject, "page", scope).obstacle = error.problems[0].message
            return
        differences = page_differences(saved, written)
        has_other_libraries = saved.document["report"].get("libraries") != library_versions()
        if differences and has_other_libraries and saved.kind == ".html":
            differences = page_differences(saved, written, with_charts=False)
            omit(Omission("charts", say("The charts are not checked, since other libraries drew them.")))
        if differences and (doubt := self.doubt(assessments, has_other_libraries)):
            reason = say("The report differs from the one written again. {doubt}", doubt=doubt)
            omit(Omission("page", reason, differences))
            return
        self.add(self.subject, "page", scope, differences)
        if "measures" in saved.document["report"]:
            omit(
                Omission(
                    "measures", say("The chapter on measures is taken from the record, and not computed.")
                )
            )

    def doubt(self, assessments: list[Assessment], has_other_libraries: bool) -> str:
        """Why a report may differ though nobody has falsified it."""
        if self.saved.kind == ".docx":
            return say("A Word file changes whenever it is edited or saved again.")
        if not self.is_current:
            return say("It may have been edited, or the rules or the release may word it differently.")
        if has_other_libraries and self.saved.kind == ".pdf":
            return say("It may have been edited, or other libraries may have laid it out.")
        for record, assessment in zip(self.saved.records, assessments, strict=True):
            if (
                assessment.is_simulated
                and self.found.holds
                and record["results"] != record_of(assessment)["results"]
            ):
                return say("It may have been edited, or the simulation may round differently here.")
        return ""


def _recomputed(record: dict[str, Any], fresh: dict[str, Any], has_notes: bool) -> str:
    results = say("the status, {count} results", count=len(record["results"]))
    parts = joined(
        [results, say("{count} traced values", count=len(fresh["trace"])) if "trace" in fresh else ""]
    )
    if has_notes:
        return say("{parts} and the notes, computed again", parts=parts)
    return say("{parts}, computed again", parts=parts)


def _fields(recorded: Tunnel, given: Tunnel, path: Path) -> Iterator[Discrepancy]:
    """A tunnel with no name of its own is named after its file, which may have been renamed since."""
    found = mismatches("", dict(recorded), dict(given))
    return (each for each in found if not (each.at == "name" and given.name == path.stem))


def _causes(
    record: dict[str, Any], method: Assessor, assessment: Assessment, changed: list[Discrepancy]
) -> dict[str, list[Correction]]:
    """Where one side has no results at all, they follow from the status."""
    sources = gather(method.catalogue, method.catalogue.find(address_in(record)))
    since = [each for each in corrections_of(sources) if each.follows(str(record.get("engine")))]
    heading = assessment.program.heading
    # A correction to the engine has no clause of its own, and cites that of the verdict.
    clause = assessment.program.definitions[heading.headline.get("verdict", heading.results[0])].clause
    since = [replace(each, clause=each.clause or clause) for each in since]
    has_results = bool(record["results"] and assessment.results)
    names = {
        each.at: each.at.split(".")[1].partition("[")[0] if "." in each.at and has_results else STATUS
        for each in changed
        if not each.at.startswith("trace")
    }
    causes = explaining(since, assessment, names.values())
    return {at: causes[name] for at, name in names.items()}
