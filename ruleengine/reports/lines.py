"""Each node of a calculation as a line that a reader can check: formula, numbers, result and clause."""

import re
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from ruleengine.backends.trace.assessment import Shown, decoded, standings_of
from ruleengine.backends.trace.calculation import Calculation
from ruleengine.backends.trace.gaps import Gap
from ruleengine.backends.trace.nodes import Node
from ruleengine.backends.trace.remarks import value_text
from ruleengine.common.messages import Message, joined, rule_text, say
from ruleengine.common.numbers import brief, rounded, with_unit
from ruleengine.graph.addresses import node_id
from ruleengine.graph.resolver import Members
from ruleengine.graph.tables import AxisVisit
from ruleengine.language.operations import Cell
from ruleengine.language.program import Key, Program, TableLayout
from ruleengine.reports.record import clause_of
from ruleengine.reports.substitution import DIGITS, Span, substituted
from ruleengine.tunnel.fields import TUBE

LISTED_IN_FULL = 4
_NOT_IN_AN_ANCHOR = re.compile(r"[^\w.]+", re.ASCII)


class CellUsed(NamedTuple):
    row: int
    column: int
    place: str  # its keys and headings
    text: str
    numbers: list[Span]  # if it is a formula
    weight: float


class ConditionTried(NamedTuple):
    text: str
    numbers: str  # the same with the numbers put in
    holds: bool


@dataclass
class Line:
    calculation: Calculation
    node: Node
    id: str
    anchor: str
    title: str
    value: str
    unit: str
    clause: str | None
    standing: str
    formula: str = ""
    looked_up: list[str] = field(default_factory=list)
    cells: list[CellUsed] = field(default_factory=list)
    source: str = ""  # of what the user supplied, or why there is no value

    @property
    def quantity(self) -> str:
        return with_unit(self.value, self.unit)

    @cached_property
    def numbers(self) -> list[Span]:
        """Few of a long calculation's lines are shown in full, so this is written only when it is read."""
        if not (case := self.node.case) or self.node.definition.layout:
            return []
        numbers = substituted(self.calculation, self.node, case.body.pieces)
        return numbers if "".join(span.text for span in numbers) != case.body.text else []


def figure_text(value: Shown) -> str:
    if isinstance(value, list):
        if value and isinstance(value[0], list):
            return f"{len(value)} points"
        return f"{len(value)} clauses" if len(value) > LISTED_IN_FULL else "; ".join(value) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "undefined" if value is None else value if isinstance(value, str) else brief(value)


@lru_cache(maxsize=1024)
def plain_unit(unit: str) -> str:
    raised = re.sub(r"(?<=[a-zA-Z])[234]\b", lambda power: "²³⁴"[int(power[0]) - 2], unit)
    return raised.replace("_", " ").replace("degC", "°C")


def lines_of(calculation: Calculation, nodes: list[Node]) -> dict[Key, Line]:
    """`nodes` holds all that they use, as `Calculation.behind` gives them."""
    program, standings = calculation.program, standings_of(nodes)
    lines: dict[Key, Line] = {}
    anchors: set[str] = set()

    @cache
    def place(dimensions: tuple[str, ...], members: tuple[str | int, ...]) -> Message:
        return place_text(
            program, {over: at for over, at in zip(dimensions, members, strict=False) if over != TUBE}
        )

    for node in nodes:
        identity = node_id(program, node.key)
        anchor = "v-" + _NOT_IN_AN_ANCHOR.sub("-", identity).strip("-")
        anchor += f"-{len(lines)}" if anchor in anchors else ""
        anchors.add(anchor)
        has_unit = not isinstance(node.value, Gap) and node.value != float("inf")
        line = lines[node.key] = Line(
            calculation=calculation,
            node=node,
            id=identity,
            anchor=anchor,
            title=titled(node.definition.title, place(node.definition.dimensions, node.key.members)),
            value=value_text(program, node.definition, node.value, DIGITS),
            unit=plain_unit(node.definition.unit) if has_unit else "",
            clause=clause_of(node),
            standing=standings[node.key],
        )
        if node.definition.is_list:
            line.value, line.unit = figure_text(decoded(program, node)), ""
        _add_working(calculation, line)
    return lines


