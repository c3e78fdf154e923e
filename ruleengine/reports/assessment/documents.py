"""Puts the chapters together as the report and as its annex."""

from collections.abc import Mapping
from typing import Any

from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.assessment.method import method_chapter
from ruleengine.reports.assessment.results import measures_chapter, results_chapter
from ruleengine.reports.assessment.summary import conclusion, summary
from ruleengine.reports.assessment.tunnel import requirements_chapters, tunnel_chapter
from ruleengine.reports.document.model import (
    Block,
    Contents,
    Cover,
    Document,
    TableBlock,
    TableColumn,
    table_row,
)
from ruleengine.reports.record import report_record


def main_report(report: ReportContext, measures: Mapping[str, Any] | None = None) -> Document:
    blocks = [*summary(report), Contents(report.say("Contents")), *tunnel_chapter(report)]
    if report.assessment.results:
        blocks += [*requirements_chapters(report), *method_chapter(report), *results_chapter(report)]
        blocks += [*(measures_chapter(report, measures) if measures else ()), *conclusion(report)]
    document = _document(report, report.say("Risk analysis of a road tunnel"), blocks, "")
    document.record["report"] |= {"measures": measures} if measures else {}
    return document


def annex(report: ReportContext) -> Document:
    from ruleengine.reports.assessment.annex import annex_blocks  # Typesetting brings in sympy.

    blocks = list(annex_blocks(report) if report.assessment.results else summary(report))
    return _document(report, report.say("Annex: the calculation in full"), blocks, "A.")


def _document(report: ReportContext, kind: str, blocks: list[Block], prefix: str) -> Document:
    record = report_record(report.assessment, report.translate.language, is_annex=bool(prefix))
    author = report.calculation.tunnel.project.get("author", "")
    return report.document(_cover(report, kind, is_signed=not prefix), blocks, record, author, prefix)


def _cover(report: ReportContext, kind: str, is_signed: bool) -> Cover:
    heading, tunnel, translate = report.program.heading, report.calculation.tunnel, report.translate
    project = tunnel.project
    facts = [
        (report.say("Client"), project.get("client", "")),
        (report.say("Revision"), project.get("revision", "")),
        (report.say("Date"), translate.date(project.get("date", ""))),
        (report.say("Country"), translate(heading.country_name)),
        (report.say("Method"), translate(heading.source)),
        (report.say("Edition"), report.edition(heading.edition)),
    ]
    people = [
        (report.say("Prepared by"), project.get("author", "")),
        (report.say("Checked by"), project.get("checker", "")),
    ]
    titles = {"": 2, report.say("Full name"): 3.5, report.say("Date"): 2, report.say("Signature"): 3.5}
    signatures = TableBlock(
        "", [TableColumn(*each) for each in titles.items()], [table_row(*each, "", "") for each in people]
    )
    return report.cover(
        kind,
        tunnel.name or report.say("Unnamed tunnel"),
        translate(heading.title),
        [*facts, *people],
        [report.program.digest],
        signatures if is_signed else None,
    )
