"""What every document says in the same way: figures, clauses, notes, and what stands around its blocks."""

from collections.abc import Iterable, Sequence
from typing import Any

from ruleengine.backends.trace.assessment import Shown
from ruleengine.common.messages import cited
from ruleengine.common.numbers import brief, rounded
from ruleengine.language.program import Definition
from ruleengine.reports.document.model import Block, Content, Cover, Document, TableBlock, TextRun
from ruleengine.reports.lines import LISTED_IN_FULL
from ruleengine.reports.translation.files import ENGLISH
from ruleengine.reports.translation.translator import Translator
from ruleengine.tunnel.description import Note
from ruleengine.tunnel.fields import Field, FieldValue
from ruleengine.version import VERSION

NAME_IN_FOOTER = 60  # letters


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def shortened(text: str, letters: int) -> str:
    return text if len(text) <= letters else f"{text[:letters]}…"


class Wording:
    def __init__(self, translator: Translator) -> None:
        self.translate, self.say = translator, translator.say

    def figure(self, value: Shown) -> str:
        """As a headline shows it."""
        if isinstance(value, list):
            is_short = len(value) <= LISTED_IN_FULL and not (value and isinstance(value[0], list))
            if is_short:
                return "; ".join(map(self.translate.clause, value)) or self.translate("none")
            if isinstance(value[0], list):
                return self.say("{count} points", count=len(value))
            return self.say("{count} clauses", count=len(value))
        if isinstance(value, bool):
            return self.translate("yes" if value else "no")
        return self.translate.number(brief(value) if isinstance(value, float) else value or "undefined")

    def field_value(self, field: Field, value: FieldValue) -> str:
        if isinstance(value, tuple):
            rows = (
                " / ".join(self.field_value(field.items[name], cell) for name, cell in row.items())
                for row in value
            )
            return "; ".join(rows) or self.translate("none")
        return (
            self.translate.quantity(rounded(value, 10), field.unit)
            if isinstance(value, float)
            else self.figure(value)
        )

    def title_with_unit(self, definition: Definition) -> str:
        return ", ".join(
            filter(None, (self.translate(definition.title), self.translate.unit(definition.unit)))
        )

    def edition(self, edition: str) -> str:
        words = {"undated": self.say("undated"), "consolidated": self.say("consolidated")}
        return words.get(edition) or self.translate.date(edition)

    def clause(self, clause: str | None) -> TextRun:
        return TextRun(f" [{self.translate(cited(clause))}]" if clause else "", tone="muted")

    def notes(self, notes: Iterable[Note]) -> list[Content]:
        return [[capitalised(self.translate(note.text)), self.clause(note.clause)] for note in notes]

    def cover(
        self,
        kind: str,
        title: str,
        subtitle: str = "",
        facts: Sequence[tuple[str, str]] = (),
        digests: Sequence[str] = (),
        signatures: TableBlock | None = None,
    ) -> Cover:
        translate = self.translate
        notes = [
            self.say("Computed with tunnelrisk {version}. Fingerprint of the rules:", version=VERSION)
            if digests
            else f"tunnelrisk {VERSION}",
            *digests,
        ]
        if translate.language != ENGLISH:
            notes.append(
                self.say(
                    "The text was translated from English by {translator}. Where it differs from the source "
                    "of the method, the source holds.",
                    translator=", ".join(map(translate.word, translate.translators)) or "?",
                )
            )
        return Cover(kind, title, subtitle, [fact for fact in facts if fact[1]], signatures, notes)

    def document(
        self,
        cover: Cover,
        blocks: Iterable[Block],
        record: dict[str, Any],
        author: str = "",
        prefix: str = "",
    ) -> Document:
        return Document(
            language=self.translate.language,
            author=author,
            cover=cover,
            footer=f"{shortened(cover.title, NAME_IN_FOOTER)} · {cover.kind}",
            table_word=self.say("Table"),
            figure_word=self.say("Figure"),
            blocks=list(blocks),
            record=record,
            prefix=prefix,
        )
