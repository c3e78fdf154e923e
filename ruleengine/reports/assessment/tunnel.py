"""The chapters on the tunnel itself: its inputs, and the requirements that it meets."""

from collections import Counter
from collections.abc import Iterator, Mapping

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.messages import say
from ruleengine.language.program import DEFAULT
from ruleengine.reports.assessment.context import NO_VALUE, ReportContext
from ruleengine.reports.assessment.sketch import sketch_of
from ruleengine.reports.checklist import Item, checklist_of
from ruleengine.reports.document.model import (
    Block,
    Bullets,
    Content,
    Paragraph,
    Picture,
    TableBlock,
    TableColumn,
    TableRow,
    TextRun,
    Title,
    Tone,
    group_row,
    separated,
    table_row,
)
from ruleengine.tunnel.description import slot_name
from ruleengine.tunnel.fields import PROTECTION

INPUTS_IN_A_ROW = 3
OUTCOMES: dict[str, tuple[str, Tone]] = {
    "met": (say("met"), ""),
    "not-met": (say("not met"), "bad"),
    "unknown": (say("unknown"), "doubtful"),
    "judgement": (say("to be judged"), "muted"),
    "not-applicable": (say("does not apply"), "muted"),
}


def tunnel_chapter(report: ReportContext) -> Iterator[Block]:
    project = report.calculation.tunnel.project
    yield Title(1, report.say("The tunnel"), starts_page=True)
    yield from (
        Paragraph(" ".join(part.split())) for part in project.get("description", "").split("\n\n") if part
    )
    if sketch := sketch_of(report):
        caption = report.say(
            "The tunnel, to scale along its length. Exits are drawn at their spacing, "
            "and fans only as symbols."
        )
        yield Picture(caption, sketch)
    sources = project.get("sources", {})
    yield _inputs(report, sources if isinstance(sources, dict) else {})
    stated = report.calculation.tunnel.stated
    known = {name for slot in stated for name in (slot[0], slot_name(slot))}
    if isinstance(sources, dict):
        sources = [f"{name}: {text}" for name, text in sources.items() if name not in known]
    if sources:
        yield Paragraph(report.say("The inputs are taken from these documents."))
        yield Bullets([sources] if isinstance(sources, str) else sources)


def _inputs(report: ReportContext, sources: Mapping[str, str]) -> TableBlock:
    tunnel, fields = report.calculation.tunnel, report.program.fields
    used = {node.entry.field.key for node in report.assessment.used if node.entry}
    order = {name: position for position, name in enumerate(fields)}
    groups: dict[bool, list[tuple[int, TableRow]]] = {False: [], True: []}
    for slot, entry in sorted(tunnel.stated.items()):
        if slot[0] in fields:  # The others are meant for other methods.
            title = report.translate(entry.field.title)
            title += f" ({report.translate('Tube')} {slot[1]})" if slot[1] else ""
            source = sources.get(slot_name(slot)) or sources.get(slot[0]) or report.say("tunnel file")
            is_used = report.figure(entry.field.key in used) if report.assessment.results else NO_VALUE
            row = table_row(title, report.field_value(entry.field, entry.value), source, is_used)
            groups[entry.field.role == PROTECTION].append((order[slot[0]], row))
    for node in report.assessment.used:
        name = node.key.name.removeprefix(DEFAULT)
        if node.definition.role == "default" and not node.key.variant and (name, 0) not in tunnel.entries:
            source = report.say("overridden") if node.override else report.say("default")
            row = table_row(
                report.translate(fields[name].title), report.quantity(node), source, report.figure(True)
            )
            groups[fields[name].role == PROTECTION].append((order[name], row))
    rows = []
    for title, own in zip((report.say("Situation"), report.say("Protection")), groups.values(), strict=True):
        rows += [group_row(title), *(row for _, row in sorted(own, key=lambda pair: pair[0]))] if own else []
    columns = [
        TableColumn(report.say("Input"), 5),
        TableColumn(report.say("Value"), 2.6, True),
        TableColumn(report.say("Source"), 2.8),
        TableColumn(report.say("Used"), 1.2),
    ]
    return TableBlock(report.say("The inputs, and whether the result uses them"), columns, rows)


