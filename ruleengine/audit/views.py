"""What `verify` found, as text and as JSON."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from ruleengine.audit.mismatches import excerpt
from ruleengine.audit.verification import Verification

LISTED = 12

# Each part's name, what the other side of a mismatch is called, and what a mismatch means.
_PARTS = {
    "inputs": ("Inputs", "now", "the recorded inputs were changed"),
    "tunnel-file": ("Tunnel file", "in the file", "the tunnel file differs"),
    "rules": ("Rules", "now", "the rules differ"),
    "figures": ("Figures", "computed", "figures differ"),
    "page": ("Page", "shown", "the page differs from its record"),
}


def verification_record(verification: Verification) -> dict[str, Any]:
    return {
        "ok": verification.holds,
        "checks": [
            {
                "subject": finding.subject,
                "part": finding.part,
                "outcome": finding.outcome,
                "detail": finding.obstacle or finding.scope,
                "differences": [mismatch.record() for mismatch in finding.mismatches],
            }
            for finding in verification.findings
        ],
        "notes": verification.notes,
    }


def verification_text(verification: Verification) -> Iterator[str]:
    for subject, findings in groupby(verification.findings, lambda finding: finding.subject):
        yield subject
        for finding in findings:
            title, other, _ = _PARTS[finding.part]
            outcome = finding.outcome if finding.outcome == "same" else finding.outcome.upper()
            yield f"  {title:<12} {outcome:<10} {finding.obstacle or finding.scope}"
            for at, recorded, found in finding.mismatches[:LISTED]:
                yield f"    - {at}: recorded {excerpt(recorded)}, {other} {excerpt(found)}"
            if len(finding.mismatches) > LISTED:
                yield f"    - and {len(finding.mismatches) - LISTED} more, which --format json lists"
    yield from ("", *verification.notes, _conclusion(verification))


def _conclusion(verification: Verification) -> str:
    if verification.holds:
        return "Verified: no difference."
    parts = {finding.part for finding in verification.findings if finding.mismatches}
    causes = [meaning for part, (_, _, meaning) in _PARTS.items() if part in parts]
    if any(finding.obstacle for finding in verification.findings):
        causes.append("the figures cannot be computed again")
    elif "figures" not in parts:
        causes.append("the recorded figures still hold for the recorded tunnel")
    elif not parts & {"inputs", "rules"}:
        causes.append("the recorded inputs and the rules are unchanged")
    return f"NOT VERIFIED: {'; '.join(causes)}."
