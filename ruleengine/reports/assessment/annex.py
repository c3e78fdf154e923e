"""The annex: every value with its formula, its numbers and its clause."""

from collections.abc import Iterator

from ruleengine.common.numbers import rounded
from ruleengine.language.program import Key
from ruleengine.reports.assessment.context import NO_VALUE, ReportContext
from ruleengine.reports.assessment.exhibits import exhibit_diagrams, exhibit_tables
from ruleengine.reports.assessment.method import standing_in_full
from ruleengine.reports.assessment.order import chapters_of
from ruleengine.reports.assessment.results import LONGEST_EXHIBIT
from ruleengine.reports.assessment.risk_charts import tree_chart
from ruleengine.reports.assessment.working import inputs_behind, source_tables, worked_step
from ruleengine.reports.charts import in_language
from ruleengine.reports.document.model import (
    Block,
    Contents,
    Inline,
    Paragraph,
    Picture,
    TableBlock,
    TableCell,
    TableColumn,
    TextRun,
    Title,
    separated,
    table_row,
)
from ruleengine.reports.fires import fires_shown
from ruleengine.reports.lines import Line
from ruleengine.reports.substitution import DIGITS

LISTED_ACROSS = 3
MOST_ENDS_DRAWN = 56  # More would not fit on a page.


def annex_blocks(report: ReportContext) -> Iterator[Block]:
    yield Contents(report.say("Contents"))
    yield Title(1, report.say("Inputs"), starts_page=True)
    order = {name: position for position, name in enumerate(report.program.fields)}
    inputs = [line for line in report.lines.values() if line.node.entry]
    inputs.sort(key=lambda line: (order[line.node.key.name.partition(".")[0]], line.node.key.members))
    rows = [
        table_row(
            report.translate(line.title),
            TextRun(line.id, "code"),
            report.quantity_text(line.node, 10),
            anchor=line.anchor,
        )
        for line in inputs
    ]
    columns = [
        TableColumn(report.say("Input"), 5),
        TableColumn(report.say("Name"), 3.5),
        TableColumn(report.say("Value"), 2.5, True),
    ]
    yield TableBlock(report.say("The inputs that the calculation uses"), columns, rows)
    yield from standing_in_full(report)
    yield from _trees(report)
    yield from _exhibits(report)
    yield from _fires(report)
    yield from _calculation(report, inputs)


def _trees(report: ReportContext) -> Iterator[Block]:
    translate = report.translate

    def number(line: Line | None) -> Inline:
        if not (line and isinstance(line.node.value, float)):
            return NO_VALUE if line else ""
        return report.linked(line.node, translate.number(rounded(line.node.value, 4)))

    for drawn in report.trees:
        title = ", ".join(filter(None, (report.say("Event tree"), translate(drawn.place))))
        yield Title(1, title, starts_page=True)
        parents = {fork.branch.parent for fork in drawn.forks}
        if sum(fork.branch.label not in parents for fork in drawn.forks) <= MOST_ENDS_DRAWN:
            yield Picture(title, tree_chart(report, drawn, has_titles=False))
        rows = [
            table_row(
                ["· " * fork.depth, TextRun(fork.branch.label, "bold"), f" {translate(fork.branch.title)}"],
                *map(number, (fork.probability, fork.frequency)),
                fork.branch.scenario,
                *map(number, (fork.damage, fork.risk)),
            )
            for fork in drawn.forks
        ]
        titles = (
            report.say("Share"),
            report.say("Frequency"),
            report.say("Scenario"),
            report.say("Damage"),
            report.say("Risk"),
        )
        columns = [
            TableColumn(report.say("Branch"), 3.2),
            *(TableColumn(each, 1.15, True) for each in titles),
        ]
        yield TableBlock(
            f"{translate(drawn.total.title)}: {report.quantity_text(drawn.total.node)}", columns, rows
        )