def requirements_chapters(report: ReportContext) -> Iterator[Block]:
    if report.checklist:
        yield from _checklist(report, report.assessment, report.checklist)
    if report.minimum and (items := checklist_of(report.minimum)):
        yield from _checklist(report, report.minimum, items)
    elif not report.checklist:
        yield Title(1, report.say("Minimum requirements"))
        yield Paragraph(
            report.say(
                "This report does not check the minimum requirements. They must be checked separately."
            )
        )
        yield Bullets(report.notes(report.minimum.reasons if report.minimum else ()))


def _checklist(report: ReportContext, of: Assessment, items: list[Item]) -> Iterator[Block]:
    heading, translate = of.program.heading, report.translate
    yield Title(1, translate(heading.checklist))
    if of is not report.assessment:
        yield Paragraph(
            report.say(
                "The clauses in this chapter are those of: {source}.", source=translate(heading.source)
            )
        )
        # The summary gives only the doubts of the risk method, and the checklist has its own.
        if doubts := [note for note in of.reasons if note.code != "stand-in"]:
            yield Bullets(report.notes(doubts))
    counts = Counter(item.outcome for item in items)
    tally = ", ".join(
        f"{translate(word)}: {counts[name]}" for name, (word, _) in OUTCOMES.items() if counts[name]
    )
    sentences = [
        translate(heading.checklist_note),
        report.say("Items in all: {count} ({tally}).", count=len(items), tally=tally),
    ]
    if counts["not-applicable"]:
        sentences.append(report.say("The table leaves out those that do not apply."))
    yield Paragraph(" ".join(sentences).strip())
    rows, group = [], ""
    for item in (item for item in items if item.outcome != "not-applicable"):
        if item.group != group and (group := item.group):
            rows.append(group_row(translate(group)))
        word, tone = OUTCOMES[item.outcome]
        link = report.linked(item.node, translate(word))
        finding = TextRun(
            link.text, "bold" if tone in ("bad", "doubtful") else "", tone, link.link, link.hint
        )
        title: Content = [translate(item.title), report.clause(item.clause)]
        rows.append(table_row(title, _evidence(report, of, item), finding))
    columns = [
        TableColumn(report.say("Parameter"), 5),
        TableColumn(report.say("This tunnel"), 4.6),
        TableColumn(report.say("Finding"), 1.9),
    ]
    yield TableBlock(translate(heading.checklist), columns, rows)


def _evidence(report: ReportContext, of: Assessment, item: Item) -> Content:
    """The inputs that decided an item, or else what is still needed to decide it."""
    if item.node.override or item.outcome in ("unknown", "judgement"):
        return report.translate(item.detail)
    decisive = [
        of.calculation.nodes[key] for key in item.node.uses if key.name == f"{item.node.key.name}.met"
    ]
    by_title: dict[str, dict[str, None]] = {}
    for node in _nearest_inputs(of, decisive):
        field = node.entry.field if node.entry else of.program.fields[node.key.name.removeprefix(DEFAULT)]
        text = (
            report.field_value(field, node.entry.value) if node.entry else report.quantity_text(node, of=of)
        )
        by_title.setdefault(field.title, {})[text] = None
    shown = [f"{report.translate(title)}: {'; '.join(texts)}" for title, texts in by_title.items()]
    return separated(shown[:INPUTS_IN_A_ROW], "\n") or NO_VALUE


def _nearest_inputs(of: Assessment, nodes: list[Node]) -> Iterator[Node]:
    seen = set()
    while nodes:
        nodes = [of.calculation.nodes[key] for node in nodes for key in node.uses if key not in seen]
        seen |= {node.key for node in nodes}
        inputs = [node for node in nodes if node.entry or node.definition.role == "default"]
        # The number of tubes only says how often a condition was tested.
        if inputs := [node for node in inputs if node.key.name.removeprefix(DEFAULT) != "tubes"]:
            yield from inputs
            return
