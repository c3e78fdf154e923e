"""An inventory's results as a document: the counts, the highest risks, and what they rest on."""

from collections.abc import Iterator, Sequence

import numpy as np

from ruleengine.common.messages import named, say
from ruleengine.inventory.table import Inventory
from ruleengine.reports.assessment.context import STATUS_WORDS, VERDICT_TONES
from ruleengine.reports.bar_picture import LabelledBar, bar_picture
from ruleengine.reports.document.model import (
    Block,
    Bullets,
    Content,
    Document,
    Paragraph,
    TableBlock,
    TableColumn,
    TableRow,
    TextRun,
    Title,
    Tone,
    group_row,
    table_row,
)
from ruleengine.reports.inventory_summary import (
    NAME_WIDTH,
    NEVER_RANKED,
    adjustment_texts,
    defaults_taken,
    highest,
    summary_record,
)
from ruleengine.reports.studies.pages import commonest_reasons
from ruleengine.reports.translation.translator import Translator
from ruleengine.reports.wording import Wording, capitalised, shortened
from ruleengine.studies.inventory import MethodRun
from ruleengine.studies.outcomes import RowOutcome, grades_of
from ruleengine.tunnel.description import Slot
from ruleengine.tunnel.fields import Field

ROWS_NAMED, REMARKS_SHOWN = 3, 8
BARS_SHOWN = 10  # More could be taller than a page.


def inventory_document(
    inventories: Sequence[Inventory], runs: Sequence[MethodRun], file_name: str, translate: Translator
) -> Document:
    writer = _InventoryWriter(inventories, runs, translate)
    cover = writer.cover(
        translate.say("Assessment of an inventory"),
        file_name,
        facts=[(translate.say("Method"), writer.method(run)) for run in runs],
        digests=[run.program.digest for run in runs],
    )
    return writer.document(cover, writer.blocks(), summary_record(inventories, runs))


def _tone(verdict: object) -> Tone:
    """No verdict looks good here, since nothing is tried that could stand beside it."""
    tone = VERDICT_TONES.get(str(verdict), "")
    return "" if tone == "good" else tone


def reason_of(inventory: Inventory, run: MethodRun, row: int, translate: Translator) -> str:
    """Why a row is provisional, or has no result."""
    reason, problems = run.outcomes.reasons[row], inventory.problems.get(row, [])
    if reason == "; ".join(problems):
        return "; ".join(map(translate.message, problems))
    return translate.message(run.outcomes.messages.get(reason, reason))


