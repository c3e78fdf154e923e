"""A comparison as a document: every verdict first, and then why they differ."""

from collections.abc import Iterator, Sequence

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.messages import Message, joined, named, rule_text, say
from ruleengine.common.numbers import rounded
from ruleengine.reports.assessment.context import NO_VALUE, STATUS_WORDS, VERDICT_TONES
from ruleengine.reports.assessment.tunnel import OUTCOMES
from ruleengine.reports.bar_picture import LabelledBar, bar_picture
from ruleengine.reports.checklist import checklist_of
from ruleengine.reports.checklist_comparison import NO_DIFFERENCE, common_failures
from ruleengine.reports.comparison import NEVER_RANKED, difference_sentence, net_effect, signed
from ruleengine.reports.comparison_record import comparison_record
from ruleengine.reports.document.model import (
    Block,
    Bullets,
    Content,
    Document,
    Inline,
    Paragraph,
    TableBlock,
    TableCell,
    TableColumn,
    TextRun,
    Title,
    Tone,
    VerdictBox,
    table_row,
)
from ruleengine.reports.findings import notes_on_headline
from ruleengine.reports.input_comparison import credited_fields, verdict_reasons
from ruleengine.reports.record import library_versions
from ruleengine.reports.requirement_grid import (
    ABSENT,
    GridRow,
    checklists_among,
    is_checklist,
    requirement_grid,
)
from ruleengine.reports.summary import STATUS_MEANINGS, caveat_words, headline_of
from ruleengine.reports.translation.translator import Translator
from ruleengine.reports.wording import Wording, capitalised
from ruleengine.studies.comparison import Comparison, Difference, Factor, address_of, net_causes, verdict_of

_GRID_OUTCOMES: dict[str, tuple[str, Tone]] = {
    **{name: OUTCOMES[name] for name in ("not-met", "unknown", "judgement", "met", "not-applicable")},
    ABSENT: (say("not in the list"), "muted"),
}


def comparison_document(comparison: Comparison, translate: Translator) -> Document:
    writer, tunnel = _ComparisonWriter(comparison, translate), comparison.assessments[0].calculation.tunnel
    cover = writer.cover(
        translate.say("Comparison of methods"),
        tunnel.name or translate.say("Unnamed tunnel"),
        facts=[
            (translate.say("Client"), tunnel.project.get("client", "")),
            (translate.say("Revision"), tunnel.project.get("revision", "")),
            (translate.say("Date"), translate.date(tunnel.project.get("date", ""))),
            (translate.say("Prepared by"), tunnel.project.get("author", "")),
        ],
    )
    record = comparison_record(comparison, language=translate.language)
    record["report"] = {"language": translate.language, "libraries": library_versions()}
    return writer.document(cover, writer.blocks(), record, tunnel.project.get("author", ""))


def _tone(assessment: Assessment) -> Tone:
    tone = VERDICT_TONES.get(str(verdict_of(assessment)), "")
    is_doubtful = assessment.status != "assessed" or assessment.caveats
    return "doubtful" if tone == "good" and is_doubtful else tone