def _exhibits(report: ReportContext) -> Iterator[Block]:
    blocks: list[Block] = [table for *_, table in exhibit_tables(report) if len(table.rows) > LONGEST_EXHIBIT]
    if blocks := [*blocks, *exhibit_diagrams(report)]:
        yield from (Title(1, report.say("Further tables and diagrams")), *blocks)


def _fires(report: ReportContext) -> Iterator[Block]:
    translate = report.translate
    for position, fire in enumerate(fires_shown(report.calculation, report.lines)):
        if not position:
            yield Title(1, report.say("Simulated fires"), starts_page=True)
            yield Paragraph(translate(fire.line.node.definition.note))
        title, value = translate(fire.line.title), report.quantity_text(fire.line.node, 3)
        yield Paragraph(
            report.say(
                "The worst of {count} runs. {title}: {value}", count=fire.among, title=title, value=value
            )
        )
        rows = [
            table_row(
                translate(each.title),
                *(translate.quantity(rounded(number, 3), each.unit) for number in (each.mixed, each.layered)),
            )
            for each in fire.compared()
        ]
        columns = [TableColumn(each, 1, True) for each in (report.say("Mixed"), report.say("Two layers"))]
        yield TableBlock(
            report.say("The same fire under each smoke model"), [TableColumn("", 3), *columns], rows
        )
        caption = report.say(
            "The tube from the side, under the two-layer model. The triangle is the fire, and the dashed "
            "line is head height."
        )
        yield Picture(caption, in_language(fire.layers(), translate))
        if fire.chart:
            yield Picture(
                report.say("The smoke, the escape paths and the air"), in_language(fire.chart(), translate)
            )


def _calculation(report: ReportContext, inputs: list[Line]) -> Iterator[Block]:
    behind = inputs_behind(report)
    groups: dict[frozenset[Key], str] = {}

    def group_of(line: Line) -> str:
        own = behind[line.node.key]
        return groups.setdefault(own, f"inputs-{len(groups) + 1}") if own else ""

    for position, chapter in enumerate(chapters_of(report.program, report.lines)):
        yield Title(1, f"{report.say('Calculation')}: {report.translate(chapter.title)}", starts_page=True)
        yield Paragraph(
            report.say("Only the values that can differ from the tunnel's own stand here.")
            if position
            else report.say(
                "Each value is given as a formula, then with its numbers, and then as a result. Each number "
                "links to the step that gives it. Numbers carry their units, which are converted as needed."
            )
        )
        for part, passages in chapter.parts.items():
            yield Title(2, report.translate(part))
            for line, likewise in passages:
                yield worked_step(report, line, group_of(line))
                yield from [_likewise(report, line, likewise)] if likewise else ()
    if tables := list(source_tables(report)):
        yield Title(1, report.say("Tables"), starts_page=True)
        yield Paragraph(report.say("The cells that the calculation uses are marked."))
        yield from tables
    yield Title(1, report.say("The inputs behind each value"))
    yield Paragraph(
        report.say("Each step links to one of these lists, which names every input that it rests on.")
    )
    for number, (keys, anchor) in enumerate(groups.items(), 1):
        links = [TextRun(line.id, link=line.anchor) for line in inputs if line.node.key in keys]
        yield Paragraph([TextRun(f"{number}: ", "bold"), *separated(links, ", ")], True, anchor)


def _likewise(report: ReportContext, first: Line, lines: list[Line]) -> TableBlock:
    """Each links to the member that is worked out in full."""
    cells = [
        TableCell(
            [
                TextRun(", ".join(map(str, line.node.key.members)), tone="muted", link=first.anchor),
                ": ",
                TextRun(report.quantity_text(line.node, DIGITS), "bold"),
            ],
            line.anchor,
        )
        for line in lines
    ]
    cells += [TableCell("") for _ in range(-len(cells) % LISTED_ACROSS)]
    rows = [table_row(*cells[start : start + LISTED_ACROSS]) for start in range(0, len(cells), LISTED_ACROSS)]
    titles = [report.say("By the same formula"), *[""] * (LISTED_ACROSS - 1)]
    return TableBlock("", [TableColumn(title, 1) for title in titles], rows)