class _InventoryWriter(Wording):
    def __init__(
        self, inventories: Sequence[Inventory], runs: Sequence[MethodRun], translator: Translator
    ) -> None:
        super().__init__(translator)
        self.inventories, self.runs, self.first = inventories, runs, inventories[0]

    def blocks(self) -> Iterator[Block]:
        yield Title(1, self.say("Summary"), "summary")
        yield Paragraph(
            TextRun(self.say("Rows in the table: {count}.", count=self.count(len(self.first.lines))), "bold")
        )
        yield from map(self.counts, self.runs)
        limits = self.say(
            "Each row is assessed by the chosen method alone, with one reading of its source. Assess a "
            "tunnel by itself to see what could change its verdict, and whether it meets the minimum "
            "requirements."
        )
        yield Paragraph(
            f"{limits} {self.translate(NEVER_RANKED)}" if self.runs[1:] else limits, is_small=True
        )
        for inventory, run in zip(self.inventories, self.runs, strict=True):
            if blocks := [*self.ranking(inventory, run), *self.reasons(inventory, run)]:
                yield from (Title(1, self.method(run)), *blocks)
        yield Title(1, self.say("What the result rests on"), "rests-on")
        yield from self.assumptions()
        yield from self.origins()

    def method(self, run: MethodRun) -> str:
        heading = run.program.heading
        name = f"{self.translate(heading.country_name)}: {self.translate(heading.title)}"
        return f"{name} ({self.edition(heading.edition)})" if "@" in run.label else name

    def count(self, count: int) -> str:
        return self.translate.number(str(count))

    def name(self, inventory: Inventory, row: int) -> str:
        return shortened(inventory.names[row], NAME_WIDTH) or self.say(
            "line {number}", number=inventory.lines[row]
        )

    def counts(self, run: MethodRun) -> TableBlock:
        grades, outcomes = grades_of(run.program), run.outcomes
        rows: list[TableRow] = []
        for role, title in (("verdict", self.say("Verdict")), ("class", self.say("Class"))):
            counts = outcomes.choice_counts(run.program, grades[role]) if role in grades else {}
            rows += [group_row(title)] * any(counts.values())
            rows += [
                table_row(TextRun(self.figure(word), tone=_tone(word)), self.count(count))
                for word, count in counts.items()
                if count
            ]
        rows.append(group_row(self.say("Status")))
        for status, count in outcomes.status_counts().items():
            rows.append(table_row(self.translate(STATUS_WORDS[status]), self.count(count)))
        return TableBlock(
            "", [TableColumn(self.method(run), 5), TableColumn(self.say("Rows"), 1, True)], rows
        )

    def grades(self, run: MethodRun, outcome: RowOutcome) -> str:
        grades = {role: self.figure(outcome.results[name]) for role, name in grades_of(run.program).items()}
        words = [
            grades.get("verdict", ""),
            f"{self.say('Class')} {grades['class']}" if "class" in grades else "",
        ]
        status = self.translate(STATUS_WORDS[outcome.status])
        text = ", ".join(filter(None, words))
        return f"{text} ({status})" if text and outcome.status != "assessed" else text or status

    def ranking(self, inventory: Inventory, run: MethodRun) -> Iterator[Block]:
        program = run.program
        measure, rows, bars = program.definitions[program.heading.results[0]], [], []
        for rank, row in highest(run):
            outcome, name = run.outcomes[row], f"{rank}. {self.name(inventory, row)}"
            value, grades = float(run.outcomes.results[measure.name][row]), self.grades(run, outcome)
            tone = _tone(outcome.results.get(program.heading.headline.get("verdict", "")))
            line = TextRun(f" ({self.say('line {number}', number=inventory.lines[row])})", tone="muted")
            rows.append(table_row([name, line], self.figure(value), TextRun(grades, tone=tone)))
            bars.append(LabelledBar(f"{name}: {grades}", value, self.figure(value), tone))
        if rows:
            title = self.title_with_unit(measure)
            yield Title(2, self.say("The highest results"))
            yield bar_picture(self.say("The highest results"), {title: bars[:BARS_SHOWN]})
            columns = [
                TableColumn(self.say("Tunnel"), 5),
                TableColumn(title, 3, True),
                TableColumn(self.say("Verdict"), 5),
            ]
            yield TableBlock("", columns, rows)

    def reasons(self, inventory: Inventory, run: MethodRun) -> Iterator[Block]:
        groups, outcomes = list(commonest_reasons(run.outcomes)), run.outcomes
        if groups:
            yield Title(2, self.say("Rows that are provisional, or have no result"))
        for status, shown, others in groups:
            word = capitalised(self.translate(STATUS_WORDS[status]))
            yield Title(3, f"{word}: {self.count(outcomes.status_counts()[status])}", is_numbered=False)
            items: list[Content] = []
            for reason, count in shown:
                rows = np.flatnonzero((outcomes.status == status) & (outcomes.reasons == reason))[
                    :ROWS_NAMED
                ].tolist()
                names = ", ".join(self.name(inventory, row) for row in rows)
                names += f" {self.say('and {count} more', count=self.count(count - len(rows)))}" * (
                    count > len(rows)
                )
                items.append(
                    [TextRun(names, "bold"), f"\n{reason_of(inventory, run, rows[0], self.translate)}"]
                )
            if others:
                items.append(self.say("Rows with other reasons: {count}.", count=self.count(sum(others))))
            yield Bullets(items)

    def field(self, field: Field, slot: Slot) -> str:
        return self.translate(field.title) + (f" ({self.translate('Tube')} {slot[1]})" if slot[1] else "")

    def assumptions(self) -> Iterator[Block]:
        if defaults := defaults_taken(self.runs):
            yield Title(2, self.say("Assumed fields"))
            yield Paragraph(self.say("These values were assumed, and do not come from the table."))
            rows = [
                table_row(
                    self.field(entry.field, slot),
                    self.field_value(entry.field, entry.value),
                    self.count(count),
                )
                for slot, (entry, count) in defaults.items()
            ]
            columns = [TableColumn(self.say("Input"), 5), TableColumn(self.say("Value"), 3, True)]
            yield TableBlock("", [*columns, TableColumn(self.say("Rows"), 1.5, True)], rows)
        texts = [
            say("{method}: {text}", method=named(run.label, run.program.heading.title), text=text)
            for run in self.runs
            for text in adjustment_texts(run)
        ]
        if texts:
            yield Title(2, self.say("Readings and overrides"))
            yield Bullets([self.translate(text) for text in texts])

    def origins(self) -> Iterator[Block]:
        first = self.first
        yield Title(2, self.say("Fields from the table"))
        rows = [
            table_row(self.field(first.columns[slot].field, slot), self.translate.message(text))
            for slot, text in first.origins.items()
        ]
        yield TableBlock("", [TableColumn(self.say("Input"), 1), TableColumn(self.say("Read from"), 1)], rows)
        notes = [self.translate.message(note) for note in first.notes]
        for row in sorted(first.remarks)[:REMARKS_SHOWN]:
            notes.append(
                f"{self.name(first, row)}: {' '.join(map(self.translate.message, first.remarks[row]))}"
            )
        if (rest := len(first.remarks) - REMARKS_SHOWN) > 0:
            notes.append(
                self.say("More rows with a note on how they were read: {count}.", count=self.count(rest))
            )
        if notes:
            yield from (Title(2, self.say("Notes on the table")), Bullets(notes))
