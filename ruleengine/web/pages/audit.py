"""The page on which a report is checked against its own record."""

from pathlib import PurePath
from typing import NamedTuple

from markupsafe import Markup

from ruleengine.audit.document import verification_document
from ruleengine.audit.records import read_saved
from ruleengine.audit.verification import Verification, verify
from ruleengine.common.messages import say
from ruleengine.reports.assessment.summary import results_table, verdict_box
from ruleengine.reports.document.html import blocks_in_html
from ruleengine.reports.document.model import Document
from ruleengine.studies.comparison import address_of
from ruleengine.web.files import document_offers, file_stem
from ruleengine.web.tasks import TaskContext, Upload
from ruleengine.web.verdict_summary import ScreenContext
from ruleengine.web.visit import PageContent, Visit

AUDIT_JOB = say("Checking the report")


class AuditPage(NamedTuple):
    findings: Markup
    results: list[tuple[str, Markup]]  # They are computed again, for each method.


def content(visit: Visit) -> PageContent:
    upload = visit.workspace.uploads.get("audit")
    job = upload and visit.job(AUDIT_JOB, visit.task(_audit_page, upload))
    offers = []
    if upload and job and job.state == "done":
        offers = document_offers(visit, f"{file_stem(PurePath(upload.name).stem)}-audit", _document, upload)
    return PageContent({"upload": upload, "job": job}, offers)


def _verified(context: TaskContext, upload: Upload) -> Verification:
    return verify(read_saved(upload.path), context.task.folders.paths, None, context.progress)


def _document(context: TaskContext, upload: Upload) -> Document:
    return verification_document(_verified(context, upload), upload.name, context.translate)


def _audit_page(context: TaskContext, upload: Upload) -> AuditPage:
    found, results = _verified(context, upload), []
    for assessment in (each for each in found.assessments if each.results):
        report = ScreenContext(assessment, context.translate, f"{upload.path.name}/{address_of(assessment)}")
        title = f"{assessment.calculation.tunnel.name} · {report.translate(report.program.heading.title)}"
        results.append((title.removeprefix(" · "), report.html([verdict_box(report), results_table(report)])))
        context.simulations.results |= assessment.calculation.simulations.results  # for the working
    document = verification_document(found, upload.name, context.translate)
    return AuditPage(blocks_in_html(document.blocks), results)
