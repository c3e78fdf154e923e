"""What `verify` found, in sentences that the terminal, the JSON and the document share."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from ruleengine.audit.corrections import Correction
from ruleengine.audit.mismatches import Discrepancy, excerpt
from ruleengine.audit.verification import AuditFinding, Verification
from ruleengine.common.messages import Message, amount, cited, joined, named, rule_text, say
from ruleengine.reports.lines import figure_text
from ruleengine.studies.change_words import CHANGE_KINDS

LISTED = 12  # differences of one check
VERIFIED, PARTLY_CHECKED, NOT_VERIFIED = say("Verified"), say("Checked in part"), say("Not verified")


class CheckedPart(NamedTuple):
    name: Message
    expected: Message  # This and the next name the two sides of a mismatch.
    found: Message
    meaning: Message  # of a mismatch


class Statement(NamedTuple):
    text: str
    entry: str = ""  # the name in the rules, where the text gives only a title
    details: Sequence[str] = ()


PARTS = {
    "inputs": CheckedPart(
        say("Inputs"), say("recorded"), say("now"), say("the recorded inputs were changed")
    ),
    "tunnel-file": CheckedPart(
        say("Tunnel file"), say("recorded"), say("in the file"), say("the tunnel file differs")
    ),
    "rules": CheckedPart(say("Rules"), say("recorded"), say("now"), say("the rules differ")),
    "figures": CheckedPart(say("Figures"), say("recorded"), say("computed"), say("figures differ")),
    "page": CheckedPart(
        say("Page"), say("should show"), say("shows"), say("the page differs from its record")
    ),
}
_OLD_FIGURE = say(
    "The recorded figures themselves could not be checked, since the rules that gave them are not at hand. "
    "An edited figure would look the same. To check them, run verify with the release that made the record."
)
_OMITTED = {"charts": say("charts"), "measures": say("measures")}


def notes_of(verification: Verification) -> list[str]:
    has_old_figures = any(finding.causes is not None for finding in verification.findings)
    return [*verification.notes, *[_OLD_FIGURE] * has_old_figures]


def mismatch_statement(part: str, mismatch: Discrepancy) -> Message:
    old, new = (
        side.in_terminal(excerpt(side)) if isinstance(side, Message) else excerpt(side)
        for side in mismatch[1:]
    )
    _, expected, found, _ = PARTS[part]
    return say(
        "{at}: {expected} {old}, {found} {new}",
        at=mismatch.at,
        expected=expected,
        old=old,
        found=found,
        new=new,
    )


def corrections_in(finding: AuditFinding) -> list[tuple[Correction, list[str]]]:
    found: dict[int, tuple[Correction, list[str]]] = {}
    for at, causes in (finding.causes or {}).items():
        for correction in causes:
            found.setdefault(id(correction), (correction, []))[1].append(at)
    return list(found.values())


def _names(places: Sequence[str]) -> str:
    return ", ".join(dict.fromkeys(at.split(".")[1] if "." in at else at for at in places))


def correction_statements(finding: AuditFinding) -> Iterator[Statement]:
    for names, group in groupby(corrections_in(finding), lambda pair: _names(pair[1])):
        details = [
            say(
                "{title} [clause {clause}]. To get the earlier reading: {earlier}",
                title=rule_text(each.title),
                clause=cited(each.clause),
                earlier=rule_text(each.earlier),
            )
            for each, _ in group
        ]
        yield Statement(say("A correction can explain {names}:", names=names), details=details)
    if unexplained := [at for at, causes in (finding.causes or {}).items() if not causes]:
        yield Statement(say("No correction explains {names}.", names=_names(unexplained)))
        yield Statement(say("The record may have been edited, or made with rules that are not at hand."))


def _outcome(outcome: dict[str, Any]) -> Message:
    results = joined(
        say(
            "{name} is {value}",
            name=name,
            value=figure_text(value) if isinstance(value, list) else amount(figure_text(value)),
        )
        for name, value in outcome["results"].items()
    )
    if not results:
        return say("there is no result ({reason})", reason=rule_text(outcome["reason"]))
    return say("{results} ({status})", results=results, status=rule_text(outcome["status"]))


def basis_statements(basis: dict[str, Any]) -> Iterator[Statement]:
    """The overrides come first."""
    for each in basis["overrides"]:
        text = say(
            'Override: {name} = {value}. The reason given: "{reason}". {effect}',
            name=each["name"],
            value=each["value"],
            reason=each["reason"],
            effect=say("Without it, {outcome}.", outcome=_outcome(each["without"]))
            if each["is_used"]
            else say("It has no effect."),
        )
        yield Statement(text, str(each["name"]))
    if basis["without_overrides"]:
        yield Statement(say("Without any override, {outcome}.", outcome=_outcome(basis["without_overrides"])))
    for each in basis["readings"]:
        yield Statement(
            say("Reading: {name} = {choice}, where the default is {default} [clause {clause}].", **each)
        )
    if not (basis["overrides"] or basis["readings"]):
        yield Statement(say("No value is overridden, and every reading is the default."))
    if day := basis["on"]:
        yield Statement(say("The editions are those in force on {day}, a day that the user chose.", day=day))
    if count := basis["events"]:
        yield Statement(
            say("The user's table of {count} events, which another program computed.", count=count)
        )
    if count := basis["hazards"]:
        yield Statement(
            say("The user's fields of smoke and heat, from {count} run(s) of another program.", count=count)
        )
    for position, rules in enumerate(basis["rules"]):
        if position == 0 or not rules["is_shipped"]:
            yield _rules(rules)
    if files := ", ".join(basis["own_wording"]):
        yield Statement(
            say("The user's own files, which can change the wording of a report: {files}.", files=files)
        )
    if not basis["has_same_digest"]:
        yield Statement(
            say("The record names other rules than these: an earlier release's, or rules not at hand.")
        )
    for text in basis["taken_on_trust"]:
        yield Statement(say("A note on the original file, taken on trust: {text}", text=text))


def _rules(rules: dict[str, Any]) -> Statement:
    method, ours = rules["method"], rules["compared_with"]
    if rules["is_shipped"]:
        return Statement(
            say("Rules: {method} is computed with the rules that tunnelrisk ships.", method=method)
        )
    if not ours:
        relation = say("They build on none of ours.")
    elif rules["changes"]:
        relation = say("They differ from our {edition} as follows.", edition=ours)
    else:
        relation = say("No rule differs from our {edition}.", edition=ours)
    text = say(
        "Rules: {method} is computed with the user's own rules. {relation}", method=method, relation=relation
    )
    return Statement(text, details=[_change(change) for change in rules["changes"]])


def _change(change: dict[str, Any]) -> Message:
    name = named(change["name"], change["title"]) if change["title"] else change["name"]
    clause = say("[clause {clause}]", clause=cited(change["clause"])) if change["clause"] else ""
    return joined(
        [joined([CHANGE_KINDS[change["kind"]], name, clause], " "), "; ".join(change["details"])], ": "
    )


def conclusion_of(verification: Verification) -> tuple[Message, Message]:
    """In a word, and in full. Only a file of which all was checked is called verified."""
    if not verification.holds:
        causes = joined(_faults(verification), "; ")
        return NOT_VERIFIED, say("{causes}.", causes=causes).in_terminal(f"NOT VERIFIED: {causes}.")
    if limit := _limit_of_the_check(verification):
        return PARTLY_CHECKED, joined([limit, reminder(verification)], " ")
    text = (
        say("the figures, and all that the report shows, follow from the recorded tunnel.")
        if any(finding.part == "page" for finding in verification.findings)
        else say("the figures and the notes follow from the recorded tunnel.")
    )
    return VERIFIED, joined([text.in_terminal(f"{VERIFIED}: {text}"), reminder(verification)], " ")


def _faults(verification: Verification) -> Iterator[Message]:
    parts = {finding.part for finding in verification.findings if finding.mismatches}
    obstacles = {finding.part for finding in verification.findings if finding.obstacle}
    yield from (each.meaning for part, each in PARTS.items() if part in parts)
    if "page" in obstacles:
        yield say("the report cannot be written again")
    if "figures" in obstacles:
        yield say("the figures cannot be computed again")
    elif "figures" not in parts:
        yield say("the recorded figures still hold for the recorded tunnel")
    elif not parts & {"inputs", "rules"}:
        yield say("the recorded inputs and the rules are unchanged")


def _limit_of_the_check(verification: Verification) -> Message | None:
    omitted = [omission.part for omission in verification.omissions]
    only_figures = say("Only the figures were checked, and they stand.")
    if "page" in omitted:
        rest = (
            say("What the report shows differs from its record.").in_terminal(
                "What the report shows differs from its record, as listed above."
            )
            if any(omission.mismatches for omission in verification.omissions)
            else say("What the report shows is NOT checked.")
        )
        return joined([only_figures, rest], " ")
    if not any(finding.part == "page" for finding in verification.findings):
        return only_figures if omitted else None
    if left := [_OMITTED[part] for part in omitted if part != "wording"]:
        return say(
            "Only the figures were checked in full, and they stand. The report's {parts} are NOT checked.",
            parts=_listed(left),
        )
    return None


def _listed(items: Sequence[Message]) -> Message:
    return say("{first} and {last}", first=joined(items[:-1]), last=items[-1]) if items[1:] else items[0]


def reminder(verification: Verification) -> str:
    """Empty if the result rests on nothing but the tunnel and the method as shipped."""
    bases = verification.bases.values()
    grounds = {
        say("overrides"): any(each["is_used"] for basis in bases for each in basis["overrides"]),
        say("readings"): any(basis["readings"] for basis in bases),
        say("rules"): any(not each["is_shipped"] for basis in bases for each in basis["rules"]),
        say("wording"): any(basis["own_wording"] for basis in bases),
        say("notes on the original file"): any(basis["taken_on_trust"] for basis in bases),
        say("table of events").in_terminal("events"): any(basis["events"] for basis in bases),
        say("fields of smoke"): any(basis["hazards"] for basis in bases),
    }
    if not (held := [name for name, holds in grounds.items() if holds]):
        return ""
    text = say("The result rests on the user's own {grounds}.", grounds=_listed(held))
    return text.in_terminal(f"{text.removesuffix('.')}, listed first.")