class _ComparisonWriter(Wording):
    def __init__(self, comparison: Comparison, translator: Translator) -> None:
        super().__init__(translator)
        self.comparison = comparison
        self.risks = [each for each in comparison.assessments if not is_checklist(each)]
        self.checklists = checklists_among(comparison.assessments)

    def blocks(self) -> Iterator[Block]:
        if self.risks:
            yield Title(1, self.say("Risk methods"), "risk-methods")
            yield self.overview(self.risks)
            yield Paragraph(self.translate(NEVER_RANKED), is_small=True)
            yield from self.picture()
            yield from self.why()
            yield Title(2, self.say("Each verdict in full"))
            yield from map(self.verdict_box, self.risks)
            yield from self.credits()
            for difference in self.comparison.differences:
                yield from self.difference(difference)
        if self.checklists:
            yield Title(1, self.say("Minimum requirements"), "minimum-requirements")
            yield self.overview(self.checklists)
            yield from self.grid()
            yield Title(2, self.say("Each verdict in full"))
            yield from map(self.verdict_box, self.checklists)

    def label(self, assessment: Assessment) -> Message:
        """The country, with as much more as is needed to tell its methods apart."""
        heading = assessment.program.heading
        peers = self.checklists if is_checklist(assessment) else self.risks
        ids = [each.program.heading.id for each in peers if each.program.heading.country == heading.country]
        parts = [
            rule_text(heading.country_name),
            rule_text(heading.title) if len(set(ids)) > 1 else "",
            self.edition(heading.edition) if ids.count(heading.id) > 1 else "",
        ]
        return joined(parts)

    def name(self, assessment: Assessment) -> str:
        return self.translate(self.label(assessment))

    def in_a_sentence(self, assessment: Assessment) -> Message:
        method = say("the method of {country}", country=self.label(assessment))
        return method.in_terminal(address_of(assessment))

    def status(self, assessment: Assessment) -> str:
        return self.translate(STATUS_WORDS[assessment.status])

    def verdict(self, assessment: Assessment) -> str:
        """With all that keeps it from being final, since a reader may see nothing else."""
        if not assessment.results:
            return self.status(assessment)
        doubts = [self.status(assessment)] * (assessment.status != "assessed")
        if assessment.caveats:
            doubts += map(self.translate, caveat_words(assessment) or [say("with reservations")])
        word = (
            self.figure(verdict_of(assessment)) if verdict_of(assessment) else self.say("there is no verdict")
        )
        return f"{word} ({'; '.join(doubts)})" if doubts else word

    def figures(self, assessment: Assessment, roles: Sequence[str]) -> list[str]:
        if is_checklist(assessment):
            outcomes = [item.outcome for item in checklist_of(assessment)]
            counted = (name for name in ("not-met", "unknown", "judgement") if outcomes)
            return [
                f"{capitalised(self.translate(OUTCOMES[name][0]))}: {outcomes.count(name)}"
                for name in counted
            ]
        headline, definitions = headline_of(assessment), assessment.program.definitions
        return [
            f"{self.translate(figure.title)}: {self.figure(figure.value)} "
            f"{self.translate.unit(definitions[figure.key.name].unit) * bool(figure.unit)}".strip()
            for figure in {headline[role].key: headline[role] for role in roles if role in headline}.values()
        ]

    def overview(self, assessments: Sequence[Assessment]) -> TableBlock:
        rows = [
            table_row(
                self.name(each),
                TextRun(self.verdict(each), "bold" if each.results else "", _tone(each)),
                "\n".join(self.figures(each, ("measure", "ratio"))) or NO_VALUE,
            )
            for each in assessments
        ]
        titles = {self.say("Country"): 3, self.say("Verdict"): 4, self.say("Result"): 5}
        return TableBlock("", [TableColumn(*each) for each in titles.items()], rows)

    def verdict_box(self, assessment: Assessment) -> VerdictBox:
        translate, heading = self.translate, assessment.program.heading
        verdict = headline_of(assessment).get("verdict")
        word = self.figure(verdict.value) if verdict else self.status(assessment)
        source = f"{translate(heading.title)}. {translate(heading.source)} ({self.edition(heading.edition)})"
        paragraphs: list[Content] = [TextRun(source, tone="muted")]
        if not assessment.results:
            paragraphs.append(translate(STATUS_MEANINGS[assessment.status]))
        elif verdict:
            paragraphs.append([translate(verdict.meaning), self.clause(verdict.clause)])
        else:
            paragraphs.append(self.say("The method gives this tunnel no verdict."))
        if figures := self.figures(assessment, ("measure", "reference", "ratio", "class")):
            paragraphs.append((" · " if is_checklist(assessment) else "\n").join(figures))
        return VerdictBox(
            _tone(assessment),
            TextRun(f"{self.name(assessment)}: {word}"),
            self.status(assessment) if verdict else "",
            paragraphs,
            self.beside(assessment),
        )

    def beside(self, assessment: Assessment) -> list[Content]:
        notes = [*assessment.caveats, *(note for note in assessment.reasons if note.code != "stand-in")]
        notes += [note for note in assessment.remarks if note.code in ("override", "reading")]
        items = self.notes(dict.fromkeys([*notes, *notes_on_headline(assessment)]))
        if count := len({node.key.name for node in assessment.used if node.is_stand_in}):
            items.append(
                self.say(
                    "Values that the source lacks, and for which stand-ins are used: {count}.", count=count
                )
            )
        fields = {field.key: field for field in assessment.program.fields.values()}
        if lacking := joined(named(key, fields[key].title) for key in assessment.missing):
            items.append(self.say("Needs {fields}.", fields=lacking))
        unmet = [item for item in checklist_of(assessment) if item.outcome == "not-met"]
        return items + [
            [self.say("Not met: {items}.", items=rule_text(item.title)), self.clause(item.clause)]
            for item in (unmet if is_checklist(assessment) else ())
        ]

    def picture(self) -> Iterator[Block]:
        groups = [[each for each in group if not is_checklist(each)] for group in self.comparison.alike]
        shared = {id(each) for group in groups for each in group}
        groups += [[each] for each in self.risks if id(each) not in shared]
        scales = {}
        for group in groups:
            if len(bars := [bar for each in group for bar in self.bars(each)]) > 1:
                program = group[0].program
                title = self.title_with_unit(program.definitions[program.heading.results[0]])
                scales[title if len(group) > 1 else f"{self.name(group[0])}: {title}"] = bars
        if scales:
            yield bar_picture(
                self.say("The risks beside their references. Each heading has its own scale."), scales
            )

    def bars(self, assessment: Assessment) -> Iterator[LabelledBar]:
        headline, name = headline_of(assessment), self.name(assessment)
        sides: dict[str, tuple[str, Tone]] = {
            "measure": (self.verdict(assessment), _tone(assessment)),
            "reference": (self.say("the reference tunnel"), "muted"),
        }
        for role, (label, tone) in sides.items():
            if role in headline and isinstance(value := headline[role].value, float):
                yield LabelledBar(f"{name}: {label}", value, self.figure(value), tone)

    def why(self) -> Iterator[Block]:
        if reasons := list(verdict_reasons({self.in_a_sentence(each): each for each in self.risks})):
            yield Title(2, self.say("Why the verdicts differ"))
            yield Bullets([capitalised(self.translate(reason)) for reason in reasons])

    def credits(self) -> Iterator[Block]:
        answered = [each for each in self.risks if each.results]
        rows = [
            table_row(
                self.translate(field.title),
                *(TableCell(self.figure(is_used), is_marked=is_used) for is_used in credits),
            )
            for field, credits in credited_fields(answered)
        ]
        if rows:
            yield Title(2, self.say("Which method gives credit for which input"))
            columns = [
                TableColumn(self.say("Input"), 2.5),
                *(TableColumn(self.name(each), 1) for each in answered),
            ]
            yield TableBlock("", columns, rows)

    def difference(self, difference: Difference) -> Iterator[Block]:
        base, other = map(self.name, difference[:2])
        yield Title(2, self.say("Why {other} differs from {base}", other=other, base=base))
        sentence = difference_sentence(difference, *map(self.in_a_sentence, difference[:2]))
        yield Paragraph(capitalised(self.translate(sentence)))
        if not difference.factors:
            return

        def effect(number: float) -> TextRun:
            return TextRun(self.translate.number(signed(number)), "bold")

        rows = []
        for factors in (*net_causes(difference), [difference.measure]):
            net = effect(net_effect(factors))
            rows += [table_row(*self.factor(each), "" if factors[1:] else net) for each in factors]
            rows += [table_row(TextRun(self.say("Net effect"), "bold"), "", "", net)] if factors[1:] else []
        others = (TableColumn(title, 1, True) for title in (base, other, self.say("Effect")))
        caption = self.say(
            "The factors, and their effect in {unit}", unit=self.translate.unit(difference.measure.unit)
        )
        yield TableBlock(caption, [TableColumn(self.say("Quantity"), 3), *others], rows)

    def factor(self, factor: Factor) -> Iterator[Content]:
        yield [self.translate(factor.title), TextRun(f"\n{self.translate.unit(factor.unit)}", tone="muted")]
        for value in (factor.base, factor.other):
            yield NO_VALUE if value is None else self.translate.number(rounded(value, 4))

    def grid(self) -> Iterator[Block]:
        grid = requirement_grid(self.checklists)
        if len(grid.columns) < 2:
            return
        yield Title(2, self.say("Where the countries differ for this tunnel"))
        if len(grid.columns) < len(self.checklists):
            names = "; ".join(map(self.name, grid.columns))
            yield Paragraph(self.say("Only the lists with a result are compared: {names}.", names=names))
        if common := common_failures(grid):
            yield Paragraph(self.translate(common))
        rows = [table_row(self.translate(row.topic), self.outcomes(row, grid.columns)) for row in grid.rows]
        columns = [TableColumn(self.say("Requirement"), 2), TableColumn(self.say("Finding"), 3)]
        yield TableBlock("", columns, rows) if rows else Paragraph(self.translate(NO_DIFFERENCE))

    def outcomes(self, row: GridRow, columns: Sequence[Assessment]) -> list[Inline]:
        """The countries by their outcome, since a column for each would not fit a narrow screen."""
        parts: list[Inline] = []
        for outcome, (word, tone) in _GRID_OUTCOMES.items():
            pairs = zip(columns, row.cells, strict=True)
            if names := [self.name(each) for each, cell in pairs if cell.outcome == outcome]:
                opening = TextRun(f"{capitalised(self.translate(word))}: ", "bold", tone)
                parts += ["\n", opening, ("; " if "," in "".join(names) else ", ").join(names)]
        return parts[1:]
