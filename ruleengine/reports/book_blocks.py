"""One entry of a rule book as the blocks of a document: its formulas as written, its table and its users."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ruleengine.language.operations import Refuse
from ruleengine.reports.book_entries import BookEntry, Link
from ruleengine.reports.document.model import (
    Block,
    Content,
    Inline,
    Paragraph,
    TableBlock,
    TableColumn,
    TextRun,
    Title,
    separated,
    table_row,
)
from ruleengine.reports.translation.translator import Translator
from ruleengine.reports.wording import Wording

COLUMNS_IN_A_TABLE = 6  # More would not fit a page, so a wider table is cut into several.

TextLine = list[Inline]


def code(links: Iterable[Link]) -> TextLine:
    return [TextRun(link.text, "code", link=link.anchor) for link in links]


def one_below_another(lines: Iterable[TextLine]) -> TextLine:
    return [part for line in lines if line for part in ("\n", *line)][1:]


class EntryWriter(Wording):
    def __init__(self, translator: Translator, dimensions: Mapping[str, str]) -> None:
        super().__init__(translator)
        self.dimensions = dimensions  # their titles

    def entry(self, entry: BookEntry, own: Sequence[TextLine] | None = None) -> Iterator[Block]:
        """`own` takes the place of the formulas."""
        definition, translate = entry.definition, self.translate
        over = "; ".join(translate(self.dimensions[name]) for name in definition.dimensions)
        facts = [translate.unit(definition.unit), over and self.say("for each: {dimension}", dimension=over)]
        # The title of a limit is a whole sentence, which would make a poor heading.
        is_limit = definition.role == "check"
        if not is_limit:
            yield Title(3, translate(definition.title), entry.anchor, is_numbered=False)
        about: TextLine = [
            TextRun(definition.name, "code", "muted"),
            TextRun("".join(f" · {fact}" for fact in (definition.symbol, *facts) if fact), tone="muted"),
            self.clause(definition.clause),
        ]
        lines: list[TextLine] = [[TextRun(translate(definition.title), "bold")]] if is_limit else []
        lines += [about, *(self.formulas(entry) if own is None else own)]
        for name, part in entry.parts.items():
            unit = f" ({translate.unit(part.definition.unit)})" if part.definition.unit else ""
            body = one_below_another(self.formulas(part)) or [translate(part.definition.title)]
            clause = self.clause(
                part.definition.clause if part.definition.role in ("default", "field") else ""
            )
            lines.append([TextRun(f"{translate.message(name)}{unit}: ", tone="muted"), *body, clause])
        if own is None and any(definition.choices.values()):
            lines += self.choices(definition.choices)
        yield Paragraph(one_below_another(lines), anchor=entry.anchor if is_limit else "")
        yield from self.tables(entry)
        if remarks := one_below_another(self.remarks(entry)):
            yield Paragraph(remarks, is_small=True)

    def formulas(self, entry: BookEntry) -> Iterator[TextLine]:
        if entry.definition.layout:
            for name, written, manner in entry.axis_texts():
                yield [
                    TextRun(f"{self.say('By')} ", tone="muted"),
                    *code([Link(name), *written]),
                    self.translate(manner),
                ]
        readings = [rule.readings for rule in entry.rules]
        shared = readings[0] if readings and readings.count(readings[0]) == len(readings) else []
        for position, (rule, case) in enumerate(zip(entry.rules, entry.definition.cases, strict=True)):
            line: TextLine = []
            if rule.when:
                line += [TextRun(f"{self.say('if')} ", tone="muted"), *code(rule.when), "  →  "]
            elif position:
                line.append(TextRun(f"{self.say('otherwise')}  →  ", tone="muted"))
            if isinstance(case.body.op, Refuse):
                line.append(f"{self.say('not applicable')}: {self.translate(case.body.op.reason)}")
            elif line or not entry.definition.layout:
                line += code(rule.body)
            yield [*line, self.clause(rule.clause)] if line else []
            yield self.listed(self.say("Reading"), [] if shared else rule.readings)
            yield self.listed(self.say("Uses"), rule.uses)
        yield self.listed(self.say("Reading"), shared)

    def choices(self, meanings: Mapping[str, str], default: str = "") -> Iterator[TextLine]:
        for choice, meaning in meanings.items():
            mark = f" ({self.say('default')})" if choice == default else ""
            yield [
                TextRun(choice, "code"),
                TextRun(mark, "bold"),
                f": {self.translate(meaning)}" if meaning not in ("", choice) else "",
            ]

    def listed(self, opening: str, links: Sequence[Link]) -> TextLine:
        names = separated([TextRun(link.text, "code", link=link.anchor) for link in links], ", ")
        return [TextRun(f"{opening}: ", tone="muted"), *names] if links else []

    def remarks(self, entry: BookEntry) -> Iterator[TextLine]:
        definition = entry.definition
        if definition.note and definition.role != "reading":
            yield [self.translate(definition.note)]
        for each in (entry, *entry.parts.values()):
            if stand_in := each.definition.stand_in:
                yield [
                    TextRun(f"{self.say('Stand-in')}: ", "bold", "doubtful"),
                    self.translate(stand_in.reason),
                ]
        yield self.listed(self.say("In a variant, replaced by"), entry.replaced_by)
        yield self.listed(self.say("Used by"), entry.used_by)

    def tables(self, entry: BookEntry) -> Iterator[Block]:
        """Keys and cells stay as the rules write them, as in the formulas beside them."""
        if not (layout := entry.definition.layout):
            return
        keys = len(layout.keys)
        titles = [
            ", ".join(heading for heading in headings if heading != "any") or self.say("Value")
            for headings in layout.columns
        ]
        axes = ", ".join(layout.captions[axis] for axis in layout.column_axes)
        if axes:
            yield Paragraph(TextRun(self.say("Columns: {axes}", axes=axes), tone="muted"), is_small=True)
        for start in range(0, len(titles), COLUMNS_IN_A_TABLE):
            shown = range(len(titles))[start : start + COLUMNS_IN_A_TABLE]
            columns = [TableColumn(layout.captions[key].replace("_", " "), 1.5) for key in layout.keys]
            columns += [TableColumn(titles[column], 1, True) for column in shown]
            rows = []
            for number, row in enumerate(layout.rows):
                cells: list[Content] = [*row[:keys]]
                for column in shown:
                    formula = entry.cells.get((number, column))
                    cell: TextLine = code(formula) if formula else [row[keys + column]]
                    cells.append([*cell, self.clause(layout.clauses.get((number, column)))])
                rows.append(table_row(*cells))
            yield TableBlock("", columns, rows)
