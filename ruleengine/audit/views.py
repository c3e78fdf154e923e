"""What `verify` found, as text and as JSON."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from ruleengine.audit.corrections import Correction
from ruleengine.audit.mismatches import Discrepancy, excerpt
from ruleengine.audit.verification import AuditFinding, Verification
from ruleengine.reports.lines import figure_text
from ruleengine.reports.terminal import bullet

LISTED = 12

# Each part's name, what the two sides of a mismatch are called, and what a mismatch means.
_PARTS = {
    "inputs": ("Inputs", "recorded", "now", "the recorded inputs were changed"),
    "tunnel-file": ("Tunnel file", "recorded", "in the file", "the tunnel file differs"),
    "rules": ("Rules", "recorded", "now", "the rules differ"),
    "figures": ("Figures", "recorded", "computed", "figures differ"),
    "page": ("Page", "should show", "shows", "the page differs from its record"),
}
_OLD_FIGURE = (
    "The recorded figures themselves could not be checked, since the rules that gave them are not at hand. "
    "An edited figure would look the same. To check them, run verify with the release that made the record."
)


def verification_record(verification: Verification) -> dict[str, Any]:
    return {
        "ok": verification.holds,
        "conclusion": _conclusion(verification),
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
                    for each, places in _corrections(finding)
                ],
            }
            for finding in verification.findings
        ],
        "not_checked": [
            {"part": part, "reason": reason, "differences": [each.record() for each in found]}
            for part, reason, found in verification.omissions
        ],
        "notes": [*_notes(verification), *(omission.reason for omission in verification.omissions)],
    }


def verification_text(verification: Verification) -> Iterator[str]:
    for subject, basis in verification.bases.items():
        yield f"What the result of {subject} rests on"
        yield from (*_basis_text(basis), "")
    for subject, findings in groupby(verification.findings, lambda finding: finding.subject):
        yield subject
        for finding in findings:
            outcome = finding.outcome if finding.outcome == "same" else finding.outcome.upper()
            yield f"  {_PARTS[finding.part][0]:<12} {outcome:<10} {finding.obstacle or finding.scope}"
            yield from _mismatch_text(finding.part, finding.mismatches)
            yield from _correction_text(finding)
    yield ""
    for _, reason, found in verification.omissions:
        yield from (reason, *_mismatch_text("page", found))
    yield from (*_notes(verification), _conclusion(verification))


def _notes(verification: Verification) -> list[str]:
    has_old_figures = any(finding.causes is not None for finding in verification.findings)
    return [*verification.notes, *[_OLD_FIGURE] * has_old_figures]


def _mismatch_text(part: str, found: Sequence[Discrepancy]) -> Iterator[str]:
    _, one, other, _ = _PARTS[part]
    for at, recorded, computed in found[:LISTED]:
        yield f"    - {at}: {one} {excerpt(recorded)}, {other} {excerpt(computed)}"
    if len(found) > LISTED:
        yield f"    - and {len(found) - LISTED} more, which --format json lists"


def _corrections(finding: AuditFinding) -> list[tuple[Correction, list[str]]]:
    found: dict[int, tuple[Correction, list[str]]] = {}
    for at, causes in (finding.causes or {}).items():
        for correction in causes:
            found.setdefault(id(correction), (correction, []))[1].append(at)
    return list(found.values())


def _names(places: Sequence[str]) -> str:
    return ", ".join(dict.fromkeys(at.split(".")[1] if "." in at else at for at in places))


def _correction_text(finding: AuditFinding) -> Iterator[str]:
    for names, group in groupby(_corrections(finding), lambda pair: _names(pair[1])):
        yield f"    A correction can explain {names}:"
        for each, _ in group:
            text = f"{each.title} [clause {each.clause}]. To get the earlier reading: {each.earlier}"
            yield bullet(text, "      ")
    if unexplained := [at for at, causes in (finding.causes or {}).items() if not causes]:
        yield f"    No correction explains {_names(unexplained)}."
        yield "    The record may have been edited, or made with rules that are not at hand."


def _outcome_text(outcome: dict[str, Any]) -> str:
    results = ", ".join(f"{name} is {figure_text(value)}" for name, value in outcome["results"].items())
    return f"{results} ({outcome['status']})" if results else f"there is no result ({outcome['reason']})"


def _basis_text(basis: dict[str, Any]) -> Iterator[str]:
    for each in basis["overrides"]:
        effect = f"Without it, {_outcome_text(each['without'])}." if each["is_used"] else "It has no effect."
        yield bullet(
            f'Override: {each["name"]} = {each["value"]}. The reason given: "{each["reason"]}". {effect}'
        )
    if basis["without_overrides"]:
        yield bullet(f"Without any override, {_outcome_text(basis['without_overrides'])}.")
    for each in basis["readings"]:
        yield bullet(
            "Reading: {name} = {choice}, where the default is {default} [clause {clause}].".format_map(each)
        )
    if not (basis["overrides"] or basis["readings"]):
        yield bullet("No value is overridden, and every reading is the default.")
    if basis["on"]:
        yield bullet(f"The editions are those in force on {basis['on']}, a day that the user chose.")
    if basis["events"]:
        yield bullet(f"The user's table of {basis['events']} events, which another program computed.")
    if basis["hazards"]:
        yield bullet(
            f"The user's fields of smoke and heat, from {basis['hazards']} run(s) of another program."
        )
    for position, rules in enumerate(basis["rules"]):
        yield from _rules_text(rules) if position == 0 or not rules["is_shipped"] else ()
    if basis["own_wording"]:
        files = ", ".join(basis["own_wording"])
        yield bullet(f"The user's own files, which can change the wording of a report: {files}.")
    if not basis["has_same_digest"]:
        yield bullet("The record names other rules than these: an earlier release's, or rules not at hand.")
    yield from (
        bullet(f"A note on the original file, taken on trust: {text}") for text in basis["taken_on_trust"]
    )


def _rules_text(rules: dict[str, Any]) -> Iterator[str]:
    opening = f"Rules: {rules['method']} is computed with"
    if rules["is_shipped"]:
        yield bullet(f"{opening} the rules that tunnelrisk ships.")
        return
    ours, changes = rules["compared_with"], rules["changes"]
    relation = f"They differ from our {ours} as follows." if changes else f"No rule differs from our {ours}."
    yield bullet(f"{opening} the user's own rules. {relation if ours else 'They build on none of ours.'}")
    for change in changes:
        clause = f" [clause {change['clause']}]" if change["clause"] else ""
        details = f": {'; '.join(change['details'])}" if change["details"] else ""
        yield bullet(f"{change['kind']} {change['name']}{clause}{details}", "    ")


def _conclusion(verification: Verification) -> str:
    if verification.holds:
        return _reassurance(verification) + _reminder(verification)
    parts = {finding.part for finding in verification.findings if finding.mismatches}
    obstacles = {finding.part for finding in verification.findings if finding.obstacle}
    causes = [meaning for part, (*_, meaning) in _PARTS.items() if part in parts]
    causes += ["the report cannot be written again"] if "page" in obstacles else []
    if "figures" in obstacles:
        causes.append("the figures cannot be computed again")
    elif "figures" not in parts:
        causes.append("the recorded figures still hold for the recorded tunnel")
    elif not parts & {"inputs", "rules"}:
        causes.append("the recorded inputs and the rules are unchanged")
    return f"NOT VERIFIED: {'; '.join(causes)}."


def _reassurance(verification: Verification) -> str:
    """Only a file of which all was checked is called verified."""
    omitted = [omission.part for omission in verification.omissions]
    if "page" in omitted:
        differs = any(omission.mismatches for omission in verification.omissions)
        rest = "differs from its record, as listed above" if differs else "is NOT checked"
        return f"Only the figures were checked, and they stand. What the report shows {rest}."
    has_page = any(finding.part == "page" for finding in verification.findings)
    if not has_page:
        if omitted:
            return "Only the figures were checked, and they stand."
        return "Verified: the figures and the notes follow from the recorded tunnel."
    if left := " and ".join(part for part in omitted if part != "wording"):
        return f"Only the figures were checked in full, and they stand. The report's {left} are NOT checked."
    return "Verified: the figures, and all that the report shows, follow from the recorded tunnel."


def _reminder(verification: Verification) -> str:
    bases = verification.bases.values()
    grounds = {
        "overrides": any(each["is_used"] for basis in bases for each in basis["overrides"]),
        "readings": any(basis["readings"] for basis in bases),
        "rules": any(not each["is_shipped"] for basis in bases for each in basis["rules"]),
        "wording": any(basis["own_wording"] for basis in bases),
        "notes on the original file": any(basis["taken_on_trust"] for basis in bases),
        "events": any(basis["events"] for basis in bases),
        "fields of smoke": any(basis["hazards"] for basis in bases),
    }
    named = " and ".join(", ".join(name for name, holds in grounds.items() if holds).rsplit(", ", 1))
    return f" The result rests on the user's own {named}, listed first." if named else ""
