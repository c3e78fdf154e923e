"""What `verify` found, as text and as JSON."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from ruleengine.audit.mismatches import Discrepancy
from ruleengine.audit.statements import (
    LISTED,
    PARTS,
    basis_statements,
    conclusion_of,
    correction_statements,
    corrections_in,
    mismatch_statement,
    notes_of,
)
from ruleengine.audit.verification import Verification
from ruleengine.reports.terminal import bullet


def verification_record(verification: Verification) -> dict[str, Any]:
    return {
        "ok": verification.holds,
        "conclusion": conclusion_of(verification)[1],
        "rests_on": [{"subject": subject, **basis} for subject, basis in verification.bases.items()],
        "checks": [
            {
                "subject": finding.subject,
                "part": finding.part,
                "outcome": finding.outcome,
                "detail": finding.obstacle or finding.scope,
                "differences": [mismatch.record() for mismatch in finding.mismatches],
                "corrections": [
                    {
                        "title": each.title,
                        "clause": each.clause,
                        "earlier": each.earlier,
                        "at": places,
                    }
                    for each, places in corrections_in(finding)
                ],
            }
            for finding in verification.findings
        ],
        "not_checked": [
            {"part": part, "reason": reason, "differences": [each.record() for each in found]}
            for part, reason, found in verification.omissions
        ],
        "notes": [*notes_of(verification), *(omission.reason for omission in verification.omissions)],
    }


def verification_text(verification: Verification) -> Iterator[str]:
    for subject, basis in verification.bases.items():
        yield f"What the result of {subject} rests on"
        for text, _, details in basis_statements(basis):
            yield from (bullet(text), *(bullet(detail, "    ") for detail in details))
        yield ""
    for subject, findings in groupby(verification.findings, lambda finding: finding.subject):
        yield subject
        for finding in findings:
            outcome = finding.outcome if finding.outcome == "same" else finding.outcome.upper()
            yield f"  {PARTS[finding.part].name:<12} {outcome:<10} {finding.obstacle or finding.scope}"
            yield from _mismatch_text(finding.part, finding.mismatches)
            for text, _, details in correction_statements(finding):
                yield from (f"    {text}", *(bullet(detail, "      ") for detail in details))
    yield ""
    for _, reason, found in verification.omissions:
        yield from (reason, *_mismatch_text("page", found))
    yield from (*notes_of(verification), conclusion_of(verification)[1])


def _mismatch_text(part: str, found: Sequence[Discrepancy]) -> Iterator[str]:
    yield from (f"    - {mismatch_statement(part, mismatch)}" for mismatch in found[:LISTED])
    if len(found) > LISTED:
        yield f"    - and {len(found) - LISTED} more, which --format json lists"
