"""What changed between two editions, as a document, clause by clause."""

from collections.abc import Iterator
from itertools import groupby

from ruleengine.common.messages import Message
from ruleengine.language.sources import Sources
from ruleengine.reports.assessment.context import NO_VALUE
from ruleengine.reports.document.model import (
    Block,
    Document,
    Paragraph,
    TableBlock,
    TableCell,
    TableColumn,
    TableRow,
    TextRun,
    Title,
    table_row,
)
from ruleengine.reports.translation.translator import Translator
from ruleengine.reports.wording import Wording, capitalised
from ruleengine.studies.change_words import CHANGE_KINDS
from ruleengine.studies.editions import NOT_THERE, Change, Editions

_PROSE = ("title", "text", "note", "reason", "supply", "judgement", "description", "source", "checklist_note")


def editions_document(old: Sources, new: Sources, translate: Translator) -> Document:
    changes, writer = Editions(old, new).changes(), _EditionsWriter(translate)
    sides = [(translate.say("Before"), writer.label(old)), (translate.say("After"), writer.label(new))]
    cover = writer.cover(translate.say("Comparison of editions"), translate(new.edition.title), facts=sides)
    record = {
        "old": old.edition.address,
        "new": new.edition.address,
        "changes": [change._asdict() for change in changes],
    }
    return writer.document(cover, writer.blocks(changes, sides), record)


class _EditionsWriter(Wording):
    def label(self, sources: Sources) -> str:
        return f"{self.translate(sources.edition.title)} ({self.edition(sources.edition.edition)})"

    def blocks(self, changes: list[Change], sides: list[tuple[str, str]]) -> Iterator[Block]:
        kinds = [change.kind for change in changes]
        tally = ", ".join(
            f"{self.translate(word)}: {kinds.count(kind)}"
            for kind, word in CHANGE_KINDS.items()
            if kind in kinds
        )
        finding = self.say("Rules that differ: {count} ({tally}).", count=len(changes), tally=tally)
        yield Paragraph(TextRun(finding if changes else self.say("No rule differs."), "bold"))
        yield Paragraph("\n".join(f"{side}: {label}" for side, label in sides))
        if in_substance := [change for change in changes if not change.is_renumbering]:
            yield Title(1, self.say("Clause by clause"), is_numbered=False)
        for clause, group in groupby(in_substance, lambda change: change.clause):
            title = capitalised(self.translate.headed_clause(clause)) if clause else self.say("General")
            yield Title(2, title, is_numbered=False)
            yield from (block for change in group for block in self.change(change))
        if renumbered := [change for change in changes if change.is_renumbering]:
            yield Title(1, self.say("Only the clause changed"), is_numbered=False)
            titles = {self.say("Rule"): 2, self.say("Before"): 1, self.say("After"): 1}
            yield TableBlock(
                "", [TableColumn(*each) for each in titles.items()], [*map(self.renumbering, renumbered)]
            )

    def title(self, change: Change) -> str:
        return (
            self.say("The method")
            if change.section == "method"
            else self.translate(change.title) or change.name
        )

    def change(self, change: Change) -> Iterator[Block]:
        kind = capitalised(self.translate(CHANGE_KINDS[change.kind]))
        name = TextRun(change.name * bool(change.title), "code", "muted")
        yield Paragraph([TextRun(f"{kind}: ", "bold"), self.title(change), " ", name])
        if change.details:
            yield self.table([row for detail in change.details for row in self.detail(detail)])

    def table(self, rows: list[TableRow]) -> TableBlock:
        return TableBlock("", [TableColumn(self.say("Before"), 1), TableColumn(self.say("After"), 1)], rows)

    def detail(self, detail: Message) -> Iterator[TableRow]:
        """The path can be a long condition, so it has a row of its own."""
        path = detail.parts["path"]
        yield TableRow([TableCell(TextRun(path, "code", "muted"))], is_group=True)
        yield table_row(*(self.side(path, detail.parts.get(side, NOT_THERE)) for side in ("old", "new")))

    def side(self, path: str, text: str) -> TextRun:
        if text == NOT_THERE:
            return TextRun(NO_VALUE)
        if path.endswith("clause"):
            return TextRun(self.translate.clause(text))
        return TextRun(self.translate.word(text)) if path.endswith(_PROSE) else TextRun(text, "code")

    def renumbering(self, change: Change) -> TableRow:
        sides = (
            "; ".join(
                dict.fromkeys(self.side("clause", detail.parts[side]).text for detail in change.details)
            )
            for side in ("old", "new")
        )
        return table_row(self.title(change), *sides)
