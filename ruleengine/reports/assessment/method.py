"""The method, and the readings and stand-ins on which its result rests."""

from collections.abc import Iterator

from ruleengine.backends.trace.alternatives import Outcome, ReadingUsed, StandInUsed
from ruleengine.common.numbers import is_close, rounded
from ruleengine.language.program import Key
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.document.model import (
    Block,
    Bullets,
    Content,
    Paragraph,
    TableBlock,
    TableColumn,
    TableRow,
    TextRun,
    Title,
    group_row,
    table_row,
)

NOTICEABLE = 0.02  # The main report shows a reading if another choice moves a figure by this share.

# The table of inputs or the summary shows what these notes say.
_SHOWN_ELSEWHERE = (
    "default",
    "field-ignored",
    "fact-unused",
    "number-interpreted",
    "encoding-guessed",
    "override",
)


def method_chapter(report: ReportContext) -> Iterator[Block]:
    heading, translate = report.program.heading, report.translate
    yield Title(1, report.say("The method"))
    source = report.say("Clauses refer to: {source}.", source=translate(heading.source))
    yield Paragraph(f"{translate(heading.description)} {source}".strip())
    if report.readings:
        yield Title(2, report.say("Readings of the source"))
        yield Paragraph(
            report.say(
                "Where the source is unclear or silent, the calculation follows one reading of it. The annex "
                "gives every reading with its reason. Readings that this result uses: {count}.",
                count=len(report.readings),
            )
        )
    if shown := [
        used for used in report.readings if any(_matters(report, each) for each in used.others.values())
    ]:
        caption = report.say("The readings that change the result by 2 % or more, each changed alone")
        yield _readings_table(report, caption, shown)
    if report.stand_ins:
        yield Title(2, report.say("Stand-ins"))
        yield Paragraph(
            report.say(
                "A stand-in takes the place of a value that the source lacks. Its plausible range is a "
                "judgement. Each stand-in is varied alone, in the tunnel and in its reference alike."
            )
        )
        yield _stand_ins_table(report, report.stand_ins)
    if remarks := [note for note in report.assessment.remarks if note.code not in _SHOWN_ELSEWHERE]:
        yield Title(2, report.say("Notes"))
        yield Bullets(report.notes(remarks))


def standing_in_full(report: ReportContext) -> Iterator[Block]:
    """For the annex."""
    translate, lines = report.translate, report.lines
    readings = [line for key, line in lines.items() if key.name in report.program.readings]
    if readings:
        yield Title(1, report.say("Readings of the source"))
    for line in readings:
        reading = report.program.readings[line.node.key.name]
        name = TextRun(line.id + (f"={line.value}" if reading.choices else ""), "code")
        heading: Content = [
            TextRun(translate(reading.title), "bold"),
            " ",
            name,
            report.clause(reading.clause),
        ]
        assert isinstance(heading, list)
        choice = (
            f" {report.say('Taken: {choice}', choice=translate(reading.choices[line.value]))}"
            if reading.choices
            else ""
        )
        yield Paragraph([*heading, f"\n{translate(reading.reason)}{choice}"], True, line.anchor)
    if switches := [used for used in report.readings if used.others]:
        yield _readings_table(report, report.say("The result under each other reading"), switches)
    if report.stand_ins or report.nudged:
        yield Title(1, report.say("Stand-ins and small changes of input"))
    for used in report.stand_ins:
        assert used.definition.stand_in
        advice = " ".join(map(translate, (used.definition.stand_in.reason, used.definition.stand_in.supply)))
        title = TextRun(translate(used.definition.title), "bold")
        yield Paragraph([title, " ", TextRun(used.definition.name, "code"), f"\n{advice}"], True)
        if rows := [
            _row(report, _point(report, used, point), outcome) for point, outcome in used.samples.items()
        ]:
            yield TableBlock("", _columns(report, report.say("Value")), rows)
    rows = [
        _row(
            report,
            f"{translate(report.program.fields[name].title)}: {translate.quantity(f'{percent:+g}', '%')}",
            outcome,
        )
        for name, outcomes in report.nudged.items()
        for percent, outcome in outcomes.items()
    ]
    if rows:
        yield TableBlock(
            report.say("The result after a small change of one input"),
            _columns(report, report.say("Input")),
            rows,
        )


def _roles(report: ReportContext) -> list[str]:
    return [role for role in ("measure", "ratio", "class", "verdict") if role in report.headline]


def _columns(report: ReportContext, first: str) -> list[TableColumn]:
    titles = {"measure": report.say("Result"), "ratio": report.say("Ratio"), "class": report.say("Class")}
    widths = {"measure": 1.5, "ratio": 1.3, "class": 1.1}
    verdict = report.say("Verdict")
    others = (TableColumn(titles.get(role, verdict), widths.get(role, 2), True) for role in _roles(report))
    return [TableColumn(first, 6), *others]


def _row(report: ReportContext, label: Content, outcome: Outcome) -> TableRow:
    return table_row(label, *report.outcome_cells(outcome, _roles(report)))


def _matters(report: ReportContext, outcome: Outcome) -> bool:
    for figure in report.headline.values():
        own, other = figure.value, outcome.values.get(figure.key.name)
        if isinstance(own, float) and isinstance(other, float):
            if abs(other - own) >= NOTICEABLE * abs(own) and not is_close(own, other):
                return True
        elif own != other:
            return True
    return False


def _readings_table(report: ReportContext, caption: str, readings: list[ReadingUsed]) -> TableBlock:
    assessment, translate = report.assessment, report.translate
    own = Outcome(assessment.status, {name: assessment.value(name) for name in assessment.results})
    rows = []
    for used in readings:
        rows.append(group_row(f"{translate(used.reading.title)} [{translate.clause(used.reading.clause)}]"))
        taken = report.say("Taken: {choice}", choice=translate(used.reading.choices[used.choice]))
        rows.append(_row(report, report.linked(report.calculation.nodes[Key(None, used.name)], taken), own))
        for choice, outcome in used.others.items():
            rows.append(
                _row(
                    report,
                    report.say("Or: {choice}", choice=translate(used.reading.choices[choice])),
                    outcome,
                )
            )
    return TableBlock(caption, _columns(report, report.say("Reading")), rows)


def _point(report: ReportContext, used: StandInUsed, point: float) -> str:
    assert used.definition.stand_in
    if used.definition.stand_in.is_factor:
        return report.say("{factor} times as large", factor=report.translate.number(rounded(point, 3)))
    return report.translate.quantity(rounded(point, 3), used.definition.unit)


def _stand_ins_table(report: ReportContext, stand_ins: list[StandInUsed]) -> TableBlock:
    rows = []
    for used in stand_ins:
        definition = used.definition
        assert definition.stand_in
        rows.append(
            group_row(f"{report.translate(definition.title)} [{report.translate.clause(definition.clause)}]")
        )
        rows.append(TableRow(table_row(report.translate(definition.stand_in.reason)).cells, is_group=True))
        ends = [*used.samples.items()]
        rows += [
            _row(report, _point(report, used, point), outcome) for point, outcome in ends[:1] + ends[1:][-1:]
        ]
    caption = report.say("The result at both ends of each stand-in's range")
    return TableBlock(caption, _columns(report, report.say("Value")), rows)
