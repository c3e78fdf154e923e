"""A method's rule book as a document."""

from collections.abc import Iterable, Iterator

from ruleengine.common.messages import say
from ruleengine.language.program import Branch, Program, Tree
from ruleengine.reports.book_blocks import EntryWriter, TextLine, one_below_another
from ruleengine.reports.book_entries import BookEntry
from ruleengine.reports.document.model import (
    Block,
    Contents,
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
from ruleengine.reports.outline import range_text
from ruleengine.reports.rule_book import LEADS, rule_book_of
from ruleengine.reports.translation.translator import Translator
from ruleengine.reports.wording import capitalised

_EFFECTS = {
    "error": say("The tunnel is refused"),
    "not-applicable": say("The method does not apply"),
    "provisional": say("The result is provisional"),
    "note": say("The result carries this note"),
}


def rule_book_document(program: Program, translate: Translator) -> Document:
    writer, heading = _BookWriter(program, translate), program.heading
    facts = [
        (translate.say("Country"), translate(heading.country_name)),
        (translate.say("Source"), translate(heading.source)),
        (translate.say("Edition"), writer.edition(heading.edition)),
        (translate.say("In force from"), translate.date(heading.in_force_from or "")),
    ]
    cover = writer.cover(translate.say("Rule book"), translate(heading.title), "", facts, [program.digest])
    record = {"method": {"id": heading.id, "edition": heading.edition, "digest": program.digest}}
    return writer.document(cover, writer.blocks(), record)


class _BookWriter(EntryWriter):
    def __init__(self, program: Program, translator: Translator) -> None:
        super().__init__(translator, {name: each.title for name, each in program.dimensions.items()})
        self.program, self.book = program, rule_book_of(program)
        self.entries: dict[str, BookEntry] = self.book["entries"]

    def blocks(self) -> Iterator[Block]:
        heading, translate = self.program.heading, self.translate
        source = self.say("Clauses refer to: {source}.", source=translate(heading.source))
        yield Paragraph(f"{translate(heading.description)} {source}".strip())
        yield Paragraph(translate(LEADS["book"]), is_small=True)
        yield from self.chapter("results", self.say("Results"), [self.results()])
        yield Contents(self.say("Contents"))
        yield from self.chapter("clauses", self.say("Clause by clause"), self.clauses())
        yield from self.chapter("trees", self.say("Event trees"), self.trees())
        yield from self.chapter("variants", self.say("Variants"), self.variants())
        yield from self.chapter("readings", self.say("Readings of the source"), self.readings())
        yield from self.chapter("stand-ins", self.say("Stand-ins"), self.stand_ins())
        yield from self.chapter("limits", self.say("Limits"), self.limits())
        checklist = translate(heading.checklist) or self.say("Requirements")
        yield from self.chapter("requirements", checklist, self.requirements())
        yield from self.chapter("fields", self.say("Inputs"), self.fields())
        yield from self.chapter("dimensions", self.say("Dimensions"), self.members())

    def chapter(self, anchor: str, title: str, blocks: Iterable[Block]) -> Iterator[Block]:
        """It has no number, which could be taken for a clause's."""
        if content := list(blocks):
            yield Title(1, title, anchor, is_numbered=False)
            yield from [Paragraph(self.translate(LEADS[anchor]), is_small=True)] if anchor in LEADS else ()
            yield from content

    def titled(self, name: str) -> TextRun:
        link = self.book["named"](name)
        return TextRun(self.translate(link.title), link=link.anchor)

    def results(self) -> TableBlock:
        heading, rows = self.program.heading, []
        for name in heading.results:
            definition, title = self.program.definitions[name], [[self.titled(name)]]
            if name in heading.only_when:
                title.append(
                    [TextRun(f"{self.say('Only if')}: ", tone="muted"), self.titled(heading.only_when[name])]
                )
            unit, clause = self.translate.unit(definition.unit), self.translate.clause(definition.clause)
            rows.append(table_row(one_below_another([*line] for line in title), unit, clause))
        titles = {self.say("Result"): 5, self.say("Unit"): 2.5, self.say("Clause"): 2}
        return TableBlock("", [TableColumn(*each) for each in titles.items()], rows)

    def clauses(self) -> Iterator[Block]:
        for number, (clause, entries) in enumerate(self.book["clauses"], 1):
            title = capitalised(self.translate.headed_clause(clause)) or self.say("General")
            yield Title(2, title, f"c-{number}", is_numbered=False)
            yield from (block for entry in entries for block in self.entry(entry))

    def trees(self) -> Iterator[Block]:
        for _, tree, outline in self.book["trees"]:
            yield Title(2, f"{self.translate(tree.title)}{self.clause(tree.clause).text}", is_numbered=False)
            columns = [TableColumn(self.say("Branch"), 2), TableColumn(self.say("Calculation"), 3)]
            yield TableBlock("", columns, [self.branch(tree, branch, fork) for _, branch, fork in outline])

    def branch(self, tree: Tree, branch: Branch, fork: list[str]) -> TableRow:
        entry = self.entries[branch.frequency]
        about: list[TextLine] = [
            [
                TextRun(f"{branch.label} ", "bold"),
                self.translate(branch.title),
                self.clause(entry.definition.clause),
            ],
            [TextRun(self.say("Forks into: {labels}", labels=", ".join(fork)), tone="muted")] if fork else [],
        ]
        if self.book["is_uneven"](tree, fork):
            about.append([TextRun(self.translate(LEADS["uneven"]), tone="muted")])
        is_usual = entry.definition.cases[0].body.text == "parent * probability"
        parts = {
            self.say("Share"): branch.probability,
            self.say("Frequency"): "" if is_usual and not entry.rules[0].readings else branch.frequency,
            f"{self.say('Damage')} {branch.scenario}": branch.damage if branch.scenario else "",
        }
        working: list[TextLine] = [
            [
                TextRun(f"{title}: ", tone="muted"),
                *one_below_another(self.formulas(self.entries[name])),
                self.clause(self.entries[name].definition.clause if name == branch.damage else ""),
            ]
            for title, name in parts.items()
            if name
        ]
        damage = self.entries[branch.damage].anchor if branch.scenario else ""
        return table_row(
            one_below_another(about), TableCell(one_below_another(working), damage), anchor=entry.anchor
        )

    def variants(self) -> Iterator[Block]:
        for name, variant, settings in self.book["variants"]:
            yield Title(
                3, f"{self.translate(variant.title)}{self.clause(variant.clause).text}", is_numbered=False
            )
            lines: list[TextLine] = [
                [TextRun(name, "code", "muted")],
                self.listed(self.say("Used by"), self.book["callers"](name)),
                self.listed(
                    self.say("Without"), [self.book["named"](field) for field in sorted(variant.unsets)]
                ),
            ]
            yield Paragraph(one_below_another(lines), is_small=True)
            for entry in settings:
                replaced = self.listed(
                    self.say("In place of"), [self.book["named"](entry.definition.shown_as)]
                )
                yield from self.entry(entry, [*self.formulas(entry), replaced])

    def readings(self) -> Iterator[Block]:
        for entry in self.book["readings"]:
            reading = self.program.readings[entry.definition.name]
            choices = self.choices(reading.choices, reading.default)
            yield from self.entry(entry, [[self.translate(reading.reason)], *choices])

    def stand_ins(self) -> Iterator[Block]:
        for definition in (entry.definition for entry in self.book["stand_ins"]):
            stand_in = definition.stand_in
            texts = map(
                self.translate, (stand_in.reason, range_text(stand_in, definition.unit), stand_in.supply)
            )
            title = self.titled(definition.name)
            heading = TextRun(title.text, "bold", link=title.link)
            yield Paragraph([heading, self.clause(definition.clause), f"\n{' '.join(texts).strip()}"])

    def limits(self) -> Iterator[Block]:
        for effect, title in _EFFECTS.items():
            own = [
                each
                for each in self.book["checks"]
                if self.program.checks[each.definition.name].effect == effect
            ]
            yield from [Title(2, self.translate(title), is_numbered=False)] if own else ()
            for entry in own:
                check, lines = self.program.checks[entry.definition.name], list(self.formulas(entry))
                if check.about:
                    lines.append(
                        self.listed(self.say("Only if the result uses"), [self.book["named"](check.about)])
                    )
                if check.optional:
                    lines.append([TextRun(self.translate(LEADS["optional"]), tone="muted")])
                yield from self.entry(entry, lines)

    def requirements(self) -> Iterator[Block]:
        group = ""
        for entry in self.book["requirements"]:
            requirement = self.program.requirements[entry.definition.name]
            if requirement.group != group and (group := requirement.group):
                yield Title(2, self.translate(group), is_numbered=False)
            lines = [self.listed(self.say("Reading"), entry.rules[0].readings)]
            if requirement.judgement:
                opening = TextRun(f"{capitalised(self.say('to be judged'))}: ", tone="muted")
                lines.append([opening, self.translate(requirement.judgement)])
            yield from self.entry(entry, lines)

    def fields(self) -> Iterator[Block]:
        for entry in self.book["fields"]:
            field = self.program.fields[entry.definition.name]
            rivals = [self.book["named"](field.instead_of)] if field.instead_of else []
            lines: list[TextLine] = [
                [self.translate(field.description)] if field.description else [],
                [TextRun(", ".join(field.choices), "code")] if field.choices else [],
                self.listed(self.say("In place of"), rivals),
            ]
            yield from self.entry(entry, lines)

    def members(self) -> Iterator[Block]:
        for name, dimension in self.book["dimensions"].items():
            heading: TextLine = [
                TextRun(self.translate(dimension.title), "bold"),
                " ",
                TextRun(name, "code", "muted"),
            ]
            count = [] if dimension.members else self.book["counting"](dimension)
            lines = [heading, *self.choices(dimension.members), self.listed(self.say("Counted by"), count)]
            yield Paragraph(one_below_another(lines))
