"""Writes the report of an assessment, and its annex."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ruleengine.backends.trace.assessment import Assessment
from ruleengine.common.files import write_output
from ruleengine.common.problems import Location, fault
from ruleengine.loading.assessor import Assessor
from ruleengine.reports.assessment.context import ReportContext
from ruleengine.reports.assessment.documents import annex, main_report
from ruleengine.reports.document.model import Document
from ruleengine.reports.document.writing import DOCUMENT_SUFFIXES, written_as
from ruleengine.reports.rendering import REPORT_SUFFIXES, check_report_path
from ruleengine.reports.translation.files import ENGLISH
from ruleengine.reports.translation.translator import Translator, translator_for


def translator_of(assessor: Assessor, language: str) -> Translator:
    heading = assessor.program.heading
    return translator_for(
        assessor.catalogue, assessor.catalogue.find(f"{heading.id}@{heading.edition}"), language
    )


def check_paths(report: Path | None, annex_path: Path | None, language: str) -> None:
    """Before the work is done, so that none is wasted."""
    if report:
        check_report_path(report, (*DOCUMENT_SUFFIXES, ".xlsx"))
    if annex_path:
        check_report_path(annex_path, DOCUMENT_SUFFIXES)
    if report and annex_path and report.resolve() == annex_path.resolve():
        raise fault("bad-option", "the report and its annex need two names", Location(str(report)))
    if report and report.suffix.lower() == ".xlsx" and language != ENGLISH and not annex_path:
        raise fault("bad-option", "a workbook is written in English only", Location(str(report)))


def context_of(assessor: Assessor, assessment: Assessment, language: str) -> ReportContext:
    return ReportContext(assessment, translator_of(assessor, language))


def report_document(
    context: ReportContext, suffix: str, measures: Mapping[str, Any] | None = None
) -> Document:
    """HTML and Markdown are read on a screen, where each number links to its working in the same file."""
    document = main_report(context, measures)
    if suffix in REPORT_SUFFIXES and context.assessment.results:
        document.annex = annex(context)
    return document


def write_assessment(
    assessor: Assessor,
    assessment: Assessment,
    report: Path | None,
    annex_path: Path | None = None,
    language: str = ENGLISH,
    measures: Mapping[str, Any] | None = None,
) -> None:
    check_paths(report, annex_path, language)
    if report and report.suffix.lower() == ".xlsx":
        from ruleengine.reports.workbook import workbook_of  # It brings in openpyxl.

        write_output(report, workbook_of(assessment))
        report = None
    if not (report or annex_path):
        return
    context, document = context_of(assessor, assessment, language), None
    if report:
        document = report_document(context, report.suffix.lower(), measures)
        write_output(report, written_as(document, report.suffix.lower()))
    if annex_path:
        working = (document and document.annex) or annex(context)
        write_output(annex_path, written_as(working, annex_path.suffix.lower()))
