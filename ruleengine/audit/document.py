"""What `verify` found, as a document: the conclusion, what the result rests on, and then each check."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ruleengine.audit import statements
from ruleengine.audit.mismatches import Discrepancy
from ruleengine.audit.statements import LISTED, PARTS, Statement
from ruleengine.audit.verification import AuditFinding, Verification
from ruleengine.audit.views import verification_record
from ruleengine.common.messages import Message, say
from ruleengine.reports.document.model import (
    Block,
    Bullets,
    Content,
    Document,
    Inline,
    Paragraph,
    TextRun,
    Title,
    Tone,
    VerdictBox,
)
from ruleengine.reports.translation.translator import Translator
from ruleengine.reports.wording import Wording, capitalised

IN_THE_BOX = 3  # differences; the rest follow further down
_OUTCOMES: dict[str, tuple[Message, Tone]] = {
    "same": (say("the same"), ""),
    "different": (say("different"), "bad"),
    "unchecked": (say("cannot be checked"), "bad"),
}


def verification_document(verification: Verification, file_name: str, translate: Translator) -> Document:
    writer = _VerificationWriter(verification, translate)
    cover = writer.cover(translate.say("Verification of a result"), file_name)
    return writer.document(cover, writer.blocks(), verification_record(verification))


class _VerificationWriter(Wording):
    def __init__(self, verification: Verification, translator: Translator) -> None:
        super().__init__(translator)
        self.verification = verification

    def blocks(self) -> Iterator[Block]:
        verification = self.verification
        yield self.conclusion()
        if verification.bases:
            yield Title(1, self.say("What the result rests on"), "rests-on")
        for subject, basis in verification.bases.items():
            yield from self.subject(subject)
            yield Bullets([self.statement(each) for each in statements.basis_statements(basis)])
        yield Title(1, self.say("The checks"), "checks")
        for subject, findings in groupby(verification.findings, lambda finding: finding.subject):
            yield from self.subject(subject)
            yield from (block for finding in findings for block in self.check(finding))
        if verification.omissions:
            yield Title(1, self.say("What was not checked"), "not-checked")
        for _, reason, found in verification.omissions:
            yield Paragraph(self.translate(reason))
            yield from self.differences("page", found)
        if notes := statements.notes_of(verification):
            yield Title(1, self.say("Notes"))
            yield Bullets([self.translate(note) for note in notes])

    def conclusion(self) -> VerdictBox:
        verification = self.verification
        word, text = statements.conclusion_of(verification)
        is_doubtful = verification.omissions or statements.reminder(verification)
        limit = self.say("This check does not show that the inputs are true, or that the tunnel is safe.")
        # Such a change may be harmless, but a forged verdict looks the same, so the reader must see it first.
        changes = [each for omission in verification.omissions for each in omission.mismatches]
        word = say("The report differs from its record") if changes and verification.holds else word
        return VerdictBox(
            "bad" if changes or not verification.holds else "doubtful" if is_doubtful else "good",
            TextRun(self.translate(word)),
            "",
            [capitalised(self.translate(text)), TextRun(limit, tone="muted")],
            [self.translate(statements.mismatch_statement("page", each)) for each in changes[:IN_THE_BOX]],
        )

    def subject(self, subject: str) -> Iterator[Block]:
        """With one method, the chapter's own title is enough."""
        if len({finding.subject for finding in self.verification.findings}) > 1:
            title = self.translate(subject.source) if isinstance(subject, Message) else subject
            yield Title(2, capitalised(title))

    def statement(self, statement: Statement) -> Content:
        text = self.translate(statement.text)
        parts: list[Inline] = [text]
        if statement.entry:
            parts = [TextRun(text, "bold", "doubtful"), "\n", TextRun(statement.entry, "code", "muted")]
        return [*parts, *(f"\n– {self.translate(detail)}" for detail in statement.details)]

    def check(self, finding: AuditFinding) -> Iterator[Block]:
        word, tone = _OUTCOMES[finding.outcome]
        heading = TextRun(f"{self.translate(PARTS[finding.part].name)}: {self.translate(word)}", "bold", tone)
        detail = capitalised(self.translate.message(finding.obstacle or finding.scope))
        yield Paragraph([heading, f"\n{detail.removesuffix('.')}."])
        yield from self.differences(finding.part, finding.mismatches)
        yield from (
            Paragraph(self.statement(each), True) for each in statements.correction_statements(finding)
        )

    def differences(self, part: str, found: Sequence[Discrepancy]) -> Iterator[Block]:
        items = [self.translate(statements.mismatch_statement(part, each)) for each in found[:LISTED]]
        if len(found) > LISTED:
            items.append(self.say("and {count} more", count=len(found) - LISTED))
        if items:
            yield Bullets(items)