def conditions_of(calculation: Calculation, node: Node) -> list[ConditionTried]:
    """Those of the cases that were passed over, and then that of the case that was taken."""
    found = []
    for case in node.definition.cases if node.case and not node.definition.layout else ():
        if case.when and case.when.text:
            numbers = "".join(span.text for span in substituted(calculation, node, case.when.pieces))
            found.append(ConditionTried(case.when.text, numbers or case.when.text, case is node.case))
        if case is node.case:
            break
    return found


def place_text(program: Program, members: Members) -> Message:
    def title(over: str, member: str | int) -> Message:
        dimension = program.dimensions[over]
        numbered = joined([rule_text(dimension.title).in_terminal(over), str(member)], " ")
        return (
            rule_text(dimension.members[member])
            if isinstance(member, str) and dimension.members
            else numbered
        )

    return joined((title(over, member) for over, member in members.items()), "; ")


def titled(title: str, place: str) -> Message:
    return say("{title} ({place})", title=rule_text(title), place=place) if place else rule_text(title)


def _add_working(calculation: Calculation, line: Line) -> None:
    node = line.node
    definition = node.definition
    if node.entry:
        line.source = f"given in {_without_folder(str(node.entry.at))}"
    elif node.override:
        line.source = f"overridden in {_without_folder(str(node.override.at))}: {node.override.reason}"
    elif node.is_supplied:
        line.source = f"from the user's table of {len(calculation.tunnel.events)} events"
    elif definition.role == "reading":
        line.source = definition.choices.get(line.value, definition.note)
    elif isinstance(node.value, Gap):
        line.source = " ".join(cause.text for cause in node.value.causes)
    if node.case and definition.layout:
        visits = [_looked_up(note, number) for note, number in node.notes if isinstance(note, AxisVisit)]
        line.looked_up = list(dict.fromkeys(visits))
        cells = [(note, weight) for note, weight in node.notes if isinstance(note, Cell)]
        converted = definition.layout.conversions
        line.looked_up += [text for cell, _ in cells for text in converted.get((cell.row, cell.column), ())]
        line.cells = [_cell(calculation, node, definition.layout, *used) for used in cells]
    elif node.case:
        line.looked_up = [
            *(node.case.when.conversions if node.case.when else ()),
            *node.case.body.conversions,
        ]
        is_result_itself = node.case.body.text.strip("'") in (line.value, line.quantity)
        line.formula = "" if is_result_itself else node.case.body.text


def _without_folder(place: str) -> str:
    """A report is passed on, and should not carry the layout of its author's disk."""
    return re.split(r"[/\\]", place)[-1]


def _looked_up(visit: AxisVisit, position: float) -> str:
    axis, shown = visit.axis, with_unit(rounded(position, DIGITS), plain_unit(visit.axis.unit))
    return visit.outside(position) or f"{axis.name} is {shown} ({axis.match})"


def _cell(calculation: Calculation, node: Node, layout: TableLayout, cell: Cell, weight: float) -> CellUsed:
    row = layout.rows[cell.row]
    named = [
        *zip(layout.keys, row, strict=False),
        *zip(layout.column_axes, layout.columns[cell.column], strict=True),
    ]
    place = "; ".join(f"{axis} {key}" for axis, key in named if key != "any")
    place += f"; clause {cell.clause}" if cell.clause else ""
    numbers = substituted(calculation, node, layout.formulas.get((cell.row, cell.column), ()))
    has_numbers = any(span.key for span in numbers)
    return CellUsed(
        cell.row,
        cell.column,
        place,
        row[len(layout.keys) + cell.column],
        numbers if has_numbers else [],
        weight,
    )
