"""The page of one number: its formula, the numbers in it, and the clause that states it."""

from typing import NamedTuple
from urllib.parse import urlencode

from markupsafe import Markup

from ruleengine.audit.carried_rules import rule_folders
from ruleengine.audit.records import address_in, read_saved
from ruleengine.audit.repetition import method_of, tunnel_of
from ruleengine.backends.trace.assessment import Assessment
from ruleengine.backends.trace.nodes import Node
from ruleengine.common.messages import say
from ruleengine.common.problems import fault
from ruleengine.graph.addresses import node_id
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.assessment.working import STANDINGS, inputs_behind, source_tables, worked_step
from ruleengine.reports.book_entries import BookEntries
from ruleengine.reports.checklist import checklist_of
from ruleengine.reports.document.html import blocks_in_html
from ruleengine.reports.lines import Line, lines_of
from ruleengine.reports.substitution import DIGITS
from ruleengine.reports.translation.translator import Translator, translator_for_all
from ruleengine.reports.usage import Usage
from ruleengine.studies.causes import inputs_beside
from ruleengine.web.tasks import TaskContext, Upload
from ruleengine.web.verdict_summary import OF_THE_TUNNEL, working_address
from ruleengine.web.visit import PageContent, Visit

WORKING_JOB = say("Working out a figure")


class UsedValue(NamedTuple):
    title: str
    name: str
    quantity: str
    clause: str
    address: str


class WorkingPage(NamedTuple):
    own: UsedValue
    standing: str
    source: str
    book: str  # The address of its entry in the rule book, if the app has these very rules.
    step: Markup
    tables: Markup
    uses: list[UsedValue]
    inputs: list[UsedValue]


def content(visit: Visit) -> PageContent:
    subject, value = visit.query.get("of", ""), visit.query.get("value", "")
    upload, task = visit.workspace.uploads.get("audit"), None
    if subject == OF_THE_TUNNEL and visit.address:
        task = visit.task(_of_the_tunnel, visit.assessed_text, value)
    # An audit's links name its upload, so that an old link never shows a figure of another report.
    elif upload and subject.partition("/")[0] == upload.path.name:
        task = visit.task(_of_a_record, upload, subject, value)
    context = {"job": task and visit.job(WORKING_JOB, task), "is_audit": subject != OF_THE_TUNNEL}
    return PageContent(context, [])


def _of_the_tunnel(context: TaskContext, text: str, value: str) -> WorkingPage:
    assessment = context.assess(context.tunnel(text))
    return _page(context, assessment, context.translate, OF_THE_TUNNEL, value)


def _of_a_record(context: TaskContext, upload: Upload, subject: str, value: str) -> WorkingPage:
    saved, address = read_saved(upload.path), subject.partition("/")[2]
    record = next((each for each in saved.records if address_in(each) == address), None)
    if record is None:
        raise fault("unknown-name", say("This calculation has no such figure."))
    with rule_folders(record, context.task.folders.paths, saved.at) as folders:
        method = method_of(record, folders, saved.at)
        translate = translator_for_all(
            method.catalogue, context.task.language, method.catalogue.find(address)
        )
        assessment = context.assess(tunnel_of(record, method, saved.at)[0], method)
        return _page(context, assessment, translate, subject, value)


def _node(report: ReportContext, value: str) -> Node:
    def found() -> Node | None:
        nodes = report.calculation.nodes
        return next((node for key, node in nodes.items() if node_id(report.program, key) == value), None)

    if not found():  # Other pages also show the requirements, and the reference's inputs.
        checklist_of(report.assessment)
        list(inputs_beside(report.assessment, report.reference) if report.reference else ())
    if node := found():
        return report.calculation.settle([node.key])[0]
    raise fault("unknown-name", say("This calculation has no such figure."))


def _page(
    context: TaskContext, assessment: Assessment, translate: Translator, subject: str, value: str
) -> WorkingPage:
    report = ReportContext(assessment, translate)
    node, heading = _node(report, value), report.program.heading
    lines = report.lines = lines_of(report.calculation, report.calculation.behind([node]))
    line, names = lines[node.key], {each.anchor: each.id for each in lines.values()}

    def address_of(anchor: str) -> str:
        return working_address(subject, names[anchor]) if anchor in names else f"#{anchor}"

    def described(each: Line) -> UsedValue:
        clause = translate.headed_clause(each.clause) if each.clause else ""
        quantity = report.quantity_text(each.node, DIGITS)
        return UsedValue(translate(each.title), each.id, quantity, clause, address_of(each.anchor))

    step = worked_step(report, line, "")
    step.heading, uses = "", [lines[key] for key in dict.fromkeys(node.uses)]
    inputs = inputs_behind(report)[node.key] - {node.key, *node.uses}
    report.lines = {node.key: line}  # Only this step's cells are marked.
    address = f"{heading.id}@{heading.edition}"
    is_at_hand = address in context.library.catalogue.editions
    is_at_hand = is_at_hand and context.library.method(address).program.digest == report.program.digest
    book = BookEntries(Usage(report.program))
    entry = book.link(book.owner(node.definition.name))
    is_shared = node.definition.origin.startswith("rules/tunnel/")
    return WorkingPage(
        described(line),
        translate(STANDINGS[line.standing]) if line.standing in STANDINGS and not node.entry else "",
        translate.say("This rule belongs to the description of a tunnel, and holds under every method.")
        if is_shared
        else translate.say("Clauses refer to: {source}.", source=translate(heading.source)),
        f"/book?{urlencode({'method': address})}#{entry.anchor}" if is_at_hand else "",
        # A screen reader would not offer the links inside a plain formula.
        blocks_in_html([] if node.entry else [step], address_of).replace(
            Markup("<math "), Markup('<math role="group" ')
        ),
        blocks_in_html(source_tables(report), address_of),
        list(map(described, uses)),
        [described(each) for key, each in lines.items() if key in inputs],
    )
