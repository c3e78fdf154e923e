"""One line of the calculation as a worked step, and the tables of the source with their cells marked."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ruleengine.backends.trace.gaps import Gap
from ruleengine.common.messages import say
from ruleengine.common.numbers import is_close, rounded
from ruleengine.graph.tables import AxisVisit
from ruleengine.language.operations import Cell, Constant
from ruleengine.language.program import Definition, Key, clause_order
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.assessment.typesetting import (
    PRODUCT,
    NotAFormula,
    Typeset,
    Typesetter,
    in_pieces,
    row,
    sign,
    symbol_of,
)
from ruleengine.reports.document.model import (
    Block,
    Content,
    Inline,
    MathNode,
    Paragraph,
    TableBlock,
    TableCell,
    TableColumn,
    TextRun,
    WorkedStep,
    separated,
    table_row,
)
from ruleengine.reports.lines import Line
from ruleengine.reports.substitution import DIGITS

COLUMNS_ON_A_PAGE = 8
LONGEST_INDEX = 2  # members; the heading of a step names them all
STANDINGS = {
    "supplied": say("rests on a value of the user's"),
    "reading": say("rests on a reading"),
    "stand-in": say("rests on a stand-in"),
}


def worked_step(report: ReportContext, line: Line, inputs_anchor: str) -> WorkedStep:
    node, translate = line.node, report.translate
    heading: list[Inline] = [TextRun(translate(line.title), "bold"), " ", TextRun(line.id, "code")]
    remarks = [f"[{translate.headed_clause(line.clause)}]"] if line.clause else []
    remarks += [translate(STANDINGS[line.standing])] if line.standing in STANDINGS else []
    heading.append(
        TextRun(" " + " ".join(remarks), tone="doubtful" if line.standing == "stand-in" else "muted")
    )
    heading += [" · ", TextRun(report.say("its inputs"), link=inputs_anchor)] if inputs_anchor else []
    symbols, numbers = (
        Typesetter(report, node, with_numbers=False),
        Typesetter(report, node, with_numbers=True),
    )
    sides, details = _sides(report, line, symbols, numbers), list(_details(report, line, symbols))
    result = numbers.number(report.quantity_text(node, DIGITS)).node
    index = [
        *map(str, node.key.members),
        *([node.key.variant] if node.key.variant and not node.definition.variant else []),
    ]
    chain = [symbol_of(node.definition, index if len(index) <= LONGEST_INDEX else [])]
    for side in sides:
        # A condition is bracketed, so that its own signs are not read as part of the chain.
        chain += [side.within(PRODUCT - 1) if node.definition.kind != "number" else side.node]
    texts = [*map(_appearance, (*chain, result))]
    kept = [
        part for position, part in enumerate(chain) if position == 0 or texts[position] != texts[position - 1]
    ]
    if len(kept) == 1 or texts[-1] != texts[-2]:
        kept.append(result)
    equation = list(in_pieces(row(*[part for side in kept for part in (sign("="), side)][1:])))
    shown = {leaf.link for part in equation for leaf in part.leaves()}
    others = [report.lines[key] for key in dict.fromkeys(node.uses) if report.lines[key].anchor not in shown]
    if others:
        details.append(
            [report.say("Also uses:") + " ", *separated([_use(report, used) for used in others], "; ")]
        )
    return WorkedStep(line.anchor, heading, equation, details)


def _appearance(node: MathNode) -> str:
    inner = " ".join(map(_appearance, node.children))
    return inner if node.kind == "row" else f"{node.kind}{node.text}({inner})" if inner else node.text


def _use(report: ReportContext, line: Line) -> TextRun:
    is_bare = line.node.definition.role == "reading" and not line.node.definition.choices
    value = line.value if line.node.definition.kind == "choice" else report.quantity_text(line.node, DIGITS)
    return TextRun(line.id if is_bare else f"{line.id} = {value}", link=line.anchor, hint=line.id)


def _sides(report: ReportContext, line: Line, symbols: Typesetter, numbers: Typesetter) -> list[Typeset]:
    node = line.node
    try:
        if line.cells:
            return [numbers.summed([*_weighted_cells(report, line, numbers)])]
        if node.case and not node.definition.layout and not isinstance(node.case.body.op, Constant):
            writers = [symbols] if isinstance(node.value, Gap) else [symbols, numbers]
            return [writer.typeset(node.case.body.op, node.place) for writer in writers]
    except NotAFormula:
        pass
    return []


def _weighted_cells(report: ReportContext, line: Line, numbers: Typesetter) -> Iterator[Typeset]:
    node = line.node
    for used, (cell, weight) in zip(
        line.cells, (pair for pair in node.notes if isinstance(pair[0], Cell)), strict=True
    ):
        if cell.content is None:
            raise NotAFormula
        value = numbers.typeset(cell.content, node.place)
        if isinstance(cell.content, Constant):
            text = _cell_text(report, used.text)
            is_bare = cell.content.kind == "number" and re.fullmatch(r"[-+\d.e]+", used.text)
            text = report.translate.quantity(used.text, node.definition.unit) if is_bare else text
            value = numbers.number(text, _cell_anchor(node.key.name, used.row, used.column))
        if len(line.cells) > 1:
            share = numbers.number(report.translate.number(rounded(weight, DIGITS)))
            value = Typeset(row(share.within(PRODUCT), sign("·"), value.within(PRODUCT)), PRODUCT)
        yield value


def _details(report: ReportContext, line: Line, symbols: Typesetter) -> Iterator[Content]:
    node, definition, translate = line.node, line.node.definition, report.translate
    if node.override:
        yield report.say("Overridden by the user: {reason}", reason=node.override.reason)
    elif node.is_supplied:
        yield report.say(
            "The user's {count} events take the place of the method's own.",
            count=len(report.calculation.tunnel.events),
        )
    elif isinstance(node.value, Gap):
        yield " ".join(translate(cause.text) for cause in node.value.causes)
    if node.case and node.case.when and definition.role != "requirement":
        try:
            condition = symbols.typeset(node.case.when.op, node.place).node
            yield [
                report.say("This case applies because:") + " ",
                *separated(list(in_pieces(condition)), " "),
            ]
        except NotAFormula:
            yield TextRun(node.case.when.text, "code")
    visits = dict.fromkeys((note, position) for note, position in node.notes if isinstance(note, AxisVisit))
    yield from {str(each): each for each in (_axis(report, *visit) for visit in visits)}.values()
    if line.cells:
        cells = [
            TextRun(
                _cell_place(report, definition, used.row, used.column),
                link=_cell_anchor(node.key.name, used.row, used.column),
            )
            for used in line.cells
        ]
        yield [report.say("Cells of the table:") + " ", *separated(cells, " | ")]
    if definition.note and not definition.layout and definition.role != "solver":
        yield TextRun(translate(definition.note), tone="muted")


def _axis(report: ReportContext, visit: AxisVisit, position: float) -> Content:
    """Where the value lies on one axis, and the weights that follow from it."""
    axis, translate = visit.axis, report.translate

    def number(value: float) -> MathNode:
        text = MathNode("number", translate.number(rounded(value, DIGITS)))
        return MathNode("fence", "()", (text,)) if value < 0 else text

    opening = f"{axis.name} = {translate.quantity(rounded(position, DIGITS), axis.unit)}"
    points = sorted(visit.level.points)
    is_outside = bool(visit.outside(position))
    if is_outside and getattr(axis, "below" if points and position < points[0] else "above") != "extend":
        return report.say("{position} lies beyond the table, so the table's end is taken.", position=opening)
    if axis.match == "nearest":
        return report.say("{position}, so the nearest entry is taken.", position=opening)
    if axis.match != "linear" or len(points) < 2 or any(is_close(position, point) for point in points):
        return opening
    low, high = next((pair for pair in pairwise(points) if position < pair[1]), points[-2:])
    parts = (row(number(end), sign("−"), number(low)) for end in (position, high))
    weight = row(
        MathNode("fraction", children=tuple(parts)), sign("="), number((position - low) / (high - low))
    )
    text = report.say(
        "{position}. The entry at {low} takes the rest of the weight, and the entry at {high} takes:",
        position=opening,
        low=translate.number(rounded(low)),
        high=translate.number(rounded(high)),
    )
    return [f"{text} ", weight]


def _cell_place(report: ReportContext, table: Definition, row_number: int, column: int) -> str:
    layout = table.layout
    assert layout
    keys = (*layout.rows[row_number][: len(layout.keys)], *layout.columns[column])
    clause = layout.clauses.get((row_number, column))
    place = "; ".join(_cell_text(report, key) for key in keys if key != "any") or "–"
    return place + report.clause(clause).text


def _cell_anchor(table: str, row_number: int, column: int) -> str:
    return f"t-{table}-{row_number}-{column}"


def _cell_text(report: ReportContext, text: str) -> str:
    text = report.translate.word(text).replace("<=", "≤").replace(">=", "≥")
    return re.sub(r"(?<=\d)\.(?=\d)", report.translate.decimal_sign, "–" if text in ("~", "any") else text)


def source_tables(report: ReportContext) -> Iterator[Block]:
    used: dict[str, set[tuple[int, int]]] = {}
    for key, line in report.lines.items():
        for cell in line.cells:
            used.setdefault(key.name, set()).add((cell.row, cell.column))
    definitions = [report.program.definitions[name] for name in used]
    for definition in sorted(definitions, key=lambda each: clause_order(each.clause)):
        yield from _source_table(report, definition, used[definition.name])
        if definition.note:
            yield Paragraph(report.translate(definition.note), is_small=True)


def _source_table(
    report: ReportContext, definition: Definition, used: set[tuple[int, int]]
) -> Iterator[Block]:
    """A table that is too wide for a page is printed in several parts."""
    layout, translate = definition.layout, report.translate
    assert layout
    caption = ", ".join(filter(None, (translate(definition.title), translate.unit(definition.unit))))
    caption += f" [{translate.headed_clause(definition.clause)}]"
    keys = len(layout.keys)
    step = max(2, COLUMNS_ON_A_PAGE - keys * 3 // 2)
    axes = "; ".join(layout.captions[axis] for axis in layout.column_axes)
    caption += ". " + report.say("Columns: {axes}", axes=axes) if axes else ""
    for start in range(0, len(layout.columns), step):
        shown = range(start, min(start + step, len(layout.columns)))
        columns = [TableColumn(layout.captions[key].replace("_", " "), 1.5) for key in layout.keys]
        columns += [
            TableColumn("\n".join(_cell_text(report, each) for each in layout.columns[n]), 1, True)
            for n in shown
        ]
        rows = []
        for number, texts in enumerate(layout.rows):
            cells = [
                TableCell(_cell_text(report, text))
                for text in (*texts[:keys], *(texts[keys + n] for n in shown))
            ]
            for cell, column in zip(cells[keys:], shown, strict=True):
                if (number, column) in used:
                    cell.anchor, cell.is_marked = _cell_anchor(definition.name, number, column), True
            rows.append(table_row(*cells))
        yield TableBlock(caption, columns, rows)


def inputs_behind(report: ReportContext) -> dict[Key, frozenset[Key]]:
    found: dict[Key, frozenset[Key]] = {}
    for key, line in report.lines.items():
        own = frozenset([key] if line.node.entry else [])
        found[key] = own.union(*(found[used] for used in line.node.uses))
    return found
